import { getResolution, isValidCell, latLngToCell } from 'h3-js';
import type { LatLon } from '../core/geo.ts';
import type { Garrison } from '../model/garrison.ts';
import type { Router } from '../roads/router.ts';
import type { Target } from '../travel/travel.ts';
import { boundaryCells, type CellCentres, centresOf, roadsideCells } from './cells.ts';
import type { Places, Plan } from './plan.ts';
import { centralAddresses, streetFinder } from './timed-points.ts';

function cellsServed({ boundary, settings, suppliedTimes = [] }: Garrison, router: Router | undefined): CellCentres {
  const listed = [...new Set(suppliedTimes.map(({ object }) => object))].filter(
    (id) => isValidCell(id) && getResolution(id) === settings.resolution,
  );
  if (boundary) return centresOf(boundaryCells(boundary, settings.resolution));
  const centres = router ? roadsideCells(router, settings.resolution) : centresOf([]);
  for (const [cell, centre] of centresOf(listed)) centres.set(cell, centre);
  return centres;
}

/** A cell is timed where its people are: at its most central address, else on its streets, else at its centre. */
export function choosePlaces(
  garrison: Garrison,
  router: Router | undefined,
  addresses: readonly LatLon[] = [],
): Places {
  const { resolution } = garrison.settings;
  const centres = cellsServed(garrison, router);
  const central = router ? centralAddresses(addresses, resolution, router) : new Map<string, LatLon>();
  const inhabited = garrison.boundary ? [] : [...central.keys()].filter((cell) => !centres.has(cell));
  for (const [cell, centre] of centresOf(inhabited)) centres.set(cell, centre);
  const cells = [...centres.keys()].sort();
  const lat = new Float64Array(cells.length + garrison.objects.length);
  const lon = new Float64Array(lat.length);
  cells.forEach((cell, place) => {
    const centre = centres.get(cell) as [number, number];
    lat[place] = centre[0];
    lon[place] = centre[1];
  });
  garrison.objects.forEach((object, i) => {
    lat[cells.length + i] = object.lat;
    lon[cells.length + i] = object.lon;
  });
  if (!router) return { cells, lat, lon };
  const timed = { lat: lat.slice(), lon: lon.slice() };
  const onStreets = streetFinder(router, resolution);
  cells.forEach((cell, place) => {
    const point = central.get(cell) ?? onStreets(cell, { lat: lat[place], lon: lon[place] });
    if (!point) return;
    timed.lat[place] = point.lat;
    timed.lon[place] = point.lon;
  });
  return { cells, lat, lon, timed };
}

export function timedPoint(places: Places, place: number): LatLon {
  const { lat, lon } = places.timed ?? places;
  return { lat: lat[place], lon: lon[place] };
}

/** The H3 index of a cell, or the id of an object. */
export function placeId({ places, garrison }: Pick<Plan, 'places' | 'garrison'>, place: number): string {
  return places.cells[place] ?? garrison.objects[place - places.cells.length].id;
}

export function placeTargets(places: Places, garrison: Garrison): (Target & { id: string })[] {
  return Array.from(places.lat, (_, place) => ({
    id: placeId({ places, garrison }, place),
    ...timedPoint(places, place),
  }));
}

function findSorted(count: number, idAt: (index: number) => string, id: string): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (idAt(middle) < id) low = middle + 1;
    else high = middle;
  }
  return low < count && idAt(low) === id ? low : -1;
}

/** The cell that holds a point, or the object or cell with an id; -1 when the plan has none. */
export function findPlace({ places, garrison }: Pick<Plan, 'places' | 'garrison'>, where: LatLon | string): number {
  const { cells } = places;
  const { objects, settings } = garrison;
  const object = typeof where === 'string' ? findSorted(objects.length, (i) => objects[i].id, where) : -1;
  if (object >= 0) return cells.length + object;
  const cell = typeof where === 'string' ? where : latLngToCell(where.lat, where.lon, settings.resolution);
  return findSorted(cells.length, (i) => cells[i], cell);
}
