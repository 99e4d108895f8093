import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openWorkspace, readGarrison, recommend, summarisePlan } from '../../library/index.ts';

// The worked examples of docs/sectors.md, docs/dispatch.md and docs/arrival.md.
const folder = new URL('../../examples/three-stations/', import.meta.url);
const texts = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]),
);

async function open(changed = {}) {
  const files = Object.entries({ ...texts, ...changed }).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  return openWorkspace(await readGarrison(files));
}
const roster = (column, ofB1, ofBL) => ({
  'units.csv': `id,station,type,${column}\nA1,A,engine,\nA2,A,engine,\nB1,B,engine,${ofB1}\nBL,B,ladder,${ofBL}\nC1,C,engine,\n`,
});
const ids = ({ units }) => units.map(({ id }) => id).join(' ');
const card = (workspace, object, rank) => ids(recommend(workspace, { object, rank }).plannedCard);
const sectors = (workspace) => summarisePlan(workspace.plan()).ranks.map((rank) => rank.sectors);

it('has the cards and sectors that the manual shows', async () => {
  const workspace = await open();
  const cards = (rank) => ['school', 'market', 'mill', 'farm'].map((object) => card(workspace, object, rank));
  expect(cards('1')).toEqual(['A1 A2', 'A1 A2', 'B1 A1', 'C1 B1']);
  expect(cards('2')).toEqual(['A1 A2 B1 BL', 'A1 A2 B1 BL', 'B1 BL A1 A2', 'C1 B1 BL A1']);
  expect(sectors(workspace)).toEqual([3, 3]);
  const merged = JSON.stringify({ ...JSON.parse(texts['garrison.json']), mergeSeconds: 20 });
  expect(sectors(await open({ 'garrison.json': merged }))).toEqual([2, 2]);
});

it('sends a ladder as an engine, and a crew only once', async () => {
  const versatile = await open(roster('also', '', 'engine'));
  expect([card(versatile, 'mill', '1'), card(versatile, 'mill', '2')]).toEqual(['B1 BL', 'B1 BL A1 A2']);
  const shared = await open(roster('crew_group', 'b', 'b'));
  expect([card(shared, 'school', '2'), card(shared, 'mill', '2')]).toEqual(['A1 A2 BL C1', 'B1 A1 A2']);
  expect(ids(recommend(shared, { object: 'mill', rank: '2' }))).toBe('BL A1 A2 C1');
});

it('leaves a strategy only the places beyond the first attack, and only units that are near enough', async () => {
  const workspace = await open();
  const at = (object) => recommend(workspace, { object, rank: '2', strategy: { preset: 'no-water-supply' } });
  expect([ids(at('school')), ids(at('market'))]).toEqual(['A1 A2 BL C1', 'A1 A2 BL B1']);
});

it('gives the chances that the manual quotes', async () => {
  const workspace = await open();
  const chances = (request) => recommend(workspace, { object: 'school', rank: '1', ...request }).chances;
  const requests = [{}, { object: 'market' }, { unavailable: ['A1', 'A2'] }];
  expect(requests.map((request) => Math.round(100 * chances(request).firstInTime))).toEqual([99, 94, 50]);
  expect(chances({}).cardMet).toBeCloseTo(0.996, 3);
});
