import type { FeatureCollection } from 'geojson';
import type { Cover } from '../../../../shared/dispatch/cover.ts';
import type { MoveUps } from '../../../../shared/dispatch/move-ups.ts';
import type { Loadable } from '../../api/queries.ts';
import { useConsole } from '../state/console-state.ts';
import { stampEvery, useBoardQuery } from '../state/use-board-query.ts';

const REFRESH_SECONDS = 60;

export type CoverNow = Cover & { outlines: FeatureCollection };

/** An empty type stands for those that the lowest rank sends. */
export function useCover(type: string): Loadable<CoverNow> {
  const { client, params, live } = useConsole();
  const read = async (signal: AbortSignal): Promise<CoverNow> => {
    const request = { params, query: { type: type || undefined }, signal };
    const cover = await client.call('GET /v1/garrisons/{garrison}/cover', request);
    const outlines: FeatureCollection = cover.types.some(({ now }) => now.gaps.length > 0)
      ? await client.call('GET /v1/garrisons/{garrison}/cover/gaps', {
          ...request,
          query: { ...request.query, when: 'now' },
        })
      : { type: 'FeatureCollection', features: [] };
    return { ...cover, outlines };
  };
  return useBoardQuery(['cover', params, type], read, stampEvery(REFRESH_SECONDS, live));
}

/** They cost the server a search of the roads, so they are asked for only while they are in sight. */
export function useMoveUps(type: string, isWanted: boolean): Loadable<MoveUps> {
  const { client, params, live } = useConsole();
  const read = (signal: AbortSignal): Promise<MoveUps> =>
    client.call('GET /v1/garrisons/{garrison}/move-ups', { params, query: { type: type || undefined }, signal });
  return useBoardQuery(
    ['move-ups', params, type, isWanted],
    isWanted ? read : undefined,
    stampEvery(REFRESH_SECONDS, live),
  );
}
