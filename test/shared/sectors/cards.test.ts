import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { GarrisonSource } from '../../../shared/model/garrison.ts';
import { readGarrison } from '../../../shared/readers/garrison/read-garrison.ts';
import { readRoads } from '../../../shared/roads/read-roads.ts';
import { districtOrders } from '../../../shared/sectors/baseline.ts';
import { arrivalsAt } from '../../../shared/sectors/cards.ts';
import * as formats from '../../../shared/sectors/formats.ts';
import { placeTargets } from '../../../shared/sectors/places.ts';
import { cardOf, type Plan, sectorCount } from '../../../shared/sectors/plan.ts';
import { planFiles } from '../../../shared/sectors/plan-files.ts';
import { sectorCards } from '../../../shared/sectors/sector-cards.ts';
import { assemblePlan, prepare, routeShard } from '../../../shared/sectors/stages.ts';
import { summarisePlan } from '../../../shared/sectors/summary.ts';
import { fittedPlan, openWorkspace, type Workspace } from '../../../shared/sectors/workspace.ts';
import { stationOrigins } from '../../../shared/travel/create-travel.ts';
import { textFile } from '../../support/files.ts';
import { filesOf, garrisonOf, gridCity, stationAt } from '../../support/garrisons.ts';
import { at } from '../../support/maps.ts';

const planOf = (source: GarrisonSource) => openWorkspace(source).plan();
const placesOf = (plan: Plan) => [...plan.places.lat.keys()];
const cities = fc.record({
  seed: fc.nat(1e6),
  size: fc.integer({ min: 5, max: 9 }),
  stations: fc.integer({ min: 1, max: 8 }),
});

function cardAt(plan: Plan, rank: number, place: number) {
  const sector = plan.ranks[rank].sectorOfPlace[place];
  return sector < 0 ? [] : [...cardOf(plan.ranks[rank], sector)];
}

function expectBruteForceCards(workspace: Workspace) {
  const plan = workspace.plan();
  const { stations, units, settings } = plan.garrison;
  const targets = placeTargets(plan.places, plan.garrison);
  const seconds = workspace.travel().matrix(stationOrigins(plan.garrison), targets);
  const homes = units.map((unit) => stations.findIndex(({ id }) => id === unit.station));
  const expected = placesOf(plan).map((place) => {
    const sorted = units
      .map((unit, i) => {
        const travel =
          seconds[homes[i] * targets.length + place] / (settings.travel.factors.vehicleType?.[unit.type] ?? 1);
        return { ...unit, arrival: Math.round((stations[homes[i]].turnoutSeconds + travel) * 100) };
      })
      .filter(({ arrival }) => arrival < Infinity)
      .sort((a, b) => a.arrival - b.arrival || (a.id < b.id ? -1 : 1));
    return settings.ranks.map(({ needs }) => {
      const sent = Object.entries(needs).flatMap(([type, count]) =>
        sorted.filter((unit) => unit.type === type).slice(0, count),
      );
      return sorted.flatMap((unit) => (sent.includes(unit) ? unit.id : [])).join();
    });
  });
  const ids = (card: number[]) => card.map((unit) => units[unit].id).join();
  expect(placesOf(plan).map((place) => plan.ranks.map((_, rank) => ids(cardAt(plan, rank, place))))).toEqual(expected);
  expect(plan.ranks.map(sectorCount)).toEqual(
    plan.ranks.map((_, rank) => new Set(expected.map((cards) => cards[rank]).filter(Boolean)).size),
  );
}

describe('run cards', () => {
  it('equal a brute-force sort', () => {
    const property = fc.property(cities, fc.constantFrom(1, 0.7), (city, ladder) => {
      expectBruteForceCards(
        openWorkspace(gridCity({ ...city, settings: { travel: { factors: { vehicleType: { ladder } } } } })),
      );
    });
    fc.assert(property, { seed: 2, numRuns: 20 });
  });

  it('equal it in a large region too, where each search stops early', () => {
    const source = gridCity({ size: 36, stations: 140, settings: { resolution: 8 } });
    source.garrison.units.push({ id: 'Z', station: 'S7', type: 'hazmat' });
    source.garrison.settings.ranks[1].needs.hazmat = 1;
    const workspace = openWorkspace(source);
    expectBruteForceCards(workspace);
    expect(workspace.plan().nearest.station.length / workspace.plan().places.lat.length).toBeLessThan(70);
  });

  it('are byte for byte the same whatever the order of the rows', async () => {
    const files = filesOf(gridCity({ size: 7, stations: 6 }));
    const output = async (order: number[]) => {
      const shuffled = files.map((file) => {
        if (!file.name.endsWith('.csv')) return file;
        const [header, ...rows] = new TextDecoder().decode(file.bytes).trim().split('\n');
        return textFile(file.name, [header, ...order.flatMap((i) => rows[i] ?? [])].join('\n'));
      });
      const plan = planOf(await readGarrison(shuffled));
      return planFiles(plan).map(({ chunks }) => Buffer.concat([...chunks()]).toString());
    };
    const rows = [...Array(12).keys()];
    const expected = await output(rows);
    const orders = fc.shuffledSubarray(rows, { minLength: rows.length });
    await fc.assert(
      fc.asyncProperty(orders, async (order) => {
        expect(await output(order)).toEqual(expected);
      }),
      { seed: 3, numRuns: 5 },
    );
  });

  it('are no later anywhere after a station is added', () => {
    const property = fc.property(cities, (city) => {
      const [before, after] = [0, 1].map((more) => planOf(gridCity({ ...city, stations: city.stations + more })));
      const delayed = placesOf(before).filter((place) => {
        const [old, now] = [before, after].map((plan) => arrivalsAt(plan, place, cardAt(plan, 1, place)));
        return old.some((seconds, position) => !(now[position] <= seconds));
      });
      expect(delayed).toEqual([]);
    });
    fc.assert(property, { seed: 4, numRuns: 20 });
  });

  it('are short, and say so, where too few units can come', () => {
    const plan = planOf(gridCity({ stations: 2 }));
    expect(sectorCards(plan, 1)[0].shortfall).toEqual({ engine: 1 });
    expect(plan.warnings.map(({ code }) => code)).toContain('short-cards');
    expect(summarisePlan(plan).ranks.map(({ shortPlaces }) => shortPlaces > 0)).toEqual([false, true]);
  });
});

describe('merged sectors', () => {
  it('cost no place more than mergeSeconds, and keep the units of lower ranks', () => {
    const property = fc.property(cities, fc.integer({ min: 1, max: 120 }), (city, mergeSeconds) => {
      const [exact, merged] = [{}, { mergeSeconds }].map((settings) => planOf(gridCity({ ...city, settings })));
      const types = (card: number[]) => card.map((unit) => exact.garrison.units[unit].type).sort();
      for (const place of placesOf(exact)) {
        for (const rank of [0, 1]) {
          const [own, given] = [exact, merged].map((plan) => cardAt(plan, rank, place));
          expect(types(given)).toEqual(types(own));
          const [best, times] = [own, given].map((card) => arrivalsAt(exact, place, card));
          if (own.length === 0) continue;
          expect(Math.max(times[0] - best[0], Math.max(...times) - Math.max(...best))).toBeLessThan(
            mergeSeconds + 1e-6,
          );
        }
        expect(cardAt(merged, 1, place)).toEqual(expect.arrayContaining(cardAt(merged, 0, place)));
      }
    });
    fc.assert(property, { seed: 6, numRuns: 12 });
  });

  it('are far fewer', () => {
    const [exact, merged] = [0, 60].map((mergeSeconds) =>
      planOf(gridCity({ size: 14, stations: 9, settings: { mergeSeconds } })),
    );
    expect(sectorCount(merged.ranks[1])).toBeLessThan(sectorCount(exact.ranks[1]) / 2);
  });
});

describe('the saving', () => {
  const table = { west: [60, 100, 400], south: [90, 300, 120], far: [null, null, null] };
  const garrison = garrisonOf(
    {
      stations: ['A', 'B', 'C'].map((id) => stationAt(id, [0, 0], 0)),
      units: ['A', 'B', 'C'].map((station) => ({ id: `E${station}`, station, type: 'engine' })),
      objects: Object.keys(table).map((id, i) => ({ id, ...at(i, 0), callsPerYear: i + 1 })),
      suppliedTimes: Object.entries(table).flatMap(([object, times]) =>
        times.map((seconds, i) => ({ object, station: 'ABC'[i], seconds })),
      ),
    },
    { targetMinutes: 1, ranks: [{ id: '1', needs: { engine: 2 } }] },
  );

  it("is measured against one order for the district, by each station's farthest point", () => {
    const plan = planOf({ garrison, warnings: [] });
    expect([...districtOrders(plan).orders[0]]).toEqual([0, 1, 2]);
    expect(summarisePlan(plan)).toMatchObject({
      unreachablePlaces: 1,
      coverage: { shareOfPlaces: 0.3333, shareOfDemand: 0.1667, demandSource: 'objects' },
      ranks: [
        {
          sectors: 2,
          assemblySeconds: { mean: 110 },
          sumOfArrivalsSeconds: { mean: 185 },
          saving: { assembly: { seconds: { mean: 90, max: 180 }, percent: { mean: 30 }, shareOfPlacesBetter: 0.5 } },
        },
      ],
    });
  });

  it("is measured against the garrison's own schedule when it has one", () => {
    const schedule = [{ place: 'A', rank: '1', units: ['EA', 'EC'] }];
    const summary = summarisePlan(planOf({ garrison: { ...garrison, schedule }, warnings: [] }));
    expect([summary.baseline, summary.ranks[0].saving?.assembly.seconds.max]).toEqual(['schedule', 300]);
  });
});

describe('a build in stages', () => {
  const source = gridCity({ size: 12, stations: 40 });
  const graph = readRoads(source.roads!, source.garrison.settings.travel);

  it('gives the same bytes when every stage starts from storage', () => {
    const stored = formats.encodePrepared(prepare(source, graph));
    const shards = [0, 1].map((i) => formats.encodeShard(routeShard(formats.decodePrepared(stored), graph, i)));
    const assembled = assemblePlan(formats.decodePrepared(stored), shards.map(formats.decodeShard));
    const plan = fittedPlan(assembled, graph, undefined);
    expect(Buffer.from(formats.encodePlan(plan)).equals(formats.encodePlan(planOf(source)))).toBe(true);
  });

  it('keeps its routing key when units change, and not when a station moves or speeds change', () => {
    const { garrison } = source;
    const keyOf = (changes: object) => prepare({ ...source, garrison: { ...garrison, ...changes } }, graph).routingKey;
    const faster = { ...garrison.settings, travel: { ...garrison.settings.travel, rightOfWayFactor: 1.2 } };
    expect(keyOf({ units: garrison.units.slice(3) })).toBe(keyOf({}));
    expect(keyOf({ stations: garrison.stations.with(0, stationAt('S1', [10, 10])) })).not.toBe(keyOf({}));
    expect(keyOf({ settings: faster })).not.toBe(keyOf({}));
  });

  it('revises a plan to what planning afresh gives', () => {
    const garrison = { ...source.garrison, stations: source.garrison.stations.with(0, stationAt('S1', [10, 10])) };
    expect(openWorkspace(source).revised(garrison).plan().ranks).toEqual(planOf({ ...source, garrison }).ranks);
  });
});
