import { describe, expect, test } from 'vitest';
import { renderReport } from '../../../../shared/core/report.ts';
import { staffStudy } from '../../../../shared/resources/staff/study.ts';
import { openWorkspace } from '../../../../shared/sectors/workspace.ts';
import { gridCity } from '../../../support/garrisons.ts';
import { solve, solveGarrison } from '../problems.ts';

const town = (id: string, population: number, helpFrom = {}) => ({
  id,
  population,
  risk: { flood: 0.0035 },
  equipCost: { diver: 1 },
  helpFrom,
});
const valley = (upTo: number) => ({
  specialties: [{ id: 'diver', serves: 25 }],
  threats: [{ id: 'flood', specialties: ['diver'] }],
  costSteps: [{ id: 'building', steps: [{ upTo, cost: 100 }] }],
  sites: [town('A', 50_000), town('B', 50_000), town('C', 200_000, { A: 3, B: 1 })],
});

describe('a problem file', () => {
  test('splits a site without a service among its helpers by weight, and adds nobody for a rounding error', async () => {
    expect(await solve(staffStudy, valley(30))).toMatchObject({
      staff: { A: { diver: 28 }, B: { diver: 14 } },
      cost: 242,
      allOpenCost: 342,
      proven: true,
      sites: [
        {},
        {},
        {
          open: false,
          helpedBy: [
            { id: 'A', share: 0.75 },
            { id: 'B', share: 0.25 },
          ],
        },
      ],
    });
  });

  test('keeps open the sites that it is told to', async () => {
    expect((await solve(staffStudy, valley(30), { keepOpen: ['C'] })).open).toEqual(['A', 'B', 'C']);
  });

  test('names the smallest last step, which may need a large site to be shut', async () => {
    const problem = {
      ...valley(15),
      sites: [town('A', 50_000), town('B', 50_000), town('C', 200_000, { A: 1, B: 1 })],
    };
    await expect(solve(staffStudy, problem)).rejects.toThrow(
      'overfills A, B. The smallest last step that would work is 21.',
    );
  });

  test.each([
    [{ sites: [town('A', 1, { Z: 1 })] }, 'helpFrom of "A": "Z" is not one of the sites'],
    [{ threats: [{ id: 'fire', specialties: ['diver'] }] }, '"flood" is not one of the threats'],
    [{ specialties: [{ id: 'medic', serves: 1 }] }, '"diver" is not one of the specialties'],
  ])('says what is wrong with %j', async (change, message) => {
    await expect(solve(staffStudy, { ...valley(30), ...change })).rejects.toThrow(message);
  });
});

describe('a garrison', () => {
  const workspace = openWorkspace(gridCity({ stations: 5 }));

  test('lists what it assumed, and gives a problem file with the same answer', async () => {
    const result = await solveGarrison(staffStudy, workspace);
    const codes = ['call-volume', 'crew', 'turnouts-per-crew', 'person-cost', 'cost-steps', 'help-rule'];
    expect(result.assumptions.map(({ code }) => code)).toEqual(
      expect.arrayContaining(codes.map((code) => `assumed-${code}`)),
    );
    expect(renderReport(staffStudy.report(result))).toContain('These costs are stand-ins');
    expect(await solve(staffStudy, JSON.parse(JSON.stringify(result.problem)))).toMatchObject({ cost: result.cost });
  });

  test('closes stations into their helpers, and shows what that does to arrivals', async () => {
    const costSteps = [{ id: 'rent', steps: [{ upTo: 500, cost: 1000 }] }];
    const result = await solveGarrison(staffStudy, workspace, { costSteps, keepOpen: ['S2'], helpMinutes: 30 });
    expect(result.open).toContain('S2');
    expect(result.warnings.map(({ code }) => code)).toEqual(['arrivals-worse', 'more-crews-than-vehicles']);
    expect(result.service!.proposed.meanMinutes).toBeGreaterThan(result.service!.today.meanMinutes!);
    const { stations, units } = staffStudy.revise!(workspace.garrison, result);
    expect([stations.map(({ id }) => id), units.length]).toEqual([result.open, workspace.garrison.units.length]);
  });

  test('closes none whose district no neighbour reaches in time, and gives each a whole crew', async () => {
    const { staff } = await solveGarrison(staffStudy, workspace, { helpMinutes: 1, callsPerYear: 10 });
    expect(Object.values(staff).map(({ engine }) => engine)).toEqual([4, 4, 4, 4, 4]);
  });

  test('staffs a ladder only where there is one, with a whole crew on every shift', async () => {
    const { staff, crews } = await solveGarrison(staffStudy, workspace, {
      helpMinutes: 1,
      callsPerYear: 10,
      shifts: 3,
    });
    const hasLadder = (id: string) =>
      workspace.garrison.units.some((unit) => unit.station === id && unit.type === 'ladder');
    expect(new Set(Object.keys(staff).map(hasLadder)).size).toBe(2);
    for (const [id, people] of Object.entries(staff)) {
      expect(people).toEqual({ engine: 12, ladder: hasLadder(id) ? 12 : 0 });
      expect(crews![id].engine).toBe(1);
    }
  });
});

test('loads too large to count people for are refused at once', async () => {
  const absurd = {
    specialties: [{ id: 'diver', serves: 10 }],
    threats: [{ id: 'flood', specialties: ['diver'] }],
    costSteps: [{ id: 'building', steps: [{ upTo: 5, cost: 10 }] }],
    sites: [{ id: 'A', population: 1e15, risk: { flood: 1e15 } }],
  };
  await expect(solve(staffStudy, absurd)).rejects.toThrow(/1.0e\+29 people/);
});
