import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { openLayers } from '../../shared/tables/open-layers.ts';
import { sharedBrowser, visit } from '../support/browser.ts';
import { savedLayer } from '../support/layers.ts';
import { button, downloaded } from '../support/page.ts';
import { startTestServer } from '../support/server.ts';
import { town } from '../support/town.ts';

const browser = await sharedBrowser();
const server = await startTestServer({ garrisons: { town: town() } });
afterAll(server.stop);

test('a planner downloads GIS layers, and adds a loose Shapefile under its own name', async () => {
  const use = async (page: Page) => {
    for (const opener of [/^GeoPackage/, /^Shapefile/, /^KML/]) {
      const file = await downloaded(button(page, opener));
      const [{ features }] = await openLayers(file, { isWanted: (name) => name === 'districts' });
      expect(features.map(({ properties }) => properties.card_1)).toEqual(['E2', 'E1']);
    }
    await page.getByRole('tab', { name: 'Files' }).click();
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files').click()]);
    await chooser.setFiles(
      savedLayer('shapefile-1251', 'zones').map(({ name, bytes }) => ({
        name: name.replace('zones', 'Wards_2024'),
        mimeType: 'application/octet-stream',
        buffer: Buffer.from(bytes),
      })),
    );
    await page.getByLabel('Wards_2024.shp').selectOption({ label: 'Zones' });
    const row = page.locator('.slot', { hasText: 'zones.shp' });
    await row.getByText('zones.prj').waitFor();
    await button(page, 'Plan and put into service').click();
    await page.getByText('Version 2 is in service').first().waitFor();
  };
  await visit(browser, `${server.url}/planner/`, use, { key: server.key });
});
