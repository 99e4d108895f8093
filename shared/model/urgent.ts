import { matchKey } from '../core/names.ts';
import type { CallNature } from './call.ts';
import { callClassifier, callTypesOf } from './call-types.ts';
import type { Settings } from './settings.ts';

/** Whether a call was driven to with sirens: by its priority if there are `urgentPriorities`, and else by its type. */
export function urgencyTest(settings: Partial<Settings>): (call: CallNature) => boolean {
  if (settings.urgentPriorities?.length) {
    const urgent = new Set(settings.urgentPriorities.map(matchKey));
    return ({ priority }) => priority !== undefined && urgent.has(matchKey(priority));
  }
  if (callTypesOf(settings).every(({ urgent }) => urgent)) return () => true;
  const classOf = callClassifier(settings);
  return (call) => classOf(call).callType.urgent;
}
