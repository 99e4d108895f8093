import { readFileSync } from 'node:fs';
import { readFolder } from '../../cli/garrison-folder.ts';
import { realData } from '../support/real-data.ts';
import { spawnServer } from '../support/server.ts';
import { type Figure, median, quantile, scratchFolder } from './harness.ts';
import { anyOf, callNear, residentMb, type Send, type Server, senderOf } from './load.ts';

const GARRISON = '/v1/garrisons/porto';
const WARM_UP_REQUESTS = 1000;
const TIMED_REQUESTS = 1000;
const CLIENTS = 50;
const LOAD_SECONDS = 60;
const LOAD_WARM_UP_SECONDS = 20;

function latencies(when: string, times: number[]): Figure[] {
  return [
    { name: `Porto rank 3 ${when}, median`, value: median(times), unit: 'ms', atMost: 7 },
    { name: `Porto rank 3 ${when}, p99`, value: quantile(times, 0.99), unit: 'ms', atMost: 100 },
  ];
}

async function warm(send: Send, recommend: () => Promise<number>): Promise<Figure[]> {
  const times = { recommend: [] as number[], me: [] as number[], units: [] as number[] };
  for (let i = 0; i < WARM_UP_REQUESTS + TIMED_REQUESTS; i++) {
    times.recommend.push(await recommend());
    times.me.push((await send('GET', '/v1/me')).ms);
    times.units.push((await send('GET', `${GARRISON}/units`)).ms);
  }
  const [ours, me, units] = Object.values(times).map((all) => all.slice(WARM_UP_REQUESTS));
  return [
    ...latencies('warm', ours),
    { name: 'The cheapest keyed request (GET /v1/me), median', value: median(me), unit: 'ms' },
    { name: 'Rank 3 over the cheapest keyed request', value: median(ours) / median(me), unit: '×', atMost: 5 },
    { name: 'Rank 3 over GET units', value: median(ours) / median(units), unit: '×' },
  ];
}

/** Another gate time makes the new plan route again from every station. */
async function duringRebuild(server: Server, folder: string, recommend: () => Promise<number>): Promise<Figure[]> {
  const settings = { ...JSON.parse(readFileSync(`${folder}/garrison.json`, 'utf8')), travel: { gateSeconds: 31 } };
  const files = (await readFolder(folder)).map((file) =>
    file.name === 'garrison.json' ? { ...file, bytes: new TextEncoder().encode(JSON.stringify(settings)) } : file,
  );
  const job = await server.startPush('porto', files);
  let isBuilding = true;
  const finished = server.finished(job).finally(() => {
    isBuilding = false;
  });
  const times: number[] = [];
  while (isBuilding) times.push(await recommend());
  if ((await finished).status !== 'succeeded') throw new Error('The rebuild failed.');
  return [...latencies('during a rebuild', times), { name: 'Requests during the rebuild', value: times.length }];
}

async function mixedLoad(
  server: Server,
  send: Send,
  call: (rank: string) => { at: object },
  units: string[],
): Promise<Figure[]> {
  const incident = async () => {
    const { id } = JSON.parse((await send('POST', `${GARRISON}/incidents`, call('1'))).text);
    await send('POST', `${GARRISON}/incidents/${id}/escalate`, { rank: '1-bis' });
    await send('POST', `${GARRISON}/incidents/${id}/close`);
  };
  const tasks = [
    ...['1', '1', '2', '3', '3', '5'].map((rank) => () => send('POST', `${GARRISON}/recommend`, call(rank))),
    ...['units', 'units', 'incidents', 'cover'].map((path) => () => send('GET', `${GARRISON}/${path}`)),
    () => send('PUT', `${GARRISON}/units/${anyOf(units)}/position`, call('1').at),
    incident,
  ];
  const errors: unknown[] = [];
  const memory: { atMs: number; mb: number }[] = [];
  let done = 0;
  const sampler = setInterval(() => memory.push({ atMs: performance.now(), mb: residentMb(server.pid) }), 1000);
  const endMs = performance.now() + (LOAD_WARM_UP_SECONDS + LOAD_SECONDS) * 1000;
  const client = async () => {
    for (; performance.now() < endMs; done++) await anyOf(tasks)().catch((error) => errors.push(error));
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  clearInterval(sampler);
  if (errors.length > 0) console.error(errors[0]);
  const memoryIn = (third: number) =>
    median(
      memory
        .filter(({ atMs }) => Math.ceil((3 * (endMs - atMs)) / (LOAD_SECONDS * 1000)) === 3 - third)
        .map(({ mb }) => mb),
    );
  const [early, late] = [memoryIn(0), memoryIn(2)];
  return [
    {
      name: `Mixed load from ${CLIENTS} clients, tasks`,
      value: done / (LOAD_WARM_UP_SECONDS + LOAD_SECONDS),
      unit: '/s',
    },
    { name: 'Mixed load, errors', value: errors.length, atMost: 0 },
    { name: 'Mixed load, memory in the last 20 s', value: late, unit: 'MB' },
    { name: 'Mixed load, growth since the first 20 s of 60', value: 100 * (late / early - 1), unit: '%', atMost: 5 },
  ];
}

export async function run(): Promise<Figure[]> {
  if (!process.env.RUNCARD_DATA) return [{ name: 'Recommendations in Porto', value: 'no data folder' }];
  const folder = realData('data', 'garrisons', 'porto');
  const server = await spawnServer({
    folders: [folder],
    data: scratchFolder(),
  });
  try {
    const send = senderOf(server);
    const { stations, units } = JSON.parse((await send('GET', GARRISON)).text);
    const call = (rank: string) => callNear(stations, rank);
    const recommend = async () => (await send('POST', `${GARRISON}/recommend`, call('3'))).ms;
    return [
      ...(await warm(send, recommend)),
      ...(await duringRebuild(server, folder, recommend)),
      ...(await mixedLoad(
        server,
        send,
        call,
        units.map(({ id }: { id: string }) => id),
      )),
    ];
  } finally {
    await server.stop();
  }
}
