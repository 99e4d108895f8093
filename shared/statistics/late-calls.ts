import * as z from 'zod';
import { firstArrivalOf, startMsOf } from '../arrival/calls/logged-calls.ts';
import { momentSchema } from '../arrival/expected.ts';
import { type Leg, type ObservedCall, observeCalls } from '../arrival/observe.ts';
import { arrivalTimes } from '../arrival/times.ts';
import { known } from '../model/call-columns.ts';
import type { CallList } from '../model/call-list.ts';
import { CALL_HANDLING_SECONDS } from '../model/norms.ts';
import { urgencyTest } from '../model/urgent.ts';
import type { Answered } from './answered.ts';
import { CAUSES, type Cause } from './causes.ts';

const CALLS_LISTED = 2000;
const USUAL_TURNOUT_SECONDS = 60;
const [NOT_LATE, UNJUDGED] = [-2, -1];

export const causeSchema = z.enum(CAUSES);
const tallySchema = z.object({
  count: z.number().int(),
  of: z.number().int().describe('The calls that were judged'),
  causes: z.record(causeSchema, z.number().int()).describe('One main cause for each late call'),
});

export const lateCallsSchema = tallySchema
  .extend({
    from: momentSchema,
    notUrgent: z.number().int().describe('The late calls that were driven to without sirens'),
    urgent: tallySchema.optional().describe('The urgent calls alone, where the log has others too'),
    knowsBusyUnits: z.boolean().describe('If false, a busy nearest unit shows as `other-unit`'),
    fromCall: tallySchema
      .extend({ handlingSeconds: z.number() })
      .optional()
      .describe('The same from the moment of the call, with `handlingSeconds` added to each target'),
    latest: z
      .array(
        z.object({
          id: z.string(),
          lat: z.number().optional(),
          lon: z.number().optional(),
          seconds: z.number(),
          cause: causeSchema,
        }),
      )
      .describe('Up to 2,000, the newest first'),
  })
  .describe("Measured: the first listed unit came after the target of the call's type");

export type LateCalls = z.infer<typeof lateCallsSchema>;

/** Only the wanted calls are given a place, which spares the search for the others' nearest units. */
export function compareWithPlan(
  { plan, own, placeOf }: Answered,
  isWanted: (call: number) => boolean,
): Iterable<ObservedCall> {
  if (!plan || !own.calls.someRow(isWanted)) return [];
  return observeCalls(plan, own, (_, call) => (isWanted(call) ? placeOf(call) : -1), { untilHome: false });
}

/**
 * The step that lost the most seconds. A place that even its nearest unit would not usually reach in time is too far,
 * whatever else happened on the way. Drives are set against the model's, with sirens.
 */
export function mainCause(answered: Answered, call: number, compared?: ObservedCall, handlingLost = -Infinity): Cause {
  const { plan, settings } = answered;
  const { columns } = answered.calls;
  const { dispatchedMs, enRouteMs, arrivedMs, words } = columns;
  const [seconds, target] = [firstArrivalOf(columns, call), answered.targetOf(call)];
  const first = columns.earliest(call, arrivedMs);
  const leg = compared?.sent.find(({ unit, station }) =>
    answered.own.namesUnits
      ? plan?.garrison.units[unit].id === words.texts[columns.unit[first]]
      : station === words.texts[columns.station[first]],
  );
  const modelled = ({ statedTurnout, plannedTravel }: Leg): number =>
    statedTurnout + (plan ? arrivalTimes(plan).travel(plannedTravel, true) : plannedTravel);
  const best = compared?.firstDue && modelled(compared.firstDue);
  if (best !== undefined && best > target) return handlingLost > seconds - target ? 'call-handling' : 'too-far';

  const statedTurnout = leg?.statedTurnout ?? settings.turnoutSeconds ?? USUAL_TURNOUT_SECONDS;
  const turnout = (enRouteMs[first] - dispatchedMs[first]) / 1000 - statedTurnout || 0;
  const lost: Partial<Record<Cause, number>> = { 'call-handling': handlingLost, turnout };
  if (leg && best !== undefined) {
    const free = Math.min(modelled(compared?.nearestFree.at(0) ?? leg), modelled(leg));
    // The first on scene may have been alerted only after another unit failed to come.
    const alertedLater = (dispatchedMs[first] - startMsOf(columns, call)) / 1000 || 0;
    lost['nearest-busy'] = free - best;
    lost['other-unit'] = modelled(leg) - free + alertedLater;
    lost['slow-drive'] = seconds - alertedLater - turnout - modelled(leg);
  } else lost.unknown = seconds - turnout - (best ?? target);
  return CAUSES.reduce((main, cause) => ((lost[cause] ?? -Infinity) > (lost[main] ?? -Infinity) ? cause : main));
}

/** The main cause of each of some late calls. */
class Causes {
  readonly calls: CallList;
  readonly #causeOf: (call: number, compared?: ObservedCall) => Cause;
  /** By row: NOT_LATE, UNJUDGED or an index into CAUSES. */
  readonly #states: Int8Array;

  constructor(calls: CallList, causeOf: (call: number, compared?: ObservedCall) => Cause) {
    this.calls = calls;
    this.#causeOf = causeOf;
    this.#states = new Int8Array(calls.columns.calls).fill(NOT_LATE);
    calls.forEachRow((call) => {
      this.#states[call] = UNJUDGED;
    });
  }

  has(call: number): boolean {
    return this.#states[call] !== NOT_LATE;
  }

  /** A call is judged once, so any comparison with the plan must come with the first question. */
  of(call: number, compared?: ObservedCall): Cause {
    if (this.#states[call] === UNJUDGED) this.#states[call] = CAUSES.indexOf(this.#causeOf(call, compared));
    return CAUSES[this.#states[call]];
  }

  tally(judged: number, late = this.calls): z.infer<typeof tallySchema> {
    const causes = Object.fromEntries(CAUSES.map((cause) => [cause, 0])) as Record<Cause, number>;
    late.forEachRow((call) => causes[this.of(call)]++);
    return { count: late.length, of: judged, causes };
  }
}

export function lateCallsOf(answered: Answered): LateCalls {
  const { timed, from, isLate, targetOf, own } = answered;
  const { columns } = timed;
  const handlingLost = (call: number): number =>
    (startMsOf(columns, call) - columns.receivedMs[call]) / 1000 - CALL_HANDLING_SECONDS;
  const received = timed.where((call) => from === 'dispatch' && !Number.isNaN(columns.receivedMs[call]));
  const late = new Causes(timed.where(isLate), (call, compared) => mainCause(answered, call, compared));
  const fromCall = new Causes(
    received.where((call) => handlingLost(call) + firstArrivalOf(columns, call) > targetOf(call)),
    (call, compared) => mainCause(answered, call, compared, handlingLost(call)),
  );
  for (const compared of compareWithPlan(answered, (call) => late.has(call) || fromCall.has(call)))
    for (const causes of [late, fromCall]) if (causes.has(compared.call)) causes.of(compared.call, compared);
  const isUrgent = timed.byNature(urgencyTest(answered.settings));
  const urgentCalls = timed.count(isUrgent);
  const urgentLate = late.calls.where(isUrgent);
  const cameFree = (one: number): boolean => !Number.isNaN(columns.availableMs[one]);
  return {
    ...late.tally(timed.length),
    from,
    notUrgent: late.calls.gives('priority') ? late.calls.length - urgentLate.length : 0,
    urgent: urgentCalls > 0 && urgentCalls < timed.length ? late.tally(urgentCalls, urgentLate) : undefined,
    knowsBusyUnits: own.namesUnits && own.calls.someRow((call) => columns.someResponse(call, cameFree)),
    fromCall:
      received.length > 0 ? { ...fromCall.tally(received.length), handlingSeconds: CALL_HANDLING_SECONDS } : undefined,
    latest: Array.from(late.calls.slice(-CALLS_LISTED).rows, (call) => ({
      id: columns.ids.at(call),
      lat: known(columns.lat[call]),
      lon: known(columns.lon[call]),
      seconds: firstArrivalOf(columns, call),
      cause: late.of(call),
    })).reverse(),
  };
}
