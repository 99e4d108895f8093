export const DAY_MS = 86_400_000;

/** A day's offsets from UTC, before and after the moment at which they change. */
interface ZoneDay {
  before: number;
  after: number;
  changeMs: number;
}

/** Converts between instants and local times. A local (wall) time of 14:00 is held as the number for 14:00 UTC. */
export class ZoneClock {
  readonly #format: Intl.DateTimeFormat;
  /** Asking Intl takes microseconds, too long for millions of times, so each day is asked about once. */
  readonly #days = new Map<number, ZoneDay>();
  /** The days last asked about, since one time mostly lies near the one before. */
  #last = { index: Number.NaN, day: { before: 0, after: 0, changeMs: 0 } };
  readonly #lastSteady = { index: Number.NaN, offsetMs: Number.NaN };

  constructor(timeZone = 'UTC') {
    this.#format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  toWall(instantMs: number): number {
    return instantMs + this.#offsetAt(instantMs);
  }

  /**
   * When clocks go back, a local time happens twice, and both instants are given, earlier first. A time that is skipped
   * when clocks go forward is read with the offset from before the change.
   */
  toInstants(wallMs: number): [number] | [number, number] {
    const byOld = wallMs - this.#offsetAt(wallMs - DAY_MS);
    const byNew = wallMs - this.#offsetAt(wallMs + DAY_MS);
    if (byOld === byNew || this.toWall(byNew) !== wallMs) return [byOld];
    return this.toWall(byOld) === wallMs ? [byOld, byNew] : [byNew];
  }

  /** What to take from a local time to get its instant. NaN if clocks change within a day or so: ask `toInstants`. */
  steadyOffsetAt(wallMs: number): number {
    const index = Math.floor(wallMs / DAY_MS);
    const steady = this.#lastSteady;
    if (index !== steady.index) {
      const [earlier, later] = [this.#dayAt(index - 1), this.#dayAt(index + 1)];
      const isSteady =
        earlier.before === earlier.after && earlier.after === later.before && later.before === later.after;
      steady.index = index;
      steady.offsetMs = isSteady ? earlier.before : Number.NaN;
    }
    return steady.offsetMs;
  }

  #offsetAt(instantMs: number): number {
    const index = Math.floor(instantMs / DAY_MS);
    if (index !== this.#last.index) this.#last = { index, day: this.#dayAt(index) };
    const { day } = this.#last;
    return instantMs < day.changeMs ? day.before : day.after;
  }

  #dayAt(index: number): ZoneDay {
    return this.#days.get(index) ?? this.#learnDay(index);
  }

  #learnDay(index: number): ZoneDay {
    let [low, changeMs] = [index * DAY_MS, (index + 1) * DAY_MS];
    const [before, after] = [this.#askOffset(low), this.#askOffset(changeMs)];
    while (before !== after && changeMs - low > 1) {
      const middle = Math.floor((low + changeMs) / 2);
      if (this.#askOffset(middle) === before) low = middle;
      else changeMs = middle;
    }
    const day = { before, after, changeMs };
    this.#days.set(index, day);
    return day;
  }

  #askOffset(instantMs: number): number {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(this.#format.format(instantMs)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  }
}
