import { PbfReader } from 'pbf';
import { inputError } from '../../core/problems.ts';
import type { OsmSink } from './elements.ts';

/** A block's strings and the scale of its coordinates, and where its elements go. */
export class Block {
  readonly sink: OsmSink;
  readonly groups: Uint8Array[] = [];
  readonly #pbf: PbfReader;
  readonly #textStarts: number[] = [];
  /** Most of a block's strings are never asked for, so each is decoded on first use. */
  readonly #texts: (string | undefined)[];
  readonly #wanted: (string | null | undefined)[];
  #granularity = 100;
  #latOffset = 0;
  #lonOffset = 0;

  constructor(bytes: Uint8Array, sink: OsmSink) {
    const pbf = new PbfReader(bytes);
    eachField(pbf, pbf.length, (field) => {
      if (field === 1) eachField(pbf, messageEnd(pbf), () => this.#textStarts.push(pbf.pos));
      else if (field === 2) this.groups.push(pbf.readBytes());
      else if (field === 17) this.#granularity = pbf.readVarint();
      else if (field === 19) this.#latOffset = pbf.readVarint(true);
      else if (field === 20) this.#lonOffset = pbf.readVarint(true);
    });
    this.sink = sink;
    this.#pbf = pbf;
    this.#texts = new Array(this.#textStarts.length).fill(undefined);
    this.#wanted = new Array(this.#textStarts.length).fill(undefined);
  }

  text(index: number): string {
    return this.#texts[index] ?? this.#decode(index);
  }

  /** The key's text if the sink wants it. */
  wantedKey(index: number): string | null {
    if (this.#wanted[index] === undefined) {
      const key = this.text(index);
      this.#wanted[index] = this.sink.keys.has(key) ? key : null;
    }
    return this.#wanted[index];
  }

  latitude(stored: number): number {
    return (this.#latOffset + this.#granularity * stored) / 1e9;
  }

  longitude(stored: number): number {
    return (this.#lonOffset + this.#granularity * stored) / 1e9;
  }

  #decode(index: number): string {
    if (!(index < this.#textStarts.length)) throw inputError('unreadable-roads/missing-tag', {});
    this.#pbf.pos = this.#textStarts[index];
    this.#texts[index] = this.#pbf.readString();
    return this.#texts[index];
  }
}

export function eachField(pbf: PbfReader, end: number, read: (field: number) => void): void {
  if (end > pbf.length) throw inputError('unreadable-roads/short-block', {});
  for (let field = pbf.nextField(end); field !== 0; field = pbf.nextField(end)) read(field);
}

export function messageEnd(pbf: PbfReader): number {
  return pbf.readVarint() + pbf.pos;
}

export function checkedEnd(pbf: PbfReader): number {
  const end = messageEnd(pbf);
  if (end > pbf.length) throw inputError('unreadable-roads/short-block', {});
  return end;
}

export function readIndexes(pbf: PbfReader): number[] {
  const indexes: number[] = [];
  for (const end = checkedEnd(pbf); pbf.pos < end; ) indexes.push(pbf.readVarint());
  return indexes;
}

/** Each number is stored as its difference from the one before. */
export function readDeltas(pbf: PbfReader): number[] {
  const numbers: number[] = [];
  const end = checkedEnd(pbf);
  for (let last = 0; pbf.pos < end; numbers.push(last)) last += pbf.readSVarint();
  return numbers;
}
