import { type CallOptions, type CallProfile, profileOf } from '../arrival/calls/call-profile.ts';
import { fitArrivalModel } from '../arrival/fit.ts';
import type { CallLog } from '../model/call-log.ts';
import { placeFinder } from './call-places.ts';
import type { Plan } from './plan.ts';

export function withArrivalModel(plan: Plan, log: CallLog | undefined): Plan {
  return { ...plan, arrival: fitArrivalModel(plan, log, placeFinder(plan)) };
}

/** The calls of a workspace: how many come, where, when, and what they take. */
export function callProfile(workspace: { plan(): Plan; log?: CallLog }, options: CallOptions = {}): CallProfile {
  const plan = workspace.plan();
  return profileOf(plan, workspace.log, placeFinder(plan), options);
}
