import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Settings } from '../../../shared/model/settings.ts';
import { placeOf } from '../../../shared/readers/garrison/file-roles.ts';
import { previewTables } from '../../../shared/readers/garrison/preview-tables.ts';
import { readLogSource } from '../../../shared/readers/garrison/read-log-source.ts';
import { joinLogs } from '../../../shared/readers/log/join-logs.ts';
import { decodeText } from '../../../shared/tables/decode-text.ts';
import { parseTime } from '../../../shared/tables/times.ts';
import { usualTimeParser } from '../../../shared/tables/usual-times.ts';
import { smallGarrison, textFile, workbookFile } from '../../support/files.ts';
import { readCallLog } from '../../support/read-call-log.ts';

const UTC = { timeZone: 'UTC' };
const read = (lines: string[], settings: Partial<Settings> = {}) =>
  readCallLog(textFile('log.csv', lines.join('\n')), { ...UTC, ...settings });
const mapped = (incidents: Record<string, string>) => ({ columns: { incidents } });

test.each([
  ['INC_NO^ALARM', '1^101420231237', '2^090120230005'],
  ['INC_NO,ALARM', '1,101420231237', '2,90120230005.0'],
  ['Alarm', '202310141237', '202309010005'],
  ['Alarm Date,Alarm Time', '14102023,1237', '1092023,5'],
  ['Jour;Mois;Année;Heure', '14;octobre;2023;12h37', '1;sept.;2023;0h05'],
  ['Einsatzbeginn', '14. Okt 2023 12:37 Uhr', '1. September 2023 00:05 Uhr'],
  ['timeStamp', '2023-10-14 @ 12:37:00', '2023-09-01 @ 00:05:00'],
])('%s: %s', async (...lines) => {
  const { log, warnings } = await read(lines);
  expect(log.calls.map(({ receivedMs }) => receivedMs)).toEqual([
    Date.UTC(2023, 8, 1, 0, 5),
    Date.UTC(2023, 9, 14, 12, 37),
  ]);
  expect(warnings).toEqual([]);
});

test('the quick way to read a run of times agrees with the plain one', () => {
  const date = fc.constantFrom(
    '2024-03-21',
    '03/04/2024',
    '31.02.2024',
    '1899-12-30',
    '20240321',
    '1/2/2024',
    '45498.625',
  );
  const time = fc
    .tuple(
      date,
      fc.constantFrom(' ', 'T'),
      fc.nat(25),
      fc.constantFrom(':00:00', ':59:07', ':60:00', ':05', ':5', ':30:15.5', ':30:15.9996', ':30:15.', ':30:1x'),
      fc.constantFrom('', '', ' AM', ' PM', 'Z', '+02', '-0330', '+05:45', '+5', ' ', ' XM'),
    )
    .map((parts) => parts.join(''));
  const order = () => 'month-first' as const;
  fc.assert(
    fc.property(fc.array(time), (texts) => {
      const parseUsual = usualTimeParser(order);
      for (const text of texts) expect(parseUsual(text) ?? parseTime(text, order)).toEqual(parseTime(text, order));
    }),
    { seed: 18, numRuns: 300 },
  );
  const usual = ['12/31/2016 11:57:56 PM', '2024-03-21T10:01:02.250+02:00', '1 Jan 2020 9:41', '07:05:00'];
  expect(usual.map(usualTimeParser(order))).toEqual(usual.map((text) => parseTime(text, order)));
  expect(usualTimeParser(order)('5 Jan 12:30:15')).toBeUndefined();
});

test('a column of months settles the order of day and month', async () => {
  const { log } = await read(['month,received', 'Jan,01/02/2022 10:00', 'Jan,01/03/2022 10:00']);
  expect(log.days).toBe(2);
});

describe('a log that cannot be true gets a warning', () => {
  const thrice = (header: string, row: string) => [
    header,
    ...['21', '22', '23'].map((day) => row.replaceAll('D', day)),
  ];
  test.each<[string, string[], Partial<Settings>?]>([
    ['dates', thrice('received', '1973-03-D 10:00')],
    ['interval', thrice('received,arrived', '2024-03-D 10:00,2024-03-D 10:00')],
    ['interval', thrice('received,arrived', '2024-03-D 10:00,2024-03-D 15:05')],
    ['arrival', thrice('date,arrival_minutes', '2024-03-D,3D')],
    ['arrival', thrice('date,arrival_seconds', '2024-03-D,6')],
    ['ranks', thrice('date,Alarm', '2024-03-D,2024-03-D 10:00'), mapped({ rank: 'Alarm' })],
    ['hours', ['received', ...Array.from({ length: 60 }, (_, i) => `2024-03-${10 + (i % 7)} ${1 + (i % 12)}:30`)]],
  ])('%s', async (variant, lines, settings) => {
    expect((await read(lines, settings)).warnings).toMatchObject([{ code: 'implausible-log', variant }]);
  });
});

test('with no call time, the first arrival counts from the first dispatch, and a warning says so', async () => {
  const rows = ['1,E1,2024-03-21 10:00,2024-03-21 10:09', '1,E2,2024-03-21 10:01,2024-03-21 10:06'];
  const { log, warnings } = await read(['incident,unit,dispatched,arrived', ...rows]);
  expect(log.calls).toMatchObject([{ receivedMs: undefined, arrivalSeconds: 360 }]);
  expect(warnings).toMatchObject([{ code: 'no-call-time' }]);
});

test.each([
  [1, 'kind,received', 'Bin,2024-03-21 10:00:07', 'Bin,2024-03-21 10:00:07'],
  [1, 'address,received', '1 Quay,2024-03-21 10:05', '1 Quay,2024-03-21 10:05'],
  [2, 'kind,received', 'Bin,2024-03-21 10:05', 'Bin,2024-03-21 10:05'],
  [2, 'kind,received', 'Bin,2024-03-21 10:00:07', 'Lift,2024-03-21 10:00:07'],
  [2, 'address,date', '1 Quay,2024-03-21', '1 Quay,2024-03-21'],
  [2, 'incident,received', '2.24E+11,2024-03-21 10:05', '2.24E+11,2024-03-21 10:15'],
])('rows with no number make %i calls: %s, %s, %s', async (calls, ...lines) => {
  expect((await read(lines)).log.calls).toHaveLength(calls);
});

test.each([
  ['E2 E3', ['E2', 'E3']],
  ['"Engine 2, Ladder 1"', ['Engine 2', 'Ladder 1']],
  ['Engine 2', ['Engine 2']],
  ['LF16/12', ['LF16/12']],
  ['AC-40 ZIL-130', ['AC-40 ZIL-130']],
])('the cell %s lists %j', async (cell, units) => {
  const { log } = await read(['received,unit', `2024-03-21 10:00,${cell}`, '2024-03-21 11:00,E2']);
  expect(log.calls[0].responses.map(({ unit }) => unit)).toEqual(units);
});

test("a list's arrival belongs to the call, and to none of its units", async () => {
  const log = textFile('incidents.csv', 'received,unit,arrived\n2024-03-21 10:00,e1/E3,2024-03-21 10:06');
  const { responses } = (await readLogSource([...smallGarrison(), log])).log.calls[0];
  expect(responses.map(({ station, arrivedMs }) => [station, arrivedMs !== undefined])).toEqual([
    [undefined, true],
    ['01', false],
    ['03', false],
  ]);
});

test('a location may be an address, a point after an address, or a point with its longitude first', async () => {
  const { log } = await read(['rank,location', '1,7 Quill St', '1,"9 Quill St (54.601, 2.001)"']);
  expect([log.badRows, log.calls]).toMatchObject([{}, [{ address: '7 Quill St' }, { lat: 54.601 }]]);
  expect((await read(['rank,location', '1,"(-97.769,30.178)"'])).log.calls).toMatchObject([{ lat: 30.178 }]);
});

describe('a log in parts', () => {
  const HEADER = 'incident,received';

  test.each([
    ['incidents_2023.csv', 'incidents 2023'],
    ['2024-03 Calls.xlsx', 'incidents 2024 03'],
    ['incidents March 2024.csv.gz', 'incidents march 2024'],
    ['incidents 2.csv', 'incidents 2.csv'],
    ['incidents 2024-03-21.csv', 'incidents 2024-03-21.csv'],
    ['stations 2024.csv', 'stations 2024.csv'],
  ])('%s holds "%s"', (name, place) => expect(placeOf(name)).toBe(place));

  test('shares its date order, counts an overlap once, and keeps numbers that start again', async () => {
    const { log, warnings } = await readLogSource([
      textFile('garrison.json', JSON.stringify(UTC)),
      textFile('incidents 2023.csv', `${HEADER}\n1,12/30/2023 10:00\n2,12/31/2023 23:59`),
      textFile('incidents 2024.csv', 'Inc No;Alarm\n1;01/02/2024 10:00'),
      textFile('incidents 2023-12.csv', `${HEADER}\n2,2023-12-31 23:59`),
    ]);
    expect([log.calls.map(({ id }) => id), log.days]).toEqual([['1', '2', '1'], 4]);
    expect(warnings).toMatchObject([{ code: 'overlapping-logs', values: { count: 1 } }]);
  });

  test('needs a header of the settings in only one of its files', async () => {
    const logWith = (received: string) =>
      readLogSource([
        textFile('garrison.json', JSON.stringify({ ...UTC, ...mapped({ received }) })),
        textFile('incidents 2023.csv', 'T0\n2023-12-31 10:00'),
        textFile('incidents 2024.csv', 'received\n2024-01-01 10:00'),
      ]);
    expect(await logWith('T0')).toMatchObject({ log: { days: 2 }, warnings: [] });
    await expect(logWith('T1')).rejects.toThrow('no column "T1"');
  });

  test('may be the sheets of a workbook, of which one that is left out is named', async () => {
    const sheet = (day: string) => [HEADER.split(','), [day, `2024-03-${day} 10:00`]];
    const sheets = { Notes: [['By us']], 2024: sheet('21'), More: sheet('22'), Leave: [['date'], ['2024-03-23']] };
    const { log, warnings } = await readCallLog(workbookFile('log.xlsx', sheets), UTC);
    expect(log.calls.map(({ id }) => id)).toEqual(['21', '22']);
    expect(warnings).toMatchObject([{ code: 'file-not-read', file: 'log.xlsx [Leave]' }]);
  });

  test('joins to the whole log, however it is cut and however the pieces overlap', async () => {
    const row = (i: number) =>
      `${Math.floor(i / 2) % 9},E${i % 2},${new Date(1.7e12 + Math.floor(i / 2) * 9e6).toISOString()}`;
    const logOf = async (from: number, to: number) =>
      (await read(['incident,unit,received', ...Array.from({ length: to - from }, (_, i) => row(from + i))])).log;
    const outline = ({ calls }: Awaited<ReturnType<typeof logOf>>) =>
      calls.map((call) => [call.receivedMs, call.responses]);
    const whole = await logOf(0, 40);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 39 }), fc.nat(39), fc.nat(39), async (cut, overlap, extra) => {
        const parts = [await logOf(Math.max(0, cut - overlap), 40), await logOf(0, cut), await logOf(extra, extra + 1)];
        const before = structuredClone(parts);
        expect(outline(joinLogs(parts))).toEqual(outline(whole));
        expect(parts).toEqual(before);
      }),
      { seed: 18, numRuns: 40 },
    );
  });

  test("of two systems is joined by time and place, and keeps the first one's record", async () => {
    const header = 'incident,received,unit,arrived,lat,lon';
    const { log: theirs } = await read([header, 'A,2024-03-21 10:01,E1,10:07,50,36']);
    const { log: ours } = await read([
      header,
      '7,2024-03-21 10:00,E1,10:08,50.0005,36',
      '8,2024-03-21 10:01,E2,,50.1,36',
    ]);
    expect(joinLogs([theirs, ours]).calls).toHaveLength(3);
    expect(joinLogs([theirs, ours], { withinSeconds: 120 }).calls).toMatchObject([
      { id: 'A', lat: 50, responses: theirs.calls[0].responses },
      { id: '8' },
    ]);
  });
});

test.each([
  ['ΠΥΡΟΣΒΕΣΤΙΚΗ ΥΠΗΡΕΣΙΑ ΠΕΙΡΑΙΑ,ΔΗΜΟΣ ΛΑΡΙΣΑΣ', 'win1253', 1],
  ['Kadıköy İtfaiye İstasyonu,Beşiktaş,Bağcılar', 'win1254', 1],
  ['תחנת כיבוי חיפה,ירושלים', 'win1255', 1],
  ['Šiaulių komanda,Panevėžys,Klaipėda', 'win1257', 1],
  ['虜脆表セゲスキ', 'cp932', 1],
  ['Сумська,Центральная', 'gbk', 1],
  ['Mühleweg,Zürich,Général', 'gbk', 1],
  ['M–ain Street,Oak Road', 'win1252', 1],
  ['Málaga,Cádiz,Logroño', 'win1252', 0],
  ['Центральная,Северная,Южная', 'win1251', 0],
])('%s in %s gets %i warnings', async (text, encoding, count) => {
  expect((await decodeText(textFile('a.csv', text, encoding))).warnings).toHaveLength(count);
});

test('the preview shows the first rows as they are read', async () => {
  const log = 'Alarm DtTm;Arrival;Where\n7/25/2024 11:58 PM;00:04;49°59′36″N 36°15′E';
  const previews = await previewTables(smallGarrison({ 'incidents.csv': log }));
  expect(previews.map(({ table }) => table)).toEqual(['stations', 'units', 'incidents']);
  expect(previews[2]).toMatchObject({
    columns: { received: 'Alarm DtTm', arrived: 'Arrival', location: 'Where' },
    rows: [{ received: '2024-07-25 23:58:00', arrived: '2024-07-26 00:04:00', location: '49.993333333, 36.25' }],
  });
});
