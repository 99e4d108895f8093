import { arrivalSections } from '../arrival/report.ts';
import { flooredShare } from '../core/numbers.ts';
import { minutesAndSeconds, percent, type Report } from '../core/report.ts';
import type { PlanSummary } from './summary.ts';

const DEMAND_NAMES = { log: 'logged calls', objects: "the objects' calls", 'road-density': 'street length' };
const BASELINE_NAMES = { 'district-orders': 'one order for each district', schedule: "the garrison's schedule" };

const inTime = (share: number): string | undefined => percent(flooredShare(share));

export function summaryReport(summary: PlanSummary): Report {
  const { name, stations, units, cells, objects, resolution, areaKm2, coverage, ranks } = summary;
  const { demandSource } = coverage;
  const ofDemand =
    demandSource === 'uniform' ? '' : ` and ${inTime(coverage.shareOfDemand)} of ${DEMAND_NAMES[demandSource]}`;
  const share = (value: number | undefined): string | undefined =>
    value === undefined ? undefined : percent(value / 100);
  return [
    {
      title: name,
      lines: [
        `${stations} stations, ${units} units, ${objects} objects, ${cells} cells at resolution ${resolution} (${areaKm2} km²).`,
        `On paper, with every unit in quarters and no scatter, ${inTime(coverage.shareOfPlaces)} of places${ofDemand} lie within ${coverage.targetMinutes} minutes.`,
      ],
    },
    ...arrivalSections(coverage),
    summary.callTypes
      ? {
          title: 'As planned, by call type, over places',
          table: {
            columns: ['Call type', 'Ranks', 'Target, min', 'Places in time', 'Mean first arrival'],
            rows: summary.callTypes.map(({ id, label, ranks: ids, coverage: ofType }) => [
              label ?? id,
              ids.join(', '),
              ofType.targetMinutes,
              inTime(ofType.shareOfPlaces),
              minutesAndSeconds(ofType.firstArrivalSeconds?.mean),
            ]),
          },
        }
      : {},
    {
      title: 'As planned, from dispatch, over places',
      table: {
        columns: ['Rank', 'Sectors', 'Short places', 'Mean assembly', '90th percentile'],
        rows: ranks.map(({ id, sectors, shortPlaces, assemblySeconds }) => [
          id,
          sectors,
          shortPlaces,
          minutesAndSeconds(assemblySeconds?.mean),
          minutesAndSeconds(assemblySeconds?.p90),
        ]),
      },
    },
    {
      title: `Saving over ${BASELINE_NAMES[summary.baseline]}`,
      table: {
        columns: ['Rank', 'Places compared', 'Assembly: mean', 'p90', 'most', 'Sum of arrivals: mean', 'p90', 'most'],
        rows: ranks.map(({ id, saving }) => [
          id,
          saving?.placesCompared ?? 0,
          ...[saving?.assembly.percent, saving?.sumOfArrivals.percent].flatMap((spread) =>
            [spread?.mean, spread?.p90, spread?.max].map(share),
          ),
        ]),
      },
    },
  ];
}
