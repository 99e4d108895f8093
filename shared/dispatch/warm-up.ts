import { arrivalTimes } from '../arrival/times.ts';
import { callTypesOf } from '../model/call-types.ts';
import type { Plan } from '../sectors/plan.ts';
import { zonesOf } from './coverage.ts';

/** Works out, and keeps, what a plan's first recommendation needs apart from the roads. */
export function warmUp(plan: Plan): void {
  arrivalTimes(plan);
  const [usual] = callTypesOf(plan.garrison.settings);
  for (const type of Object.keys(usual.ranks[0].needs)) zonesOf(plan, type);
}
