import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { exportSite } from '../../cli/export-site.ts';
import { texts } from '../../languages/en/index.ts';
import { formatFor } from '../../languages/format.ts';
import type { LatLon } from '../../shared/core/geo.ts';
import { arrivalsAt } from '../../shared/sectors/cards.ts';
import { findPlace } from '../../shared/sectors/places.ts';
import { cardOf } from '../../shared/sectors/plan.ts';
import { openWorkspace } from '../../shared/sectors/workspace.ts';
import { axeViolations, mapDrawn, PHONE, scrollsSideways, sharedBrowser, visit } from '../support/browser.ts';
import { garrisonOf, gridCity, stationAt } from '../support/garrisons.ts';
import { at } from '../support/maps.ts';
import { MARKUP } from '../support/page.ts';
import { startTestServer, tempFolder } from '../support/server.ts';
import { startStaticHost } from '../support/static-host.ts';

const SMALL_WINDOW = { width: 900, height: 640 };

const source = gridCity({ settings: { name: `Town ${MARKUP}`, public: true } });
source.garrison.stations[0].name = MARKUP;
const workspace = openWorkspace(source);
const plan = workspace.plan();

const browser = await sharedBrowser();
const server = await startTestServer({ garrisons: { town: source } });
afterAll(server.stop);

const addressOf = (page: Page) => new URLSearchParams(new URL(page.url()).hash.slice(1));

function plannedRows(point: LatLon, rank: number) {
  const place = findPlace(plan, point);
  const card = cardOf(plan.ranks[rank], plan.ranks[rank].sectorOfPlace[place]);
  const rows = arrivalsAt(plan, place, card).map((seconds, i) => {
    const station = plan.garrison.stations.find(({ id }) => id === plan.garrison.units[card[i]].station)!;
    return `${station.name} ${formatFor(texts.format).duration(seconds)}`;
  });
  return [...new Set(rows)];
}

async function shownRows(page: Page) {
  await page.locator('.arrivals').waitFor();
  const times = await page.locator('.arrivals td.number').allTextContents();
  return (await page.locator('.arrivals strong').allTextContents()).map((name, i) => `${name} ${times[i]}`);
}

async function onStaticHost(folder: string, use: (url: string) => Promise<void>) {
  const host = await startStaticHost(folder);
  await use(host.url).finally(host.stop);
}

test('the first page leads to the map, where a click gives that cell’s card and the address keeps the view', () =>
  visit(
    browser,
    `${server.url}/`,
    async (page) => {
      const link = page.getByRole('link', { name: `Town ${MARKUP}` });
      await link.waitFor();
      expect(await axeViolations(page)).toEqual([]);
      await link.click();
      await mapDrawn(page);
      await page.getByRole('link', { name: '© OpenStreetMap contributors' }).waitFor();
      await page.getByRole('radio', { name: '2', exact: true }).check();
      await page.locator('canvas').click({ position: { x: 230, y: 330 } });
      const rows = await shownRows(page);
      await page.waitForURL(/at=/);
      const [lat, lon] = addressOf(page).get('at')!.split(',').map(Number);
      expect(rows).toEqual(plannedRows({ lat, lon }, 1));
      expect(rows.join()).toContain(MARKUP);
      await page.getByText('This is for the outlined area.').waitFor();
      expect(await page.locator('img[src="x"]').count()).toBe(0);

      const pictures = new Set<string>();
      for (const name of ['Sectors', 'First-due districts', 'Beyond the target', 'Arrival', 'Assembly']) {
        await page.getByRole('radio', { name }).check();
        await mapDrawn(page);
        pictures.add((await page.screenshot({ clip: { x: 400, y: 160, width: 400, height: 400 } })).toString('hex'));
      }
      expect(pictures.size).toBe(5);
      expect(await axeViolations(page)).toEqual([]);

      await page.getByRole('button', { name: 'Zoom in' }).click();
      await page.waitForURL(/map=/);
      const pin = await page.locator('.map-pin').boundingBox();
      await page.reload();
      expect(await shownRows(page)).toEqual(rows);
      expect(await page.getByRole('radio', { name: 'Assembly' }).isChecked()).toBe(true);
      expect(Math.abs((await page.locator('.map-pin').boundingBox())!.x - pin!.x)).toBeLessThan(3);
    },
    { viewport: SMALL_WINDOW },
  ));

test('an export works under a path of a static host, on a phone, in Ukrainian, by search and by keyboard', async () => {
  const folder = tempFolder();
  await exportSite(plan, workspace.graph(), folder);
  const use = async (page: Page) => {
    await mapDrawn(page);
    expect(await page.locator('html').getAttribute('lang')).toBe('uk');
    expect(await page.locator('a[href^="/"]').count()).toBe(0);
    const search = page.getByRole('combobox', { name: 'Адреса, перехрестя, місце, координати' });
    await search.fill('avenue 4 north');
    await page.getByRole('option', { name: 'North Avenue 4' }).waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole('option', { name: 'North Avenue 4' }).tap();
    await page.getByRole('heading', { name: 'North Avenue 4' }).waitFor();
    await shownRows(page);
    const firstRow = (await page.locator('.arrivals tbody tr').first().boundingBox())!;
    expect(firstRow.y + firstRow.height).toBeLessThan(PHONE.height);
    expect(await scrollsSideways(page)).toBe(false);

    await search.fill('10.5, 10.5');
    await search.press('Enter');
    await page.getByText('Це місце лежить поза межами плану.').waitFor();
    await page.getByRole('button', { name: 'Показати всю територію' }).tap();
    await page.locator('canvas').press('Enter');
    await page.getByRole('table', { name: 'Частини за порядком' }).waitFor();
    await page.getByRole('combobox', { name: 'Мова' }).selectOption('ru');
    await page.getByRole('table', { name: 'Части по порядку' }).waitFor();
  };
  await onStaticHost(folder, (url) =>
    visit(browser, `${url}#view=none&rank=9&at=x&map=999,0,1`, use, { viewport: PHONE, locale: 'uk-UA' }),
  );
});

test('a garrison without roads shows its objects over a basemap, and a page notices a new plan', async () => {
  const mill = { id: 'mill', name: MARKUP, minRank: '2', ...at(900, 0) };
  const planWith = (seconds: number) => {
    const garrison = garrisonOf({
      stations: [stationAt('A', [0, 0])],
      units: ['1', '2'].map((id) => ({ id, station: 'A', type: 'engine' })),
      objects: [mill],
      suppliedTimes: [{ station: 'A', object: 'mill', seconds }],
    });
    return openWorkspace({ garrison, warnings: [] }).plan();
  };
  const folder = tempFolder();
  const sources = {
    sea: { type: 'geojson', data: { type: 'FeatureCollection', features: [] }, attribution: 'Basemap makers' },
  };
  writeFileSync(
    join(folder, 'style.json'),
    JSON.stringify({ version: 8, sources, layers: [{ id: 'sea', type: 'fill', source: 'sea' }] }),
  );
  await onStaticHost(folder, async (url) => {
    const publish = (seconds: number) =>
      exportSite(planWith(seconds), undefined, folder, { hideStations: true, basemapStyle: `${url}style.json` });
    await publish(100);
    const use = async (page: Page) => {
      await mapDrawn(page);
      await page.getByText('Basemap makers').waitFor();
      await publish(700);
      await page.locator('canvas').click();
      await page.getByText('The plan has changed').waitFor();
      await page.reload();
      await page.getByRole('heading', { name: MARKUP }).waitFor();
      expect(await shownRows(page)).toEqual([`A ${formatFor(texts.format).duration(760)}`]);
      await page.getByText('Missing: 2 × engine, 1 × ladder.').waitFor();
      await page.getByText('later than the target').waitFor();
    };
    await visit(browser, url, use, { viewport: SMALL_WINDOW });
  });
});

test('a second export leaves nothing of the first plan, and keeps the owner’s other files', async () => {
  const folder = tempFolder();
  mkdirSync(join(folder, 'data'));
  writeFileSync(join(folder, 'data', 'notes.txt'), 'mine');
  await exportSite(plan, workspace.graph(), folder);
  const coarse = openWorkspace(gridCity({ size: 4, settings: { resolution: 8 } }));
  const written = await exportSite(coarse.plan(), undefined, folder);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(files).toHaveLength(written.length + 1);
  expect(readFileSync(join(folder, 'data', 'notes.txt'), 'utf8')).toBe('mine');
});
