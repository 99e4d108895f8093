import { ZoneClock } from '../../shared/core/time-zone.ts';
import { CallList } from '../../shared/model/call-list.ts';
import { type Call, callsOf, logOf, revisedLog } from '../../shared/model/call-log.ts';
import { allRanks } from '../../shared/model/call-types.ts';
import { numberOf } from '../../shared/readers/log/calls.ts';
import { coverageOf } from '../../shared/readers/log/days.ts';
import { joinLogs } from '../../shared/readers/log/join-logs.ts';
import type { Workspace } from '../../shared/sectors/workspace.ts';
import { type OwnCall, ownCalls } from '../dispatch/call-log.ts';
import { readBoard } from '../dispatch/snapshot.ts';
import type { Services } from '../services.ts';

/** The studies of what has happened. The others keep to the plan's own demand, which a few new calls must not replace. */
export const STUDIES_OF_THE_LOG = ['stats', 'calibrate', 'backtest'];

/** Two systems note one call this far apart. */
const DOUBLE_WITHIN_SECONDS = 120;

/** The id that the uploaded log may have for the call. A bare number is trusted only where the time is the same too. */
function idFor({ call, incident, externalId }: OwnCall, uploaded: ReadonlySet<string>): string {
  return uploaded.has(keyOf(call)) ? call.id : externalId || incident;
}

const keyOf = (call: Call): string => `${numberOf(call.id)} ${Math.floor(Number(call.receivedMs) / 1000)}`;

/** The workspace, with the closed incidents joined to its uploaded log. A call that both hold counts once. */
export async function withOwnCalls(services: Services, garrison: string, workspace: Workspace): Promise<Workspace> {
  const own = await ownCalls(await readBoard(services, garrison));
  if (own.length === 0) return workspace;
  const {
    log,
    garrison: { settings },
  } = workspace;
  const earliestMs = Number(own[0].call.receivedMs) - 1000;
  const logged = callsOf(log);
  const uploaded = new Set(
    Array.from(
      logged.where((call) => logged.columns.receivedMs[call] >= earliestMs),
      keyOf,
    ),
  );
  const calls = own.map((one) => ({ ...one.call, id: idFor(one, uploaded) }));
  const list = CallList.of(calls);
  const ownLog = logOf(list, {
    days: coverageOf(list, new ZoneClock(settings.timeZone)).days,
    rows: calls.reduce((rows, { responses }) => rows + Math.max(1, responses.length), 0),
    badRows: {},
  });
  const rankIds = allRanks(settings).map(({ id }) => id);
  const options = { timeZone: settings.timeZone, rankIds, withinSeconds: DOUBLE_WITHIN_SECONDS };
  const joined = joinLogs(log ? [log, ownLog] : [ownLog], options);
  return { ...workspace, log: revisedLog(joined, { earlierRoster: log?.earlierRoster }) };
}
