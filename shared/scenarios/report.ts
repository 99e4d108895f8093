import { basisText, FIGURE_COLUMNS, figureCells, MOMENT_NAMES } from '../arrival/report.ts';
import { flooredShare } from '../core/numbers.ts';
import { minutesAndSeconds, percent, type Report, type ReportCell } from '../core/report.ts';
import { noticeSections } from '../study/notices.ts';
import type { WhatIfResult } from './result.ts';

const inTime = (share: number): string | undefined => percent(flooredShare(share));

function expectedSection({ expected }: WhatIfResult): Report {
  if (!expected) return [];
  const [before, after] = [expected.before, expected.after].map(figureCells);
  return [
    {
      title: `First arrival over calls, from ${MOMENT_NAMES[expected.before.from]}: modelled, ${basisText(expected.before)}`,
      table: { columns: ['', 'Before', 'After'], rows: FIGURE_COLUMNS.map((name, i) => [name, before[i], after[i]]) },
    },
  ];
}

export function reportWhatIf(result: WhatIfResult): Report {
  const { coverage, targetMinutes, changedPlaces, addedUnits, removedUnits, map } = result;
  const row = <Value>(
    name: string,
    pair: { before: Value; after: Value },
    format: (value: Value) => ReportCell,
  ): ReportCell[] => [name, format(pair.before), format(pair.after)];
  const rows = [
    row(`Demand within ${targetMinutes} min`, coverage.shareOfDemand, inTime),
    row(`Places within ${targetMinutes} min`, coverage.shareOfPlaces, inTime),
    row('Unreachable places', coverage.unreachablePlaces, Number),
    ...result.ranks.flatMap(({ rank, firstArrivalSeconds, assemblySeconds, shortPlaces }) => [
      row(`Rank ${rank}: mean first arrival`, firstArrivalSeconds, minutesAndSeconds),
      row(`Rank ${rank}: mean assembly`, assemblySeconds, minutesAndSeconds),
      ...(shortPlaces.before + shortPlaces.after > 0 ? [row(`Rank ${rank}: short cards`, shortPlaces, Number)] : []),
    ]),
  ];
  const { faster, slower, gained, lost } = changedPlaces;
  return [
    ...expectedSection(result),
    {
      title: 'As planned, from dispatch, with every unit in quarters',
      table: { columns: ['', 'Before', 'After'], rows },
    },
    {
      lines: [
        `By ${map.measure.replace('-', ' ')} at rank ${map.rank}, ${faster} places are faster, ${slower} slower, ${gained} gained and ${lost} lost.`,
        ...(addedUnits.length > 0 ? [`Units added: ${addedUnits.map(({ id }) => id).join(', ')}.`] : []),
        ...(removedUnits.length > 0 ? [`Units removed: ${removedUnits.join(', ')}.`] : []),
        `Means are weighted by demand (${result.demandSource}).`,
      ],
    },
    ...noticeSections(result),
  ];
}
