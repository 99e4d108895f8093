import { WEEK_MINUTES } from '../../model/hours.ts';
import type { SimulatedCall } from './calls.ts';
import type { Roster } from './roster.ts';

const NEVER = Number.POSITIVE_INFINITY;

/** Where the clock stands, and when each unit can next be sent. */
export class UnitStates {
  /** By unit: when its crew leaves the scene, and when it is back at the station. */
  readonly clearAt: Float64Array;
  readonly homeAt: Float64Array;
  /** Set it with `moveTo`. */
  clock = 0;
  readonly #readyAt: Float64Array;
  readonly #roster: Roster;
  /** The minute of the week at which the clock stood at 0. A log's changes, when clocks go back or forward. */
  #startMinute = 0;
  #minute = 0;

  constructor(roster: Roster, callsReturningUnits: boolean) {
    this.#roster = roster;
    this.clearAt = Float64Array.from(roster.usable, (usable) => (usable ? 0 : NEVER));
    this.homeAt = this.clearAt.slice();
    this.#readyAt = callsReturningUnits ? this.clearAt : this.homeAt;
  }

  get atNight(): boolean {
    return this.#roster.nights[this.#minute] === 1;
  }

  setWeekBy({ weekMinute, seconds }: SimulatedCall): void {
    this.#startMinute = weekMinute - seconds / 60;
    this.moveTo(this.clock);
  }

  moveTo(seconds: number): void {
    this.clock = seconds;
    if (seconds < NEVER) this.#minute = this.#minuteAt(seconds);
  }

  isFree(unit: number): boolean {
    return this.#readyAt[unit] <= this.clock && !this.#roster.minutesToDuty[unit]?.[this.#minute];
  }

  /** The first moment from now on at which it is back and on duty. */
  freeAt(unit: number): number {
    const back = Math.max(this.#readyAt[unit], this.clock);
    const minutes = back < NEVER ? this.#roster.minutesToDuty[unit]?.[this.#minuteAt(back)] : 0;
    return minutes ? back + 60 * minutes : back;
  }

  isReturning(unit: number): boolean {
    return this.homeAt[unit] > this.clock;
  }

  /** The time until a free unit sets out from its station: turnout, or the rest of its way home. */
  delayOf(unit: number): number {
    return this.isReturning(unit) ? this.homeAt[unit] - this.clock : this.#roster.turnout(unit, this.atNight);
  }

  /** The crew's other vehicles wait until it is home. */
  sendAway(unit: number, clearAt: number, homeAt: number): void {
    this.clearAt[unit] = clearAt;
    this.homeAt[unit] = homeAt;
    for (const mate of this.#roster.matesOf[unit])
      this.clearAt[mate] = this.homeAt[mate] = Math.max(this.homeAt[mate], homeAt);
  }

  #minuteAt(seconds: number): number {
    // Rounding must not put a call on the stroke of a minute into the one before.
    const minute = Math.floor(this.#startMinute + seconds / 60 + 1e-6);
    return minute - Math.floor(minute / WEEK_MINUTES) * WEEK_MINUTES;
  }
}
