import type { CallKind } from '../../arrival/calls/call-profile.ts';
import { type Breakdown, drawBreakdowns, type Reliability } from './breakdowns.ts';
import type { CallStream } from './calls.ts';
import type { Alarm, FleetState, Policy } from './policy.ts';
import type { Roster } from './roster.ts';
import { Trips } from './trips.ts';
import { UnitStates } from './unit-states.ts';
import { WaitingLine } from './waiting-line.ts';

/** In overload the queue would grow without end. A request this old is dropped, and counted as arriving then. */
export const LONGEST_WAIT_HOURS = 72;
const LONGEST_WAIT_SECONDS = LONGEST_WAIT_HOURS * 3600;
const NEVER = Number.POSITIVE_INFINITY;

export const FLAG = { waited: 1, cardChanged: 2, short: 4, dropped: 8 };

export interface Conditions extends Reliability {
  escalationMinutes: number;
}

/** What became of each call and unit in one replication. */
export interface Outcome {
  /** By call. Infinity where no unit can ever come. */
  firstArrival: Float64Array;
  /** By call: the longest that any of its units took from being asked for. */
  assembly: Float64Array;
  sumOfArrivals: Float64Array;
  flags: Uint8Array;
  /** By unit, within the measured period. */
  busySeconds: Float64Array;
  repairSeconds: Float64Array;
  trips: Uint32Array;
  /** By type: the units that are neither idle nor returning when the period ends. */
  unreadyAtEnd: Uint32Array;
}

/**
 * One replication. A unit's whole trip is known when it is sent, so the only events are calls, escalations and
 * breakdowns, which each come in order, and, while calls wait, units that come free.
 */
class Run implements FleetState {
  readonly outcome: Outcome;
  readonly #states: UnitStates;
  readonly #callOf: Int32Array;
  readonly #lines: WaitingLine[];
  readonly #written: Int32Array;
  readonly #alarm: Alarm;
  readonly #roster: Roster;
  readonly #policy: Policy;
  readonly #stream: CallStream;
  readonly #trips: Trips;
  #current = 0;
  #hasQueue = false;

  constructor(policy: Policy, stream: CallStream) {
    const { roster } = policy;
    const [units, types, calls] = [roster.units.length, roster.types.length, stream.calls.length];
    this.#roster = roster;
    this.#policy = policy;
    this.#stream = stream;
    this.#trips = new Trips(roster);
    this.#states = new UnitStates(roster, policy.callsReturningUnits);
    this.#callOf = new Int32Array(units).fill(-1);
    this.#lines = roster.types.map(() => new WaitingLine());
    this.#written = new Int32Array(types);
    this.#alarm = {
      call: stream.calls[0],
      rank: 0,
      wanted: this.#written.slice(),
      held: this.#written.slice(),
    };
    this.outcome = {
      firstArrival: new Float64Array(calls).fill(NEVER),
      assembly: new Float64Array(calls),
      sumOfArrivals: new Float64Array(calls),
      flags: new Uint8Array(calls),
      busySeconds: new Float64Array(units),
      repairSeconds: new Float64Array(units),
      trips: new Uint32Array(units),
      unreadyAtEnd: new Uint32Array(types),
    };
  }

  get atNight(): boolean {
    return this.#states.atNight;
  }

  isFree(unit: number): boolean {
    return this.#states.isFree(unit) && !this.#trips.takesCrewOf(unit);
  }

  delayOf(unit: number): number {
    return this.#states.delayOf(unit);
  }

  send(unit: number, type: number, travelSeconds: number): void {
    this.#alarm.wanted[type]--;
    this.#take(unit, travelSeconds);
  }

  /** Asks for a call's units up to `rank`, beyond those that it asked for at `earlierRank`. */
  raise(index: number, rank: number, isFinal: boolean, earlierRank?: number): void {
    const { outcome } = this;
    const alarm = this.#alarm;
    const roster = this.#roster;
    const call = this.#stream.calls[index];
    const needs = roster.needs[call.kind];
    for (let type = 0; type < needs.length; type++) {
      const possible = roster.possible(call.place, call.kind, type);
      if (possible < needs[type]) outcome.flags[index] |= FLAG.short;
      alarm.held[type] = earlierRank === undefined ? 0 : Math.min(possible, roster.rankNeeds[earlierRank][type]);
      this.#written[type] = isFinal ? possible : Math.min(possible, roster.rankNeeds[rank][type]);
      alarm.wanted[type] = this.#written[type] - alarm.held[type];
    }
    this.#current = index;
    alarm.call = call;
    alarm.rank = rank;
    if (earlierRank === undefined) this.#states.setWeekBy(call);
    this.#policy.choose(alarm, this);
    this.#dispatch(index, this.#states.clock);
    for (let type = 0; type < needs.length; type++) {
      if (alarm.wanted[type] === 0) continue;
      this.#lines[type].join({ call: index, askedAt: this.#states.clock, count: alarm.wanted[type] });
      this.#hasQueue = true;
      outcome.flags[index] |= FLAG.waited | FLAG.cardChanged;
    }
    if (!this.#wentAsWritten(this.#policy.cards(call.place, rank), rank)) outcome.flags[index] |= FLAG.cardChanged;
  }

  breakDown({ unit, repairSeconds }: Breakdown): void {
    const { outcome } = this;
    const clock = this.#states.clock;
    if (this.#states.isReturning(unit)) return;
    this.#states.clearAt[unit] = this.#states.homeAt[unit] = clock + repairSeconds;
    outcome.repairSeconds[unit] += this.#measured(clock, clock + repairSeconds);
    this.#countAtEnd(unit);
  }

  /** Moves the clock on, handing each unit that comes free on the way to the queue. */
  advance(untilSeconds: number): void {
    while (this.#hasQueue) {
      const next = this.#nextRelease();
      if (next > untilSeconds) break;
      this.#states.moveTo(next);
      this.#hasQueue = false;
      for (let type = 0; type < this.#lines.length; type++) this.#serveLine(type);
    }
    this.#states.moveTo(untilSeconds);
  }

  #nextRelease(): number {
    const clock = this.#states.clock;
    let next = NEVER;
    for (let type = 0; type < this.#lines.length; type++) {
      if (this.#lines[type].isEmpty) continue;
      for (const unit of this.#roster.unitsOfType[type]) {
        const freeAt = this.#states.freeAt(unit);
        if (freeAt > clock && freeAt < next) next = freeAt;
      }
    }
    return next;
  }

  #serveLine(type: number): void {
    const roster = this.#roster;
    const clock = this.#states.clock;
    const stream = this.#stream;
    const line = this.#lines[type];
    for (let old = line.expire(clock - LONGEST_WAIT_SECONDS); old; old = line.expire(clock - LONGEST_WAIT_SECONDS)) {
      this.outcome.flags[old.call] |= FLAG.dropped;
      for (let i = 0; i < old.count; i++) this.#record(old.call, old.askedAt, old.askedAt + LONGEST_WAIT_SECONDS);
    }
    for (const unit of roster.unitsOfType[type]) {
      while (!line.isEmpty && this.isFree(unit)) {
        const travelTo = (index: number): number =>
          roster.travelSeconds(unit, stream.calls[index].place, stream.calls[index].hourOfWeek);
        const waiter = line.serve((index) => travelTo(index) < NEVER);
        if (!waiter) break;
        this.#take(unit, travelTo(waiter.call));
        this.#dispatch(waiter.call, waiter.askedAt);
      }
    }
    this.#hasQueue ||= !line.isEmpty;
  }

  #take(unit: number, travelSeconds: number): void {
    const states = this.#states;
    const delaySeconds = states.delayOf(unit);
    const turnoutSeconds = states.isReturning(unit) ? delaySeconds : this.#roster.realTurnout(unit, states.atNight);
    this.#trips.add(unit, delaySeconds, turnoutSeconds, travelSeconds);
  }

  /** Sends off the units that were taken for a call. */
  #dispatch(index: number, askedAt: number): void {
    const { outcome } = this;
    const states = this.#states;
    const trips = this.#trips;
    const call = this.#stream.calls[index];
    if (trips.count === 0) return;
    trips.drawArrivals(call, outcome.firstArrival[index] === NEVER, states.atNight);
    for (let trip = 0; trip < trips.count; trip++) {
      const unit = trips.unit[trip];
      const travelSeconds = trips.travelSeconds[trip];
      const arrivesAt = states.clock + trips.arrivalSeconds[trip];
      // The rest of an interrupted way home is counted as busy already.
      const busyFrom = Math.max(states.clock, states.homeAt[unit]);
      states.sendAway(unit, arrivesAt + call.workSeconds, arrivesAt + call.workSeconds + travelSeconds);
      this.#callOf[unit] = index;
      outcome.busySeconds[unit] += this.#measured(busyFrom, states.homeAt[unit]);
      if (call.seconds >= this.#stream.fromSeconds) outcome.trips[unit]++;
      this.#countAtEnd(unit);
      this.#record(index, askedAt, arrivesAt);
    }
    trips.clear();
  }

  #record(index: number, askedAt: number, arrivesAt: number): void {
    const { firstArrival, assembly, sumOfArrivals } = this.outcome;
    firstArrival[index] = Math.min(firstArrival[index], arrivesAt - this.#stream.calls[index].seconds);
    assembly[index] = Math.max(assembly[index], arrivesAt - askedAt);
    sumOfArrivals[index] += arrivesAt - askedAt;
  }

  #countAtEnd(unit: number): void {
    const end = this.#stream.untilSeconds;
    if (this.#states.clock <= end && end < this.#states.clearAt[unit])
      this.outcome.unreadyAtEnd[this.#roster.typeOf[unit]]++;
  }

  #measured(from: number, until: number): number {
    return Math.max(0, Math.min(until, this.#stream.untilSeconds) - Math.max(from, this.#stream.fromSeconds));
  }

  /** Whether the call has the card's first units of each type, as many as it asked for. */
  #wentAsWritten(card: ArrayLike<number>, rank: number): boolean {
    const fills = this.#roster.fillsOf(card, rank);
    for (let slot = 0; slot < card.length; slot++) {
      const unit = card[slot];
      if (this.#written[fills ? fills[slot] : this.#roster.typeOf[unit]]-- > 0 && this.#callOf[unit] !== this.#current)
        return false;
    }
    return true;
  }
}

/** A run starts with all units idle. After ten mean stays on scene or in repair, that no longer shows in the figures. */
export function warmUpSeconds(kinds: readonly CallKind[], { failuresPerYear, repairHours }: Reliability): number {
  const longestStay = kinds.reduce((longest, kind) => Math.max(longest, kind.workSeconds), 3600);
  return 10 * Math.max(longestStay, failuresPerYear > 0 ? repairHours * 3600 : 0);
}

export function runOnce(
  policy: Policy,
  kinds: readonly CallKind[],
  stream: CallStream,
  conditions: Conditions,
): Outcome {
  const { calls } = stream;
  const run = new Run(policy, stream);
  const breakdowns = drawBreakdowns(policy.roster.units, stream, conditions);
  const delay = conditions.escalationMinutes * 60;
  const escalating: number[] = [];
  for (let call = 0, escalation = 0, breakdown = 0; ; ) {
    const callAt = call < calls.length ? calls[call].seconds : NEVER;
    const escalationAt = escalation < escalating.length ? calls[escalating[escalation]].seconds + delay : NEVER;
    const breakdownAt = breakdown < breakdowns.length ? breakdowns[breakdown].seconds : NEVER;
    const seconds = Math.min(callAt, escalationAt, breakdownAt);
    run.advance(seconds);
    if (seconds === NEVER) return run.outcome;
    if (seconds === escalationAt) {
      const index = escalating[escalation++];
      run.raise(index, kinds[calls[index].kind].rank, true, calls[index].openingRank);
    } else if (seconds === callAt) {
      const isFinal = kinds[calls[call].kind].rank <= calls[call].openingRank;
      if (!isFinal) escalating.push(call);
      run.raise(call, calls[call++].openingRank, isFinal);
    } else {
      run.breakDown(breakdowns[breakdown++]);
    }
  }
}
