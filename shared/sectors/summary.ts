import { cellArea } from 'h3-js';
import * as z from 'zod';
import { expectedArrivals, expectedSchema, measuredSchema } from '../arrival/expected.ts';
import { round } from '../core/numbers.ts';
import { problemSchema } from '../core/problems.ts';
import { allRanks, type CallType, callTypesOf } from '../model/call-types.ts';
import { baselineOf } from './baseline.ts';
import { ArrivalReader } from './cards.ts';
import { demandOf, type Plan, sectorCount } from './plan.ts';
import { countShortPlaces, widestSectors } from './plan-warnings.ts';
import { Measure, savingSchema, spreadOf, spreadSchema } from './spread.ts';

const coverageSchema = z.object({
  targetMinutes: z.number(),
  placesInTime: z.number(),
  shareOfPlaces: z.number().describe('Whose first unit arrives within the target; unreachable places count as late'),
  shareOfDemand: z.number(),
  demandSource: z.enum(['log', 'objects', 'road-density', 'uniform']),
  firstArrivalSeconds: spreadSchema.optional(),
});

export const planSummarySchema = z.object({
  formatVersion: z.literal(1),
  name: z.string(),
  resolution: z.number(),
  mergeSeconds: z.number(),
  stations: z.number(),
  units: z.number(),
  cells: z.number(),
  objects: z.number(),
  areaKm2: z.number(),
  unreachablePlaces: z.number(),
  coverage: coverageSchema
    .extend({ expected: expectedSchema.optional(), measured: measuredSchema.optional() })
    .describe(
      'As planned for the default call type, with every unit in quarters; but `expected` and `measured` are over all calls',
    ),
  callTypes: z
    .array(
      z.object({ id: z.string(), label: z.string().optional(), ranks: z.array(z.string()), coverage: coverageSchema }),
    )
    .optional()
    .describe(
      'Where there are several, the default first. Every unit counts as on duty, and demand is that of the type where the log has 50 of its calls',
    ),
  baseline: z.enum(['district-orders', 'schedule']),
  ranks: z.array(
    z.object({
      id: z.string(),
      needs: z.record(z.string(), z.number()),
      sectors: z.number(),
      shortPlaces: z.number(),
      assemblySeconds: spreadSchema.optional(),
      sumOfArrivalsSeconds: spreadSchema.optional(),
      saving: z
        .object({ placesCompared: z.number(), assembly: savingSchema, sumOfArrivals: savingSchema })
        .optional()
        .describe('Over the baseline, at the places where it sends as many units and all can come'),
    }),
  ),
  warnings: z.array(problemSchema),
});

export type PlanSummary = z.infer<typeof planSummarySchema>;

/** The arrivals of one card after another, without making an object for each. */
class CardTimer {
  first = Infinity;
  last = Infinity;
  total = Infinity;

  time(reader: ArrivalReader, units: ArrayLike<number>, from: number, to: number): void {
    let first = Infinity;
    let last = 0;
    let total = 0;
    for (let i = from; i < to; i++) {
      const arrival = reader.arrival(units[i]);
      if (arrival < first) first = arrival;
      if (arrival > last) last = arrival;
      total += arrival;
    }
    this.first = first;
    this.last = last;
    this.total = total;
  }
}

function coverageOf(plan: Plan, callType: CallType, firstArrivals: Float32Array): z.infer<typeof coverageSchema> {
  const { targetMinutes } = callType;
  const demand = demandOf(plan, [callType]);
  const limit = Math.fround(targetMinutes * 60);
  const reached = firstArrivals.filter((seconds) => seconds < Infinity);
  let placesInTime = 0;
  let allDemand = 0;
  let inTime = 0;
  for (let place = 0; place < demand.length; place++) {
    allDemand += demand[place];
    if (firstArrivals[place] > limit) continue;
    placesInTime++;
    inTime += demand[place];
  }
  return {
    targetMinutes,
    placesInTime,
    shareOfPlaces: round(placesInTime / firstArrivals.length, 4),
    shareOfDemand: round(inTime / allDemand, 4),
    demandSource: plan.demand.source,
    firstArrivalSeconds: reached.length > 0 ? spreadOf(reached) : undefined,
  };
}

export function summarisePlan(plan: Plan): PlanSummary {
  const { garrison, places, ranks } = plan;
  const { settings } = garrison;
  const reader = new ArrivalReader(plan);
  const baseline = baselineOf(plan);
  const measures = ranks.map(() => ({ assembly: new Measure(places.lat.length), sum: new Measure(places.lat.length) }));
  const types = callTypesOf(settings);
  const firstArrivals = new Map(
    types.map(({ firstRank }) => [firstRank, new Float32Array(places.lat.length).fill(Infinity)]),
  );
  const [planned, usual] = [new CardTimer(), new CardTimer()];
  const measureAt = (place: number, rank: number): void => {
    const { sectorOfPlace, cardStart, cardUnits } = ranks[rank];
    const sector = sectorOfPlace[place];
    if (sector < 0) return;
    planned.time(reader, cardUnits, cardStart[sector], cardStart[sector + 1]);
    const today = baseline.cardAt(place, rank);
    const isComparable = today?.length === cardStart[sector + 1] - cardStart[sector];
    if (isComparable) usual.time(reader, today, 0, today.length);
    const ofType = firstArrivals.get(rank);
    if (ofType) ofType[place] = planned.first;
    measures[rank].assembly.add(planned.last, isComparable ? usual.last : Infinity);
    measures[rank].sum.add(planned.total, isComparable ? usual.total : Infinity);
  };
  reader.eachPlace((place) => {
    for (let rank = 0; rank < ranks.length; rank++) measureAt(place, rank);
  });

  const callTypes = types.map((type) => ({
    id: type.id,
    label: type.label,
    ranks: type.ranks.map(({ id }) => id),
    coverage: coverageOf(plan, type, firstArrivals.get(type.firstRank) as Float32Array),
  }));
  return {
    formatVersion: 1,
    name: settings.name,
    resolution: settings.resolution,
    mergeSeconds: settings.mergeSeconds,
    stations: garrison.stations.length,
    units: garrison.units.length,
    cells: places.cells.length,
    objects: garrison.objects.length,
    areaKm2: round(areaKm2(places.cells), 1),
    unreachablePlaces: widestSectors(plan).filter((sector) => sector < 0).length,
    coverage: { ...callTypes[0].coverage, expected: expectedArrivals(plan), measured: plan.arrival?.measured },
    callTypes: callTypes.length > 1 ? callTypes : undefined,
    baseline: baseline.source,
    ranks: allRanks(settings).map(({ id, needs }, rank) => {
      const { assembly, sum } = measures[rank];
      const placesCompared = assembly.compared;
      return {
        id,
        needs,
        sectors: sectorCount(ranks[rank]),
        shortPlaces: countShortPlaces(plan, rank),
        assemblySeconds: assembly.spread(),
        sumOfArrivalsSeconds: sum.spread(),
        saving:
          placesCompared > 0 ? { placesCompared, assembly: assembly.saving(), sumOfArrivals: sum.saving() } : undefined,
      };
    }),
    warnings: plan.warnings,
  };
}

/** Cells change size slowly across the globe, so a sample gives their mean. */
function areaKm2(cells: string[]): number {
  const sample = cells.filter((_, i) => i % 100 === 0);
  return sample.reduce((total, cell) => total + (cellArea(cell, 'km2') * cells.length) / sample.length, 0);
}
