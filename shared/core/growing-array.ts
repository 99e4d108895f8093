/** No more than four kinds: past that, V8 stops specialising `push` and it gets several times slower. */
type NumberArray = Uint16Array | Int32Array | Uint32Array | Float64Array;

const LARGE = 1 << 20;

/** A typed array that can be appended to. */
export class GrowingArray<Values extends NumberArray> {
  values: Values;
  length = 0;
  readonly #Type: new (
    length: number,
  ) => Values;

  constructor(Type: new (length: number) => Values) {
    this.#Type = Type;
    this.values = new Type(1024);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.#grow(1);
    this.values[this.length++] = value;
  }

  pushAll(values: readonly number[]): void {
    if (this.length + values.length > this.values.length) this.#grow(values.length);
    for (let i = 0; i < values.length; i++) this.values[this.length + i] = values[i];
    this.length += values.length;
  }

  #grow(extra: number): void {
    // Copying costs fresh memory, and room that is never written costs none.
    const factor = this.length < LARGE ? 4 : 2;
    const larger = new this.#Type(Math.max(factor * this.length, this.length + extra));
    larger.set(this.values);
    this.values = larger;
  }

  toArray(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}

/** Groups the indexes of `keys` by key: those with key k are `members` from `start[k]` up to `start[k + 1]`. */
export function groupByKey(keys: ArrayLike<number>, keyCount: number): { start: Uint32Array; members: Uint32Array } {
  const start = new Uint32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const next = start.slice(0, keyCount);
  const members = new Uint32Array(start[keyCount]);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) members[next[keys[i]]++] = i;
  return { start, members };
}
