import { DAY_MS } from '../../core/time-zone.ts';
import { rowNotice } from '../../tables/row-notice.ts';
import { LEGS } from '../columns/duration-columns.ts';
import { STAGES } from '../columns/stage-columns.ts';
import type { LogRow } from './date-order.ts';

/**
 * Indexes into STAGES. When two times are out of order, the less trusted one is dropped: crews key some in on the move.
 */
const MOST_TRUSTED_FIRST = [0, 3, 1, 2, 4];
export const DURATION = { max: 86_400 };

/** Instants in the order of the stages. */
export type StageTimes = (number | undefined)[];

/** Fills in the stages that follow from an earlier one and a duration. Failing that, gives the durations' sum. */
export function addLegs(row: LogRow, times: StageTimes): number | undefined {
  const legs = LEGS.map((leg) => row.seconds(leg, DURATION));
  for (const [at, seconds] of legs.entries()) {
    const start = times[at];
    if (start !== undefined && seconds !== undefined) times[at + 1] ??= start + Math.round(seconds * 1000);
  }
  const [handling, turnout, travel] = row.has(LEGS[0]) ? legs : [0, legs[1], legs[2]];
  const isTimed = times[3] !== undefined && (times[0] !== undefined || !row.has(LEGS[0]));
  if (isTimed || handling === undefined || turnout === undefined || travel === undefined) return undefined;
  return handling + turnout + travel;
}

export function strain(times: StageTimes): number {
  const known = times.filter((time) => time !== undefined);
  return known.slice(1).reduce((total, time, index) => total + (time < known[index] ? DAY_MS : time - known[index]), 0);
}

function runsForward(times: StageTimes): boolean {
  let latest = -Infinity;
  for (let stage = 0; stage < times.length; stage++) {
    const time = times[stage] ?? latest;
    if (time < latest) return false;
    latest = time;
  }
  return true;
}

export function inOrder(row: LogRow, times: StageTimes): StageTimes {
  if (runsForward(times)) return times;
  const kept: StageTimes = [undefined, undefined, undefined, undefined, undefined];
  for (const stage of MOST_TRUSTED_FIRST) {
    const time = times[stage];
    if (time === undefined) continue;
    const clash = kept.findIndex(
      (other, index) => other !== undefined && (index < stage ? other > time : other < time),
    );
    if (clash < 0) kept[stage] = time;
    else {
      const key = clash < stage ? 'times-out-of-order/early' : 'times-out-of-order/late';
      row.refuse(STAGES[stage], rowNotice(key, { text: row.cell(STAGES[stage]), stage: STAGES[clash] }));
    }
  }
  return kept;
}
