import { round } from '../../core/numbers.ts';
import { percent, type Report, type ReportCell, type ReportSection } from '../../core/report.ts';
import { noticeSections } from '../../study/notices.ts';
import { withInterval } from '../estimate.ts';
import { advised } from './advised.ts';
import type { Forecast, KindSummary, ReadinessResult, Strength } from './result.ts';

const MOST_CURVE_ROWS = 24;

const level = ({ group }: Pick<KindSummary, 'group'>, value: number): ReportCell =>
  group === 'consumables' ? round(value, 1) : percent(value);
const hour = (value: number | null): ReportCell => value?.toFixed(1);

function kindSection({ kinds, mean }: Forecast): ReportSection {
  return {
    lines: Object.entries(mean).map(([group, share]) => `Mean readiness of ${group}: ${percent(share)}`),
    table: {
      columns: ['Kind', 'Count', 'Mean', 'Lowest', 'At hour', 'Peak load', 'Runs out at hour'],
      rows: kinds.map((kind) => [
        kind.id,
        kind.count,
        level(kind, kind.mean),
        level(kind, kind.lowest),
        hour(kind.lowestAtHour),
        kind.peakOfferedLoad?.toFixed(1),
        hour(kind.runsOutAtHour),
      ]),
    },
  };
}

function curveSection({ hours, readiness, stock }: ReadinessResult): ReportSection {
  const stride = Math.ceil((hours.length - 1) / MOST_CURVE_ROWS);
  const samples = [...hours.keys()].filter((sample) => sample % stride === 0 || sample === hours.length - 1);
  return {
    title: 'Over time',
    table: {
      columns: ['Hour', ...Object.keys(readiness), ...Object.keys(stock)],
      rows: samples.map((sample) => [
        round(hours[sample], 2),
        ...Object.values(readiness).map((curve) => percent(curve[sample])),
        ...Object.values(stock).map((curve) => curve[sample].toFixed(1)),
      ]),
    },
  };
}

function stagesSection({ stages = {}, kinds, hours }: ReadinessResult): ReportSection {
  const lines = kinds.map(({ id, lowestAtHour }) => {
    const gaps = hours.map((at) => Math.abs(at - lowestAtHour));
    const sample = gaps.indexOf(Math.min(...gaps));
    const used = Object.entries(stages[id] ?? {}).filter(([, curve]) => curve.some((amount) => amount > 0));
    const amounts = used.map(
      ([stage, curve]) => `${curve[sample].toFixed(1)} ${stage.replace(/[A-Z]/, ' $&').toLowerCase()}`,
    );
    return `${id}, hour ${hour(hours[sample])}: ${amounts.join(', ')}`;
  });
  return { title: 'In each stage, when fewest are ready', lines };
}

function alternativesSection(result: ReadinessResult): ReportSection {
  const all = [result, ...result.alternatives];
  const row = (name: string, read: (forecast: Forecast) => ReportCell): ReportCell[] => [name, ...all.map(read)];
  return {
    title: 'Alternatives',
    table: {
      columns: ['', 'as given', ...result.alternatives.map(({ id }) => id)],
      rows: result.kinds.flatMap((kind, i) => [
        row(`${kind.id}, count`, ({ kinds }) => kinds[i].count),
        row(`${kind.id}, mean`, ({ kinds }) => level(kind, kinds[i].mean)),
        row(`${kind.id}, lowest`, ({ kinds }) => level(kind, kinds[i].lowest)),
      ]),
    },
  };
}

function verdict({ confirmed, holdsWith }: NonNullable<Strength['simulated']>): string {
  if (confirmed) return 'yes';
  return holdsWith === undefined ? 'no' : `no, but ${holdsWith} hold`;
}

function strengthRow(kind: Strength): ReportCell[] {
  const { id, count, needed, lowest, simulated, outOfReach } = kind;
  if (outOfReach) return [id, count, 'out of reach', undefined, undefined, undefined, undefined];
  const check = [simulated && withInterval(simulated.readiness, percent), simulated && verdict(simulated)];
  return [id, count, advised(kind), needed, level(kind, lowest), ...check];
}

function strengthSection({ target, kinds }: NonNullable<ReadinessResult['strength']>): ReportSection {
  const ceilings = kinds.flatMap(({ id, group, outOfReach }) =>
    outOfReach && group === 'vehicles'
      ? `${id}: buying more is no way to reach it, because repairs leave at most ${percent(outOfReach.most)} ready.`
      : [],
  );
  return {
    title: `Smallest strength that holds ${percent(target)}`,
    lines: [...ceilings, 'It counts only how many are ready, not how soon they arrive.'],
    table: {
      columns: ['Kind', 'Now', 'Needed', 'By the equations', 'Lowest', 'Simulated', 'Confirmed'],
      rows: kinds.map(strengthRow),
    },
  };
}

export function reportReadiness(result: ReadinessResult): Report {
  const ofAlternatives = result.alternatives.flatMap(({ id, warnings }) =>
    warnings
      .filter(({ message }) => !result.warnings.some((known) => known.message === message))
      .map((warning) => ({ ...warning, message: `With "${id}": ${warning.message}` })),
  );
  return [
    { title: `Readiness over ${result.hours.at(-1)} hours (${result.method} method)`, ...kindSection(result) },
    curveSection(result),
    stagesSection(result),
    ...(result.alternatives.length > 0 ? [alternativesSection(result)] : []),
    ...(result.strength ? [strengthSection(result.strength)] : []),
    ...noticeSections({ warnings: [...result.warnings, ...ofAlternatives], assumptions: result.assumptions }),
  ];
}
