import { cellToParent, getResolution } from 'h3-js';
import { PbfReader, PbfWriter } from 'pbf';

/** A kind of unit at a station, which is all that a public map says of a unit: station × types + type. */
export type Responder = number;

export interface MapObject {
  name: string;
  lat: number;
  lon: number;
  minRank?: string;
}

export interface MapCard {
  /** From 0; -1 where no unit can come. */
  sector: number;
  responders: Responder[];
}

/** When the first unit really comes to a call of the type that starts at `firstRank`. */
export interface UsualArrival {
  firstRank: number;
  medianSeconds: number;
  p90Seconds: number;
}

export interface MapPlace {
  /** An H3 cell or a listed object. */
  at: string | MapObject;
  withinTarget: boolean;
  /** One for each rank. */
  cards: MapCard[];
  /** In the order in which the cards first name each responder. */
  arrivalSeconds: Map<Responder, number>;
  /** For the call types that have a fitted model. */
  usual?: UsualArrival[];
}

export interface PlaceChunk {
  stamp: string;
  places: MapPlace[];
}

/** Four levels up, so a chunk holds at most 2,401 cells. An object goes with the cell that it lies in. */
export function chunkOf(cell: string): string {
  return cellToParent(cell, Math.max(0, getResolution(cell) - 4));
}

/** Varints throughout. A sector's card follows its first mention only, and times are differences from the last. */
export function encodeChunk({ stamp, places }: PlaceChunk): Uint8Array {
  const writer = new PbfWriter();
  writer.writeString(JSON.stringify({ stamp, at: places.map((place) => place.at) }));
  const written = places[0].cards.map(() => new Set<number>());
  writer.writeVarint(written.length);
  for (const place of places) {
    writer.writeBoolean(place.withinTarget);
    place.cards.forEach(({ sector, responders }, rank) => {
      writer.writeSVarint(sector);
      if (written[rank].has(sector)) return;
      written[rank].add(sector);
      writer.writeVarint(responders.length);
      for (const responder of responders) writer.writeVarint(responder);
    });
    let last = 0;
    for (const seconds of place.arrivalSeconds.values()) {
      writer.writeSVarint(seconds - last);
      last = seconds;
    }
  }
  // These come last, since the first release neither wrote nor reads them.
  for (const { usual = [] } of places.some((place) => place.usual?.length) ? places : []) {
    writer.writeVarint(usual.length);
    for (const { firstRank, medianSeconds, p90Seconds } of usual)
      for (const value of [firstRank, medianSeconds, p90Seconds]) writer.writeVarint(value);
  }
  return writer.finish();
}

export function decodeChunk(bytes: Uint8Array): PlaceChunk {
  const reader = new PbfReader(bytes);
  const header: { stamp: string; at: MapPlace['at'][] } = JSON.parse(reader.readString());
  const cardsByRank = Array.from({ length: reader.readVarint() }, () => new Map<number, MapCard>());
  const readCard = (known: Map<number, MapCard>): MapCard => {
    const sector = reader.readSVarint();
    const card = known.get(sector) ?? {
      sector,
      responders: Array.from({ length: reader.readVarint() }, () => reader.readVarint()),
    };
    known.set(sector, card);
    return card;
  };
  const places = header.at.map((at): MapPlace => {
    const withinTarget = reader.readBoolean();
    const cards = cardsByRank.map(readCard);
    const arrivalSeconds = new Map<Responder, number>();
    let last = 0;
    for (const responder of new Set(cards.flatMap((card) => card.responders))) {
      last += reader.readSVarint();
      arrivalSeconds.set(responder, last);
    }
    return { at, withinTarget, cards, arrivalSeconds };
  });
  for (const place of reader.pos < reader.length ? places : []) {
    place.usual = Array.from({ length: reader.readVarint() }, () => ({
      firstRank: reader.readVarint(),
      medianSeconds: reader.readVarint(),
      p90Seconds: reader.readVarint(),
    }));
  }
  return { stamp: header.stamp, places };
}
