import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type Axe from 'axe-core';
import { type Browser, chromium, type Page } from 'playwright-core';
import { packageRoot } from '../../infra/local/package-paths.ts';
import { browserPath } from './browser-path.ts';

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1440, height: 900 };
/** The smallest window with the desktop's layout, since a map drawn in software costs by the pixel. */
export const SMALL_DESKTOP = { width: 1000, height: 700 };

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--no-pings',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Only the map needs the imitated graphics card. The rest of a page is drawn much faster without it.
  '--disable-gpu-rasterization',
  '--disable-gpu-compositing',
];

export async function launchBrowser(): Promise<Browser> {
  const site = process.env.RUNCARD_WEB_DIR ?? join(packageRoot(), 'dist', 'web');
  if (!existsSync(join(site, 'index.html'))) throw new Error(`There is no site in ${site}: run npm run build.`);
  const executablePath = await browserPath();
  if (!executablePath) throw new Error('There is no Chromium or Chrome on the PATH: name one in CHROME_PATH.');
  return chromium.launch({ executablePath, args: FLAGS });
}

let shared: Promise<Browser> | undefined;

/** One browser for all the test files that a process runs. It ends with the process. */
export function sharedBrowser(): Promise<Browser> {
  shared ??= launchBrowser();
  return shared;
}

export interface VisitOptions {
  viewport?: { width: number; height: number };
  locale?: string;
  /** Starts signed in with this key. */
  key?: string;
  /** Console errors that the test brings about on purpose. The browser logs one for every 4xx answer. */
  expectedErrors?: RegExp;
  /** One more host that the page may go to, such as a sign-in provider. */
  otherOrigin?: string;
}

/** Opens the address in a fresh profile and runs `use`. Fails on any console error, alert, or request to another host. */
export async function visit<Result>(
  browser: Browser,
  url: string,
  use: (page: Page) => Promise<Result>,
  { viewport = DESKTOP, locale = 'en-GB', key, expectedErrors, otherOrigin }: VisitOptions = {},
): Promise<Result> {
  const { origin } = new URL(url);
  const context = await browser.newContext({
    viewport,
    locale,
    hasTouch: viewport === PHONE,

    reducedMotion: 'reduce',
  });
  const faults: string[] = [];
  context.setDefaultTimeout(45_000);
  context.on('console', (message) => {
    const text = `${message.text()} (${message.location().url})`;
    if (message.type() === 'error' && !expectedErrors?.test(text)) faults.push(`Console error: ${text}`);
  });
  context.on('weberror', (error) => faults.push(`Uncaught: ${error.error().stack}`));
  context.on('request', (request) => {
    const target = new URL(request.url());
    if (target.protocol !== 'data:' && ![origin, otherOrigin].includes(target.origin))
      faults.push(`Request to another host: ${target}`);
  });
  context.on('dialog', (dialog) => {
    faults.push(`A script opened a dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  try {
    const page = await context.newPage();
    if (key) {
      await page.addInitScript((value) => {
        if (sessionStorage.getItem('visited')) return;
        sessionStorage.setItem('visited', 'yes');
        sessionStorage.setItem('runcard.key', value);
      }, key);
    }
    await page.goto(url);
    const result = await use(page).catch((error: Error) => {
      throw faults.length > 0 ? new Error(faults.join('\n'), { cause: error }) : error;
    });
    if (faults.length > 0) throw new Error(faults.join('\n'));
    return result;
  } finally {
    await context.close();
  }
}

/** Waits until the map has loaded and drawn all that is in view. */
export async function mapDrawn(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await page.locator('.plan-map[data-idle="true"]').first().waitFor();
}

const AXE_SCRIPT = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
declare const axe: typeof Axe;

/** Every violation that axe finds, one line each; a test expects none. */
export async function axeViolations(page: Page): Promise<string[]> {
  if (await page.evaluate(() => typeof axe === 'undefined')) await page.evaluate(AXE_SCRIPT);
  return page.evaluate(async () => {
    // Every rule still runs; axe only leaves out the description of what passed.
    const { violations } = await axe.run({ resultTypes: ['violations'] });
    return violations.flatMap(({ id, impact, nodes }) => nodes.map((node) => `${impact} ${id}: ${node.html}`));
  });
}

export function scrollsSideways(page: Page): Promise<boolean> {
  return page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
}
