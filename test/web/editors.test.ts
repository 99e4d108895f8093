import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { axeViolations, sharedBrowser, visit } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';
import { NEAR_EAST, town } from '../support/town.ts';

const UNITS = 'id,station,type,Bought\nE1,west,engine,2019\nE2,east,engine,2021\nL1,west,ladder,2008\n';

const browser = await sharedBrowser();
const garrisons = { town: town({ public: true }, { 'units.csv': UNITS }) };
const server = await startTestServer({ garrisons });
afterAll(server.stop);

test('a planner edits units, a call type and the boundary, and the public finds the result', async () => {
  const use = async (page: Page) => {
    const press = (name: string | RegExp) => page.getByRole('button', { name }).click();
    const fill = (label: string, text: string) => page.getByLabel(label, { exact: true }).last().fill(text);
    const apply = async () => {
      expect(await axeViolations(page)).toEqual([]);
      await press('Apply and check');
      await page.getByRole('tab', { name: 'Files', selected: true }).waitFor();
    };
    await page.getByRole('tab', { name: 'Stations and units' }).click();
    await fill('Turnout at night, s: east', '150');
    await page.getByRole('radio', { name: 'Units' }).check();
    await fill('Also serves as: E2', 'ladder');
    await press('Add a unit');
    await page.keyboard.type('A1');
    await fill('Station: A1', 'east');
    await fill('Type: A1', 'ambulance');
    await apply();

    await page.getByRole('tab', { name: 'Settings' }).click();
    await fill('Emergency number', '112');
    await press('Add a call type');
    await fill('Id of the type', 'medical');
    await page.getByRole('button', { name: 'Add a type of unit' }).last().click();
    await fill('Type of unit in column 3', 'ambulance');
    await fill('ambulance at rank medical', '1');
    await apply();

    await page.getByRole('tab', { name: 'Boundary' }).click();
    await page.locator('.boundary-map [data-idle="true"]').waitFor();
    for (const [x, y] of [
      [250, 20],
      [1000, 20],
      [1000, 450],
      [250, 450],
    ])
      await page.locator('.boundary-map canvas').click({ position: { x, y } });
    await page.getByText('Corners: 4').waitFor();
    await apply();
    await press('Plan and put into service');
    await page.getByText('Version 2 is in service').first().waitFor();

    const { body } = await server.call('GET', '/v1/garrisons/town');
    expect(body.settings.callTypes).toEqual([{ id: 'medical', needs: { ambulance: 1 } }]);
    expect(body.units).toMatchObject([{ id: 'A1', station: 'east' }, { id: 'E1' }, { also: ['ladder'] }, { id: 'L1' }]);
    expect(body.stations[0]).toMatchObject({ id: 'east', nightTurnoutSeconds: 150 });
    const { files } = (await server.call('GET', '/v1/garrisons/town/versions/2')).body;
    const { polygons } = (await server.call('POST', '/v1/garrisons/town/drafts/boundary', { files })).body;
    expect(polygons[0][0]).toHaveLength(5);

    await page.context().grantPermissions(['geolocation']);
    await page.context().setGeolocation({ latitude: NEAR_EAST.lat, longitude: NEAR_EAST.lon });
    await page.goto(`${server.url}/maps/town/`);
    expect(await page.getByRole('link', { name: 'In an emergency, call 112' }).getAttribute('href')).toBe('tel:112');
    await press('My location');
    await page.locator('.arrivals').waitFor();
    await page.waitForURL(/#view=arrival&rank=1&at=50.008,10.021/);
  };
  await visit(browser, `${server.url}/planner/`, use, { key: server.key });
});
