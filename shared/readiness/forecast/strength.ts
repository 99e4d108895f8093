import { round, sum } from '../../core/numbers.ts';
import { unanswerable } from '../../core/problems.ts';
import { advised } from './advised.ts';
import { withCounts } from './alternatives.ts';
import { type Course, integrate } from './integrate.ts';
import { type ForecastProblem, needOf } from './problem.ts';
import type { Strength } from './result.ts';

/** So many that calls no longer dent readiness, and only failures do. */
const AMPLE_COUNT = 1e7;

const lowestOf = (course: Course): number => course.leastReady / course.resource.count;

function coursesWith(problem: ForecastProblem, counts: Map<string, number>): Map<string, Course> {
  return new Map(integrate(withCounts(problem, counts)).courses.map((course) => [course.resource.id, course]));
}

/** Searches for several kinds at once, which must not affect each other, and leaves the answers in `counts`. */
function search(problem: ForecastProblem, counts: Map<string, number>, kinds: Course[], target: number): void {
  // Below the peak offered load the method's figure rises as the fleet shrinks, so the search starts above it.
  const brackets = kinds.map(({ resource, peakOfferedLoad }) => ({
    id: resource.id,
    fails: Math.floor(peakOfferedLoad + 1e-6),
    holds: AMPLE_COUNT,
    guess: Math.ceil(peakOfferedLoad / (1 - target)),
  }));
  for (;;) {
    const open = brackets.filter(({ fails, holds }) => holds - fails > 1);
    for (const { id, holds } of brackets) counts.set(id, holds);
    if (open.length === 0) return;
    for (const { id, fails, holds, guess } of open) {
      counts.set(id, Math.min(Math.max(guess, 2 * fails, 1), Math.floor((fails + holds) / 2)));
    }
    const courses = coursesWith(problem, counts);
    for (const bracket of open) {
      const course = courses.get(bracket.id) as Course;
      bracket[lowestOf(course) >= target ? 'holds' : 'fails'] = course.resource.count;
    }
  }
}

/** A stock that cannot run short: twice what all events could use, as those that wait also lay claim to it. */
function ampleStock({ events, horizonHours }: ForecastProblem, id: string): number {
  const peakUse = sum(events.map((event) => needOf(event, id) * Math.max(...event.rates.map((rate) => rate.perHour))));
  return Math.ceil(2 * peakUse * horizonHours);
}

function requireReachable(course: Course, target: number): void {
  const best = lowestOf(course);
  if (best >= target) return;
  const { id, failuresPerHour } = course.resource;
  const details = { resource: id, target, best };
  const values = { ...details, best: round(best, 6) };
  throw failuresPerHour > 0
    ? unanswerable('impossible-target/breakdowns', values, details)
    : unanswerable('impossible-target/calls', { ...values, count: AMPLE_COUNT }, details);
}

function withNoEventOpen(given: ForecastProblem): ForecastProblem {
  return {
    ...given,
    events: given.events.map((event) => ({ ...event, open: undefined })),
    personnel: given.personnel.map((kind) => ({ ...kind, start: undefined })),
    vehicles: given.vehicles.map((kind) => ({ ...kind, start: undefined })),
  };
}

/**
 * Repairs take a share of any fleet, so as that share nears what the target allows, the strength grows without bound.
 * Past half of it, they more than double the strength.
 */
export const repairsDominate = (repairShare: number, target: number): boolean => repairShare > (1 - target) / 2;

/** Marks the vehicles of which repairs would have the garrison buy more than it owns. */
function withReach(problem: ForecastProblem, kinds: Strength[], ample: Course[], target: number): Strength[] {
  const mostOf = new Map(ample.map((course) => [course.resource.id, round(lowestOf(course), 6)]));
  const isOut = ({ id, group, count, needed }: Strength): boolean =>
    group === 'vehicles' && needed > 2 * count && repairsDominate(1 - (mostOf.get(id) as number), target);
  if (!kinds.some(isOut)) return kinds;
  const doubled = coursesWith(problem, new Map(kinds.map((one) => [one.id, isOut(one) ? 2 * one.count : one.needed])));
  return kinds.map((kind) => {
    if (!isOut(kind)) return kind;
    const course = doubled.get(kind.id) as Course;
    // The equations are blind to overload, in which none is ready.
    const withTwice = course.peakOfferedLoad < course.resource.count ? round(lowestOf(course), 6) : 0;
    return { ...kind, outOfReach: { most: mostOf.get(kind.id) as number, withTwice } };
  });
}

/** By kind of personnel, then by vehicle kind: how many ride on one. */
export type Seats = ReadonlyMap<string, ReadonlyMap<string, number>>;

/** A vehicle is ready only with its crew, so there must be people for all the vehicles that are needed. */
export function withFullCrews(problem: ForecastProblem, kinds: Strength[], seats: Seats): Strength[] {
  const riders = (staff: string): number =>
    Math.ceil(sum(kinds.map((kind) => advised(kind) * (seats.get(staff)?.get(kind.id) ?? 0))) - 1e-9);
  const counts = new Map(kinds.map((kind) => [kind.id, Math.max(advised(kind), riders(kind.id))]));
  const courses = coursesWith(withNoEventOpen(problem), counts);
  return kinds.map((kind) => {
    if (!seats.has(kind.id)) return kind;
    const course = courses.get(kind.id) as Course;
    const lowest = { lowest: round(lowestOf(course), 6), lowestAtHour: round(course.leastAtHour, 4) };
    const { outOfReach } = kinds.find((one) => one.outOfReach && seats.get(kind.id)?.get(one.id)) ?? {};
    return { ...kind, needed: course.resource.count, ...lowest, outOfReach };
  });
}

/** The least of each kind whose readiness never falls below the target, starting with no event open. */
export function smallestStrength(given: ForecastProblem, target: number): Strength[] {
  const problem = withNoEventOpen(given);
  const present = new Map([...given.personnel, ...given.vehicles].map(({ id, count }) => [id, count]));
  const counts = new Map([...present.keys()].map((id) => [id, AMPLE_COUNT]));
  for (const { id, stock } of given.consumables) {
    present.set(id, stock);
    counts.set(id, ampleStock(problem, id));
  }
  const fleets = [...coursesWith(problem, counts).values()].filter(({ resource }) => resource.group !== 'consumables');
  for (const course of fleets) requireReachable(course, target);

  // The lead vehicles set how long events wait, and so what is asked of every other kind: they are settled first.
  const lead = fleets.filter(({ resource }) => resource.id === given.vehicles[0]?.id);
  const others = fleets.filter((course) => !lead.includes(course));
  search(problem, counts, lead, target);
  search(problem, counts, others, target);
  if (given.consumables.length > 0) {
    const courses = coursesWith(problem, counts);
    for (const { id } of given.consumables) {
      counts.set(id, Math.max(0, Math.ceil(ampleStock(problem, id) - (courses.get(id) as Course).leastMargin - 1e-6)));
    }
  }
  const kinds = [...coursesWith(problem, counts)].map(([id, course]) => ({
    id,
    group: course.resource.group,
    count: present.get(id) as number,
    needed: course.resource.count,
    lowest: round(course.resource.group === 'consumables' ? course.leastReady : lowestOf(course), 6),
    lowestAtHour: round(course.leastAtHour, 4),
  }));
  return withReach(problem, kinds, fleets, target);
}
