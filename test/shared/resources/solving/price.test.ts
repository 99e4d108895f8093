import { expect, test } from 'vitest';
import { renderReport } from '../../../../shared/core/report.ts';
import { allocateStudy } from '../../../../shared/resources/allocate/study.ts';
import { locateStudy } from '../../../../shared/resources/locate/study.ts';
import { callsAt } from '../../../../shared/resources/solving/garrison-needs.ts';
import { staffStudy } from '../../../../shared/resources/staff/study.ts';
import { callProfile } from '../../../../shared/sectors/arrival.ts';
import { openWorkspace } from '../../../../shared/sectors/workspace.ts';
import { gridCity } from '../../../support/garrisons.ts';
import { at } from '../../../support/maps.ts';
import { tableWorkspace } from '../../../support/readiness.ts';
import { solveGarrison } from '../problems.ts';

/** Two engines at a busy town and one at a quiet village, 15 minutes apart. Every call takes all three. */
function valley(engines: number[]) {
  return tableWorkspace({
    seconds: { town: [60, 900], village: [900, 60] },
    engines,
    callsPerHour: { town: 0.003, village: 0.001 },
    settings: { targetMinutes: 8, ranks: [{ id: '1', needs: { engine: 3 } }] },
  });
}

test('advice that saves vehicle-minutes by leaving a village leads with its price', async () => {
  const result = await solveGarrison(allocateStudy, valley([2, 1]));
  const { before, after, districts } = result.effect!;
  expect([result.proven, result.warnings[0].code]).toEqual([true, 'arrivals-worse']);
  expect(before.lateShare).toBeLessThan(0.02);
  expect(after.lateShare).toBeCloseTo(0.25, 1);
  expect(districts[0].station).toBe(result.moves[0].from);
  expect(renderReport(allocateStudy.report(result))).toMatch(
    /^Warning: This makes arrivals worse.*proven to give the fewest vehicle-minutes/s,
  );
});

test('the goal of late calls puts an engine back, with no warning', async () => {
  const { effect, warnings, objective, currentObjective } = await solveGarrison(allocateStudy, valley([3, 0]), {
    goal: 'late-calls',
  });
  expect(effect!.after.lateShare).toBeLessThan(0.02);
  expect((currentObjective! - objective!) / effect!.callsPerYear).toBeCloseTo(0.25, 1);
  expect(warnings).toEqual([]);
});

test('the price includes the last unit, and a type that cannot move is named', async () => {
  const workspace = valley([2, 1]);
  const pinned = workspace.garrison.units.map(({ id }) => id);
  const { effect, warnings } = await solveGarrison(allocateStudy, workspace, { pinned });
  expect(warnings.map(({ code }) => code)).toEqual(['all-pinned']);
  expect(effect!.fullResponseP90Seconds!.before).toBeGreaterThan(800);
  expect(effect!.before.medianSeconds).toBeLessThan(300);
});

test('a busy garrison gets more crews than vehicles with a reason, unless its busiest crew sets the limit', async () => {
  const busy = tableWorkspace({
    seconds: { town: [60, 900], village: [900, 60] },
    engines: [1, 1],
    callsPerHour: { town: 0.3, village: 0.01 },
    settings: { targetMinutes: 8, ranks: [{ id: '1', needs: { engine: 1 } }] },
  });
  const crowded = await solveGarrison(staffStudy, busy, { shifts: 2 });
  expect(crowded.warnings[0].message).toMatch(/more crews on duty than vehicles.* 500 turnouts.* about 1,?320/);
  const { sites, currentHeadCount, warnings } = await solveGarrison(staffStudy, busy, {
    shifts: 2,
    busiestAsLimit: true,
  });
  expect([sites.map(({ headCount }) => headCount), currentHeadCount]).toEqual([[8, 8], 16]);
  expect(warnings.map(({ code }) => code)).not.toContain('more-crews-than-vehicles');
});

test('an answer that changes nothing has no effect', async () => {
  const { effect } = await solveGarrison(allocateStudy, valley([2, 1]), { maxMoves: 0 });
  expect(effect!.after).toEqual(effect!.before);
});

test('a moved station takes its vehicles, so the revised garrison costs what was promised', async () => {
  const workspace = openWorkspace(gridCity({ stations: 4 }));
  const options = { goal: 'vehicle-minutes', maxMoves: 2, candidateCount: 12, callsPerYear: 50 };
  const result = await solveGarrison(locateStudy, workspace, options);
  expect(result.curve.map(({ maxMoves }) => maxMoves)).toEqual([0, 1, 2]);
  expect(result.objective).toBeLessThan(result.currentObjective!);
  const revised = workspace.revised(locateStudy.revise!(workspace.garrison, result));
  const again = await solveGarrison(allocateStudy, revised, { maxMoves: 0, callsPerYear: 50 });
  expect(again.vehicleMinutesPerYear).toBeCloseTo(result.objective, 2);
});

test('advice leads with the simulated late share, and gives no rival share in time', async () => {
  const options = { goal: 'late-calls', maxMoves: 1, candidateCount: 6, callsPerYear: 50 };
  const result = await solveGarrison(locateStudy, openWorkspace(gridCity({ stations: 4 })), options);
  const text = renderReport(locateStudy.report({ ...result, warnings: [], proven: false, gap: 0.45 }));
  expect(text).toMatch(
    new RegExp(`^By simulation, ${(100 * result.effect!.before.lateShare).toFixed(2)} % of calls are late today`),
  );
  expect(text).toMatch(/cut short.* 45.00 %.* more --seconds.*Late by the formula/s);
  expect(text).not.toMatch(/In time|within the limit|Objective/);
});

test('an opening rank raises only the calls of its own type', () => {
  const settings = {
    ranks: [{ id: '1', needs: { engine: 1 } }],
    callTypes: [{ id: 'spill', ranks: [1, 3].map((engine) => ({ id: `s${engine}`, needs: { engine } })) }],
  };
  const profile = callProfile(tableWorkspace({ seconds: { a: [60] }, engines: [3], settings }));
  expect(callsAt(profile, 2).map(({ needs }) => needs.engine)).toEqual([1, 3, 3]);
});

test('where most calls need the one ambulance, it is its station that moves, and the formula counts from there', async () => {
  const { garrison, ...source } = gridCity({ stations: 4 });
  const home = { ...garrison.stations[0], ...at(0, 0) };
  const stations = garrison.stations.with(0, home);
  const callTypes = [{ id: 'medical', needs: { ambulance: 1 }, targetMinutes: 3 }];
  const settings = { ...garrison.settings, ranks: [{ id: '1', needs: { engine: 1 } }], targetMinutes: 60, callTypes };
  const units = [...garrison.units, { id: 'M1', station: home.id, type: 'ambulance' }];
  const workspace = openWorkspace({ ...source, garrison: { ...garrison, settings, stations, units } });
  const options = { goal: 'late-calls', maxMoves: 1, candidateCount: 20, callsPerYear: 10 };
  const { scenario, objective, effect } = await solveGarrison(locateStudy, workspace, options);
  expect(scenario!.closeStations).toEqual([home.id]);
  expect(effect!.after.lateShare).toBeLessThan(effect!.before.lateShare);
  expect(objective / 10).toBeCloseTo(effect!.after.lateShare, 1);
});
