import { pack, unpack } from '../core/container.ts';
import type { LatLon } from '../core/geo.ts';
import type { AddressPoint, Hydrant } from '../model/addresses.ts';
import type { Lines } from './lines.ts';

/** The house numbers along one side of a stretch of street, from the line's start to its end. */
export interface HouseRange {
  street: string;
  from: number;
  to: number;
  side: 'left' | 'right';
  town?: string;
  line: LatLon[];
}

/** What a map holds besides roads. Only planning reads it, so it is stored apart from the graph. */
export interface MapFeatures {
  addresses: AddressPoint[];
  ranges: HouseRange[];
  /** Pairs of a street's name and another name for it: in a second language, or a former one. */
  streetAliases: [name: string, alias: string][];
  /** Outlines. */
  buildings: Lines;
  hydrants: Hydrant[];
}

const FEATURES_FORMAT = { magic: 'RCMF', version: 1, name: 'stored-road-graph' };

export const encodeFeatures = (features: MapFeatures): Uint8Array => pack(FEATURES_FORMAT, features);
export const decodeFeatures = (bytes: Uint8Array): MapFeatures => unpack(FEATURES_FORMAT, bytes);
