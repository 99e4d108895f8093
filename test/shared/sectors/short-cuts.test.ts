import fc from 'fast-check';
import { expect, it } from 'vitest';
import { metresBetween } from '../../../shared/core/geo.ts';
import { quantileOfSorted, round } from '../../../shared/core/numbers.ts';
import { seededRandom } from '../../../shared/core/random.ts';
import { TagMemo } from '../../../shared/roads/osm/tag-memo.ts';
import { nearestPlaceFinder } from '../../../shared/sectors/nearest-place.ts';
import { spreadOf } from '../../../shared/sectors/spread.ts';

it('finds the quantiles that a full sort gives', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 60, size: 'max' }), (values) => {
      const [median, p90, max] = [0.5, 0.9, 1].map((share) =>
        round(quantileOfSorted(new Float32Array(values).sort(), share), 1),
      );
      expect(spreadOf(new Float32Array(values))).toMatchObject({ median, p90, max });
    }),
    { seed: 1, numRuns: 300 },
  );
});

it.each([0, -34, 69])('finds a place as near as any within reach, at latitude %i', (north) => {
  const random = seededRandom(1);
  const somewhere = () => ({ lat: north + (random() - 0.5) / 20, lon: (random() - 0.5) / 20 });
  const points = Array.from({ length: 60 }, somewhere);
  const [lat, lon] = (['lat', 'lon'] as const).map((axis) => Float64Array.from(points, (point) => point[axis]));
  const find = nearestPlaceFinder({ cells: [], lat, lon }, points.length, 300);
  for (const asked of Array.from({ length: 300 }, somewhere)) {
    const metres = points.map((point) => metresBetween(point, asked));
    expect(metres[find(asked)] ?? 300).toBeCloseTo(Math.min(300, ...metres), 0);
  }
});

it('judges each set of tags once, and still rightly when there are too many to remember', () => {
  let asked = 0;
  const memo = new TagMemo(['highway', 'width'], (tags) => ({ tags, order: asked++ }));
  expect(memo.of({ highway: 'track', name: 'A' })).toEqual({ tags: { highway: 'track' }, order: 0 });
  expect(memo.of({ name: 'B', highway: 'track' }).order).toBe(0);
  const widths = Array.from({ length: 51_000 }, (_, i) => String(i));
  expect(widths.filter((width) => memo.of({ width, highway: 'track' }).tags.width !== width)).toEqual([]);
});
