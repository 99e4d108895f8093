import { reportTexts } from '../../languages/en/studies.ts';
import { FIGURE_COLUMNS, figureCells, MOMENT_NAMES } from '../arrival/report.ts';
import { minutesAndSeconds, percent, type Report, type ReportCell } from '../core/report.ts';
import { CAUSES, type Cause } from './causes.ts';
import type { Stats } from './log-statistics.ts';
import type { Review } from './review.ts';

const ROWS_SHOWN = 15;

const CAUSE_LABELS: Record<Cause, string> = reportTexts.performance;

export function reviewReport(review: Review): Report {
  const { id, kind, cause, targetSeconds, scheduled, nearest, actual } = review;
  const lists = [scheduled, nearest, actual];
  const rows = Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, i) =>
    lists.flatMap((list) => [list.at(i)?.unit, minutesAndSeconds(list.at(i)?.seconds)]),
  );
  const verdict = cause ? ` It was late. Main cause: ${CAUSE_LABELS[cause].toLowerCase()}.` : '';
  return [
    {
      title: `Incident ${id}${kind ? ` (${kind})` : ''}`,
      lines: [`Times are from the first alert, and the target is ${minutesAndSeconds(targetSeconds)}.${verdict}`],
      table: { columns: ['Scheduled', 'Modelled', 'Nearest free', 'Modelled', 'Sent', 'Measured'], rows },
    },
  ];
}

export function arrivalReport({ arrivals, lateCalls, byCallType = [], byZone = [], zonesFrom }: Stats): Report {
  if (!arrivals || !lateCalls) return [];
  const { count, causes, fromCall, notUrgent, urgent } = lateCalls;
  const types = byCallType.length > 1 ? byCallType : [];
  const groups: ReportCell[][] = [
    ['All calls', arrivals.calls, count, ...figureCells(arrivals)],
    ...[
      ...types.map((type) => ({
        ...type,
        name: `${type.label ?? type.callType}, ${minutesAndSeconds(type.targetSeconds)}`,
      })),
      ...byZone
        .toSorted((a, b) => (b.arrivals?.late ?? 0) - (a.arrivals?.late ?? 0))
        .slice(0, ROWS_SHOWN)
        .map((zone) => ({ ...zone, name: `${zonesFrom === 'districts' ? 'District' : 'Zone'} ${zone.zone}` })),
    ].map(({ name, calls, arrivals: of }) => [name, calls, of?.late, ...figureCells(of ?? undefined)]),
  ];
  const late = CAUSES.filter((cause) => causes[cause] > 0 || fromCall?.causes[cause]).map((cause) => [
    CAUSE_LABELS[cause],
    causes[cause],
    percent(causes[cause] / count || 0),
    ...[urgent, fromCall].flatMap((tally) => tally?.causes[cause] ?? []),
  ]);
  const otherClock = fromCall ? [`From the call, with ${fromCall.handlingSeconds} s more`] : [];
  return [
    {
      title: `First listed unit on scene: measured over calls, from ${MOMENT_NAMES[arrivals.from]}`,
      table: { columns: ['', 'Calls', 'Late', ...FIGURE_COLUMNS], rows: groups },
    },
    late.length > 0
      ? {
          title: 'Why calls were late',
          lines:
            notUrgent > 0
              ? [
                  `Of the ${count} late calls, ${notUrgent} were not urgent, and so were driven to without sirens.`,
                  'Every drive is set against one with sirens, so judge the driving by the urgent calls.',
                  ...(urgent ? [`Of ${urgent.of} urgent calls, ${urgent.count} were late.`] : []),
                ]
              : [],
          table: {
            columns: ['Main cause', 'Calls', 'Share', ...(urgent ? ['Urgent only'] : []), ...otherClock],
            rows: late,
          },
        }
      : {},
  ];
}

export function workloadReport({ byUnit = [], concurrentShare, reliability }: Stats): Report {
  const shown = byUnit.some(({ listed }) => listed) ? byUnit.filter(({ listed }) => listed) : byUnit;
  if (shown.length === 0) return [];
  const lines = [
    typeof concurrentShare === 'number' && `${percent(concurrentShare)} of calls came while another was still open.`,
    typeof reliability === 'number' && `${percent(reliability)} were answered by their district's own station.`,
  ].filter((line) => line !== false);
  const rows = shown.slice(0, ROWS_SHOWN).map(({ unit, calls, busyShare }) => [unit, calls, percent(busyShare)]);
  return [{ title: 'The busiest units', lines, table: { columns: ['Unit', 'Calls', 'Busy'], rows } }];
}
