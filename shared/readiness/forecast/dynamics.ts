import type { Chain, Layout, Resource } from './layout.ts';

const MOST_ROOT_STEPS = 100;

/** What the events that wait ask of a resource: Σ need × waiting. */
export function demandOn({ needs }: Resource, state: Float64Array): number {
  let demand = 0;
  for (let event = 0; event < needs.length; event++) demand += needs[event] * state[event];
  return Math.max(0, demand);
}

/** Idle and returning units; for a consumable, the stock. */
export function readyOf(resource: Resource, state: Float64Array): number {
  let ready = state[resource.free];
  if (resource.group === 'consumables') return ready;
  const { firstStage, end, stagesPerChain } = resource;
  for (let last = firstStage + stagesPerChain - 1; last < end; last += stagesPerChain) ready += state[last];
  return ready;
}

/**
 * The mean-value equations, as a backward Euler step. Given the events, each resource is linear but for the share of
 * call-outs that it can meet and for its failures, so its step has a closed form. Only the lead vehicles act back on
 * the events, which leaves one unknown to search for, and that only while they are short. No Jacobian is needed.
 */
export class Dynamics {
  /** Events an hour, by kind. Change them with `setRate`. */
  readonly rates: Float64Array;
  readonly #layout: Layout;
  readonly #weights: Float64Array;
  /** What each stage gains when every call-out is met, over what it holds when none is. */
  readonly #gains: Float64Array;
  /** The shares of a stage's units that stay in it, and that leave it, within the step. */
  readonly #staying: Float64Array;
  readonly #leaving: Float64Array;
  /** At a resource's `free` index: the units called out within the step, and those of them that finish in it. */
  readonly #calledOut: Float64Array;
  readonly #finishedGain: Float64Array;
  #base: Float64Array;
  #next: Float64Array;
  #hours = 0;
  /** The step length for which the shares and gains hold. A solver's step has five stages of one length. */
  #preparedHours = Number.NaN;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.rates = new Float64Array(layout.eventCount);
    this.#weights = new Float64Array(layout.eventCount);
    const size = layout.start.length;
    this.#gains = new Float64Array(size);
    this.#staying = new Float64Array(size);
    this.#leaving = new Float64Array(size);
    this.#calledOut = new Float64Array(size);
    this.#finishedGain = new Float64Array(size);
    this.#base = this.#next = layout.start;
  }

  setRate(event: number, perHour: number): void {
    this.rates[event] = perHour;
    this.#preparedHours = Number.NaN;
  }

  readonly step = (base: Float64Array, hours: number, next: Float64Array): void => {
    this.#base = base;
    this.#hours = hours;
    this.#next = next;
    const { lead, resources } = this.#layout;
    this.#stepEvents(Number.POSITIVE_INFINITY);
    if (lead) this.#stepLead(lead);
    for (const resource of resources) if (resource !== lead) this.#stepResource(resource);
    this.#preparedHours = hours;
  };

  #stepEvents(freeLead: number): void {
    const { rates } = this;
    const base = this.#base;
    const next = this.#next;
    const hours = this.#hours;
    const { eventCount, travelHours, workHours, lead } = this.#layout;
    for (let event = 0; event < eventCount; event++) {
      const offered = base[event] + hours * rates[event];
      const pace = hours / travelHours[event];
      const servable = lead && lead.needs[event] > 0 ? freeLead / lead.needs[event] : Number.POSITIVE_INFINITY;
      const unhindered = offered / (1 + pace);
      const started = pace * Math.min(unhindered, servable);
      next[event] = unhindered <= servable ? unhindered : offered - started;
      const answered = base[2 * eventCount + event] / (1 + pace);
      next[2 * eventCount + event] = answered;
      next[eventCount + event] =
        (base[eventCount + event] + started + pace * answered) / (1 + hours / workHours[event]);
    }
  }

  /** Finds the number of free lead vehicles that the events and the vehicles agree on, by the Illinois method. */
  #stepLead(lead: Resource): void {
    const next = this.#next;
    this.#stepResource(lead);
    let high = 0;
    for (let event = 0; event < lead.needs.length; event++) high = Math.max(high, lead.needs[event] * next[event]);
    let highGap = next[lead.free] - high;
    if (highGap >= 0) return;
    const gapAt = (free: number): number => {
      this.#stepEvents(free);
      this.#stepResource(lead);
      return next[lead.free] - free;
    };
    let low = 0;
    let lowGap = gapAt(0);
    if (lowGap <= 0) return;
    for (let step = 0, side = 0; step < MOST_ROOT_STEPS; step++) {
      const free = (low * highGap - high * lowGap) / (highGap - lowGap);
      const gap = gapAt(free);
      if (Math.min(Math.abs(gap), high - low) <= 1e-12 * free) return;
      if (gap > 0) [low, lowGap, highGap] = [free, gap, side > 0 ? highGap / 2 : highGap];
      else [high, highGap, lowGap] = [free, gap, side < 0 ? lowGap / 2 : lowGap];
      side = Math.sign(gap);
    }
  }

  /** Works out all of a resource's step that does not depend on where its units are. */
  #prepare(resource: Resource): void {
    const { rates } = this;
    const hours = this.#hours;
    const gains = this.#gains;
    const staying = this.#staying;
    const leaving = this.#leaving;
    const { chains, needs, stagesPerChain } = resource;
    let calledOut = 0;
    let finishedGain = 0;
    for (const { events, at, stageHours } of chains) {
      let gain = 0;
      for (let i = 0; i < events.length; i++) gain += hours * rates[events[i]] * needs[events[i]];
      calledOut += gain;
      for (let stage = 0; stage < stagesPerChain; stage++) {
        const scale = 1 / (stageHours[stage] + hours);
        staying[at + stage] = stageHours[stage] * scale;
        leaving[at + stage] = hours * scale;
        gains[at + stage] = gain * staying[at + stage];
        gain *= leaving[at + stage];
      }
      finishedGain += gain;
    }
    this.#calledOut[resource.free] = calledOut;
    this.#finishedGain[resource.free] = finishedGain;
  }

  #stepResource(resource: Resource): void {
    const base = this.#base;
    const next = this.#next;
    const hours = this.#hours;
    const gains = this.#gains;
    const staying = this.#staying;
    const leaving = this.#leaving;
    const { chains, firstStage, end, stagesPerChain } = resource;
    const isPooled = chains.length === 1 && chains[0].events.length > 1;
    if (isPooled) this.#poolStages(resource, chains[0]);
    if (isPooled || hours !== this.#preparedHours) this.#prepare(resource);
    let finished = 0;
    for (let chain = firstStage; chain < end; chain += stagesPerChain) {
      let flow = 0;
      for (let at = chain; at < chain + stagesPerChain; at++) {
        const entered = base[at] + flow;
        next[at] = entered * staying[at];
        flow = entered * leaving[at];
      }
      finished += flow;
    }
    const calledOut = this.#calledOut[resource.free];
    const finishedGain = this.#finishedGain[resource.free];
    const comesBack = resource.group !== 'consumables';
    const supply = base[resource.free] + (comesBack ? finished + base[resource.aside] : hours * resource.refillPerHour);
    const met = this.#settle(resource, supply, comesBack ? calledOut - finishedGain : calledOut);
    for (let at = firstStage; at < end; at++) next[at] += met * gains[at];
    if (!comesBack) next[resource.aside] = base[resource.aside] + finished + met * finishedGain;
    next[resource.readyHours] = base[resource.readyHours] + hours * readyOf(resource, next);
  }

  /** Splits `supply` into free, in repair and `met × drawn`, and gives `met` = min(1, free ÷ demand). */
  #settle(resource: Resource, supply: number, drawn: number): number {
    const demand = demandOn(resource, this.#next);
    let met = 1;
    let free = this.#balance(resource, supply - drawn, 1, 1);
    if (free < demand && drawn > 0) {
      met = this.#balance(resource, supply, demand + drawn, demand);
      free = met * demand;
    }
    this.#next[resource.free] = free;
    if (resource.group !== 'consumables') this.#next[resource.aside] = supply - met * drawn - free;
    return met;
  }

  /** The x with `slope·x + inRepair = total`, when `freePerX·x` vehicles are idle and so may fail: a quadratic. */
  #balance(resource: Resource, total: number, slope: number, freePerX: number): number {
    if (resource.group !== 'vehicles') return total / slope;
    const mending = 1 + this.#hours / resource.repairHours;
    const failing = this.#hours * resource.failuresPerHour * freePerX;
    const crowding = resource.independentFailures ? 0 : failing / resource.count;
    const linear = slope * mending + failing - total * crowding;
    const constant = total * mending - this.#base[resource.aside];
    return (2 * constant) / (linear + Math.sqrt(Math.max(0, linear ** 2 + 4 * slope * crowding * constant)));
  }

  /** The published method: each stage lasts the mean of the event kinds' times, weighted by the units at each. */
  #poolStages(resource: Resource, chain: Chain): void {
    const stages = chain.stageHours.length;
    this.#weigh(resource, chain, this.#layout.eventCount);
    for (let stage = 0; stage < stages; stage++) chain.stageHours[stage] = this.#meanHours(resource, chain, stage);
    if (resource.group === 'personnel') return;
    this.#weigh(resource, chain, 0);
    chain.stageHours[0] = this.#meanHours(resource, chain, 0);
    if (resource.group === 'vehicles') chain.stageHours[stages - 1] = chain.stageHours[0];
  }

  #weigh({ needs }: Resource, { events }: Chain, stateOffset: number): void {
    const { rates } = this;
    const weights = this.#weights;
    const next = this.#next;
    let total = 0;
    for (let i = 0; i < events.length; i++) {
      total += weights[events[i]] = needs[events[i]] * Math.max(0, next[stateOffset + events[i]]);
    }
    if (total === 0) for (const event of events) total += weights[event] = needs[event] * rates[event];
    if (total === 0) for (const event of events) total += weights[event] = needs[event];
    for (let i = 0; i < events.length; i++) weights[events[i]] /= total;
  }

  #meanHours({ stageHours }: Resource, { events }: Chain, stage: number): number {
    let mean = 0;
    for (let i = 0; i < events.length; i++) mean += this.#weights[events[i]] * stageHours[events[i]][stage];
    return mean;
  }
}
