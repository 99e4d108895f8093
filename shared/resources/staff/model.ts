import { sum } from '../../core/numbers.ts';
import { inputError } from '../../core/problems.ts';
import { idFinder, idsOf } from '../solving/schemas.ts';
import type { StaffProblem } from './schema.ts';

interface Link {
  site: number;
  weight: number;
}

export interface StaffSite {
  /** Population × risk, by threat. */
  load: number[];
  equipCost: number[];
  helpers: Link[];
  /** The sites that this one may help, with the weight that it has for each. */
  senders: Link[];
  fixed: boolean;
}

/** A range of head counts with one cost: from just above the previous band's `upTo` to this one's. */
interface Band {
  upTo: number;
  cost: number;
}

export interface StaffModel {
  sites: StaffSite[];
  specialties: { serves: number; least: number; team: number; threats: number[] }[];
  bands: Band[];
  mostHeads: number;
}

const MOST_HELPERS = 50;
/** Head counts must stay exact in doubles, for rounding up and for bisection. */
const MOST_PEOPLE = 1e9;

function bandsOf(costSteps: StaffProblem['costSteps'], unlimited: number): Band[] {
  const functions = costSteps.map(({ id, steps }) => {
    const sorted = steps.toSorted((a, b) => a.upTo - b.upTo);
    if (sorted.some((step, i) => i > 0 && step.upTo === sorted[i - 1].upTo)) {
      throw inputError('invalid-value/repeated-cost-step', { id });
    }
    return sorted;
  });
  const last = Math.floor(Math.min(unlimited, ...functions.map((steps) => steps[steps.length - 1].upTo)));
  const ends = [...new Set([last, ...functions.flat().map((step) => Math.floor(step.upTo))])];
  return ends
    .filter((end) => end <= last)
    .sort((a, b) => a - b)
    .map((upTo) => ({
      upTo,
      cost: sum(functions.map((steps) => steps.find((step) => upTo <= step.upTo)?.cost ?? 0)),
    }));
}

export function staffModel(problem: StaffProblem, keepOpen: readonly string[] = []): StaffModel {
  const findSite = idFinder(idsOf(problem.sites), 'sites');
  const findThreat = idFinder(idsOf(problem.threats), 'threats');
  const findSpecialty = idFinder(idsOf(problem.specialties), 'specialties');
  const specialties = problem.specialties.map(({ serves, least = 0, team = 1 }) => ({
    serves,
    least,
    team,
    threats: [] as number[],
  }));
  for (const [threat, { id, specialties: needed }] of problem.threats.entries()) {
    for (const name of needed) specialties[findSpecialty(name, 'specialties', id)].threats.push(threat);
  }
  const sites = problem.sites.map(({ id, population, risk, equipCost, helpFrom, fixed }): StaffSite => {
    const load = problem.threats.map(() => 0);
    const costs = specialties.map(() => 0);
    for (const [key, value] of Object.entries(risk)) load[findThreat(key, 'risk', id)] = population * value;
    for (const [key, value] of Object.entries(equipCost)) costs[findSpecialty(key, 'equipCost', id)] = value;
    const helpers = Object.entries(helpFrom)
      .filter(([key, weight]) => key !== id && weight > 0)
      .map(([key, weight]) => ({ site: findSite(key, 'helpFrom', id), weight }));
    if (helpers.length > MOST_HELPERS) {
      throw inputError('too-large/helpers', { id, helpers: helpers.length, limit: MOST_HELPERS });
    }
    return { load, equipCost: costs, helpers, senders: [], fixed: fixed === true };
  });
  for (const id of keepOpen) sites[findSite(id, 'keepOpen')].fixed = true;
  for (const [sender, { helpers }] of sites.entries()) {
    for (const { site, weight } of helpers) sites[site].senders.push({ site: sender, weight });
  }
  const allLoad = problem.threats.map((_, threat) => sum(sites.map((site) => site.load[threat])));
  const allHeads = sum(specialties.map((one) => peopleFor(one, allLoad) + one.team));
  if (allHeads > MOST_PEOPLE) {
    throw inputError('too-large/people', { people: allHeads.toPrecision(2), limit: MOST_PEOPLE });
  }
  const bands = bandsOf(problem.costSteps, allHeads);
  return { sites, specialties, bands, mostHeads: bands[bands.length - 1].upTo };
}

export function peopleFor(
  { serves, least, team, threats }: StaffModel['specialties'][number],
  load: ArrayLike<number>,
): number {
  let heaviest = 0;
  for (const threat of threats) if (load[threat] > heaviest) heaviest = load[threat];
  // 50,000 × 0.0035 ÷ 25 is 7 people, though in doubles it comes to a hair more.
  return team * Math.ceil(Math.max(least, (heaviest / serves) * (1 - 1e-12)) / team);
}

/** The steps' cost for a head count; past the last step, that of the last. */
function stepCost({ bands }: StaffModel, heads: number): number {
  for (const band of bands) if (heads <= band.upTo) return band.cost;
  return bands[bands.length - 1].cost;
}

/** The weight of the helpers that are open. */
export function openWeight(site: StaffSite, isOpen: Uint8Array): number {
  let total = 0;
  for (const helper of site.helpers) if (isOpen[helper.site]) total += helper.weight;
  return total;
}

export interface Service {
  people: number[];
  heads: number;
  cost: number;
}

/** What an open site needs, when `isOpen` says which sites are. */
export function serviceAt(model: StaffModel, index: number, isOpen: Uint8Array): Service {
  const site = model.sites[index];
  const load = [...site.load];
  for (const { site: from, weight } of site.senders) {
    if (isOpen[from]) continue;
    const sender = model.sites[from];
    const share = weight / openWeight(sender, isOpen);
    for (let threat = 0; threat < load.length; threat++) load[threat] += share * sender.load[threat];
  }
  const people = model.specialties.map((specialty) => peopleFor(specialty, load));
  let [heads, equipment] = [0, 0];
  for (let specialty = 0; specialty < people.length; specialty++) {
    heads += people[specialty];
    equipment += people[specialty] * site.equipCost[specialty];
  }
  return { people, heads, cost: stepCost(model, heads) + equipment };
}

/** Infinity when a site has no help, or an open one is too large. */
export function totalCost(model: StaffModel, isOpen: Uint8Array): number {
  return sum(
    model.sites.map((site, index) => {
      if (!isOpen[index]) return !site.fixed && openWeight(site, isOpen) > 0 ? 0 : Infinity;
      const { heads, cost } = serviceAt(model, index, isOpen);
      return heads <= model.mostHeads ? cost : Infinity;
    }),
  );
}

/** For each site, those whose cost or help may change when it opens or shuts. */
export function affectedSites({ sites }: StaffModel): number[][] {
  return sites.map(({ helpers, senders }, index) => {
    const rivals = senders.flatMap((sender) => sites[sender.site].helpers);
    return [...new Set([index, ...[...helpers, ...senders, ...rivals].map((link) => link.site)])];
  });
}

/** The best choice so far, shared by the methods; its cost is Infinity until a feasible one is found. */
export interface BestChoice {
  isOpen: Uint8Array;
  cost: number;
  costStep: number;
}

export function offerChoice(best: BestChoice, model: StaffModel, isOpen: Uint8Array): void {
  const cost = totalCost(model, isOpen);
  if (cost < best.cost) Object.assign(best, { isOpen: isOpen.slice(), cost });
}
