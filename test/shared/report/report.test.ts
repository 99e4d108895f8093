import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { missedLimit } from '../../../shared/calibration/backtest/verdict.ts';
import { flooredShare } from '../../../shared/core/numbers.ts';
import { standardsOfCover } from '../../../shared/report/report.ts';
import { roadDistances, usesMiles } from '../../../shared/report/road-distance.ts';
import { locateStudy } from '../../../shared/resources/locate/study.ts';
import { whatIfStudy } from '../../../shared/scenarios/study.ts';
import { placeTargets } from '../../../shared/sectors/places.ts';
import { openWorkspace } from '../../../shared/sectors/workspace.ts';
import { logStatistics } from '../../../shared/statistics/log-statistics.ts';
import { stationOrigins } from '../../../shared/travel/create-travel.ts';
import { gridCity } from '../../support/garrisons.ts';
import { madeUpLog } from '../../support/made-up-log.ts';

const source = gridCity({ settings: { targetMinutes: 4, urgentPriorities: ['A'] } });
const bare = openWorkspace(source);
const log = madeUpLog(bare.plan(), { days: 14 });
for (const [i, call] of log.calls.entries()) call.zone = i < 10 ? 'Hamlet' : '<b>=Town';
const workspace = openWorkspace({ ...source, log });
const textOf = (html: string) => html.replace(/<style>.*<\/style>/s, '').replace(/(<[^>]+>|\s)+/g, ' ');

test('the report quotes the statistics, which agree with the overview', async () => {
  const { settings, units } = source.garrison;
  const { arrivals, lateCalls } = logStatistics(log, settings, units, { urgentOnly: false }, workspace.plan());
  expect(arrivals).toEqual(workspace.plan().arrival?.measured);
  expect(Object.values(lateCalls?.causes ?? {}).reduce((a, b) => a + b)).toBe(lateCalls?.count);

  const report = await standardsOfCover(workspace);
  const [html, text] = [report.html(), textOf(report.html())];
  const share = (100 * flooredShare(arrivals?.inTimeShare ?? 0)).toFixed(1);
  expect(text).toContain(`in time at ${Number(share)}% of calls`);
  expect(text).toContain(`All calls ${arrivals?.calls} ${lateCalls?.count} ${share}%`);
  expect(text).toContain(`All late calls ${lateCalls?.count} 100.0%`);
  expect(html.match(/<circle/g)).toHaveLength(lateCalls?.count ?? 0);
  expect(text).not.toMatch(/NaN|undefined|[{}]|Hamlet/);
  expect(html).not.toContain('<b>=Town');

  const sheets = Object.values(unzipSync(await report.xlsx())).map((bytes) => strFromU8(bytes));
  expect(sheets.join()).toContain('Hamlet');
  expect(sheets.join()).not.toContain('<f>');
});

test('the opening judges urgent calls apart and counts the limits that were met, and years give their days', async () => {
  const { settings, units } = source.garrison;
  const stats = logStatistics(log, settings, units, { urgentOnly: true }, workspace.plan());
  const { count, of, causes } = stats.lateCalls!;
  const text = textOf((await standardsOfCover(workspace)).html());
  expect(text).toContain(`Urgent calls alone were ${Number((100 * flooredShare(1 - count / of)).toFixed(1))}% in time`);
  expect(text).toMatch(
    new RegExp(`one of those was late: [^(]+\\(${Math.max(...Object.values(causes))} of ${count}\\)`),
  );
  const outcomes = text.split('Norms for one kind of area')[0].match(/% (not )?met/g) ?? [];
  const met = outcomes.filter((outcome) => outcome === '% met');
  expect(text).toContain(`NFPA 1710 that the log can test, the garrison met ${met.length} of ${outcomes.length}.`);
  expect(text).toMatch(new RegExp(`Year Days covered [^%]*? ${stats.period!.from.slice(0, 4)} 1[45] `));
});

test('the norms and the whole force count the same units: our own, alerted in the first minute', async () => {
  const size = Object.values(source.garrison.settings.ranks[0].needs).reduce((a, b) => a + b);
  const calls = log.calls.slice(0, 40).map((call, i) => {
    const start = call.responses[0].dispatchedMs!;
    const response = (unit: string, alert: number, travel: number) => ({
      unit,
      dispatchedMs: start + 1000 * alert,
      enRouteMs: start + 1000 * (alert + 60),
      arrivedMs: start + 1000 * (alert + 60 + travel),
    });
    // At half of the calls, the last of our units is alerted five minutes on.
    const ours = source.garrison.units
      .slice(0, size)
      .map(({ id }, n) => (n < size - 1 ? response(id, 0, 200) : response(id, i % 2 ? 300 : 0, i % 2 ? 900 : 500)));
    return { ...call, priority: 'A', kind: 'Fire', responses: [response('Ambulance', 0, 100), ...ours] };
  });
  const mixed = { ...log, calls };
  const { settings, units } = source.garrison;
  const { norms, listedNorms, byCallType } = logStatistics(mixed, settings, units, { urgentOnly: false });
  const fullAlarm = (of: typeof norms) => of![0].limits.find(({ name }) => name === 'full-alarm-travel');
  expect(fullAlarm(norms)).toMatchObject({ count: 40, p90Seconds: 200, met: true });
  expect(fullAlarm(listedNorms)).toMatchObject({ count: 20, p90Seconds: 500, met: false });
  expect(byCallType![0].wholeForce.travel).toEqual({ count: 20, p90Seconds: 500 });

  const text = textOf((await standardsOfCover(openWorkspace({ ...source, log: mixed }))).html());
  expect(text).toContain('8:20 (20)');
  expect(text).toMatch(/travel of the full alarm;[^%]+% 20 0.0% not met/);
});

test('a log of bare arrival times gets no empty columns, maps or causes', async () => {
  const calls = log.calls.map(({ id, receivedMs }, i) => ({
    id,
    receivedMs,
    arrivalSeconds: 200 + (i % 100),
    responses: [],
  }));
  const html = (await standardsOfCover(openWorkspace({ ...source, log: { ...log, calls } }))).html();
  expect(textOf(html)).toMatch(/Measured, from the call.*too little to find the cause.*go by the measured ones/);
  expect(textOf(html)).not.toMatch(/Where the time goes|Where calls were late|Workload|Of calls|Main cause|–/);
});

test('a limit that held too seldom is named, unless the calls are too few to tell', () => {
  const limits = [
    { share: 0.7, observedShare: 0.604 },
    { share: 0.9, observedShare: 0.862 },
  ];
  expect(missedLimit({ limits, calls: 863, fittedCalls: 1475 })).toEqual({
    verdict: 'limitsTooShort',
    share: 0.7,
    held: 0.604,
  });
  expect(missedLimit({ limits, calls: 80, fittedCalls: 150 })).toBeUndefined();
});

test("without a log nothing is called measured, and an added study shows its price in the report's language", async () => {
  const options = whatIfStudy.options.parse({ closeStations: ['S1'] });
  const result = await whatIfStudy.onGarrison(bare, options, { now: () => 0, onProgress: () => {} });
  const report = await standardsOfCover(bare, { language: 'de', studies: [{ study: 'what-if', result }] });
  const text = textOf(report.html());
  expect(text).toMatch(
    /Keine Zeit in diesem Bericht ist gemessen.*Studie: Was wäre, wenn.*Heute \d.*Mit der Änderung \d/,
  );
  expect(text).not.toMatch(/\b(the|of|within|Before)\b/);
  expect(text).toMatch(/Angenommen sind eine Ausrückezeit von \d.*Zahl der Einsätze ist eine Annahme: [1-9]/);
  expect(text).not.toMatch(/Gemessen,|NaN|undefined/);
  await expect(standardsOfCover(bare, { studies: [{ study: 'locate', result }] })).rejects.toThrow();
});

test("defaults are called assumed, and the garrison's own figures are not", async () => {
  const { stations, units } = source.garrison;
  const text = textOf((await standardsOfCover(bare)).html());
  expect(text).toContain(`is assumed: ${(400 * stations.length).toLocaleString('en')} a year, from a default of 400`);
  expect(text).toMatch(/On assumed figures.*not been fitted.*any hour.*a tenth as many.*time on scene.*No boundary/);
  expect(text).not.toMatch(/placeholders|option/);

  const garrison = {
    ...source.garrison,
    stations: stations.map((station) => ({ ...station, name: `House ${station.id}`, callsPerYear: 30 })),
    units: units.map((unit, i) => (i === units.length - 1 ? { ...unit, id: 'placeholder-S1' } : unit)),
  };
  const own = textOf((await standardsOfCover(openWorkspace({ ...source, garrison }))).html());
  expect(own).toContain(`from the garrison’s files: ${30 * stations.length}.`);
  expect(own).not.toContain('number of calls is assumed');
  expect(own).toContain('placeholders, and not the service’s own: 1.');
  expect(own).toMatch(/Stations on the maps Label Station Vehicles S1 House S1 \d/);
});

test.each([
  [undefined, '2.4 km (1.5 mi)'],
  ['mph', '1.5 mi (2.4 km)'],
] as const)('with speed limits in %s, a distance reads %s', async (speedLimitUnit, distance) => {
  const city = openWorkspace(gridCity({ settings: { travel: { speedLimitUnit } } }));
  const text = textOf((await standardsOfCover(city)).html());
  expect(text).toContain(`engine ${distance}`);
  expect(text).toContain('in the United States');
});

test('roads that are signed in mph tell that the garrison uses miles', () => {
  const city = openWorkspace(gridCity());
  const graph = city.graph()!;
  const signed = (kmh: number) => ({ ...graph, edges: { ...graph.edges, limitKmh: Uint8Array.of(0, 40, kmh) } });
  const uses = (kmh: number) => usesMiles({ garrison: city.garrison, graph: () => signed(kmh) });
  expect([uses(50), uses(48)]).toEqual([false, true]);
});

test('advice is given in the language of the report, with its harm first and the districts that lose', async () => {
  const options = locateStudy.options.parse({ existing: 'free', open: 2, candidateCount: 4, callsPerYear: 2000 });
  const result = await locateStudy.onGarrison(workspace, options, { now: () => 0, onProgress: () => {} });
  const report = await standardsOfCover(workspace, { language: 'uk', studies: [{ study: 'locate', result }] });
  const chapter = textOf(report.html()).split('Дослідження:').at(-1)!;
  const after = (100 * flooredShare(1 - result.effect!.after.lateShare)).toFixed(1).replace('.', ',');
  expect(chapter).toMatch(new RegExp(`⚠.*${after}.*Більше запізнень на рік`));
  expect(chapter).not.toMatch(/\b(the|of|new|closed|Site|Today|minutes)\b/i);

  const flagged = async (one: unknown) =>
    textOf((await standardsOfCover(bare, { studies: [{ study: 'locate', result: one }] })).html());
  expect(chapter).not.toContain('не для цього гарнізону');
  const elsewhere = result.sites.map((site) => ({ ...site, lat: site.lat! + 1 }));
  expect(await flagged({ ...result, sites: elsewhere })).toContain('⚠ This study was not made on this garrison');
});

test('road distances are those of the nearest of all stations', () => {
  const targets = placeTargets(bare.plan().places, bare.garrison);
  const drives = stationOrigins(bare.garrison).map((origin) => bare.travel().drives(origin, targets));
  const nearest = targets.map((_, place) => Math.min(...drives.map((from) => from[place]?.metres ?? Infinity)));
  expect([...roadDistances(bare, [undefined])[0]]).toEqual(nearest);
});
