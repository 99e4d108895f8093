import { realData } from '../support/real-data.ts';
import { spawnServer } from '../support/server.ts';
import { type Figure, median, quantile, scratchFolder } from './harness.ts';
import { portoDesk, senderOf, throughput } from './load.ts';

const DESKS = 16;
const CLIENTS = 50;
const ROUNDS = 5;
const ROUND_SECONDS = 2;
/** The usual call, and a large one. */
const RANKS = ['1', '3'];

type Desk = Awaited<ReturnType<typeof portoDesk>>;

/** They take turns, so both meet the same board, with its units on their way home. The first round warms up. */
async function costOf(rank: string, desk: Desk): Promise<Figure[]> {
  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const incidents = await throughput(DESKS, ROUND_SECONDS, () => desk.openAndClose());
    rounds.push({ incidents, recommendations: await throughput(DESKS, ROUND_SECONDS, desk.recommend) });
  }
  const incidents = median(rounds.slice(1).map((round) => round.incidents));
  const recommendations = median(rounds.slice(1).map((round) => round.recommendations));
  return [
    { name: `Porto rank ${rank}, ${DESKS} desks: incidents opened and closed`, value: incidents, unit: '/s' },
    { name: '  recommendations', value: recommendations, unit: '/s' },
    { name: '  the cost of an incident', value: recommendations / incidents, unit: 'recommendations', atMost: 3 },
  ];
}

async function waitsOf(desk: Desk): Promise<Figure> {
  const times: number[] = [];
  // A console keeps its connection, so these are made beforehand.
  await throughput(CLIENTS, 2, () => desk.openAndClose());
  await throughput(CLIENTS, 10, () => desk.openAndClose((ms) => times.push(ms)));
  return { name: `  p99 of a request with ${CLIENTS} clients`, value: quantile(times, 0.99), unit: 'ms', atMost: 250 };
}

export async function run(): Promise<Figure[]> {
  if (!process.env.RUNCARD_DATA) return [{ name: 'Incidents in Porto', value: 'no data folder' }];
  const args = ['--requests-per-second', '100000'];
  const server = await spawnServer({ folders: [realData('data/garrisons/porto')], data: scratchFolder(), args });
  try {
    const figures: Figure[] = [];
    for (const rank of RANKS) {
      const desk = await portoDesk(senderOf(server), rank);
      figures.push(...(await costOf(rank, desk)), await waitsOf(desk));
    }
    return figures;
  } finally {
    await server.stop();
  }
}
