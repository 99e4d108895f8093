import { expect, it } from 'vitest';
import { readGarrison } from '../../../shared/readers/garrison/read-garrison.ts';
import { revisedFiles } from '../../../shared/readers/garrison/revised-files.ts';
import { smallGarrison, workbookFile } from '../../support/files.ts';

it('keeps a call log that is a sheet of the workbook whose roster is replaced', async () => {
  const book = workbookFile('garrison.xlsx', {
    units: [
      ['id', 'station', 'type'],
      ['E1', '01', 'engine'],
    ],
    incidents: [
      ['incident', 'kind', 'lat', 'lon', 'received'],
      ['7', '=fire, "large"', 49.985, 36.231, new Date(2026, 2, 14, 10, 30)],
    ],
  });
  const files = [...smallGarrison({ 'units.csv': null }), book];
  const before = await readGarrison(files);
  const garrison = { ...before.garrison, units: [{ id: 'E1', station: '02', type: 'engine' }] };
  const after = await readGarrison(await revisedFiles(files, garrison));
  expect(before.log?.calls).toMatchObject([{ id: '7', receivedMs: expect.any(Number) }]);
  expect([after.log?.calls, after.roads, after.garrison.units]).toEqual([
    before.log?.calls,
    before.roads,
    garrison.units,
  ]);
});

it('keeps the tables of addresses and hydrants', async () => {
  const files = smallGarrison({
    'addresses.csv': 'street,house,lat,lon\nMain Street,1,49.985,36.231\n',
    'hydrants.csv': 'id,lat,lon\nH1,49.985,36.231\n',
  });
  const before = await readGarrison(files);
  const after = await readGarrison(await revisedFiles(files, before.garrison));
  expect([before.addresses?.length, before.hydrants?.length]).toEqual([1, 1]);
  expect([after.addresses, after.hydrants]).toEqual([before.addresses, before.hydrants]);
});
