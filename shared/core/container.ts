import { checksumOf } from './checksum.ts';
import { inputError } from './problems.ts';

const ARRAY_TYPES = { Uint8Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array };
type ArrayTypeName = keyof typeof ARRAY_TYPES;
type StoredArray = InstanceType<(typeof ARRAY_TYPES)[ArrayTypeName]>;

interface ArrayReference {
  $array: ArrayTypeName;
  offset: number;
  length: number;
}

export interface ContainerFormat {
  /** Four ASCII letters that open the buffer. */
  magic: string;
  version: number;
  /** What messages call it: a key of the `words` section. */
  name: string;
}

const HEADER_BYTES = 16;
const aligned = (bytes: number): number => Math.ceil(bytes / 8) * 8;

const CHECKSUM_AT = 12;
/** What the first release left in the checksum's place. */
const NO_CHECKSUM = 0;

const headerOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
const magicOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 4));

/** Covers every byte but the checksum's own. */
function checksumFor(bytes: Uint8Array): number {
  const both = checksumOf(bytes.subarray(0, CHECKSUM_AT)) ^ checksumOf(bytes.subarray(HEADER_BYTES));
  return both >>> 0 || 1;
}

/** For a buffer of any kind. One that is `unchecked` has no checksum, so damage to its arrays cannot be seen. */
export function conditionOf(bytes: Uint8Array): 'sound' | 'unchecked' | 'damaged' {
  if (bytes.length < HEADER_BYTES || !/^[A-Z]{4}$/.test(magicOf(bytes))) return 'damaged';
  const stored = headerOf(bytes).getUint32(CHECKSUM_AT, true);
  if (stored === NO_CHECKSUM) return 'unchecked';
  return stored === checksumFor(bytes) ? 'sound' : 'damaged';
}

/** Writes the checksum into the buffer itself. */
export function addChecksum(bytes: Uint8Array): Uint8Array {
  headerOf(bytes).setUint32(CHECKSUM_AT, checksumFor(bytes), true);
  return bytes;
}

/** Layout: magic, version, JSON length, checksum, the JSON, then each typed array on an 8-byte boundary. */
export function pack(format: ContainerFormat, value: unknown): Uint8Array {
  const arrays: { array: StoredArray; offset: number }[] = [];
  let arrayBytes = 0;
  const json = JSON.stringify(value, (_key, item: unknown) => {
    if (!ArrayBuffer.isView(item)) return item;
    const array = item as StoredArray;
    const reference: ArrayReference = { $array: array[Symbol.toStringTag], offset: arrayBytes, length: array.length };
    arrays.push({ array, offset: arrayBytes });
    arrayBytes += aligned(array.byteLength);
    return reference;
  });
  const text = new TextEncoder().encode(json);
  const arraysStart = HEADER_BYTES + aligned(text.length);
  const bytes = new Uint8Array(arraysStart + arrayBytes);
  bytes.set(new TextEncoder().encode(format.magic));
  const header = headerOf(bytes);
  header.setUint32(4, format.version, true);
  header.setUint32(8, text.length, true);
  bytes.set(text, HEADER_BYTES);
  for (const { array, offset } of arrays) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), arraysStart + offset);
  }
  return addChecksum(bytes);
}

/** The typed arrays in the result are views on `source`, not copies. */
export function unpack<Value>(format: ContainerFormat, source: Uint8Array): Value {
  const bytes = source.byteOffset % 8 === 0 ? source : new Uint8Array(source);
  const damaged = (): Error => inputError('damaged-data/container', { what: format.name });
  if (magicOf(bytes) !== format.magic || conditionOf(bytes) === 'damaged') throw damaged();
  const header = headerOf(bytes);
  const version = header.getUint32(4, true);
  if (version > format.version) {
    throw inputError('newer-format/container', { what: format.name, version, newest: format.version });
  }
  const textEnd = HEADER_BYTES + header.getUint32(8, true);
  if (textEnd > bytes.length) throw damaged();

  const withArrays = (item: unknown): unknown => {
    if (typeof item !== 'object' || item === null) return item;
    if (Array.isArray(item)) return item.some((member) => typeof member === 'object') ? item.map(withArrays) : item;
    if (isArrayReference(item)) {
      const Type = ARRAY_TYPES[item.$array];
      const start = aligned(textEnd) + item.offset;
      if (start + item.length * Type.BYTES_PER_ELEMENT > bytes.length) throw damaged();
      return new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset + start, item.length);
    }
    const members = item as Record<string, unknown>;
    for (const key of Object.keys(members)) {
      if (typeof members[key] === 'object') members[key] = withArrays(members[key]);
    }
    return item;
  };
  try {
    return withArrays(JSON.parse(new TextDecoder().decode(bytes.slice(HEADER_BYTES, textEnd)))) as Value;
  } catch {
    throw damaged();
  }
}

function isArrayReference(item: object): item is ArrayReference {
  return '$array' in item && typeof item.$array === 'string' && 'offset' in item && typeof item.offset === 'number';
}
