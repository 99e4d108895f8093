import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFolder, readSourceFile } from '../../cli/garrison-folder.ts';
import { checkGarrison, readGarrison } from '../../shared/readers/garrison/read-garrison.ts';
import { readLogSource } from '../../shared/readers/garrison/read-log-source.ts';
import { logStatistics } from '../../shared/statistics/log-statistics.ts';
import { smallGarrison, textFile } from '../support/files.ts';
import { readCallLog } from '../support/read-call-log.ts';
import { realData } from '../support/real-data.ts';

async function stationsIn(...path: string[]) {
  const { bytes } = await readSourceFile(realData(...path));
  const { stations, problems } = await checkGarrison([
    ...smallGarrison({ 'stations.csv': null }),
    { name: 'stations.csv', bytes },
  ]);
  return { stations, problems: problems.filter((problem) => problem.file === 'stations.csv') };
}

const logIn = async (name: string, timeZone: string) =>
  (await readCallLog(await readSourceFile(realData('data', 'logs', name)), { timeZone })).log;

test.each(readdirSync(realData('cases', 'forms')))('%s reads as the clean file does', async (name) => {
  const clean = await stationsIn('cases', 'forms', 'clean.csv');
  expect([clean.stations.length, clean.problems]).toEqual([3, []]);
  expect(await stationsIn('cases', 'forms', name)).toEqual(clean);
});

test('San Francisco: a week of dispatches, with call rates for its stations', async () => {
  const { log, garrison } = await readGarrison(await readFolder(realData('data', 'garrisons', 'san-francisco')));
  expect(log).toMatchObject({ rows: 7704, days: 8, badRows: { 'times-out-of-order': 1 } });
  const call = log!.calls.find(({ id }) => id === '16146990')!;
  expect(call).toMatchObject({
    rank: '1',
    priority: '3',
    lat: 37.745858649,
    receivedMs: Date.parse('2017-01-01T07:57:56Z'),
  });
  expect(call.responses[0]).toMatchObject({
    unit: 'E39',
    station: '39',
    arrivedMs: Date.parse('2017-01-01T08:04:18Z'),
  });
  expect(garrison.stations.every((station) => station.callsPerYearFrom === 'log')).toBe(true);
});

test('San Francisco reads the same with no columns setting', async () => {
  const files = await readFolder(realData('data', 'garrisons', 'san-francisco'));
  const { columns, ...settings } = JSON.parse(String(files.find(({ name }) => name === 'garrison.json')!.bytes));
  const unmapped = [
    ...files.filter(({ name }) => name !== 'garrison.json'),
    textFile('garrison.json', JSON.stringify(settings)),
  ];
  const { tables } = await readLogSource(unmapped);
  expect(tables.at(-1)!.columns).toMatchObject(columns.incidents);
  expect(tables).toEqual((await readLogSource(files)).tables);
});

const CASES = readdirSync(realData('cases', 'files')).filter((name) => !/^(boundary|centreline)|gis|json/.test(name));

test.each(CASES)('the case %s holds', async (name) => {
  const inCase = (file: string) => realData('cases', 'files', name, file);
  const { command, right } = JSON.parse(readFileSync(inCase('expected.json'), 'utf8'));
  const files = await readFolder(inCase('.'));
  if (command[0] === 'check') {
    const { source, stations } = await checkGarrison(files);
    const inFileOrder = right.stations.map(({ id }: { id: string }) => stations.find((station) => station.id === id));
    return expect({ ok: source !== undefined, stations: inFileOrder }).toMatchObject(right);
  }
  const logFile = command[1] === '.' ? undefined : await readSourceFile(inCase(command[1]));
  const { log, settings, units } = await readLogSource(files, logFile);
  const stats = logStatistics(log, settings, units, { urgentOnly: false });
  expect(stats).toMatchObject(right);
  if (right.badRows) expect(stats.badRows).toEqual(right.badRows);
});

test('Dublin: day-first dates, and times that wrap at midnight', async () => {
  const { calls, days, badRows } = await logIn('dublin.csv', 'Europe/Dublin');
  expect([calls.length, days, Object.keys(badRows)]).toEqual([35_163, 1096, ['times-out-of-order']]);
  const dayOf = (ms?: number) => new Date(ms ?? 0).getUTCDate();
  const wrapped = calls.filter(
    ({ receivedMs, responses: [{ arrivedMs }] }) => arrivedMs && dayOf(arrivedMs) !== dayOf(receivedMs),
  );
  expect(wrapped.length).toBeGreaterThan(100);
});

test('Novosibirsk: 624 of 6,319 arrivals are later than 10 minutes', async () => {
  const arrivals = (await logIn('novosibirsk.csv', 'Asia/Novosibirsk')).calls.flatMap(
    (call) => call.arrivalSeconds ?? [],
  );
  expect([arrivals.filter((seconds) => seconds > 600).length, arrivals.length]).toEqual([624, 6319]);
});

test('London: mobilisations, and stations that have only names', async () => {
  const log = await logIn('london-mobilisations.csv', 'Europe/London');
  expect([log.rows, log.calls.length, log.badRows]).toEqual([20, 16, {}]);
  const [{ enRouteMs, arrivedMs, station }] = log.calls[0].responses;
  expect([station, (arrivedMs! - enRouteMs!) / 1000]).toEqual(['H21', 89]);
  const { stations, problems } = await stationsIn('data', 'logs', 'london-stations.csv');
  // One published longitude has lost its exponent, and lies in the Celtic Sea.
  expect(problems).toMatchObject([{ code: 'unused-column' }, { code: 'far-away', row: 99 }]);
  expect([stations.length, stations[0].id, stations[0].lat]).toEqual([103, 'Acton', 51.50696955]);
});
