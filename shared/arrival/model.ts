import type { Garrison } from '../model/garrison.ts';

/** What this folder reads of a plan. `sectors/plan.ts` explains the fields. */
export interface TimedPlaces {
  garrison: Garrison;
  places: { cells: string[]; lat: Float64Array };
  nearest: { start: Uint32Array; station: Uint16Array; seconds: Float32Array };
  demand: { source: 'log' | 'objects' | 'road-density' | 'uniform'; ofPlace: Float32Array };
  /** Absent in a plan that the first release stored. */
  arrival?: ArrivalModel;
}

/** The moment from which arrivals count. It is the call itself only where the log does not say when units were alerted. */
export type Moment = 'dispatch' | 'call';

/**
 * Whose arrival scatters:
 * - `unit`: one unit that was sent;
 * - `sent`: the first on scene of the units that were sent, timed as the nearest of them;
 * - `call`: the first on scene, timed as the nearest free unit. It also holds the cost of sending another.
 */
export type Subject = 'unit' | 'sent' | 'call';

export interface DayAndNight {
  daySeconds: number;
  nightSeconds: number;
}

/** How much longer turnout takes than the garrison states. */
export interface TurnoutFit extends DayAndNight {
  stations: (DayAndNight & { id: string })[];
}

/** Real travel = startSeconds + factor × planned travel. */
export interface DriveFit {
  startSeconds: number;
  factor: number;
}

/** Arrival = turnout + travel + deviation × (floorSeconds + travel) ^ power. */
export interface ScatterFit {
  floorSeconds: number;
  power: number;
  /** Quantiles of the deviation, in the order of `scatterClass`. */
  deviations: Record<Subject, Float32Array[]>;
}

export interface TimesFit {
  /** The logged calls behind `drives` and `scatter`. */
  calls: number;
  from: Moment;
  drives: { urgent: DriveFit; calm: DriveFit };
  /**
   * How much later a station's units arrive than their turnout and travel say. Crews that report setting off late seem
   * to drive quickly, and this takes that back out.
   */
  lags: { id: string; seconds: number }[];
  scatter: ScatterFit;
  /** The log does not say which units were out, so the cost of busy units is part of the scatter. */
  holdsBusyUnits: boolean;
}

/** When each unit was out on a call, at evenly spread moments of the log. */
export interface BusyLog {
  units: string[];
  /** Unit after unit, a bit for each moment. */
  bits: Uint32Array;
}

export interface PlaceSample {
  place: Uint32Array;
  weight: Float64Array;
}

export interface MixedKind {
  needs: Record<string, number>;
  targetSeconds: number;
  callsPerYear: number;
  workSeconds: number;
  /** The share of its calls at which a unit arrives. The others are called off on the way. */
  attendedShare: number;
  /** Of the attended calls. */
  urgentShare: number;
}

/** The garrison's calls in brief. They stay the same when stations or units change. */
export interface CallMix {
  places: PlaceSample;
  /** By hour of the week, with a mean of 1. */
  hourFactors: number[];
  kinds: MixedKind[];
}

export interface ArrivalFigures {
  inTimeShare: number;
  medianSeconds: number;
  p90Seconds: number;
}

/** A part that the log cannot give is absent, and `ArrivalTimes` then uses the stated default. */
export interface ArrivalModel {
  calls?: CallMix;
  turnout?: TurnoutFit;
  times?: TimesFit;
  busy?: BusyLog;
  /** What the log itself shows. */
  measured?: ArrivalFigures & { calls: number; from: Moment };
}
