import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFolder } from '../../cli/garrison-folder.ts';
import { readGarrison } from '../../shared/readers/garrison/read-garrison.ts';
import { allocateStudy } from '../../shared/resources/allocate/study.ts';
import { carryOut } from '../../shared/resources/solving/garrison-result.ts';
import { openWorkspace } from '../../shared/sectors/workspace.ts';
import { pmedOptima, pmedProblem } from '../shared/resources/benchmarks.ts';
import { solveGarrison, townsProblem } from '../shared/resources/problems.ts';
import { realData } from '../support/real-data.ts';
import { simulateGarrisons } from '../support/simulate-garrisons.ts';
import { type Figure, measureCommand, scratchFolder } from './harness.ts';

const PROBLEM_FILE = join(scratchFolder(), 'problem.json');

function measure(args: string[], seconds: number) {
  const { stdout, ...cost } = measureCommand([...args, '--seconds', String(seconds), '--json'], 1);
  return { ...cost, result: JSON.parse(stdout) };
}

function measureProblem(study: string, problem: object, seconds: number) {
  writeFileSync(PROBLEM_FILE, JSON.stringify(problem));
  return measure([study, PROBLEM_FILE], seconds);
}

function staffFigures(): Figure[] {
  const small = [3, 4, 5, 6, 8].map((helpers, seed) => measureProblem('staff', townsProblem(seed, 25, helpers), 10));
  const large = measureProblem('staff', townsProblem(1, 300), 30);
  return [
    {
      name: 'staff, 25 sites with 3 to 8 helpers: proven of 5',
      value: small.filter(({ result }) => result.proven).length,
      atLeast: 5,
    },
    {
      name: 'staff, 25 sites: slowest',
      value: Math.max(...small.map(({ seconds }) => seconds)),
      unit: 's',
      atMost: 10,
    },
    { name: 'staff, 300 sites in 30 s: gap', value: 100 * large.result.gap, unit: '%' },
  ];
}

function pmedFigures(): Figure[] {
  const runs = pmedOptima().map(({ name, optimum }) => ({
    optimum,
    ...measureProblem('locate', pmedProblem(name), 20),
  }));
  const found = runs.filter(({ optimum, result }) => result.objective === optimum);
  return [
    { name: 'locate, 20 OR-Library graphs: optima found', value: found.length, atLeast: 20 },
    {
      name: 'locate, 20 OR-Library graphs: proven',
      value: found.filter(({ result }) => result.proven).length,
      atLeast: 15,
    },
    {
      name: 'locate, 20 OR-Library graphs: slowest',
      value: Math.max(...runs.map(({ seconds }) => seconds)),
      unit: 's',
      atMost: 20,
    },
  ];
}

function portoFigures(name: string, study: string, flags: string[]): Figure[] {
  const { seconds, peakMb, result } = measure([study, realData('data/garrisons/porto'), ...flags], 55);
  return [
    { name: `Porto, ${name}: gap`, value: 100 * result.gap, unit: '%', atMost: 1 },
    { name: `Porto, ${name}: time`, value: seconds, unit: 's', atMost: 60 },
    { name: `Porto, ${name}: memory`, value: peakMb, unit: 'MB', atMost: 2048 },
  ];
}

async function busyFigures(): Promise<Figure[]> {
  const workspace = openWorkspace(await readGarrison(await readFolder(realData('data/garrisons/san-francisco'))));
  const figures: Figure[] = [];
  for (const callsPerYear of [undefined, 300_000]) {
    const plain = await solveGarrison(allocateStudy, workspace, { callsPerYear });
    const aware = await solveGarrison(allocateStudy, workspace, { callsPerYear, busyAware: true });
    const garrisons = Object.entries({ plain, aware, today: {} }).map(([id, result]) => ({
      id,
      garrison: carryOut(workspace.garrison, result),
    }));
    const { runs } = simulateGarrisons(workspace, garrisons, { callsPerYear });
    const prefix = `San Francisco, ${Math.round(aware.demand!.callsPerYear)} calls a year`;
    const add = (name: string, value: number, unit = 's') => figures.push({ name: `${prefix}: ${name}`, value, unit });
    add('engines away', 100 * aware.busyShares.engine, '%');
    add('plain, first arrival', runs[0].firstArrival.meanSeconds!.value);
    add('plain, sum of arrivals', runs[0].sumOfArrivalsSeconds!.value);
    for (const [name, { change }] of [
      ['busy-aware', runs[1]],
      ['today', runs[2]],
    ] as const) {
      for (const [what, estimate] of [
        ['first arrival', change!.firstArrival.meanSeconds!],
        ['sum of arrivals', change!.sumOfArrivalsSeconds!],
      ] as const) {
        add(`${name} less plain, ${what} (95 %: ${estimate.low} to ${estimate.high})`, estimate.value);
      }
    }
  }
  return figures;
}

export async function run(): Promise<Figure[]> {
  if (!process.env.RUNCARD_DATA)
    return [...staffFigures(), { name: 'OR-Library, Porto and San Francisco', value: 'no data folder' }];
  return [
    ...staffFigures(),
    ...pmedFigures(),
    ...portoFigures('allocating all engines', 'allocate', ['--types', 'engine']),
    ...portoFigures('5 new stations among 500', 'locate', ['--add', '5', '--candidate-count', '500']),
    ...(await busyFigures()),
  ];
}
