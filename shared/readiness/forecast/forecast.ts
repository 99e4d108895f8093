import { type Notice, notice } from '../../core/notices.ts';
import { round, sum } from '../../core/numbers.ts';
import { applyAlternative } from './alternatives.ts';
import { type Course, integrate, type Trajectory } from './integrate.ts';
import { checkProblem, type ForecastProblem, needOf } from './problem.ts';
import type { Forecast, KindSummary, ReadinessResult, StageCurves, Strength } from './result.ts';
import { sampleStages } from './stages.ts';
import { repairsDominate, smallestStrength } from './strength.ts';

const SMALLEST_RELIABLE_FLEET = 8;

const tidy = (value: number): number => Math.max(0, round(value, 6));
const scaleOf = ({ resource }: Course): number => (resource.group === 'consumables' ? 1 : resource.count);

function summariseKind(course: Course): KindSummary {
  const { id, group, count } = course.resource;
  return {
    id,
    group,
    count,
    mean: tidy(course.meanReady / scaleOf(course)),
    lowest: tidy(course.leastReady / scaleOf(course)),
    lowestAtHour: round(course.leastAtHour, 4),
    peakOfferedLoad: group === 'consumables' ? null : tidy(course.peakOfferedLoad),
    runsOutAtHour: course.runsOutAtHour === null ? null : round(course.runsOutAtHour, 4),
  };
}

function* warningsOf({ id, count, peakOfferedLoad, runsOutAtHour }: KindSummary): Iterable<Notice> {
  if (peakOfferedLoad !== null && peakOfferedLoad >= count) {
    yield notice('overload/forecast', { resource: id, load: round(peakOfferedLoad, 1), count });
  }
  if (peakOfferedLoad !== null && count < SMALLEST_RELIABLE_FLEET) {
    yield notice('small-fleet', { resource: id, count });
  }
  if (runsOutAtHour !== null) yield notice('runs-out', { resource: id, hour: round(runsOutAtHour, 1) });
}

function summarise(problem: ForecastProblem, { hours, courses, waiting, working }: Trajectory): Forecast {
  const curves = (ofStocks: boolean): Record<string, number[]> =>
    Object.fromEntries(
      courses
        .filter(({ resource }) => (resource.group === 'consumables') === ofStocks)
        .map((course) => [course.resource.id, course.ready.map((ready) => tidy(ready / scaleOf(course)))]),
    );
  const readiness: Forecast['readiness'] = {};
  const mean: Forecast['mean'] = {};
  for (const group of ['personnel', 'vehicles'] as const) {
    const members = courses.filter(({ resource }) => resource.group === group);
    if (members.length === 0) continue;
    const strength = sum(members.map(scaleOf));
    readiness[group] = hours.map((_, sample) => tidy(sum(members.map(({ ready }) => ready[sample])) / strength));
    mean[group] = tidy(sum(members.map((course) => course.meanReady)) / strength);
  }
  const kinds = courses.map(summariseKind);
  return {
    readiness,
    byKind: curves(false),
    stock: curves(true),
    mean,
    kinds,
    events: problem.events.map(({ id }, i) => ({ id, waiting: waiting[i].map(tidy), working: working[i].map(tidy) })),
    warnings: kinds.flatMap((kind) => [...warningsOf(kind)]),
  };
}

/** Readiness is a mean, so a strength can hold the target and still be too small for one large incident. */
function* strengthWarnings({ events }: ForecastProblem, kinds: Strength[], cardNeeds: CardNeeds): Iterable<Notice> {
  const fleets = kinds.filter(({ group }) => group !== 'consumables');
  for (const { id, needed } of fleets) {
    const largest = Math.ceil(Math.max(cardNeeds.get(id) ?? 0, ...events.map((event) => needOf(event, id))));
    if (needed < largest) yield notice('strength-below-need', { resource: id, needed, largest });
  }
  const resources = fleets.filter(({ needed }) => needed < SMALLEST_RELIABLE_FLEET).map(({ id }) => id);
  if (resources.length > 0) yield notice('small-strength', { resources });
}

function* repairWarnings({ vehicles, target = 0 }: ForecastProblem, kinds: Strength[]): Iterable<Notice> {
  for (const { id, count, failuresPerHour, repairHours = 0 } of vehicles) {
    const { needed = 0, outOfReach } = kinds.find((kind) => kind.id === id) ?? {};
    const odds = failuresPerHour * repairHours;
    const share = round(odds / (1 + odds), 2);
    if (outOfReach) yield notice('strength-for-repairs/out-of-reach', { resource: id, target, needed, ...outOfReach });
    else if (needed > count && repairsDominate(share, target))
      yield notice('strength-for-repairs/costly', { resource: id, share });
  }
}

/** By vehicle kind: the most that one of a garrison's run cards takes. */
type CardNeeds = ReadonlyMap<string, number>;

/** `revise` lets a garrison correct the strength that the equations alone give. */
export function forecastReadiness(
  problem: ForecastProblem,
  cardNeeds: CardNeeds = new Map(),
  revise = (kinds: Strength[], _target: number): Strength[] => kinds,
): ReadinessResult {
  checkProblem(problem);
  const variants = (problem.alternatives ?? []).map((one) => ({ id: one.id, varied: applyAlternative(problem, one) }));
  for (const { varied } of variants) checkProblem(varied);
  const stages = new Map<string, StageCurves>();
  const trajectory = integrate(problem, (state, layout) => sampleStages(stages, state, layout));
  const forecast = summarise(problem, trajectory);
  const { target } = problem;
  const strength =
    target === undefined ? undefined : { target, kinds: revise(smallestStrength(problem, target), target) };
  return {
    method: problem.method,
    hours: trajectory.hours,
    stages: Object.fromEntries(stages),
    ...forecast,
    warnings: [
      ...forecast.warnings,
      ...strengthWarnings(problem, strength?.kinds ?? [], cardNeeds),
      ...repairWarnings(problem, strength?.kinds ?? []),
    ],
    alternatives: variants.map(({ id, varied }) => ({ id, ...summarise(varied, integrate(varied)) })),
    strength,
    assumptions: [],
  };
}
