import type { Position } from 'geojson';
import { round, sum } from '../core/numbers.ts';
import { inputError } from '../core/problems.ts';
import {
  type AreaFeature,
  type AreaLayer,
  type Field,
  uniqueNamer,
  type WrittenFile,
} from '../gis/write/area-layer.ts';
import { geoPackage } from '../gis/write/geopackage.ts';
import { kml } from '../gis/write/kml.ts';
import { shapefiles } from '../gis/write/shapefile.ts';
import { baselineOf } from '../sectors/baseline.ts';
import { ArrivalReader } from '../sectors/cards.ts';
import { cellMesh, cornerPosition } from '../sectors/cell-mesh.ts';
import { fleetOf } from '../sectors/fleet.ts';
import { sectorProperties, traceGroups } from '../sectors/outlines.ts';
import { cardOf, type Plan, sectorCount, sectorLabel } from '../sectors/plan.ts';
import { sectorTimes } from '../sectors/sector-cards.ts';
import { chosenRanks, type ExportOptions } from './options.ts';

export type GisFormat = 'gpkg' | 'shp' | 'kml';

/** A GeoPackage is made in memory, and a Shapefile cannot pass 2 GB. */
const MOST_MEGABYTES = 1000;

/** A rank with its id as it may stand in the name of a file or field. */
interface NamedRank {
  rank: number;
  name: string;
}

const text = (name: string, shortName?: string): Field => ({ name, shortName, type: 'text' });
const CELLS: Field = { name: 'cells', type: 'integer' };
const FIRST_STATION = text('first_station', 'station');
const FIRST_ARRIVAL: Field = { name: 'first_arrival_seconds', shortName: 'first_s', type: 'real' };

/** A Shapefile's names are short and Latin, so there a rank that does not fit goes by its place in the list. */
function rankField(word: string, { rank, name }: NamedRank): Field {
  const fits = /^\w+$/.test(name) && word.length + name.length < 10;
  return text(`${word}_${name}`, fits ? undefined : `${word}_n${rank + 1}`);
}

function cardText({ garrison }: Plan, card: ArrayLike<number>): string {
  return Array.from(card, (unit) => garrison.units[unit].id).join(', ');
}

/** The outline of each group of cells that has any. */
function* outlines(plan: Plan, groupOfCell: ArrayLike<number>, groups: number): Iterable<[number, Position[][][]]> {
  const mesh = cellMesh(plan.places.cells);
  let group = 0;
  for (const polygons of traceGroups(mesh, groupOfCell, groups)) {
    if (polygons.length > 0)
      yield [group, polygons.map((rings) => rings.map((ring) => ring.map((corner) => cornerPosition(mesh, corner))))];
    group++;
  }
}

function sectorLayer(plan: Plan, { rank, name }: NamedRank): AreaLayer {
  const sectors = plan.ranks[rank];
  const assembly: Field = { name: 'assembly_seconds', shortName: 'assembly_s', type: 'real' };
  return {
    name: `sectors_${name}`,
    fields: [
      text('sector'),
      text('rank'),
      FIRST_STATION,
      text('card'),
      text('arrival_seconds', 'arrival_s'),
      FIRST_ARRIVAL,
      assembly,
      text('shortfall'),
      CELLS,
    ],
    *features(): Iterable<AreaFeature> {
      const { meanArrival } = sectorTimes(plan, rank);
      for (const [sector, polygons] of outlines(plan, sectors.sectorOfPlace, sectorCount(sectors))) {
        const own = sectorProperties(plan, rank, sector);
        const card = cardOf(sectors, sector);
        const arrivals = Array.from(card, (_, i) => Math.round(meanArrival[sectors.cardStart[sector] + i])).join(', ');
        const shortfall = Object.entries(own.shortfall ?? {}).map(([type, count]) => `${count} ${type}`);
        const times = [arrivals, own.firstArrivalSeconds, own.assemblySeconds];
        const values = [
          own.sector,
          own.rank,
          own.firstStation,
          cardText(plan, card),
          ...times,
          shortfall.join(' + ') || undefined,
          own.cells,
        ];
        yield { values, polygons, colour: sector };
      }
    },
  };
}

/** A district's cards are the one order of units that suits all of it, as a paper schedule has. */
function districtAndCellLayers(plan: Plan, ranks: NamedRank[]): AreaLayer[] {
  const { garrison, places } = plan;
  const { districtOfPlace, cardAt } = baselineOf({ ...plan, garrison: { ...garrison, schedule: undefined } });
  const districtOfCell = districtOfPlace.subarray(0, places.cells.length);
  const districts: AreaLayer = {
    name: 'districts',
    fields: [
      text('station'),
      text('station_name', 'stat_name'),
      CELLS,
      ...ranks.map((rank) => rankField('card', rank)),
    ],
    *features(): Iterable<AreaFeature> {
      for (const [station, polygons] of outlines(plan, districtOfCell, garrison.stations.length)) {
        const { id, name } = garrison.stations[station];
        const cards = ranks.map(({ rank }) => cardText(plan, cardAt(districtOfCell.indexOf(station), rank) ?? []));
        yield {
          values: [id, name, districtOfCell.filter((own) => own === station).length, ...cards],
          polygons,
          colour: station,
        };
      }
    },
  };
  const cells: AreaLayer = {
    name: 'cells',
    fields: [
      text('h3'),
      FIRST_STATION,
      FIRST_ARRIVAL,
      ...ranks.flatMap((rank) => [rankField('sector', rank), rankField('card', rank)]),
    ],
    *features(): Iterable<AreaFeature> {
      const reader = new ArrivalReader(plan);
      const cardIn = (cell: number, rank: number): Uint16Array | undefined => {
        const sector = plan.ranks[rank].sectorOfPlace[cell];
        return sector < 0 ? undefined : cardOf(plan.ranks[rank], sector);
      };
      for (const [cell, polygons] of outlines(plan, [...places.cells.keys()], places.cells.length)) {
        const first = cardIn(cell, ranks[0].rank)?.[0];
        const station = first === undefined ? undefined : reader.fleet.stationOf[first];
        const arrival =
          first === undefined
            ? [undefined, undefined]
            : [garrison.units[first].station, round(reader.moveTo(cell).arrival(first), 1)];
        const cards = ranks.flatMap(({ rank }) => {
          const card = cardIn(cell, rank);
          return card
            ? [sectorLabel(plan.ranks[rank].sectorOfPlace[cell]), cardText(plan, card)]
            : [undefined, undefined];
        });
        yield { values: [places.cells[cell], ...arrival, ...cards], polygons, colour: station };
      }
    },
  };
  return [districts, cells];
}

function checkSize(plan: Plan, ranks: NamedRank[]): void {
  const { units } = plan.garrison;
  const unitBytes = 2 + sum(units.map(({ id }) => Buffer.byteLength(id))) / units.length;
  const cells = plan.places.cells.length;
  const ofRank = ranks.map(({ rank }) => {
    const [sectors, cardBytes] = [sectorCount(plan.ranks[rank]), fleetOf(plan.garrison).unitsNeeded[rank] * unitBytes];
    return cells * cardBytes + sectors * (2 * cardBytes + 500);
  });
  if (250 * cells + sum(ofRank) > MOST_MEGABYTES * 2 ** 20)
    throw inputError('too-large/gis-export', { megabytes: MOST_MEGABYTES });
}

/** The districts, the sectors of each rank and the cells, with their cards as attributes. */
export async function gisFiles(
  plan: Plan,
  format: GisFormat,
  options: Pick<ExportOptions, 'ranks'> = {},
): Promise<WrittenFile[]> {
  const unique = uniqueNamer(50);
  const ranks = chosenRanks(plan, options.ranks).map((rank) => ({
    rank,
    name: unique(plan.ranks[rank].rank.replace(/[^\p{L}\p{N}]/gu, '_')),
  }));
  checkSize(plan, ranks);
  const [districts, cells] = districtAndCellLayers(plan, ranks);
  const layers = [districts, ...ranks.map((rank) => sectorLayer(plan, rank)), cells];
  if (format === 'shp') return shapefiles(layers);
  if (format === 'kml') return [{ name: 'run-cards.kml', chunks: () => kml(plan.garrison.settings.name, layers) }];
  const bytes = await geoPackage(layers);
  return [{ name: 'run-cards.gpkg', chunks: () => [bytes] }];
}
