import { matchKey } from '../core/names.ts';
import type { Call } from './call.ts';

/** The id of the type that the top-level `ranks` describe, unless `defaultCallType` gives another. */
export const DEFAULT_CALL_TYPE = 'default';

interface Rank {
  id: string;
  needs: Record<string, number>;
}

type StatedType = Partial<Omit<CallType, 'firstRank'> & Rank>;

/** The settings that describe the call types. */
export interface TypeSettings {
  ranks?: Rank[];
  callTypes?: (StatedType & { id: string })[];
  defaultCallType?: StatedType;
  targetMinutes?: number;
}

export interface CallType {
  id: string;
  label?: string;
  /** Lowest first. A type that states `needs` has one, named as the type. */
  ranks: Rank[];
  /** Where its lowest rank stands in `allRanks`. The others follow it. */
  firstRank: number;
  logKinds: string[];
  /** Whether it is driven to with sirens. */
  urgent: boolean;
  targetMinutes: number;
}

export interface TypedRank extends Rank {
  callType: CallType;
  /** 0 for the lowest rank of its type. */
  level: number;
}

export const USUAL_TARGET_MINUTES = 10;

interface Ladders {
  types: CallType[];
  ranks: TypedRank[];
}

const known = new WeakMap<TypeSettings, Ladders>();

function laddersOf(settings: TypeSettings): Ladders {
  const found = known.get(settings);
  if (found) return found;
  const ladders: Ladders = { types: [], ranks: [] };
  const first = { id: DEFAULT_CALL_TYPE, ...settings.defaultCallType, ranks: settings.ranks, needs: undefined };
  for (const stated of [first, ...(settings.callTypes ?? [])]) {
    const { id, label, needs, logKinds = [], urgent = true } = stated;
    const ranks = stated.ranks ?? (needs ? [{ id, needs }] : []);
    const targetMinutes = stated.targetMinutes ?? settings.targetMinutes ?? USUAL_TARGET_MINUTES;
    const callType = { id, label, ranks, firstRank: ladders.ranks.length, logKinds, urgent, targetMinutes };
    ladders.types.push(callType);
    ladders.ranks.push(...ranks.map((rank, level) => ({ ...rank, callType, level })));
  }
  known.set(settings, ladders);
  return ladders;
}

/** The default type first. */
export const callTypesOf = (settings: TypeSettings): CallType[] => laddersOf(settings).types;

/** Type by type, so the top-level ranks keep their places. Wherever a rank is a number, it is an index into this. */
export const allRanks = (settings: TypeSettings): TypedRank[] => laddersOf(settings).ranks;

/** Where a type's highest rank stands in `allRanks`. */
export const topRankOf = ({ firstRank, ranks }: CallType): number => firstRank + ranks.length - 1;

/** Undefined for a default type that the garrison has not named, which each language words for itself. */
export function callTypeName({ id, label }: Pick<CallType, 'id' | 'label'>): string | undefined {
  return label ?? (id === DEFAULT_CALL_TYPE ? undefined : id);
}

export function callTypeOfRank(settings: TypeSettings, rankId: string): CallType | undefined {
  return allRanks(settings).find(({ id }) => id === rankId)?.callType;
}

/** The unit types that any rank names, in the order of their first mention. */
export function neededTypes(settings: TypeSettings): string[] {
  return [...new Set(allRanks(settings).flatMap(({ needs }) => Object.keys(needs)))];
}

export interface CallClass {
  callType: CallType;
  /** An index into `allRanks`: the logged rank if it is one of this type's, and else the type's lowest. */
  rank: number;
  /** False where nothing names the call's kind, so that it fell to the default type. */
  isMatched: boolean;
}

/** Sorts logged calls into types: by `logKinds`, then by a type's id or label, then by the logged rank. */
export function callClassifier(settings: TypeSettings): (call: Pick<Call, 'kind' | 'rank'>) => CallClass {
  const { types, ranks } = laddersOf(settings);
  const byKey = new Map<string, CallType>();
  for (const type of types) if (type.label) byKey.set(matchKey(type.label), type);
  for (const type of types) byKey.set(matchKey(type.id), type);
  for (const type of types) for (const kind of type.logKinds) byKey.set(matchKey(kind), type);
  const rankIndex = new Map(ranks.map(({ id }, index) => [id, index]));
  const byKind = new Map<string, CallType | undefined>();
  return ({ kind = '', rank: rankId = '' }) => {
    if (!byKind.has(kind)) byKind.set(kind, byKey.get(matchKey(kind)));
    const index = rankIndex.get(rankId) ?? -1;
    const ofRank = index < 0 ? undefined : ranks[index].callType;
    const named = byKind.get(kind);
    const callType = named ?? ofRank ?? types[0];
    const rank = callType === ofRank ? index : callType.firstRank;
    return { callType, rank, isMatched: named !== undefined || callType !== types[0] };
  };
}
