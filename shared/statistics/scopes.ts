import type { CallNature } from '../model/call.ts';
import type { CallList } from '../model/call-list.ts';
import { callClassifier } from '../model/call-types.ts';
import type { Limit } from '../model/norms.ts';
import type { Settings } from '../model/settings.ts';
import { urgencyTest } from '../model/urgent.ts';

const MEDICAL = /medi[ckz]|\bems\b|ambulan|rettungsdienst|notarzt|sanitä|меди[цчк]|скорая|швидка/i;
const HIGH_RISE = /high.?rise|hochhaus|в[ыи]сотн/i;

/** Gives the test of whether a limit is meant for a call. A call's nature is read from its kind and its type's name. */
export function scopeTests(
  calls: CallList,
  settings: Partial<Settings>,
): (limit: Pick<Limit, 'calls' | 'callTypes'>) => (call: number) => boolean {
  const hasPriorities = calls.gives('priority');
  const isUrgent = urgencyTest(hasPriorities ? settings : { ...settings, urgentPriorities: undefined });
  const classOf = callClassifier(settings);
  const named = (pattern: RegExp): ((call: CallNature) => boolean) => {
    const known = new Map<string | undefined, boolean>();
    const matches = (name: string | undefined): boolean => {
      if (!known.has(name)) known.set(name, pattern.test(name ?? ''));
      return known.get(name) === true;
    };
    return (call) => {
      const { id, label } = classOf(call).callType;
      return matches(call.kind) || matches(id) || matches(label);
    };
  };
  const [isMedical, isHighRise] = [named(MEDICAL), named(HIGH_RISE)];
  const isFire = (call: CallNature): boolean => isUrgent(call) && !isMedical(call);
  const tests: Record<NonNullable<Limit['calls']>, (call: CallNature) => boolean> = {
    all: () => true,
    urgent: isUrgent,
    medical: (call) => isUrgent(call) && isMedical(call),
    fire: isFire,
    'low-rise': (call) => isFire(call) && !isHighRise(call),
    'high-rise': (call) => isFire(call) && isHighRise(call),
  };
  return ({ calls: scope = 'all', callTypes }) =>
    calls.byNature((call) => tests[scope](call) && (callTypes?.includes(classOf(call).callType.id) ?? true));
}
