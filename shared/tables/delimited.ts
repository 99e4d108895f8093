import { inputError } from '../core/problems.ts';
import { INPUT_LIMITS } from './limits.ts';

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  number: number;
  cells: string[];
  /** A quotation opens in the row and does not close, so its cells cannot be trusted. */
  hasStrayQuote?: boolean;
}

const QUOTE = 34;
const SPACE = 32;
const CR = 13;
const LF = 10;

/** Splits text into rows. A row that the text cuts short is left for the next piece. */
class RowSplitter {
  text = '';
  rowStart = 0;
  isLastPiece = false;
  #at = 0;
  #hasStrayQuote = false;
  #number = 0;
  readonly #separator: number;
  readonly #separatorText: string;
  /** Where each of these next occurs. A search is repeated only once its find has been passed. */
  #nextSeparator = -1;
  #nextCr = -1;
  #nextLf = -1;

  constructor(separator: string) {
    this.#separator = separator.charCodeAt(0);
    this.#separatorText = separator;
  }

  append(piece: string): void {
    this.text = [this.text.slice(this.rowStart), piece].join('');
    this.rowStart = 0;
    this.#nextSeparator = this.#nextCr = this.#nextLf = -1;
  }

  nextRow(): Row | undefined {
    const cells = this.#cells();
    if (!cells) return undefined;
    this.rowStart = this.#at;
    const number = ++this.#number;
    return this.#hasStrayQuote ? { number, cells, hasStrayQuote: true } : { number, cells };
  }

  get nextRowNumber(): number {
    return this.#number + 1;
  }

  #endsCell(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code === this.#separator || code === LF || code === CR;
  }

  #find(sign: string, from: number): number {
    const at = this.text.indexOf(sign, from);
    return at < 0 ? this.text.length : at;
  }

  #endOfCell(from: number): number {
    if (this.#nextSeparator < from) this.#nextSeparator = this.#find(this.#separatorText, from);
    if (this.#nextCr < from) this.#nextCr = this.#find('\r', from);
    if (this.#nextLf < from) this.#nextLf = this.#find('\n', from);
    return Math.min(this.#nextSeparator, this.#nextCr, this.#nextLf);
  }

  #cells(): string[] | undefined {
    const { text } = this;
    const cells: string[] = [];
    this.#hasStrayQuote = false;
    this.#at = this.rowStart;
    do {
      const from = this.#at;
      if (from >= text.length) return undefined;
      const opening = text.charCodeAt(from);
      const inQuotes = opening === QUOTE || opening === SPACE ? this.#quotedCell() : undefined;
      this.#at = this.#endOfCell(this.#at);
      if (this.#at >= text.length) return undefined;
      cells.push(inQuotes ?? text.slice(from, this.#at));
    } while (text.charCodeAt(this.#at++) === this.#separator);
    if (text.charCodeAt(this.#at - 1) === LF) return cells;
    if (this.#at + 2 > text.length && !this.isLastPiece) return undefined;
    // Programs that write CRLF to a Windows text stream leave CR CR LF.
    if (text.startsWith('\r\n', this.#at)) this.#at += 2;
    else if (text.charCodeAt(this.#at) === LF) this.#at++;
    return cells;
  }

  /** Moves past a quotation that opens the cell, and gives its text if it is the whole cell. */
  #quotedCell(): string | undefined {
    const { text } = this;
    let open = this.#at;
    while (open < text.length && text.charCodeAt(open) === SPACE) open++;
    if (open === text.length || text.charCodeAt(open) !== QUOTE) return undefined;
    const firstQuote = text.indexOf('"', open + 1);
    let close = firstQuote;
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    let next = close < 0 ? text.length : close + 1;
    while (text.charCodeAt(next) === SPACE) next++;
    if (next === text.length && !this.isLastPiece && next - open < INPUT_LIMITS.quotedCharacters) {
      this.#at = next;
      return undefined;
    }
    const inside = text.slice(open + 1, close);
    const isWholeCell = next < text.length && this.#endsCell(next);
    // Text after the closing mark, as in "Dnipro" mall, shows that the marks belong to the cell.
    if (isWholeCell || (close >= 0 && !/[\r\n]/.test(inside))) this.#at = next;
    else this.#hasStrayQuote = true;
    if (!isWholeCell) return undefined;
    return close === firstQuote ? inside : inside.replaceAll('""', '"');
  }
}

/** RFC 4180 with any line end. A stray quote spoils its own row, not the rest of the file. */
export function* delimitedRows(pieces: Iterable<string>, separator: string, file: string): Iterable<Row> {
  const splitter = new RowSplitter(separator);
  for (const piece of pieces) {
    splitter.append(piece);
    for (let row = splitter.nextRow(); row; row = splitter.nextRow()) yield row;
    if (splitter.text.length - splitter.rowStart > INPUT_LIMITS.rowCharacters) {
      throw inputError(
        'too-large/row-length',
        { limit: INPUT_LIMITS.rowCharacters },
        { file, row: splitter.nextRowNumber },
      );
    }
  }
  if (splitter.rowStart === splitter.text.length) return;
  splitter.append(splitter.text.endsWith('\n') ? '' : '\n');
  splitter.isLastPiece = true;
  for (let row = splitter.nextRow(); row; row = splitter.nextRow()) yield row;
}
