import { cellToBoundary, latLngToCell } from 'h3-js';
import { type LatLon, metresBetween } from '../core/geo.ts';
import { round, sum } from '../core/numbers.ts';
import { ROAD_CLASSES } from '../model/road-classes.ts';
import { byGap, type RoadPoint } from '../roads/road-index.ts';
import { NO_FRONTAGE } from '../roads/road-rules.ts';
import type { Router } from '../roads/router.ts';

const UNBUILT_CLASSES = new Set([ROAD_CLASSES.indexOf('track'), ROAD_CLASSES.indexOf('path')]);
/** Neighbouring cells are almost the same size, so it is measured only for every so many. */
const CELLS_PER_MEASURE = 64;
/** Where a street that only cuts a corner is tried, as shares of its stretch near the cell. */
const CORNER_SHARES = [0.25, 0.75, 0.5];

/** As `cells.csv` writes it, so that asking for that point gives the cell's times. */
const asWritten = ({ lat, lon }: LatLon): LatLon => ({ lat: round(lat, 7), lon: round(lon, 7) });

function isStreet({ flags, roadClass }: Router['graph']['edges'], edge: number): boolean {
  return (flags[edge] & NO_FRONTAGE) === 0 && !UNBUILT_CLASSES.has(roadClass[edge]);
}

function groupByCell<Point extends LatLon>(points: readonly Point[], resolution: number): Map<string, Point[]> {
  const byCell = new Map<string, Point[]>();
  for (const point of points) {
    const cell = latLngToCell(point.lat, point.lon, resolution);
    if (!byCell.get(cell)?.push(point)) byCell.set(cell, [point]);
  }
  return byCell;
}

/** For each cell with an address that units can reach: the one nearest to the middle of its addresses. */
export function centralAddresses(
  addresses: readonly LatLon[],
  resolution: number,
  router: Router,
): Map<string, LatLon> {
  const central = new Map<string, LatLon>();
  for (const [cell, houses] of groupByCell(addresses.map(asWritten), resolution)) {
    // Sorted first, so that the order of a table's rows cannot change a sum or settle a tie.
    houses.sort((a, b) => a.lat - b.lat || a.lon - b.lon);
    const [lat, lon] = (['lat', 'lon'] as const).map((axis) => sum(houses.map((house) => house[axis])) / houses.length);
    const found = houses
      .map((house) => ({ house, metres: metresBetween(house, { lat, lon }) }))
      .sort((a, b) => a.metres - b.metres)
      .find(({ house }) => router.snapper.ends(house).length > 0);
    if (found) central.set(cell, found.house);
  }
  return central;
}

/** Finds the point of a cell's streets that is nearest to its centre. Ask for the cells in sorted order. */
export function streetFinder(router: Router, resolution: number): (cell: string, centre: LatLon) => LatLon | undefined {
  const { index, graph, snapper } = router;
  const isUsable = new Uint8Array(graph.edges.from.length).map((_, edge) =>
    Number(snapper.reach.ofEdge[edge] > 0 && isStreet(graph.edges, edge)),
  );
  const accept = (edge: number): boolean => isUsable[edge] === 1;
  let asked = 0;
  let [innerMetres, outerMetres] = [0, 0];
  return (cell, centre) => {
    if (asked++ % CELLS_PER_MEASURE === 0) {
      const corners = cellToBoundary(cell).map(([lat, lon]) => metresBetween(centre, { lat, lon }));
      [innerMetres, outerMetres] = [0.78 * Math.min(...corners), 1.02 * Math.max(...corners)];
    }
    const isInside = (point: RoadPoint): boolean =>
      point.gapMetres < innerMetres || latLngToCell(round(point.lat, 7), round(point.lon, 7), resolution) === cell;
    const nearest = index.nearest(centre, outerMetres, accept);
    if (!nearest || isInside(nearest)) return nearest && asWritten(nearest);
    const inCorner = index
      .stretchesWithin(centre, outerMetres)
      .filter(({ edge }) => accept(edge))
      .flatMap(({ edge, from, to }) =>
        CORNER_SHARES.map((share) => index.pointAlong(centre, edge, from + share * (to - from))),
      )
      .sort(byGap)
      .find(isInside);
    return inCorner && asWritten(inCorner);
  };
}
