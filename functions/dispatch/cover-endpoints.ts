import * as z from 'zod';
import { coverNow, coverSchema } from '../../shared/dispatch/cover.ts';
import { gapOutlines, gapOutlinesSchema } from '../../shared/dispatch/gap-outlines.ts';
import { liveUnits } from '../../shared/dispatch/live.ts';
import { stationNamed, unitsNamed } from '../../shared/dispatch/look-up.ts';
import { moveUpsSchema, suggestMoveUps } from '../../shared/dispatch/move-ups.ts';
import { idSchema } from '../../shared/dispatch/request.ts';
import { movedUp } from '../../shared/dispatch/trips.ts';
import { defineEndpoint } from '../http/endpoint.ts';
import { idempotencyHeaders } from './claims.ts';
import { takeCrews } from './crews.ts';
import { checkFree } from './holding.ts';
import { changeOnce } from './receipts.ts';
import { readSnapshot, readSnapshotAnyhow } from './snapshot.ts';
import { unitViewSchema, viewOfUnit } from './unit-view.ts';

const GARRISON = '/v1/garrisons/{garrison}';
const common = { role: 'dispatcher', tag: 'Cover' } as const;
const query = z.object({
  type: z
    .string()
    .min(1)
    .max(200)
    .optional()
    .describe('By default, each type that the lowest rank of an urgent call type sends'),
});

export const coverEndpoints = [
  defineEndpoint({
    ...common,
    method: 'GET',
    path: `${GARRISON}/cover`,
    operationId: 'getCover',
    summary: 'The demand that has lost timely cover, by district',
    query,
    response: coverSchema,
    heavy: true,
    handler: async (request, services) => coverNow(await readSnapshot(services, request.garrison), request.query.type),
  }),
  defineEndpoint({
    ...common,
    method: 'GET',
    path: `${GARRISON}/cover/gaps`,
    operationId: 'getCoverGaps',
    summary: 'The areas and objects that have lost timely cover, as GeoJSON',
    query: query.extend({
      when: z.enum(['now', 'arrived']).default('arrived').describe('Before or after the units under way have arrived'),
    }),
    response: gapOutlinesSchema,
    heavy: true,
    handler: async (request, services) =>
      gapOutlines(await readSnapshot(services, request.garrison), request.query.type, request.query.when),
  }),
  defineEndpoint({
    ...common,
    method: 'GET',
    path: `${GARRISON}/move-ups`,
    operationId: 'suggestMoveUps',
    summary: 'The few moves of free units that restore most of the lost cover',
    query: query.extend({
      limit: z.coerce.number().int().min(1).max(20).default(3).describe('The most moves for each type'),
      maxDriveSeconds: z.coerce.number().min(0).max(86_400).default(1800),
    }),
    response: moveUpsSchema,
    heavy: true,
    handler: async (request, services) => suggestMoveUps(await readSnapshot(services, request.garrison), request.query),
  }),
  defineEndpoint({
    ...common,
    method: 'POST',
    path: `${GARRISON}/move-ups`,
    operationId: 'moveUp',
    summary: 'Move a free unit to another station, or back to its own',
    headers: idempotencyHeaders,
    body: z.strictObject({ unit: idSchema, to: idSchema.describe("A station's id") }),
    response: unitViewSchema,
    handler: (request, services) =>
      changeOnce(request, services, { action: 'move-up', read: readSnapshotAnyhow }, (snapshot) => {
        const { body } = request;
        const { garrison, live, nowMs } = snapshot;
        const [{ id }] = unitsNamed(garrison, [body.unit], 'unit');
        const to = stationNamed(garrison, body.to).id;
        checkFree(snapshot, [{ id }]);
        const mover = liveUnits(garrison, live, nowMs).find(({ unit }) => unit.id === id && unit.station !== to);
        if (!mover) return viewOfUnit(snapshot, id);
        takeCrews(snapshot, [{ id }]);
        const state = movedUp(mover, live.units.get(id), to, snapshot);
        live.set('unit', id, state);
        return viewOfUnit(snapshot, id, state);
      }),
  }),
];
