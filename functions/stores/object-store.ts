import * as z from 'zod';
import { checksumOf } from '../../shared/core/checksum.ts';
import { inputError } from '../../shared/core/problems.ts';
import { damagedObject } from './damage.ts';
import { checkFormat, FORMAT_VERSION } from './format.ts';

export const signedUploadSchema = z.object({
  method: z.literal('PUT'),
  url: z.string().describe("May be relative to the server's address. Send no key with it"),
  headers: z.record(z.string(), z.string()),
});

export type SignedUpload = z.infer<typeof signedUploadSchema>;

export interface ByteRange {
  offset: number;
  length: number;
}

export interface Content {
  sizeBytes: number;
  sha256: string;
}

export interface ObjectInfo {
  key: string;
  sizeBytes: number;
}

/** An object appears whole or not at all. */
export interface ObjectStore {
  get(key: string, range?: ByteRange): Promise<Uint8Array | undefined>;
  sizeOf(key: string): Promise<number | undefined>;
  /** `headers` are for a store that is served to browsers as it stands. */
  put(key: string, bytes: Uint8Array, headers?: { contentType: string; cacheControl: string }): Promise<void>;
  /** In order of key. The prefix ends with a slash. */
  list(prefix: string): Promise<ObjectInfo[]>;
  delete(keys: readonly string[]): Promise<void>;
  /** A request that stores exactly this content, and nothing larger or different. */
  signUpload(key: string, content: Content): Promise<SignedUpload>;
  signDownload(key: string, fileName: string): Promise<string>;
}

export function checkObjectKey(key: string): string {
  if (key.split('/').some((part) => part === '' || part === '.' || part === '..') || /[\\\p{Cc}]/u.test(key)) {
    throw inputError('invalid-key/stored-object', { key });
  }
  return key;
}

export const percentEncoded = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

export function attachment(fileName: string): string {
  return `attachment; filename="${fileName.replace(/[^\w.-]/g, '_')}"; filename*=UTF-8''${percentEncoded(fileName)}`;
}

export async function getExisting(objects: ObjectStore, key: string, range?: ByteRange): Promise<Uint8Array> {
  const bytes = await objects.get(key, range);
  if (!bytes) throw damagedObject(key);
  return bytes;
}

/** The checksum covers all that follows this. A document of the first release has none. */
const CHECKED_START = /^\{"formatVersion":\d+,"checksum":(\d+),"value":/;

export function putDocument(objects: ObjectStore, key: string, value: unknown): Promise<void> {
  const rest = Buffer.from(`${JSON.stringify(value ?? null)}}`);
  const start = Buffer.from(`{"formatVersion":${FORMAT_VERSION},"checksum":${checksumOf(rest)},"value":`);
  return objects.put(key, Buffer.concat([start, rest]));
}

function parsedIfSound<Value>(bytes: Uint8Array): { formatVersion: unknown; value: Value } | undefined {
  const text = new TextDecoder().decode(bytes);
  const start = CHECKED_START.exec(text);
  if (start && Number(start[1]) !== checksumOf(bytes.subarray(start[0].length))) return undefined;
  try {
    const document = JSON.parse(text);
    return document.formatVersion > FORMAT_VERSION || 'value' in document ? document : undefined;
  } catch {
    return undefined;
  }
}

export function parseDocument<Value>(key: string, bytes: Uint8Array): Value {
  const document = parsedIfSound<Value>(bytes);
  if (!document) throw damagedObject(key);
  checkFormat(document, 'stored-document');
  return document.value;
}

export async function findDocument<Value>(objects: ObjectStore, key: string): Promise<Value | undefined> {
  const bytes = await objects.get(key);
  return bytes && parseDocument(key, bytes);
}

export async function getDocument<Value>(objects: ObjectStore, key: string): Promise<Value> {
  return parseDocument(key, await getExisting(objects, key));
}

export async function deleteUnder(objects: ObjectStore, prefix: string): Promise<void> {
  await objects.delete((await objects.list(prefix)).map(({ key }) => key));
}
