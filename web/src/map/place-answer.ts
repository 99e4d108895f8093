import { cellToBoundary, latLngToCell } from 'h3-js';
import type { LatLon } from '../../../shared/core/geo.ts';
import { callTypeAt, chunkPath, type MapIndex } from '../../../shared/maps/map-format.ts';
import {
  chunkOf,
  decodeChunk,
  type MapObject,
  type MapPlace,
  type UsualArrival,
} from '../../../shared/maps/place-chunks.ts';
import { type MapData, OutdatedMapError } from './map-data.ts';

export interface Arrival {
  /** Its number in the map's list of stations, from 0. */
  station: number;
  type: string;
  seconds: number;
  /** For a unit that is not always on duty. */
  hours?: string;
}

interface RankAnswer {
  /** The rank that is sent, which an object's `minRank` may raise above the one asked for. */
  rank: number;
  /** From 0; -1 where no unit can come. */
  sector: number;
  /** One for each unit, in the card's order. */
  arrivals: Arrival[];
  shortfall: [type: string, count: number][];
}

export interface PlaceAnswer {
  object?: MapObject;
  /** The cell's outline, as [lon, lat]. */
  outline?: [number, number][];
  /** For the default call type. */
  withinTarget: boolean;
  usual?: UsualArrival[];
  ranks: RankAnswer[];
}

function rankAnswer(index: MapIndex, place: MapPlace, rank: number): RankAnswer {
  const { sector, responders } = place.cards[rank];
  const types = index.unitTypes;
  const arrivals = responders.map((responder) => ({
    station: Math.floor(responder / types.length),
    type: types[responder % types.length],
    hours: index.unitHours?.[responder % types.length] ?? undefined,
    seconds: place.arrivalSeconds.get(responder) ?? Number.NaN,
  }));
  const shortfall = index.ranks[rank].needs
    .map(([type, count]): [string, number] => [type, count - arrivals.filter((unit) => unit.type === type).length])
    .filter(([, missing]) => missing > 0);
  return { rank, sector, arrivals, shortfall };
}

/** The listed object at exactly this point, or else the cell that holds the point. */
export async function answerAt(data: MapData, { lat, lon }: LatLon): Promise<PlaceAnswer | null> {
  const { index } = data;
  const cell = latLngToCell(lat, lon, index.resolution);
  if (!index.chunks.includes(chunkOf(cell))) return null;
  const { stamp, places } = await data.decoded(chunkPath(chunkOf(cell)), decodeChunk);
  if (stamp !== index.stamp) throw new OutdatedMapError('The plan has changed since this page loaded.');
  const place =
    places.find(({ at }) => typeof at !== 'string' && at.lat === lat && at.lon === lon) ??
    places.find(({ at }) => at === cell);
  if (!place) return null;
  const leastRank = index.ranks.findIndex(({ id }) => typeof place.at !== 'string' && id === place.at.minRank);
  const sentFor = (rank: number): number =>
    leastRank > rank && callTypeAt(index, leastRank).firstRank <= rank ? leastRank : rank;
  return {
    ...(typeof place.at === 'string' ? { outline: cellToBoundary(cell, true) } : { object: place.at }),
    withinTarget: place.withinTarget,
    usual: place.usual,
    ranks: place.cards.map((_, rank) => rankAnswer(index, place, sentFor(rank))),
  };
}
