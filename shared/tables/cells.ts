const NO_VALUE = /^(?:null|na|n\/a|#n\/a|nan|nat|\\n|<null>|\(null\)|н\/д|#н\/д|[-–—])$/i;
const IS_CLEAN = /^(?![ '=])[ -~\u0400-\u04ff]*$/;
const SPACE = 32;

/** A cell's text without padding, invisible marks, or the guards that keep it text in a spreadsheet. */
export function cleanCell(cell: string): string {
  if (cell === '' || (IS_CLEAN.test(cell) && cell.charCodeAt(cell.length - 1) !== SPACE)) return cell;
  return cell
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g, '')
    .replace(/\r\n|[\p{Cc}\u00a0\u2007\u202f]/gu, ' ')
    .trim()
    .replace(/^'(?=[=+\-@]|\d+$)/, '')
    .replace(/^="([^"]*)"$/, '$1')
    .normalize('NFC');
}

export function isNoValue(text: string): boolean {
  return text === '' || (text.length <= 6 && NO_VALUE.test(text));
}

export type DecimalMark = '.' | ',';

const PLAIN_NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** The decimal mark that a cell proves its file to use. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  if (EITHER_WAY.test(text)) return undefined;
  return /^[+\-−]?\d+([.,])\d+$/.exec(text)?.[1] as DecimalMark | undefined;
}

/** NaN when it is no number. "1,234" can be read only if the file's decimal mark is known, and is else `ambiguous`. */
export function parseNumber(cell: string, mark?: DecimalMark): number | 'ambiguous' {
  if (cell.length > 40) return Number.NaN;
  const text = cell.replace(/^[−–]/, '-');
  if (EITHER_WAY.test(text)) {
    if (!mark) return 'ambiguous';
    return Number(text.includes(mark) ? text.replace(',', '.') : text.replace(/[.,]/, ''));
  }
  const pointed = text.replace(',', '.');
  if (PLAIN_NUMBER.test(pointed)) return Number.isFinite(Number(pointed)) ? Number(pointed) : Number.NaN;
  const grouped = GROUPED.exec(text);
  return grouped ? Number(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? 0}`) : Number.NaN;
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** A number such as -122.4329 between two places of a text, read without making a string. NaN for any other form. */
export function plainDecimal(text: string, from = 0, to = text.length): number {
  const start = from < to && text[from] === '-' ? from + 1 : from;
  let digits = 0;
  let point = -1;
  for (let at = start; at < to; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
    else if (point < 0 && text[at] === '.') point = at;
    else return Number.NaN;
  }
  if (point <= start || point === to - 1) return Number.NaN;
  // Up to 15 digits both numbers are exact, so the quotient is the one that `Number` gives.
  if (to - start > POWERS_OF_TEN.length) return Number(text.slice(from, to));
  return (start > from ? -digits : digits) / POWERS_OF_TEN[to - point - 1];
}

/** "1:30" is minutes and seconds, and "0:01:30" has hours too. */
export function parseClockSeconds(text: string): number | undefined {
  const parts = /^(?:(\d{1,2}):)?(\d{1,3}):([0-5]\d(?:[.,]\d+)?)$/.exec(text);
  return parts ? Number(parts[1] ?? 0) * 3600 + Number(parts[2]) * 60 + Number(parts[3].replace(',', '.')) : undefined;
}
