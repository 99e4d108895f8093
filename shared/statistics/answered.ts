import { districtsOf } from '../arrival/call-rates.ts';
import { firstArrivalOf, type OwnCalls, ownCalls } from '../arrival/calls/logged-calls.ts';
import { targetReader, timedCalls } from '../arrival/fit.ts';
import type { Moment } from '../arrival/model.ts';
import { zoneFinder } from '../gis/zones.ts';
import type { CallList } from '../model/call-list.ts';
import type { Unit } from '../model/garrison.ts';
import type { Settings } from '../model/settings.ts';
import { placeFinder } from '../sectors/call-places.ts';
import type { Plan } from '../sectors/plan.ts';

export const ZONE_SOURCES = ['log', 'layer', 'districts'] as const;

/** The calls that the garrison's own units answered. They are the ones that the plan's overview measures. A call is a row of `calls.columns`. */
export interface Answered {
  settings: Partial<Settings>;
  plan?: Plan;
  /** Of the whole log, since any earlier call may have kept a unit busy. */
  own: OwnCalls;
  /** Those that were asked about. */
  calls: CallList;
  /** Those of `calls` that have a first arrival, counted `from` one moment. */
  timed: CallList;
  from: Moment;
  targetOf(call: number): number;
  isLate(call: number): boolean;
  /** -1 for a call with no coordinates, or one outside the plan. */
  placeOf(call: number): number;
  districtOf(call: number): string | undefined;
  zonesFrom?: (typeof ZONE_SOURCES)[number];
  zoneOf(call: number): string | undefined;
}

function zonesOf(
  calls: CallList,
  plan: Plan | undefined,
  districtOf: Answered['districtOf'],
): Pick<Answered, 'zonesFrom' | 'zoneOf'> {
  const { zone, words, lat, lon } = calls.columns;
  if (calls.gives('zone')) return { zonesFrom: 'log', zoneOf: (call) => words.texts[zone[call]] };
  if (!plan?.garrison.zones?.length) return { zonesFrom: plan && 'districts', zoneOf: districtOf };
  const find = zoneFinder(plan.garrison.zones);
  return {
    zonesFrom: 'layer',
    zoneOf: (call) => (Number.isNaN(lat[call] + lon[call]) ? undefined : find({ lat: lat[call], lon: lon[call] })),
  };
}

/** `chosen` are those of `all` that were asked about. */
export function answeredCalls(
  all: CallList,
  { settings, units, plan }: { settings: Partial<Settings>; units: readonly Unit[]; plan?: Plan },
  chosen = all,
): Answered {
  const own = ownCalls(all, { units });
  const { columns } = own.calls;
  const isChosen = new Uint8Array(columns.calls);
  chosen.forEachRow((call) => isChosen[call]++);
  const calls = own.calls.where((call) => isChosen[call] > 0);
  const { calls: timed, from } = timedCalls(calls);

  const targetOf = targetReader(calls, settings);
  const find = plan && placeFinder(plan);
  const placeOf = (call: number): number => find?.(columns, call) ?? -1;
  const districts = plan && districtsOf(plan);
  const districtOf = (call: number): string | undefined =>
    plan?.garrison.stations[districts?.[placeOf(call)] ?? -1]?.id;
  return {
    ...{ settings, plan, own, calls, timed, from, targetOf, placeOf, districtOf },
    isLate: (call) => firstArrivalOf(columns, call) > targetOf(call),
    ...zonesOf(calls, plan, districtOf),
  };
}
