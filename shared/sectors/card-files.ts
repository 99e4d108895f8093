import { knowsScatter } from '../arrival/card-chance.ts';
import { freeUnitsOf } from '../arrival/free-units.ts';
import { ByteWriter, utf8 } from '../core/byte-writer.ts';
import { type CsvValue, csvField, csvLine } from '../core/csv.ts';
import { round } from '../core/numbers.ts';
import { type CellMesh, cellMesh } from './cell-mesh.ts';
import { fleetOf } from './fleet.ts';
import { type CornerRings, sectorProperties, traceGroups } from './outlines.ts';
import { cardOf, type Plan, sectorCount, sectorLabel } from './plan.ts';
import { chanceMet, sectorTimes } from './sector-cards.ts';
import { sectorStandIns } from './stand-ins.ts';

/** A city's run cards can be hundreds of megabytes, so a file comes in pieces, made as they are asked for. */
export interface PlanFile {
  name: string;
  chunks: (out?: ByteWriter) => Iterable<Uint8Array>;
}

const CARD_COLUMNS = ['rank', 'sector', 'position', 'unit', 'station', 'type'];
const TIME_COLUMNS = ['arrival_seconds', 'latest_arrival_seconds', 'assembly_seconds', 'shortfall'];

function* placesCsv(out: ByteWriter, plan: Plan, kind: 'cells' | 'objects'): Iterable<Uint8Array> {
  const { places, ranks, garrison } = plan;
  const ids = kind === 'cells' ? places.cells : garrison.objects.map(({ id }) => id);
  const first = kind === 'cells' ? 0 : places.cells.length;
  const sectorColumns = ranks.map(({ rank }) => `sector_${rank}`);
  const timedColumns = kind === 'cells' ? ['timed_lat', 'timed_lon'] : [];
  out.text(csvLine([kind === 'cells' ? 'h3' : 'id', 'lat', 'lon', ...sectorColumns, ...timedColumns]));
  const timed = places.timed ?? places;
  const writeRow = (id: string, place: number): void => {
    out.word(csvField(id)).character(',').rounded(places.lat[place], 7).character(',').rounded(places.lon[place], 7);
    for (const { sectorOfPlace } of ranks) {
      out.character(',');
      if (sectorOfPlace[place] >= 0) out.word(sectorLabel(sectorOfPlace[place]));
    }
    if (kind === 'cells') out.character(',').rounded(timed.lat[place], 7).character(',').rounded(timed.lon[place], 7);
    out.character('\n');
  };
  for (let i = 0; i < ids.length; i++) {
    writeRow(ids[i], first + i);
    if (out.isFull) yield out.take();
  }
  yield out.take();
}

function cardEnding(plan: Plan, rank: number, sector: number): string {
  const { meanAssembly, chanceInTime } = sectorTimes(plan, rank);
  const fleet = fleetOf(plan.garrison);
  const card = cardOf(plan.ranks[rank], sector);
  const missing = card.length < fleet.unitsNeeded[rank] ? Object.entries(fleet.shortfall(card, rank)) : [];
  const fields: CsvValue[] = [
    '',
    round(meanAssembly[sector], 1),
    missing.map(([type, n]) => `${n} ${type}`).join(' + '),
  ];
  if (chanceInTime) fields.push(round(chanceInTime[sector], 3));
  if (freeUnitsOf(plan).isKnown) fields.push(chanceMet(plan, card) ?? '');
  return fields.map(csvField).join();
}

/** Only a garrison that has call types, or units with several types or hours of duty, gets these. */
const FLEET_COLUMNS = ['call_type', 'fills', 'duty', 'stand_in'];

function fleetFields(plan: Plan, rank: number): (sector: number) => string[] {
  const fleet = fleetOf(plan.garrison);
  const standInsOf = sectorStandIns(plan, rank);
  return (sector) => {
    const card = cardOf(plan.ranks[rank], sector);
    return fleet.fills(card, rank).map((fills, i) => {
      const standIns = standInsOf(sector, card[i]).map((unit) => fleet.units[unit].id);
      return csvLine(['', fleet.ranks[rank].callType.id, fills, fleet.units[card[i]].duty, standIns.join(';')]);
    });
  };
}

function* runCardsCsv(out: ByteWriter, plan: Plan): Iterable<Uint8Array> {
  const { units, settings } = plan.garrison;
  const unitFields = units.map(({ id, station, type }) => utf8(`${[id, station, type].map(csvField).join()},`));
  const positions = units.map((_, i) => utf8(`${i + 1},`));
  const hasFleetColumns = Boolean(settings.callTypes?.length) || units.some(({ also, duty }) => also || duty);
  const optional = [
    ...(knowsScatter(plan) ? ['chance_in_time'] : []),
    ...(freeUnitsOf(plan).isKnown ? ['chance_card_met'] : []),
    ...(hasFleetColumns ? FLEET_COLUMNS : []),
  ];
  out.text(csvLine([...CARD_COLUMNS, ...TIME_COLUMNS, ...optional]));
  for (const [rank, sectors] of plan.ranks.entries()) {
    const { cardStart, cardUnits } = sectors;
    const { meanArrival, latestArrival } = sectorTimes(plan, rank);
    const rankField = csvField(sectors.rank);
    const fleetFieldsOf = hasFleetColumns ? fleetFields(plan, rank) : undefined;
    const writeCard = (sector: number): void => {
      const opening = `${rankField},${sectorLabel(sector)},`;
      const ending = cardEnding(plan, rank, sector) + (hasFleetColumns ? '' : '\n');
      const ofUnits = fleetFieldsOf?.(sector);
      const first = cardStart[sector];
      for (let i = first; i < cardStart[sector + 1]; i++) {
        out
          .word(opening)
          .put(positions[i - first])
          .put(unitFields[cardUnits[i]]);
        out.tenths(meanArrival[i]).character(',').tenths(latestArrival[i]).word(ending);
        if (ofUnits) out.text(ofUnits[i - first]);
      }
    };
    for (let sector = 0; sector < sectorCount(sectors); sector++) {
      writeCard(sector);
      if (out.isFull) yield out.take();
    }
  }
  yield out.take();
}

function writeRing(out: ByteWriter, { lon, lat }: CellMesh, ring: number[]): void {
  for (let i = 0; i < ring.length; i++) {
    out
      .word(i === 0 ? '[[' : '],[')
      .rounded(lon[ring[i]], 6)
      .character(',')
      .rounded(lat[ring[i]], 6);
  }
  out.word(']]');
}

function writeFeature(out: ByteWriter, mesh: CellMesh, properties: object, polygons: CornerRings): void {
  out.text(
    `\n{"type":"Feature","properties":${JSON.stringify(properties)},"geometry":{"type":"MultiPolygon","coordinates":`,
  );
  polygons.forEach((rings, polygon) => {
    out.character(polygon === 0 ? '[' : ',');
    rings.forEach((ring, i) => {
      writeRing(out.character(i === 0 ? '[' : ','), mesh, ring);
    });
    out.character(']');
  });
  out.word(']}}');
}

function* sectorsGeoJson(out: ByteWriter, plan: Plan, rank: number): Iterable<Uint8Array> {
  const sectors = plan.ranks[rank];
  const mesh = cellMesh(plan.places.cells);
  out.text('{"type":"FeatureCollection","features":[');
  let sector = -1;
  let separator = '';
  for (const polygons of traceGroups(mesh, sectors.sectorOfPlace, sectorCount(sectors))) {
    sector++;
    if (polygons.length === 0) continue;
    writeFeature(out.word(separator), mesh, sectorProperties(plan, rank, sector), polygons);
    separator = ',';
    if (out.isFull) yield out.take();
  }
  yield out.text('\n]}\n').take();
}

/** A rank's id with what no file system takes in a name written as %XX. */
function fileNamePart(id: string): string {
  return id.replace(
    /[\p{Cc}/\\:*?"<>|%]/gu,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

export function placeFiles(plan: Plan): PlanFile[] {
  return [
    { name: 'cells.csv', chunks: (out = new ByteWriter()) => placesCsv(out, plan, 'cells') },
    ...(plan.garrison.objects.length > 0
      ? [{ name: 'object-sectors.csv', chunks: (out = new ByteWriter()) => placesCsv(out, plan, 'objects') }]
      : []),
  ];
}

export function runCardsFile(plan: Plan): PlanFile {
  return { name: 'run-cards.csv', chunks: (out = new ByteWriter()) => runCardsCsv(out, plan) };
}

export function outlineFiles(plan: Plan): PlanFile[] {
  return plan.ranks.map(({ rank }, index) => ({
    name: `sectors-${fileNamePart(rank)}.geojson`,
    chunks: (out = new ByteWriter()) => sectorsGeoJson(out, plan, index),
  }));
}
