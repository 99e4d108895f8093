import * as z from 'zod';
import { troubleEndpoint } from '../alerts/trouble.ts';
import { crewEndpoints } from '../crew/endpoints.ts';
import { dispatchEndpoints } from '../dispatch/endpoints.ts';
import { listPointers } from '../garrisons/pointers.ts';
import { defineEndpoint } from '../http/endpoint.ts';
import { placeEndpoints } from '../places/endpoints.ts';
import { serviceError } from '../service-error.ts';
import { reportedAmong } from '../stores/damage-reports.ts';
import { trackerEndpoints } from '../trackers/endpoints.ts';
import { garrisonEndpoints } from './garrison-endpoints.ts';
import { keyEndpoints } from './key-endpoints.ts';

const healthEndpoint = defineEndpoint({
  method: 'GET',
  path: '/v1/health',
  role: 'anyone',
  operationId: 'getHealth',
  tag: 'Service',
  summary:
    'Whether the server is ready, can read its stores, has room on its disk, and knows of no damaged plan in service',
  response: z.object({ status: z.literal('ok') }),
  async handler(_request, { store, objects, isStarting, isStorageFull }) {
    if (isStarting?.()) throw serviceError('starting', {});
    if (await isStorageFull?.()) throw serviceError('storage-full', {});
    const damaged = await reportedAmong(objects, await listPointers(store));
    // Anyone may ask, so the garrisons are counted and not named.
    if (damaged.length > 0) throw serviceError('damaged-plan/health', { garrisons: damaged.length });
    return { status: 'ok' as const };
  },
});

/** All that a dispatcher calls. It has a function to itself, which starts quickly since it holds no planning code. */
export const LIVE_ENDPOINTS = [
  healthEndpoint,
  ...dispatchEndpoints,
  ...placeEndpoints,
  ...crewEndpoints,
  ...trackerEndpoints,
  troubleEndpoint,
  ...garrisonEndpoints,
  ...keyEndpoints,
];
