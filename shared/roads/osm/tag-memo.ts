import type { Tags } from './elements.ts';

/** A city has a few thousand sets of tags. A file in which every road differs must not fill the memory. */
const MOST_BRANCHES = 50_000;

interface Branch<Value> {
  /** By key, then value. */
  next: Map<string, Map<string | undefined, Branch<Value>>>;
  value: Value | undefined;
}

/** Most ways are tagged just like many others, so `judge` is asked once for each set of tags. It sees only `keys`. */
export class TagMemo<Value extends object> {
  readonly #keys: ReadonlySet<string>;
  readonly #judge: (tags: Tags) => Value;
  readonly #root: Branch<Value> = { next: new Map(), value: undefined };
  #branches = 0;

  constructor(keys: readonly string[], judge: (tags: Tags) => Value) {
    this.#keys = new Set(keys);
    this.#judge = judge;
  }

  of(tags: Tags): Value {
    let branch = this.#root;
    for (const key in tags) {
      if (this.#keys.has(key)) branch = branch.next.get(key)?.get(tags[key]) ?? this.#grow(branch, key, tags[key]);
    }
    branch.value ??= this.#judge(Object.fromEntries(Object.entries(tags).filter(([key]) => this.#keys.has(key))));
    return branch.value;
  }

  #grow({ next }: Branch<Value>, key: string, value: string | undefined): Branch<Value> {
    const branch: Branch<Value> = { next: new Map(), value: undefined };
    if (this.#branches++ < MOST_BRANCHES) next.set(key, (next.get(key) ?? new Map()).set(value, branch));
    return branch;
  }
}
