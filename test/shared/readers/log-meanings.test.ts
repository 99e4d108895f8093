import { expect, onTestFinished, test, vi } from 'vitest';
import type { Settings } from '../../../shared/model/settings.ts';
import { openRecognised } from '../../../shared/readers/columns/recognise.ts';
import { checkGarrison } from '../../../shared/readers/garrison/read-garrison.ts';
import { noteOf } from '../../../shared/readers/garrison/reading.ts';
import { readLogTables } from '../../../shared/readers/log/read-log.ts';
import { INCIDENTS } from '../../../shared/readers/table-specs.ts';
import { checkRoads } from '../../../shared/sectors/check-roads.ts';
import { INPUT_LIMITS } from '../../../shared/tables/limits.ts';
import { smallGarrison, textFile } from '../../support/files.ts';
import { readCallLog } from '../../support/read-call-log.ts';

const START = Date.UTC(2024, 2, 13, 1);
const iso = (row: number, seconds = 0) =>
  new Date(START + row * 14_000_000 + seconds * 1000).toISOString().slice(0, 19);
const day = (row: number, seconds = 0) => iso(row, seconds).slice(0, 10);
const clock = (row: number, seconds = 0) => iso(row, seconds).slice(11);
type Cells = (row: number) => unknown[];
const fileOf = (header: string, cells: Cells) =>
  textFile('log.csv', [header, ...Array.from({ length: 24 }, (_, row) => cells(row).join(';'))].join('\n'));

async function read(header: string, cells: Cells, settings: Partial<Settings> = {}) {
  const { log, warnings } = await readCallLog(fileOf(header, cells), { timeZone: 'UTC', ...settings });
  const [call] = log.calls;
  const { dispatchedMs, enRouteMs, arrivedMs, availableMs } = call.responses[0] ?? {};
  const stages = [call.receivedMs, dispatchedMs, enRouteMs, arrivedMs, availableMs].map(
    (ms) => ms && (ms - START) / 1000,
  );
  return { calls: log.calls, call, stages, warnings };
}

test.each(['Turnout (min)', 'Ausrückzeit (min)'])('a station\'s "%s" is in minutes', async (header) => {
  const { stations } = await checkGarrison(smallGarrison({ 'stations.csv': `id,lat,lon,${header}\n1,50.4,30.5,1.5` }));
  expect(stations[0].turnoutSeconds).toBe(90);
});

test.each([
  ['arrival_seconds', 'Wait (min)', '5'],
  ['arrival_minutes', 'Wait (sec)', '300'],
  ['arrival_seconds', 'Wait (hh:mm)', '00:05'],
  ['arrival_seconds', 'Min wait', '300'],
])('as %s, "%s" keeps its own unit', async (column, header, cell) => {
  const columns = { incidents: { [column]: header } };
  expect((await read(`received;${header}`, (row) => [iso(row), cell], { columns })).call.arrivalSeconds).toBe(300);
});

test('a column that fits no field is offered only to be ignored, which silences the warning', async () => {
  const log = [
    'received;arrived;Stop;Turnout (mm:ss)',
    (row: number) => [iso(row), iso(row, 400), iso(row, 900), '01:30'],
  ] as const;
  const { warnings } = await read(...log);
  const settings = warnings.map(({ fix }) => JSON.parse(`{${/"columns": \{.*\}\}/.exec(fix!)![0]}}`).columns.incidents);
  expect(settings).toEqual([{ Stop: 'ignore' }, { 'Turnout (mm:ss)': 'ignore' }]);
  const columns = { incidents: Object.assign({}, ...settings) };
  expect((await read(...log, { columns })).warnings).toEqual([]);
});

test('garrison.json can ignore a header that is also one of our names', async () => {
  const json = { name: 'x', ranks: [{ id: '1', needs: { engine: 1 } }], columns: { stations: { Bays: 'ignore' } } };
  const files = { 'garrison.json': JSON.stringify(json), 'stations.csv': 'id,lat,lon,Bays\n1,50.4,30.5,3' };
  const { tables, problems } = await checkGarrison(smallGarrison(files));
  expect(tables.find(({ table }) => table === 'stations')!.columns).toEqual({ id: 'id', lat: 'lat', lon: 'lon' });
  expect(problems.filter(({ code }) => code === 'unknown-setting')).toEqual([]);
});

test.each([
  ['Номер виклику', '1'],
  ['Incident Number', undefined],
])('"%s" holding only 1 and 2 joins no calls', async (header, rank) => {
  const { calls, call } = await read(`received;unit;${header}`, (row) => [iso(row), 'E1', 1 + (row % 2)]);
  expect([calls.length, call.rank]).toEqual([24, rank]);
});

test('numbers that start again each day stay incident numbers', async () => {
  const cells = (row: number) => [
    1 + ((row >> 1) % 2),
    iso(0, (row >> 2) * 86_400 + ((row >> 1) % 2) * 9000),
    `E${row % 2}`,
  ];
  expect((await read('Incident Number;received;unit', cells)).calls).toHaveLength(12);
});

test.each([
  ['Alarm Date;Alarm Time;Arrival Date;Arrival Time;Clear Date;Clear Time', 90_000],
  ['Notruf Datum;Notruf Uhrzeit;Eintreffen Datum;Eintreffen Uhrzeit;Ende Datum;Ende Uhrzeit', 52_000],
])('each stage has its own date: %s', async (header, end) => {
  const { stages, warnings } = await read(header, (row) =>
    [0, 400, end].flatMap((at) => [day(row, at), clock(row, at)]),
  );
  expect(stages).toEqual([0, undefined, undefined, 400, end]);
  expect(warnings.map(({ code }) => code)).toEqual(['implausible-log']);
});

test.each<[string, Cells]>([
  ['call_time_utc;arrival_time_utc', (row) => [iso(row), iso(row, 400)]],
  ['call_time_utc;arrival_time', (row) => [iso(row), iso(row, 400 + 9 * 3600)]],
  ['Date;Call Time (UTC);Arrival Time (UTC)', (row) => [day(row), clock(row), clock(row, 400)]],
  ['Call Time (GMT+2);Arrival Time (GMT+2)', (row) => [iso(row, 7200), iso(row, 7600)]],
])('the zone in a header counts: %s', async (header, cells) => {
  const { stages, warnings } = await read(header, cells, { timeZone: 'Asia/Tokyo' });
  expect([stages[0], stages[3], warnings]).toEqual([0, 400, []]);
});

test('the total response time wins over the one from the dispatch', async () => {
  const { call } = await read('received;Response Time;Total Response Time', (row) => [
    iso(row),
    '00:05:45',
    '00:06:45',
  ]);
  expect(call.arrivalSeconds).toBe(405);
});

test('handling, turnout and travel give the stages, or with no time of call their sum', async () => {
  const legs = 'Call Handling Time;Turnout (min);Travel Time (sec)';
  const timed = await read(`Call Time;${legs}`, (row) => [iso(row), '00:01:00', 1.5, 250]);
  expect([timed.stages, timed.warnings]).toEqual([[0, 60, 150, 400, undefined], []]);
  expect((await read(`Date;${legs}`, (row) => [day(row), '00:01:00', 1.5, 250])).call.arrivalSeconds).toBe(400);
});

test.each([[''], [';Response Time', 340]])(
  'an arrival that leaves out call handling is warned of%s',
  async (more, ...cell) => {
    const { call, warnings } = await read(`received;Turnout Time;Travel Time${more}`, (row) => [
      iso(row),
      90,
      250,
      ...cell,
    ]);
    expect([call.arrivalSeconds, warnings[0].code]).toEqual([340, 'no-call-time']);
  },
);

test('times in words are read, and those in an unknown form are named', async () => {
  const cells = (row: number) => [day(row), clock(row).replace(/(..):(..).*/, '$1 год. $2 хв.'), `${row} та 5`];
  const { stages, warnings } = await read('Дата;Час повідомлення;Час прибуття', cells);
  expect([stages[0], warnings]).toMatchObject([0, [{ variant: 'unreadable', column: 'Час прибуття' }]]);
});

test.each([
  "Numéro d'intervention;Raison de sortie;Brigade;Alarmzeit;Status 3;Status 4",
  'Incidentnummer;Meldingsclassificatie;Kazerne;Starttijd;Tijd uitgerukt;Tijd ter plaatse',
])('%s', async (header) => {
  const file = fileOf(header, (row) => [row, 'Feu', 'Evry', iso(row), iso(row, 150), iso(row, 400)]);
  const [incident, kind, station, received, en_route, arrived] = header.split(';');
  expect(noteOf(await openRecognised(file, INCIDENTS)).columns).toEqual({
    incident,
    kind,
    station,
    received,
    en_route,
    arrived,
  });
});

test('a warning about the roads names the file that the stations came from', async () => {
  const geometry = {
    type: 'LineString',
    coordinates: [
      [36.22, 49.99],
      [36.24, 49.99],
    ],
  };
  const features = [{ type: 'Feature', properties: { highway: 'primary' }, geometry }];
  const { source } = await checkGarrison(
    smallGarrison({
      'roads.geojson': JSON.stringify({ type: 'FeatureCollection', features }),
      'stations.csv': null,
      'stations.tsv': 'id,lat,lon\n01,49.99,36.23\n02,49.99,36.235\n03,49.9,36.25\n04,49.99,36.225',
    }),
  );
  const ofStations = checkRoads(source!).problems.filter(({ code }) => code.startsWith('station-'));
  expect(ofStations.map(({ code, file }) => `${file} ${code}`)).toEqual([
    'stations.tsv station-off-roads',
    'stations.tsv station-without-units',
  ]);
});

test('the limit on rows holds over all the parts of a log', async () => {
  const limit = vi.spyOn(INPUT_LIMITS as { logRows: number }, 'logRows', 'get').mockReturnValue(48);
  onTestFinished(() => limit.mockRestore());
  const part = await openRecognised(
    fileOf('received', (row) => [iso(row)]),
    INCIDENTS,
  );
  expect(readLogTables([part, part], {}).log.rows).toBe(48);
  expect(() => readLogTables([part, part, part], {})).toThrow('48');
});
