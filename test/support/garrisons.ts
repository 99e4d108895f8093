import { byId } from '../../shared/core/order.ts';
import { seededRandom } from '../../shared/core/random.ts';
import type { Garrison, GarrisonSource, SourceFile } from '../../shared/model/garrison.ts';
import { settingsSchema } from '../../shared/model/settings.ts';
import { garrisonFiles } from '../../shared/readers/garrison/write-garrison.ts';
import { at, TestMap, type XY } from './maps.ts';

const BLOCK_METRES = 300;
const RANKS = [
  { id: '1', needs: { engine: 2 } },
  { id: '2', needs: { engine: 4, ladder: 1 } },
];

export function garrisonOf(parts: Partial<Omit<Garrison, 'settings'>>, settings: object = {}): Garrison {
  return {
    ...parts,
    settings: settingsSchema.parse({ name: 'Test', ranks: RANKS, ...settings }),
    stations: (parts.stations ?? []).toSorted(byId),
    units: (parts.units ?? []).toSorted(byId),
    objects: (parts.objects ?? []).toSorted(byId),
  };
}

export function stationAt(id: string, [east, north]: XY, turnoutSeconds = 60) {
  return { id, name: id, ...at(east, north), turnoutSeconds };
}

/** A square grid with an avenue every fourth street, and some streets one-way or missing. */
export function gridRoads(seed: number, size: number) {
  const random = seededRandom(seed);
  const map = new TestMap();
  const street = (from: XY, to: XY, line: number, name: string) => {
    const luck = random();
    const oneway = luck < 0.08 ? 'yes' : luck < 0.16 ? '-1' : 'no';
    const points = [from, to].map(([x, y]): XY => [x * BLOCK_METRES, y * BLOCK_METRES]);
    if (line % 4 === 0) map.road(points, { highway: 'secondary', name: `${name} Avenue ${line}` });
    else if (luck < 0.92) map.road(points, { oneway, name: `${name} Street ${line}` });
  };
  for (let line = 0; line < size; line++) {
    for (let step = 0; step < size - 1; step++) {
      street([step, line], [step + 1, line], line, 'East');
      street([line, step], [line, step + 1], line, 'North');
    }
  }
  return map;
}

/** Stations S1…, each with engines E<n>-1 and perhaps E<n>-2, and a ladder L<n> at every third. */
export function gridCity({ seed = 1, size = 10, stations = 4, settings = {} } = {}): GarrisonSource {
  const random = seededRandom(seed + 1);
  const spot = (): XY => [random() * (size - 1) * BLOCK_METRES, random() * (size - 1) * BLOCK_METRES];
  const objects = ['depot', 'school'].map((id) => ({ id, ...at(...spot()) }));
  const numbers = Array.from({ length: stations }, (_, i) => i + 1);
  const garrison = garrisonOf(
    {
      stations: numbers.map((n) => stationAt(`S${n}`, spot(), n % 3 === 0 ? 90 : 60)),
      units: numbers.flatMap((n) => [
        { id: `E${n}-1`, station: `S${n}`, type: 'engine' },
        ...(n % 2 === 1 ? [{ id: `E${n}-2`, station: `S${n}`, type: 'engine' }] : []),
        ...(n % 3 === 1 ? [{ id: `L${n}`, station: `S${n}`, type: 'ladder' }] : []),
      ]),
      objects,
    },
    settings,
  );
  return { garrison, roads: gridRoads(seed, size).osm(), warnings: [] };
}

export function filesOf({ garrison, roads }: GarrisonSource): SourceFile[] {
  return [...garrisonFiles(garrison), ...(roads ? [roads] : [])];
}

/** The same garrison in a seventh of the cells, for tests that need its variety but not its size. */
export function withCoarseCells(files: SourceFile[]): SourceFile[] {
  return files.map(({ name, bytes }) => {
    if (name !== 'garrison.json') return { name, bytes };
    return {
      name,
      bytes: Buffer.from(JSON.stringify({ ...JSON.parse(Buffer.from(bytes).toString()), resolution: 8 })),
    };
  });
}
