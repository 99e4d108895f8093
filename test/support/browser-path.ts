import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** The packaged Chromium comes first where it can run: it has no window to build, which saves seconds on every visit. */
export async function browserPath() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  if (process.platform === 'linux' && process.arch === 'x64')
    return (await import('@sparticuz/chromium')).default.executablePath();
  const folders = (process.env.PATH ?? '').split(delimiter);
  return BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Vitest runs this before any test, so that no two processes unpack the packaged browser at once. */
export async function setup() {
  process.env.CHROME_PATH = (await browserPath()) ?? '';
}
