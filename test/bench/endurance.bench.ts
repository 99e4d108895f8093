import { realData } from '../support/real-data.ts';
import { spawnServer } from '../support/server.ts';
import { type Figure, median, scratchFolder } from './harness.ts';
import { portoDesk, residentMb, senderOf, throughput } from './load.ts';

const CLIENTS = 50;
const MINUTES = 5;

/** The server's memory while incidents are opened and closed as fast as it can. A minute before that warms it up. */
export async function run(): Promise<Figure[]> {
  if (!process.env.RUNCARD_DATA) return [{ name: 'Five minutes of incidents in Porto', value: 'no data folder' }];
  const args = ['--requests-per-second', '100000'];
  const server = await spawnServer({ folders: [realData('data/garrisons/porto')], data: scratchFolder(), args });
  try {
    const desk = await portoDesk(senderOf(server), '1');
    const minute = async () => {
      const samples: number[] = [];
      const sampler = setInterval(() => samples.push(residentMb(server.pid)), 2000);
      const perSecond = await throughput(CLIENTS, 60, () => desk.openAndClose()).finally(() => clearInterval(sampler));
      return { perSecond, mb: median(samples) };
    };
    await minute();
    const minutes = [];
    while (minutes.length < MINUTES) minutes.push(await minute());
    const growth = 100 * (minutes[MINUTES - 1].mb / minutes[0].mb - 1);
    return [
      { name: `Incidents from ${CLIENTS} clients`, value: median(minutes.map((one) => one.perSecond)), unit: '/s' },
      ...minutes.map(({ mb }, index) => ({ name: `Memory in minute ${index + 1}`, value: mb, unit: 'MB' })),
      { name: 'Growth from the first minute to the last', value: growth, unit: '%', atMost: 5 },
    ];
  } finally {
    await server.stop();
  }
}
