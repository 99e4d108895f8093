import type { Values } from '../../languages/message.ts';
import { flooredShare } from '../core/numbers.ts';
import { type Cause, rankedCauses } from './causes.ts';
import type { LateCalls } from './late-calls.ts';

type Key = 'lateOf' | 'notUrgent' | 'urgentInTime' | 'mainCause' | 'urgentCause' | 'causeFromCall' | 'causeUnknown';

/**
 * What to say about the late calls, on the report's first page. Drives are set against one with sirens, so where
 * some calls had none, only the urgent ones can fairly name the cause.
 */
export function lateFindings(
  late: LateCalls,
  say: (key: Key, values: Values) => string,
  nameOf: (cause: Cause) => string,
): string[] {
  const { urgent, fromCall, notUrgent } = late;
  const commonest = (key: Key, { causes, count }: Pick<LateCalls, 'causes' | 'count'>, more: Values = {}): string[] =>
    rankedCauses(causes)
      .slice(0, 1)
      // Where more are unknown than have any one cause, none can be called the commonest.
      .filter((cause) => cause !== 'unknown')
      .map((cause) =>
        say(key, { cause: nameOf(cause), calls: causes[cause], late: count, share: causes[cause] / count, ...more }),
      );
  return [
    say('lateOf', { late: late.count, calls: late.of }),
    ...(notUrgent > 0 ? [say('notUrgent', { calls: notUrgent })] : []),
    ...(urgent ? [say('urgentInTime', { share: flooredShare(1 - urgent.count / urgent.of) })] : []),
    ...(urgent ? commonest('urgentCause', urgent) : commonest('mainCause', late)),
    ...(late.causes.unknown > 0 ? [say('causeUnknown', { calls: late.causes.unknown })] : []),
    ...(fromCall ? commonest('causeFromCall', fromCall, { seconds: fromCall.handlingSeconds }) : []),
  ];
}
