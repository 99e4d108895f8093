import { compareText } from '../core/order.ts';
import { callClassifier, callTypeName, callTypesOf } from '../model/call-types.ts';
import { clockOf } from '../model/time-of-week.ts';
import { urgencyTest } from '../model/urgent.ts';
import { figuresBy, type GroupFigures, MOST_WITHHELD, STEPS } from '../statistics/percentiles.ts';
import { type Block, type Chapter, clock, count, type Entry, paragraph, table } from './document.ts';
import type { Facts } from './facts.ts';
import { normsChapter } from './norms.ts';
import { arrivalCells, arrivalColumns } from './opening.ts';

type Measured = NonNullable<Facts['measured']>;

/** About a page. A longer table of types by years is only in the workbook. */
const MOST_CROSSED_ROWS = 45;

/** One way to part the calls. Each row has a name for each of `columns`. */
interface Breakdown {
  title: string;
  columns: string[];
  rows: [names: Entry[], figures: GroupFigures][];
  note?: string;
  isLong?: boolean;
}

function breakdownsOf({ plan, say, zoneName }: Facts, { stats, answered, all }: Measured): Breakdown[] {
  const { report, performance } = say;
  const { settings } = plan.garrison;
  const classOf = callClassifier(settings);
  // A garrison with one call type still has the log's own kinds to tell its calls apart.
  const hasTypes = callTypesOf(settings).length > 1;
  const { calls } = answered;
  const typeOf = calls.byNature((call): string => {
    const { callType } = classOf(call);
    if (!hasTypes) return call.kind ?? '–';
    const name = callTypeName(callType) ?? performance('defaultType');
    return `${name} (${performance('target')} ${say.writer.format.clock(callType.targetMinutes * 60)})`;
  });
  const yearOf = (call: number): string =>
    String(new Date(calls.columns.wallMs(call, clockOf(settings.timeZone))).getUTCFullYear() || '–');
  const zoneOf = (call: number): string => zoneName(answered.zoneOf(call) ?? '–');
  const { compare } = new Intl.Collator('en', { numeric: true });
  const by = (...keys: ((call: number) => string)[]): Breakdown['rows'] =>
    [...figuresBy(answered, (call) => JSON.stringify(keys.map((keyOf) => keyOf(call))))]
      .sort(([a], [b]) => compare(a, b) || compareText(a, b))
      .map(([names, figures]) => [JSON.parse(names), figures]);
  const type = hasTypes ? performance('callType') : report('kind');
  const [zone, year] = [performance('zone'), report('year')];
  const types = by(typeOf).sort(([, a], [, b]) => b.calls - a.calls);
  const isUrgent = calls.byNature(urgencyTest(settings));
  const urgencies = by((call) => report(isUrgent(call) ? 'urgent' : 'calm'));
  const years = stats.period ? by(yearOf) : [];
  const spansYears = years.length > 1 && (stats.days ?? 0) > 366;
  const overall: Breakdown['rows'] = all ? [[[performance('all')], all]] : [];
  return [
    {
      title: types.length < 2 ? '' : hasTypes ? performance('byCallType') : report('byKind'),
      columns: [types.length < 2 ? '' : type],
      rows: [...overall, ...(types.length > 1 ? types : [])],
    },
    { title: report('byUrgency'), columns: [report('urgency')], rows: urgencies.length > 1 ? urgencies : [] },
    {
      title: report('byYear'),
      columns: [year, report('daysCovered')],
      rows: years.map(([[name], figures]) => [[name, count(stats.daysByYear?.[String(name)])], figures]),
    },
    {
      title: report('byTypeAndYear'),
      columns: [type, year],
      rows: spansYears && types.length > 1 ? by(typeOf, yearOf) : [],
      isLong: types.length * years.length > MOST_CROSSED_ROWS,
    },
    {
      title: performance('byZone'),
      columns: [zone],
      rows: stats.byZone?.length ? by(zoneOf) : [],
      note: stats.zonesFrom && performance(`zones-${stats.zonesFrom}`),
    },
    { title: report('allGroups'), columns: [type, zone, year], rows: by(typeOf, zoneOf, yearOf), isLong: true },
  ];
}

/** The workbook has every row, and the page those that show a time. */
function breakdownTables(
  { say }: Facts,
  { title, columns, rows, note, isLong }: Breakdown,
  more: { columns: string[]; cells(figures: GroupFigures): Entry[]; hasTimes(figures: GroupFigures): boolean },
): Block[] {
  const common = { title, columns: [...columns, ...more.columns] };
  const cells = (some: Breakdown['rows']): Entry[][] => some.map(([names, of]) => [...names, ...more.cells(of)]);
  const printed = isLong ? [] : rows.filter(([, figures]) => more.hasTimes(figures));
  const notes = [note, printed.length < rows.length && say.report('groupsLeftOut')].filter(Boolean).join(' ');
  return [
    ...table({ ...common, rows: cells(printed), note: notes, only: 'print' }),
    ...table({ ...common, rows: cells(rows), note, only: 'workbook' }),
  ];
}

export function timeChapters(facts: Facts): Chapter[] {
  const { measured, say } = facts;
  if (!measured) return [];
  const { report, performance, statistics } = say;
  if (!measured.stats.arrivals) return [normsChapter(facts)];
  const breakdowns = breakdownsOf(facts, measured);
  const from = performance(`from-${measured.answered.from}`);
  const arrivals = breakdowns.flatMap((breakdown) =>
    breakdownTables(facts, breakdown, {
      columns: [performance('calls'), performance('late'), ...arrivalColumns(facts)],
      cells: ({ calls, arrivals: of }) => [count(calls), count(of?.late), ...arrivalCells(of)],
      hasTimes: ({ arrivals: of }) => of !== null,
    }),
  );
  const steps = (who: 'firstUnit' | 'wholeForce'): Chapter => ({
    title: `${report('steps')}: ${report(who)}`,
    blocks: [
      ...paragraph(report('aboutSteps'), who === 'wholeForce' && report('aboutForce'), performance('withheld')),
      ...breakdowns.flatMap((breakdown) =>
        breakdownTables(facts, breakdown, {
          columns: STEPS.map((step) => (step === 'total' ? report(step) : statistics(step))),
          cells: (figures) => STEPS.map((step) => clock(figures[who][step].p90Seconds, figures[who][step].count)),
          hasTimes: (figures) => STEPS.some((step) => figures[who][step].p90Seconds !== null),
        }),
      ),
    ],
  });
  const { firstUnit, wholeForce } = measured.all ?? {};
  // Where the log has only the time from call to arrival, the chapter before has said it all.
  const hasSteps = STEPS.some((step) => step !== 'total' && firstUnit?.[step].count);
  const forces = Math.max(...STEPS.map((step) => wholeForce?.[step].count ?? 0));
  const tooFew: Chapter = {
    title: `${report('steps')}: ${report('wholeForce')}`,
    blocks: paragraph(report('aboutForce'), report('fewForces', { calls: forces }), performance('withheld')),
  };
  return [
    {
      title: report('arrivals'),
      blocks: [...paragraph(performance('measured', { from }), performance('withheld')), ...arrivals],
    },
    ...(hasSteps ? [steps('firstUnit')] : []),
    ...(forces > MOST_WITHHELD ? [steps('wholeForce')] : forces > 0 ? [tooFew] : []),
    normsChapter(facts),
  ];
}
