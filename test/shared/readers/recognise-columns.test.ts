import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../shared/core/problems.ts';
import { openRecognised, type ReadOptions } from '../../../shared/readers/columns/recognise.ts';
import { checkGarrison } from '../../../shared/readers/garrison/read-garrison.ts';
import { noteOf } from '../../../shared/readers/garrison/reading.ts';
import { INCIDENTS, STATIONS, UNITS } from '../../../shared/readers/table-specs.ts';
import type { TableSpec } from '../../../shared/tables/headers.ts';
import { smallGarrison, textFile } from '../../support/files.ts';
import { readCallLog } from '../../support/read-call-log.ts';

const callMs = (row: number) => Date.UTC(2024, 2, 13) + row * 23_456_000;
const iso = (seconds: number) => (row: number) =>
  new Date(callMs(row) + seconds * (1000 + 40 * (row % 5))).toISOString().slice(0, 19);
const clock = (seconds: number) => (row: number) => iso(seconds)(row).slice(11);
const oneOf =
  (...values: (string | number)[]) =>
  (row: number) =>
    values[row % values.length];

const CELLS = {
  call: iso(0),
  entry: iso(25),
  sent: iso(60),
  left: iso(140),
  came: iso(420),
  later: iso(1300),
  free: iso(2400),
  home: iso(3000),
  day: (row: number) => iso(0)(row).slice(0, 10),
  callClock: clock(0),
  sentClock: clock(60),
  leftClock: clock(140),
  cameClock: clock(420),
  freeClock: clock(2400),
  callDigits: (row: number) => Number(clock(0)(row).slice(0, 5).replace(':', '')),
  cameDigits: (row: number) => Number(clock(420)(row).slice(0, 5).replace(':', '')),
  year: () => 2024,
  month: () => 3,
  date: (row: number) => new Date(callMs(row)).getUTCDate(),
  hour: (row: number) => new Date(callMs(row)).getUTCHours(),
  minute: (row: number) => new Date(callMs(row)).getUTCMinutes(),
  seconds: oneOf(310, 402, 255, 618),
  minutes: oneOf(5.2, 7, 4.75, 11),
  either: oneOf(45, 52, 60, 38),
  written: oneOf('00:05:10', '00:06:42', '00:11:03'),
  counter: (row: number) => row + 1,
  number: (row: number) => `24-${7000 + row}`,
  digits: (row: number) => 45_000 + row,
  kind: oneOf('Alarm', 'Bin fire', 'Lift rescue'),
  small: oneOf(1, 1, 2, 3),
  flag: oneOf('Y', 'N'),
  unit: oneOf('E1', 'E2', 'L7'),
  sign: (row: number) => `E${row}`,
  area: oneOf('North', 'Harbour', 'Old Town'),
  name: (row: number) => `Quill ${String.fromCharCode(65 + row)}`,
  street: (row: number) => `${row + 3} Quill Street`,
  lat: (row: number) => (54.60001 + row / 1000).toFixed(5),
  lon: (row: number) => (2.00001 + row / 1000).toFixed(5),
  point: (row: number) => `(54.6${row}1, 2.0${row}1)`,
  metres: (row: number) => 411_150 + row * 100,
};

/** Each line is a header, what its cells hold, and the column that it must be taken for, if any. */
function columnsOf(layout: string) {
  return layout.split(/\s*[;\n]\s*/).flatMap((entry) => {
    const [, header, holds, column] = /^(.*): (\w+)(?: > (\w+))?$/.exec(entry) ?? [];
    return entry === '' ? [] : { header, cell: CELLS[holds as keyof typeof CELLS], column };
  });
}

function fileOf(columns: ReturnType<typeof columnsOf>, name = 'table.csv') {
  const rows = Array.from({ length: 24 }, (_, row) => columns.map(({ cell }) => cell(row)));
  return textFile(name, [columns.map(({ header }) => header), ...rows].map((row) => row.join(';')).join('\n'));
}

const expected = (columns: ReturnType<typeof columnsOf>) =>
  Object.fromEntries(columns.flatMap(({ header, column }) => (column ? [[column, header]] : [])));

const open = (layout: string, spec: TableSpec = INCIDENTS, options?: ReadOptions) =>
  openRecognised(fileOf(columnsOf(layout)), spec, options);

const LOGS = [
  `_id: counter; Incident_Number: number > incident; Initial_CAD_Event_Type: kind; Final_Incident_Type: kind > kind
   Incident_Station_Area: small > zone; TFS_Alarm_Time: call > received; TFS_Arrival_Time: came > arrived
   Fire_Under_Control_Time: later; Last_TFS_Unit_Clear_Time: free > available; Number_of_responding_apparatus: small`,
  `STARFIRE_INCIDENT_ID: number > incident; INCIDENT_DATETIME: call > received; ALARM_BOX_NUMBER: digits
   ALARM_BOX_LOCATION: street > address; INCIDENT_BOROUGH: area > zone; HIGHEST_ALARM_LEVEL: small > rank
   INCIDENT_CLASSIFICATION: kind > kind; DISPATCH_RESPONSE_SECONDS_QY: either; FIRST_ASSIGNMENT_DATETIME: sent > dispatched
   FIRST_ACTIVATION_DATETIME: left > en_route; FIRST_ON_SCENE_DATETIME: came > arrived; INCIDENT_CLOSE_DATETIME: free > available
   VALID_INCIDENT_RSPNS_TIME_INDC: flag; INCIDENT_RESPONSE_SECONDS_QY: seconds; ENGINES_ASSIGNED_QUANTITY: small`,
  `IncidentNumber: number > incident; DateOfCall: day > date; CalYear: year; TimeOfCall: callClock > received; HourOfCall: hour
   IncidentGroup: kind > kind; PropertyType: area; Easting_m: metres; Northing_m: metres; IncGeo_BoroughName: area > zone
   FirstPumpArriving_AttendanceTime: seconds > arrival_seconds; FirstPumpArriving_DeployedFromStation: area > station
   SecondPumpArriving_AttendanceTime: seconds; SecondPumpArriving_DeployedFromStation: unit
   NumStationsWithPumpsAttending: small; NumPumpsAttending: small; NumCalls: small; PumpHoursRoundUp: small`,
  `ADDRESS_X: street > address; LATITUDE_X: lat > lat; LONGITUDE_X: lon > lon; CREATE_TIME_INCIDENT: call > received
   DISPOSITION_TEXT: area; EVENT_NUMBER: number > incident; INCIDENT_TYPE_ID: small; INCIDENT_TYPE_DESC: kind > kind
   ARRIVAL_TIME_PRIMARY_UNIT: came > arrived; CLOSED_TIME_INCIDENT: free > available; DISPATCH_TIME_PRIMARY_UNIT: sent > dispatched`,
  'agency_type: area; call_category: kind > kind; date_response: call > received; day_response: date; month_response: month',
  'PSAPDATETIME: call > received; ALARMDATETIME: sent > dispatched; ARRIVALDATETIME: came > arrived; INCIDENTNUM: digits > incident',
  'OBJECTID: counter; CallCreatedTime: call > received; CallEnteredQueue: entry; UnitAssigned: sent > dispatched; Responding: left > en_route; AtScene: came > arrived; LeftScene: free > available; InQuarters: home; LastUpdated: home',
  'Incident Date: day > date; Incident Time: callClock > received; Response Time: written > arrival_seconds; Units: small',
  'Date: day > date; Alarm Time: callDigits > received; Arrival Time: cameDigits > arrived; Zip: digits',
  'Date: day > date; Time: callClock > received; Arrival Time: minutes > arrival_minutes; Mobile: flag',
  'Reported: call > received; Response Time: came > arrived; Location 1: point > location',
  'errand_date: day > date; errand_type: kind > kind',
  'created: call > received; mission_type: kind > kind; DEPT_STA: small > station',
  'mission_date: day > date; mission_type: kind > kind; response_time: seconds > arrival_seconds',
  'Einsatznummer: number > incident; Datum: day > date; Notrufeingang: callClock > received; Alarmierung: sentClock > dispatched; Ausrückzeit: leftClock > en_route; Eintreffzeit: cameClock > arrived; Einsatzende: freeClock > available; Einsatzstichwort: kind > kind; Funkrufname: unit > unit; Ortsteil: area > zone',
  'INCIDENT_NBR: number > incident; CREATION_DATE_TIME: call > received; INCIDENT_TYPE_DESC: kind > kind; CASERNE: small > station; NOM_ARROND: area > zone; NOMBRE_UNITES: small; MTM8_X: metres; MTM8_Y: metres',
  "N° intervention: number > incident; Date d'appel: call > received; Heure de départ: leftClock > en_route; Heure d'arrivée: cameClock > arrived; Engin: unit > unit",
  'Año: year > year; Mes: month > month; Día: date > day; Hora: hour > hour; Minuto: minute > minute; Tipo de intervención: kind > kind; Latitud: lat > lat; Longitud: lon > lon',
  'Numero: number > incident; DataOcorrencia: call > received; DataFechoOperacional: free > available; Natureza: kind > kind',
  'Data zgłoszenia: call > received; Czas wyjazdu: left > en_route; Czas przybycia: came > arrived; Rodzaj zdarzenia: kind > kind',
];

describe('columns are told by their words and contents', () => {
  test.each(LOGS)('log %#', async (layout) => {
    expect(noteOf(await open(layout)).columns).toEqual(expected(columnsOf(layout)));
  });

  test.each<[TableSpec, string]>([
    [
      STATIONS,
      'FID: counter; FacilityName: name > name; FacilityAddress: street; POINT_Y: lat > lat; POINT_X: lon > lon',
    ],
    [STATIONS, 'CASERNE: counter > id; NO_CIVIQUE: digits; RUE: street; LATITUDE: lat > lat; LONGITUDE: lon > lon'],
    [STATIONS, 'X: metres; Y: metres; STN_NUM: counter > id; CITY_NAME: area; Lat_WGS: lat > lat; Long_WGS: lon > lon'],
    [
      STATIONS,
      '_id: counter; Bezeichnung: name > name; Geokoordinaten: point > location; Easting: metres; Northing: metres',
    ],
    [UNITS, 'Funkrufname: sign > id; Feuerwache: area > station; Fahrzeugtyp: kind > type; Besatzung: small > crew'],
  ])('list %#', async (spec, layout) => {
    expect(noteOf(await open(layout, spec)).columns).toEqual(expected(columnsOf(layout)));
  });

  test('whatever the order of the columns and the case of the headers', async () => {
    const shuffled = fc
      .constantFrom(...LOGS.map(columnsOf))
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
    const snake = (header: string) => header.replace(/(?<=\p{Ll})(?=\p{Lu})| /gu, '_');
    const styles = fc.constantFrom(snake, (header: string) => snake(header).toUpperCase());
    await fc.assert(
      fc.asyncProperty(shuffled, styles, async (given, style) => {
        const columns = given.map((column) => ({ ...column, header: style(column.header) }));
        expect(noteOf(await openRecognised(fileOf(columns), INCIDENTS)).columns).toEqual(expected(columns));
      }),
      { seed: 18, numRuns: 60 },
    );
  });
});

test('times with no known word are told by their order, and each guess comes with its setting', async () => {
  const layout =
    'T9: came > arrived; T4: call > received; T1: free > available; T7: left > en_route; T2: sent > dispatched';
  const table = await open(layout);
  expect(noteOf(table).columns).toEqual(expected(columnsOf(layout)));
  expect(table.warnings.map(({ code }) => code)).toEqual(Array(5).fill('guessed-column'));
  expect(table.warnings[0].fix).toContain('"columns": {"incidents": {"received": "T4"}}');
  expect((await open(layout, INCIDENTS, { columns: { incidents: noteOf(table).columns } })).warnings).toEqual([]);
});

test.each([
  ['received: call; Response Time: either', '{"arrival_minutes": "Response Time"}'],
  ['received: call; Unit 1: unit; Unit 2: sign', '{"unit": "Unit 2"}'],
  ['received: call; Easting: metres; Northing: metres', '"crs"'],
])('what is in doubt is asked: %s', async (layout, setting) => {
  expect((await open(layout)).warnings).toMatchObject([{ fix: expect.stringContaining(setting) }]);
});

test('every column of times, durations or coordinates is used or named, under any header', async () => {
  const headers = fc.constantFrom('Foo', 'Alarm', 'Status', 'Updated', 'Arrival', 'Kind', 'X', 'Left', 'Ort', 'Zeit 2');
  const cells = fc.constantFrom(...(['call', 'came', 'day', 'cameClock', 'written', 'point', 'lat'] as const));
  const columns = fc.uniqueArray(fc.tuple(headers, cells), { selector: ([header]) => header, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(columns, async (more) => {
      const table = await open(['received: call', ...more.map((pair) => pair.join(': '))].join(';'));
      const said = [...Object.values(noteOf(table).columns), ...table.warnings.map(({ message }) => message)].join();
      for (const [header] of more) expect(said).toContain(header);
    }),
    { seed: 18, numRuns: 80 },
  );
});

test('any headers and cells give a log or a refusal, and no column serves twice', async () => {
  const all = LOGS.flatMap(columnsOf);
  const header = fc.oneof(fc.constantFrom(...all.map((column) => column.header)), fc.string({ unit: 'grapheme' }));
  const column = fc.record({ header, cell: fc.constantFrom(...Object.values(CELLS)), column: fc.constant('') });
  await fc.assert(
    fc.asyncProperty(fc.array(column, { minLength: 1, maxLength: 9 }), async (columns) => {
      const used = await readCallLog(fileOf(columns), {}).then(
        async () => [...(await openRecognised(fileOf(columns), INCIDENTS)).indexes.values()],
        (error) => (error instanceof InputError ? [] : Promise.reject(error)),
      );
      expect(new Set(used).size).toBe(used.length);
    }),
    { seed: 18, numRuns: 150 },
  );
});

test('a row counter is never the id', async () => {
  await expect(open('OBJECTID: counter; lat: lat; lon: lon', STATIONS)).rejects.toThrow('no column "id"');
});

test.each([
  ['Quill B', 'Quill A'],
  ['2', '1'],
])('units at the station "%s" show which column holds the ids', async (reference, id) => {
  const stations = fileOf(columnsOf('STN_NUM: counter; name: name; lat: lat; lon: lon'), 'stations.csv');
  const others = smallGarrison({ 'stations.csv': null, 'units.csv': `id,station,type\nE1,${reference},engine` });
  expect((await checkGarrison([...others, stations])).stations[0].id).toBe(id);
});
