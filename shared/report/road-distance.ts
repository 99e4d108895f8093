import { canServeAs } from '../model/units.ts';
import { placeTargets } from '../sectors/places.ts';
import type { Workspace } from '../sectors/workspace.ts';
import { stationOrigins } from '../travel/create-travel.ts';

/** The nearest station by road is, all but always, one of the few that are nearest by time. */
const STATIONS_TRIED = 3;

/** Whether the roads are signed in miles. Limits in km/h go in fives, and few of those in mph do once converted. */
export function usesMiles(workspace: Pick<Workspace, 'garrison' | 'graph'>): boolean {
  const { speedLimitUnit } = workspace.garrison.settings.travel;
  if (speedLimitUnit) return speedLimitUnit === 'mph';
  const limits = workspace.graph()?.edges.limitKmh.filter((kmh) => kmh > 0) ?? new Uint8Array();
  return limits.filter((kmh) => kmh % 5 !== 0).length > limits.length / 10;
}

/** For each type of unit (undefined for any), the metres from the nearest station that has one, by place. */
export function roadDistances(workspace: Workspace, types: readonly (string | undefined)[]): Float64Array[] {
  const { garrison, places, nearest } = workspace.plan();
  const holds = types.map((type) =>
    garrison.stations.map(({ id }) =>
      garrison.units.some((unit) => unit.station === id && (type === undefined || canServeAs(unit, type))),
    ),
  );
  const wanted = garrison.stations.map(() => new Set<number>());
  for (let place = 0; place < places.lat.length; place++) {
    const reaching = nearest.station.subarray(nearest.start[place], nearest.start[place + 1]);
    for (const has of holds)
      for (const station of reaching.filter((one) => has[one]).subarray(0, STATIONS_TRIED)) wanted[station].add(place);
  }
  const targets = placeTargets(places, garrison);
  const metres = types.map(() => new Float64Array(targets.length).fill(Infinity));
  for (const [station, origin] of stationOrigins(garrison).entries()) {
    const own = [...wanted[station]];
    const drives =
      own.length > 0
        ? workspace.travel().drives(
            origin,
            own.map((place) => targets[place]),
          )
        : [];
    for (const [type, ofPlace] of metres.entries()) {
      if (!holds[type][station]) continue;
      for (const [i, place] of own.entries()) ofPlace[place] = Math.min(ofPlace[place], drives[i]?.metres ?? Infinity);
    }
  }
  return metres;
}
