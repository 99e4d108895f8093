import type { Feature } from '@maplibre/vt-pbf';
import { type AddressSource, areaTest } from '../addresses/build-index.ts';
import { joinHydrants } from '../addresses/hydrants.ts';
import type { PlaceIndex } from '../addresses/index-format.ts';
import type { LatLon } from '../core/geo.ts';
import type { Hydrant } from '../model/addresses.ts';
import type { GarrisonSource } from '../model/garrison.ts';
import type { RoadGraph } from '../roads/graph.ts';
import type { Lines } from '../roads/lines.ts';
import { UNITS_PER_DEGREE } from '../roads/osm/elements.ts';
import { type MapFile, packed } from './map-files.ts';
import { CONSOLE_SET, CONSOLE_TILES_PATH, HYDRANTS_PATH, type TileSet, tilePath } from './map-format.ts';
import { EXTENT, encodeTile, TileBuckets, type TileLayers, worldX, worldY } from './tile-grid.ts';

/** One zoom level serves all the close views: it places a wall to within 30 cm. */
const ZOOM = 14;

type Corner = [x: number, y: number];
const inWorld = ({ lat, lon }: LatLon): Corner => [worldX(lon), worldY(lat)];

function outlineOf({ start, lat, lon }: Lines, building: number): LatLon[] {
  return Array.from({ length: start[building + 1] - start[building] }, (_, i) => ({
    lat: lat[start[building] + i] / UNITS_PER_DEGREE,
    lon: lon[start[building] + i] / UNITS_PER_DEGREE,
  }));
}

/** A tile takes a ring that runs the other way for a hole. */
function clockwise(ring: Corner[]): Corner[] {
  const area = ring.slice(1).reduce((total, [x, y], i) => total + ring[i][0] * y - x * ring[i][1], 0);
  return area < 0 ? ring.reverse() : ring;
}

function hydrantTags({ diameterMm }: Hydrant): Feature['tags'] {
  return diameterMm ? { diameterMm } : {};
}

/** Buildings, house numbers and hydrants. Only those who hold a key see them, so `mapFiles` leaves them out. */
export function* consoleFiles(
  source: AddressSource & Pick<GarrisonSource, 'hydrants'>,
  graph: RoadGraph | undefined,
  { pieces }: PlaceIndex,
): Iterable<MapFile> {
  const isInArea = areaTest(source.garrison);
  const hydrants = joinHydrants(source.hydrants ?? [], graph?.features?.hydrants.filter(isInArea) ?? []);
  const houses = [...pieces.values()]
    .flatMap((piece) => Object.values(piece).flatMap((street) => street?.houses ?? []))
    .filter(([, , , isEstimated]) => !isEstimated);
  const points = [
    ...houses.map(([number, lat, lon]) => ({ layer: 'numbers', at: { lat, lon }, tags: { number } })),
    ...hydrants.map((hydrant) => ({ layer: 'hydrants', at: hydrant, tags: hydrantTags(hydrant) })),
  ];
  // The buildings are numbered after the points.
  const buckets = new TileBuckets(ZOOM);
  for (const [item, { at }] of points.entries()) buckets.add(item, ...inWorld(at));
  const buildings = graph?.features?.buildings;
  for (let building = 0; buildings && building < buildings.start.length - 1; building++) {
    const outline = outlineOf(buildings, building);
    if (!isInArea(outline[0])) continue;
    const [xs, ys] = [outline.map(({ lon }) => worldX(lon)), outline.map(({ lat }) => worldY(lat))];
    buckets.add(points.length + building, Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }

  const tileSet: TileSet = { minZoom: ZOOM, maxZoom: ZOOM, tiles: [] };
  for (const { x, y, items } of buckets.all()) {
    const inTile = (point: LatLon): Corner => {
      const [left, top] = inWorld(point);
      return [Math.floor((left * 2 ** ZOOM - x) * EXTENT), Math.floor((top * 2 ** ZOOM - y) * EXTENT)];
    };
    const layers: TileLayers = { buildings: [], numbers: [], hydrants: [] };
    for (const item of items) {
      if (item < points.length) {
        const { layer, at, tags } = points[item];
        layers[layer].push({ type: 1, tags, geometry: [inTile(at)] });
      } else if (buildings) {
        const ring = clockwise(outlineOf(buildings, item - points.length).map(inTile));
        layers.buildings.push({ type: 3, tags: {}, geometry: [ring] });
      }
    }
    tileSet.tiles.push(`${ZOOM}/${x}/${y}`);
    yield packed(tilePath(CONSOLE_SET, `${ZOOM}/${x}/${y}`), encodeTile(layers));
  }
  yield packed(CONSOLE_TILES_PATH, JSON.stringify(tileSet));
  yield packed(HYDRANTS_PATH, JSON.stringify(hydrants));
}
