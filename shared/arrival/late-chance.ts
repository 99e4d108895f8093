import { sum } from '../core/numbers.ts';
import type { Station } from '../model/garrison.ts';
import { turnoutOf } from '../model/units.ts';
import { callGroups } from './expected.ts';
import type { TimedPlaces } from './model.ts';
import { shiftsOf } from './shifts.ts';
import { arrivalTimes } from './times.ts';

/** Past this many seconds of travel, the chance is worked out afresh each time. */
const TABLE_SECONDS = 3600;

/** A site that the log does not know has no `id`, and turns out like the garrison as a whole. */
export type Site = Pick<Station, 'turnoutSeconds' | 'nightTurnoutSeconds'> & { id?: string };

/** From the plan's travel time, without turnout, to the chance of being late. It never falls as the time grows. */
export type LateChance = (travelSeconds: number) => number;

/**
 * The chance that a call is reached late when the nearest free unit is at this site, over the garrison's kinds of call
 * and hours. Each whole second is worked out once, so an optimiser can ask millions of times.
 */
export function lateChanceFrom(plan: TimedPlaces, site: Site = plan.garrison.settings): LateChance {
  const { garrison, arrival } = plan;
  const times = arrivalTimes(plan);
  const targetSeconds = garrison.settings.targetMinutes * 60;
  const groups = arrival?.calls
    ? callGroups(arrival.calls)
    : [{ urgent: true, several: false, targetSeconds, share: 1 }];
  const cases = shiftsOf({ ...garrison, units: [] }, arrival?.calls?.hourFactors).flatMap((shift) =>
    groups.map((group) => ({
      ...group,
      share: group.share * shift.shareOfCalls,
      pace: shift.pace,
      turnout: times.turnout(turnoutOf({}, site, shift.atNight), site.id, shift.atNight),
      deviations: times.deviations('call', { ...group, atNight: shift.atNight }),
    })),
  );
  const exactly = (seconds: number): number => {
    const inTime = cases.map(({ share, deviations, turnout, pace, urgent, targetSeconds: limit }) => {
      return share * times.chanceWithin(deviations, turnout, times.travel(seconds * pace, urgent), limit);
    });
    return Math.max(0, 1 - sum(inTime));
  };
  const table = new Float64Array(TABLE_SECONDS).fill(-1);
  return (travelSeconds) => {
    const seconds = Math.round(travelSeconds);
    if (seconds >= TABLE_SECONDS) return seconds === Infinity ? 1 : exactly(seconds);
    if (table[seconds] < 0) table[seconds] = exactly(seconds);
    return table[seconds];
  };
}
