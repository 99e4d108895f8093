import { type Notice, notice } from '../core/notices.ts';
import { round } from '../core/numbers.ts';
import type { BarrierKind } from '../roads/graph.ts';
import { REACHED } from '../roads/reach.ts';
import type { RoadPoint } from '../roads/road-index.ts';
import { BRIDGE, TUNNEL } from '../roads/road-rules.ts';
import type { Router } from '../roads/router.ts';
import type { Hindrance, Snapper } from '../roads/snapping.ts';
import type { Target } from './travel.ts';

/** Past this, the unknown last stretch can change which station is first. */
const NOTABLE_GAP_METRES = 300;
/** A nearer road that was passed over is worth a word when it would have saved this much. */
const NOTABLE_DETOUR_METRES = 15;

export const CAUSES = ['water', 'cliff', 'railway', 'motorway', 'closure', 'unconnected', 'no-road'] as const;
export type Cause = (typeof CAUSES)[number];

export function causeOf(hindrance: Hindrance): Cause {
  return hindrance === 'coast' || hindrance === 'bank' || hindrance === 'river' ? 'water' : hindrance;
}

/** The key of its text in the `words` section. */
export const causeWord = (cause: Cause): string => `cause-${cause}`;

/** Where units leave the roads for a live call. */
export interface Scene {
  ends: RoadPoint[];
  /** What the call itself lies in or on, when units can only come up beside it. */
  within?: BarrierKind;
}

function lastStretchWarning(
  router: Router,
  snapper: Snapper,
  target: Target,
  { ends, within }: Scene,
): Notice | undefined {
  if (ends.length === 0) return notice('no-way', { cause: causeWord(causeOf(snapper.hindrance(target))) });
  const open = router.snapper;
  // Most units come by the roads that every station reaches.
  const main = ends.find(({ edge }) => snapper.reach.ofEdge[edge] === REACHED) ?? ends[0];
  const metres = round(main.gapMetres);
  if (within) return notice('off-road/beside', { metres, cause: causeWord(causeOf(within)) });
  const [usual] = snapper === open ? ends : open.ends(target);
  if (snapper !== open && usual && usual.gapMetres < main.gapMetres - 0.01) {
    return notice(snapper.isShutAt(usual) ? 'place-in-closure' : 'place-in-closure/cut-off', { metres });
  }
  const nearest = open.nearestRoad(target);
  if (nearest && nearest.gapMetres < main.gapMetres - NOTABLE_DETOUR_METRES) {
    const hindrance =
      open.barrierBetween(target, nearest) ?? (open.reach.ofEdge[nearest.edge] < REACHED && 'unconnected');
    const key = hindrance === 'unconnected' ? 'off-road/no-way-in' : 'off-road/farther-road';
    if (hindrance) return notice(key, { metres, cause: causeWord(causeOf(hindrance)) });
  }
  return metres > NOTABLE_GAP_METRES ? notice('off-road/last-stretch', { metres }) : undefined;
}

/** What a dispatcher should know of how a call's place meets the roads. */
export function placeWarnings(router: Router, snapper: Snapper, target: Target, scene: Scene): Notice[] {
  const ofStretch = lastStretchWarning(router, snapper, target, scene);
  const warnings = ofStretch ? [ofStretch] : [];
  const passedOver = target.onRoad ? undefined : snapper.roadWithoutFrontage(target);
  if (passedOver) {
    const flags = router.graph.edges.flags[passedOver.edge];
    const kind = flags & TUNNEL ? 'tunnel' : flags & BRIDGE ? 'bridge' : 'motorway';
    // Callers of the API and the command line read only the message of a warning, so it carries the fix too.
    const { fix, ...said } = notice('road-passed-over', { kind, metres: round(passedOver.gapMetres) });
    warnings.push({ ...said, message: `${said.message} ${fix}` });
  }
  return warnings;
}
