/// <reference lib="es2024.arraybuffer" />
import type { IncomingMessage } from 'node:http';

/** Below this, the pieces are not worth freeing by hand. */
const LARGE_BYTES = 2 ** 20;

/** Frees a piece now and not at some later garbage collection, so that the next piece can use the same memory. */
function free({ buffer, length }: Buffer): void {
  if (length > 0 && length === buffer.byteLength) (buffer as ArrayBuffer).transfer(0);
}

/**
 * Straight into one buffer. Node copies each piece twice on its way here, and touching fresh memory for those copies
 * cost a cold start more than the road graph itself.
 */
export async function readBody(response: IncomingMessage): Promise<Uint8Array> {
  const { headers, socket } = response;
  if (headers['content-length'] === undefined) return new Uint8Array(Buffer.concat(await response.toArray()));
  const bytes = new Uint8Array(Number(headers['content-length']));
  const isLarge = bytes.length > LARGE_BYTES;
  let filled = 0;
  // This listens after the HTTP parser. With nothing waiting in the response, all of the piece has been copied.
  const freeIfCopied = (piece: Buffer): void => {
    if (response.readableLength === 0) free(piece);
  };
  if (isLarge) socket.on('data', freeIfCopied);
  try {
    await new Promise((resolve, reject) => {
      response.on('end', resolve).on('error', reject);
      response.on('data', (piece: Buffer) => {
        bytes.set(piece, filled);
        filled += piece.length;
        if (isLarge) free(piece);
      });
    });
  } finally {
    socket.off('data', freeIfCopied);
  }
  if (filled < bytes.length) throw new Error(`The answer ended after ${filled} bytes of ${bytes.length}.`);
  return bytes;
}
