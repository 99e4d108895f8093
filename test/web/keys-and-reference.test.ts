import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { ENDPOINTS } from '../../functions/api/endpoints.ts';
import { axeViolations, PHONE, scrollsSideways, sharedBrowser, visit } from '../support/browser.ts';
import { expectTexts } from '../support/console.ts';
import { MARKUP } from '../support/page.ts';
import { startTestServer } from '../support/server.ts';
import { town } from '../support/town.ts';

const browser = await sharedBrowser();
const server = await startTestServer({ garrisons: { town: town() } });
afterAll(server.stop);

test('an administrator makes a key that works, sees its secret once, and revokes it', async () => {
  const work = async (page: Page) => {
    await page.getByRole('button', { name: 'New key' }).click();
    await page.getByLabel('Name').fill(MARKUP);
    await page.getByRole('radio', { name: 'Planner' }).check();
    await page.getByRole('checkbox', { name: /Town/ }).uncheck();
    await page.getByRole('button', { name: 'Make the key' }).click();
    await page.getByText('Choose at least one garrison.').waitFor();
    await page.getByRole('checkbox', { name: /Town/ }).check();
    await page.getByLabel(/not yet uploaded/).fill('north, south');
    await page.getByRole('button', { name: 'Make the key' }).click();
    const key = await page.getByLabel(`The key for ${MARKUP}`).inputValue();
    const whoAmI = () => server.call('GET', '/v1/me', undefined, { key });
    expect((await whoAmI()).body).toMatchObject({
      name: MARKUP,
      role: 'planner',
      garrisons: ['town', 'north', 'south'],
    });

    await page.getByRole('button', { name: 'Done' }).click();
    await page.getByRole('cell', { name: 'Town, north, south' }).waitFor();
    expect(await page.locator('.secret').count()).toBe(0);
    expect(await page.getByRole('button', { name: /^Revoke/ }).count()).toBe(1);
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole('button', { name: `Revoke: ${MARKUP}` }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
    await page.getByText(/^Revoked/).waitFor();
    expect((await whoAmI()).status).toBe(401);
  };
  await visit(browser, `${server.url}/keys/`, work, { key: server.key });
});

test('the reference lists every endpoint without a key, and a link opens one down to its nested fields', async () => {
  const work = async (page: Page) => {
    const endpoint = page.locator('#openIncident');
    await endpoint.getByText('idempotency-key', { exact: true }).waitFor();
    expect(await page.locator('.endpoint').count()).toBe(ENDPOINTS.length);
    await endpoint
      .getByLabel(/^strategy: /)
      .first()
      .click();
    await endpoint.getByText('"fastest" | "lexicographic" | "ahp"').waitFor();
    expect(await endpoint.locator('pre').innerText()).toContain(
      `-X POST "${server.url}/v1/garrisons/$GARRISON/incidents"`,
    );
    expect(await scrollsSideways(page)).toBe(false);

    await page.getByRole('searchbox').fill('delete keys');
    await expectTexts(page, '.endpoint > summary code', ['/v1/keys/{id}']);
    await page.locator('.endpoint > summary').click();
    await page.getByRole('heading', { name: 'Response 200' }).waitFor();
    expect(await axeViolations(page)).toEqual([]);
  };
  await visit(browser, `${server.url}/api/#openIncident`, work, { viewport: PHONE });
});
