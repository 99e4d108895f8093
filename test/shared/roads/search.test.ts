import fc from 'fast-check';
import { expect, it } from 'vitest';
import { targetTimer } from '../../../shared/roads/destinations.ts';
import { reachedStates } from '../../../shared/roads/flood.ts';
import { NEVER, Search } from '../../../shared/roads/search.ts';

it('finds the times that relaxing every link until nothing changes finds', () => {
  const STATES = 25;
  const weight = fc.oneof(fc.nat(300), fc.nat(50_000));
  const link = fc.tuple(fc.nat(STATES - 1), fc.nat(STATES - 1), weight);
  const search = new Search(STATES);
  const property = fc.property(fc.array(link, { maxLength: 120, size: 'max' }), weight, (unsorted, pause) => {
    const links = unsorted.toSorted((a, b) => a[0] - b[0]);
    const expected = new Int32Array(STATES).fill(NEVER);
    expected[0] = 7;
    for (let pass = 0; pass < STATES; pass++) {
      for (const [from, to, ms] of links) expected[to] = Math.min(expected[to], expected[from] + ms);
    }
    const graph = {
      start: Uint32Array.from({ length: STATES + 1 }, (_, state) => links.filter(([from]) => from < state).length),
      to: Uint32Array.from(links, ([, to]) => to),
      ms: Int32Array.from(links, ([, , ms]) => ms),
    };
    const start = [{ state: 0, ms: 7, arc: -1 }];
    const { finalBelow } = search.begin(graph, start).advance(pause);
    expect(finalBelow).toBeGreaterThan(pause);
    for (const [state, ms] of expected.entries()) if (ms < finalBelow) expect(search.ms[state]).toBe(ms);
    expect(search.begin(graph, start).advance().ms).toEqual(expected);

    expect([...reachedStates(graph, start)]).toEqual([...expected].map((ms) => Number(ms < NEVER)));
    // One target lies beyond state 1 or 2, and the other beyond state 3 or straight along the road.
    const destinations = {
      start: Uint32Array.of(0, 2, 3),
      state: Uint32Array.of(1, 2, 3),
      ms: Int32Array.of(pause, 5, 0),
    };
    const departure = { anchors: start, direct: [{ target: 1, ms: 90_000 }] };
    expect([...targetTimer(graph, destinations, search)(departure)]).toEqual([
      Math.min(expected[1] + pause, expected[2] + 5, NEVER),
      Math.min(expected[3], 90_000),
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
