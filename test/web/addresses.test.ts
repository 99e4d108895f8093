import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { addressTown } from '../support/address-town.ts';
import { axeViolations, mapDrawn, PHONE, SMALL_DESKTOP, sharedBrowser, visit } from '../support/browser.ts';
import { expectProposed, expectTexts, PATIENCE, searchFor } from '../support/console.ts';
import { startTestServer } from '../support/server.ts';

const browser = await sharedBrowser();
const server = await startTestServer({ garrisons: { autal: addressTown({}, { public: true }) } });
afterAll(server.stop);

test('a dispatcher types an address, must choose between twins, and is told when it is a whole street', async () => {
  const key = await server.createKey('dispatcher', 'autal');
  const work = async (page: Page) => {
    const { keyboard } = page;
    const tiles: number[] = [];
    page.on('response', (response) => response.url().includes('/tiles/console/') && tiles.push(response.status()));
    await page.locator('.place-search input:focus').waitFor();
    await keyboard.type('landstr 5\n');
    await page.getByText('Several places fit.').waitFor();
    expect(await page.getByRole('option', { selected: true, name: /Landstrasse/ }).count()).toBe(0);
    expect(await axeViolations(page)).toEqual([]);
    await keyboard.type(' unterau\n');
    await expectProposed(page, ['E1']);
    await expectTexts(page, '.panel-title h2', ['Landstrasse 5, Unterau']);

    await page.locator('.place-search input').focus();
    await searchFor(page, 'Hasenweg', /Hasenweg, Oberau Whole street/);
    await page.getByText('One point stands for all of it.').waitFor();

    // The map moves by itself when the advice comes, so the number of presses that it takes varies.
    const zoomIn = page.getByRole('button', { name: 'Zoom in' });
    const tileAfterZooming = async () => {
      if (tiles.length === 0 && (await zoomIn.isEnabled())) await zoomIn.click();
      return tiles[0];
    };
    await expect.poll(tileAfterZooming, { ...PATIENCE, interval: 500 }).toBe(200);
    await mapDrawn(page);
  };
  await visit(browser, `${server.url}/console/`, work, { key, viewport: SMALL_DESKTOP });
});

test("the public map fetches a street's houses only when a number is typed", async () => {
  const work = async (page: Page) => {
    const pieces: string[] = [];
    page.on('request', (request) => request.url().includes('/search/') && pieces.push(request.url()));
    const search = page.getByRole('combobox', { name: /^Address/ });
    await search.fill('muehleg');
    await page.getByRole('option', { name: 'Mühlegasse, Oberau Whole street' }).waitFor();
    expect(pieces).toEqual([]);
    await search.fill('muehlegasse 9');
    await search.press('Enter');
    await page.getByRole('heading', { name: 'Mühlegasse 9, Oberau' }).waitFor();
    expect(pieces).toHaveLength(1);
  };
  await visit(browser, `${server.url}/maps/autal/`, work, { viewport: PHONE });
});
