import type { SourceFile } from '../model/garrison.ts';

/** The text of a larger piece would get memory pages of its own, and asking for those takes longer than decoding. */
const PIECE_BYTES = 48 * 1024;
const BLOCK_BYTES = 8 * PIECE_BYTES;

export const sizeOf = (file: SourceFile): number => file.onDisk?.size ?? file.bytes.length;

/** Shorter if the file is. */
export function headOf(file: SourceFile, length: number): Uint8Array {
  return file.onDisk ? file.onDisk.read(0, Buffer.alloc(length)) : file.bytes.subarray(0, length);
}

/** So that a large file is never in memory as a whole. A piece may be overwritten once the next is asked for. */
export function* piecesOf(file: SourceFile): Iterable<Uint8Array> {
  const { onDisk } = file;
  const room = Buffer.alloc(onDisk ? BLOCK_BYTES : 0);
  for (let start = 0; start < sizeOf(file); start += BLOCK_BYTES) {
    const block = onDisk ? onDisk.read(start, room) : file.bytes.subarray(start, start + BLOCK_BYTES);
    for (let at = 0; at < block.length; at += PIECE_BYTES) yield block.subarray(at, at + PIECE_BYTES);
  }
}
