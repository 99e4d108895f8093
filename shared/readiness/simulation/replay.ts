import type { CallKind, CallProfile } from '../../arrival/calls/call-profile.ts';
import {
  attendanceTest,
  firstArrivalOf,
  hasWorkTimes,
  inOrderOfStart,
  ownCalls,
  requirementReader,
  startMsOf,
  workSecondsOf,
} from '../../arrival/calls/logged-calls.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { unanswerable } from '../../core/problems.ts';
import { seededRandom } from '../../core/random.ts';
import { callsOf } from '../../model/call-log.ts';
import { garrisonAsLogged } from '../../model/earlier-roster.ts';
import { minuteOfWeek } from '../../model/time-of-week.ts';
import { urgencyTest } from '../../model/urgent.ts';
import { placeFinder } from '../../sectors/call-places.ts';
import type { Workspace } from '../../sectors/workspace.ts';
import { type CallSource, drawOf, exponential, seedOf } from './calls.ts';

export interface Replay extends CallSource {
  untilSeconds: number;
  /** By replayed call: what the log says. The arrival is NaN where it gives none. */
  logged: { firstArrivalSeconds: number; urgent: boolean }[];
  assumptions: Notice[];
}

/** The log's own calls at their times and places. Only travel and missing times on scene are still random. */
export function replayedCalls(workspace: Workspace, profile: CallProfile): Replay {
  const { log } = workspace;
  const garrison = garrisonAsLogged(workspace.garrison, log);
  if (!log) throw unanswerable('no-log/replay', {});
  const placeOf = placeFinder(workspace.plan());
  const own = ownCalls(callsOf(log), garrison);
  const { columns } = own.calls;
  const placed = inOrderOfStart(own.calls.where((call) => placeOf(columns, call) >= 0));
  const usable = Array.from(placed.rows, (call) => ({
    call,
    place: placeOf(columns, call),
    startMs: startMsOf(columns, call),
  }));
  if (usable.length === 0) throw unanswerable('no-replayable-calls', {});

  const requirementOf = requirementReader(garrison, own);
  const timed = hasWorkTimes(own.calls);
  const isAttended = attendanceTest(own.calls);
  const isUrgent = own.calls.byNature(urgencyTest(garrison.settings));
  const kinds: CallKind[] = [];
  const kindIndex = new Map<string, number>();
  const fixed = usable.map(({ call, place, startMs }) => {
    const requirement = requirementOf(call);
    const key = JSON.stringify(requirement);
    if (!kindIndex.has(key))
      kindIndex.set(key, kinds.push({ ...profile.rankKinds[requirement.rank], ...requirement }) - 1);
    const weekMinute = minuteOfWeek(startMs, garrison.settings.timeZone) + (startMs % 60_000) / 60_000;
    return {
      seconds: (startMs - usable[0].startMs) / 1000,
      weekMinute,
      hourOfWeek: Math.floor(weekMinute / 60),
      openingRank: profile.firstRanks[requirement.rank],
      urgent: isUrgent(call),
      attended: isAttended(call),
      place,
      kind: kindIndex.get(key) as number,
      work: timed ? workSecondsOf(columns, call) : undefined,
    };
  });
  const unplaced = own.calls.length - usable.length;
  const untimed = fixed.filter(({ work }) => work === undefined).length;
  const marksUrgent = Boolean(garrison.settings.urgentPriorities?.length) || fixed.some(({ urgent }) => !urgent);
  return {
    kinds,
    untilSeconds: Math.max(fixed[fixed.length - 1].seconds + 1, (log.days ?? 0) * 86_400),
    logged: usable.map(({ call }) => ({
      firstArrivalSeconds: firstArrivalOf(columns, call),
      urgent: marksUrgent && isUrgent(call),
    })),
    assumptions: [
      ...own.assumptions,
      ...(unplaced > 0 ? [notice('unplaced-calls', { calls: unplaced })] : []),
      ...(untimed > 0 ? [notice('drawn-work-time', { calls: untimed })] : []),
      ...profile.assumptions.filter(({ code }) => code === 'assumed-work-time' || code === 'assumed-lowest-rank'),
    ],
    stream(period) {
      const random = seededRandom(seedOf(period.seed, 'replay'));
      const calls = fixed.map(({ work, ...call }) => {
        const workSeconds = work ?? exponential(random, kinds[call.kind].workSeconds);
        return { ...call, workSeconds, draw: drawOf(random) };
      });
      return { ...period, calls };
    },
  };
}
