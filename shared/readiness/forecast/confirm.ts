import { type CallProfile, HOURS_A_YEAR } from '../../arrival/calls/call-profile.ts';
import { HOURS_A_WEEK } from '../../arrival/calls/week.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { round } from '../../core/numbers.ts';
import type { Garrison } from '../../model/garrison.ts';
import { applyScenario } from '../../scenarios/apply-scenario.ts';
import type { Changes } from '../../scenarios/scenario.ts';
import type { Workspace } from '../../sectors/workspace.ts';
import { type Estimate, estimate } from '../estimate.ts';
import { type CallSource, generatedCalls, seedOf } from '../simulation/calls.ts';
import { cardPolicy, cardsOfSectors } from '../simulation/card-policy.ts';
import type { Policy } from '../simulation/policy.ts';
import { Roster } from '../simulation/roster.ts';
import { runOnce, warmUpSeconds } from '../simulation/run.ts';
import type { Setting } from './garrison-problem.ts';
import type { Strength } from './result.ts';

const MOST_UNITS = 5000;
const CALLS_A_KIND = 200_000;
const FEWEST_REPLICATIONS = 10;
const MOST_REPLICATIONS = 4000;
/** A result too close to the target to tell is run again, up to this many times in all. */
const MOST_BATCHES = 4;
const MOST_LARGER_COUNTS = 3;
/** A run starts with none in repair. After this many repair times it has 99 % of the usual number. */
const REPAIRS_TO_SETTLE = 5;

type Trial = Setting & { seed: number; target: number };

/** Adds units in turn to the stations that hold the type, and takes them from those that hold most. */
function resized(garrison: Garrison, vehicles: Strength[]): Garrison {
  const changes = { addUnits: [], removeUnits: [] } as Required<Pick<Changes, 'addUnits' | 'removeUnits'>>;
  for (const { id: type, needed } of vehicles) {
    const seenAt = new Map<string, number>();
    const inTurn = garrison.units
      .filter((unit) => unit.type === type)
      .map((unit) => ({
        ...unit,
        turn: seenAt.set(unit.station, (seenAt.get(unit.station) ?? 0) + 1).get(unit.station) ?? 0,
      }))
      .sort((a, b) => a.turn - b.turn);
    changes.removeUnits.push(...inTurn.slice(needed).map((unit) => unit.id));
    for (let i = inTurn.length; i < needed; i++)
      changes.addUnits.push({ station: inTurn[i % inTurn.length].station, type });
  }
  return applyScenario(garrison, changes);
}

function unconfirmed({ id, needed, simulated }: Strength, target: number): Notice[] {
  if (simulated?.confirmed !== false) return [];
  const readiness = simulated.readiness.value ?? 0;
  const { holdsWith } = simulated;
  const percents = { readinessPercent: round(100 * readiness, 6), targetPercent: round(100 * target, 6) };
  const values = { resource: id, needed, readiness, target, ...percents };
  return holdsWith === undefined
    ? [notice('target-not-confirmed/no-larger-count', values)]
    : [notice('target-not-confirmed/larger-count', { ...values, holdsWith })];
}

/** Runs up to a kind's worst hour many times, and counts how many are ready then. */
function readinessAtWorst(
  kind: Strength,
  policy: Policy,
  source: CallSource,
  profile: CallProfile,
  trial: Trial,
): Estimate {
  // The forecast sends all of a call's units at once.
  const conditions = { ...trial, escalationMinutes: 0 };
  const repairsSettleHours = trial.failuresPerYear > 0 ? REPAIRS_TO_SETTLE * trial.repairHours : 0;
  const hours = Math.max(repairsSettleHours, Math.min(kind.lowestAtHour, warmUpSeconds(profile.kinds, trial) / 3600));
  const startHour = trial.startHourOfWeek + kind.lowestAtHour - hours;
  const startHourOfWeek = ((startHour % HOURS_A_WEEK) + HOURS_A_WEEK) % HOURS_A_WEEK;
  const calls = (profile.callsPerYear * hours) / HOURS_A_YEAR;
  const length = Math.max(FEWEST_REPLICATIONS, Math.min(MOST_REPLICATIONS, Math.ceil(CALLS_A_KIND / calls)));
  const type = policy.roster.types.indexOf(kind.id);
  const shareIn = (replication: number): number => {
    const period = {
      seed: seedOf(trial.seed, replication),
      startHourOfWeek,
      fromSeconds: 0,
      untilSeconds: hours * 3600,
    };
    return 1 - runOnce(policy, source.kinds, source.stream(period, 1), conditions).unreadyAtEnd[type] / kind.needed;
  };
  const shares: number[] = [];
  for (let batch = 1; ; batch++) {
    while (shares.length < batch * length) shares.push(shareIn(shares.length));
    const found = estimate(shares, 4);
    const isClose = (found.low ?? 0) < trial.target && trial.target <= (found.high ?? 1);
    if (!isClose || batch === MOST_BATCHES) return found;
  }
}

const holds = ({ value }: Estimate, target: number): boolean => (value ?? 0) >= target;

/** Seeks a count that does hold. Each try assumes as many vehicles away as the last one found, and adds enough. */
function largerCount(
  kind: Strength,
  refuted: Estimate,
  target: number,
  measure: (kind: Strength) => Estimate,
): number | undefined {
  for (let tries = 0, { needed } = kind, last = refuted; tries < MOST_LARGER_COUNTS; tries++) {
    needed = Math.max(needed + 1, Math.ceil((needed * (1 - (last.value ?? 0))) / (1 - target)));
    if (needed > MOST_UNITS) break;
    last = measure({ ...kind, needed });
    if (holds(last, target)) return needed;
  }
  return undefined;
}

export function confirmStrength(
  workspace: Workspace,
  profile: CallProfile,
  kinds: Strength[],
  trial: Trial,
): { kinds: Strength[]; warnings: Notice[] } {
  const { target } = trial;
  const vehicles = kinds.filter((kind) => kind.group === 'vehicles' && !kind.outOfReach);
  if (vehicles.length === 0) return { kinds, warnings: [] };
  if (vehicles.reduce((total, kind) => total + kind.needed, 0) > MOST_UNITS) {
    return { kinds, warnings: [notice('too-many-to-confirm', { limit: MOST_UNITS })] };
  }
  const source = generatedCalls(profile);
  const policyWith = (fleets: Strength[]): Policy => {
    const plan = workspace.revised(resized(workspace.garrison, fleets)).plan();
    return cardPolicy(new Roster(plan, source.kinds), cardsOfSectors(plan.ranks));
  };
  const asNeeded = policyWith(vehicles);
  const measureLarger = (larger: Strength): Estimate => {
    const policy = policyWith(vehicles.map((kind) => (kind.id === larger.id ? larger : kind)));
    return readinessAtWorst(larger, policy, source, profile, trial);
  };
  const checked = kinds.map((kind) => {
    if (!vehicles.includes(kind)) return kind;
    const readiness = readinessAtWorst(kind, asNeeded, source, profile, trial);
    const confirmed = holds(readiness, target);
    const holdsWith = confirmed ? undefined : largerCount(kind, readiness, target, measureLarger);
    return { ...kind, simulated: { readiness, confirmed, holdsWith } };
  });
  return { kinds: checked, warnings: checked.flatMap((kind) => unconfirmed(kind, target)) };
}
