const CHUNK_BYTES = 1 << 20;
const ZERO = 48;
const POINT = 46;
const MINUS = 45;
/** Whole numbers below this are quick to divide. */
const MOST_UNITS = 2 ** 31;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

const ENCODER = new TextEncoder();

export const utf8 = (text: string): Uint8Array => ENCODER.encode(text);

/** Builds files of millions of rows from pieces encoded once, several times faster than joining strings. */
export class ByteWriter {
  #bytes = new Uint8Array(2 * CHUNK_BYTES);
  #length = 0;
  readonly #lends: boolean;

  /** What a writer that `lends` gives is good only until it writes again, which saves fresh memory for every chunk. */
  constructor({ lends = false } = {}) {
    this.#lends = lends;
  }

  get isFull(): boolean {
    return this.#length >= CHUNK_BYTES;
  }

  /** What has been written since the last call. */
  take(): Uint8Array {
    const chunk = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return this.#lends ? chunk : chunk.slice();
  }

  put(piece: Uint8Array): this {
    const bytes = this.#room(piece.length);
    const start = this.#length;
    for (let i = 0; i < piece.length; i++) bytes[start + i] = piece[i];
    this.#length += piece.length;
    return this;
  }

  text(text: string): this {
    this.#length += ENCODER.encodeInto(text, this.#room(3 * text.length).subarray(this.#length)).written;
    return this;
  }

  /** Quicker than `text` for a few characters, which are mostly ASCII. */
  word(text: string): this {
    const bytes = this.#room(text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) return this.text(text);
      bytes[this.#length + i] = code;
    }
    this.#length += text.length;
    return this;
  }

  /** One ASCII character. */
  character(character: string): this {
    this.#room(1)[this.#length++] = character.charCodeAt(0);
    return this;
  }

  /** A number that is not negative, to one decimal. */
  tenths(value: number): this {
    const tenths = Math.floor(value * 10 + 0.5);
    return tenths < MOST_UNITS ? this.#digits(tenths, 1) : this.text((tenths / 10).toFixed(1));
  }

  /** As `String(round(value, decimals))` writes it, for up to nine decimals. */
  rounded(value: number, decimals = 0): this {
    const scale = POWERS_OF_TEN[decimals];
    const signed = Math.round(value * scale);
    // Those below a millionth are written with an exponent.
    if (!(Math.abs(signed) < MOST_UNITS && Math.abs(signed) * 1e6 >= scale)) return this.text(String(signed / scale));
    if (signed < 0) this.#room(1)[this.#length++] = MINUS;
    let units = Math.abs(signed) | 0;
    let kept = decimals;
    for (; kept > 0 && units % 10 === 0; kept--) units = (units / 10) | 0;
    return this.#digits(units, kept);
  }

  #digits(units: number, decimals: number): this {
    const bytes = this.#room(12);
    let digits = decimals + 1;
    while (digits < POWERS_OF_TEN.length && units >= POWERS_OF_TEN[digits]) digits++;
    this.#length += decimals > 0 ? digits + 1 : digits;
    for (let digit = 0, at = this.#length, rest = units | 0; digit < digits; digit++) {
      if (digit === decimals && decimals > 0) bytes[--at] = POINT;
      const next = (rest / 10) | 0;
      bytes[--at] = ZERO + rest - next * 10;
      rest = next;
    }
    return this;
  }

  #room(extra: number): Uint8Array {
    if (this.#length + extra > this.#bytes.length) {
      const larger = new Uint8Array(2 * (this.#length + extra));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}
