import type { LatLon } from '../../core/geo.ts';
import { notice } from '../../core/notices.ts';
import { InputError, type Problem } from '../../core/problems.ts';
import { type CallLog, callsOf } from '../../model/call-log.ts';
import { allRanks } from '../../model/call-types.ts';
import type { Garrison, GarrisonSource, SourceFile, Station, Unit } from '../../model/garrison.ts';
import { rankKey, type Settings, settingsSchema } from '../../model/settings.ts';
import type { TableSpec } from '../../tables/headers.ts';
import { ProblemList } from '../../tables/problem-list.ts';
import type { Located } from '../../tables/records.ts';
import { ADDRESSES, HYDRANTS, INCIDENTS, OBJECTS, STATIONS, TRAVEL_TIMES, UNITS, ZONES } from '../table-specs.ts';
import { withCallRates } from './call-rates.ts';
import { type CoordinateTable, checkCoordinates } from './check-coordinates.ts';
import { checkFleet } from './check-fleet.ts';
import { ROAD_FILES } from './file-roles.ts';
import { readAddresses, readHydrants } from './read-addresses.ts';
import { readBoundaryFile, readZones } from './read-areas.ts';
import { readCardTables } from './read-card-tables.ts';
import { readLogAsAnswered } from './read-earlier-roster.ts';
import { readRoadLayer } from './read-road-layer.ts';
import { defined, readObjects } from './read-roster.ts';
import { fileOf, type Reading, readRosterRows, readTable, startReading, type TableNote, valuesOf } from './reading.ts';
import { directoryOf } from './references.ts';

export interface GarrisonCheck {
  /** Only when there is no error. */
  source?: GarrisonSource;
  problems: Problem[];
  /** As far as they could be read. */
  stations: Station[];
  units: Unit[];
  tables: TableNote[];
  /** When there are errors: the sound part, if it is enough to check the roads with. */
  draft?: GarrisonSource;
}

const LOG_POINTS_JUDGED = 500;

const isPlaced = (point: LatLon): boolean => !Number.isNaN(point.lat);

function requireRows({ files, problems }: Reading, table: 'stations' | 'units', rows: unknown[] | undefined): void {
  const file = files.tables.get(table)?.name;
  if (file === undefined) problems.error({ ...notice(`missing-file/${table}`, {}), file: `${table}.csv` });
  else if (rows?.length === 0) problems.error({ ...notice(`empty-file/${table}`, {}), file });
}

function otherFileNames(reading: Reading): Record<string, string> | undefined {
  const names = [
    ...[STATIONS, OBJECTS].map((spec) => [`${spec.name}.csv`, fileOf(reading, spec)]),
    ['boundary.geojson', reading.files.boundary?.name ?? 'boundary.geojson'],
  ].filter(([usual, own]) => usual !== own);
  return names.length > 0 ? Object.fromEntries(names) : undefined;
}

function requireTravel({ files, settings, problems }: Reading): void {
  if (files.roads || files.tables.has(TRAVEL_TIMES.name) || settings.travel?.provider === 'amazon-location') return;
  problems.error(notice('no-travel-times/no-source', { files: [...ROAD_FILES] }));
}

function rowCoordinates(reading: Reading, spec: TableSpec, rows: Located<LatLon>[] = []): CoordinateTable {
  const points = rows.map(({ row, value: { lat, lon } }) => ({ row, lat, lon }));
  return { file: fileOf(reading, spec), points: points.filter(isPlaced) };
}

function logCoordinates(reading: Reading, log: CallLog | undefined): CoordinateTable {
  const points: LatLon[] = [];
  const { columns, rows } = callsOf(log);
  for (const call of rows) {
    const point = { lat: columns.lat[call], lon: columns.lon[call] };
    if (isPlaced(point) && points.push(point) === LOG_POINTS_JUDGED) break;
  }
  return { file: fileOf(reading, INCIDENTS), points };
}

async function readParts(reading: Reading, wantsEveryProblem: boolean): Promise<Omit<GarrisonSource, 'warnings'>> {
  const { files, settings, problems } = reading;
  const ranks = settings.ranks && directoryOf('rank', allRanks(settings), rankKey);
  const rows = await readRosterRows(reading);
  const [stations, units] = [valuesOf(rows.stations), valuesOf(rows.units)];
  requireRows(reading, 'stations', rows.stations);
  requireRows(reading, 'units', rows.units);
  if (rows.units?.length && settings.ranks) checkFleet(rows.units, settings, fileOf(reading, UNITS), problems);
  requireTravel(reading);

  const objectRows = files.tables.has(OBJECTS.name)
    ? await readTable(reading, OBJECTS, (table) => readObjects(table, ranks, problems))
    : [];
  const objects = valuesOf(objectRows);
  const area = files.boundary;
  const boundary = area && (await problems.attempt(() => readBoundaryFile(area, settings, problems)));
  const [zoneFile, map] = [files.tables.get(ZONES.name), files.roads];
  const zones = zoneFile && (await problems.attempt(() => readZones(zoneFile, settings, problems)));
  const roads = map && (await problems.attempt(() => readRoadLayer(map, settings, problems)));
  const cardTables = await readCardTables(reading, {
    stations: stations.length > 0 ? stations : undefined,
    units: units.length > 0 ? units : undefined,
    objects: objectRows && objects,
    ranks,
  });
  const isLogWanted = wantsEveryProblem || !problems.hasErrors;
  const log = isLogWanted ? await readLogAsAnswered(reading, { stations, units }, objects) : undefined;
  const addresses = await readTable(reading, ADDRESSES, (table) => readAddresses(table, problems));
  const hydrants = await readTable(reading, HYDRANTS, (table) => readHydrants(table, problems));
  const others = [
    rowCoordinates(reading, OBJECTS, objectRows),
    logCoordinates(reading, log),
    rowCoordinates(reading, ADDRESSES, addresses),
    rowCoordinates(reading, HYDRANTS, hydrants),
  ];
  checkCoordinates(rowCoordinates(reading, STATIONS, rows.stations), others, boundary, problems);

  const placed = stations.filter(isPlaced);
  const garrison: Garrison = defined({
    settings: settings as Settings,
    statedClassSpeedsKmh: reading.statedClassSpeedsKmh,
    stations: log ? withCallRates(placed, log) : placed,
    units,
    objects: objects.filter(isPlaced),
    boundary,
    zones,
    ...cardTables,
  });
  return defined({
    garrison,
    roads,
    fileNames: otherFileNames(reading),
    log,
    addresses: addresses && valuesOf(addresses),
    hydrants: hydrants && valuesOf(hydrants),
  });
}

/**
 * Reads all that can be read, and reports every problem at once. Without `wantsEveryProblem` the call log, which may be
 * long, is left unread once there is an error.
 */
export async function checkGarrison(
  files: readonly SourceFile[],
  { wantsEveryProblem = true } = {},
): Promise<GarrisonCheck> {
  const list = new ProblemList();
  const reading = await startReading(files, list, ['name', 'ranks']);
  if (!reading) return { problems: list.all(), stations: [], units: [], tables: [] };
  const parts = await readParts(reading, wantsEveryProblem);
  const problems = list.all();
  const { stations, units } = parts.garrison;
  const check = { problems, stations, units, tables: reading.tables };
  if (!list.hasErrors) return { ...check, source: { ...parts, warnings: problems } };
  if (!reading.settings.travel || !reading.settings.ranks || stations.length === 0) return check;
  const ids = new Set(stations.map((station) => station.id));
  const settings = settingsSchema.parse({ name: 'Draft', ...reading.settings });
  const garrison = { ...parts.garrison, settings, units: units.filter((unit) => ids.has(unit.station)) };
  return { ...check, draft: { ...parts, garrison, warnings: [] } };
}

export async function readGarrison(files: readonly SourceFile[]): Promise<GarrisonSource> {
  const { source, problems } = await checkGarrison(files);
  if (!source) throw new InputError(problems);
  return source;
}
