import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runProgram } from '../../../cli/program.ts';
import { mapDrawn, sharedBrowser, visit } from '../../support/browser.ts';
import { runcard } from '../../support/cli.ts';
import type { Cloud } from '../../support/cloud/deploy.ts';
import { askGateway } from '../../support/cloud/edge.ts';
import type { Loose } from '../../support/cloud/template.ts';
import { textFile } from '../../support/files.ts';
import { gridCity } from '../../support/garrisons.ts';
import { startIdentityProvider } from '../../support/identity-provider.ts';
import { tempFolder } from '../../support/server.ts';
import { NEAR_EAST, TOWN_UNITS, town } from '../../support/town.ts';

const TOWN = '/v1/garrisons/town';
const CALL = { at: NEAR_EAST, rank: '1' };

function checkDispatch(cloud: Cloud) {
  const { call, account } = cloud;

  it('go from an upload to a plan, a recommendation and an incident', async () => {
    const job = await cloud.push('town', town({ public: true }));
    expect(job).toMatchObject({ status: 'succeeded', version: 1 });
    expect(account.executions.get(job.id)?.steps).toEqual(['prepare', 'shard', 'assemble', 'publish']);
    expect((await call('POST', `${TOWN}/recommend`, CALL)).body.units).toMatchObject([{ id: 'E2' }]);

    const open = () => call('POST', `${TOWN}/incidents`, CALL, { headers: { 'idempotency-key': 'call-1' } });
    const [first, again] = [await open(), await open()];
    expect([first.status, again.body.id]).toEqual([201, first.body.id]);
    expect((await call('POST', `${TOWN}/recommend`, CALL)).body.units).toMatchObject([{ id: 'E1' }]);
    expect((await call('GET', `${TOWN}/cover`)).status).toBe(200);
    const incident = `${TOWN}/incidents/${first.body.id}`;
    expect((await call('POST', `${incident}/escalate`, { rank: '2' })).body.units).toHaveLength(2);
    expect((await call('POST', `${incident}/close`)).body.closedAt).toBeDefined();
    expect((await call('GET', `${TOWN}/incidents?status=closed`)).body.incidents).toHaveLength(1);
  });

  it('keep the board and its closures', async () => {
    expect((await call('PUT', `${TOWN}/units/L1/position`, NEAR_EAST)).status).toBe(200);
    for (const id of ['E1', 'E2', 'L1']) {
      expect((await call('PUT', `${TOWN}/units/${id}/status`, { status: 'available' })).status).toBe(200);
    }
    const { body } = await call('POST', `${TOWN}/closures`, { at: { lat: 50, lon: 10 }, minutes: 5 });
    expect((await call('DELETE', `${TOWN}/closures/${body.id}`)).status).toBe(200);
  });

  it('take any call sign in a path, on the live function', async () => {
    const signs = ['1/46-1', 'HLF 20', 'E?1', 'A%2FB', '50%', 'АЦ#3'];
    const units = `id,station,type\n${signs.map((id) => `${id},west,engine\n`).join('')}`;
    await cloud.push('signs', town({}, { 'units.csv': units }));
    for (const id of signs) {
      const path = `/v1/garrisons/signs/units/${encodeURIComponent(id)}/status`;
      expect((await call('PUT', path, { status: 'out-of-service' })).body).toMatchObject({ id });
    }
    expect(account.lambda('ApiPlanning').log).not.toMatch(/"operation":"\w+Status"/);
  });

  it('refuse a request that has gone round the firewall', async () => {
    const url = new URL('/v1/health', cloud.url);
    const answer = await askGateway(account, { method: 'GET', url, headers: {}, body: Buffer.of() });
    expect([answer.status, JSON.parse(`${answer.body}`).code]).toEqual([403, 'bypassed-firewall']);
  });

  it('compress a long answer for a client that takes gzip', async () => {
    const ask = (accepted: string) =>
      call('GET', '/v1/openapi.json', undefined, { headers: { 'accept-encoding': accepted } });
    const [packed, whole] = [await ask('br, gzip'), await ask('identity')];
    expect([packed, whole].map(({ headers }) => headers.get('content-encoding'))).toEqual(['gzip', null]);
    expect(packed.body).toEqual(whole.body);
  });

  it('make, scope and revoke keys', async () => {
    const { id, key } = (await call('POST', '/v1/keys', { role: 'dispatcher', garrisons: ['town'] })).body;
    const statusOf = async (path: string) => (await call('GET', path, undefined, { key })).status;
    expect(await Promise.all([TOWN, `${TOWN}/versions`, '/v1/garrisons/other'].map(statusOf))).toEqual([200, 403, 403]);
    await call('DELETE', `/v1/keys/${id}`);
    expect(await statusOf(TOWN)).toBe(401);
  });

  it('use Amazon Location for a plan, an address and the traffic', async () => {
    account.location.places = [{ ...NEAR_EAST, Label: '4 Quay Road', Street: 'Quay Road', AddressNumber: '4' }];
    const objects = `id,lat,lon\nmill,${NEAR_EAST.lat},${NEAR_EAST.lon}\n`;
    const files = town({ travel: { provider: 'amazon-location' } }, { 'objects.csv': objects });
    const roadless = files.filter(({ name }) => name !== 'roads.geojson');
    expect((await cloud.push('bought', roadless)).status).toBe('succeeded');
    expect((await call('GET', '/v1/garrisons/bought')).body.locationCredit).toBe('© HERE');
    expect((await call('GET', '/v1/garrisons/bought/versions/1/map/map.json')).body.roadsCredit).toBe('© HERE');
    for (const path of ['recommend', 'recommend/']) {
      const { body } = await call('POST', `/v1/garrisons/bought/${path}`, { address: '4 Quay Rd.', rank: '1' });
      expect(body.candidates).toMatchObject([{ label: '4 Quay Road' }]);
      const sure = await call('POST', `/v1/garrisons/bought/${path}`, { address: '4 Quay Road', rank: '1' });
      expect(sure.body.warnings).toContainEqual(expect.objectContaining({ code: 'traffic-times' }));
    }
  });
}

function checkPlanning(cloud: Cloud) {
  const { call, account } = cloud;
  const finished = async (path: string, body: object) => cloud.finished((await call('POST', path, body)).body);

  it('plan a garrison of many stations in shards', async () => {
    const job = await cloud.push('city', gridCity({ size: 8, stations: 40 }));
    expect(job.status).toBe('succeeded');
    expect(account.executions.get(job.id)?.steps).toEqual(['prepare', 'shard', 'shard', 'assemble', 'publish']);
  });

  it('replace one file without routing again, compare the versions and roll back', async () => {
    const job = await cloud.push('town', [textFile('units.csv', `${TOWN_UNITS}E3,east,engine\n`)], {
      keepOthers: true,
    });
    expect(account.executions.get(job.id)?.steps).toEqual(['prepare', 'assemble', 'publish']);
    expect(JSON.stringify((await call('GET', `${TOWN}/versions/2/changes?from=1`)).body)).toContain('E3');
    expect((await finished(`${TOWN}/versions/1/rollback`, {})).status).toBe('succeeded');
    expect((await call('GET', TOWN)).body).toMatchObject({ planVersion: 3, units: { length: 3 } });
  });

  it('run a study that needs the solver as a job', async () => {
    const job = await finished(`${TOWN}/studies/allocate`, {});
    expect(job).toMatchObject({ status: 'succeeded', problems: [] });
    expect((await call('GET', `${job.url}/result`)).body.result.proven).toBe(true);
    const { usage, folder } = account.lambda('PipelineWork');
    expect(usage?.wasmBytes).toBe(readFileSync(join(folder, 'highs.wasm')).length);
  });

  it('export by a signed link', async () => {
    const { download } = await finished(`${TOWN}/versions/current/exports`, { format: 'source' });
    expect(strFromU8(unzipSync(await cloud.download(download?.url ?? ''))['units.csv'])).toBe(TOWN_UNITS);
  });

  it('back a garrison up, restore it under another id, and delete that', async () => {
    const archive = join(tempFolder(), 'town.zip');
    vi.stubEnv('RUNCARD_KEY', cloud.key);
    for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, 'write').mockReturnValue(true);
    await runProgram(['backup', '--garrison', 'town', '--out', archive, '--url', cloud.url]);
    await runProgram(['restore', archive, '--id', 'Нове місто', '--url', cloud.url]);
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    const id = encodeURIComponent('Нове місто');
    expect((await call('POST', `/v1/garrisons/${id}/recommend`, CALL)).body.units).toMatchObject([{ id: 'E2' }]);
    expect((await call('GET', `/maps/${id}/data/map.json`)).status).toBe(200);
    expect((await call('DELETE', `/v1/garrisons/${id}`)).body).toEqual({ done: true });
    expect((await call('GET', `/maps/${id}/data/map.json`)).status).toBe(404);
  });
}

function checkPages(cloud: Cloud) {
  const get = (path: string) => fetch(cloud.url + path, { redirect: 'manual' });

  it('serve the pages, and answer an unknown path with a problem document', async () => {
    for (const path of ['/', '/maps/town/', '/maps/a.b/index.html', '/404.html']) {
      expect(await (await get(path)).text()).toContain('/_astro/');
    }
    expect(await (await get('/maps/town/')).text()).toBe(await (await get('/map/index.html')).text());
    expect((await get('/maps/town?lang=uk')).headers.get('location')).toBe('/maps/town/?lang=uk');
    for (const path of ['/nowhere', '/maps/', '//example.org/x', '/a.js']) expect((await get(path)).status).toBe(404);
    expect((await cloud.call('GET', '/v1/nowhere')).body.code).toBe('unknown-route');
    expect((await cloud.call('DELETE', '/v1/health')).body.code).toBe('wrong-method');
  });

  it('publish the map of a public garrison, and withdraw it when that turns private', async () => {
    const index = await get('/maps/town/data/map.json');
    expect([index.status, index.headers.get('cache-control')]).toEqual([200, 'no-cache']);
    expect((await get('/maps/city/data/map.json')).status).toBe(404);
    expect((await cloud.call('GET', '/v1/maps')).body.maps).toMatchObject([{ id: 'town' }]);
    await cloud.push('town', town());
    expect((await get('/maps/town/data/map.json')).status).toBe(404);
    const cachingOf = async (version: string) =>
      (await cloud.call('GET', `${TOWN}/versions/${version}/map/map.json`)).headers.get('cache-control');
    expect(await cachingOf('current')).toBe('private, no-cache');
    expect(await cachingOf('1')).toBe('private, max-age=31536000, immutable');
  });
}

function checkInstallation(cloud: Cloud) {
  it('pass the doctor', async () => {
    const { stdout } = await runcard(['doctor', '--url', cloud.url, '--json'], { env: { RUNCARD_KEY: cloud.key } });
    const { checks } = JSON.parse(stdout);
    expect(checks.filter(({ status }: Loose) => status !== 'ok')).toEqual([]);
  });

  it('sign a dispatcher in, in a browser', async () => {
    const [browser, provider] = await Promise.all([sharedBrowser(), startIdentityProvider(cloud.url)]);
    onTestFinished(async () => void (await provider.stop()));
    await cloud.call('PUT', '/v1/sign-in/settings', provider.settings);
    const work = async (page: Page) => {
      await page.getByRole('button', { name: 'Sign in with City account' }).click();
      await page.getByLabel('User').fill('dana');
      await page.getByRole('button', { name: 'Go' }).click();
      await page.getByTitle('Officer dana').waitFor();
      await mapDrawn(page);
    };
    await visit(browser, `${cloud.url}/console/`, work, { otherOrigin: provider.issuer });
  });
}

/** These run in order, on one deployment. */
export function checkJourneys(cloud: Cloud) {
  checkDispatch(cloud);
  checkPlanning(cloud);
  checkPages(cloud);
  checkInstallation(cloud);
}
