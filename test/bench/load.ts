import { spawnSync } from 'node:child_process';
import { Agent, request } from 'node:http';
import { seededRandom } from '../../shared/core/random.ts';
import type { spawnServer } from '../support/server.ts';

export type Server = Awaited<ReturnType<typeof spawnServer>>;

/** A bare client: fetch would add a millisecond to both sides of the ratio, and flatter it. */
export function senderOf({ url, key }: Pick<Server, 'url' | 'key'>) {
  const agent = new Agent({ keepAlive: true });
  return (method: string, path: string, body?: unknown) =>
    new Promise<{ ms: number; text: string }>((resolve, reject) => {
      const start = performance.now();
      const sent = request(url + path, { method, agent, headers: { authorization: `Bearer ${key}` } }, (response) => {
        const chunks: Buffer[] = [];
        response.on('data', (chunk) => chunks.push(chunk));
        response.on('end', () => {
          const answer = { ms: performance.now() - start, text: Buffer.concat(chunks).toString() };
          if ((response.statusCode ?? 500) < 300) resolve(answer);
          else reject(new Error(`${method} ${path}: ${answer.text}`));
        });
      });
      sent.on('error', reject).end(JSON.stringify(body));
    });
}

export type Send = ReturnType<typeof senderOf>;

const random = seededRandom(1);
export const anyOf = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];

/** Within about a kilometre of a station, so that calls fall all over the region. */
export function callNear(stations: { lat: number; lon: number }[], rank: string) {
  const { lat, lon } = anyOf(stations);
  return { at: { lat: lat + (random() - 0.5) * 0.018, lon: lon + (random() - 0.5) * 0.024 }, rank };
}

export const residentMb = (pid: number) => Number(spawnSync('ps', ['-o', 'rss=', '-p', String(pid)]).stdout) / 1024;

/** Each client repeats `work` for as long as this. Gives the number of rounds a second. */
export async function throughput(clients: number, seconds: number, work: () => Promise<unknown>) {
  const startMs = performance.now();
  let done = 0;
  const client = async () => {
    for (; performance.now() < startMs + seconds * 1000; done++) await work();
  };
  await Promise.all(Array.from({ length: clients }, client));
  return (1000 * done) / (performance.now() - startMs);
}

/** A dispatcher's work in Porto. `noteMs` is told how long each request took. */
export async function portoDesk(send: Send, rank: string) {
  const garrison = '/v1/garrisons/porto';
  const { stations } = JSON.parse((await send('GET', garrison)).text);
  return {
    recommend: () => send('POST', `${garrison}/recommend`, callNear(stations, rank)),
    async openAndClose(noteMs?: (ms: number) => void) {
      const opened = await send('POST', `${garrison}/incidents`, callNear(stations, rank));
      noteMs?.(opened.ms);
      const closed = await send('POST', `${garrison}/incidents/${JSON.parse(opened.text).id}/close`);
      noteMs?.(closed.ms);
    },
  };
}
