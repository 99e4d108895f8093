import { overallKinds } from '../../arrival/calls/call-profile.ts';
import { expectationOf } from '../../arrival/expected.ts';
import { sum } from '../../core/numbers.ts';
import type { GarrisonDemand } from '../solving/garrison-demand.ts';
import { needCounter } from '../solving/garrison-needs.ts';
import type { Away } from './late-calls.ts';
import type { VehicleType } from './model.ts';

export const MOST_BUSY_SHARE = 0.9;

/** Calls come where and when vehicles are busiest, so they find them away this many times as often as the mean. */
function crowding({ plan, profile }: GarrisonDemand, type: string): number {
  const shares = (expectationOf(plan)?.busyShares() ?? []).filter((_, unit) => plan.garrison.units[unit].type === type);
  const overUnits = (shares.length * sum(shares.map((share) => share ** 2))) / sum(shares) ** 2 || 1;
  const hours = Array.from(profile.hourFactors);
  return (overUnits * sum(hours.map((factor) => factor ** 2))) / hours.length;
}

/** A fire that takes four engines takes neighbours, so when the nearest is away the next is likely to be with it. */
export function awayOf({ id, fleet, busyShare }: VehicleType, demand: GarrisonDemand): Away {
  const countIn = needCounter(demand.plan.garrison);
  const workWith = (most: number): number =>
    sum(
      overallKinds(demand.profile).map(
        (kind) => kind.share * kind.workSeconds * Math.min(most, countIn(kind.needs, id)),
      ),
    );
  const together = 1 - workWith(1) / workWith(fleet) || 0;
  const first = Math.min(MOST_BUSY_SHARE, busyShare * crowding(demand, id));
  return { first, next: together + (1 - together) * first };
}
