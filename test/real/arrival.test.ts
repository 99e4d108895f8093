import { expect, test } from 'vitest';
import { readFolder } from '../../cli/garrison-folder.ts';
import { expectedArrivals } from '../../shared/arrival/expected.ts';
import { freeUnitsOf } from '../../shared/arrival/free-units.ts';
import type { ArrivalFigures } from '../../shared/arrival/model.ts';
import { backtest } from '../../shared/calibration/backtest/backtest.ts';
import { refitTravel } from '../../shared/calibration/calibrate.ts';
import type { Call, CallLog } from '../../shared/model/call-log.ts';
import { timeOfWeek } from '../../shared/model/time-of-week.ts';
import { readGarrison } from '../../shared/readers/garrison/read-garrison.ts';
import { revisedFiles } from '../../shared/readers/garrison/revised-files.ts';
import { simulateStudy } from '../../shared/readiness/simulation/study.ts';
import { whatIfStudy } from '../../shared/scenarios/study.ts';
import { withArrivalModel } from '../../shared/sectors/arrival.ts';
import { findPlace } from '../../shared/sectors/places.ts';
import { cardOf } from '../../shared/sectors/plan.ts';
import { openWorkspace, storedWorkspace, type Workspace } from '../../shared/sectors/workspace.ts';
import { onGarrison } from '../support/readiness.ts';
import { realData } from '../support/real-data.ts';

const HOUR_MS = 3_600_000;
const files = await readFolder(realData('data', 'garrisons', 'san-francisco'));
const source = await readGarrison(files);
const city = openWorkspace(source);
const { garrison } = city;
const log = city.log!;

async function predictions(workspace: Workspace): Promise<ArrivalFigures[]> {
  const [{ inTimeShare, firstArrival }] = (await onGarrison(simulateStudy, workspace)).runs;
  const simulated = {
    inTimeShare: inTimeShare.value!,
    medianSeconds: firstArrival.medianSeconds.value!,
    p90Seconds: firstArrival.p90Seconds.value!,
  };
  return [expectedArrivals(workspace.plan())!, simulated];
}

function expectNear(predicted: ArrivalFigures[], measured: ArrivalFigures, times: number, points: number) {
  console.table([...predicted, measured], ['inTimeShare', 'medianSeconds', 'p90Seconds']);
  for (const { inTimeShare, medianSeconds, p90Seconds } of predicted) {
    expect(Math.abs(inTimeShare - measured.inTimeShare)).toBeLessThan(points);
    expect(Math.abs(medianSeconds / measured.medianSeconds - 1)).toBeLessThan(times);
    expect(Math.abs(p90Seconds / measured.p90Seconds - 1)).toBeLessThan(times);
  }
}

test("the summary and the simulation give San Francisco's own week, where 87 % were in time", async () => {
  const { measured } = city.plan().arrival!;
  expect(measured).toMatchObject({ calls: 2338, inTimeShare: 0.8678, medianSeconds: 229, p90Seconds: 391 });
  expectNear(await predictions(city), measured!, 0.01, 0.005);
});

test.each([false, true])('five days predict three between them (calibrated: %s)', async (calibrated) => {
  const onDays = (weekdays: number[]): CallLog => ({
    ...log,
    calls: log.calls.filter(({ receivedMs }) =>
      weekdays.includes(timeOfWeek(receivedMs!, garrison.settings.timeZone).weekday),
    ),
  });
  // The log runs from one Saturday to the next, so the fitted part holds Saturday twice.
  const fitted = onDays([5, 0, 2, 4]);
  const travel = { ...garrison.settings.travel, ...(calibrated && refitTravel(city, fitted)) };
  const plan = city.revised({ ...garrison, settings: { ...garrison.settings, travel } }).plan();
  const workspace = storedWorkspace({ plan: { ...plan, arrival: undefined }, log: fitted });
  expectNear(await predictions(workspace), withArrivalModel(plan, onDays([6, 1, 3])).arrival!.measured!, 0.04, 0.025);
});

test('fitted on half of the hours, it predicts the other half, and each limit holds as often as it says', async () => {
  // Every other six hours, swapped from day to day, so that both halves hold all weekdays and all times of day.
  const isFitted = ({ receivedMs }: Call) =>
    (Math.floor(receivedMs! / (6 * HOUR_MS)) + Math.floor(receivedMs! / (24 * HOUR_MS))) % 2 === 0;
  const later = (ms?: number) => ms && ms + 14 * 24 * HOUR_MS;
  const heldOut = log.calls
    .filter((call) => !isFitted(call))
    .map((call) => ({
      ...call,
      receivedMs: later(call.receivedMs),
      responses: call.responses.map((one) => ({
        ...one,
        dispatchedMs: later(one.dispatchedMs),
        enRouteMs: later(one.enRouteMs),
        arrivedMs: later(one.arrivedMs),
        availableMs: later(one.availableMs),
      })),
    }));
  const calls = [...log.calls.filter(isFitted), ...heldOut];
  const { predicted, observed, limits } = backtest(storedWorkspace({ plan: city.plan(), log: { ...log, calls } }), {
    from: '2017-01-10',
  });
  console.table(limits);
  expectNear([predicted], observed, 0.04, 0.025);
  for (const { share, observedShare } of limits) expect(Math.abs(observedShare - share)).toBeLessThan(0.05);
});

test('closing stations looks as bad once saved as it did beforehand', async () => {
  const closeStations = garrison.stations.filter((_, i) => i % 2 === 0).map(({ id }) => id);
  const result = await onGarrison(whatIfStudy, city, { closeStations });
  const saved = openWorkspace(await readGarrison(await revisedFiles(files, whatIfStudy.revise!(garrison, result))));
  expect(result.expected!.after.inTimeShare).toBeLessThan(0.8);
  expect(expectedArrivals(saved.plan())).toEqual(result.expected!.after);
  expectNear(await predictions(saved), result.expected!.after, 0.04, 0.02);
});

test('the card at Civic Center was free 46 % of the time', () => {
  const plan = city.plan();
  const [rank] = plan.ranks;
  const card = cardOf(rank, rank.sectorOfPlace[findPlace(plan, { lat: 37.7793, lon: -122.4193 })]);
  expect(freeUnitsOf(plan).cardMet(Array.from(card, (unit) => garrison.units[unit]))).toBeCloseTo(0.46, 2);
});

test('the log replays with its call types', async () => {
  const callTypes = [
    { id: 'medical', needs: { engine: 1 }, logKinds: ['Medical Incident'], targetMinutes: 8 },
    { id: 'alarm', needs: { engine: 1, ladder: 1 }, logKinds: ['Alarms'] },
  ];
  const typed = openWorkspace({ ...source, garrison: { ...garrison, settings: { ...garrison.settings, callTypes } } });
  const { runs } = await onGarrison(simulateStudy, typed, {
    replay: true,
    replications: 1,
    policies: ['sectors', 'live'],
  });
  const listed = new Set<string | undefined>(garrison.units.map(({ id }) => id));
  const logged = (kind: string) =>
    log.calls.filter((call) => call.kind === kind && call.responses.some(({ unit }) => listed.has(unit))).length;
  for (const { ranks, inTimeShare } of runs) {
    const [medical, alarm] = ranks.slice(-2);
    expect(medical.calls / logged('Medical Incident')).toBeCloseTo(1, 2);
    expect(alarm.calls / logged('Alarms')).toBeCloseTo(1, 1);
    expect(Math.abs(inTimeShare.value! - typed.plan().arrival!.measured!.inTimeShare)).toBeLessThan(0.02);
  }
});
