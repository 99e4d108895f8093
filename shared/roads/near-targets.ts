import { type Departure, type Destinations, msBeyond, msToTargets } from './destinations.ts';
import { type Links, NEVER, type Search } from './search.ts';

/** With more targets, some lie at the far end of the map, and looking at them after each step is wasted. */
const MOST_TARGETS = 200;
const STEP_MS = 30_000;

/** The same times as `msToTargets`, from a search that ends at the farthest target. Units that go home need no more. */
export function msToNearTargets(
  layout: { links: Links; destinations: Destinations },
  departure: Departure,
  search: Search,
): Int32Array {
  const { links, destinations } = layout;
  if (destinations.start.length > MOST_TARGETS) return msToTargets(layout, departure, search);
  search.begin(links, departure.anchors);
  for (;;) {
    const { finalBelow, ms: stateMs } = search.advance(search.finalBelow + STEP_MS);
    const times = msBeyond(destinations, stateMs);
    for (const { target, ms } of departure.direct) times[target] = Math.min(times[target], ms);
    if (finalBelow === NEVER || times.every((ms) => ms < finalBelow)) return times;
  }
}
