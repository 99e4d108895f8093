import { afterAll, expect, it } from 'vitest';
import { describeFile, sendSigned } from '../../../client/index.ts';
import { crewTown } from '../../support/alerts.ts';
import { clientOf, startTestServer } from '../../support/server.ts';
import { consoleOf } from '../dispatch/support.ts';

const server = await startTestServer({ garrisons: { town: crewTown() } });
afterAll(() => server.stop());
const desk = consoleOf(server, 'town');
const makeKey = (post: object) => server.call('POST', '/v1/keys', { role: 'crew', garrisons: ['town'], ...post });
const crewOf = async (post: object) => consoleOf(clientOf(server.url, (await makeKey(post)).body.key), 'town');
const [west, e2] = [await crewOf({ station: 'west' }), await crewOf({ unit: 'E2' })];
const { id } = (await desk.post('/incidents', { object: 'mill', rank: '1', description: 'Smoke' })).body;

it('needs one station or unit that exists', async () => {
  for (const post of [{}, { unit: 'E9' }, { unit: 'E1', station: 'west' }, { role: 'tracker', unit: 'E1' }]) {
    expect((await makeKey(post)).status).toBe(400);
  }
});

it('sees and reports only for its own units', async () => {
  await desk.post(`/incidents/${id}/notes`, { text: 'Gas' });
  expect((await e2.get('/alarms')).view.alarms).toMatchObject([
    { id, number: 1, objectName: 'Old Mill', description: 'Smoke', notes: [{ text: 'Gas' }] },
  ]);
  expect((await west.get('/alarms?unit=E2')).view).toMatchObject({
    name: 'West',
    units: [{ id: 'E1' }, { id: 'L1' }],
    alarms: [],
  });
  expect((await west.call('GET', `/alarms/${id}?unit=E2`)).status).toBe(404);
  expect((await west.put('/units/E2/status', { status: 'available' })).status).toBe(403);
  expect((await west.put('/units/E2/position', { lat: 50, lon: 10 })).status).toBe(403);
  expect((await e2.put('/units/E2/status', { status: 'en-route' })).body.status).toBe('en-route');
});

it('answers a waiting request with the new alarm', async () => {
  const waiting = west.get(`/alarms?seen=${(await west.get('/alarms')).stamp}`);
  await desk.post(`/incidents/${id}/override`, { units: ['L1'] });
  expect((await waiting).view.alarms[0].units).toMatchObject([{ id: 'E2', stationName: 'East' }, { id: 'L1' }]);
});

it('is routed from its quarters, then from where it is', async () => {
  const metres = async () => (await west.get(`/alarms/${id}`)).routes.map((route: { metres: number }) => route.metres);
  expect(await metres()).toEqual([expect.closeTo(1500, -2)]);
  await west.put('/units/L1/position', { lat: 50.008, lon: 10.014 });
  expect(await metres()).toEqual([expect.closeTo(500, -2)]);
});

it('is told when the roads end short of the place', async () => {
  expect((await west.get(`/alarms/${id}`)).warnings).toEqual([]);
  const far = await desk.post('/incidents', { at: { lat: 49.996, lon: 10.006 }, rank: '1', units: ['E1'] });
  expect((await west.get(`/alarms/${far.body.id}`)).warnings).toMatchObject([
    { code: 'off-road', values: { metres: expect.closeTo(445, -1) } },
  ]);
});

it("gets the hydrants, and the site's hazards and documents until they are taken away", async () => {
  const bytes = new TextEncoder().encode('A plan');
  const document = await describeFile('Plan.pdf', bytes);
  const site = { hazards: 'Flour dust', documents: [document] };
  expect((await desk.put('/sites/mill', site)).status).toBe(409);
  expect((await desk.put('/sites/barn', { hazards: 'Hay' })).status).toBe(404);
  await sendSigned(server.client, (await desk.post('/sites/mill/uploads', document)).body, bytes);
  await desk.put('/sites/mill', site);
  const briefing = await e2.get(`/alarms/${id}`);
  expect(briefing).toMatchObject({
    hydrants: [{ id: 'H7', metres: 71 }, { id: 'H9' }],
    sites: [{ name: 'Old Mill', ...site }],
    missing: [],
  });
  const download = () => fetch(server.url + briefing.sites[0].documents[0].url);
  expect(await (await download()).text()).toBe('A plan');
  await desk.put('/sites/mill', {});
  expect([(await download()).status, (await desk.get('/sites')).sites]).toEqual([404, []]);
});
