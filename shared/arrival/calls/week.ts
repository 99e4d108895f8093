import { sum } from '../../core/numbers.ts';
import type { CallList } from '../../model/call-list.ts';
import { timeOfWeek } from '../../model/time-of-week.ts';

export const HOURS_A_WEEK = 168;
export const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;

const HOUR_MS = 3_600_000;
const FEWEST_CALLS = 100;
/** Each hour and weekday starts with this many average calls, so that a short log's chance gaps do not become rules. */
const PRIOR_CALLS = 10;

/** The local hour, counted from Monday 00:00. */
export function hourOfWeek(ms: number, timeZone?: string): number {
  const { weekday, hour } = timeOfWeek(ms, timeZone);
  return 24 * weekday + hour;
}

function factorsBy(classOf: (hour: number) => number, counts: number[], exposure: number[]): number[] {
  const rate = sum(counts) / sum(exposure);
  const inClassOf = (values: number[], hour: number): number =>
    sum(values.filter((_, other) => classOf(other) === classOf(hour)));
  return counts.map(
    (_, hour) => (inClassOf(counts, hour) + PRIOR_CALLS) / (inClassOf(exposure, hour) * rate + PRIOR_CALLS),
  );
}

/** An hour-of-day factor times a weekday factor. Undefined when too few calls have times to tell. */
export function weeklyFactors(calls: CallList, timeZone?: string): number[] | undefined {
  const receivedMs = (call: number): number => calls.columns.receivedMs[call];
  const times = calls
    .where((call) => !Number.isNaN(receivedMs(call)))
    .sortedBy(receivedMs)
    .numbers(receivedMs);
  if (times.length < FEWEST_CALLS) return undefined;
  const counts: number[] = new Array(HOURS_A_WEEK).fill(0);
  for (const ms of times) counts[hourOfWeek(ms, timeZone)]++;
  const hours = Math.floor((times[times.length - 1] - times[0]) / HOUR_MS) + 1;
  const first = hourOfWeek(times[0], timeZone);
  const exposure = counts.map((_, hour) =>
    Math.ceil((hours - ((hour - first + HOURS_A_WEEK) % HOURS_A_WEEK)) / HOURS_A_WEEK),
  );
  const ofDay = factorsBy((hour) => Math.floor(hour / 24), counts, exposure);
  // A log of bare dates puts every call at midnight.
  const hasClock = times.some((ms) => (ms - times[0]) % HOUR_MS !== 0 || hourOfWeek(ms, timeZone) % 24 !== first % 24);
  const ofHour = factorsBy((hour) => (hasClock ? hour % 24 : 0), counts, exposure);
  const factors = ofDay.map((factor, hour) => factor * ofHour[hour]);
  const mean = sum(factors) / HOURS_A_WEEK;
  return factors.map((factor) => factor / mean);
}
