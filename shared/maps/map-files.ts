import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { getHexagonEdgeLengthAvg, getResolution, latLngToCell } from 'h3-js';
import { buildPlaceIndex } from '../addresses/build-index.ts';
import type { PlaceIndex } from '../addresses/index-format.ts';
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../core/geo.ts';
import { round } from '../core/numbers.ts';
import { allRanks, callTypeName } from '../model/call-types.ts';
import { boughtTimesCredit } from '../model/credit.ts';
import type { RoadGraph } from '../roads/graph.ts';
import { type Plan, sectorCount } from '../sectors/plan.ts';
import { arrivalBands, spreadBands } from './bands.ts';
import { baseTiles } from './base-tiles.ts';
import { cellTiles } from './cell-tiles.ts';
import { hexMesh } from './hex-mesh.ts';
import {
  type Bounds,
  chunkPath,
  INDEX_PATH,
  MAP_FORMAT_VERSION,
  type MapIndex,
  SEARCH_PATH,
  searchPiecePath,
  tilePath,
} from './map-format.ts';
import { objectTiles } from './object-tiles.ts';
import { chunkOf, encodeChunk } from './place-chunks.ts';
import { PlaceReader, shownSeconds } from './place-reader.ts';
import { Streets } from './streets.ts';
import { type Bands, themesOf } from './themes.ts';
import { encodeTile, type Tile } from './tile-grid.ts';

export interface MapFile {
  path: string;
  bytes: Uint8Array;
  contentType: string;
}

export interface MapOptions {
  /** By default, what the graph and the plan's objects give. */
  placeIndex?: PlaceIndex;
  /** These two default to the garrison's own settings. */
  hideStations?: boolean;
  basemapStyle?: string;
}

const LEAST_MARGIN_METRES = 300;

/** Static hosts seldom compress binary files, so the page inflates these itself. */
export function packed(path: string, content: Uint8Array | string): MapFile {
  return { path, bytes: gzipSync(content, { level: 4 }), contentType: 'application/octet-stream' };
}

function resolutionOf({ places, garrison }: Plan): number {
  return places.cells.length > 0 ? getResolution(places.cells[0]) : garrison.settings.resolution;
}

/** A plan of objects alone would be a few dots, so it takes in its stations too, unless they are hidden. */
function boundsOf(plan: Plan, hideStations: boolean): Bounds {
  const stations = hideStations || plan.places.cells.length > 0 ? [] : plan.garrison.stations;
  const [lat, lon] = (['lat', 'lon'] as const).map((axis) => [
    ...plan.places[axis],
    ...stations.map((station) => station[axis]),
  ]);
  if (lat.length === 0) return [-180, -60, 180, 75];
  const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b));
  const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));
  const up = Math.max(LEAST_MARGIN_METRES, getHexagonEdgeLengthAvg(resolutionOf(plan), 'm')) / METRES_PER_DEGREE;
  const across = up / Math.cos(lat[0] * RADIANS_PER_DEGREE);
  return [
    round(least(lon) - across, 5),
    round(least(lat) - up, 5),
    round(most(lon) + across, 5),
    round(most(lat) + up, 5),
  ];
}

function stampOf({ garrison, nearest, ranks }: Plan, { unitTypes, measures }: PlaceReader): string {
  const stations = garrison.stations.map(({ id, name, turnoutSeconds }) => [id, name, turnoutSeconds]);
  const hash = createHash('sha256').update(JSON.stringify([stations, unitTypes, garrison.settings]));
  for (const { also, duty, turnoutSeconds } of garrison.units) hash.update([also, duty, turnoutSeconds].join(''));
  for (const array of [nearest.seconds, ...ranks.map((rank) => rank.cardUnits)]) hash.update(array);
  for (const { usual } of measures.first) if (usual) hash.update(usual.medianSeconds).update(usual.p90Seconds);
  return hash.digest('hex').slice(0, 16);
}

function placesByChunk(plan: Plan): Map<string, number[]> {
  const { cells, lat, lon } = plan.places;
  const resolution = resolutionOf(plan);
  const chunks = new Map<string, number[]>();
  for (let place = 0; place < lat.length; place++) {
    const chunk = chunkOf(cells[place] ?? latLngToCell(lat[place], lon[place], resolution));
    const places = chunks.get(chunk) ?? [];
    places.push(place);
    chunks.set(chunk, places);
  }
  return chunks;
}

function* tileFiles(tiles: Iterable<Tile>, tileSets: MapIndex['tileSets']): Iterable<MapFile> {
  for (const { set, z, x, y, layers } of tiles) {
    const { minZoom, maxZoom, tiles: listed } = tileSets[set] ?? { minZoom: z, maxZoom: z, tiles: [] };
    listed.push(`${z}/${x}/${y}`);
    tileSets[set] = { minZoom: Math.min(minZoom, z), maxZoom: Math.max(maxZoom, z), tiles: listed };
    yield packed(tilePath(set, `${z}/${x}/${y}`), encodeTile(layers));
  }
}

function describePlan(
  plan: Plan,
  reader: PlaceReader,
  bands: Bands,
  { hideStations, basemapStyle }: MapOptions,
): Omit<MapIndex, 'formatVersion' | 'stamp' | 'bounds' | 'tileSets' | 'chunks'> {
  const { settings, stations, objects } = plan.garrison;
  const callTypes = reader.measures.first.map(({ callType, arrivalSeconds, usual }, type) => ({
    name: callTypeName(callType) ?? '',
    firstRank: callType.firstRank,
    targetSeconds: callType.targetMinutes * 60,
    arrivalBandsSeconds: bands.arrival[type],
    withinTarget: arrivalSeconds.filter((seconds) => seconds <= callType.targetMinutes * 60).length,
    unreachable: arrivalSeconds.filter((seconds) => seconds === Infinity).length,
    usual: usual && {
      from: usual.from,
      withinTarget: shownSeconds(reader.measures.first[type]).filter(
        (seconds) => seconds <= callType.targetMinutes * 60,
      ).length,
    },
  }));
  const [{ targetSeconds, arrivalBandsSeconds, withinTarget, unreachable, usual }] = callTypes;
  return {
    name: settings.name,
    resolution: resolutionOf(plan),
    targetSeconds,
    places: {
      cells: plan.places.cells.length,
      objects: objects.length,
      withinTarget,
      unreachable,
    },
    arrivalBandsSeconds,
    usual,
    callTypes: callTypes.length > 1 ? callTypes : undefined,
    ranks: allRanks(settings).map(({ id, needs }, rank) => ({
      id,
      needs: Object.entries(needs),
      sectors: sectorCount(plan.ranks[rank]),
      shortPlaces: reader.measures.assemblySeconds[rank].filter(Number.isNaN).length,
      assemblyBandsSeconds: bands.assembly[rank],
    })),
    stations: stations.map(({ id, name, lat, lon }) => (hideStations ? { id, name } : { id, name, lat, lon })),
    unitTypes: reader.unitTypes,
    unitHours: reader.unitHours,
    basemapStyle,
  };
}

/** All that the map pages load, with the index last. It names stations and kinds of unit, never a unit or a call. */
export function* mapFiles(plan: Plan, graph: RoadGraph | undefined, options: MapOptions = {}): Iterable<MapFile> {
  const { settings } = plan.garrison;
  const { hideStations = settings.hideStations, basemapStyle = settings.basemapStyle } = options;
  const reader = new PlaceReader(plan);
  const stamp = stampOf(plan, reader);
  const chunks = placesByChunk(plan);
  for (const [chunk, places] of chunks) {
    yield packed(chunkPath(chunk), encodeChunk({ stamp, places: reader.read(places) }));
  }

  const bounds = boundsOf(plan, hideStations);
  const bands = {
    arrival: reader.measures.first.map(({ callType }) => arrivalBands(callType.targetMinutes * 60)),
    assembly: reader.measures.assemblySeconds.map(spreadBands),
  };
  const mesh = hexMesh(plan.places.cells);
  const themes = themesOf(plan, mesh, reader.measures, bands);
  const streets = graph && new Streets(graph);
  const tileSets: MapIndex['tileSets'] = {};
  yield* tileFiles(cellTiles(plan.places.cells, mesh, themes, bounds), tileSets);
  yield* tileFiles(objectTiles(plan, themes, bounds), tileSets);
  if (streets) yield* tileFiles(baseTiles(streets, bounds), tileSets);
  const { entries, pieces } = options.placeIndex ?? buildPlaceIndex(plan, graph);
  for (const [id, piece] of pieces) yield packed(searchPiecePath(id), JSON.stringify(piece));
  yield packed(SEARCH_PATH, JSON.stringify(entries));

  const index: MapIndex = {
    formatVersion: MAP_FORMAT_VERSION,
    stamp,
    emergencyNumber: plan.garrison.settings.emergencyNumber,
    roadsCredit: boughtTimesCredit(plan.garrison, graph !== undefined) ?? plan.garrison.settings.roadsCredit,
    bounds,
    ...describePlan(plan, reader, bands, { hideStations, basemapStyle }),
    tileSets,
    chunks: [...chunks.keys()],
    searchPieces: [...pieces.keys()],
  };
  yield { path: INDEX_PATH, bytes: new TextEncoder().encode(JSON.stringify(index)), contentType: 'application/json' };
}
