import { type Anchor, type Links, NEVER } from './search.ts';

/** Marks with 1 the states that can be reached from the anchors. Without times, this is far less work than a search. */
export function reachedStates({ start, to, ms }: Links, anchors: readonly Anchor[]): Uint8Array {
  const isReached = new Uint8Array(start.length - 1);
  const waiting = anchors.map(({ state }) => state);
  for (const state of waiting) isReached[state] = 1;
  for (let state = waiting.pop(); state !== undefined; state = waiting.pop()) {
    for (let link = start[state], end = start[state + 1]; link < end; link++) {
      if (isReached[to[link]] === 1 || ms[link] >= NEVER) continue;
      isReached[to[link]] = 1;
      waiting.push(to[link]);
    }
  }
  return isReached;
}
