import { isAscii, isUtf8 } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { type Notice, notice } from '../core/notices.ts';
import { inputError, type Problem } from '../core/problems.ts';
import type { CodePage } from '../model/encodings.ts';
import type { SourceFile } from '../model/garrison.ts';
import { guessCodePage } from './code-pages.ts';
import { headOf, piecesOf } from './file-pieces.ts';

export interface DecodedText {
  encoding: string;
  /** The text in pieces, so that a large file is never one string. */
  chunks(): Iterable<string>;
  warnings: Problem[];
}

const SAMPLE_BYTES = 20_000;

function unicode(file: SourceFile, encoding: string, warnings: Problem[] = []): DecodedText {
  function* utf16(): Iterable<string> {
    const decoder = new TextDecoder(encoding);
    for (const piece of piecesOf(file)) yield decoder.decode(piece, { stream: true });
    yield decoder.decode();
  }
  // Many times quicker than a TextDecoder that streams, but it leaves the byte-order mark in.
  function* utf8(): Iterable<string> {
    const decoder = new StringDecoder('utf8');
    let isFirst = true;
    for (const piece of piecesOf(file)) {
      const text = decoder.write(piece);
      const hasMark = isFirst && text.startsWith('\ufeff');
      yield hasMark ? text.slice(1) : text;
      isFirst = false;
    }
    yield decoder.end();
  }
  return { encoding, chunks: encoding === 'utf-8' ? utf8 : utf16, warnings };
}

function isSoundUtf8(file: SourceFile): boolean {
  let cutShort: Uint8Array = new Uint8Array();
  for (const piece of piecesOf(file)) {
    const bytes = cutShort.length > 0 ? Buffer.concat([cutShort, piece]) : piece;
    // A last character of several bytes may go on in the next piece, so it is judged with that.
    let end = bytes.length;
    while (end > bytes.length - 3 && bytes[end - 1] >> 6 === 0b10) end--;
    if (bytes[end - 1] >> 6 === 0b11) end--;
    if (!isUtf8(bytes.subarray(0, end))) return false;
    cutShort = Uint8Array.from(bytes.subarray(end));
  }
  return isUtf8(cutShort);
}

function utf16Of(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index % 2]++;
  if (zeros[1] > head.length / 20 && zeros[1] > 5 * zeros[0]) return 'utf-16le';
  if (zeros[0] > head.length / 20 && zeros[0] > 5 * zeros[1]) return 'utf-16be';
  return undefined;
}

/** The bytes outside ASCII with their neighbours, wherever in the file they are. */
function foreignSample(file: SourceFile): Buffer {
  const sample: number[] = [];
  for (const bytes of piecesOf(file)) {
    if (sample.length >= SAMPLE_BYTES) break;
    if (isAscii(bytes)) continue;
    for (let i = 0; i < bytes.length && sample.length < SAMPLE_BYTES; i++) {
      if (bytes[i] < 0x80) continue;
      const start = Math.max(0, i - 8);
      const most = Math.min(bytes.length, i + SAMPLE_BYTES);
      for (let end = i + 9; i < Math.min(end, most); i++) if (bytes[i] >= 0x80) end = i + 9;
      sample.push(...bytes.subarray(start, i--), 0x0a);
    }
  }
  return Buffer.from(sample);
}

function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString('utf8');
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  return (text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 2 * broken;
}

/** `content` chooses the advice on a doubtful guess: the `encoding` setting applies to tables, not to JSON. */
export async function decodeText(
  file: SourceFile,
  stated?: CodePage,
  content: 'table' | 'json' = 'table',
): Promise<DecodedText> {
  const { name } = file;
  const head = headOf(file, 2000);
  const utf16 = utf16Of(head);
  if (utf16) return unicode(file, utf16);
  if (head.filter((byte) => byte < 9).length > Math.max(3, head.length / 50)) {
    throw inputError('not-text', {}, { file: name });
  }
  if (isSoundUtf8(file)) return unicode(file, 'utf-8');

  const warn = (said: Notice): Problem[] => [{ severity: 'warning', ...said, file: name }];
  const sample = foreignSample(file);
  if (!stated && isDamagedUtf8(sample)) {
    return unicode(file, 'utf-8', warn(notice('damaged-text/file', {})));
  }
  const { default: iconv } = await import('iconv-lite');
  const guess = guessCodePage((codePage) => iconv.decode(sample, codePage));
  const encoding = stated ?? guess.codePage;
  function* chunks(): Iterable<string> {
    const decoder = iconv.getDecoder(encoding);
    for (const piece of piecesOf(file)) yield decoder.write(Buffer.from(piece));
  }
  if (stated || guess.isSure) return { encoding, chunks, warnings: [] };
  const doubt = notice(`uncertain-encoding/${content}`, { encoding, example: guess.example });
  return { encoding, chunks, warnings: warn(doubt) };
}
