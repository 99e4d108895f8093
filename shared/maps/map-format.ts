// Every map page loads this file first, so it imports nothing.

export const MAP_FORMAT_VERSION = 1;
export const INDEX_PATH = 'map.json';
/** The entries of a `PlaceIndex`. */
export const SEARCH_PATH = 'search.bin';
export const CONSOLE_SET = 'console';
/** The `TileSet` of buildings, house numbers and hydrants. */
export const CONSOLE_TILES_PATH = `${CONSOLE_SET}/tiles.bin`;
export const HYDRANTS_PATH = `${CONSOLE_SET}/hydrants.bin`;

/** Any planar map can be coloured with six colours by a greedy pass. */
export const COLOUR_COUNT = 6;
/** Stands for a colour or a time band where no unit can come. */
export const UNREACHABLE = -1;
/** Stands for an assembly band where too few units can come. */
export const SHORT_CARD = -2;

export type Bounds = [west: number, south: number, east: number, north: number];

export interface TileSet {
  minZoom: number;
  maxZoom: number;
  /** As `z/x/y`. The others are empty. */
  tiles: string[];
}

interface MapStation {
  id: string;
  name: string;
  /** Left out by `hideStations`. */
  lat?: number;
  lon?: number;
}

interface MapRank {
  id: string;
  needs: [type: string, count: number][];
  sectors: number;
  /** Those that some units reach, but too few. */
  shortPlaces: number;
  assemblyBandsSeconds: number[];
}

/** Present where the arrival colours show the usual times of a fitted model, and not the planned ones. */
interface MapUsual {
  from: 'dispatch' | 'call';
  /** The places whose usual time is within the target. */
  withinTarget: number;
}

/** A call type, with how soon the first unit of its lowest rank comes. */
export interface MapCallType {
  /** Empty for a default type that has no name. */
  name: string;
  /** Its ranks follow this one, up to the next type's first. */
  firstRank: number;
  targetSeconds: number;
  arrivalBandsSeconds: number[];
  /** Counts of places. */
  withinTarget: number;
  unreachable: number;
  usual?: MapUsual;
}

export interface MapIndex {
  formatVersion: number;
  /** Every chunk of places repeats it, so that a page notices when the plan changes under it. */
  stamp: string;
  name: string;
  bounds: Bounds;
  resolution: number;
  targetSeconds: number;
  places: { cells: number; objects: number; withinTarget: number; unreachable: number };
  /** Band b holds the times up to entry b; one more band holds the rest. */
  arrivalBandsSeconds: number[];
  usual?: MapUsual;
  ranks: MapRank[];
  stations: MapStation[];
  /** Where there are several. The index's own target, bands and counts are those of the first. */
  callTypes?: MapCallType[];
  /** By kind of responder: the type that it goes as. Kinds that differ in their hours or turnout repeat a type. */
  unitTypes: string[];
  /** By kind of responder: its hours of duty, or null. Left out where all are always on duty. */
  unitHours?: (string | null)[];
  /** `base`, `objects`, and those that `firstTileSet` and `rankTileSet` name. A set with nothing in it is left out. */
  tileSets: Partial<Record<string, TileSet>>;
  /** The coarse H3 cells that have a chunk of places. */
  chunks: string[];
  /** The pieces of the search. The first release wrote none, and its search knows no houses. */
  searchPieces?: string[];
  basemapStyle?: string;
  emergencyNumber?: string;
  /** Shown in place of OpenStreetMap's. */
  roadsCredit?: string;
}

export const rankTileSet = (rankIndex: number): string => `rank-${rankIndex}`;
export const firstTileSet = (firstRank: number): string => (firstRank === 0 ? 'first' : `first-${firstRank}`);
export const tilePath = (set: string, tile: string): string => `tiles/${set}/${tile}.pbf`;
export const chunkPath = (chunk: string): string => `places/${chunk}.pbf`;
export const searchPiecePath = (piece: string): string => `search/${piece}.bin`;
export const isPublicPath = (path: string): boolean => !path.split('/').includes(CONSOLE_SET);

export function callTypeAt(index: MapIndex, rank: number): MapCallType {
  const { targetSeconds, arrivalBandsSeconds, places, usual, callTypes = [] } = index;
  const only = { name: '', firstRank: 0, targetSeconds, arrivalBandsSeconds, usual, ...places };
  return callTypes.filter(({ firstRank }) => firstRank <= rank).at(-1) ?? only;
}
