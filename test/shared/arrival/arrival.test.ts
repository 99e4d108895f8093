import { describe, expect, test } from 'vitest';
import { expectationOf, expectedArrivals } from '../../../shared/arrival/expected.ts';
import { freeUnitsOf } from '../../../shared/arrival/free-units.ts';
import { lateChanceFrom } from '../../../shared/arrival/late-chance.ts';
import { arrivalTimes } from '../../../shared/arrival/times.ts';
import { backtestStudy } from '../../../shared/calibration/backtest/study.ts';
import { sum } from '../../../shared/core/numbers.ts';
import type { Call, CallLog } from '../../../shared/model/call-log.ts';
import { simulateEffect } from '../../../shared/readiness/simulation/effect.ts';
import { simulateStudy } from '../../../shared/readiness/simulation/study.ts';
import { applyScenario } from '../../../shared/scenarios/apply-scenario.ts';
import { whatIfStudy } from '../../../shared/scenarios/study.ts';
import { withArrivalModel } from '../../../shared/sectors/arrival.ts';
import { decodePlan, encodePlan } from '../../../shared/sectors/formats.ts';
import type { Plan } from '../../../shared/sectors/plan.ts';
import { planFiles } from '../../../shared/sectors/plan-files.ts';
import { summarisePlan } from '../../../shared/sectors/summary.ts';
import { openWorkspace, storedWorkspace } from '../../../shared/sectors/workspace.ts';
import { chanceWithin } from '../../../shared/travel/chance.ts';
import { gridCity } from '../../support/garrisons.ts';
import { madeUpLog, TRUTH } from '../../support/made-up-log.ts';
import { loggedCall, onGarrison, tableWorkspace } from '../../support/readiness.ts';

const near = (value: number, margin: number) =>
  expect.toSatisfy((actual: number) => Math.abs(actual - value) <= margin, `within ${margin} of ${value}`);
const settings = { targetMinutes: 6, urgentPriorities: ['A'], ranks: [{ id: '1', needs: { engine: 1 } }] };
const source = gridCity({ settings });
const bare = openWorkspace(source);
const withLog = (log: CallLog) => openWorkspace({ ...source, log });
const log = madeUpLog(bare.plan());
const logged = withLog(log);
const edited = (edit: (call: Call) => Call) => ({ ...log, calls: log.calls.map(edit) });

describe('on made-up logs', () => {
  test('the fit recovers turnouts by station and night, and travel by urgency', async () => {
    const { model } = await onGarrison(backtestStudy, logged, { from: '2024-02-25' });
    expect(model.turnouts).toEqual(
      Object.entries(TRUTH.turnouts).map(([station, seconds]) => ({
        station,
        daySeconds: near(seconds, 5),
        nightSeconds: near(seconds + TRUTH.nightExtraSeconds, 7),
      })),
    );
    for (const urgency of ['urgent', 'calm'] as const) {
      const { startSeconds, factor } = TRUTH[urgency];
      expect(model.travel[urgency]).toEqual({ startSeconds: near(startSeconds, 12), factor: near(factor, 0.08) });
    }
  });

  test('a station whose crews report setting off late is not taken for a slow one', () => {
    const reportsLate = edited((call) => ({
      ...call,
      responses: call.responses.map((one) =>
        one.station === 'S1' ? { ...one, enRouteMs: one.enRouteMs! + 40_000 } : one,
      ),
    }));
    const lead = (plan: Plan) =>
      arrivalTimes(plan).turnout(60, 'S2', false) - arrivalTimes(plan).turnout(60, 'S1', false);
    expect(lead(withArrivalModel(bare.plan(), reportsLate))).toEqual(near(TRUTH.turnouts.S2 - TRUTH.turnouts.S1, 10));
  });

  test.each([3, 30])('fitted on %i days, 90 % limits hold for about 90 % of later calls', async (days) => {
    const held: number[] = [];
    const from = new Date(Date.UTC(2024, 0, 1 + days)).toISOString().slice(0, 10);
    for (let seed = 1; seed <= 6; seed++) {
      const workspace = storedWorkspace({ plan: bare.plan(), log: madeUpLog(bare.plan(), { seed, days: days + 20 }) });
      const { limits, warnings } = await onGarrison(backtestStudy, workspace, { from });
      expect(warnings.map(({ code }) => code)).toEqual(days < 7 ? ['fitted-on-few-days'] : []);
      held.push(limits.find(({ share }) => share === 0.9)!.observedShare);
    }
    expect(sum(held) / held.length).toEqual(near(0.9, 0.025));
  });

  test('the summary and the simulation both predict another log', async () => {
    const { measured } = withArrivalModel(bare.plan(), madeUpLog(bare.plan(), { seed: 2 })).arrival!;
    const right = {
      inTimeShare: near(measured!.inTimeShare, 0.025),
      medianSeconds: near(measured!.medianSeconds, 0.04 * measured!.medianSeconds),
      p90Seconds: near(measured!.p90Seconds, 0.04 * measured!.p90Seconds),
    };
    expect(summarisePlan(logged.plan()).coverage.expected).toMatchObject({ ...right, basis: 'fitted' });
    const [{ inTimeShare, firstArrival }] = (await onGarrison(simulateStudy, logged, { years: 1 })).runs;
    expect([inTimeShare, firstArrival.medianSeconds, firstArrival.p90Seconds].map(({ value }) => value)).toEqual(
      Object.values(right),
    );
  });

  test('a log that gives only durations is fitted too, and says that they count from the call', () => {
    const durations = edited((call) => ({
      ...call,
      responses: [],
      arrivalSeconds: (call.responses[0].arrivedMs! - call.receivedMs!) / 1000,
    }));
    const { expected, measured } = summarisePlan(withLog(durations).plan()).coverage;
    expect(measured).toMatchObject({
      from: 'call',
      medianSeconds: near(logged.plan().arrival!.measured!.medianSeconds + 60, 0.2),
    });
    expect(expected).toMatchObject({ from: 'call', inTimeShare: near(measured!.inTimeShare, 0.02) });
  });
});

describe('backtest', () => {
  test('its prediction does not depend on the later calls, and it shows when they were slower', async () => {
    const slower = edited((call) => {
      if (call.receivedMs! < Date.UTC(2024, 1, 1)) return call;
      return { ...call, responses: call.responses.map((one) => ({ ...one, arrivedMs: one.arrivedMs! + 60_000 })) };
    });
    const options = { from: '2024-02-01' };
    const [usual, slow] = [
      await onGarrison(backtestStudy, logged, options),
      await onGarrison(backtestStudy, withLog(slower), options),
    ];
    expect(slow.predicted).toEqual(usual.predicted);
    expect(slow.observed.medianSeconds).toEqual(near(usual.observed.medianSeconds + 60, 0.2));
    expect(usual.observed.inTimeShare).toEqual(near(usual.predicted.inTimeShare, usual.chanceMargin));
    expect(slow.predicted.inTimeShare - slow.observed.inTimeShare).toBeGreaterThan(slow.chanceMargin);
    expect(sum(usual.districts.map(({ calls }) => calls))).toBe(usual.calls);
  });

  test('counts the calls to which a farther unit went, and the time at stake', async () => {
    const { plan } = bare;
    const [{ lat, lon }] = source.garrison.stations;
    const calls = Array.from({ length: 144 }, (_, i) =>
      loggedCall(60 * i, [i % 4 ? 'E1-2' : 'E2-1'], 10, { lat, lon }),
    );
    const workspace = storedWorkspace({ plan: plan(), log: { calls, days: 6, rows: 144, badRows: {} } });
    const { unitsSent } = await onGarrison(backtestStudy, workspace, { from: '2024-01-04' });
    expect(unitsSent).toMatchObject({ calls: 72, sameUnitsShare: 0.75, sameFirstShare: 0.75 });
    expect(unitsSent!.meanSecondsAtStake).toBeGreaterThan(0);
    expect(unitsSent!.minutesAtStake).toEqual(near((18 * unitsSent!.meanSecondsAtStake) / 60, 0.1));
  });

  test.each([
    ['2023-06-01', /needs 30 calls before 2023-06-01/],
    ['2025-01-01', /No call from 2025-01-01 on/],
    ['2024-02-30', /date/],
  ])('refuses to start from %s', async (from, message) => {
    await expect(onGarrison(backtestStudy, logged, { from })).rejects.toThrow(message);
  });
});

describe('every page has the same figures', () => {
  const changes = { closeStations: ['S1'] };

  test('what-if starts from the summary, and ends where the simulated effect does', async () => {
    const { expected } = await onGarrison(whatIfStudy, logged, changes);
    const effect = simulateEffect(logged, applyScenario(logged.garrison, changes), { years: 2 });
    expect(expected!.before).toEqual(summarisePlan(logged.plan()).coverage.expected);
    expect(effect.before.lateShare).toEqual(near(1 - expected!.before.inTimeShare, 0.01));
    expect(effect.after.lateShare).toEqual(near(1 - expected!.after.inTimeShare, 0.02));
    expect(effect.lateShareChange.low).toBeGreaterThan(0);
    expect(effect.districts[0].station).toBe('S1');
    const { runs } = await onGarrison(simulateStudy, logged, { years: 2 });
    expect(effect.before.p90Seconds).toBe(runs[0].firstArrival.p90Seconds.value);
  });

  test("a stored plan keeps the model, and the first release's gets one", () => {
    const plan = logged.plan();
    expect(expectedArrivals(decodePlan(encodePlan(plan)))).toEqual(expectedArrivals(plan));
    const old = storedWorkspace({ plan: { ...plan, arrival: undefined }, log });
    expect(expectedArrivals(old.plan())).toEqual(expectedArrivals(plan));
  });

  test("an optimiser's chance of being late adds up to the summary's", () => {
    const plan = logged.plan();
    const { garrison, nearest } = plan;
    const busy = expectationOf(plan)!.busyShares();
    const lateFrom = garrison.stations.map((station) => lateChanceFrom(plan, station));
    const { place: places, weight } = plan.arrival!.calls!.places;
    const late = Array.from(places, (place, i) => {
      const units = Array.from(nearest.station.subarray(nearest.start[place], nearest.start[place + 1])).flatMap(
        (station, k) =>
          garrison.units.flatMap(({ station: home, type }, unit) =>
            home === garrison.stations[station].id && type === 'engine'
              ? { lateChance: lateFrom[station](nearest.seconds[nearest.start[place] + k]), busyShare: busy[unit] }
              : [],
          ),
      );
      // The nearest free unit goes, and a call that finds all of them out is late.
      return (
        weight[i] *
        units.reduceRight((ifOut, { lateChance, busyShare }) => busyShare * ifOut + (1 - busyShare) * lateChance, 1)
      );
    });
    expect(sum(late)).toEqual(near(1 - expectedArrivals(plan)!.inTimeShare, 0.015));
    const chances = Array.from({ length: 4000 }, (_, seconds) => lateFrom[0](seconds));
    expect(chances).toEqual(chances.toSorted((a, b) => a - b));
  });
});

describe('without a log', () => {
  test("a lone trip follows Erlang's law, and is said to be assumed", () => {
    const table = { seconds: { a: [500] }, engines: [3], callsPerHour: { a: 0.001 } };
    const expected = expectedArrivals(tableWorkspace(table).plan());
    expect(expected).toMatchObject({ basis: 'assumed', inTimeShare: near(chanceWithin(600, 500, 8), 0.002) });
  });

  test('waits for a free unit come near Erlang C', () => {
    // A call keeps a unit for half an hour, so three engines carry a load of 2.
    const expected = expectedArrivals(
      tableWorkspace({ seconds: { a: [0] }, engines: [3], callsPerHour: { a: 4 } }).plan(),
    );
    expect(expected!.inTimeShare).toEqual(near(1 - (4 / 9) * Math.exp(-600 / 1800), 0.02));
    expect(expected!.p90Seconds).toEqual(near(1800 * Math.log(4 / 9 / 0.1), 200));
  });
});

describe('the chance that a card can be met', () => {
  const twoEngines = (calls: Call[], days: number) =>
    tableWorkspace({
      seconds: { a: [60, 90] },
      engines: [1, 1],
      calls,
      days,
      settings: { ranks: [{ id: '1', needs: { engine: 2 } }] },
    }).plan();
  // Both engines are out for the same quarter of each hour, which independent engines would make 56 %.
  const hourly = (fromHour: number) =>
    Array.from({ length: 240 }, (_, i) => loggedCall(60 * (fromHour + i), ['E1-1', 'E2-1'], 10));

  test("is the share of the log's time at which all its units were free, and is in the plan's files", () => {
    const plan = twoEngines(hourly(0), 10);
    expect(freeUnitsOf(plan).enoughFree({ engine: 1 }, 0)).toEqual(near(0.75, 0.005));
    const file = planFiles(plan).find(({ name }) => name === 'run-cards.csv')!;
    const [header, row] = Buffer.concat([...file.chunks()])
      .toString()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    expect(Number(row[header.indexOf('chance_card_met')])).toEqual(near(0.75, 0.005));
  });

  test('does not take a gap in the log for quiet days', () => {
    const plan = twoEngines([...hourly(0), ...hourly(9000)], 20);
    expect(freeUnitsOf(plan).cardMet(plan.garrison.units)).toEqual(near(0.75, 0.01));
  });
});
