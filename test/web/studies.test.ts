import { strFromU8, unzipSync } from 'fflate';
import type { Locator, Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { exampleCity } from '../../examples/city/example-city.ts';
import { allocateResultSchema } from '../../shared/resources/allocate/schema.ts';
import { axeViolations, PHONE, scrollsSideways, sharedBrowser, visit } from '../support/browser.ts';
import { textFile } from '../support/files.ts';
import { withCoarseCells } from '../support/garrisons.ts';
import { button, downloaded, MARKUP } from '../support/page.ts';
import { startTestServer } from '../support/server.ts';
import { town } from '../support/town.ts';

const city = withCoarseCells(exampleCity()).map((file) =>
  file.name === 'stations.csv' ? textFile(file.name, strFromU8(file.bytes).replace('Central', MARKUP)) : file,
);
const withoutLogOrRoads = town(
  {},
  {
    'objects.csv': 'id,lat,lon\nmill,50.008,10.004\nschool,50.008,10.020\n',
    'travel-times.csv': 'station,object,seconds\nwest,mill,60\nwest,school,200\neast,mill,200\neast,school,60\n',
  },
).filter(({ name }) => name !== 'roads.geojson');

const browser = await sharedBrowser();
const garrisons = { city, bare: withoutLogOrRoads };
const server = await startTestServer({ garrisons });
afterAll(server.stop);

const textOf = async (part: Locator) => (await part.innerText()).replace(/\s+/g, ' ');

async function open(page: Page, name: string) {
  await page.locator('.study-choice').getByLabel(name, { exact: true }).check();
  await page.getByRole('heading', { name, level: 2, exact: true }).waitFor();
  return page.locator('[data-study]:visible');
}

async function fillFolded(study: Locator, values: Record<string, string>) {
  await study.locator('form summary').click();
  for (const [label, value] of Object.entries(values)) await study.getByLabel(label).fill(value);
}

/** Gives the answer's sentences, once its first chart or its map is drawn. */
async function calculate(study: Locator, drawing: 'chart' | 'map') {
  await study.locator('[type=submit]').click();
  const drawn = drawing === 'map' ? '.plan-map[data-idle="true"]' : '.chart [role=img] svg :is(rect, circle, path)';
  await study.locator(drawn).first().waitFor({ state: 'attached' });
  expect(await textOf(study)).not.toMatch(/NaN|undefined|\[object|[{}]/);
  expect(await study.locator('[lang=en], img').count()).toBe(0);
  return textOf(study.locator('.verdict'));
}

async function giveFile(study: Locator, content: string | Buffer) {
  const file = { name: 'problem.json', mimeType: 'application/json', buffer: Buffer.from(content) };
  await study.locator('input[type=file]').setInputFiles(file);
}

async function readinessFromTheLiveBoard(page: Page) {
  await server.call('PUT', '/v1/garrisons/city/units/L1-3/status', { status: 'out-of-service' });
  const study = await open(page, 'Readiness');
  await study.getByLabel('Readiness to hold').fill('90');
  await button(study, 'Add a strength').click();
  await study.getByLabel('engine').fill('12');
  // One of the four ladders is away.
  expect(await calculate(study, 'chart')).toMatch(/lowest readiness is 7[45](\.\d)?% \(ladder\).* strength holds 90%/);
  expect(await textOf(study.locator('.legend'))).toBe('As it is now Calls × 3 engine: 12 Target: 90%');
  const problem = (await downloaded(button(study, 'Save the problem file'))).bytes;
  await giveFile(study, problem);
  await button(study, 'Remove').waitFor();
  await study.locator('[type=submit]').click();
  await study.locator('.study-source', { hasText: 'problem.json' }).waitFor();
  expect(await textOf(study.locator('.verdict'))).toContain('(ladder)');
}

async function simulateAClosure(page: Page) {
  const study = await open(page, 'Simulation');
  await button(study, 'Add a scenario').click();
  await study.getByLabel('What changes').selectOption({ label: 'Close a station' });
  await fillFolded(study, { 'Years to simulate': '1' });
  expect(await calculate(study, 'chart')).toMatch(/without <img.*is the slowest: [\d.]+ s later \(± [\d.]+ s\)/);
  expect(await study.locator('.chart svg text').allTextContents()).toContain(`Sector run cards · without ${MARKUP}`);
  expect(await axeViolations(page)).toEqual([]);
}

async function allocateAndDownload(page: Page) {
  const study = await open(page, 'Allocation');
  await study.getByLabel('The most vehicles to move').fill('1');
  await fillFolded(study, { 'Time for the search': '5' });
  expect(await calculate(study, 'map')).toMatch(/^Move 1 vehicle\. Late calls (fall|stay)/);
  await study.locator('.method summary').click();
  expect(await textOf(study.locator('.proof'))).toMatch(/roven.* fewest late calls.* Gap to the bound [\d.]+%/);
  const { moves } = allocateResultSchema.parse(
    JSON.parse(String((await downloaded(button(study, 'Save as JSON'))).bytes)),
  );
  const folder = Object.entries(unzipSync((await downloaded(button(study, 'Download the files'))).bytes));
  const [, units] = folder.find(([name]) => name.endsWith('units.csv'))!;
  expect(strFromU8(units)).toContain(`${moves[0].unit},${moves[0].to},`);
  expect(await axeViolations(page)).toEqual([]);
}

async function calibrateAndApply(page: Page) {
  const study = await open(page, 'Calibration');
  expect(await calculate(study, 'chart')).toMatch(/^Calibration cuts the typical error/);
  await button(study, 'Save as a new version…').click();
  await button(study, 'Put into service').click();
  await page.getByText('Version 2 is in service').waitFor();
  const { files } = (await server.call('GET', '/v1/garrisons/city/versions/2')).body;
  const names = files.map(({ name }: { name: string }) => name);
  expect(names).toEqual(expect.arrayContaining(['calibration.json', 'incidents.csv']));
}

test('every study runs on the example and draws its answer', async () => {
  const use = async (page: Page) => {
    const statistics = await open(page, 'Statistics');
    expect(await calculate(statistics, 'chart')).toMatch(/came in time at [\d.]+% .* Late calls: [\d,]+ of/);
    expect(await textOf(statistics.locator('.log-basis'))).toMatch(/^The log has [\d,]+ calls/);
    await statistics.getByTitle('Review an incident').first().click();
    expect(await textOf(statistics.locator('.late-review .verdict'))).toMatch(/Main cause: .* The nearest unit, /);
    await statistics.getByRole('rowheader', { name: MARKUP }).first().waitFor();
    expect(await axeViolations(page)).toEqual([]);

    await readinessFromTheLiveBoard(page);
    await simulateAClosure(page);
    await allocateAndDownload(page);

    const locate = await open(page, 'Locate');
    await fillFolded(locate, { 'Sites to try': '20', 'Time for the search': '5' });
    expect(await calculate(locate, 'map')).toMatch(/^Open 2 new stations\./);

    const staffing = await open(page, 'Staffing');
    await fillFolded(staffing, { 'Time for the search': '1' });
    await staffing.getByLabel('Stations may close').check();
    expect(await calculate(staffing, 'map')).toMatch(/staffs \d+ of the 12 stations.* Late calls rise/);
    expect(await textOf(staffing.getByRole('alert'))).toMatch(/^This makes arrivals worse/);
    expect(await button(staffing, 'Save as a new version…').isDisabled()).toBe(true);
    await staffing.getByLabel('I have read this warning').check();
    expect(await button(staffing, 'Save as a new version…').isDisabled()).toBe(false);
    expect(await axeViolations(page)).toEqual([]);
    expect(await textOf(staffing.locator('.study-outcome'))).toContain('These costs are stand-ins');

    expect(await calculate(await open(page, 'Pods'), 'chart')).toMatch(/needs \d+ carriers and \d+ pods/);

    const backtest = await open(page, 'Backtest');
    expect(await calculate(backtest, 'chart')).toMatch(
      /^The model passed .* expected [\d.]+% of calls .* and [\d.]+% were\./,
    );
    expect(await axeViolations(page)).toEqual([]);
    await calibrateAndApply(page);
  };
  await visit(browser, `${server.url}/planner/?garrison=city&tab=studies`, use, { key: server.key });
});

test('on a phone in Ukrainian, a garrison with no log or roads is told so, and a problem file is solved', async () => {
  const use = async (page: Page) => {
    const calibration = await open(page, 'Калібрування');
    expect(await textOf(calibration.locator('.notice'))).toMatch(/Додайте дороги.* потрібен журнал викликів/);
    expect(await button(calibration, 'Розрахувати').isDisabled()).toBe(true);

    const statistics = await open(page, 'Статистика');
    expect(await textOf(statistics.locator('.notice'))).toContain('потрібен журнал викликів');
    await giveFile(statistics, '{"firesByEscalations": [90, 9, 1],}');
    await statistics.locator('[role=alert]').waitFor({ state: 'attached' });
    await giveFile(statistics, Buffer.from('\ufeff{"firesByEscalations": [90, 9, 1]}', 'utf16le'));
    await button(statistics, 'Прибрати').waitFor();
    expect(await calculate(statistics, 'chart')).toBe('З усіх пожеж (100) номер виклику підвищували на 10%.');

    const locate = await open(page, 'Розміщення частин');
    expect(await textOf(locate.locator('.notice'))).toContain('потрібні дороги');
    expect(await calculate(locate, 'map')).toMatch(/^Закрити 1 частину\./);

    const pods = await open(page, 'Контейнери');
    await calculate(pods, 'chart');
    expect(await textOf(pods.locator('.study-outcome'))).toContain('всі виклики вважаються пожежами');
    expect(await scrollsSideways(page)).toBe(false);
    expect(await axeViolations(page)).toEqual([]);
  };
  const options = { key: server.key, viewport: PHONE, locale: 'uk' };
  await visit(browser, `${server.url}/planner/?garrison=bare&tab=studies`, use, options);
});
