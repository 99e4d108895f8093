import { GrowingArray } from '../../core/growing-array.ts';
import { UNITS_PER_DEGREE } from './elements.ts';

/** Every node's coordinates by id, at 16 bytes each. Add them all before the first `find`. */
export class NodeCoordinates {
  readonly #ids = new GrowingArray(Float64Array);
  readonly lat = new GrowingArray(Int32Array);
  readonly lon = new GrowingArray(Int32Array);
  #sorted = true;
  #lastFound = 0;

  get count(): number {
    return this.#ids.length;
  }

  add(id: number, lat: number, lon: number): void {
    if (this.count > 0 && id < this.#ids.values[this.count - 1]) this.#sorted = false;
    this.#ids.push(id);
    this.lat.push(Math.round(lat * UNITS_PER_DEGREE));
    this.lon.push(Math.round(lon * UNITS_PER_DEGREE));
  }

  /** The node's index in `lat` and `lon`, or -1. */
  find(id: number): number {
    if (!this.#sorted) this.#sort();
    const ids = this.#ids.values;
    // A way's nodes were mostly drawn one after another.
    const next = this.#lastFound + 1;
    if (next < this.count && ids[next] === id && ids[next - 1] !== id) return ++this.#lastFound;
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ids[middle] < id) low = middle + 1;
      else high = middle;
    }
    this.#lastFound = low;
    return low < this.count && ids[low] === id ? low : -1;
  }

  findAll(ids: Float64Array): Int32Array {
    const found = new Int32Array(ids.length);
    for (let i = 0; i < ids.length; i++) found[i] = this.find(ids[i]);
    return found;
  }

  #sort(): void {
    const ids = this.#ids.toArray();
    const order = Uint32Array.from(ids.keys()).sort((a, b) => ids[a] - ids[b]);
    for (const column of [this.#ids, this.lat, this.lon]) {
      const before = column.toArray();
      for (let i = 0; i < order.length; i++) column.values[i] = before[order[i]];
    }
    this.#sorted = true;
  }
}
