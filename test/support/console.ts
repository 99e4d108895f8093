import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { AddressMatch } from '../../functions/services.ts';
import { MARKUP } from './page.ts';
import { startTestServer } from './server.ts';
import { town } from './town.ts';

export const TOWN = '/v1/garrisons/town';

/** The mill is next to the east station, and the north one is nearer to it than the west one. */
const FILES = {
  'stations.csv': `id,name,lat,lon\neast,${MARKUP},50.008,10.024\nnorth,North,50.016,10.018\nwest,West,50.008,10.000\n`,
  'units.csv': [
    'id,station,type,crew,water_litres',
    `${MARKUP},east,engine,4,2000`,
    'N1,north,engine,4,2000',
    'N2,north,engine,4,2000',
    'W1,west,engine,4,9000',
    'L1,west,ladder,2,0',
  ].join('\n'),
  'objects.csv': 'id,name,lat,lon\nmill,Old Mill,50.008,10.021\n',
};
const RANKS = [
  { id: '1', needs: { engine: 1 } },
  { id: '1-bis', needs: { engine: 2 } },
  { id: '2', needs: { engine: 3, ladder: 2 } },
];
const HIGH_STREETS: AddressMatch[] = [
  { label: '5 High Street, Westend', lat: 50.004, lon: 10.003, relevance: 0.9 },
  { label: '5 High Street, Eastend', lat: 50.004, lon: 10.021, relevance: 0.9 },
];

export const consoleTown = (settings: object = {}) => town({ ranks: RANKS, targetMinutes: 3, ...settings }, FILES);

/** A town of three stations, one of them and its engine named in markup, with a geocoder that knows two streets. */
export function startConsoleServer() {
  const geocode = async (address: string) =>
    HIGH_STREETS.filter(({ label }) => label.toLowerCase().startsWith(address.toLowerCase()));
  return startTestServer({ garrisons: { town: consoleTown() }, location: { geocode } });
}

export const PATIENCE = { timeout: 45_000 };

export async function expectTexts(page: Page, selector: string, texts: unknown[]): Promise<void> {
  await expect.poll(() => page.locator(selector).allTextContents(), PATIENCE).toEqual(texts);
}

/** Waits until these are the units to send, and they can be sent. */
export async function expectProposed(page: Page, units: string[]): Promise<void> {
  await expectTexts(page, '.advice[aria-busy="false"] > ol .unit-id', units);
  await page.locator('.send[aria-disabled="false"]').waitFor();
}

export async function searchFor(page: Page, text: string, option: string | RegExp): Promise<void> {
  await page.locator('.place-search input:focus').waitFor();
  await page.keyboard.insertText(text);
  await page.getByRole('option', { name: option, selected: true }).waitFor();
  await page.keyboard.press('Enter');
}
