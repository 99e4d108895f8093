import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { axeViolations, sharedBrowser, visit } from '../support/browser.ts';
import { runcard } from '../support/cli.ts';
import { startIdentityProvider } from '../support/identity-provider.ts';
import { startTestServer, tempFolder } from '../support/server.ts';
import { town } from '../support/town.ts';

const browser = await sharedBrowser();
const server = await startTestServer({ garrisons: { town: town() } });
const provider = await startIdentityProvider(server.url);
afterAll(() => Promise.all([server.stop(), provider.stop()]));

async function logIn(page: Page, user: string) {
  await page.getByRole('button', { name: 'Sign in with City account' }).click();
  await page.getByLabel('User').fill(user);
  await page.getByRole('button', { name: 'Go' }).click();
}

test('people sign in at the provider, renew, and hand the desk to the next person', async () => {
  const file = join(tempFolder(), 'sign-in.json');
  writeFileSync(file, JSON.stringify({ ...provider.settings, siteUrl: undefined, hours: 0.5 }));
  const set = await runcard(['sign-in', file, '--url', server.url], { env: { RUNCARD_KEY: server.key } });
  expect(set.stdout).toContain(`${server.url}/sign-in/`);

  const work = async (page: Page) => {
    await page.getByRole('button', { name: 'Sign in with City account' }).waitFor();
    await logIn(page, 'ada');
    const rows = page.getByRole('row', { name: /Officer ada/ });
    await rows.getByText('Your key').waitFor();
    expect(page.url()).toBe(`${server.url}/keys/?lang=en`);
    expect(await axeViolations(page)).toEqual([]);

    await page.getByRole('button', { name: 'Renew' }).click();
    await rows.nth(1).waitFor();
    const key = await page.evaluate(() => sessionStorage.getItem('runcard.key'));
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect.poll(async () => (await server.call('GET', '/v1/me', undefined, { key })).status).toBe(401);

    await logIn(page, 'guest');
    await page.getByText('None of your groups has a role in Runcard.').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole('link', { name: 'Back to the sign-in' }).click();
    await logIn(page, 'dana');
    await page.getByText('and yours has “dispatcher”').waitFor();
    await page.goto(`${server.url}/console/`);
    await page.getByTitle('Officer dana').waitFor();
  };
  await visit(browser, `${server.url}/keys/?lang=en`, work, { otherOrigin: provider.issuer, expectedErrors: /403/ });
});

test("a link that carries someone else's code signs nobody in", async () => {
  const work = (page: Page) => page.getByText('was not started in this tab').waitFor();
  await visit(browser, `${server.url}/sign-in/?code=1&state=2`, work);
});
