/**
 * Stores what this build writes, for every later release to open: `node test/write-fixture.ts release-N`,
 * after `npm run build`. The town is made up.
 */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { zipSync } from 'fflate';
import { readFolder } from '../cli/garrison-folder.ts';
import { utf8 } from '../shared/core/byte-writer.ts';
import { csvText } from '../shared/core/csv.ts';
import { revisedFiles } from '../shared/readers/garrison/revised-files.ts';
import { openWorkspace } from '../shared/sectors/workspace.ts';
import { filesOf, gridCity } from './support/garrisons.ts';
import { publicInterface } from './support/interface.ts';
import { madeUpLog } from './support/made-up-log.ts';
import { at } from './support/maps.ts';
import { ADMINISTRATOR_KEY, startTestServer, writeFolder } from './support/server.ts';

const out = join(import.meta.dirname, 'fixtures', process.argv[2]);
// It fails if the folder is there, since a fixture is never rewritten.
mkdirSync(out);

const runcard = (...args: string[]) =>
  promisify(execFile)(process.execPath, [join(import.meta.dirname, '../dist/runcard.js'), ...args], {
    env: { ...process.env, RUNCARD_KEY: ADMINISTRATOR_KEY },
  });

const name = 'Grid town (made up)';
const callTypes = [{ id: 'medical', needs: { engine: 1 }, targetMinutes: 8 }];
const town = gridCity({ stations: 5, settings: { name, public: true, timeZone: 'UTC', callTypes } });
const table = (file: string, header: string, rows: (string | number | undefined)[][]) => ({
  name: file,
  bytes: utf8(csvText([header.split(','), ...rows])),
});
const calls = madeUpLog(openWorkspace(gridCity()).plan(), { days: 2 }).calls.map(
  ({ id, lat, lon, receivedMs, responses: [{ unit, dispatchedMs, enRouteMs, arrivedMs, availableMs }] }) => [
    ...[id, 1, lat, lon, unit],
    ...[receivedMs, dispatchedMs, enRouteMs, arrivedMs, availableMs].map((ms) => new Date(ms!).toISOString()),
  ],
);
const { lat, lon } = at(1200, 1250);
const folder = writeFolder([
  ...filesOf(town),
  table('incidents.csv', 'incident,rank,lat,lon,unit,received,dispatched,en_route,arrived,available', calls),
  table('addresses.csv', 'street,house,lat,lon', [['North Avenue 4', 12, lat, lon]]),
  table('hydrants.csv', 'id,lat,lon', [['H1', lat, lon]]),
]);
await runcard('calibrate', folder);
const files = await readFolder(folder);
const units = town.garrison.units.filter(({ id }) => id !== 'E3-2');
const revised = await revisedFiles(files, { ...town.garrison, units });
const calibration = files.filter((file) => file.name === 'calibration.json');

const nowMs = Date.UTC(2026, 11, 20, 12);
const data = writeFolder([], 'data');
const server = await startTestServer({ data, now: () => nowMs, garrisons: { town: files } });
assert.equal((await server.push('town', [...revised, ...calibration])).status, 'succeeded');
async function call(method: string, path: string, body?: object) {
  const answer = await server.call(method, path.startsWith('/v1') ? path : `/v1/garrisons/town${path}`, body);
  assert(answer.status < 300, `${path}: ${JSON.stringify(answer.body)}`);
  return answer.body;
}

const caller = { name: 'A caller', phone: '555 0100' };
const past = await call('POST', '/incidents', { object: 'depot', callType: 'medical', caller, externalId: 'X-1' });
await call('PUT', `/units/${past.units[0].id}/status`, { status: 'on-scene' });
await call('POST', `/incidents/${past.id}/close`, { note: 'Handed over' });
const open = await call('POST', '/incidents', { at: { lat, lon }, rank: '1', caller, description: 'Smoke' });
await call('POST', `/incidents/${open.id}/notes`, { text: 'Second floor' });
await call('PUT', `/units/${open.units[0].id}/status`, { status: 'en-route' });
const held = await call('POST', '/incidents', { object: 'school', rank: '1', hold: true });
await call('PUT', '/units/L1/position', at(300, 300));
await call('POST', '/closures', { at: at(600, 600), minutes: 600, reason: 'Roadworks' });
await call('PUT', '/sites/depot', { hazards: 'Gas bottles' });
// Added last, so that nothing is ever sent to it.
await call('POST', '/webhooks', { url: 'https://pager.example/alarm', events: ['incident.closed'] });
await call('PUT', '/v1/retention', { callerDays: 3650 });
await call('POST', '/v1/keys', { role: 'crew', garrisons: ['town'], unit: 'E1-1' });
const dispatcherKey = await server.createKey('dispatcher', 'town');

const read = async (paths: string[]) =>
  Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await call('GET', path)])));
const request = { address: '12 North Avenue 4', rank: '2' };
const answer = await call('POST', '/recommend', request);
const stats = await server.finished(await call('POST', '/studies/stats', { asJob: true }));
const { result } = await call('GET', `${stats.url}/result`);
const incidents = [past, open, held].map(({ id }) => `/incidents/${id}`);
const expected = {
  ...{ name, nowMs, dispatcherKey, request },
  answer: { units: answer.units.map(({ id, arrivalSeconds }) => ({ id, arrivalSeconds })), planVersion: 2 },
  stats: { calls: result.calls, rows: result.rows },
  reads: await read(['/units', '/closures', '/incidents', ...incidents, '/versions', '/sites']),
  serverReads: await read(['/v1/keys', '/v1/retention', '/v1/garrisons/town/webhooks']),
};
writeFileSync(join(out, 'expected.json'), `${JSON.stringify(expected, null, 2)}\n`);
const lines = await publicInterface(await call('GET', '/v1/openapi.json'));
writeFileSync(join(out, 'interface.txt'), `${lines.join('\n')}\n`);
await runcard('backup', '--garrison', 'town', '--out', join(out, 'backup.zip'), '--url', server.url);
await server.stop();

const stored = globSync('**', { cwd: data }).filter((path) => statSync(join(data, path)).isFile());
const entries = stored.map((path) => [path, readFileSync(join(data, path))]);
writeFileSync(join(out, 'server-data.zip'), zipSync(Object.fromEntries(entries), { level: 9 }));
