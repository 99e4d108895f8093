import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { runcard } from './support/cli.ts';
import { publicInterface } from './support/interface.ts';
import { startTestServer, type TestServer, tempFolder } from './support/server.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');

function unzipped(zip: string) {
  const folder = tempFolder();
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith('release-')))('%s', (release) => {
  const fixture = (name: string) => join(FIXTURES, release, name);
  const stored = JSON.parse(readFileSync(fixture('expected.json'), 'utf8'));

  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer({ data: unzipped(fixture('server-data.zip')), now: () => stored.nowMs });
    const restore = ['restore', fixture('backup.zip'), '--id', 'restored', '--url', server.url];
    expect(await runcard(restore, { env: { RUNCARD_KEY: server.key } })).toMatchObject({ code: 0 });
  });
  afterAll(() => server?.stop());

  describe.each([
    ['its data folder', '/v1/garrisons/town'],
    ['its backup', '/v1/garrisons/restored'],
  ])('%s', (_, garrison) => {
    it('holds its versions, board, closures and incidents', async () => {
      for (const [path, body] of Object.entries<object>(stored.reads)) {
        expect((await server.call('GET', garrison + path)).body, path).toMatchObject(body);
      }
    });

    it('recommends from its stored plan and roads', async () => {
      expect((await server.call('POST', `${garrison}/recommend`, stored.request)).body).toMatchObject(stored.answer);
    });

    it('still has its map and its call log', async () => {
      expect((await server.call('GET', `/maps/${garrison.split('/').at(-1)}/data/map.json`)).body.name).toBe(
        stored.name,
      );
      const job = await server.finished((await server.call('POST', `${garrison}/studies/stats`, { asJob: true })).body);
      expect((await server.call('GET', `${job.url}/result`)).body.result).toMatchObject(stored.stats);
    });

    it('can be rolled back, and planned again from its stored files', async () => {
      for (const [path, body] of [
        ['/versions/1/rollback', {}],
        ['/versions', { files: [], keepOthers: true, remove: ['calibration.json'] }],
      ] as const) {
        expect((await server.finished((await server.call('POST', garrison + path, body)).body)).status).toBe(
          'succeeded',
        );
      }
    });
  });

  it('takes its keys, and holds its settings', async () => {
    const { body } = await server.call('GET', '/v1/me', undefined, { key: stored.dispatcherKey });
    expect(body).toMatchObject({ role: 'dispatcher', garrisons: ['town'] });
    for (const [path, held] of Object.entries<object>(stored.serverReads ?? {})) {
      expect((await server.call('GET', path)).body, path).toMatchObject(held);
    }
  });

  it('keeps every command, flag, route and export', async () => {
    const today = new Set(await publicInterface((await server.call('GET', '/v1/openapi.json')).body));
    const released = readFileSync(fixture('interface.txt'), 'utf8').trim().split('\n');
    expect(released.filter((line) => !today.has(line))).toEqual([]);
  });
});
