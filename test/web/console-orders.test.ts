import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { axeViolations, SMALL_DESKTOP, sharedBrowser, visit } from '../support/browser.ts';
import { expectProposed, expectTexts, searchFor, startConsoleServer, TOWN } from '../support/console.ts';
import { MARKUP } from '../support/page.ts';

test('nothing typed is lost, an order goes only to the address that it shows, and needs no route', async () => {
  const [browser, server] = await Promise.all([sharedBrowser(), startConsoleServer()]);
  onTestFinished(server.stop);
  const incidents = async () => (await server.call('GET', `${TOWN}/incidents`)).body.incidents;

  const work = async (page: Page) => {
    const { keyboard } = page;
    const search = page.locator('.place-search input');
    await searchFor(page, 'mill', /Old Mill/);
    await expectProposed(page, [MARKUP]);
    await expectTexts(page, '.destination', ['To: Old Mill']);
    await keyboard.press('n');
    await keyboard.type('nowhere');
    await page.getByText('Emptying the field brings back Old Mill.').waitFor();
    await search.blur();
    await keyboard.press('Control+Enter');
    expect([await page.locator('.send').count(), await incidents()]).toEqual([0, []]);

    await search.fill('');
    await search.blur();
    await expectProposed(page, [MARKUP]);
    await page.route('**/incidents', (route) =>
      route.request().method() === 'POST' ? route.abort() : route.continue(),
    );
    await keyboard.press('Control+Enter');
    await page.getByText(/The server did not confirm/).waitFor();
    await page.unrouteAll({ behavior: 'wait' });
    await search.focus();
    await searchFor(page, '50.008, 10.006', /Coordinates/);
    await expectTexts(page, '.destination', ['To: Old Mill']);
    await page.getByRole('button', { name: /^Repeat/ }).click();
    await page.getByText(`Sent to Old Mill: ${MARKUP}.`).waitFor();
    await expectProposed(page, ['W1']);
    await expectTexts(page, '.destination', [expect.stringMatching(/^To: 50\.008\d*, 10\.006/)]);
    expect(await axeViolations(page)).toEqual([]);

    await search.fill('half an addr');
    await page.getByRole('tab', { name: /^Incidents/ }).click();
    await page.reload();
    await expect.poll(() => search.inputValue(), { timeout: 45_000 }).toBe('half an addr');

    await search.fill('');
    await searchFor(page, '50.3, 10.01', /Coordinates/);
    await page.getByLabel('Another unit…').selectOption('N1');
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await expectProposed(page, ['N1']);
    await page.getByText('No route to this place is known').waitFor();
    await keyboard.press('Control+Enter');
    await page.getByText('Sent: N1.').first().waitFor();
    expect(await incidents()).toMatchObject([
      { at: { lat: 50.3 }, sent: ['N1'] },
      { object: 'mill', sent: [MARKUP] },
    ]);
    await page.waitForResponse((response) => response.status() === 304 && response.url().endsWith('/incidents'));
    expect(await page.locator('.link-alarm').count()).toBe(0);
  };
  const options = { key: server.key, viewport: SMALL_DESKTOP };
  await visit(browser, `${server.url}/console/`, work, { ...options, expectedErrors: /net::ERR_FAILED|status of 422/ });
});
