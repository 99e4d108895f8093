import { inflateSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import { inputError } from '../../core/problems.ts';
import type { Member, OsmSink, Tags } from './elements.ts';
import { Block, checkedEnd, eachField, messageEnd, readDeltas, readIndexes } from './pbf-block.ts';

// Field numbers and limits are those of OpenStreetMap's fileformat.proto and osmformat.proto.
const MAX_HEADER_BYTES = 64 * 1024;
const MAX_BLOCK_BYTES = 32 * 1024 * 1024;
const KNOWN_FEATURES = new Set(['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays']);
const MEMBER_TYPES = ['node', 'way', 'relation'] as const;
const NONE: number[] = [];

function wantedTags(block: Block, keys: number[], values: number[]): Tags | undefined {
  let tags: Tags | undefined;
  for (let i = 0; i < keys.length; i++) {
    const key = block.wantedKey(keys[i]);
    if (key === null) continue;
    tags ??= {};
    tags[key] = block.text(values[i]);
  }
  return tags;
}

function readDenseNodes(pbf: PbfReader, block: Block): void {
  const columns: number[][] = [];
  eachField(pbf, messageEnd(pbf), (field) => {
    if (field === 1 || field === 8 || field === 9) columns[field] = readDeltas(pbf);
    else if (field === 10) columns[field] = readIndexes(pbf);
  });
  passNodes(block, columns[1] ?? [], columns[8] ?? [], columns[9] ?? [], columns[10] ?? []);
}

/** `pairs` has each node's keys and values in turn, and then a 0. */
function passNodes(block: Block, ids: number[], lats: number[], lons: number[], pairs: number[]): void {
  let pair = 0;
  for (let i = 0; i < ids.length; i++) {
    let tags: Tags | undefined;
    for (; pair < pairs.length && pairs[pair] !== 0; pair += 2) {
      const key = block.wantedKey(pairs[pair]);
      if (key === null) continue;
      tags ??= {};
      tags[key] = block.text(pairs[pair + 1]);
    }
    pair++;
    block.sink.node(ids[i], block.latitude(lats[i]), block.longitude(lons[i]), tags);
  }
}

function readNode(pbf: PbfReader, block: Block): void {
  const scalars: number[] = [];
  const lists: number[][] = [];
  eachField(pbf, messageEnd(pbf), (field) => {
    if (field === 2 || field === 3) lists[field] = readIndexes(pbf);
    else if (field === 1 || field === 8 || field === 9) scalars[field] = pbf.readSVarint();
  });
  const tags = wantedTags(block, lists[2] ?? [], lists[3] ?? []);
  block.sink.node(scalars[1], block.latitude(scalars[8]), block.longitude(scalars[9]), tags);
}

function readWay(pbf: PbfReader, block: Block): void {
  let id = 0;
  let keys = NONE;
  let values = NONE;
  let refs = NONE;
  let lats = NONE;
  let lons = NONE;
  const end = checkedEnd(pbf);
  for (let field = pbf.nextField(end); field !== 0; field = pbf.nextField(end)) {
    if (field === 1) id = pbf.readVarint(true);
    else if (field === 2) keys = readIndexes(pbf);
    else if (field === 3) values = readIndexes(pbf);
    else if (field === 8) refs = readDeltas(pbf);
    else if (field === 9) lats = readDeltas(pbf);
    else if (field === 10) lons = readDeltas(pbf);
  }
  // `osmium add-locations-to-ways` puts the coordinates here, and marks a missing node by one that is off the globe.
  for (let i = 0; i < Math.min(refs.length, lats.length, lons.length); i++) {
    const lat = block.latitude(lats[i]);
    const lon = block.longitude(lons[i]);
    if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) block.sink.node(refs[i], lat, lon);
  }
  const tags = wantedTags(block, keys, values);
  if (tags || block.sink.wantedWays?.has(id)) block.sink.way(id, refs, tags ?? {});
}

function readRelation(pbf: PbfReader, block: Block): void {
  const lists: number[][] = [];
  eachField(pbf, messageEnd(pbf), (field) => {
    if (field === 9) lists[field] = readDeltas(pbf);
    else if ([2, 3, 8, 10].includes(field)) lists[field] = readIndexes(pbf);
  });
  const { 2: keys = [], 3: values = [], 8: roles = [], 9: refs = [], 10: types = [] } = lists;
  const tags = wantedTags(block, keys, values);
  if (!tags) return;
  const members = refs.map((ref, i): Member => ({ type: MEMBER_TYPES[types[i]], ref, role: block.text(roles[i]) }));
  block.sink.relation(members, tags);
}

const ELEMENT_READERS = [undefined, readNode, readDenseNodes, readWay, readRelation];

function readDataBlock(bytes: Uint8Array, sink: OsmSink): void {
  const block = new Block(bytes, sink);
  for (const group of block.groups) {
    const elements = new PbfReader(group);
    eachField(elements, elements.length, (field) => ELEMENT_READERS[field]?.(elements, block));
  }
}

function checkHeaderBlock(bytes: Uint8Array): void {
  const pbf = new PbfReader(bytes);
  eachField(pbf, pbf.length, (field) => {
    const feature = field === 4 ? pbf.readString() : undefined;
    if (feature && !KNOWN_FEATURES.has(feature)) throw inputError('unreadable-roads/feature', { feature });
  });
}

function blobContents(blob: Uint8Array): Uint8Array {
  const pbf = new PbfReader(blob);
  let contents: Uint8Array | undefined;
  eachField(pbf, pbf.length, (field) => {
    if (field === 1) contents = pbf.readBytes();
    if (field === 3) contents = inflateSync(pbf.readBytes(), { maxOutputLength: MAX_BLOCK_BYTES, chunkSize: 1 << 18 });
  });
  if (!contents) throw inputError('unreadable-roads/compression', {});
  return contents;
}

export function isPbf(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 64)).includes('OSMHeader');
}

export function readPbf(bytes: Uint8Array, sink: OsmSink, maxUnpackedBytes: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let unpackedBytes = 0;
  for (let at = 0; at < bytes.length; ) {
    const headerBytes = at + 4 <= bytes.length ? view.getUint32(at) : 0;
    if (headerBytes > MAX_HEADER_BYTES) throw inputError('unreadable-roads/damaged-block', { byte: at });
    const header = new PbfReader(bytes.subarray(at + 4, at + 4 + headerBytes));
    let type = '';
    let blobBytes = 0;
    eachField(header, header.length, (field) => {
      if (field === 1) type = header.readString();
      else if (field === 3) blobBytes = header.readVarint();
    });
    const blobStart = at + 4 + headerBytes;
    at = blobStart + blobBytes;
    if (at > bytes.length) throw inputError('unreadable-roads/cut-short', {});
    const contents = blobContents(bytes.subarray(blobStart, at));
    unpackedBytes += contents.length;
    if (unpackedBytes > maxUnpackedBytes)
      throw inputError('unreadable-roads/unpacked-size', { megabytes: maxUnpackedBytes >> 20 });
    if (type === 'OSMHeader') checkHeaderBlock(contents);
    else if (type === 'OSMData') readDataBlock(contents, sink);
  }
}
