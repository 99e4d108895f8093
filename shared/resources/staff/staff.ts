import { type UnanswerableError, unanswerable } from '../../core/problems.ts';
import { unreadKeys, unusedOptions } from '../../readiness/unread-input.ts';
import type { StudyContext } from '../../study/study.ts';
import { type Effort, proofOf, tidy, withShare } from '../solving/proof.ts';
import { idsOf, listSome, startEffort } from '../solving/schemas.ts';
import { chooseServices } from './choose-services.ts';
import { openWeight, type StaffModel, serviceAt, staffModel, totalCost } from './model.ts';
import { type StaffOptions, type StaffProblem, type StaffResult, staffProblemSchema } from './schema.ts';

function headCounts(model: StaffModel, isOpen: Uint8Array): number[] {
  return model.sites.map((_, site) => (isOpen[site] ? serviceAt(model, site, isOpen).heads : 0));
}

/**
 * How small the largest head count can be made, found by bisection with all costs set to 0. It tells the user how far
 * the last cost step must reach.
 */
async function smallestLastStep(model: StaffModel, effort: Effort): Promise<{ heads: number[]; proven: boolean }> {
  const sites = model.sites.map((site) => ({ ...site, equipCost: site.equipCost.map(() => 0) }));
  let heads = headCounts(model, new Uint8Array(sites.length).fill(1));
  let tooLow = model.mostHeads;
  while (Math.max(...heads) > tooLow + 1) {
    const upTo = Math.floor((tooLow + Math.max(...heads)) / 2);
    const trial = { ...model, sites, mostHeads: upTo, bands: [{ upTo, cost: 0 }] };
    const found = await chooseServices(trial, withShare(effort, 0.5));
    if (found.cost < Infinity) heads = headCounts(model, found.isOpen);
    else if (found.proven) tooLow = upTo;
    else return { heads, proven: false };
  }
  return { heads, proven: true };
}

async function whyNone(
  model: StaffModel,
  ids: string[],
  isCertain: boolean,
  effort: Effort,
): Promise<UnanswerableError> {
  const { heads, proven } = await smallestLastStep(model, effort);
  const places = ids.filter((_, site) => heads[site] > model.mostHeads);
  const smallestUpTo = Math.max(...heads);
  const remedy = isCertain && proven ? 'smallest-last-step' : 'workable-last-step';
  return unanswerable(
    isCertain ? 'too-many-people' : 'out-of-time/head-counts',
    { lastStep: model.mostHeads, places: listSome(places), remedy, smallestUpTo },
    { places: places.slice(0, 100), smallestUpTo },
  );
}

export async function chooseStaff(
  problem: StaffProblem,
  keepOpen: string[] | undefined,
  effort: Effort,
): Promise<StaffResult> {
  const model = staffModel(problem, keepOpen);
  const ids = idsOf(problem.sites);
  const { isOpen, cost, bound, proven } = await chooseServices(model, effort);
  if (cost === Infinity) throw await whyNone(model, ids, proven, effort);
  const services = model.sites.map((_, site) => (isOpen[site] ? serviceAt(model, site, isOpen) : undefined));
  const bySpecialty = (people: number[]): Record<string, number> =>
    Object.fromEntries(problem.specialties.map(({ id }, specialty) => [id, people[specialty]]));
  const allOpenCost = totalCost(model, new Uint8Array(ids.length).fill(1));
  return {
    cost: tidy(cost),
    ...proofOf(cost, bound, proven),
    open: ids.filter((_, site) => isOpen[site]),
    staff: Object.fromEntries(
      services.flatMap((service, site) => (service ? [[ids[site], bySpecialty(service.people)]] : [])),
    ),
    allOpenCost: allOpenCost < Infinity ? tidy(allOpenCost) : null,
    sites: model.sites.map((site, index) => ({
      id: ids[index],
      open: isOpen[index] === 1,
      headCount: services[index]?.heads ?? 0,
      cost: tidy(services[index]?.cost ?? 0),
      helpedBy: site.helpers
        .filter((helper) => !isOpen[index] && isOpen[helper.site])
        .map((helper) => ({ id: ids[helper.site], share: tidy(helper.weight / openWeight(site, isOpen)) }))
        .sort((a, b) => b.share - a.share),
    })),
    assumptions: [],
    warnings: [],
  };
}

export async function staffProblem(
  problem: StaffProblem,
  options: StaffOptions,
  context: StudyContext,
): Promise<StaffResult> {
  const result = await chooseStaff(problem, options.keepOpen, startEffort(options, context));
  const unused = unusedOptions(
    options,
    [
      'helpMinutes',
      'callsPerYear',
      'rankShares',
      'turnoutsPerCrew',
      'busiestAsLimit',
      'shifts',
      'personCost',
      'costSteps',
    ],
    'with a problem file',
  );
  return { ...result, warnings: [...unreadKeys(staffProblemSchema, problem), ...unused] };
}
