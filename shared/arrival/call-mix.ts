import { sum } from '../core/numbers.ts';
import { allRanks } from '../model/call-types.ts';
import type { Settings } from '../model/settings.ts';
import { type CallProfile, overallKinds } from './calls/call-profile.ts';
import type { CallMix, PlaceSample } from './model.ts';

/** More places change a share in time by less than a tenth of a point or so. */
const MOST_PLACES = 4000;

/** A place at every so many calls, so that a busy one may come several times. */
export function thinned({ place, weight }: PlaceSample, count: number): number[] {
  const taken: number[] = [];
  let passed = 0;
  for (let i = 0; i < place.length; i++) {
    passed += weight[i];
    while (taken.length < Math.round(passed * count)) taken.push(place[i]);
  }
  return taken;
}

export function atMost(count: number, sample: PlaceSample): PlaceSample {
  if (sample.place.length <= count) return sample;
  const weights = new Map<number, number>();
  for (const place of thinned(sample, count)) weights.set(place, (weights.get(place) ?? 0) + 1 / count);
  return { place: Uint32Array.from(weights.keys()), weight: Float64Array.from(weights.values()) };
}

/** The places that have calls, from weights by place. */
export function placeSample(weights: Float64Array): PlaceSample {
  const place = new Uint32Array(weights.length).map((_, one) => one).filter((one) => weights[one] > 0);
  const total = sum(weights);
  return atMost(MOST_PLACES, { place, weight: new Float64Array(place).map((one) => weights[one] / total) });
}

export function mixOf(profile: CallProfile, settings: Settings): CallMix {
  const ranks = allRanks(settings);
  return {
    places: placeSample(profile.placeWeights),
    hourFactors: profile.hourFactors,
    kinds: overallKinds(profile).map(({ rank, needs, share, workSeconds, attendedShare, urgentShare }) => ({
      needs,
      targetSeconds: ranks[rank].callType.targetMinutes * 60,
      callsPerYear: share * profile.callsPerYear,
      workSeconds,
      attendedShare,
      urgentShare,
    })),
  };
}
