import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../../shared/core/numbers.ts';
import { integrate } from '../../../shared/readiness/forecast/integrate.ts';
import { forecastProblemSchema } from '../../../shared/readiness/forecast/problem.ts';
import { readinessStudy } from '../../../shared/readiness/forecast/study.ts';
import { onProblem } from '../../support/readiness.ts';

const event = (id: string, perHour: number, minutes: object, needs: object) => ({
  id,
  minutes,
  rates: [{ fromHour: 0, perHour }],
  needs,
});
const small = event('small', 2, { travel: 6, reconnaissance: 6, suppression: 18 }, { crew: 8, engine: 2 });
const large = event('large', 0.1, { travel: 12, rescue: 60, suppression: 180 }, { crew: 32, engine: 8 });
const city = {
  horizonHours: 100,
  events: [small, large],
  personnel: [{ id: 'crew', count: 200 }],
  vehicles: [{ id: 'engine', count: 40 }],
};
const forecast = (changes: object = {}, options = {}) => onProblem(readinessStudy, { ...city, ...changes }, options);

describe('the solution', () => {
  test("obeys Little's law in the steady state", async () => {
    const { byKind, events } = await forecast();
    const committed = 2 * 2 * 0.5 + 0.1 * 8 * 4.2;
    expect(byKind.engine.at(-1)).toBeCloseTo(1 - committed / 40, 5);
    expect(byKind.crew.at(-1)).toBeCloseTo(1 - (4 * committed) / 200, 5);
    expect(events[1].working.at(-1)).toBeCloseTo(0.1 * 4, 5);
  });

  test('counts long events twice under the published method', async () => {
    const { byKind } = await forecast({ method: 'published' });
    const onScene = (2 * 0.8 * 0.4 + 8 * 0.4 * 4) / (2 * 0.8 + 8 * 0.4);
    const travel = (2 * 0.2 * 0.1 + 8 * 0.02 * 0.2) / (2 * 0.2 + 8 * 0.02);
    expect(byKind.engine.at(-1)).toBeCloseTo(1 - (4.8 * (travel + onScene)) / 40, 5);
  });

  test('skips stages of zero length, and averages by the integral whatever the samples', async () => {
    const instant = event('instant', 3, { suppression: 120 }, { engine: 1 });
    const { byKind, mean, hours } = await forecast({ horizonHours: 5, stepMinutes: 180, events: [instant] });
    expect(hours).toEqual([0, 3, 5]);
    expect(byKind.engine[1]).toBeCloseTo(1 - (6 / 40) * (1 - Math.exp(-1.5)), 5);
    expect(mean.vehicles).toBeCloseTo(1 - (6 / 40) * (1 - (2 / 5) * (1 - Math.exp(-2.5))), 5);
  });

  test('has stages of a second beside repairs of weeks', async () => {
    const quick = event('quick', 1, { travel: 1 / 60, suppression: 1 / 60 }, { engine: 1 });
    const vehicles = [{ id: 'engine', count: 40, failuresPerHour: 0.001, repairHours: 500 }];
    const { byKind } = await forecast({ horizonHours: 8760, stepMinutes: 1440, events: [quick], vehicles });
    // The share s in repair settles where 0.5·(1 − s)² = s.
    expect(byKind.engine.at(-1)).toBeCloseTo(Math.sqrt(3) - 1, 4);
  });

  test('says when a stock first falls below what waiting events need', async () => {
    const events = [event('fire', 2, { travel: 6, suppression: 30 }, { foam: 50 })];
    const { kinds, stock, text } = await forecast({
      events,
      consumables: [{ id: 'foam', stock: 1000, refillPerHour: 20 }],
    });
    expect(kinds[2].runsOutAtHour).toBeCloseTo((1000 - 50 * 2 * 0.1) / 80, 3);
    expect(stock.foam[5]).toBeCloseTo(600, 3);
    expect(text).toContain('"foam" runs out at hour 12.4');
  });

  test('does not stall where a kind runs dry with no travel time to soften it', async () => {
    const events = [event('flood', 60, { rescue: 90 }, { crew: 7 })];
    const { byKind } = await forecast({ events, personnel: [{ id: 'crew', count: 30 }] });
    expect(byKind.crew.at(-1)).toBe(0);
  });

  test('conserves every total and stays within bounds, however stiff or overloaded', () => {
    const length = fc.constantFrom(0, 0.01, 5, 90, 20_000);
    const rate = fc.constantFrom(0, 0.01, 2, 60);
    const need = fc.constantFrom(0, 1, 7);
    const anyEvent = fc.record({
      minutes: fc.record({ travel: length, rescue: length, suppression: length }),
      rates: fc.tuple(rate, rate).map((rates) => rates.map((perHour, i) => ({ fromHour: 7.5 * i, perHour }))),
      needs: fc.record({ crew: need, engine: need, foam: need }),
    });
    const method = fc.constantFrom('separate', 'published');
    const property = fc.property(fc.array(anyEvent, { minLength: 1, maxLength: 3 }), method, (events, method) => {
      const problem = forecastProblemSchema.parse({
        horizonHours: 24,
        stepMinutes: 240,
        method,
        events: events.map((one, i) => ({ ...one, id: `e${i}` })),
        personnel: [{ id: 'crew', count: 30, start: { onScene: 4 } }],
        vehicles: [{ id: 'engine', count: 6, failuresPerHour: 0.05, repairHours: 300 }],
        consumables: [{ id: 'foam', stock: 100, refillPerHour: 2 }],
      });
      integrate(problem, (state, { resources }, hour) => {
        for (const { free, aside, chains, count, refillPerHour } of resources) {
          const parts = [
            state[free],
            state[aside],
            ...chains.flatMap((c) => [...state.slice(c.at, c.at + c.stageHours.length)]),
          ];
          expect(sum(parts)).toBeCloseTo(count + refillPerHour * hour, 6);
          expect(Math.min(...parts)).toBeGreaterThan(-1e-3);
        }
      });
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });
});

describe('planning', () => {
  test('flags small fleets and overload', async () => {
    const { warnings } = await forecast({ vehicles: [{ id: 'engine', count: 5 }] });
    expect(warnings.map(({ code, values }) => `${code} ${values?.resource}`)).toEqual(
      expect.arrayContaining(['overload engine', 'small-fleet engine']),
    );
    expect((await forecast()).warnings).toEqual([]);
  });

  test('sets other strengths and surges side by side', async () => {
    const alternatives = [
      { id: 'fewer', counts: { engine: 20 } },
      { id: 'storm', surge: { factor: 3, fromHour: 50, toHour: 70, events: ['small'] } },
    ];
    const result = await forecast({ alternatives }, { callsFactor: 2 });
    const [fewer, storm, doubled] = result.alternatives.map(({ byKind }) => byKind.engine);
    expect(fewer.at(-1)).toBeCloseTo(1 - 5.36 / 20, 5);
    expect(doubled.at(-1)).toBeCloseTo(1 - 10.72 / 40, 5);
    expect([storm[50], storm[70], storm[100]]).toEqual(
      [5.36, 9.36, 5.36].map((busy) => expect.closeTo(1 - busy / 40, 5)),
    );
    expect(result.text).toMatch(/as given +fewer +storm +calls × 2/);
  });

  test('finds the smallest strength and stock for a target', async () => {
    const events = [{ ...small, needs: { ...small.needs, foam: 10 } }, large];
    const { strength } = await forecast(
      { events, consumables: [{ id: 'foam', stock: 1, refillPerHour: 5 }] },
      { target: 0.9 },
    );
    expect(strength?.kinds.map(({ needed }) => needed)).toEqual([215, 54, 15 * 100 + 2]);
  });

  test('says when repairs are the reason for a large strength', async () => {
    const vehicles = [{ id: 'engine', count: 80, failuresPerHour: 0.01, repairHours: 6 }];
    expect((await forecast({ vehicles }, { target: 0.9 })).text).toMatch(/Repairs alone keep about 6 ?% of "engine"/);
  });

  test('says that buying is no way to a target that repairs nearly rule out', async () => {
    const vehicles = [{ id: 'engine', count: 40, failuresPerHour: 0.01, repairHours: 10, independentFailures: true }];
    const { strength, text } = await forecast({ vehicles }, { target: 0.9, horizonHours: 200 });
    const { most, withTwice } = strength!.kinds[1].outOfReach!;
    expect(most).toBeCloseTo(1 / 1.1, 4);
    const twice = await forecast({ vehicles: [{ ...vehicles[0], count: 80 }] }, { horizonHours: 200 });
    expect(withTwice).toBeCloseTo(twice.kinds[1].lowest, 4);
    expect(text).toMatch(/engine +40 +out of reach/);
    expect(text).toMatch(/cannot sensibly be reached by buying.*at most 90\.9 ?%/);
  });

  test('does not take the high figure of an overloaded fleet for a sufficient one', async () => {
    const { strength, kinds, text } = await forecast({}, { target: 0.01 });
    expect(text).toContain('6 of "engine" hold the target, but one large event alone needs 8');
    expect(strength?.kinds[1].needed).toBe(Math.ceil(kinds[1].peakOfferedLoad!));
  });

  test.each([
    [{ events: [event('storm', -1, {}, {})] }, /"storm" has a negative rate/],
    [{ events: [event('fire', 1, {}, { boat: 1 })] }, /"fire" needs "boat"/],
    [{ vehicles: [{ id: 'engine', count: 9, failuresPerHour: -1 }] }, /"engine" has a negative failuresPerHour/],
    [{ vehicles: [{ id: 'engine', count: 9, failuresPerHour: 1 }] }, /"engine" breaks down, so it needs repairHours/],
    [{ alternatives: [{ id: 'b', counts: { boat: 1 } }] }, /unknown resource "boat"/],
    [{ stepMinutes: 0.001 }, /at most 20000 samples/],
    [
      {
        horizonHours: 8000,
        target: 0.9,
        events: Array.from({ length: 50 }, (_, i) => ({ ...small, id: `e${i}` })),
        stepMinutes: 30,
      },
      /times the size allowed/,
    ],
    [{ vehicles: [{ id: 'engine', count: 9, failuresPerDay: 1 }] }, /failuresPerDay/],
    [{ target: 1 }, /target readiness must be below 1/],
    [
      { target: 0.95, vehicles: [{ id: 'engine', count: 9, failuresPerHour: 0.01, repairHours: 20 }] },
      /"engine".*95%.*breakdowns.*Buying vehicles cannot help/,
    ],
  ])('names what is wrong with bad problem %#', async (changes, message) => {
    await expect(forecast(changes)).rejects.toThrow(message);
  });
});
