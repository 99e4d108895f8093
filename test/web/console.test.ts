import type { Page } from 'playwright-core';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { axeViolations, PHONE, SMALL_DESKTOP, scrollsSideways, sharedBrowser, visit } from '../support/browser.ts';
import {
  consoleTown,
  expectProposed,
  expectTexts,
  PATIENCE,
  searchFor,
  startConsoleServer,
  TOWN,
} from '../support/console.ts';
import { button, MARKUP, seen } from '../support/page.ts';
import type { TestServer } from '../support/server.ts';

const browser = await sharedBrowser();
let server: TestServer;
let key: string;
let isStopped: boolean;

beforeEach(async () => {
  server = await startConsoleServer();
  key = await server.createKey('dispatcher', 'town');
  isStopped = false;
});
afterEach(() => (isStopped ? undefined : server.stop()));

const get = async (path: string) => (await server.call('GET', TOWN + path)).body;
const unitOf = async (id: string) => (await get('/units')).units.find((unit: { id: string }) => unit.id === id);

test('a dispatcher sends, escalates, takes a unit out of service and closes, by keyboard alone', async () => {
  const work = async (page: Page) => {
    const { keyboard } = page;
    await searchFor(page, 'nOld Mill', /Old Mill/);
    await expectProposed(page, [MARKUP]);
    await seen(page, `engine · ${MARKUP}`);
    await page.locator('.route-label', { hasText: MARKUP }).waitFor();
    await keyboard.press('Control+Enter');
    await keyboard.press('Control+Enter');
    await seen(page, `Sent: ${MARKUP}.`);
    const { incidents } = await get('/incidents');
    expect(incidents).toMatchObject([{ object: 'mill', rank: '1', sent: [MARKUP] }]);

    await keyboard.press('e');
    await expectProposed(page, ['N1']);
    await keyboard.press('2');
    await expectProposed(page, ['N1', 'N2', 'L1']);
    await seen(page, 'Short of 1 × ladder.');
    await expectTexts(page, '.advice > ol p > span', [
      'The fastest engine that can go.',
      'The next fastest engine.',
      'The fastest ladder that can go.',
    ]);
    expect(await axeViolations(page)).toEqual([]);
    await keyboard.press('Control+Enter');
    await expectTexts(page, '.held-units .unit-id', [MARKUP, 'L1', 'N1', 'N2']);

    await keyboard.press('u');
    await keyboard.type('w1\n');
    await page.getByRole('dialog', { name: 'W1' }).waitFor();
    for (const name of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await keyboard.press(name);
    await button(page, /^W1, Out of service/).waitFor();

    for (const name of ['Escape', 'Escape', 'i', 'Enter']) await keyboard.press(name);
    await page.locator('#incident-title:focus').waitFor();
    await keyboard.press('c');
    await seen(page, 'Covered now');
    await keyboard.press('i');
    await page.locator('#incident-title:focus').waitFor();
    await keyboard.press('x');
    await page.getByRole('dialog').waitFor();
    await keyboard.type('Out on arrival\n');
    await expectTexts(page, '.record > li > strong', ['Opened · Rank 1', 'Reinforced · Rank 2', 'Closed']);
    expect((await get(`/incidents/${incidents[0].id}`)).record).toMatchObject([
      { sent: [MARKUP], answer: { units: [{ reason: { code: 'fastest' } }] } },
      { sent: ['N1', 'N2', 'L1'] },
      { request: { note: 'Out on arrival' } },
    ]);
    expect(await page.locator('img[src="x"]').count()).toBe(0);
  };
  await visit(browser, `${server.url}/console/`, work, { key, viewport: SMALL_DESKTOP });
});

test('a dispatcher compares, overrides, moves a unit up and closes a road', async () => {
  const work = async (page: Page) => {
    await searchFor(page, '50.008, 10.02', /Coordinates/);
    await page.getByRole('radio', { name: '1-bis' }).check();
    await expectProposed(page, [MARKUP, 'N1']);
    await button(page, 'Choose: No water supply').click();
    await expectProposed(page, [MARKUP, 'W1']);
    await seen(page, 'Behind W1 on litres of water: 2,000.');
    await button(page, 'Replace W1 with the next best').click();
    await expectProposed(page, [MARKUP, 'N1']);
    await button(page, 'Leave out N1').click();
    await expectProposed(page, [MARKUP]);
    await page.getByLabel('Another unit…').selectOption('L1');
    await button(page, 'Add').click();
    await expectProposed(page, [MARKUP, 'L1']);
    await button(page, /^Send 2 units/).click();
    await seen(page, `Recommended instead: ${MARKUP}, N1.`);
    await button(page, `Arrived: ${MARKUP}`).click();
    await seen(page, `${MARKUP}: On scene`);
    await button(page, 'Release: L1').click();
    await expectTexts(page, '.held-units .unit-id', [MARKUP]);

    await page.getByRole('tab', { name: /^Cover/ }).click();
    await page.getByRole('cell', { name: MARKUP }).waitFor();
    await button(page, 'Move: N1').click();
    await button(page, 'Send home: N1').waitFor();
    expect(await unitOf('N1')).toMatchObject({ standBy: 'east' });
    await seen(page, /Under way: .*N1 \(.*After arrival, .*% will be covered/);
    await page.getByRole('columnheader', { name: 'After arrival' }).waitFor();
    expect(await page.locator('.console-panel .tabs').evaluate((tabs) => tabs.scrollWidth - tabs.clientWidth)).toBe(0);

    const arrivalFromWest = async () => {
      await page.keyboard.press('n');
      await searchFor(page, '50.008, 10.006', /Coordinates/);
      await expectProposed(page, ['W1']);
      const [minutes, seconds] = (await page.locator('.advice > ol .arrival').innerText()).split(':');
      return Number(minutes) * 60 + Number(seconds);
    };
    await server.call('PUT', `${TOWN}/units/N2/status`, { status: 'out-of-service' });
    await server.call('PUT', `${TOWN}/units/N1/status`, { status: 'out-of-service' });
    const openSeconds = await arrivalFromWest();
    await page.keyboard.press('r');
    await searchFor(page, '50.008, 10.003', /Coordinates/);
    await page.getByLabel('Reason').fill('Burst main');
    await button(page, 'Close the road').click();
    await button(page, 'Reopen: Burst main').waitFor();
    const [closure] = (await get('/closures')).closures;
    expect(Date.parse(closure.until) - Date.parse(closure.from)).toBe(2 * 3_600_000);
    expect(await arrivalFromWest()).toBeGreaterThan(openSeconds + 60);
    await page.keyboard.press('r');
    await button(page, 'Reopen: Burst main').click();
    await seen(page, 'No road is closed.');

    const callFromTheWest = async (place: string) => {
      await page.keyboard.press('n');
      await page.locator('.place-search input').fill('');
      await searchFor(page, place, /Coordinates/);
      await expectProposed(page, ['W1']);
    };
    const inTheWest = async () =>
      (await get('/incidents')).incidents.filter(({ at }: { at: { lon: number } }) => at.lon < 10.01);
    await callFromTheWest('50.008, 10.002');
    await button(page, /^Hold/).click();
    await seen(page, '1 call is waiting');
    expect(await inTheWest()).toMatchObject([{ at: { lon: 10.002 }, sent: [] }]);
    await callFromTheWest('50.008, 10.0025');
    await button(page, 'Attach this call').click();
    await expectTexts(page, '.record > li > strong', [expect.stringMatching(/^Opened/), 'Another call']);
    expect(await inTheWest()).toHaveLength(1);
  };
  await visit(browser, `${server.url}/console/`, work, { key, viewport: SMALL_DESKTOP });
});

test('an order made offline is never sent later by itself, and a hidden tab keeps reading the board', async () => {
  const work = async (page: Page) => {
    await searchFor(page, 'mill', /Old Mill/);
    await expectProposed(page, [MARKUP]);
    await page.context().setOffline(true);
    await page.keyboard.press('Control+Enter');
    await seen(page, /The server did not confirm/);
    await seen(page, 'No connection to the server.');

    await page.evaluate(`Object.defineProperty(document, 'visibilityState', { value: 'hidden' })`);
    await page.context().setOffline(false);
    await expect.poll(() => page.locator('.link-alarm').count(), PATIENCE).toBe(0);
    await server.call('PUT', `${TOWN}/units/W1/status`, { status: 'out-of-service' });
    await button(page, /^W1, Out of service/).waitFor();
    expect((await get('/incidents')).incidents).toEqual([]);
  };
  await visit(browser, `${server.url}/console/`, work, {
    key,
    viewport: SMALL_DESKTOP,
    expectedErrors: /net::ERR_INTERNET_DISCONNECTED/,
  });
});

test('a taken unit, a new plan, a lost answer and a lost server are all told plainly, in Ukrainian on a phone', async () => {
  const work = async (page: Page) => {
    await page.getByRole('tab', { name: 'Дороги' }).click();
    await page.locator('main').dispatchEvent('keydown', { key: 'т', code: 'KeyN' });
    await searchFor(page, '5 high street', /Знайти цю адресу/);
    await button(page, /Eastend/).click();
    await expectProposed(page, [MARKUP]);

    await page.route('**/incidents', async (route) => {
      if (route.request().method() === 'POST')
        await server.call('POST', `${TOWN}/incidents`, { object: 'mill', rank: '1' });
      await route.continue();
    });
    await button(page, /^Вислати 1 підрозділ/).click();
    await seen(page, `Нікого не вислано. Уже зайняті або поза розрахунком: ${MARKUP}.`);
    await page.unrouteAll({ behavior: 'wait' });
    await seen(page, `Список змінився. Вибули: ${MARKUP}. Додано: N1.`);
    await seen(page, 'Залучено до події: Old Mill.');
    await server.push('town', consoleTown({ presets: { foam: { label: 'Foam attack', method: 'fastest' } } }));
    await page.getByRole('option', { name: 'Foam attack' }).waitFor({ state: 'attached' });
    await expectProposed(page, ['N1']);
    expect(await scrollsSideways(page)).toBe(false);

    await page.route('**/incidents', async (route) => {
      if (route.request().method() !== 'POST') return route.continue();
      await route.fetch();
      await route.abort();
    });
    await button(page, /^Вислати 1 підрозділ/).click();
    await seen(page, /Сервер не підтвердив/);
    await page.unrouteAll({ behavior: 'wait' });
    await page.reload();
    await button(page, /^Повторити/).click();
    await seen(page, 'Вислано: N1.');
    expect((await get('/incidents')).incidents).toMatchObject([
      { label: '5 High Street, Eastend', sent: ['N1'] },
      { object: 'mill' },
    ]);

    await page.route('**/units', () => undefined);
    await seen(page, 'Сервер довго не відповідає.');
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await expect.poll(() => page.locator('.link-alarm').count(), PATIENCE).toBe(0);
    isStopped = true;
    await server.stop();
    await seen(page, 'Немає зв’язку із сервером.');
    await expectTexts(page, '.held-units .unit-id', ['N1']);
    expect(await axeViolations(page)).toEqual([]);
  };
  const expectedErrors = /status of (409|422)|net::ERR_(FAILED|CONNECTION_|EMPTY_RESPONSE)/;
  await visit(browser, `${server.url}/console/`, work, { key, viewport: PHONE, locale: 'uk', expectedErrors });
});
