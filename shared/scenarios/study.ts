import * as z from 'zod';
import { expectedArrivals } from '../arrival/expected.ts';
import { type Notice, notice } from '../core/notices.ts';
import { inputError } from '../core/problems.ts';
import { allRanks } from '../model/call-types.ts';
import type { Garrison, Unit } from '../model/garrison.ts';
import type { Plan } from '../sectors/plan.ts';
import type { Workspace } from '../sectors/workspace.ts';
import { LARGE_LATE_RISE, LEAST_P90_RISE_SECONDS } from '../study/harm.ts';
import { defineStudy } from '../study/study.ts';
import { applyScenario, scenarioWarnings, scenarioWorkspace } from './apply-scenario.ts';
import { changeBands } from './bands.ts';
import { cardTimes, comparableAssembly, comparePlans } from './compare-plans.ts';
import { reportWhatIf } from './report.ts';
import { type WhatIfResult, whatIfResultSchema } from './result.ts';
import { type Changes, changesSchema } from './scenario.ts';

const optionsSchema = z.object({
  ...changesSchema.shape,
  rank: z.string().optional().describe('The rank whose changes are mapped; the lowest by default'),
  measure: whatIfResultSchema.shape.map.shape.measure
    .default('first-arrival')
    .describe('The time whose changes are mapped'),
});

function unitsOnlyIn(garrison: Garrison, other: Garrison): Unit[] {
  const ofOther = new Set(other.units.map((unit) => unit.id));
  return garrison.units.filter((unit) => !ofOther.has(unit.id));
}

function lossWarnings({ coverage: { unreachablePlaces }, ranks }: Pick<WhatIfResult, 'coverage' | 'ranks'>): Notice[] {
  const lost = unreachablePlaces.after - unreachablePlaces.before;
  const shorter = ranks.filter(({ shortPlaces }) => shortPlaces.after > shortPlaces.before).map(({ rank }) => rank);
  const warnings: Notice[] = [];
  if (lost > 0) warnings.push(notice('places-cut-off', { places: lost }));
  if (shorter.length > 0) warnings.push(notice('cards-shortened', { ranks: shorter }));
  return warnings;
}

function idleClosure({ closeRoads }: Changes, changedPlaces: WhatIfResult['changedPlaces']): Notice[] {
  if (!closeRoads?.length || Object.values(changedPlaces).some((count) => count > 0)) return [];
  return [notice('closure-changed-nothing', {})];
}

function expectedChange(was: Plan, is: Plan): WhatIfResult['expected'] {
  const [before, after] = [was, is].map(expectedArrivals);
  return before && after && { before, after };
}

function worseArrivals(expected: WhatIfResult['expected']): Notice[] {
  if (!expected) return [];
  const { before, after } = expected;
  const [lateBefore, lateAfter] = [1 - before.inTimeShare, 1 - after.inTimeShare];
  const isWorse =
    lateAfter - lateBefore >= LARGE_LATE_RISE || after.p90Seconds - before.p90Seconds >= LEAST_P90_RISE_SECONDS;
  const values = { lateBefore, lateAfter, p90Before: before.p90Seconds, p90After: after.p90Seconds };
  return isWorse ? [notice('arrivals-worse/modelled', values)] : [];
}

function onGarrison(workspace: Workspace, { rank, measure, ...changes }: z.infer<typeof optionsSchema>): WhatIfResult {
  const { garrison } = workspace;
  const rankIds = allRanks(garrison.settings).map(({ id }) => id);
  const mapped = rank === undefined ? 0 : rankIds.indexOf(rank);
  if (mapped < 0) throw inputError('unknown-rank/requested', { rank: String(rank), ranks: rankIds });
  const after = scenarioWorkspace(workspace, changes).plan();
  const before = workspace.plan();
  const comparison = comparePlans(before, after, mapped);
  const [was, is] = [cardTimes(before)[mapped], cardTimes(after)[mapped]];
  const [from, to] =
    measure === 'assembly' ? [comparableAssembly(was, is), comparableAssembly(is, was)] : [was.first, is.first];
  const bands = changeBands(before.places.cells, from, to);
  const expected = expectedChange(before, after);
  return {
    changes,
    targetMinutes: allRanks(garrison.settings)[mapped].callType.targetMinutes,
    demandSource: before.demand.source,
    ...comparison,
    expected,
    addedUnits: unitsOnlyIn(after.garrison, garrison).map(({ id, station, type }) => ({ id, station, type })),
    removedUnits: unitsOnlyIn(garrison, after.garrison).map(({ id }) => id),
    map: { rank: rankIds[mapped], measure },
    ...bands,
    warnings: [
      ...worseArrivals(expected),
      ...scenarioWarnings(garrison, changes),
      ...lossWarnings(comparison),
      ...idleClosure(changes, bands.changedPlaces),
    ],
  };
}

export const whatIfStudy = defineStudy({
  name: 'what-if',
  summary: 'Show what opening, closing or moving a station or unit, or shutting a road, does to arrival times',
  options: optionsSchema,
  result: whatIfResultSchema,
  long: false,
  onGarrison,
  report: reportWhatIf,
  revise: (garrison, { changes }) => applyScenario(garrison, changes),
});
