import { getHexagonEdgeLengthAvg } from 'h3-js';
import { notice } from '../core/notices.ts';
import { sum } from '../core/numbers.ts';
import type { Problem } from '../core/problems.ts';
import type { CallList } from '../model/call-list.ts';
import { type CallLog, callsOf } from '../model/call-log.ts';
import { callClassifier, callTypesOf } from '../model/call-types.ts';
import type { Garrison } from '../model/garrison.ts';
import { ROAD_CLASSES } from '../model/road-classes.ts';
import type { RoadGraph } from '../roads/graph.ts';
import { UNITS_PER_DEGREE } from '../roads/osm/elements.ts';
import { NO_FRONTAGE } from '../roads/road-rules.ts';
import { placeFinder } from './call-places.ts';
import { nearestPlaceFinder } from './nearest-place.ts';
import type { Demand, Places } from './plan.ts';

const DAYS_PER_YEAR = 365;
/** Where a plan has objects alone, a call this near one counts as that object's. */
const OBJECT_REACH_METRES = 500;
const UNBUILT_CLASSES = new Set([ROAD_CLASSES.indexOf('track'), ROAD_CLASSES.indexOf('path')]);

function fromLog(garrison: Garrison, places: Places, log: CallLog, warnings: Problem[]): Demand | undefined {
  const calls = callsOf(log);
  const { columns } = calls;
  const { lat, lon } = columns;
  const located = calls.where((call) => !Number.isNaN(lat[call] + lon[call]));
  if (located.length === 0 || !log.days) return undefined;
  const inCell = placeFinder({ places, garrison });
  const atObject =
    places.cells.length > 0 ? undefined : nearestPlaceFinder(places, places.lat.length, OBJECT_REACH_METRES);
  const placeOf = (call: number): number =>
    atObject ? atObject({ lat: lat[call], lon: lon[call] }) : inCell(columns, call);
  const inside = located.where((call) => placeOf(call) >= 0);
  if (inside.length < located.length) {
    const counts = { outside: located.length - inside.length, calls: located.length };
    warnings.push({ severity: 'warning', ...notice('calls-outside-area/demand', counts) });
  }
  if (inside.length === 0) return undefined;
  // Calls without coordinates still happened; they are spread like those that have them.
  const perCall = (calls.length / located.length) * (DAYS_PER_YEAR / log.days);
  const perYear = (some: CallList): Float32Array => {
    const counts = new Float32Array(places.lat.length);
    some.forEachRow((call) => counts[placeOf(call)]++);
    return counts.map((count) => count * perCall);
  };
  const types = callTypesOf(garrison.settings);
  if (types.length === 1) return { source: 'log', ofPlace: perYear(inside) };
  const classOf = calls.byNature(callClassifier(garrison.settings));
  const ofCallType = types.map((type) => {
    const own = inside.where((call) => classOf(call).callType === type);
    return { id: type.id, calls: own.length, ofPlace: perYear(own) };
  });
  return { source: 'log', ofPlace: perYear(inside), ofCallType };
}

function fromObjects({ objects }: Garrison, places: Places): Demand | undefined {
  if (!objects.some(({ callsPerYear }) => callsPerYear)) return undefined;
  const ofPlace = new Float32Array(places.lat.length);
  ofPlace.set(
    objects.map(({ callsPerYear }) => callsPerYear ?? 0),
    places.cells.length,
  );
  return { source: 'objects', ofPlace };
}

function fromRoadDensity({ settings }: Garrison, places: Places, { edges }: RoadGraph): Demand | undefined {
  if (places.cells.length === 0) return undefined;
  const cellMetres = getHexagonEdgeLengthAvg(settings.resolution, 'm');
  const placeOf = nearestPlaceFinder(places, places.cells.length, 1.2 * cellMetres);
  const { start, lat, lon } = edges.shape;
  const metres = new Float32Array(places.lat.length);
  for (let edge = 0; edge < edges.from.length; edge++) {
    if (edges.flags[edge] & NO_FRONTAGE || UNBUILT_CLASSES.has(edges.roadClass[edge])) continue;
    const samples = Math.ceil(edges.metres[edge] / cellMetres);
    for (let sample = 0; sample < samples; sample++) {
      const along = start[edge] + ((sample + 0.5) / samples) * (start[edge + 1] - start[edge] - 1);
      const point = Math.floor(along);
      const between = (axis: Int32Array): number =>
        (axis[point] + (along - point) * (axis[point + 1] - axis[point])) / UNITS_PER_DEGREE;
      const place = placeOf({ lat: between(lat), lon: between(lon) });
      if (place >= 0) metres[place] += edges.metres[edge] / samples;
    }
  }
  const total = sum(metres);
  return total > 0 ? { source: 'road-density', ofPlace: metres.map((length) => length / total) } : undefined;
}

/**
 * From the best source there is: the call log, the objects' rates, or failing those the length of street in each cell.
 */
export function estimateDemand(
  garrison: Garrison,
  places: Places,
  { log, graph }: { log?: CallLog; graph?: RoadGraph },
): { demand: Demand; warnings: Problem[] } {
  const warnings: Problem[] = [];
  const count = places.lat.length;
  const demand = (log && fromLog(garrison, places, log, warnings)) ??
    fromObjects(garrison, places) ??
    (graph && fromRoadDensity(garrison, places, graph)) ?? {
      source: 'uniform',
      ofPlace: new Float32Array(count).fill(1 / count),
    };
  return { demand, warnings };
}
