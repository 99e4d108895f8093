/** A slice of a string keeps the whole of that string alive; a copy lets it go. Short slices are copies already. */
export function detached(text: string): string {
  return text.length < 13 ? text : JSON.parse(JSON.stringify(text));
}

/** Numbers the texts of a column that repeats them. Code 0 stands for no text. */
export class TextCodes {
  readonly texts: (string | undefined)[] = [undefined];
  readonly #codes = new Map<string, number>();

  codeOf(text: string): number {
    const known = this.#codes.get(text);
    if (known !== undefined) return known;
    const copy = detached(text);
    this.#codes.set(copy, this.texts.length);
    return this.texts.push(copy) - 1;
  }
}

/** Texts that seldom repeat, end to end in one array. Millions of strings would take three times the memory. */
export class PackedTexts {
  /** One byte for each character, until one needs two. */
  characters: Uint8Array | Uint16Array = new Uint8Array(1024);
  /** Text `i` runs from `starts[i]` up to `starts[i + 1]`. */
  starts: Uint32Array = new Uint32Array(64);
  /** Lower it to drop the last texts. */
  length = 0;
  #bytes?: Buffer;

  push(text: string): void {
    const start = this.starts[this.length];
    if (this.length + 2 > this.starts.length) this.reserve(2 * this.starts.length);
    if (start + text.length > this.characters.length) this.#moveCharacters(2 * (start + text.length));
    const { characters } = this;
    let bits = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      characters[start + i] = code;
      bits |= code;
    }
    if (bits > 0xff && characters instanceof Uint8Array) {
      this.#moveCharacters(characters.length, Uint16Array);
      this.push(text);
    } else this.starts[++this.length] = start + text.length;
  }

  /** Makes room for so many texts in all, if they are about as long as those so far. */
  reserve(count: number): void {
    if (count < this.starts.length) return;
    const starts = new Uint32Array(count + 1);
    starts.set(this.starts.subarray(0, this.length + 1));
    this.starts = starts;
    const characters = count * Math.ceil(starts[this.length] / Math.max(1, this.length));
    if (characters > this.characters.length) this.#moveCharacters(characters);
  }

  at(index: number): string {
    const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT: width } = this.characters;
    this.#bytes ??= Buffer.from(buffer, byteOffset, byteLength);
    const encoding = width === 1 ? 'latin1' : 'utf16le';
    return this.#bytes.toString(encoding, this.starts[index] * width, this.starts[index + 1] * width);
  }

  /** As `compareText` would order the two. */
  compare(a: number, b: number): number {
    const { characters, starts } = this;
    const length = starts[a + 1] - starts[a];
    const otherLength = starts[b + 1] - starts[b];
    for (let i = 0; i < length && i < otherLength; i++) {
      const difference = characters[starts[a] + i] - characters[starts[b] + i];
      if (difference !== 0) return difference;
    }
    return length - otherLength;
  }

  /** FNV-1a, with the last character only added: running numbers then lie side by side in a table, in cached memory. */
  hashOf(index: number): number {
    const { characters, starts } = this;
    let hash = 0x811c9dc5 | 0;
    const last = starts[index + 1] - 1;
    for (let at = starts[index]; at < last; at++) hash = Math.imul(hash ^ characters[at], 0x01000193);
    return ((hash ^ (hash >>> 15)) + (last < starts[index] ? 0 : characters[last])) | 0;
  }

  #moveCharacters(room: number, Type = this.characters instanceof Uint8Array ? Uint8Array : Uint16Array): void {
    const characters = new Type(room);
    characters.set(this.characters.subarray(0, this.starts[this.length]));
    this.characters = characters;
    this.#bytes = undefined;
  }
}

/** Finds the first of several equal packed texts. A hash table of their indexes, none of which may be 0. */
export class FirstTexts {
  readonly #texts: PackedTexts;
  /** Pairs of an index and its text's hash. */
  #slots: Int32Array;
  #count = 0;

  constructor(texts: PackedTexts, likelyCount: number) {
    this.#texts = texts;
    this.#slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(likelyCount + 1)));
  }

  /** The first index that was given with the same text. That is `index` itself if the text is new. */
  firstLike(index: number): number {
    const slots = this.#slots;
    const hash = this.#texts.hashOf(index);
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask)
      if (slots[slot + 1] === hash && this.#texts.compare(slots[slot], index) === 0) return slots[slot];
    slots[slot] = index;
    slots[slot + 1] = hash;
    if (++this.#count * 3 > slots.length) this.#grow();
    return index;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] << 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}
