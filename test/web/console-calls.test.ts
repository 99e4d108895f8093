import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { addressTown } from '../support/address-town.ts';
import { axeViolations, SMALL_DESKTOP, sharedBrowser, visit } from '../support/browser.ts';
import { expectProposed, expectTexts, PATIENCE, searchFor } from '../support/console.ts';
import { button, seen } from '../support/page.ts';
import { startTestServer } from '../support/server.ts';

const AUTAL = '/v1/garrisons/autal';
const UNITS = 'id,station,type\nW1,west,engine\nE1,east,engine\nM1,west,ambulance\n';
const SETTINGS = {
  ranks: [
    { id: '1', needs: { engine: 1 } },
    { id: '2', needs: { engine: 2 } },
  ],
  callTypes: [
    { id: 'medical', label: 'Medical', needs: { ambulance: 1 } },
    { id: 'lift', label: 'Lift assist', needs: { ambulance: 1 }, urgent: false },
  ],
};

test('a medical call and a fire go from the ring to the statistics, and a waiting call is noticed', async () => {
  let nowMs = Date.now();
  const garrisons = { autal: addressTown({ 'units.csv': UNITS }, SETTINGS) };
  const [browser, server] = await Promise.all([sharedBrowser(), startTestServer({ garrisons, now: () => nowMs })]);
  onTestFinished(server.stop);
  const post = async (path: string, body: object) => (await server.call('POST', AUTAL + path, body)).body;

  const work = async (page: Page) => {
    const { keyboard } = page;
    const press = (name: string) => button(page, name).press('Enter');
    const report = async (seconds: number, label: string, unit: string, status: string) => {
      nowMs += seconds * 1000;
      await press(`${label}: ${unit}`);
      await seen(page, `${unit}: ${status}`);
      expect(await page.evaluate('document.activeElement.tagName')).not.toBe('BODY');
    };
    const close = async () => {
      await keyboard.press('x');
      await page.getByLabel('Outcome').selectOption('resolved');
      await press('Close the incident');
      await seen(page, /Closed · Dealt with/);
    };

    await searchFor(page, 'Hasenweg 7', /Hasenweg 7/);
    await keyboard.press('t');
    await expectProposed(page, ['M1']);
    await expectTexts(page, '.advice option', [
      'Another unit…',
      expect.stringMatching(/^W1 · \d:\d\d/),
      expect.stringMatching(/^E1 · \d:\d\d/),
    ]);
    await keyboard.press('d');
    for (const text of ['Chest pain', 'Mrs Quayle', '555 0123']) {
      await keyboard.insertText(text);
      await keyboard.press('Tab');
    }
    await keyboard.press('Control+Enter');
    await seen(page, 'Sent: M1.');
    await seen(page, /Mrs Quayle · 555 0123/);
    await report(40, 'En route', 'M1', 'En route');
    await report(200, 'Arrived', 'M1', 'On scene');
    await keyboard.press('o');
    await keyboard.type('Key under the mat\n');
    await page.locator('.incident-note', { hasText: 'Key under the mat' }).waitFor();
    await keyboard.press('Escape');
    await close();

    await keyboard.press('n');
    await searchFor(page, 'Landstrasse 5 Unterau', /Landstrasse 5, Unterau/);
    await expectProposed(page, ['E1']);
    await keyboard.press('Control+Enter');
    await seen(page, 'Sent: E1.');
    await keyboard.press('k');
    await searchFor(page, 'Haldenweg 5', /Haldenweg 5/);
    await page.getByRole('dialog').getByRole('radio', { name: '2' }).check();
    await keyboard.press('Enter');
    await expectProposed(page, ['W1']);
    await expectTexts(page, '.destination', ['To: Haldenweg 5, Oberau']);
    await keyboard.press('Control+Enter');
    await press('Release: E1');
    await expectTexts(page, '.held-units .unit-id', ['W1']);
    await report(80, 'En route', 'W1', 'En route');
    await report(100, 'Arrived', 'W1', 'On scene');
    await close();

    const { result } = await post('/studies/stats', {});
    expect(result.calls).toBe(2);
    expect(result.intervals).toMatchObject({
      turnout: { count: 2, meanSeconds: 60 },
      travel: { count: 2, meanSeconds: 150 },
      busy: { count: 3, meanSeconds: (240 + 0 + 180) / 3 },
    });

    await keyboard.press('i');
    await page.getByRole('radio', { name: 'Closed' }).check();
    await page.getByRole('searchbox', { name: /^Number/ }).fill('quayle');
    await keyboard.press('Enter');
    await expectTexts(page, '.incident-list .list-button strong', ['Hasenweg 7, Oberau']);
    const [download] = await Promise.all([page.waitForEvent('download'), press('Call log (CSV)')]);
    expect(download.suggestedFilename()).toBe('call-log.csv');

    await post('/incidents', { address: 'Hasenweg 7', callType: 'lift' });
    nowMs += 150_000;
    await post('/incidents', {
      address: 'Landstrasse 5 Unterau',
      callType: 'medical',
      hold: true,
      description: 'Fall',
    });
    await seen(page, '1 call is waiting');
    await page.getByRole('button', { name: /^M1, Alerted, No answer/ }).waitFor();
    await expect.poll(() => page.title(), PATIENCE).toMatch(/^\(1\) /);
    await keyboard.press('q');
    await press('Divert M1');
    await expectProposed(page, ['M1']);
    expect(await axeViolations(page)).toEqual([]);
    await keyboard.press('Control+Enter');
    await page.locator('.queue-alarm', { hasText: 'Lift assist' }).waitFor();
    await expectTexts(page, '.held-units .unit-id', ['M1']);
  };
  await visit(browser, `${server.url}/console/`, work, { key: server.key, viewport: SMALL_DESKTOP });
});
