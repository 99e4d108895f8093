import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { exampleCity } from '../../examples/city/example-city.ts';
import { axeViolations, mapDrawn, sharedBrowser, visit } from '../support/browser.ts';
import { withCoarseCells } from '../support/garrisons.ts';
import { button, downloaded } from '../support/page.ts';
import { startTestServer } from '../support/server.ts';

test('a planner sees why calls were late, reviews one, and downloads a report that includes the review', async () => {
  const [browser, server] = await Promise.all([
    sharedBrowser(),
    startTestServer({ garrisons: { city: withCoarseCells(exampleCity()) } }),
  ]);
  onTestFinished(server.stop);
  const use = async (page: Page) => {
    const calculate = () => page.getByRole('button', { name: 'Calculate' }).click();
    await calculate();
    const headline = await page.locator('.verdict strong').innerText();
    await mapDrawn(page);
    expect(await axeViolations(page)).toEqual([]);

    const latest = page.locator('.study-table', { hasText: 'The latest late calls' });
    const id = await latest.getByRole('rowheader').first().innerText();
    await page.getByLabel('Review an incident').fill(id);
    await calculate();
    await page.getByText(/against a target of .* Main cause/).waitFor();
    await page.getByLabel('Add to the report').check();

    await page.getByRole('tab', { name: 'Overview' }).click();
    await page.getByText('The report will include: Statistics.').waitFor();
    const html = String((await downloaded(button(page, /^Report Standards of cover/))).bytes);
    expect(html).toContain(headline);
    expect(html).toContain(`Incident ${id}`);
  };
  await visit(browser, `${server.url}/planner/?garrison=city&tab=studies`, use, { key: server.key });
});
