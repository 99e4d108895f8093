import { sum } from '../../core/numbers.ts';
import { type EventKind, type ForecastProblem, needOf, rateAt, type Start, WORK_STAGES } from './problem.ts';

/**
 * A stage of zero length lasts this long instead. The solver passes it in one step, and the result is the limit of
 * ever shorter stages, which stays defined in overload where the equations themselves would divide by zero.
 */
const INSTANT_HOURS = 1e-10;

export type Group = 'personnel' | 'vehicles' | 'consumables';

/** Stages in series, which one event kind feeds, or all of them under the published method. */
export interface Chain {
  events: number[];
  /** Where its first stage lies in the state. */
  at: number;
  stageHours: Float64Array;
}

export interface Resource {
  id: string;
  group: Group;
  /** The stock, for a consumable. */
  count: number;
  /** By event kind. */
  needs: Float64Array;
  /** By event kind, then stage. */
  stageHours: number[][];
  failuresPerHour: number;
  independentFailures: boolean;
  repairHours: number;
  refillPerHour: number;
  chains: Chain[];
  /** Indexes into the state. `aside` holds vehicles in repair, or consumables gone. */
  free: number;
  aside: number;
  readyHours: number;
  /** Its chains lie one after another, from `firstStage` up to `end`. */
  firstStage: number;
  end: number;
  stagesPerChain: number;
}

/**
 * The state opens with the events that wait, by kind, then those being worked, then those whose units were already on
 * the way at the start, which ask for no more. The resources follow.
 */
export interface Layout {
  eventCount: number;
  travelHours: Float64Array;
  workHours: Float64Array;
  resources: Resource[];
  /** The first vehicle kind, whose shortage makes events wait. */
  lead?: Resource;
  start: Float64Array;
  tolerance: Float64Array;
}

const hours = (minutes: number): number => Math.max(INSTANT_HOURS, minutes / 60);
const workHoursOf = ({ minutes }: EventKind): number => hours(sum(WORK_STAGES.map((stage) => minutes[stage])));

function stagesOf(group: Group, event: EventKind): number[] {
  const travel = hours(event.minutes.travel);
  if (group === 'personnel') return [travel, ...WORK_STAGES.map((stage) => hours(event.minutes[stage])), travel];
  return group === 'vehicles' ? [travel, workHoursOf(event), travel] : [travel, workHoursOf(event)];
}

interface Listed {
  id: string;
  group: Group;
  count: number;
  failuresPerHour?: number;
  repairHours?: number;
  refillPerHour?: number;
  independentFailures?: boolean;
  usualRepairs?: boolean;
  start?: Partial<Start>;
}

function listResources(problem: ForecastProblem): Listed[] {
  return [
    ...problem.personnel.map((kind) => ({ ...kind, group: 'personnel' as const })),
    ...problem.vehicles.map((kind) => ({ ...kind, group: 'vehicles' as const })),
    ...problem.consumables.map((kind) => ({ ...kind, group: 'consumables' as const, count: kind.stock })),
  ];
}

function placeResource(problem: ForecastProblem, listed: Listed, at: number): Resource {
  const needs = Float64Array.from(problem.events, (event) => needOf(event, listed.id));
  const stageHours = problem.events.map((event) => stagesOf(listed.group, event));
  // A unit may be at an event whose kind does not usually take it.
  const startsAt = problem.method === 'separate' ? Object.keys(listed.start?.byEvent ?? {}) : [];
  const users = [...needs.keys()].filter((event) => needs[event] > 0 || startsAt.includes(problem.events[event].id));
  const feeds = problem.method === 'published' && users.length > 0 ? [users] : users.map((event) => [event]);
  const firstStage = at + 3;
  const stagesPerChain = stageHours[0].length;
  return {
    id: listed.id,
    group: listed.group,
    count: listed.count,
    needs,
    stageHours,
    failuresPerHour: listed.failuresPerHour ?? 0,
    independentFailures: listed.independentFailures ?? false,
    repairHours: Math.max(INSTANT_HOURS, listed.repairHours ?? 1),
    refillPerHour: listed.refillPerHour ?? 0,
    chains: feeds.map((events, index) => ({
      events,
      at: firstStage + index * stagesPerChain,
      stageHours: Float64Array.from(stageHours[events[0]]),
    })),
    free: at,
    aside: at + 1,
    readyHours: at + 2,
    firstStage,
    end: firstStage + feeds.length * stagesPerChain,
    stagesPerChain,
  };
}

/** The number in repair at which vehicles break down as fast as they are mended, under the first hour's calls. */
function usuallyInRepair({ events }: ForecastProblem, resource: Resource): number {
  const { count, needs, stageHours, failuresPerHour, repairHours } = resource;
  const busy = sum(events.map((event, i) => rateAt(event, 0) * needs[i] * sum(stageHours[i])));
  const spare = Math.max(0, 1 - busy / count);
  const odds = failuresPerHour * repairHours;
  if (resource.independentFailures) return (count * odds * spare) / (1 + odds);
  // The smaller root of odds · (spare − share) · (1 − share) = share.
  const linear = 1 + odds * (1 + spare);
  return (count * 2 * odds * spare) / (linear + Math.sqrt(linear ** 2 - 4 * odds ** 2 * spare));
}

type Phase = 'out' | 'onScene' | 'returning';

/** Spreads units over a phase's stages, and over event kinds unless theirs is known, as in a steady state. */
function placeAway(
  problem: ForecastProblem,
  layout: Layout,
  resource: Resource,
  { phase, away, kind }: { phase: Phase; away: number; kind?: number },
): void {
  if (away === 0) return;
  const { start: state, eventCount } = layout;
  const last = resource.stagesPerChain - 1;
  const isPooled = problem.method === 'published';
  const slots = resource.chains.flatMap(({ events, at }) =>
    (kind === undefined ? events : isPooled || events.includes(kind) ? [kind] : []).flatMap((event) =>
      resource.stageHours[event].flatMap((length, stage) => {
        if (phase !== (stage === 0 ? 'out' : stage === last ? 'returning' : 'onScene')) return [];
        const flow = resource.needs[event] * (rateAt(problem.events[event], 0) + Number.EPSILON);
        return [{ event, at: at + stage, weight: (kind === undefined ? flow : 1) * length }];
      }),
    ),
  );
  const total = sum(slots.map((slot) => slot.weight));
  for (const { event, at, weight } of slots.filter((slot) => slot.weight > 0)) {
    const part = (away * weight) / total;
    state[at] += part;
    state[resource.free] -= part;
    const isCounted = kind !== undefined && problem.events[event].open !== undefined;
    if (resource === layout.lead && phase !== 'returning' && !isCounted && resource.needs[event] > 0) {
      state[(phase === 'out' ? 2 : 1) * eventCount + event] += part / resource.needs[event];
    }
  }
}

function placeStart(problem: ForecastProblem, layout: Layout, resource: Resource, listed: Listed): void {
  const { start, usualRepairs } = listed;
  const inRepair = start?.inRepair ?? (usualRepairs ? usuallyInRepair(problem, resource) : 0);
  layout.start[resource.aside] = inRepair;
  layout.start[resource.free] = resource.count - inRepair;
  for (const phase of ['out', 'onScene', 'returning'] as const) {
    placeAway(problem, layout, resource, { phase, away: start?.[phase] ?? 0 });
  }
  for (const [id, { out, onScene }] of Object.entries(start?.byEvent ?? {})) {
    const kind = problem.events.findIndex((event) => event.id === id);
    placeAway(problem, layout, resource, { phase: 'out', away: out, kind });
    placeAway(problem, layout, resource, { phase: 'onScene', away: onScene, kind });
  }
}

export function layOut(problem: ForecastProblem): Layout {
  const eventCount = problem.events.length;
  const listed = listResources(problem);
  const tolerances: number[] = new Array(3 * eventCount).fill(1e-7);
  const resources = listed.map((kind) => {
    const resource = placeResource(problem, kind, tolerances.length);
    const scale = kind.group === 'consumables' ? Math.max(1e-6, ...resource.needs) : kind.count;
    while (tolerances.length < resource.end) tolerances.push(1e-6 * scale);
    return resource;
  });
  const layout: Layout = {
    eventCount,
    travelHours: Float64Array.from(problem.events, (event) => hours(event.minutes.travel)),
    workHours: Float64Array.from(problem.events, workHoursOf),
    resources,
    lead: resources.find((resource) => resource.group === 'vehicles'),
    start: new Float64Array(tolerances.length),
    tolerance: Float64Array.from(tolerances),
  };
  for (const [index, resource] of resources.entries()) placeStart(problem, layout, resource, listed[index]);
  for (const [event, { open }] of problem.events.entries()) {
    layout.start[eventCount + event] += open?.working ?? 0;
    layout.start[2 * eventCount + event] += open?.waiting ?? 0;
  }
  return layout;
}
