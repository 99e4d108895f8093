import { readFolder } from '../../cli/garrison-folder.ts';
import { readGarrison } from '../../shared/readers/garrison/read-garrison.ts';
import { forecastReadiness } from '../../shared/readiness/forecast/forecast.ts';
import { forecastProblemSchema } from '../../shared/readiness/forecast/problem.ts';
import { whatIfStudy } from '../../shared/scenarios/study.ts';
import { openWorkspace } from '../../shared/sectors/workspace.ts';
import { realData } from '../support/real-data.ts';
import { simulateGarrisons } from '../support/simulate-garrisons.ts';
import { type Figure, medianMs } from './harness.ts';

const numbered = <Item>(length: number, item: (n: number) => Item) => Array.from({ length }, (_, i) => item(i + 1));

/** Every event kind needs every resource, and the rates change each hour. */
function weekProblem(method: string) {
  const personnel = numbered(8, (n) => ({ id: `people-${n}`, count: 40 + 10 * n }));
  const vehicles = numbered(8, (n) => ({
    id: `vehicle-${n}`,
    count: 30 + n,
    failuresPerHour: 0.002,
    repairHours: 300,
  }));
  const consumables = numbered(4, (n) => ({ id: `stock-${n}`, stock: 300 * n, refillPerHour: 3 }));
  const events = numbered(6, (n) => ({
    id: `event-${n}`,
    minutes: {
      travel: 5 + n,
      reconnaissance: 0.2,
      rescue: 4 * n,
      deployment: 3,
      suppression: 12 * n,
      specialWork: 5 * n,
    },
    rates: numbered(168, (hour) => ({ fromHour: hour - 1, perHour: (2 + Math.sin((hour * Math.PI) / 12)) / n ** 2.5 })),
    needs: Object.fromEntries([...personnel, ...vehicles, ...consumables].map(({ id }) => [id, n])),
  }));
  return forecastProblemSchema.parse({ horizonHours: 168, method, events, personnel, vehicles, consumables });
}

async function portoFigures(): Promise<Figure[]> {
  if (!process.env.RUNCARD_DATA) return [{ name: 'Simulation and what-if on Porto', value: 'no data folder' }];
  const workspace = openWorkspace(await readGarrison(await readFolder(realData('data', 'garrisons', 'porto'))));
  const { garrison } = workspace.plan();
  const callsPerSecond = async (policy: 'sectors' | 'live', years: number) => {
    let calls = 0;
    const ms = await medianMs(3, () => {
      calls = simulateGarrisons(workspace, [{ id: 'today', garrison }], { years, policies: [policy] }).runs[0].calls;
    });
    return (calls / ms) * 1000;
  };
  const moved = whatIfStudy.options.parse({ moveStations: [{ id: 'S1', lat: 41.16, lon: -8.63 }] });
  const context = { now: () => performance.now(), onProgress: () => {} };
  return [
    {
      name: 'Simulation on Porto, sector cards',
      value: await callsPerSecond('sectors', 20),
      unit: 'calls/s',
      atLeast: 500_000,
    },
    { name: 'Simulation on Porto, live policy', value: await callsPerSecond('live', 5), unit: 'calls/s' },
    {
      name: 'What-if on Porto, one station moved',
      value: await medianMs(5, () => whatIfStudy.onGarrison(workspace, moved, context)),
      unit: 'ms',
    },
  ];
}

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const method of ['separate', 'published']) {
    const problem = weekProblem(method);
    const value = await medianMs(5, () => forecastReadiness(problem));
    figures.push({
      name: `Forecast of 7 days, 6 event kinds, 20 resources, ${method}`,
      value,
      unit: 'ms',
      atMost: 200,
    });
  }
  return [...figures, ...(await portoFigures())];
}
