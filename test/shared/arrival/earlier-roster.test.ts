import { expect, test } from 'vitest';
import { expectedArrivals } from '../../../shared/arrival/expected.ts';
import { backtestStudy } from '../../../shared/calibration/backtest/study.ts';
import { utf8 } from '../../../shared/core/byte-writer.ts';
import { csvText } from '../../../shared/core/csv.ts';
import type { SourceFile } from '../../../shared/model/garrison.ts';
import { readGarrison } from '../../../shared/readers/garrison/read-garrison.ts';
import { readLogSource } from '../../../shared/readers/garrison/read-log-source.ts';
import { revisedFiles } from '../../../shared/readers/garrison/revised-files.ts';
import { garrisonFiles } from '../../../shared/readers/garrison/write-garrison.ts';
import { standardsOfCover } from '../../../shared/report/report.ts';
import { whatIfStudy } from '../../../shared/scenarios/study.ts';
import { openWorkspace } from '../../../shared/sectors/workspace.ts';
import { statsStudy } from '../../../shared/statistics/study.ts';
import { gridCity } from '../../support/garrisons.ts';
import { madeUpLog } from '../../support/made-up-log.ts';
import { onGarrison } from '../../support/readiness.ts';

const city = gridCity({ settings: { targetMinutes: 6, timeZone: 'UTC', ranks: [{ id: '1', needs: { engine: 1 } }] } });
const { calls } = madeUpLog(openWorkspace(city).plan(), { days: 10 });

function logFile(laterByDays = 0): SourceFile {
  const time = (ms?: number) => new Date(ms! + laterByDays * 86_400_000).toISOString();
  const rows = calls.map(({ id, lat, lon, receivedMs, responses: [one] }) => [
    ...[id, lat, lon, one.unit],
    ...[receivedMs, one.dispatchedMs, one.enRouteMs, one.arrivedMs, one.availableMs].map(time),
  ]);
  const header = 'incident,lat,lon,unit,received,dispatched,en_route,arrived,available'.split(',');
  return { name: 'incidents.csv', bytes: utf8(csvText([header, ...rows])) };
}

async function carriedOut(files: SourceFile[], changes: object) {
  const before = openWorkspace(await readGarrison(files));
  const result = await onGarrison(whatIfStudy, before, changes);
  const saved = await revisedFiles(files, whatIfStudy.revise!(before.garrison, result));
  return { before, result, saved, after: openWorkspace(await readGarrison(saved)) };
}

const original = [...garrisonFiles(city.garrison), city.roads!, logFile()];
const closed = await carriedOut(original, { closeStations: ['S1'] });

test('a harmful change warns, and is as bad once saved, also after another change', async () => {
  expect(closed.result.warnings[0].code).toBe('arrivals-worse');
  const [{ lat, lon }] = city.garrison.stations;
  const moved = await carriedOut(closed.saved, { moveStations: [{ id: 'S2', lat, lon }] });
  for (const { result, after } of [closed, moved]) {
    expect(expectedArrivals(after.plan())).toEqual(result.expected!.after);
    expect(after.plan().arrival!.measured).toEqual(closed.before.plan().arrival!.measured);
    expect(after.plan().warnings).toMatchObject([{ code: 'earlier-roster', file: 'garrison-until-2024-01-10.zip' }]);
  }
});

test('a change does not rewrite the past', async () => {
  const { before, after, saved } = closed;
  expect(await onGarrison(statsStudy, after)).toEqual(await onGarrison(statsStudy, before));
  expect(await onGarrison(backtestStudy, after)).toEqual(await onGarrison(backtestStudy, before));
  expect((await readLogSource(saved)).units).toEqual(before.garrison.units);
});

test('the report says whose record it is before it gives it', async () => {
  const html = (await standardsOfCover(closed.after, { language: 'en' })).html();
  expect(html).toMatch(/answered by the earlier stations and units.*The first unit came in time/s);
});

test('the earlier roster lapses with a later log, and the next change replaces it', async () => {
  const renewed = [...closed.saved.filter(({ name }) => name !== 'incidents.csv'), logFile(20)];
  const { log, warnings } = await readGarrison(renewed);
  expect(log!.earlierRoster).toBeUndefined();
  expect(warnings.map(({ message }) => message)).toContainEqual(expect.stringContaining('It is not used'));
  const { saved } = await carriedOut(renewed, { closeStations: ['S2'] });
  expect(saved.map(({ name }) => name).filter((name) => name.endsWith('.zip'))).toEqual([
    'garrison-until-2024-01-30.zip',
  ]);
});

test('an earlier roster that cannot be read is refused by name', async () => {
  const broken = { name: 'garrison-until-2024-01-10.zip', bytes: utf8('no zip') };
  await expect(readGarrison([...original, broken])).rejects.toMatchObject({
    problems: expect.arrayContaining([expect.objectContaining({ code: 'bad-earlier-roster', file: broken.name })]),
  });
});
