import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { type Notice, notice, noticeSchema } from '../core/notices.ts';
import { round, sum } from '../core/numbers.ts';
import { compareText } from '../core/order.ts';
import { type UnanswerableError, unanswerable } from '../core/problems.ts';
import type { OnProgress } from '../core/progress.ts';
import { type CallLog, callsOf } from '../model/call-log.ts';
import { type FittedModel, fittedModelSchema } from '../model/travel-model.ts';
import { asLogged, type Workspace } from '../sectors/workspace.ts';
import { requireLog } from '../study/require-log.ts';
import { chanceWithin } from '../travel/chance.ts';
import type { Travel } from '../travel/travel.ts';
import { errorsOf, errorsSchema, type Prediction } from './errors.ts';
import { commonestType } from './factors.ts';
import { fitModel, predictedSeconds } from './fit-model.ts';
import { type Cause, FEWEST_TRIPS, type Observations, observedTrips, type RoutedTrip, routed } from './trips.ts';

const FOLDS = 5;
const POINTS_SHOWN = 400;
/** With fewer trips than this, chance alone can put the fitted speed off by about a tenth. */
const FEW_TRIPS = 200;

export const calibrationSchema = z.object({
  model: fittedModelSchema,
  trips: z.number().int(),
  tripsLeftOut: z.record(z.string(), z.number().int()).describe('Units sent that give no trip, by cause'),
  commonestType: z.string().optional().describe('Times without a type are for this one'),
  heldOut: errorsSchema.describe('Each trip is predicted by a model that was fitted without its call'),
  heldOutByType: z.array(errorsSchema.extend({ type: z.string() })),
  uncalibrated: errorsSchema.describe('Of plain class speeds, on the same trips'),
  inTime: z
    .object({ limitSeconds: z.number(), predictedShare: z.number(), observedShare: z.number() })
    .describe('Held-out trips within the target time less turnout: by the fitted scatter, and in fact'),
  points: z
    .array(z.object({ observedSeconds: z.number(), predictedSeconds: z.number(), uncalibratedSeconds: z.number() }))
    .describe('A sample of held-out trips, to draw'),
  warnings: z.array(noticeSchema),
});

export type Calibration = z.infer<typeof calibrationSchema>;

interface HeldOut extends Prediction {
  trip: RoutedTrip;
  shape: number;
}

function travelAt(workspace: Workspace, classSpeedsKmh: FittedModel['classSpeedsKmh'] = {}): Travel {
  const { garrison } = workspace;
  const { settings } = garrison;
  if (isDeepStrictEqual(classSpeedsKmh, settings.travel.classSpeedsKmh ?? {})) return workspace.travel();
  return workspace
    .revised({ ...garrison, settings: { ...settings, travel: { ...settings.travel, classSpeedsKmh } } })
    .travel();
}

/** The value from which each cause's word takes its number of trips. */
const COUNT_NAMES: Record<Cause, string> = {
  'not-urgent': 'notUrgent',
  'no-position': 'noPosition',
  'unknown-station': 'unknownStation',
  'no-times': 'noTimes',
  'implausible-time': 'implausibleTime',
  'not-sampled': 'notSampled',
  'no-route': 'noRoute',
};

function tooFewTrips(trips: number, leftOut: Observations['leftOut']): UnanswerableError {
  const causes = Object.keys(leftOut) as Cause[];
  const values = { needed: FEWEST_TRIPS, trips };
  if (causes.length === 0) return unanswerable('too-few-trips', values, { trips, leftOut });
  const counts = Object.fromEntries(causes.map((cause) => [COUNT_NAMES[cause], leftOut[cause]]));
  const words = causes.map((cause) => `trips-${cause}`);
  return unanswerable('too-few-trips/some-left-out', { ...values, ...counts, causes: words }, { trips, leftOut });
}

function warningsAbout({ garrison, log }: Workspace, { turnoutAssumed }: Observations, trips: number): Notice[] {
  const hasPriorities = !garrison.settings.urgentPriorities?.length && callsOf(log).gives('priority');
  const warnings: (Notice | false | undefined)[] = [
    trips < FEW_TRIPS && notice('few-trips', { trips }),
    turnoutAssumed && notice('turnout-assumed', {}),
    hasPriorities && notice('all-calls-urgent', {}),
    Boolean(garrison.suppliedTimes?.length) && notice('supplied-times-stand', {}),
  ];
  return warnings.filter((warning) => typeof warning === 'object');
}

/**
 * Predicts each trip with a model that was fitted without it. Units on one call share their place and traffic, so all
 * trips of a call are held out together. They are routed again at the fitted speeds.
 */
function crossValidate(
  workspace: Workspace,
  trips: RoutedTrip[],
  fit: (trips: RoutedTrip[]) => FittedModel,
  onProgress: OnProgress,
): HeldOut[] {
  const calls = [...new Set(trips.map(({ call }) => call))].sort((a, b) => a - b);
  const foldOfCall = new Map(calls.map((call, i) => [call, i % FOLDS]));
  return Array.from({ length: FOLDS }, (_, fold) => {
    onProgress({ stage: 'validating', done: fold, total: FOLDS });
    const model = fit(trips.filter(({ call }) => foldOfCall.get(call) !== fold));
    const heldOut = trips.filter(({ call }) => foldOfCall.get(call) === fold);
    return routed(heldOut, travelAt(workspace, model.classSpeedsKmh)).map((trip, i) => ({
      trip: heldOut[i],
      observedSeconds: trip.observedSeconds,
      predictedSeconds: round(predictedSeconds(model, trip), 1),
      shape: model.erlangShape ?? 1,
    }));
  }).flat();
}

function inTimeOf({ garrison: { settings } }: Workspace, heldOut: HeldOut[]): Calibration['inTime'] {
  const limitSeconds = settings.targetMinutes * 60 - settings.turnoutSeconds;
  const shareOf = (chance: (trip: HeldOut) => number): number => round(sum(heldOut.map(chance)) / heldOut.length, 4);
  return {
    limitSeconds,
    predictedShare: shareOf((trip) => chanceWithin(limitSeconds, trip.predictedSeconds, trip.shape)),
    observedShare: shareOf((trip) => Number(trip.observedSeconds <= limitSeconds)),
  };
}

/** An earlier calibration must not be the starting point, or its speeds would be adjusted twice. */
function statedSpeeds({ garrison }: Workspace): FittedModel['classSpeedsKmh'] {
  return garrison.statedClassSpeedsKmh ?? garrison.settings.travel.classSpeedsKmh;
}

/** The model alone, fitted to another log. Undefined where that log cannot give one. */
export function refitTravel(workspace: Workspace, log: CallLog): FittedModel | undefined {
  const classSpeedsKmh = statedSpeeds(workspace);
  const trips = routed(observedTrips(log, workspace.garrison).trips, travelAt(workspace, classSpeedsKmh));
  if (trips.length < FEWEST_TRIPS) return undefined;
  return fitModel(trips, { ...workspace.garrison.settings.travel, classSpeedsKmh }, log.days);
}

export function calibrate(today: Workspace, onProgress: OnProgress): Calibration {
  const workspace = asLogged(today);
  const { garrison } = workspace;
  const log = requireLog(workspace);
  if (!workspace.travel().hasRoads) throw unanswerable('no-roads/calibration', {});
  const observations = observedTrips(log, garrison);
  const classSpeedsKmh = statedSpeeds(workspace);
  onProgress({ stage: 'routing' });
  const trips = routed(observations.trips, travelAt(workspace, classSpeedsKmh));
  const unrouted = observations.trips.length - trips.length;
  const tripsLeftOut = { ...observations.leftOut, ...(unrouted > 0 && { 'no-route': unrouted }) };
  if (trips.length < FEWEST_TRIPS || new Set(trips.map(({ call }) => call)).size < FOLDS)
    throw tooFewTrips(trips.length, tripsLeftOut);

  const fit = (sample: RoutedTrip[]): FittedModel =>
    fitModel(sample, { ...garrison.settings.travel, classSpeedsKmh }, log.days);
  const heldOut = crossValidate(workspace, trips, fit, onProgress);
  const types = [...new Set(trips.flatMap(({ type }) => type ?? []))].sort(compareText);
  const step = Math.ceil(heldOut.length / POINTS_SHOWN);
  return {
    model: fit(trips),
    trips: trips.length,
    tripsLeftOut,
    commonestType: commonestType(trips),
    heldOut: errorsOf(heldOut),
    heldOutByType: types.map((type) => ({ type, ...errorsOf(heldOut.filter(({ trip }) => trip.type === type)) })),
    uncalibrated: errorsOf(
      trips.map(({ observedSeconds, drive }) => ({ observedSeconds, predictedSeconds: drive.seconds })),
    ),
    inTime: inTimeOf(workspace, heldOut),
    points: heldOut
      .filter((_, i) => i % step === 0)
      .map(({ trip, observedSeconds, predictedSeconds: predicted }) => ({
        observedSeconds,
        predictedSeconds: predicted,
        uncalibratedSeconds: round(trip.drive.seconds, 1),
      })),
    warnings: warningsAbout(workspace, observations, trips.length),
  };
}
