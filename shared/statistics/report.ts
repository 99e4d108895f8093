import { flooredShare, round } from '../core/numbers.ts';
import { minutesAndSeconds, percent, type Report, type ReportSection } from '../core/report.ts';
import { noticeSections } from '../study/notices.ts';
import { escalatedCalls, fitsUntested } from './escalated.ts';
import { INTERVAL_NAMES, type IntervalName, type Stats } from './log-statistics.ts';
import { MOST_WITHHELD } from './percentiles.ts';
import { arrivalReport, reviewReport, workloadReport } from './performance-report.ts';
import { shownNorms } from './shown-norms.ts';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const ROWS_SHOWN = 15;

const INTERVAL_LABELS: Record<IntervalName, string> = {
  callHandling: 'Call handling',
  turnout: 'Turnout',
  travel: 'Travel',
  firstArrival: 'Call to first arrival',
  assembly: 'Assembly',
  busy: 'Dispatch to available',
};

interface Test {
  chiSquare?: number | null;
  degreesOfFreedom?: number | null;
  romanovsky?: number | null;
}

function verdict(fits: boolean | null | undefined, { chiSquare, degreesOfFreedom, romanovsky }: Test): string {
  if (typeof fits !== 'boolean') return 'too little data to test';
  const figures = `χ² ${chiSquare?.toFixed(2) ?? '∞'}, ν ${degreesOfFreedom}, Romanovsky ${romanovsky?.toFixed(2) ?? '∞'}`;
  return `${fits ? 'fits' : 'does not fit'} (${figures})`;
}

function overview({ calls, rows, days, callsPerYear, badRows = {} }: Stats): ReportSection {
  if (calls === undefined) return {};
  const bad = Object.entries(badRows).map(([cause, count]) => `${count} ${cause}`);
  return {
    lines: [
      `${calls} calls from ${rows} rows${days ? `, over ${days} ${days === 1 ? 'day' : 'days'}: ${callsPerYear} a year` : ''}.`,
      ...(bad.length > 0 ? [`Rows left out or read in part: ${bad.join(', ')}.`] : []),
    ],
  };
}

function method({ perDay, perHour, intervals }: Stats): ReportSection {
  const streams = Object.entries({ day: perDay, hour: perHour }).flatMap(([period, stream]) =>
    stream
      ? `Calls per ${period}: mean ${round(stream.mean, 2)}, variance ${round(stream.variance, 2)}; Poisson: ${verdict(stream.poissonFits, stream)}.`
      : [],
  );
  const fits = INTERVAL_NAMES.flatMap((name) => {
    const erlang = intervals?.[name]?.erlang;
    return erlang ? `${INTERVAL_LABELS[name]}: Erlang of shape ${erlang.shape}: ${verdict(erlang.fits, erlang)}.` : [];
  });
  return streams.length + fits.length > 0 ? { title: 'Method', lines: [...streams, ...fits] } : {};
}

function times({ intervals }: Stats): ReportSection {
  const rows = INTERVAL_NAMES.flatMap((name) => {
    const durations = intervals?.[name];
    if (!durations) return [];
    const { count, meanSeconds, medianSeconds, p90Seconds } = durations;
    const figures = [meanSeconds, medianSeconds, p90Seconds].map(minutesAndSeconds);
    return [[INTERVAL_LABELS[name], count, ...figures]];
  });
  return rows.length === 0
    ? {}
    : {
        title: 'Times of every unit in the log, listed or not',
        table: { columns: ['', 'Count', 'Mean', 'Median', '90 %'], rows },
      };
}

function norms(stats: Stats): ReportSection {
  const rows = shownNorms(stats).flatMap(({ name, label, limits }) =>
    limits.map((limit) => [
      label ?? name,
      limit.name,
      limit.callTypes?.join(', ') ?? limit.calls ?? 'all',
      `${minutesAndSeconds(limit.seconds)} for ${percent(limit.share, 0)}`,
      minutesAndSeconds(limit.p90Seconds),
      limit.count > 0 ? `${limit.late} of ${limit.count}` : undefined,
      percent(limit.shareWithin && flooredShare(limit.shareWithin)),
      limit.met === null
        ? 'no such times'
        : `${limit.met ? 'met' : 'not met'}${limit.count <= MOST_WITHHELD ? ', but too few to judge' : ''}`,
    ]),
  );
  return rows.length === 0
    ? {}
    : {
        title: `Norms, measured over ${stats.listedNorms ? 'the listed units' : 'every unit in the log'}`,
        table: { columns: ['Norm', 'Interval', 'Calls', 'Limit', '90 %', 'Late', 'Within', ''], rows },
      };
}

function escalations(stats: Stats): ReportSection {
  const {
    fires,
    firesByEscalations,
    mean = 0,
    variance = 0,
    meanPlusThreeSigma = 0,
    expected = [],
    shares = [],
    ranks,
  } = stats;
  if (!firesByEscalations) return {};
  const rows = firesByEscalations.map((count, i) => [
    i,
    ranks?.[i],
    count,
    expected[i].toFixed(2),
    percent(shares[i], 2),
  ]);
  // A log ranks calls of every kind, and a problem file counts fires.
  const [counted, column] = stats.calls === undefined ? ['fires', 'Fires'] : ['calls with a rank', 'Calls'];
  const fit = fitsUntested(stats.poissonFits, firesByEscalations)
    ? `too few escalated to test it (${escalatedCalls(firesByEscalations)})`
    : verdict(stats.poissonFits, stats);
  return {
    title: 'Escalations',
    lines: [
      `${fires} ${counted}: mean ${mean.toFixed(4)}, variance ${variance.toFixed(4)}, mean + 3σ ${meanPlusThreeSigma.toFixed(2)}.`,
      `Poisson: ${fit}. The shares to plan with are ${stats.poissonFits ? "Poisson's" : 'the observed ones'}.`,
    ],
    table: { columns: ['Escalations', 'Rank', column, 'Poisson expects', 'Share'], rows },
  };
}

function counts(title: string, columns: string[], values: number[] = []): ReportSection {
  return values.some((count) => count > 0) ? { title, table: { columns, rows: [values] } } : {};
}

function weekdays({ byWeekday = [], daysByWeekday: days = [] }: Stats): ReportSection {
  if (!byWeekday.some((calls) => calls > 0)) return {};
  const rows = [
    ['Calls', ...byWeekday],
    ['Days covered', ...days],
    ['Calls a day', ...byWeekday.map((calls, day) => (days[day] ? (calls / days[day]).toFixed(1) : undefined))],
  ];
  return { title: 'Calls by weekday', table: { columns: ['', ...WEEKDAYS], rows } };
}

function stationsAndKinds({ byStation = [], byKind = [] }: Stats): Report {
  const stations = byStation.map(({ station, calls, callsPerYear, turnoutP90Seconds, travelP90Seconds }) => [
    ...[station, calls, callsPerYear && round(callsPerYear)],
    ...[turnoutP90Seconds, travelP90Seconds].map(minutesAndSeconds),
  ]);
  const kinds = byKind.slice(0, ROWS_SHOWN).map(({ kind, calls }) => [kind, calls]);
  return [
    {
      title: 'Calls by station',
      table: { columns: ['Station', 'Calls', 'A year', 'Turnout 90 %', 'Travel 90 %'], rows: stations },
    },
    { title: 'The commonest kinds', table: { columns: ['Kind', 'Calls'], rows: kinds } },
  ].filter(({ table }) => table.rows.length > 0);
}

export function statsReport(stats: Stats): Report {
  if (stats.review) return [...reviewReport(stats.review), ...noticeSections(stats)];
  const hours = Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2, '0'));
  return [
    overview(stats),
    ...arrivalReport(stats),
    times(stats),
    norms(stats),
    ...workloadReport(stats),
    counts('Calls by hour', hours.slice(0, 12), stats.byHour?.slice(0, 12)),
    counts('', hours.slice(12), stats.byHour?.slice(12)),
    weekdays(stats),
    ...stationsAndKinds(stats),
    escalations(stats),
    method(stats),
    ...noticeSections(stats),
  ];
}
