import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { followJob } from '../../client/index.ts';
import { type Cloud, deploy } from '../support/cloud/deploy.ts';
import { synthesise, Template } from '../support/cloud/template.ts';
import { realData } from '../support/real-data.ts';
import { type Figure, median } from './harness.ts';

const RUNS = 11;
const NAME = 'Cold start of the live function, to a recommendation in Porto';

/** Its stack and bundles are its own. The stand-ins that run them are this checkout's, so both meet the same. */
async function releaseOneTemplate() {
  const checkout = process.env.RUNCARD_RELEASE_1;
  if (!checkout || !existsSync(join(checkout, 'dist'))) return undefined;
  const theirs = await import(pathToFileURL(join(checkout, 'test/support/cloud/template.ts')).href);
  return new Template(theirs.synthesise({}).app.outdir, 'Runcard');
}

/** Plans Porto, and gives a function that times one cold start and the request after it. */
async function coldStarter(cloud: Cloud) {
  await followJob(cloud.client, await cloud.push('porto', realData('data/garrisons/porto')));
  await cloud.account.idle();
  const { stations, settings } = (await cloud.call('GET', '/v1/garrisons/porto')).body;
  const live = cloud.account.lambda('ApiLive');
  const recommendMs = async ({ lat, lon }: { lat: number; lon: number }) => {
    const body = { at: { lat: lat + 0.005, lon }, rank: settings.ranks[0].id };
    const startMs = performance.now();
    await cloud.client.call('POST /v1/garrisons/{garrison}/recommend', { params: { garrison: 'porto' }, body });
    return performance.now() - startMs;
  };
  await live.stop();
  return async () => {
    const ms = await recommendMs(stations[0]);
    const { userCPUTime = NaN, systemCPUTime = NaN, maxRSS = NaN } = live.usage ?? {};
    const secondMs = await recommendMs(stations[1]);
    await live.stop();
    return { ms, secondMs, cpuMs: (userCPUTime + systemCPUTime) / 1000, mb: maxRSS / 1024 };
  };
}

type Run = Awaited<ReturnType<Awaited<ReturnType<typeof coldStarter>>>>;

const medianOf = (runs: Run[], figure: keyof Run) => median(runs.map((one) => one[figure]));

const figuresOf = (name: string, runs: Run[]): Figure[] => [
  { name, value: medianOf(runs, 'ms'), unit: 'ms' },
  { name: '  processor time', value: medianOf(runs, 'cpuMs'), unit: 'ms' },
  { name: '  peak memory', value: Math.max(...runs.map(({ mb }) => mb)), unit: 'MB' },
  { name: '  the second request', value: medianOf(runs, 'secondMs'), unit: 'ms' },
];

/** The table and the bucket answer over loopback, and Lambda's own start of a sandbox is not counted. */
export async function run(): Promise<Figure[]> {
  realData('data/garrisons/porto');
  const clouds: Cloud[] = [];
  try {
    const starters = [];
    for (const template of [synthesise({}).templates[0], await releaseOneTemplate()]) {
      if (!template) continue;
      clouds.push(await deploy(template));
      starters.push(await coldStarter(clouds[clouds.length - 1]));
    }
    const runs = starters.map((): Run[] => []);
    // They take turns, so a busy moment slows both alike.
    for (let i = 0; i < RUNS; i++) for (const [side, start] of starters.entries()) runs[side].push(await start());
    const [ours, theirs] = runs;
    const planMb = (clouds[0].account.lambda('PipelinePlan').usage?.maxRSS ?? NaN) / 1024;
    return [
      ...figuresOf(NAME, ours),
      ...(theirs ? figuresOf('The same in release 1', theirs) : []),
      {
        name: 'Cold start against release 1',
        value: theirs
          ? medianOf(ours, 'ms') / medianOf(theirs, 'ms')
          : 'set RUNCARD_RELEASE_1 to a built checkout of release 1',
        unit: '×',
        atMost: 0.6,
      },
      { name: 'Peak memory of the function that plans Porto', value: planMb, unit: 'MB', atMost: 3008 },
    ];
  } finally {
    await Promise.all(clouds.map((cloud) => cloud.stop()));
  }
}
