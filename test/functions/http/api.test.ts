import { afterAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { ENDPOINTS } from '../../../functions/api/endpoints.ts';
import { createApiHandler } from '../../../functions/http/api-handler.ts';
import { defineEndpoint, type Endpoint } from '../../../functions/http/endpoint.ts';
import { MAX_FILE_BYTES, MAX_PAYLOAD_BYTES } from '../../../functions/limits.ts';
import { gatewayEvent } from '../../../infra/local/gateway.ts';
import { checkAgainstOpenApi } from '../../support/openapi.ts';
import { startTestServer } from '../../support/server.ts';
import { NEAR_EAST, town } from '../../support/town.ts';

let nowMs = Date.now();
const server = await startTestServer({ garrisons: { town: town() }, now: () => nowMs });
afterAll(() => server.stop());

const RECOMMEND = '/v1/garrisons/town/recommend';
const headers = { authorization: `Bearer ${server.key}` };
const post = (body: RequestInit['body']) =>
  fetch(server.url + RECOMMEND, { method: 'POST', headers, body, duplex: 'half' });

function invoke(handler: Endpoint['handler'], body: unknown) {
  const about = { operationId: 'try', tag: '', summary: '', body: z.unknown(), response: z.unknown() };
  const endpoint = defineEndpoint({ ...about, method: 'POST', path: '/v1/try', role: 'dispatcher', handler });
  const event = gatewayEvent({ method: 'POST', url: '/v1/try', headers }, JSON.stringify(body), '127.0.0.1');
  return createApiHandler([endpoint], server.services)(event);
}

describe('errors are problem documents', () => {
  it.each([
    ['GET', '/v1/nothing', undefined, 404, 'unknown-route'],
    ['PUT', RECOMMEND, {}, 405, 'wrong-method'],
    ['POST', RECOMMEND, { at: { lat: 91, lon: 0 }, rank: '1' }, 400, 'invalid-value'],
    ['POST', RECOMMEND, { at: { lat: 0, lon: 0 }, rank: '1' }, 422, 'far-from-roads'],
    ['GET', '/v1/garrisons/town/versions/9', undefined, 404, 'unknown-version'],
  ])('%s %s with %j is %i', async (method, path, body, status, code) => {
    expect(await server.call(method, path, body)).toMatchObject({ status, body: { status, code } });
  });

  it('for a body that is not JSON, though a byte order mark does no harm', async () => {
    expect(await (await post('{"rank":')).json()).toMatchObject({ status: 400, code: 'invalid-json' });
    expect((await post(`\uFEFF${JSON.stringify({ at: NEAR_EAST, rank: '1' })}`)).status).toBe(200);
  });

  it('for a body that is nested deep enough to overflow the stack', async () => {
    const body = `{"strategy":{"method":${'['.repeat(50_000)}${']'.repeat(50_000)}}}`;
    expect(await (await post(body)).json()).toMatchObject({ status: 400, code: 'invalid-json' });
  });

  it('for a crash, whose cause is logged without the key or the address', async () => {
    const address = '12 Mill Lane';
    const answer = await invoke(() => Promise.reject(new Error(`No ${address} for ${server.key}`)), { address });
    expect(JSON.parse(answer.body!)).toMatchObject({ status: 500, code: 'internal-error' });
    expect(answer.body).not.toContain('Mill');
    expect(server.logs.at(-1)).toMatchObject({
      level: 'error',
      cause: expect.stringContaining('No [redacted] for [redacted]'),
    });
  });
});

it('reads null as a field that is left out, unless the field is needed', async () => {
  const request = { at: NEAR_EAST, rank: '1' };
  const unset = { object: null, needs: null, assigned: null, strategy: { method: 'fastest', criteria: null } };
  const plain = await server.call('POST', RECOMMEND, request);
  expect(await server.call('POST', RECOMMEND, { ...request, ...unset })).toMatchObject({
    status: 200,
    body: plain.body,
  });
  for (const fault of [{ rank: null }, { at: { lat: null, lon: 0 } }, { assigned: [null] }]) {
    expect((await server.call('POST', RECOMMEND, { ...request, ...fault })).status).toBe(400);
  }
});

it('logs neither where an incident is nor its address', async () => {
  server.logs.length = 0;
  await server.call('POST', '/v1/garrisons/town/incidents', { at: NEAR_EAST, rank: '1' });
  await server.call('POST', RECOMMEND, { address: '12 Mill Lane', rank: '1' });
  expect(server.logs).toMatchObject([{ garrison: 'town', status: 201 }, { operation: 'recommend' }]);
  expect(JSON.stringify(server.logs)).not.toMatch(/Mill|10\.021/);
});

describe('limits', () => {
  it('refuse a large body, whether or not it gives its length', async () => {
    const body = JSON.stringify({ padding: 'x'.repeat(2 ** 20) });
    expect((await post(body)).status).toBe(413);
    expect((await post(new Blob([body]).stream())).status).toBe(413);
    expect((await invoke(async () => ({}), JSON.parse(body))).statusCode).toBe(413);
  });

  it('refuse a large file before it is sent', async () => {
    const files = [{ name: 'roads.osm', sha256: '0'.repeat(64), sizeBytes: MAX_FILE_BYTES + 1 }];
    expect((await server.call('POST', '/v1/garrisons/town/uploads', { files })).status).toBe(413);
  });

  it('refuse years of calls that are too large together, before they are sent', async () => {
    const year = { sha256: '0'.repeat(64), sizeBytes: 300 * 2 ** 20 };
    const ask = (...names: string[]) =>
      server.call('POST', '/v1/garrisons/town/uploads', { files: names.map((name) => ({ name, ...year })) });
    expect((await ask('incidents-2024.csv', 'roads.osm')).status).toBe(200);
    expect(JSON.stringify((await ask('incidents-2023.csv', 'incidents-2024.csv')).body)).toMatch(/600 MiB together/);
  });

  it('send an answer that Lambda could not carry by way of the object store', async () => {
    const big = { text: 'x'.repeat(MAX_PAYLOAD_BYTES) };
    const answer = await invoke(async () => big, {});
    expect(answer.statusCode).toBe(303);
    expect((await (await fetch(`${server.url}${answer.headers?.location}`)).text()).length).toBe(
      JSON.stringify(big).length,
    );
  });

  const strict = createApiHandler(ENDPOINTS, { ...server.services, requestsPerSecond: 5 });
  const ask = (key: string) =>
    strict(gatewayEvent({ url: '/v1/me', headers: { authorization: `Bearer ${key}` } }, '', '127.0.0.1'));
  const statusesOf = async (count: number, key: (i: number) => string) => {
    const statuses = [];
    for (let i = 0; i < count; i++) statuses.push((await ask(key(i))).statusCode);
    return statuses;
  };

  it("slow one key down, and not another's, until time has passed", async () => {
    const key = await server.createKey('dispatcher', 'town');
    expect(await statusesOf(11, () => key)).toEqual([...Array(10).fill(200), 429]);
    expect((await ask(key)).headers?.['retry-after']).toBe('1');
    expect((await ask(server.key)).statusCode).toBe(200);
    nowMs += 400;
    expect(await statusesOf(3, () => key)).toEqual([200, 200, 429]);
  });

  it('slow down wrong keys, but not a key that is at work at the same address', async () => {
    expect(await statusesOf(201, (i) => `mistyped-${i}`)).toEqual([...Array(200).fill(401), 429]);
    expect((await ask(server.key)).statusCode).toBe(200);
  });
});

describe('the OpenAPI document', () => {
  it('lists every endpoint once, with its role', async () => {
    const { body } = await server.call('GET', '/v1/openapi.json', undefined, { key: null });
    const operations = Object.values<object>(body.paths).flatMap((item) => Object.values(item));
    expect(body.openapi).toBe('3.1.0');
    expect(new Set(operations.map((operation) => operation.operationId)).size).toBe(ENDPOINTS.length);
    expect(body.paths['/v1/garrisons/{garrison}/recommend'].post['x-role']).toBe('dispatcher');
  });

  it('is strict enough to catch an answer that departs from it', async () => {
    const answer = await server.call('POST', RECOMMEND, { at: NEAR_EAST, rank: '1' });
    answer.body.units[0].arrivalSeconds = 'soon';
    expect(() => checkAgainstOpenApi('POST', RECOMMEND, answer)).toThrow('departs');
  });
});
