import type { Page } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { LANGUAGES, loadTexts } from '../../languages/list.ts';
import { consoleOf } from '../functions/dispatch/support.ts';
import { crewTown, startReceiver } from '../support/alerts.ts';
import {
  axeViolations,
  mapDrawn,
  PHONE,
  SMALL_DESKTOP,
  scrollsSideways,
  sharedBrowser,
  visit,
} from '../support/browser.ts';
import { expectProposed, PATIENCE, searchFor } from '../support/console.ts';
import { button, MARKUP, seen } from '../support/page.ts';
import { startTestServer } from '../support/server.ts';

const browser = await sharedBrowser();
const timeZone = 'Asia/Kathmandu';
const server = await startTestServer({ garrisons: { town: crewTown({ timeZone }) } });
afterAll(server.stop);

async function setUp(page: Page, receiverUrl: string): Promise<string> {
  await button(page, 'New webhook').click();
  await page.getByLabel('Receiver').fill('Pager');
  await page.getByLabel('URL', { exact: true }).fill(receiverUrl);
  await button(page, 'Add the webhook').click();
  await seen(page, /^whsec_/);
  await page.keyboard.press('Escape');
  await button(page, 'Send a test').click();
  await page.getByRole('cell', { name: 'Delivered', exact: true }).waitFor();

  await page.getByRole('tab', { name: 'Hazards and documents' }).click();
  await button(page, 'Edit: Old Mill').click();
  await page.getByLabel('Hazards', { exact: true }).fill(`Flour dust ${MARKUP}`);
  await page
    .getByLabel(/Add documents/)
    .setInputFiles({ name: 'Plan.pdf', mimeType: 'application/pdf', buffer: Buffer.from('A plan') });
  await button(page, 'Save').click();
  await page.locator('.card', { hasText: 'Plan.pdf' }).waitFor();

  await page.getByRole('link', { name: 'Keys', exact: true }).click();
  await button(page, 'New key').click();
  await page.getByLabel('Name', { exact: true }).fill('Cab of E2');
  await page.getByRole('dialog').getByText('Crew', { exact: true }).click();
  await page.getByLabel('Station or unit').selectOption('unit:E2');
  await button(page, 'Make the key').click();
  await page.getByRole('img', { name: 'QR code of the link' }).waitFor();
  return page.getByLabel('The link for Cab of E2').inputValue();
}

async function checkLooks(phone: Page): Promise<void> {
  await mapDrawn(phone);
  for (const colorScheme of ['dark', 'light'] as const) {
    await phone.emulateMedia({ colorScheme });
    expect(await axeViolations(phone)).toEqual([]);
    for (const language of LANGUAGES.toReversed()) {
      await phone.locator('.settings select').selectOption(language);
      await seen(phone, (await loadTexts(language)).crew.coming as string);
      expect(await scrollsSideways(phone)).toBe(false);
    }
  }
  expect((await phone.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
}

test("a dispatcher sends, the crew's phone shows it, and its presses arrive, also after a spell offline", async () => {
  const desk = consoleOf(server, 'town');
  const receiver = await startReceiver();
  onTestFinished(async () => void (await receiver.stop()));

  const shift = async (dispatcher: Page, phone: Page) => {
    await seen(phone, 'No alarm');
    expect(phone.url()).not.toContain('key');
    receiver.reply = () => ({ status: 410 });
    await dispatcher.goto(`${server.url}/console/`);
    await searchFor(dispatcher, 'mill', /Old Mill/);
    await expectProposed(dispatcher, ['E2']);
    await dispatcher.keyboard.press('Control+Enter');
    await phone.getByRole('heading', { name: 'Old Mill', level: 2 }).waitFor();
    const [{ id }] = (await desk.get('/incidents')).incidents;
    await desk.post(`/incidents/${id}/notes`, { text: 'Two people on the roof' });
    await desk.call('PATCH', `/incidents/${id}`, { description: 'Smoke from the second floor' });
    for (const text of ['Silence the alarm', `Flour dust ${MARKUP}`, 'Plan.pdf', 'no. H7', 'on the roof'])
      await seen(phone, text);
    const [{ sentAt }] = (await desk.get('/alarms?unit=E2')).view.alarms;
    const clock = new Date(sentAt).toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' });
    expect(await phone.locator('.alarm header').innerText()).toContain(clock);
    await seen(dispatcher, /An alert did not reach “Pager”/);

    await button(phone, 'En route').click();
    await button(phone, 'Silence the alarm').waitFor({ state: 'detached' });
    await dispatcher
      .locator('.stations')
      .getByRole('button', { name: /E2.*En route/ })
      .waitFor();
    await checkLooks(phone);
    await phone.context().grantPermissions(['geolocation']);
    await phone.context().setGeolocation({ latitude: 50.008, longitude: 10.023 });
    await phone.getByLabel('Share this position').check();
    await expect.poll(() => desk.unit('E2'), PATIENCE).toMatchObject({ position: { lon: 10.023 } });

    await phone.context().setOffline(true);
    await seen(phone, /No connection/);
    await button(phone, 'On scene').click();
    await phone.reload();
    await phone.getByRole('button', { name: 'On scene', pressed: true }).waitFor();
    await seen(phone, 'Flour dust');
    await button(phone, 'Returning').click();
    await seen(phone, 'Statuses waiting to be sent: 2.');
    const backAt = new Date().toISOString();
    await phone.context().setOffline(false);
    await dispatcher
      .locator('.stations')
      .getByRole('button', { name: /E2.*(Returning|Available)/ })
      .waitFor();
    const { record, times } = await desk.get(`/incidents/${id}`);
    expect(record.slice(-3)).toMatchObject(
      ['en-route', 'on-scene', 'returning'].map((status) => ({ by: { name: 'Cab of E2' }, request: { status } })),
    );
    const { enRouteAt, arrivedAt, availableAt } = times[0];
    const order = [enRouteAt, arrivedAt, availableAt, backAt];
    expect(order.toSorted()).toEqual(order);
    await seen(phone, 'No alarm');
    expect(await phone.getByText('released from').count()).toBe(0);
    expect(await phone.evaluate(() => localStorage.getItem('runcard.crew'))).not.toMatch(/Mill|roof/);

    const next = (await desk.post('/incidents', { object: 'mill', rank: '1', units: ['E2'] })).body.id;
    await phone.locator('.alarm').waitFor();
    await desk.call('PATCH', `/incidents/${next}`, { at: { lat: 50.004, lon: 10.018 } });
    await seen(phone, 'E2: the place has changed.');
    await desk.post(`/incidents/${next}/close`);
    await seen(phone, 'E2: released from the alarm.');
  };

  const expectedErrors = /ERR_INTERNET_DISCONNECTED|Failed to fetch|404.*\/alarms\//;
  const work = async (page: Page) =>
    visit(browser, await setUp(page, receiver.url), (phone) => shift(page, phone), { viewport: PHONE, expectedErrors });
  await visit(browser, `${server.url}/alerts/`, work, { viewport: SMALL_DESKTOP, key: server.key });
});
