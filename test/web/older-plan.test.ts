import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { axeViolations, sharedBrowser, visit } from '../support/browser.ts';
import { startTestServer, tempFolder } from '../support/server.ts';

test("the first release's plan is offered to be planned again, from a new graph, and shows its faults", async () => {
  const data = tempFolder();
  const zip = readFileSync(join(import.meta.dirname, '../fixtures/release-1/server-data.zip'));
  for (const [path, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(data, path)), { recursive: true });
    writeFileSync(join(data, path), bytes);
  }
  const [browser, server] = await Promise.all([sharedBrowser(), startTestServer({ data })]);
  onTestFinished(server.stop);
  const get = async (path: string) => (await server.call('GET', `/v1/garrisons/town${path}`)).body;
  const { planVersion } = await get('');
  expect((await get(`/versions/${planVersion}/faults`)).unconnected.count).toBe(0);

  await visit(
    browser,
    `${server.url}/planner/?garrison=town`,
    async (page) => {
      const offer = page.getByText('planning again from the same files will improve it');
      await offer.waitFor();
      await page.getByRole('button', { name: 'Plan again' }).click();
      await page.getByRole('button', { name: 'Put into service' }).click();
      await offer.waitFor({ state: 'detached' });
      await page.getByLabel('Show the network’s faults').check();
      await page.getByText('No faults were found.').waitFor();
      expect(await axeViolations(page)).toEqual([]);
    },
    { key: server.key },
  );
  const now = (await get('')).planVersion;
  expect([(await get(`/versions/${planVersion}`)).olderRules, (await get(`/versions/${now}`)).olderRules]).toEqual([
    true,
    false,
  ]);
});
