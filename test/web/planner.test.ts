import { unzipSync, zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { axeViolations, PHONE, scrollsSideways, sharedBrowser, visit } from '../support/browser.ts';
import { button, downloaded, MARKUP } from '../support/page.ts';
import { startTestServer } from '../support/server.ts';
import { TOWN_UNITS, town } from '../support/town.ts';

const STATIONS = `id,name,lat,lon\nwest,${MARKUP},50.008,10.000\neast,East,50.008,10.024\n`;
const EXTRACT = `<osm><node id="1" lat="50" lon="10"/><node id="2" lat="50" lon="10.01"/>
  <node id="3" lat="50.0001" lon="10.005"><tag k="amenity" v="fire_station"/></node>
  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way></osm>`;

const browser = await sharedBrowser();
const garrisons = { town: town({ targetMinutes: 3 }, { 'stations.csv': STATIONS }) };
const server = await startTestServer({ garrisons });
afterAll(server.stop);

const shown = (page: Page, text: string | RegExp) => page.getByText(text).filter({ visible: true }).first().waitFor();
const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const mapDrawn = (page: Page) => page.locator('.plan-map[data-idle="true"]:visible').waitFor();
const inService = async (id: string) => (await server.call('GET', `/v1/garrisons/${id}`)).body;

async function choose(page: Page, opener: string, name: string, content: string | Uint8Array) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, opener).click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
}

test('from a zip with bad files to a map, then new settings, a comparison and a rollback', async () => {
  const faulty = town(
    { name: 'New town' },
    { 'stations.csv': STATIONS.replace('10.024', 'far'), 'units.csv': TOWN_UNITS.replace('station', 'Garage') },
  );
  const zip = zipSync(Object.fromEntries(faulty.map(({ name, bytes }) => [`town/${name}`, bytes])));
  const use = async (page: Page) => {
    await button(page, 'New garrison').click();
    await page.getByLabel('Name').fill('Town');
    await shown(page, 'Another garrison has this id.');
    await page.getByLabel('Name').fill('New town');
    await page.getByLabel('Time zone').selectOption('Europe/Berlin');
    await button(page, 'Continue').click();
    await drop(page, 'country-latest.osm', EXTRACT);
    await shown(page, /The map has 1 fire station. The units are placeholders.*The ranks are examples/);
    await page.reload();
    await shown(page, 'The units are placeholders');
    await drop(page, 'units.csv', 'id,station,type\nE1,S1,engine\n');
    await shown(page, 'The map has 1 fire station. The ranks are examples');
    await choose(page, 'Choose files', 'town.zip', zip);

    await shown(page, '2 errors must be mended first.');
    expect(await page.getByText('The ranks are examples').count()).toBe(0);
    const ofStations = page.locator('.problem-group', { hasText: 'stations.csv' });
    expect(await ofStations.innerText()).toMatch(/The coordinates cannot be read\s+row 3, column lon\s+"far"/);
    expect(await button(page, 'Plan and put into service').isDisabled()).toBe(true);
    await button(page, 'Match columns').click();
    await page.getByRole('dialog').getByLabel('Station').selectOption({ label: 'Garage' });
    await button(page, 'Use these columns').click();
    await shown(page, '1 error must be mended first.');
    expect(await axeViolations(page)).toEqual([]);

    await page.reload();
    await shown(page, '1 error must be mended first.');
    await drop(page, 'mended 2.csv', STATIONS);
    await page.getByLabel('mended 2.csv').selectOption({ label: 'Stations' });
    await shown(page, 'No problem in the tables or settings.');
    await button(page, 'Plan and put into service').click();
    await shown(page, 'Version 1 is in service');
    await mapDrawn(page);
    await page.locator('canvas').click();
    await page.getByRole('combobox', { name: 'Address, junction, place or coordinates' }).fill('50.008, 10.002');
    await page.keyboard.press('Enter');
    await page.locator('.arrivals').getByText(MARKUP).waitFor();
    const source = unzipSync((await downloaded(button(page, /^Source files/))).bytes);
    expect(Buffer.from(source['stations.csv']).toString()).toBe(STATIONS);
    expect(await axeViolations(page)).toEqual([]);

    await openTab(page, 'Settings');
    await page.getByLabel('engine at rank 1').fill('3');
    await shown(page, 'Rank 2 has fewer of “engine” than the rank before it.');
    await page.getByLabel('engine at rank 1').fill('2');
    await page.getByLabel('Turnout, s').fill('90');
    expect(await axeViolations(page)).toEqual([]);
    await button(page, 'Apply and check').click();
    await page.getByLabel('Note').fill('Slower turnout');
    await button(page, 'Plan and put into service').click();
    await shown(page, 'Version 2 is in service');
    const { settings } = await inService('new-town');
    expect(settings).toMatchObject({ turnoutSeconds: 90, columns: { units: { station: 'Garage' } } });
    expect(settings.timeZone).toBe('Europe/Berlin');

    await openTab(page, 'Versions');
    for (const text of ['Slower turnout', 'Turnout, s: 60 → 90', 'engine: 1 → 2', `${MARKUP} (west)`])
      await shown(page, text);
    await shown(page, /First unit sooner: 0, later: [1-9]/);
    await mapDrawn(page);
    expect(await axeViolations(page)).toEqual([]);
    await button(page, 'Roll back: Version 1').click();
    await button(page, 'Put into service').click();
    await shown(page, 'brings back version 1');
    expect(await inService('new-town')).toMatchObject({ planVersion: 3, settings: { turnoutSeconds: 60 } });
  };
  await visit(browser, `${server.url}/planner/`, use, { key: server.key });
});

test('on a phone, stations are dragged, closed and added, and saved only when asked and only over the version seen', async () => {
  const use = async (page: Page) => {
    const drag = async () => {
      await mapDrawn(page);
      await button(page, MARKUP).hover();
      await page.mouse.down();
      await page.locator('canvas').hover({ force: true });
      await page.mouse.up();
      await shown(page, /Places reached sooner: [1-9]/);
    };
    await drag();
    await button(page, 'Save as a new version…').click();
    await server.push('town', town({ targetMinutes: 4 }, { 'stations.csv': STATIONS }));
    await button(page, 'Put into service').click();
    await shown(page, 'Version 2 has replaced version 1.');
    await page.reload();
    await drag();

    await button(page, 'East').press('Shift+ArrowLeft');
    await shown(page, '50.00800, 10.01700');
    await page.keyboard.press('Delete');
    await shown(page, 'These units leave the garrison: E2.');
    await page.locator('.what-if .effects[aria-busy="false"]').waitFor();
    expect(await button(page, 'Save as a new version…').isDisabled()).toBe(true);
    await page.getByLabel('I have read this warning').check();
    expect(await button(page, 'Save as a new version…').isDisabled()).toBe(false);
    await button(page, 'Add a station').press('Enter');
    await page.keyboard.type('50.016, 10.018');
    await page.keyboard.press('Enter');
    await page.getByLabel('Station', { exact: true }).selectOption({ label: 'East' });
    await page.getByLabel('Its units go to').selectOption({ label: 'New station 1' });
    await page.getByText('These units leave the garrison').waitFor({ state: 'detached' });
    await page.locator('.what-if .effects[aria-busy="false"]').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
    expect((await inService('town')).planVersion).toBe(2);

    await button(page, 'Save as a new version…').click();
    await button(page, 'Put into service').click();
    await shown(page, 'Version 3 is in service');
    const { stations, units } = await inService('town');
    expect(stations).toMatchObject([
      { id: 'N1', lat: 50.016, lon: 10.018 },
      { id: 'west', name: MARKUP, lon: expect.closeTo(10.012, 2) },
    ]);
    expect(units).toContainEqual({ id: 'E2', station: 'N1', type: 'engine' });
  };
  const key = await server.createKey('planner', 'town');
  await visit(browser, `${server.url}/planner/?tab=what-if`, use, { key, viewport: PHONE });
});

test('a log in two years is previewed as it was read, and a column is turned off', async () => {
  const header = 'Inc No,Alarm DtTm,Arrival,Incident Type,Ward,Latitude,Longitude';
  const rows = (year: number) =>
    [21, 22, 23].map((day) => `${day},12/${day}/${year} 11:58 PM,00:04,${MARKUP},W${day},50.008,10.002`);
  const use = async (page: Page) => {
    for (const year of [2023, 2024]) {
      await choose(page, 'Choose files', `incidents ${year}.csv`, [header, ...rows(year)].join('\n'));
      await page.getByRole('cell', { name: `${year}-12-22 00:04:00` }).waitFor();
    }
    const first = page.getByRole('region', { name: 'incidents 2023.csv' });
    expect(await first.innerText()).toMatch(/Zone\s+Ward.*Alarm DtTm.*onerror.*2023-12-21 23:58:00/s);
    expect(await axeViolations(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
    await button(page, 'Change columns: incidents 2023.csv').click();
    await page.getByRole('dialog').getByLabel('Zone').selectOption({ value: '' });
    await button(page, 'Use these columns').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await first.getByText('Ward').waitFor({ state: 'detached' });
    await first.getByText('Alarm DtTm').waitFor();
  };
  await visit(browser, `${server.url}/planner/?tab=files`, use, { key: await server.createKey('planner', 'town') });
});
