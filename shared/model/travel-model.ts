import * as z from 'zod';
import { rule } from '../core/schema-rules.ts';
import { ROAD_CLASSES } from './road-classes.ts';

const speedKmh = z.number().min(1).max(200);
const factor = z.number().min(0.1).max(10);

/** Every factor multiplies speed: above 1 is faster. */
const factorsSchema = z.strictObject({
  distance: z
    .array(z.strictObject({ fromSeconds: z.number().min(0), factor }))
    .max(20)
    .refine(
      (bands) => bands.every((band, i) => i === 0 || band.fromSeconds > bands[i - 1].fromSeconds),
      rule('invalid-value/distance-bands', {}),
    )
    .optional()
    .describe('The factor for the part of a drive that lies beyond fromSeconds, until the next band'),
  vehicleType: z.record(z.string(), factor).optional(),
  weekday: z.array(factor).length(7).optional().describe('Monday first'),
  hour: z.array(factor).length(24).optional(),
});

export const travelSettingsSchema = z.strictObject({
  provider: z.enum(['roads', 'amazon-location']).default('roads'),
  maxBilledPairs: z.number().int().min(0).default(100_000).describe('The most that one plan may ask of a provider'),
  speedKmh: speedKmh.optional().describe('Every open road is this fast, with no junction delays'),
  classSpeedsKmh: z.partialRecord(z.enum(ROAD_CLASSES), speedKmh).optional(),
  speedLimitUnit: z.enum(['kmh', 'mph']).optional().describe('Of bare numbers in a GIS layer'),
  gateSeconds: z.number().min(0).max(3600).default(30),
  maxOffRoadMetres: z.number().min(0).max(20_000).default(2000),
  vehicleHeightMetres: z.number().positive().default(3.4),
  vehicleWidthMetres: z.number().positive().default(2.5),
  vehicleWeightTonnes: z.number().positive().optional().describe('12 unless given. Weaker bridges are closed'),
  startUpSeconds: z.number().min(0).max(600).default(0),
  rightOfWayFactor: factor.default(1),
  factors: factorsSchema.default({}),
  erlangShape: z.number().int().min(1).max(1000).optional().describe('The scatter of travel times around their mean'),
});

export type TravelModel = z.infer<typeof travelSettingsSchema>;

/** The part of the model that `calibration.json` replaces. */
export const fittedModelSchema = z.object({
  classSpeedsKmh: travelSettingsSchema.shape.classSpeedsKmh,
  startUpSeconds: travelSettingsSchema.shape.startUpSeconds,
  rightOfWayFactor: travelSettingsSchema.shape.rightOfWayFactor,
  factors: travelSettingsSchema.shape.factors,
  erlangShape: travelSettingsSchema.shape.erlangShape,
});

export type FittedModel = z.infer<typeof fittedModelSchema>;

/** Turns a drive at traffic speed into a travel time. A longer drive never gives a shorter time. */
export function travelSecondsOfDrive(model: FittedModel, driveSeconds: number): number {
  if (!model.factors.distance) return model.startUpSeconds + driveSeconds / model.rightOfWayFactor;
  let seconds = 0;
  let from = 0;
  let bandFactor = 1;
  for (const band of model.factors.distance) {
    if (band.fromSeconds >= driveSeconds) break;
    seconds += (band.fromSeconds - from) / bandFactor;
    from = band.fromSeconds;
    bandFactor = band.factor;
  }
  return model.startUpSeconds + (seconds + (driveSeconds - from) / bandFactor) / model.rightOfWayFactor;
}

/** Local time; Monday is weekday 0. */
export interface TimeOfWeek {
  weekday: number;
  hour: number;
}

/** Divide a travel time by this. Plans hold for any hour, so they give no `when`. */
export function speedFactor({ factors }: FittedModel, unitType: string, when?: TimeOfWeek): number {
  const ofType =
    factors.vehicleType && Object.hasOwn(factors.vehicleType, unitType) ? factors.vehicleType[unitType] : 1;
  return when ? ofType * (factors.weekday?.[when.weekday] ?? 1) * (factors.hour?.[when.hour] ?? 1) : ofType;
}
