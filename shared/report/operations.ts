import { CAUSES } from '../statistics/causes.ts';
import { type Chapter, count, paragraph, share, table } from './document.ts';
import type { Facts } from './facts.ts';

export function causesChapter({ measured, say: { performance, report } }: Facts): Chapter[] {
  const late = measured?.stats.lateCalls;
  if (!late?.count) return [];
  const { causes, urgent, fromCall } = late;
  if (causes.unknown === late.count && !fromCall)
    return [
      {
        title: performance('whyLate'),
        blocks: paragraph(
          performance('lateOf', { late: late.count, calls: late.of }),
          performance('causeUnknown', { calls: late.count }),
        ),
      },
    ];
  const others = [urgent, fromCall].filter((tally) => tally !== undefined);
  const rows = CAUSES.filter((cause) => causes[cause] > 0 || fromCall?.causes[cause]).map((cause) => ({
    name: performance(cause),
    counts: [causes[cause], ...others.map((tally) => tally.causes[cause])],
  }));
  const all = { name: report('allLate'), counts: [late.count, ...others.map((tally) => tally.count)] };
  const blocks = [
    ...paragraph(
      performance('aboutCauses'),
      !late.knowsBusyUnits && causes['other-unit'] && performance('busyUnknown'),
      causes.unknown && performance('causeUnknown', { calls: causes.unknown }),
    ),
    ...table({
      title: performance('whyLate'),
      columns: (['cause', 'late', 'share', urgent && 'urgentOnly', fromCall && 'fromCall'] as const)
        .filter((key) => key !== undefined)
        .map((key) => performance(key)),
      rows: [...rows, all].map(({ name, counts: [calls, ...more] }) => [
        name,
        count(calls),
        share(calls / late.count),
        ...more.map((other) => count(other)),
      ]),
      note: fromCall && performance('aboutFromCall', { seconds: fromCall.handlingSeconds }),
    }),
    ...paragraph(late.notUrgent && performance('notUrgent', { calls: late.notUrgent })),
  ];
  return [{ title: performance('whyLate'), blocks }];
}

export function workloadChapter({ measured, say: { performance, report }, stationName }: Facts): Chapter[] {
  if (!measured) return [];
  const { byUnit = [], byDistrict = [], answeredCalls, reliability, concurrentShare } = measured.stats;
  const units = byUnit.filter(({ listed }) => listed || !measured.answered.own.namesUnits);
  const blocks = [
    ...paragraph(
      (typeof reliability === 'number' || typeof concurrentShare === 'number') &&
        report('aboutWorkload', { calls: answeredCalls }),
      typeof reliability === 'number' && report('reliable', { share: reliability }),
      typeof concurrentShare === 'number' && report('concurrent', { share: concurrentShare }),
    ),
    ...table({
      title: performance('byDistrict'),
      columns: (['district', 'calls', 'reliability', 'concurrent'] as const).map((key) => performance(key)),
      rows: byDistrict.map((row) => [
        stationName(row.station),
        count(row.calls),
        share(row.reliability),
        share(row.concurrentShare),
      ]),
      note: report('aboutDistricts'),
    }),
    ...table({
      title: performance('utilisation'),
      columns: (['unit', 'calls', 'busy'] as const).map((key) => performance(key)),
      rows: units.map(({ unit, calls, busyShare }) => [unit, count(calls), share(busyShare)]),
      note: performance('aboutUtilisation'),
    }),
  ];
  return [{ title: report('workload'), blocks }];
}
