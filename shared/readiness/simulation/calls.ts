import { type CallKind, type CallProfile, HOURS_A_YEAR } from '../../arrival/calls/call-profile.ts';
import { HOURS_A_WEEK } from '../../arrival/calls/week.ts';
import { type Random, seededRandom } from '../../core/random.ts';

/** Everything random about a call is drawn before any run, so that all policies and scenarios meet the same calls. */
export interface SimulatedCall {
  seconds: number;
  /** Local time, from Monday 00:00. */
  weekMinute: number;
  hourOfWeek: number;
  place: number;
  /** An index into the source's kinds. */
  kind: number;
  /** The rank at which it opens. */
  openingRank: number;
  workSeconds: number;
  urgent: boolean;
  /** False for a call that is called off on the way. It keeps units busy, but has no first arrival. */
  attended: boolean;
  /** A random number that decides how much faster or slower than the mean its trips are. */
  draw: number;
}

export interface CallStream {
  /** In order of time. */
  calls: SimulatedCall[];
  /** Earlier calls are not measured: they only make the garrison as busy as it usually is. */
  fromSeconds: number;
  untilSeconds: number;
  seed: number;
}

export interface Period {
  seed: number;
  startHourOfWeek: number;
  fromSeconds: number;
  untilSeconds: number;
}

/** A seed hashed (FNV-1a) from a name. Each use of random numbers has its own, so adding one changes no other. */
export function seedOf(...parts: (string | number)[]): number {
  let hash = 0x811c9dc5;
  for (const character of parts.join('\n')) hash = Math.imul(hash ^ (character.codePointAt(0) as number), 0x01000193);
  return hash >>> 0;
}

export const exponential = (random: Random, mean: number): number => -mean * Math.log(1 - random());
export const drawOf = (random: Random): number => Math.floor(random() * 2 ** 30);

export const USES = { trips: 1, urgent: 2, attended: 3 };

/** A share from 0 up to 1 for each use of a call's draw. A station's seed is a use too. */
export function shareOf(draw: number, use: number): number {
  let hash = draw ^ Math.imul(use, 0x9e3779b9);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

function sampler(weights: ArrayLike<number>): (random: Random) => number {
  let total = 0;
  const cumulative = Float64Array.from(weights, (weight) => (total += weight));
  const firstAbove = (target: number, from: number): number => {
    let index = from;
    while (index < cumulative.length - 1 && cumulative[index] <= target) index++;
    return index;
  };
  // Where to start looking for each of as many equal shares. They are a power of two, so that no rounding can mislead.
  const starts = new Int32Array(2 ** Math.ceil(Math.log2(cumulative.length + 1)));
  for (let i = 1; i < starts.length; i++) starts[i] = firstAbove((i / starts.length) * total, starts[i - 1]);
  return (random) => {
    const share = random();
    return firstAbove(share * total, starts[Math.floor(share * starts.length)]);
  };
}

function drawWork({ workSamples, workSeconds }: CallKind, random: Random): number {
  return workSamples ? workSamples[Math.floor(random() * workSamples.length)] : exponential(random, workSeconds);
}

export interface CallSource {
  kinds: CallKind[];
  stream(period: Period, callsFactor: number): CallStream;
}

/** Poisson calls by place and hour of the week. A larger `callsFactor` keeps all the calls of a smaller one. */
export function generatedCalls(profile: CallProfile): CallSource {
  const kinds = [...profile.kinds, ...profile.rankKinds];
  const drawPlace = sampler(profile.placeWeights);
  const drawKind = sampler(profile.kinds.map((kind) => kind.share));
  const peak = Math.max(...profile.hourFactors);
  const peakGapSeconds = (HOURS_A_YEAR * 3600) / (profile.callsPerYear * peak);

  const addLayer = (calls: SimulatedCall[], period: Period, layer: number, keptShare: number): void => {
    const random = seededRandom(seedOf(period.seed, 'calls', layer));
    for (let seconds = 0, weekStart = 0; ; ) {
      seconds += exponential(random, peakGapSeconds);
      if (seconds >= period.untilSeconds) return;
      const hours = period.startHourOfWeek + seconds / 3600;
      // Counting the weeks is several times quicker than taking a remainder.
      while (hours - weekStart >= HOURS_A_WEEK) weekStart += HOURS_A_WEEK;
      const weekMinute = 60 * (hours - weekStart);
      const hourOfWeek = Math.floor(weekMinute / 60);
      const mark = (random() * peak) / profile.hourFactors[hourOfWeek];
      if (mark >= 1) continue;
      const place = drawPlace(random);
      const drawn = drawKind(random);
      const least = profile.minRanks[place];
      const lowest = profile.firstRanks[kinds[drawn].rank];
      const openingRank = profile.firstRanks[least] === lowest ? least : lowest;
      const kind = kinds[drawn].rank < openingRank ? profile.kinds.length + openingRank : drawn;
      const workSeconds = drawWork(kinds[kind], random);
      const draw = drawOf(random);
      if (mark >= keptShare) continue;
      const urgent = shareOf(draw, USES.urgent) < kinds[kind].urgentShare;
      const attended = shareOf(draw, USES.attended) < kinds[kind].attendedShare;
      calls.push({ seconds, weekMinute, hourOfWeek, place, kind, openingRank, workSeconds, urgent, attended, draw });
    }
  };
  return {
    kinds,
    stream(period, callsFactor) {
      const calls: SimulatedCall[] = [];
      for (let layer = 0; layer < callsFactor; layer++) addLayer(calls, period, layer, callsFactor - layer);
      if (callsFactor > 1) calls.sort((a, b) => a.seconds - b.seconds);
      return { ...period, calls };
    },
  };
}
