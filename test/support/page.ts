import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';

/** A name that must stay text wherever a page shows it. */
export const MARKUP = '<img src=x onerror=alert(1)>';

export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const seen = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();

/** The file that a press of this button saves. */
export async function downloaded(opener: Locator) {
  const [download] = await Promise.all([opener.page().waitForEvent('download'), opener.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}
