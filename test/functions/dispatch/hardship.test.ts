import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from 'aws-lambda';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { LIVE_ENDPOINTS } from '../../../functions/api/live-endpoints.ts';
import { Board } from '../../../functions/dispatch/board.ts';
import { changeBoard, MAX_WAITING } from '../../../functions/dispatch/change-board.ts';
import { getIncident, record } from '../../../functions/dispatch/incident-store.ts';
import { readBoard } from '../../../functions/dispatch/snapshot.ts';
import { PlanCache } from '../../../functions/garrisons/plan-cache.ts';
import { createApiHandler } from '../../../functions/http/api-handler.ts';
import { gatewayEvent } from '../../../infra/local/gateway.ts';
import { codesOf, idsOf, strip } from '../../support/dispatch.ts';
import { at } from '../../support/maps.ts';
import { release1Folder } from '../../support/release-1.ts';
import { startTestServer, type TestServer, tempFolder } from '../../support/server.ts';
import { consoleOf, useServer } from './support.ts';

const fire = { at: at(5000, 0), rank: '1' };

/** A server that can be started again on the same data, with nothing left in its memory. */
async function restartable(
  options: Parameters<typeof startTestServer>[0] = { garrisons: { town: strip() }, data: tempFolder() },
) {
  let server = await startTestServer(options);
  onTestFinished(() => server.stop());
  return {
    server: () => server,
    town: consoleOf({ call: (...request) => server.call(...request) }, 'town'),
    async restart() {
      await server.stop();
      server = await startTestServer({ data: options.data });
    },
  };
}

test('a full disk refuses writes clearly, leaves recommendations working, and needs no restart', async () => {
  const { server, town } = await restartable();
  const { file } = server().database;
  // SQLite then fails just as it does on a full disk.
  file.exec('PRAGMA max_page_count = 1');
  const open = () => town.post('/incidents', { ...fire, rank: '2' }, 'k');
  expect((await open()).body).toMatchObject({ status: 507, code: 'storage-full' });
  expect(idsOf((await town.post('/recommend', fire)).body.units)).toEqual(['B1']);
  expect((await town.get('/incidents')).incidents).toEqual([]);
  expect((await server().call('GET', '/v1/health')).body).toMatchObject({ status: 507, code: 'storage-full' });
  file.exec('PRAGMA max_page_count = 100000');
  expect((await open()).status).toBe(201);
  expect((await server().call('GET', '/v1/health')).status).toBe(200);
});

test('a damaged record costs only its own incident, whose units can still be freed', async () => {
  const { server, town, restart } = await restartable();
  const ids: string[] = [];
  for (const _ of [1, 2, 3]) ids.push((await town.post('/incidents', fire)).body.id);
  const [lost, partly, sound] = ids;
  await town.post(`/incidents/${partly}/escalate`, { rank: '1-bis' });
  const damage =
    "UPDATE records SET value = CAST(x'7bff00' AS TEXT) WHERE sk = (SELECT max(sk) FROM records WHERE sk LIKE ?)";
  for (const id of [lost, partly]) server().database.file.run(damage, `record#${id}#%`);
  await restart();

  const { incidents, unreadable } = await town.get('/incidents');
  expect(incidents).toMatchObject([{ id: sound }, { id: partly, damaged: true, at: fire.at, units: { length: 2 } }]);
  expect(unreadable).toMatchObject([{ id: lost, units: [{ id: 'B1' }] }]);
  expect((await town.put('/units/B1/status', { status: 'on-scene', incident: lost })).status).toBe(200);
  for (const id of ids) expect((await town.post(`/incidents/${id}/close`)).status).toBe(200);
  expect(await town.get('/incidents')).toEqual({ incidents: [] });
  expect((await town.get('/units')).units.filter(({ incident }: { incident?: string }) => incident)).toEqual([]);
  expect((await town.get(`/incidents/${partly}`)).record).toMatchObject([{ action: 'open' }, { action: 'close' }]);
});

test('the board works while the road graph is damaged', async () => {
  const { server, town, restart } = await restartable();
  const { id } = (await town.post('/incidents', fire)).body;
  const { objects } = server().services;
  // With the source files gone too, nothing can mend it.
  await objects.delete((await objects.list('garrisons/town/files/')).map(({ key }) => key));
  for (const { key } of await objects.list('garrisons/town/graphs/')) writeFileSync(objects.pathOf(key), 'nonsense');
  await restart();

  expect((await town.post('/recommend', fire)).status).toBeGreaterThanOrEqual(500);
  for (const path of ['', '/units', '/incidents', `/incidents/${id}`, '/closures']) {
    expect((await town.call('GET', path)).status, path).toBe(200);
  }
  const sent = await town.post(`/incidents/${id}/override`, { units: ['C1'] });
  expect(codesOf(sent.body.warnings)).toContain('sent-without-route');
  expect((await town.put('/units/B1/status', { status: 'returning' })).body.status).toBe('returning');
  expect((await town.post(`/incidents/${id}/close`)).body.status).toBe('closed');
  expect((await town.unit('C1')).status).toBe('returning');
});

test("release 1's idempotency keys still replay", async () => {
  const expected = JSON.parse(
    readFileSync(join(import.meta.dirname, '../../fixtures/release-1/expected.json'), 'utf8'),
  );
  const { town } = await restartable({ data: release1Folder(), now: () => expected.nowMs });
  const [{ id }] = expected.reads['/incidents'].incidents;
  const [{ request, answer }] = expected.reads[`/incidents/${id}`].record;
  const repeat = await town.post('/incidents', request, 'k1');
  expect([repeat.status, repeat.headers.get('idempotent-replayed')]).toEqual([201, 'true']);
  expect(repeat.body).toMatchObject({ id, units: answer.units });
  expect(await town.get('/incidents')).toMatchObject(expected.reads['/incidents']);
});

/** The live function as a new instance of it, with its calls to the store counted. */
function instanceOn({ services, key }: TestServer, garrison: string, beforeCall?: (method: string) => unknown) {
  const calls: string[] = [];
  const store = new Proxy(services.store, {
    get:
      (real, method: string) =>
      async (...parameters: unknown[]) => {
        calls.push(method);
        await beforeCall?.(method);
        return Reflect.apply(Reflect.get(real, method), real, parameters);
      },
  });
  const own = { ...services, store, plans: new PlanCache(store, services.objects) };
  const handler = createApiHandler(LIVE_ENDPOINTS, own);
  const ask = async (
    method: string,
    path: string,
    { body = {}, headers = {}, context = undefined as Context | undefined } = {},
  ) => {
    calls.length = 0;
    const request = {
      method,
      url: `/v1/garrisons/${garrison}${path}`,
      headers: { ...headers, authorization: `Bearer ${key}` },
    };
    const answer = await handler(gatewayEvent(request, JSON.stringify(body), ''), context);
    return { ...answer, calls: [...calls] };
  };
  return Object.assign(ask, { services: own });
}

describe.each([
  ['SQLite', false],
  ['DynamoDB', true],
])('on %s', (_, onDynamo) => {
  const { newGarrison } = useServer({ onDynamo });

  test('a request that has been answered 504 does not commit later', async () => {
    const town = await newGarrison(strip());
    const stalled = Promise.withResolvers<void>();
    const resumed = vi.fn();
    const ask = instanceOn(town.server, town.id, (method) => method === 'update' && stalled.promise.then(resumed));
    await ask('GET', '/units');
    const context = { getRemainingTimeInMillis: () => 1500 } as Context;
    const answer = await ask('PUT', '/units/A1/status', { body: { status: 'out-of-service' }, context });
    expect(answer.statusCode).toBe(504);
    stalled.resolve();
    await sleep(100);
    expect([resumed.mock.calls.length, (await town.unit('A1')).status]).toEqual([1, 'available']);
  });

  test('opening and closing write once each, and a position report reads no other unit', async () => {
    const town = await newGarrison(strip());
    const ask = instanceOn(town.server, town.id);
    const writes = ({ calls }: { calls: string[] }) => calls.filter((method) => !['get', 'all'].includes(method));
    const opened = await ask('POST', '/incidents', { body: fire });
    const closed = await ask('POST', `/incidents/${JSON.parse(opened.body ?? '').id}/close`);
    expect([writes(opened), writes(closed)]).toEqual([['update'], ['update']]);
    const { calls } = await ask('PUT', '/units/A1/position', { body: at(0, 0) });
    expect(calls.filter((method) => method !== 'get')).toEqual(['put']);
  });

  test('a storm of 2,000 open incidents fits, and a poll reads only what has changed', async () => {
    const town = await newGarrison(strip());
    const ask = instanceOn(town.server, town.id);
    const { services } = ask;
    const { id } = (await town.post('/incidents', fire)).body;
    await changeBoard(services, town.id, readBoard, async (snapshot) => {
      const incident = { ...(await getIncident(snapshot, id)), receipts: [], entryCount: 0 };
      const action = { action: 'open' as const, by: { keyId: '', name: '' }, request: {}, sent: [], released: [] };
      for (let i = 1; i < 2000; i++) await record(snapshot, { ...incident, id: String(i).padStart(24, '0') }, action);
    });
    expect((await Board.read(services.store, town.id)).bytes).toBeLessThan(130_000);

    const first = await ask('GET', '/incidents');
    expect(JSON.parse(first.body ?? '').incidents).toHaveLength(2000);
    const headers = { 'if-none-match': String(first.headers?.etag) };
    // The key, the plan's pointer and the board.
    expect(await ask('GET', '/incidents', { headers })).toMatchObject({
      statusCode: 304,
      body: '',
      calls: { length: 3 },
    });
    expect((await town.post('/incidents', fire)).status).toBe(201);
    expect(await ask('GET', '/incidents', { headers })).toMatchObject({ statusCode: 200, calls: { length: 4 } });
  });
});

test('a write behind too many others is refused at once', async () => {
  const { server, town } = await restartable();
  const stalled = Promise.withResolvers<void>();
  const waiting = Array.from({ length: MAX_WAITING }, () =>
    changeBoard(server().services, 'town', readBoard, () => stalled.promise),
  );
  expect((await town.post('/incidents', fire)).body).toMatchObject({ status: 429, code: 'board-busy' });
  stalled.resolve();
  await Promise.all(waiting);
  expect((await town.post('/incidents', fire)).status).toBe(201);
});
