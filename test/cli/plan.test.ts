import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { csvRows, folderWith, runcard } from '../support/cli.ts';
import { textFile } from '../support/files.ts';
import { filesOf, gridCity, gridRoads } from '../support/garrisons.ts';
import { at } from '../support/maps.ts';
import { pbfOf } from '../support/pbf.ts';

const city = folderWith(filesOf(gridCity()));

function withFolderNamed(name: string) {
  const folder = folderWith();
  mkdirSync(join(folder, name));
  return folder;
}

describe('plan', () => {
  it('writes cells, cards and outlines that agree with each other and with times', async () => {
    const out = folderWith();
    const { code, stdout } = await runcard(['plan', city, '--out', out, '--resolution', '8', '--json']);
    const read = (name: string) => readFileSync(join(out, name), 'utf8');
    expect([code, JSON.parse(stdout)]).toEqual([0, JSON.parse(read('summary.json'))]);
    expect(readdirSync(out)).toEqual([
      'cells.csv',
      'object-sectors.csv',
      'run-cards.csv',
      'sectors-1.geojson',
      'sectors-2.geojson',
      'summary.json',
    ]);

    const cells = csvRows(read('cells.csv'));
    expect(Object.keys(cells[0])).toEqual(['h3', 'lat', 'lon', 'sector_1', 'sector_2', 'timed_lat', 'timed_lon']);
    expect(cells[0].h3).toMatch(/^88/);
    const outlined = JSON.parse(read('sectors-2.geojson')).features.map(
      (feature: { properties: { sector: string } }) => feature.properties.sector,
    );
    expect(new Set(outlined)).toEqual(new Set(cells.map((cell) => cell.sector_2)));

    const [school] = csvRows(read('object-sectors.csv')).filter(({ id }) => id === 'school');
    const card = csvRows(read('run-cards.csv')).filter(
      ({ rank, sector }) => rank === '2' && sector === school.sector_2,
    );
    expect(card.map(({ position }) => position)).toEqual(['1', '2', '3', '4', '5']);
    const times = csvRows((await runcard(['times', city])).stdout).filter(({ object }) => object === 'school');
    const arrivals = card.map(
      (row) => Number(times.find(({ station }) => station === row.station)?.seconds) + (row.station === 'S3' ? 90 : 60),
    );
    expect(arrivals).toEqual(arrivals.toSorted((a, b) => a - b));
    for (const [i, row] of card.entries())
      expect(Number(row.latest_arrival_seconds)).toBeGreaterThan(arrivals[i] - 0.1);
  });

  it('writes the same bytes with one, two and three threads', async () => {
    const large = folderWith(filesOf(gridCity({ stations: 40 })));
    const digestsWith = async (threads: string) => {
      const out = folderWith();
      expect((await runcard(['plan', large, '--out', out, '--threads', threads])).code).toBe(0);
      return readdirSync(out).map((name) => `${name} ${hash('sha256', readFileSync(join(out, name)))}`);
    };
    const [one, two, three] = await Promise.all(['1', '2', '3'].map(digestsWith));
    expect([one.length, two, three]).toEqual([6, one, one]);
  });

  it.each([
    [['plan', city, '--out', folderWith(), '--threads', '0'], /from 1 to 64/],
    [
      ['plan', city, '--out', withFolderNamed('sectors-2.geojson'), '--threads', '2'],
      /sectors-2.geojson.*cannot be written/,
    ],
    [['plan', city], /--out/],
    [['plan', city, '--out', folderWith(), '--resolution', '99'], /--resolution: /],
    [['plan', join(city, 'nowhere'), '--out', folderWith()], /no such file or folder/],
    [['plan', city, '--out', join(city, 'units.csv')], /cannot be written/],
    [['plna'], /Did you mean plan/],
  ])('exits 2 with the cause and no stack trace (%#)', async (args, message) => {
    const { code, stdout, stderr } = await runcard(args);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});

it('times leaves an unreachable point empty', async () => {
  const points = [at(300, 0), at(0, 90_000)].map(({ lat, lon }, i) => `P${i};${lat};${lon}`.replaceAll('.', ','));
  const folder = folderWith([textFile('points.csv', ['ID;Latitude;Longitude', ...points].join('\r\n'))]);
  const { stdout, stderr } = await runcard(['times', city, '--to', join(folder, 'points.csv')]);
  expect(csvRows(stdout).map(({ object, seconds }) => `${object} ${seconds !== ''}`)).toEqual([
    ...Array(4).fill('P0 true'),
    ...Array(4).fill('P1 false'),
  ]);
  expect(stderr).toMatch(/cannot be reached: P1/);
});

it('init starts a folder that checks, says what is left to do, and overwrites nothing', async () => {
  const map = gridRoads(1, 6);
  map.node([100, 20], { amenity: 'fire_station', name: '=Central' });
  map.node([110, 30], { amenity: 'fire_station' });
  map.node([1200, 900], { amenity: 'fire_station' });
  const extract = join(folderWith([{ ...pbfOf(map), name: 'town-latest.pbf' }]), 'town-latest.pbf');
  const folder = join(folderWith(), 'town');
  const { stdout } = await runcard(['init', folder, '--osm', extract]);
  expect(stdout).toMatch(/2 stations; 1 duplicate.*name S2.*units.csv.*placeholder/s);
  const check = JSON.parse((await runcard(['check', folder, '--json'])).stdout);
  expect(check).toMatchObject({ ok: true, stations: [{ id: 'S1', name: '=Central' }, { id: 'S2' }] });
  expect(await runcard(['init', folder, '--example'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/exists already/),
  });
});
