import { overallKinds } from '../../arrival/calls/call-profile.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { round, sum } from '../../core/numbers.ts';
import { compareText } from '../../core/order.ts';
import type { Garrison } from '../../model/garrison.ts';
import { crewNumbers } from '../../model/units.ts';
import { bayWarnings, mainType } from '../../scenarios/apply-scenario.ts';
import type { Workspace } from '../../sectors/workspace.ts';
import type { StudyContext } from '../../study/study.ts';
import { stationOrigins } from '../../travel/create-travel.ts';
import { nearestOpen, serviceOf } from '../locate/site-problem.ts';
import {
  ABOUT_WORK,
  arrivalMinutes,
  byPlanPlace,
  type GarrisonDemand,
  garrisonDemand,
  unequippedWarnings,
} from '../solving/garrison-demand.ts';
import { fleetTypes, needCounter } from '../solving/garrison-needs.ts';
import { type GarrisonResult, placed, zonesOf } from '../solving/garrison-result.ts';
import { travelSeconds } from '../solving/garrison-times.ts';
import { withPrice } from '../solving/price.ts';
import { afterRouting, idFinder, idsOf, startEffort } from '../solving/schemas.ts';
import { type District, districtsOf } from './districts.ts';
import type { StaffOptions, StaffProblem, StaffResult } from './schema.ts';
import { chooseStaff } from './staff.ts';
import { currentHeadCount, spareCrewWarnings, type Trade, turnoutLimit, type Workload } from './workload.ts';

const ASSUMED = { crew: 4, personCost: 1, stationCost: 4, stepCost: 2, stepHeads: 12 };

/**
 * The staffing model speaks of specialties and threats. On a garrison each type of vehicle stands for one of each: its
 * crews, and the calls that need it.
 */
function tradesOf(demand: GarrisonDemand, minutes: Float64Array, assumptions: Notice[]): Trade[] {
  const { garrison } = demand.plan;
  const { stations, units } = garrison;
  const countIn = needCounter(garrison);
  const kinds = overallKinds(demand.profile);
  const main = mainType(garrison);
  return [...new Set([...fleetTypes(garrison), main])].sort(compareText).flatMap((id): Trade[] => {
    const vehiclesPerCall = sum(kinds.map(({ needs, share }) => share * countIn(needs, id)));
    if (vehiclesPerCall === 0 && id !== main) return [];
    const own = units.filter(({ type }) => type === id);
    const crews = own.flatMap(({ crew }) => (crew ? [crew] : []));
    const crew = crews.length > 0 ? Math.ceil(sum(crews) / crews.length) : ASSUMED.crew;
    if (crews.length === 0) assumptions.push(notice('assumed-crew/for-staffing', { type: id, crew }));
    const holders = [...stations.keys()].filter(
      (s) => id === main || own.some(({ station }) => station === stations[s].id),
    );
    const calls = stations.map(() => 0);
    for (const [place, station] of nearestOpen({ minutes, weight: demand.callsPerYear }, holders).site.entries()) {
      if (station >= 0) calls[station] += demand.callsPerYear[place];
    }
    return [{ id, vehiclesPerCall, crew, calls }];
  });
}

/** Stand-in cost steps, up to the largest head count that any station could need. */
function assumedSteps(mostHeads: number, personCost: number, assumptions: Notice[]): StaffProblem['costSteps'] {
  const stepHeads = ASSUMED.stepHeads * Math.ceil(mostHeads / ASSUMED.stepHeads / 100);
  const [stationCost, stepCost] = [
    ASSUMED.stationCost * personCost,
    (ASSUMED.stepCost * personCost * stepHeads) / ASSUMED.stepHeads,
  ];
  assumptions.push(notice('assumed-cost-steps', { stationCost, stepCost, stepHeads }));
  const steps = Array.from({ length: Math.ceil(mostHeads / stepHeads) }, (_, step) => ({
    upTo: (step + 1) * stepHeads,
    cost: stationCost + step * stepCost,
  }));
  return [{ id: 'station', steps }];
}

function problemOf(
  demand: GarrisonDemand,
  districts: District[],
  trades: Trade[],
  { turnoutsPerCrew }: Workload,
  options: StaffOptions,
  assumptions: Notice[],
): StaffProblem {
  const { stations } = demand.plan.garrison;
  const { shifts = 1 } = options;
  assumptions.push(notice(shifts > 1 ? 'assumed-shifts' : 'assumed-shifts/one', { shifts }));
  const { personCost = ASSUMED.personCost } = options;
  if (options.personCost === undefined) assumptions.push(notice('assumed-person-cost', { personCost }));
  const byTrade = (value: (trade: Trade) => number): Record<string, number> =>
    Object.fromEntries(trades.map((trade) => [trade.id, value(trade)]));
  const peopleAt = stations.map((_, station) =>
    sum(trades.map(({ vehiclesPerCall, crew, calls }) => (calls[station] * vehiclesPerCall * crew) / turnoutsPerCrew)),
  );
  const mostPeople = stations.map((_, station) =>
    sum(
      peopleAt.filter((_, from) => from === station || districts[from].helpers.some((one) => one.station === station)),
    ),
  );
  const mostHeads = Math.max(...mostPeople) + sum(trades.map(({ crew }) => crew * shifts + 1)) + 1;
  // A station that is nearest to no call may still send its ladder to others', so no population is 0.
  const populations = districts.map(
    ({ places }) => round(sum(places.map((place) => demand.callsPerYear[place])), 4) || 1,
  );
  return {
    specialties: trades.map(({ id, crew }) => ({
      id,
      serves: turnoutsPerCrew / crew,
      least: id === mainType(demand.plan.garrison) ? crew * shifts : 0,
      team: crew * shifts,
    })),
    threats: trades.map(({ id }) => ({ id, specialties: [id] })),
    costSteps: options.costSteps ?? assumedSteps(mostHeads, personCost, assumptions),
    sites: districts.map(({ helpers }, index) => ({
      id: stations[index].id,
      population: populations[index],
      risk: byTrade(({ vehiclesPerCall, calls }) => (vehiclesPerCall * calls[index]) / populations[index]),
      equipCost: byTrade(() => personCost),
      helpFrom: Object.fromEntries(helpers.map(({ station, weight }) => [stations[station].id, weight])),
      fixed: options.keepOpen?.includes(stations[index].id) || undefined,
    })),
  };
}

/** A closing station's units go to the helper that takes most of its calls. */
function scenarioOf({ units }: Garrison, { sites }: StaffResult): GarrisonResult['scenario'] {
  const closing = sites.filter(({ open }) => !open);
  const moveUnits = closing.flatMap(({ id, helpedBy }) =>
    units.filter(({ station }) => station === id).map((unit) => ({ id: unit.id, station: helpedBy[0].id })),
  );
  return { openStations: [], closeStations: idsOf(closing), moveUnits };
}

export async function staffOnGarrison(
  workspace: Workspace,
  options: StaffOptions,
  context: StudyContext,
): Promise<StaffResult> {
  const effort = startEffort(options, context);
  const { garrison } = workspace;
  const { stations, settings } = garrison;
  const findStation = idFinder(idsOf(stations), 'stations');
  for (const id of options.keepOpen ?? []) findStation(id, 'keepOpen');
  const demand = garrisonDemand(workspace, options, ABOUT_WORK);
  const seconds = travelSeconds(workspace, demand, stationOrigins(garrison), effort);
  const minutes = arrivalMinutes(garrison, mainType(garrison), stations, seconds);
  const { helpMinutes = settings.targetMinutes } = options;
  const assumptions = [...demand.assumptions, notice('assumed-help-rule', { helpMinutes })];
  const trades = tradesOf(demand, minutes, assumptions);
  const workload = turnoutLimit(garrison, trades, options, assumptions);
  const problem = problemOf(
    demand,
    districtsOf(minutes, demand.callsPerYear, helpMinutes),
    trades,
    workload,
    options,
    assumptions,
  );
  const result = await chooseStaff(problem, [], afterRouting(effort, options));
  const open = result.open.map((id) => findStation(id, 'open'));
  const times = { minutes, weight: demand.callsPerYear };
  const nearest = nearestOpen(times, open);
  const scenario = scenarioOf(garrison, result);
  const { shifts = 1 } = options;
  const crewsOf = (people: Record<string, number>): Record<string, number> =>
    Object.fromEntries(trades.map(({ id, crew }) => [id, people[id] / crew / shifts]));
  const onDuty = sum(Object.values(result.staff).flatMap((people) => Object.values(crewsOf(people))));
  const today = new Set(crewNumbers(garrison.units)).size;
  if (onDuty < today) assumptions.push(notice('assumed-all-crewed', { onDuty, today }));
  const crews = Object.fromEntries(Object.entries(result.staff).map(([station, people]) => [station, crewsOf(people)]));
  const advice: StaffResult = {
    ...result,
    shifts,
    crews,
    currentHeadCount: currentHeadCount(garrison, trades, shifts),
    sites: result.sites.map((site, index) => ({ ...placed(stations[index]), ...site })),
    demand: demand.summary,
    zones: zonesOf(demand.plan, idsOf(stations), [{ stationOfPlace: byPlanPlace(demand, nearest.site) }]),
    scenario,
    service: {
      today: serviceOf(times, [...stations.keys()], settings.targetMinutes),
      proposed: serviceOf(times, open, settings.targetMinutes),
    },
    problem,
    assumptions,
    warnings: [
      ...spareCrewWarnings(garrison, crews, scenario, workload),
      ...demand.warnings,
      ...unequippedWarnings(garrison),
      ...bayWarnings(garrison, scenario),
      ...(options.costSteps ? [] : [notice('costs-assumed', {})]),
    ],
  };
  return withPrice(advice, workspace, options, context);
}
