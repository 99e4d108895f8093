import type { MultiPolygon } from 'geojson';
import type { LatLon } from '../core/geo.ts';
import type { Problem } from '../core/problems.ts';
import type { AddressPoint, Hydrant } from './addresses.ts';
import type { CallLog } from './call-log.ts';
import type { Settings } from './settings.ts';

export interface Station extends LatLon {
  id: string;
  /** The id, where the file gives no name. */
  name: string;
  /** The garrison's own figure, where the file gives none. */
  turnoutSeconds: number;
  nightTurnoutSeconds?: number;
  callsPerYear?: number;
  /** Set when the call log gave `callsPerYear`: by the stations it names, or by the station nearest each call. */
  callsPerYearFrom?: 'log' | 'log-nearest';
  bays?: number;
}

export interface Unit {
  id: string;
  station: string;
  /** Spelled as the ranks spell it. */
  type: string;
  /** The other types that it can go as. It fills one place at a time. */
  also?: string[];
  /** Units with the same one have one crew between them. */
  crewGroup?: string;
  /** Local hours, as `parseHours` reads them. Without them it is always on duty. */
  duty?: string;
  /** Where it differs from its station's. */
  turnoutSeconds?: number;
  nightTurnoutSeconds?: number;
  trackerId?: string;
  crew?: number;
  minCrew?: number;
  baCrew?: number;
  waterLitres?: number;
  fuelPer100km?: number;
  fuelType?: string;
  turningRadiusMetres?: number;
  condition?: number;
  engineHours?: number;
  experienceYears?: number;
  equipment?: string[];
}

/** A building or site that gets its own card. */
export interface ListedObject extends LatLon {
  id: string;
  name?: string;
  callsPerYear?: number;
  minRank?: string;
}

/** A named area, such as a ward, by which calls are counted. */
export interface Zone {
  name: string;
  area: MultiPolygon;
}

export interface SuppliedTime {
  station: string;
  /** An object's id or an H3 cell. */
  object: string;
  /** Null says that there is no way. */
  seconds: number | null;
}

/** One of today's run cards. */
export interface ScheduledCard {
  /** A station's id, standing for its first-due district, or an object's id or an H3 cell. */
  place: string;
  rank: string;
  /** All that the rank sends, in order, with those of the lower ranks. */
  units: string[];
}

/** Checked, plain JSON. Every list is sorted by id, so the order of input rows leaves no trace. */
export interface Garrison {
  /** `travel` already holds what `calibration.json` replaces. */
  settings: Settings;
  /** Only when calibrated: the speeds that `garrison.json` itself states, from which the next calibration starts. */
  statedClassSpeedsKmh?: Settings['travel']['classSpeedsKmh'];
  stations: Station[];
  units: Unit[];
  objects: ListedObject[];
  boundary?: MultiPolygon;
  /** Sorted by name. */
  zones?: Zone[];
  suppliedTimes?: SuppliedTime[];
  schedule?: ScheduledCard[];
}

/** The stations and units that answered a log's calls, where they have since been changed. */
export interface EarlierRoster {
  /** The last day on which they served, as YYYY-MM-DD. */
  until: string;
  parts: Pick<Garrison, 'stations' | 'units' | 'suppliedTimes' | 'schedule'>;
}

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
  /** The files that go with a `.shp` file, once the readers have gathered them. */
  sidecars?: SourceFile[];
  /** For a large table that is still on disk. Asking for its `bytes`, as spreading it does, reads all of it. */
  onDisk?: {
    size: number;
    /** Gives as much of `room` as the file fills from `start` on. */
    read(start: number, room: Uint8Array): Uint8Array;
  };
}

/** What a planner's files hold. */
export interface GarrisonSource {
  garrison: Garrison;
  /** Not yet parsed. */
  roads?: SourceFile;
  /** By a file's usual name, such as stations.csv: the file that stood in for it. */
  fileNames?: Record<string, string>;
  log?: CallLog;
  /** From the tables of those names. They add to what the map holds. */
  addresses?: AddressPoint[];
  hydrants?: Hydrant[];
  warnings: Problem[];
}
