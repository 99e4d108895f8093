import type { SourceFile } from '../model/garrison.ts';

/** The text of a larger piece would get memory pages of its own, and asking for those takes longer than decoding. */
const PIECE_BYTES = 48 * 1024;

export const sizeOf = (file: SourceFile): number => file.onDisk?.size ?? file.bytes.length;

/** Shorter at the end of the file. */
export function pieceAt(file: SourceFile, start: number, length = PIECE_BYTES): Uint8Array {
  return file.onDisk ? file.onDisk.read(start, length) : file.bytes.subarray(start, start + length);
}

/** So that a large file is never in memory as a whole. */
export function* piecesOf(file: SourceFile): Iterable<Uint8Array> {
  for (let start = 0; start < sizeOf(file); start += PIECE_BYTES) yield pieceAt(file, start);
}
