import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ZoneClock } from '../../../shared/core/time-zone.ts';
import type { Settings } from '../../../shared/model/settings.ts';
import { readLogSource } from '../../../shared/readers/garrison/read-log-source.ts';
import { textFile, workbookFile } from '../../support/files.ts';
import { readCallLog } from '../../support/read-call-log.ts';

const KYIV = { timeZone: 'Europe/Kyiv' };
const iso = (ms?: number) => (ms === undefined ? undefined : new Date(ms).toISOString().replace('.000Z', ''));

function read(lines: string[], settings: Partial<Settings> = KYIV) {
  return readCallLog(textFile('log.csv', lines.join('\n')), settings);
}

async function stagesOf(lines: string[], settings?: Partial<Settings>) {
  const [{ receivedMs, responses }] = (await read(lines, settings)).log.calls;
  return [receivedMs, responses[0].dispatchedMs, responses[0].arrivedMs].map(iso);
}

test.each([
  '2024-07-25 15:04:00',
  '2024-07-25T12:04:00.000Z',
  '2024-07-25 05:04:00-07',
  '2024/7/25 15:04',
  '25.07.2024 15:04',
  '25.07.24, 15.04.00',
  '25/07/2024 15:04',
  '7/25/2024 3:04:00 PM',
  '25-Jul-24 15:04',
  'Thu, Jul 25, 2024 3:04 pm',
  '25 липня 2024 р. 15:04',
  '20240725150400',
  '45498,627777778',
  '1721909040',
  '1721909040000',
])('%s is read in the zone of the garrison', async (time) => {
  const { log, warnings } = await read(['id;received', `1;${time}`]);
  expect([iso(log.calls[0].receivedMs), warnings]).toEqual(['2024-07-25T12:04:00', []]);
});

test('date and time cells of a workbook are read to the second', async () => {
  const cells = [
    { t: 'n', v: 45498, z: 'dd.mm.yyyy' },
    { t: 'n', v: 0.99930555, z: 'h:mm' },
    { t: 'n', v: 45499.00347221, z: 'm/d/yy h:mm' },
  ];
  const { log } = await readCallLog(workbookFile('log.xlsx', { Log: [['date', 'received', 'arrived'], cells] }), KYIV);
  expect([log.calls[0].receivedMs, log.calls[0].responses[0].arrivedMs].map(iso)).toEqual([
    '2024-07-25T20:59:00',
    '2024-07-25T21:05:00',
  ]);
});

describe('day and month', () => {
  test.each([
    ['13/02/2024 10:00', '2024-02-01T08:00:00'],
    ['02/13/2024 10:00', '2024-01-02T08:00:00'],
  ])('follow from a later row: %s', async (later, first) => {
    expect(iso((await read(['received', '01/02/2024 10:00', later])).log.calls[0].receivedMs)).toBe(first);
  });

  test('are asked for by name when the column cannot tell', async () => {
    const lines = ['received', '01/02/2024 10:00 AM', '03/02/2024 10:00 AM'];
    await expect(read(lines)).rejects.toThrow(/row 2, column received: .*"dateOrder"/);
    await expect(read(['received', '13/02/2024 10:00', '02/13/2024 10:00'])).rejects.toThrow('both ways');
    expect((await read(lines, { dateOrder: 'day-first' })).log.days).toBe(3);
  });
});

test.each([
  [
    'wrap at midnight',
    '31.12.2023,23:58,00:01,00:07',
    ['2023-12-31T21:58:00', '2023-12-31T22:01:00', '2023-12-31T22:07:00'],
  ],
  [
    'skip the hour that spring skips',
    '31.03.2024,02:57,02:59,04:05',
    ['2024-03-31T00:57:00', '2024-03-31T00:59:00', '2024-03-31T01:05:00'],
  ],
  [
    'run into the hour that autumn repeats',
    '27.10.2024,03:57,03:59,03:05',
    ['2024-10-27T00:57:00', '2024-10-27T00:59:00', '2024-10-27T01:05:00'],
  ],
  [
    'run out of that hour',
    '27.10.2024,03:57,03:59,04:05',
    ['2024-10-27T01:57:00', '2024-10-27T01:59:00', '2024-10-27T02:05:00'],
  ],
  [
    'do not wrap for a slip of a minute',
    '01.06.2024,10:00,09:59,10:06',
    ['2024-06-01T07:00:00', undefined, '2024-06-01T07:06:00'],
  ],
])('times of day %s', async (_what, row, expected) => {
  expect(await stagesOf(['date,received,dispatched,arrived', row])).toEqual(expected);
});

test('every instant is among the readings of its own wall time, which agrees with Intl', () => {
  const zones = [
    'Europe/Dublin',
    'America/Los_Angeles',
    'Australia/Lord_Howe',
    'Asia/Novosibirsk',
    'Asia/Kathmandu',
  ].map((timeZone) => ({
    clock: new ZoneClock(timeZone),
    format: new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' }),
  }));
  const changes = [
    '2016-03-27T01:00Z',
    '2016-10-30T01:00Z',
    '2016-11-06T09:00Z',
    '2016-04-02T15:00Z',
    '2016-07-23T20:00Z',
  ].map(Date.parse);
  fc.assert(
    fc.property(
      fc.constantFrom(...zones),
      fc.constantFrom(...changes),
      fc.integer({ min: -120, max: 120 }),
      ({ clock, format }, change, minutes) => {
        const instant = change + minutes * 60_000;
        expect(iso(clock.toWall(instant))).toBe(format.format(instant).replace(' ', 'T'));
        expect(clock.toInstants(clock.toWall(instant))).toContain(instant);
      },
    ),
    { seed: 3, numRuns: 1000 },
  );
});

test('rows of one incident make one call with its highest rank, and a reused number another', async () => {
  const ranks = ['1', '1-bis', '2'].map((id) => ({ id, needs: { engine: 1 } }));
  const rows = ['7,E2,1 БИС,2024-01-01 10:00', '7,E1,1,2024-01-01 10:00', '7,E1,1,2024-01-02 10:00'];
  const { log } = await read(['incident,unit,rank,received', ...rows], { ...KYIV, ranks });
  expect(log.calls.map(({ id, rank, responses }) => [id, rank, responses.map(({ unit }) => unit)])).toEqual([
    ['7', '1-bis', ['E1', 'E2']],
    ['7 (2024-01-02)', '1', ['E1']],
  ]);
});

test('bad rows are counted by cause, and what is sound in them is kept', async () => {
  const { log, warnings } = await read([
    'incident,received,arrived,lat,lon',
    '1,2024-01-01 10:00,2024-01-01 10:05,50,36',
    '1,2024-01-01 10:00,2024-01-01 10:05,50,36',
    '2,2024-01-01 11:00,2024-02-30 11:05,50,36',
    '3,2024-01-01 12:00,2024-01-01 11:05,0,0',
    '4,2024-01-01 13:00,NULL,50,1,36,2',
    '5,"2024-01-01 14:00,NA,50,36',
    '6,soon,,,',
    'Total,,,,',
  ]);
  expect(log.calls.map((call) => call.id)).toEqual(['1', '2', '3']);
  expect(log).toMatchObject({ rows: 8, days: 1 });
  expect(log.badRows).toEqual({
    'repeated-row': 1,
    'unreadable-time': 2,
    'times-out-of-order': 1,
    'zero-coordinates': 1,
    'too-many-cells': 1,
    'unclosed-quote': 1,
    'not-a-call': 1,
  });
  expect(warnings[1]).toMatchObject({ row: 4, column: 'arrived', values: { rows: 2, leftOut: 1 } });
});

test('a log with no sound row is refused', async () => {
  await expect(read(['received,arrived', '10:00,10:05'])).rejects.toThrow('"10:00" has no date');
});

test('a bare date is not taken for midnight, unless other rows have times', async () => {
  const calls = async (second: string) =>
    (await read(['date,arrival_minutes', '2024-01-01 00:00:00,7.5', `${second},8`])).log.calls;
  expect((await calls('2024-01-02 00:00:00'))[0]).toMatchObject({
    date: '2024-01-01',
    receivedMs: undefined,
    arrivalSeconds: 450,
  });
  expect(iso((await calls('2024-01-02 08:00:00'))[0].receivedMs)).toBe('2023-12-31T22:00:00');
});

test('a mistyped year does not thin out the call rate', async () => {
  const rows = Array.from({ length: 60 }, (_, i) => `2024-01-${10 + (i % 10)} 10:00`);
  const { log, warnings } = await read(['received', ...rows, '2042-01-12 10:00']);
  expect(log.days).toBe(11);
  expect(warnings).toMatchObject([{ code: 'gap-in-log' }]);
});

test('a folder needs only the log, and uses settings that have no ranks', async () => {
  const log = textFile('incidents.csv', 'Wann\n2024-07-25 15:04');
  const settings = (more: object) =>
    textFile('garrison.json', JSON.stringify({ columns: { incidents: { received: 'Wann' } }, ...more }));
  expect(iso((await readLogSource([log, settings(KYIV)])).log.calls[0].receivedMs)).toBe('2024-07-25T12:04:00');
  expect((await readLogSource([log, settings({})])).warnings).toMatchObject([{ code: 'no-time-zone' }]);
  await expect(readLogSource([settings({})])).rejects.toThrow('incidents.csv');
});

test.each([
  ['a row per call', 'incident,received', '1,2024-01-01 15:00', '1,2024-01-02 01:00'],
  ['dates alone', 'incident,station,date', '1,S1,2024-01-01', '1,S2,2024-01-02'],
  ['two places', 'incident,unit,dispatched,lat,lon', '1,E1,2024-01-01 15:00,50,36', '1,E2,2024-01-02 11:00,50.1,36'],
])('numbers that start again each day make separate calls: %s', async (_, ...lines) => {
  expect((await read(lines)).log.calls.map(({ id }) => id)).toEqual(['1', expect.stringMatching(/^1 \(2024-01-0/)]);
});

test('a relief crew sent days later to the same place belongs to the call', async () => {
  const rows = ['1,E1,2024-01-01 15:00,50,36', '1,E2,2024-01-03 11:00,50.001,36'];
  expect((await read(['incident,unit,dispatched,lat,lon', ...rows])).log.calls).toHaveLength(1);
});

test('without incident numbers, units called at one moment to one point make one call', async () => {
  const rows = ['2024-01-01 15:00,E1,50,36', '2024-01-01 15:00,E2,50,36', '2024-01-01 15:00,E3,50.1,36'];
  const { log } = await read(['received,unit,lat,lon', ...rows]);
  expect(log.calls.map(({ responses }) => responses.map(({ unit }) => unit))).toEqual([['E1', 'E2'], ['E3']]);
});

test('a time of day may be written with a dot or a dash', async () => {
  expect(await stagesOf(['Received Date;Received Time;dispatched;arrived', '01.01.2024;23.58;23-59;00.04'])).toEqual([
    '2024-01-01T21:58:00',
    '2024-01-01T21:59:00',
    '2024-01-01T22:04:00',
  ]);
});
