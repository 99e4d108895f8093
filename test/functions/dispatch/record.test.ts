import { expect, onTestFinished, test } from 'vitest';
import { garrisonPartition } from '../../../functions/stores/layout.ts';
import { eraseCallers } from '../../../functions/upkeep/erase-callers.ts';
import { csvRows } from '../../support/cli.ts';
import { idsOf } from '../../support/dispatch.ts';
import { release1Folder } from '../../support/release-1.ts';
import { startTestServer } from '../../support/server.ts';
import { NEAR_EAST, TOWN_UNITS, town } from '../../support/town.ts';
import { consistentBoard, consoleOf, useServer } from './support.ts';

const { clock, newGarrison } = useServer();
const NEAR_WEST = { lat: 50.008, lon: 10.003 };
const SETTINGS = {
  public: true,
  callTypes: [
    { id: 'medical', needs: { ambulance: 1 } },
    { id: 'cat', needs: { engine: 1 }, urgent: false },
  ],
};
const files = (more = {}) => town(SETTINGS, { 'units.csv': `${TOWN_UNITS}M1,east,ambulance\n`, ...more });
const FIRE = { at: NEAR_EAST, rank: '1' };
const DETAILS = { caller: { name: 'Mrs Quayle', phone: '555 0123' }, description: 'Quayle is upstairs' };
const PERSONAL = /Quayle|555 0123/;
const pass = (seconds: number) => (clock.nowMs += seconds * 1000);
const ago = (seconds: number) => new Date(clock.nowMs - seconds * 1000).toISOString();

async function newTown(more = {}) {
  const api = await newGarrison(files(more));
  const open = async (body: object, key?: string) => {
    const answer = await api.post('/incidents', body, key);
    expect(answer.status, JSON.stringify(answer.body)).toBe(201);
    return { ...answer.body, path: `/incidents/${answer.body.id}` };
  };
  const report = (unit: string, status: string, more = {}) => api.put(`/units/${unit}/status`, { status, ...more });
  const stats = async () => (await api.post('/studies/stats', {})).body.result;
  return { ...api, open, report, stats };
}

test('numbers run on without gaps, and a repeat keeps its own', async () => {
  const { open, post } = await newTown();
  const held = { ...FIRE, hold: true };
  const first = await Promise.all(['a', 'b', 'a', 'c'].map((key) => open(held, key)));
  expect(first[2].number).toBe(first[0].number);
  for (const bad of [{ units: ['E1'] }, { receivedAt: ago(-3600) }]) {
    expect((await post('/incidents', { ...held, ...bad })).status).toBe(400);
  }
  expect([...new Set([...first, await open(held)].map(({ number }) => number))].sort()).toEqual([1, 2, 3, 4]);
});

test('a call waits, on hold or with nothing free, until a dispatcher sends to it', async () => {
  const { open, get, post, report } = await newTown();
  const medical = { at: NEAR_EAST, callType: 'medical' };
  const held = await open({ ...medical, ...DETAILS, hold: true, externalId: '112-7', receivedAt: ago(40) });
  expect(held).toMatchObject({ units: [], recommended: { units: [{ id: 'M1' }] }, warnings: [{ code: 'on-hold' }] });
  expect(await get(held.path)).toMatchObject({ ...DETAILS, hold: true, waiting: true, receivedAt: ago(40) });
  await open(medical);
  const unserved = await open(medical);
  expect(unserved.shortfall).toEqual({ ambulance: 1 });
  await report('M1', 'available');
  expect(await get(unserved.path)).toMatchObject({ waiting: true, units: [] });
  expect(idsOf((await post(`${held.path}/escalate`, { callType: 'medical' })).body.units)).toEqual(['M1']);
  const sent = await get(held.path);
  expect([sent.hold, sent.waiting]).toEqual([undefined, undefined]);
});

test('a correction gives fresh advice, sends nothing, and may lower the rank', async () => {
  const { open, get, call, post } = await newTown();
  const { path } = await open({ ...FIRE, ...DETAILS });
  const patch = (body: object, key?: string) => call('PATCH', path, body, key);
  const raised = await patch({ at: NEAR_WEST, rank: '2' }, 'k');
  expect(raised.body).toMatchObject({ at: NEAR_WEST, rank: '2', ...DETAILS, shortfall: { engine: 1, ladder: 1 } });
  expect([idsOf(raised.body.units), idsOf(raised.body.advice.units)]).toEqual([['E2'], ['E1', 'L1']]);
  expect((await patch({ at: NEAR_WEST, rank: '2' }, 'k')).body).toEqual(raised.body);
  expect((await patch({ callType: 'default', description: 'Smoke' })).body).toMatchObject({ rank: '2', at: NEAR_WEST });
  expect((await patch({ rank: '1' })).body.needs).toEqual({ engine: 1 });
  expect((await patch({ callType: 'medical' })).body).toMatchObject({ advice: { units: [{ id: 'M1' }] } });
  for (const bad of [{}, { at: NEAR_WEST, object: 'x' }, { callType: 'flood' }])
    expect((await patch(bad)).status).toBe(400);
  expect(await get(path)).toMatchObject({ callType: 'medical', description: 'Smoke', record: { length: 5 } });
  await post(`${path}/close`);
  expect((await patch({ description: 'Late' })).status).toBe(409);
});

test('a corrected place loses its label, and names the unit that is now nearer', async () => {
  const { open, call } = await newTown();
  const { path } = await open({ ...FIRE, label: '1 East Street' });
  const { body } = await call('PATCH', path, { at: NEAR_WEST });
  expect(body.label).toBeUndefined();
  expect(body.advice.warnings[0]).toMatchObject({ code: 'nearer-to-new-place', values: { unit: 'E1', other: 'E2' } });
});

test('notes are taken once, before and after closing, and a second call is attached', async () => {
  const { open, get, post } = await newTown();
  const { path, id } = await open(FIRE);
  const twin = await open({ ...FIRE, ...DETAILS, hold: true, externalId: '112-8' });
  for (const _ of [1, 2]) {
    await post(`${path}/notes`, { text: 'Gate code 12' }, 'n1');
    expect((await post(`${path}/calls`, { duplicate: twin.id }, 'c1')).status).toBe(201);
  }
  expect(await get(twin.path)).toMatchObject({ status: 'closed', outcome: 'duplicate', duplicateOf: id });
  expect((await post(`${(await open(FIRE)).path}/calls`, { duplicate: id })).status).toBe(409);
  await post(`${path}/close`, { note: 'Out', outcome: 'resolved' });
  for (const _ of [1, 2]) await post(`${path}/notes`, { text: 'Owner told' }, 'n2');
  await post(`${path}/notes`, { text: 'Gate code 12' }, 'n1');
  expect((await post(`${path}/notes`, { text: 'Other' }, 'n2')).status).toBe(422);
  expect(await get(path)).toMatchObject({
    outcome: 'resolved',
    callCount: 2,
    calls: [{ ...DETAILS, externalId: '112-8' }],
    notes: [{ text: 'Gate code 12' }, { text: 'Out' }, { text: 'Owner told' }],
  });
  expect(csvRows(await get('/call-log'))).toHaveLength(1);
});

test('a silent unit stands out, and then a late one', async () => {
  const { open, unit, report } = await newTown();
  const { id } = await open(FIRE);
  const flags = async () => [(await unit('E2')).unacknowledged, (await unit('E2')).overdue];
  pass(119);
  expect(await flags()).toEqual([undefined, undefined]);
  pass(2);
  expect(await flags()).toEqual([true, undefined]);
  expect((await report('E2', 'en-route')).body).toMatchObject({ status: 'en-route', incident: id });
  expect(await flags()).toEqual([undefined, undefined]);
  pass(300);
  expect(await flags()).toEqual([undefined, true]);
  await report('E2', 'on-scene');
  expect(await flags()).toEqual([undefined, undefined]);
});

test('a unit is diverted from a lesser call in one step, which then waits again', async () => {
  const api = await newTown();
  const { open, get, post, report, unit } = api;
  const cat = await open({ at: NEAR_EAST, callType: 'cat' });
  pass(200);
  await report('E2', 'on-scene');
  const { units } = (await post('/arrivals', FIRE)).body;
  expect(units[0]).toMatchObject({ id: 'E2', divertFrom: cat.id });
  expect(idsOf(units)).toEqual(['E2', 'M1', 'E1', 'L1']);
  const order = { at: NEAR_EAST, rank: '2', divert: [{ unit: 'E2', from: cat.id }] };
  const fire = await open(order, 'k');
  expect(idsOf(fire.units).sort()).toEqual(['E1', 'E2', 'L1']);
  expect(fire.units).toContainEqual(expect.objectContaining({ id: 'E2', status: 'on-scene' }));
  expect((await open(order, 'k')).id).toBe(fire.id);
  expect((await post('/incidents', order)).status).toBe(409);
  expect(await unit('E2')).toMatchObject({ status: 'dispatched', incident: fire.id });
  expect(await get(cat.path)).toMatchObject({ waiting: true, times: [{ unit: 'E2', availableAt: ago(0) }] });
  expect(idsOf((await post('/arrivals', { at: NEAR_EAST, callType: 'cat' })).body.units)).toEqual(['M1']);
  await consistentBoard(api);
});

test('spare units go home first, and then the one whose district is busier', async () => {
  const { open, get } = await newTown();
  const { path } = await open({ at: NEAR_EAST, needs: { engine: 2 }, units: ['E2', 'E1', 'M1'] });
  expect((await get(`${path}/release-order`)).units).toMatchObject([
    { id: 'M1', isNeeded: false, coverShare: 1 },
    { id: 'E1', isNeeded: true, coverShare: 1, reason: 'risk' },
    { id: 'E2', coverShare: 0 },
  ]);
});

test('closed incidents are the call log, and count once when it is uploaded again', async () => {
  const { open, get, post, report, stats, server, id } = await newTown();
  const { path } = await open({ at: NEAR_EAST, callType: 'medical', receivedAt: ago(30), externalId: '=112' });
  pass(100);
  await report('M1', 'en-route', { reportedAt: ago(55) });
  pass(145);
  await report('M1', 'on-scene');
  pass(600);
  await post(`${path}/close`);
  const log = await get('/call-log');
  const times = { received: ago(875), dispatched: ago(845), en_route: ago(800), arrived: ago(600), available: ago(0) };
  expect(csvRows(log)).toMatchObject([
    { incident: '1', kind: 'medical', unit: 'M1', station: 'east', external_id: "'=112", ...times },
  ]);
  const before = await stats();
  expect(before.calls).toBe(1);
  await post(`${(await open({ ...FIRE, externalId: 'X9' })).path}/close`);
  // The 112 centre has the fire under its own id, ten minutes earlier, and has another call that is numbered 2.
  const theirs = `X9,,,,50.008,10.021,,,${ago(600)},,,,,\n2,,,,50.0,10.0,,,${ago(900)},,,,,\n`;
  expect((await server.push(id, files({ 'incidents.csv': log + theirs }))).status).toBe('succeeded');
  expect((await stats()).calls).toBe(3);
});

test('calibration learns from its own dispatches, but not from a unit that set out from elsewhere', async () => {
  const { open, post, get, report, server } = await newTown();
  for (let call = 0; call <= 32; call++) {
    const { path, units } = await open({ at: { lat: 50 + (call % 5) * 0.004, lon: 10.018 }, callType: 'medical' });
    pass(60);
    await report('M1', 'en-route');
    pass(2 * (units[0].arrivalSeconds - 60));
    await report('M1', 'on-scene');
    await post(`${path}/close`);
    // The last call finds it still on its way home.
    if (call !== 31) pass(3600);
  }
  const job = await server.finished((await post('/studies/calibrate', {})).body);
  const { result } = await get(`/jobs/${job.id}/result`);
  expect(result).toMatchObject({ trips: 32, tripsLeftOut: { 'unknown-station': 1 } });
  for (const { observedSeconds, predictedSeconds } of result.points) {
    expect(Math.abs(predictedSeconds / observedSeconds - 1)).toBeLessThan(0.15);
  }
});

test("the first release's incidents take notes and corrections, and their times come from the record", async () => {
  const server = await startTestServer({ data: release1Folder(), now: () => Date.parse('2026-12-20T12:10:00Z') });
  onTestFinished(server.stop);
  const { get, post, call } = consoleOf(server, 'town');
  const [{ id }] = (await get('/incidents')).incidents;
  expect((await call('PATCH', `/incidents/${id}`, { description: 'Smoke' })).body.description).toBe('Smoke');
  expect((await post(`/incidents/${id}/notes`, { text: 'Out' })).body.notes).toHaveLength(1);
  await post(`/incidents/${id}/close`);
  const times = { dispatched: '2026-12-20T12:00:00.000Z', available: '2026-12-20T12:10:00.000Z' };
  const rows = csvRows(await get('/call-log'));
  expect(rows).toContainEqual(expect.objectContaining({ incident: id, kind: 'default', unit: 'E2-1', ...times }));
});

test('closed incidents are searched by words, type and day, page by page', async () => {
  const { open, get, post } = await newTown();
  for (const more of [DETAILS, { callType: 'medical', rank: undefined }, { description: 'Café of Mr Quayle' }]) {
    await post(`${(await open({ ...FIRE, ...more })).path}/close`);
    pass(86_400);
  }
  const find = async (query: string) => get(`/incidents?status=closed&${query}`);
  const numbers = async (query: string) =>
    (await find(query)).incidents.map((found: { number: number }) => found.number);
  const day = ago(2 * 86_400).slice(0, 10);
  expect(await numbers('q=quayle')).toEqual([3, 1]);
  expect(await numbers('q=cafe+quayle')).toEqual([3]);
  expect(await numbers('q=5550123')).toEqual([1]);
  expect(await numbers('q=%232')).toEqual([2]);
  expect(await numbers('callType=medical')).toEqual([2]);
  expect(await numbers(`from=${day}&to=${day}`)).toEqual([2]);
  expect(await numbers(`q=quayle&after=${(await find('q=quayle&limit=1')).next}`)).toEqual([1]);
  expect(csvRows(await get(`/call-log?from=${day}`))).toHaveLength(2);
});

test("a caller's details reach no server log, stored file or study, and are erased from every record", async () => {
  const { open, get, post, call, server, id, stats } = await newTown();
  const { path } = await open({ ...FIRE, ...DETAILS });
  await call('PATCH', path, { description: 'Quayle is out' });
  await call('PATCH', path, { address: 'Quayle House' });
  await post(`${path}/notes`, { text: 'Ring 555 0123' });
  await post(`${path}/calls`, { duplicate: (await open({ ...FIRE, ...DETAILS, hold: true })).id });
  await post(`${path}/close`, { note: 'Quayle is safe', outcome: 'Quayle went to hospital' });
  await post(`${path}/notes`, { text: 'Quayle thanks us' });
  await get('/incidents?status=closed&q=Quayle');
  await server.push(id, town({ ...SETTINGS, name: 'Later' }));
  const { objects, store } = server.services;
  const keys = [...(await objects.list(`garrisons/${id}/`)), ...(await objects.list(`maps/${id}/`))];
  expect(keys.some(({ key }) => key.startsWith('maps/'))).toBe(true);
  const stored = await Promise.all(keys.map(async ({ key }) => Buffer.from((await objects.get(key)) ?? []).toString()));
  const study = await stats();
  expect(study.calls).toBe(1);
  const job = await server.finished((await post('/versions/2/exports', { format: 'report' })).body);
  const report = Buffer.from(await server.download(job.download?.url ?? '')).toString();
  expect(JSON.stringify([server.logs, stored, study, report, await get('/call-log')])).not.toMatch(PERSONAL);

  const records = async () => JSON.stringify(await store.all(garrisonPartition(id)));
  expect(await records()).toMatch(PERSONAL);
  await eraseCallers(server.services, id, pass(60));
  expect(await records()).not.toMatch(PERSONAL);
  expect(await get(path)).toMatchObject({ number: 1, notes: [], times: [{ unit: 'E2' }] });
  expect((await post(`${path}/notes`, { text: 'Quayle again' })).status).toBe(409);
});

test('a search finds an attached caller and a type in any case, and a typed "Test" stays out of the log', async () => {
  const { open, post, get } = await newTown();
  const found = async (query: string) => (await get(`/incidents?status=closed&${query}`)).incidents?.length;
  const { path } = await open({ at: NEAR_EAST, callType: 'medical' });
  await post(`${path}/calls`, { externalId: 'C-88', caller: DETAILS.caller });
  expect((await post(`${path}/close`, { outcome: 'Test' })).body.outcome).toBe('test');
  for (const query of ['q=quayle', 'q=5550123', 'q=C-88', 'callType=Medical']) expect(await found(query)).toBe(1);
  expect(await get('/incidents?status=closed&callType=nope')).toMatchObject({ code: 'unknown-call-type' });
  expect(csvRows(await get('/call-log'))).toEqual([]);
});

test('a search finds the words of notes, whenever they were written', async () => {
  const { open, post, get } = await newTown();
  const found = async (words: string) => (await get(`/incidents?status=closed&q=${words}`)).incidents.length;
  const { path } = await open({ ...FIRE, label: 'Mill' });
  await post(`${path}/notes`, { text: 'Acetylene inside' });
  await post(`${path}/close`, { note: 'Cylinders cooled' });
  await post(`${(await open(FIRE)).path}/close`);
  await post(`${path}/notes`, { text: 'Police informed' });
  for (const words of ['acetylene', 'cooled', 'police', 'mill+police+inside']) expect(await found(words)).toBe(1);
  expect(await found('police+propane')).toBe(0);
});

test('an escalation that asks for nothing is told every way to ask', async () => {
  const { open, post } = await newTown();
  const { body } = await post(`${(await open(FIRE)).path}/escalate`, {});
  expect(body.detail).toContain('rank, needs, callType');
});

test('a second call under an open outside id is opened with a warning', async () => {
  const { open, get } = await newTown();
  const call = { ...FIRE, hold: true, externalId: 'C-77' };
  expect((await open(call)).warnings).toMatchObject([{ code: 'on-hold' }]);
  expect((await open(call)).warnings).toMatchObject([{}, { code: 'same-external-id', values: { number: 1 } }]);
  expect((await get('/incidents')).incidents).toHaveLength(2);
});
