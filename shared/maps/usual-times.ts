import { callGroups, expectationOf } from '../arrival/expected.ts';
import type { Moment } from '../arrival/model.ts';
import { allRanks, type CallType, callTypesOf } from '../model/call-types.ts';
import type { Plan } from '../sectors/plan.ts';

/** Times are rounded up to this, so that a place's colour and its card are on the same side of every band's edge. */
const STEP_SECONDS = 10;

/** When the first unit really comes, by place. It is 0 where the model has no time. */
export interface UsualTimes {
  from: Moment;
  medianSeconds: Uint32Array;
  p90Seconds: Uint32Array;
}

/** Undefined unless the plan's arrival model was fitted to a log that has such calls. */
export function usualTimesOf(plan: Plan, callType: CallType): UsualTimes | undefined {
  const { times, calls } = plan.arrival ?? {};
  const expectation = times && expectationOf(plan);
  if (!times || !calls || !expectation) return undefined;
  const { settings } = plan.garrison;
  const { needs } = allRanks(settings)[callType.firstRank];
  // The model keeps no call's type, so a type is known by its target and its units.
  const kinds = calls.kinds.filter(
    (kind) =>
      callTypesOf(settings).length === 1 ||
      (kind.targetSeconds === callType.targetMinutes * 60 && Object.keys(kind.needs).some((type) => needs[type] > 0)),
  );
  const groups = callGroups({ kinds });
  if (groups.length === 0) return undefined;
  const count = plan.places.lat.length;
  const usual = { from: times.from, medianSeconds: new Uint32Array(count), p90Seconds: new Uint32Array(count) };
  const roundedUp = (seconds: number): number => Math.max(1, Math.ceil(seconds / STEP_SECONDS)) * STEP_SECONDS;
  for (let place = 0; place < count; place++) {
    const figures = expectation.at(place, groups);
    if (!figures) continue;
    usual.medianSeconds[place] = roundedUp(figures.medianSeconds);
    usual.p90Seconds[place] = roundedUp(figures.p90Seconds);
  }
  return usual;
}
