import * as z from 'zod';
import { type Notice, notice } from '../../core/notices.ts';
import { round, sum } from '../../core/numbers.ts';
import { inputError } from '../../core/problems.ts';
import type { CallList } from '../../model/call-list.ts';
import { type CallLog, callsOf } from '../../model/call-log.ts';
import { allRanks, callClassifier, callTypesOf, type TypedRank } from '../../model/call-types.ts';
import { garrisonAsLogged } from '../../model/earlier-roster.ts';
import type { Garrison } from '../../model/garrison.ts';
import { urgencyTest } from '../../model/urgent.ts';
import type { TimedPlaces } from '../model.ts';
import { type CallVolume, callVolume } from './call-volume.ts';
import {
  attendanceTest,
  hasWorkTimes,
  type OwnCalls,
  ownCalls,
  type PlaceOfCall,
  requirementReader,
  workSecondsOf,
} from './logged-calls.ts';
import { HOURS_A_WEEK, weeklyFactors } from './week.ts';

export const HOURS_A_YEAR = 8760;
const ASSUMED_MINUTES_A_RANK = 30;
const ASSUMED_ESCALATION_SHARE = 0.1;

export const callOptionsSchema = z.object({
  callsPerYear: z
    .number()
    .positive()
    .max(1e8)
    .optional()
    .describe('Calls a year, in place of the figure from the log, the objects or the stations'),
  rankShares: z
    .array(z.number().min(0))
    .optional()
    .describe(
      'How many calls end at each rank, lowest first, as shares or counts; each then takes what its rank needs',
    ),
  serviceMinutes: z
    .number()
    .positive()
    .max(100_000)
    .optional()
    .describe('Makes every call the lowest rank, and its time on scene exponential with this mean'),
});

export type CallOptions = z.infer<typeof callOptionsSchema>;

export interface CallKind {
  /** The final rank, as an index into `allRanks`. */
  rank: number;
  needs: Record<string, number>;
  share: number;
  /** The mean time on scene. */
  workSeconds: number;
  /** Logged times to draw from. Without them the time is exponential. */
  workSamples?: number[];
  /** The share of its calls at which a unit arrives. The others are called off on the way, and have no times. */
  attendedShare: number;
  /** The share of the attended calls that are driven to with sirens. */
  urgentShare: number;
}

/** How many calls come, where, when, and what they take. */
export interface CallProfile extends CallVolume {
  /** By hour of the week from Monday 00:00, with a mean of 1. */
  hourFactors: number[];
  kinds: CallKind[];
  /** One for each rank, taking just what the rank needs. */
  rankKinds: CallKind[];
  /** By place: the least rank of a call there, if the call is of that rank's type. */
  minRanks: Uint8Array;
  /** By rank: the lowest rank of its call type. */
  firstRanks: number[];
  assumptions: Notice[];
}

const mean = (values: number[]): number => sum(values) / values.length;

function workOf(calls: CallList): Pick<CallKind, 'workSeconds' | 'workSamples'> | undefined {
  const workSamples: number[] = [];
  calls.forEachRow((call) => {
    const seconds = workSecondsOf(calls.columns, call);
    if (seconds !== undefined) workSamples.push(seconds);
  });
  return workSamples.length > 0 ? { workSeconds: mean(workSamples), workSamples } : undefined;
}

function rankKindsOf(garrison: Garrison, logged: CallList): CallKind[] {
  const requirementOf = requirementReader(garrison, { calls: logged, namesUnits: false });
  const timed = hasWorkTimes(logged) ? logged : logged.slice(0, 0);
  return allRanks(garrison.settings).map(({ needs, level, callType }, rank) => ({
    rank,
    needs,
    share: 0,
    workSeconds: (level + 1) * ASSUMED_MINUTES_A_RANK * 60,
    attendedShare: 1,
    urgentShare: Number(callType.urgent),
    ...workOf(timed.where((call) => requirementOf(call).rank === rank)),
  }));
}

function loggedKinds(garrison: Garrison, own: OwnCalls, rankKinds: CallKind[]): CallKind[] {
  const { calls } = own;
  const groups = calls.groupedBy(requirementReader(garrison, own));
  const timed = hasWorkTimes(calls);
  const isAttended = attendanceTest(calls);
  const isUrgent = calls.byNature(urgencyTest(garrison.settings));
  return [...groups].map(([{ rank, needs }, group]) => {
    const attended = group.where(isAttended);
    return {
      ...rankKinds[rank],
      needs,
      share: group.length / calls.length,
      attendedShare: attended.length / group.length,
      urgentShare: attended.count(isUrgent) / Math.max(1, attended.length),
      ...(timed && workOf(group)),
    };
  });
}

function withShares(rankKinds: CallKind[], counts: number[]): CallKind[] {
  const total = sum(counts);
  if (counts.length > rankKinds.length || total === 0) {
    throw inputError('bad-rank-shares', { ranks: rankKinds.length });
  }
  return counts.map((count, rank) => ({ ...rankKinds[rank], share: count / total })).filter(({ share }) => share > 0);
}

function chooseKinds(
  garrison: Garrison,
  own: OwnCalls,
  rankKinds: CallKind[],
  { rankShares }: CallOptions,
): Pick<CallProfile, 'kinds' | 'assumptions'> {
  if (rankShares) return { kinds: withShares(rankKinds, rankShares), assumptions: [] };
  const { settings } = garrison;
  const [ranks, types] = [allRanks(settings), callTypesOf(settings)];
  const classify = callClassifier(settings);
  const classOf = own.calls.byNature(classify);
  const isRanked = own.calls.byNature((call) => ranks[classify(call).rank].id === call.rank);
  if (own.namesUnits || own.calls.someRow((call) => isRanked(call) || classOf(call).isMatched)) {
    const unranked = own.calls.count((call) => classOf(call).callType.ranks.length > 1 && !isRanked(call));
    return {
      kinds: loggedKinds(garrison, own, rankKinds),
      assumptions: unranked > 0 ? [notice('assumed-lowest-rank', { calls: unranked })] : [],
    };
  }
  const counts = ranks.map(
    ({ level, callType }) =>
      ASSUMED_ESCALATION_SHARE ** level / sum(callType.ranks.map((_, other) => ASSUMED_ESCALATION_SHARE ** other)),
  );
  const urgentShare = own.calls.count(own.calls.byNature(urgencyTest(settings))) / own.calls.length;
  const byPriority = settings.urgentPriorities?.length && own.calls.length > 0 ? { urgentShare } : {};
  return {
    kinds: withShares(rankKinds, counts).map((kind) => ({ ...kind, ...byPriority })),
    assumptions: [
      ...(ranks.length > types.length ? [notice('assumed-rank-shares', {})] : []),
      ...(types.length > 1 ? [notice('assumed-type-shares', {})] : []),
    ],
  };
}

/** Where the garrison's own calls are. The plan's demand also counts those that only other services answered. */
function ownDemand(plan: TimedPlaces, { calls, namesUnits }: OwnCalls, placeOf: PlaceOfCall): TimedPlaces['demand'] {
  if (plan.demand.source !== 'log' || !namesUnits) return plan.demand;
  const ofPlace = new Float32Array(plan.demand.ofPlace.length);
  calls.forEachRow((call) => {
    const place = placeOf(calls.columns, call);
    if (place >= 0) ofPlace[place]++;
  });
  return ofPlace.some((count) => count > 0) ? { source: 'log', ofPlace } : plan.demand;
}

function minRanksOf({ garrison, places }: TimedPlaces): Uint8Array {
  const minRanks = new Uint8Array(places.lat.length);
  for (const [index, { minRank }] of garrison.objects.entries()) {
    const rank = allRanks(garrison.settings).findIndex(({ id }) => id === minRank);
    minRanks[places.cells.length + index] = Math.max(0, rank);
  }
  return minRanks;
}

/** The kinds of call over the whole garrison, after calls at objects are raised to those objects' minimum ranks. */
export function overallKinds({ kinds, rankKinds, minRanks, firstRanks, placeWeights }: CallProfile): CallKind[] {
  const isRaised = (rank: number, least: number): boolean => rank < least && firstRanks[rank] === firstRanks[least];
  const opening = rankKinds.map(() => 0);
  for (const [place, weight] of placeWeights.entries()) opening[minRanks[place]] += weight;
  return [
    ...kinds.map((kind) => ({
      ...kind,
      share: kind.share * sum(opening.filter((_, least) => !isRaised(kind.rank, least))),
    })),
    ...rankKinds.map((kind) => ({
      ...kind,
      share: opening[kind.rank] * sum(kinds.map(({ rank, share }) => (isRaised(rank, kind.rank) ? share : 0))),
    })),
  ].filter((kind) => kind.share > 0);
}

function assumedWork(ranks: TypedRank[], kinds: CallKind[]): Notice[] {
  const untimed = new Map(kinds.filter((kind) => !kind.workSamples).map((kind) => [kind.rank, kind.workSeconds]));
  if (untimed.size === 0) return [];
  const ids = [...untimed.keys()].map((rank) => ranks[rank].id);
  const minutes = [...untimed.values()].map((seconds) => String(round(seconds / 60)));
  return [notice('assumed-work-time', { ranks: ids, minutes })];
}

export function profileOf(
  plan: TimedPlaces,
  log: CallLog | undefined,
  placeOf: PlaceOfCall,
  options: CallOptions = {},
): CallProfile {
  const garrison = garrisonAsLogged(plan.garrison, log);
  const ranks = allRanks(garrison.settings);
  const own = ownCalls(callsOf(log), garrison);
  const assumptions = [...own.assumptions];
  const logged = log?.days && own.calls.length > 0 ? (own.calls.length / log.days) * (HOURS_A_YEAR / 24) : undefined;
  const volume = callVolume(
    { ...plan, demand: ownDemand(plan, own, placeOf) },
    options.callsPerYear ?? logged,
    assumptions,
  );
  const factors = weeklyFactors(own.calls, garrison.settings.timeZone);
  if (!factors) assumptions.push(notice('assumed-even-hours', {}));
  const firstRanks = ranks.map(({ callType }) => callType.firstRank);
  const base = { ...volume, firstRanks, hourFactors: factors ?? new Array(HOURS_A_WEEK).fill(1), assumptions };
  const rankKinds = rankKindsOf(garrison, own.calls);
  if (options.serviceMinutes !== undefined) {
    if (options.rankShares) throw inputError('conflicting-options/service-minutes', {});
    const only = { ...rankKinds[0], share: 1, workSeconds: options.serviceMinutes * 60, workSamples: undefined };
    return { ...base, kinds: [only], rankKinds, minRanks: new Uint8Array(plan.places.lat.length) };
  }
  const chosen = chooseKinds(garrison, own, rankKinds, options);
  const profile = { ...base, kinds: chosen.kinds, rankKinds, minRanks: minRanksOf(plan) };
  assumptions.push(...chosen.assumptions, ...assumedWork(ranks, overallKinds(profile)));
  return profile;
}
