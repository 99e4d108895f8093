import * as XLSX from '@e965/xlsx';
import { cellToLatLng, latLngToCell } from 'h3-js';
import { describe, expect, it } from 'vitest';
import { metresBetween } from '../../../shared/core/geo.ts';
import { printableBook } from '../../../shared/exports/printable-book.ts';
import { runCardWorkbook } from '../../../shared/exports/run-card-workbook.ts';
import { checkRoads } from '../../../shared/sectors/check-roads.ts';
import { findPlace, timedPoint } from '../../../shared/sectors/places.ts';
import { planFiles } from '../../../shared/sectors/plan-files.ts';
import { planWarnings } from '../../../shared/sectors/plan-warnings.ts';
import { openWorkspace } from '../../../shared/sectors/workspace.ts';
import { stationOrigins } from '../../../shared/travel/create-travel.ts';
import { csvRows } from '../../support/cli.ts';
import { garrisonOf, gridCity, stationAt } from '../../support/garrisons.ts';
import { at, TestMap, type XY } from '../../support/maps.ts';

const line = (...metres: number[]) => metres.flatMap((x, i): XY[] => (i % 2 === 0 ? [[x, metres[i + 1]]] : []));

/** Two banks with a station each and a bridge far to the east. One cell holds houses on both. */
function riverTown(settings = {}) {
  const map = new TestMap();
  map.road(line(-500, -40, 3000, -40, 3000, 40, -500, 40));
  map.way(line(-4000, 0, 2900, 0), { waterway: 'river' });
  const house = (point: XY, street: string, number: string) =>
    map.node(point, { 'addr:street': street, 'addr:housenumber': number });
  for (const [i, east] of [0, 10, 30].entries()) house([east, -20], 'South Quay', `${i + 1}`);
  house([10, 20], 'North <Quay>', '7');
  house([0, 1500], 'Far Farm', '1');
  map.way(line(600, 60, 620, 60, 620, 80, 600, 80, 600, 60), { building: 'yes' });
  const stations = [stationAt('N', [-500, 40]), stationAt('S', [-500, -40])];
  const units = stations.map(({ id }) => ({ id: `${id}1`, station: id, type: 'engine' }));
  const ranks = [{ id: '1', needs: { engine: 1 } }];
  const garrison = garrisonOf({ stations, units }, { ranks, resolution: 8, travel: { speedKmh: 36 }, ...settings });
  return { map, source: () => ({ garrison, roads: map.osm(), warnings: [] }) };
}

describe('a cell', () => {
  const plan = openWorkspace(riverTown().source()).plan();
  const timedAt = (point: XY) => timedPoint(plan.places, findPlace(plan, at(...point)));

  it('is timed at its most central address, however far that is from the roads', () => {
    expect([timedAt([0, -20]), timedAt([0, 1500])]).toEqual([at(10, -20), at(0, 1500)]);
  });

  it('is otherwise timed on its streets but not on a track, or else at its centre', () => {
    const { map, source } = riverTown({ resolution: 9 });
    map.road(line(3000, 40, 3000, 2000), { highway: 'track' });
    const own = openWorkspace(source()).plan();
    const onStreet = timedPoint(own.places, findPlace(own, at(1500, 40)));
    expect([at(0, 40).lat, at(0, -40).lat]).toContain(onStreet.lat);
    const [lat, lon] = cellToLatLng(latLngToCell(at(3000, 1500).lat, at(3000, 1500).lon, 9));
    expect(timedPoint(own.places, findPlace(own, at(3000, 1500)))).toEqual({ lat, lon });
  });

  it('has exactly the times of the point that cells.csv gives, which lies in it', () => {
    const workspace = openWorkspace(gridCity({ settings: { resolution: 10 } }));
    const { nearest } = workspace.plan();
    const rows = csvRows(Buffer.concat([...planFiles(workspace.plan())[0].chunks()]).toString());
    const points = rows.map((row) => ({ lat: Number(row.timed_lat), lon: Number(row.timed_lon) }));
    expect(points.map(({ lat, lon }) => latLngToCell(lat, lon, 10))).toEqual(rows.map(({ h3 }) => h3));
    const seconds = workspace.travel().matrix(stationOrigins(workspace.garrison), points);
    const first = (place: number) => nearest.start[place];
    expect(points.map((_, place) => seconds[nearest.station[first(place)] * points.length + place])).toEqual(
      points.map((_, place) => nearest.seconds[first(place)]),
    );
  });
});

it("lists an address that its cell's card fails in the workbook and the book", async () => {
  const workspace = openWorkspace(riverTown().source());
  const { Sheets } = XLSX.read(await runCardWorkbook(workspace.plan(), workspace.graph()));
  expect(XLSX.utils.sheet_to_json(Sheets.Exceptions, { header: 1 }).slice(1)).toEqual([
    ['North <Quay> 7', expect.any(String), expect.any(String), '10:06', 'N1 (1:56)'],
  ]);
  expect(await printableBook(workspace.plan(), workspace.graph())).toMatch(
    /Exceptions.*North &#60;Quay&#62; 7.*N1 \(1:56\)/s,
  );
});

it('gives every building and address a card of its own on request, also in a revised plan', () => {
  const workspace = openWorkspace(riverTown({ planBuildings: true }).source());
  for (const plan of [workspace.plan(), workspace.revised(workspace.garrison).plan()]) {
    const { sectorOfPlace, cardStart, cardUnits } = plan.ranks[0];
    const firstAt = (point: XY) => {
      const object = plan.garrison.objects.find((listed) => metresBetween(listed, at(...point)) < 1)!;
      return plan.garrison.units[cardUnits[cardStart[sectorOfPlace[findPlace(plan, object.id)]]]].id;
    };
    expect([plan.garrison.objects.length, firstAt([10, 20]), firstAt([10, -20]), firstAt([610, 70])]).toEqual([
      6,
      'N1',
      'S1',
      'N1',
    ]);
  }
});

describe('the check of the network', () => {
  it('finds nothing in a sound one', () => {
    expect(checkRoads(riverTown().source()).problems).toEqual([]);
  });

  it('finds unconnected roads, traps, places with no card and stations with no units', () => {
    const { map, source } = riverTown({ resolution: 9 });
    map.road(line(1000, 700, 1200, 700), { name: 'Isle Road' });
    map.way(line(700, 400, 1500, 400, 1500, 1000, 700, 1000, 700, 400), { natural: 'coastline' });
    map.road(line(3000, 40, 3000, 340), { oneway: 'yes' });
    map.road(line(3000, -140, 3000, -40), { oneway: 'yes' });
    const given = source();
    given.garrison.units.pop();
    const { problems, faults } = checkRoads(given);
    expect(faults).toMatchObject({
      unconnected: { count: 1, longest: [{ street: 'Isle Road', metres: 200 }] },
      oneWayTraps: { count: 2, metres: 400 },
      placesWithoutCard: [{ cause: 'water' }],
      stationsWithoutUnits: [{ id: 'S' }],
    });
    expect(problems.map(({ code }) => code)).toEqual([
      'unconnected-roads',
      'one-way-traps',
      'unreachable-places',
      'station-without-units',
    ]);
    const plan = openWorkspace(given).plan();
    expect(planWarnings(plan)[0].fix).toContain('draw a boundary');
    const { ranks } = plan;
    expect(ranks[0].sectorOfPlace.filter((sector) => sector < 0)).toHaveLength(faults!.placesWithoutCard[0].count);
  });
});
