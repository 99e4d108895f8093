import * as z from 'zod';
import { noticeSchema } from '../core/notices.ts';
import { round } from '../core/numbers.ts';
import { UnanswerableError } from '../core/problems.ts';
import type { Unit } from '../model/garrison.ts';
import { speedFactor } from '../model/travel-model.ts';
import { canServeAs } from '../model/units.ts';
import type { DispatchContext } from './assessment.ts';
import { coverByType, coverWarnings, lostDemand, type TypeCover } from './cover.ts';
import { closuresInForce, type LiveUnit } from './live.ts';
import { quartersOf } from './quarters.ts';

/** A move that restores less of the lost demand than this is not worth a crew's trip. */
const LEAST_GAIN_SHARE = 0.05;
/**
 * Nor is one that restores less than this much of an average station's demand, for a drive of up to ten minutes.
 * A longer drive must restore more in proportion. Measuring by a station suits a town and a metropolis alike.
 */
const LEAST_STATION_SHARE = 0.1;
const SHORT_DRIVE_SECONDS = 600;
/** Among moves that restore nearly as much as the best, the shortest drive wins. */
const NEARLY_AS_GOOD = 0.9;
/** How many empty stations are tried for a move. Each costs a search of the roads. */
const STATIONS_TRIED = 8;

const moveUpSchema = z.object({
  unit: z.string(),
  type: z.string(),
  from: z.string(),
  to: z.string(),
  driveSeconds: z.number().nullable().describe('Null where the garrison has no roads'),
  restoredShare: z.number().describe('Of the whole demand, less what the unit uncovers by leaving'),
});

export const moveUpsSchema = z.object({
  planVersion: z.number().int(),
  moves: z.array(moveUpSchema).describe('For each type in the order found: each assumes those before it'),
  types: z.array(z.object({ type: z.string(), lostShare: z.number(), lostShareAfter: z.number() })),
  warnings: z.array(noticeSchema),
});

export type MoveUps = z.infer<typeof moveUpsSchema>;

export interface MoveUpOptions {
  type?: string;
  /** The most moves for each type. */
  limit: number;
  maxDriveSeconds: number;
}

interface Move {
  donor: LiveUnit;
  to: number;
  driveSeconds: number | null;
  gain: number;
}

/** The drive to a station from each donor's station that is near enough. Without roads, none is known or ruled out. */
function drivesTo(
  context: DispatchContext,
  to: number,
  donors: Unit[],
  limitSeconds: number,
): Map<string, number | null> {
  const { plan, travel, live, nowMs } = context;
  const { garrison } = plan;
  const from = [...new Set(donors.map(({ station }) => station))];
  if (!travel.hasRoads) return new Map(from.map((station) => [station, null]));
  const { lat, lon } = garrison.stations[to];
  const origins = from.map((station) => quartersOf(garrison, station).origin);
  const factor = speedFactor(garrison.settings.travel, donors[0].type);
  const drives = new Map<string, number | null>();
  try {
    const approach = travel.approach({ lat, lon }, origins, { closures: closuresInForce(live, nowMs) });
    for (let next = approach.next(); next && next.seconds / factor <= limitSeconds; next = approach.next()) {
      drives.set(from[next.origin], round(next.seconds / factor));
    }
  } catch (error) {
    // Nothing can be moved up to a station that is on no road.
    if (!(error instanceof UnanswerableError)) throw error;
  }
  return drives;
}

function netGain({ current }: TypeCover, { unit }: LiveUnit, to: number): number {
  const from = current.postOf(unit);
  const loss = current.lossAt(from);
  current.add(from, -1);
  const gain = current.gainAt(to);
  current.add(from, 1);
  return gain - loss;
}

function bestMove(moves: Move[], leastGain: number): Move | undefined {
  const best = moves.reduce((most, { gain }) => Math.max(most, gain), 0);
  const good = moves.filter(({ gain }) => gain > 0 && gain >= Math.max(leastGain, best * NEARLY_AS_GOOD));
  return good.sort((a, b) => (a.driveSeconds ?? 0) - (b.driveSeconds ?? 0) || b.gain - a.gain)[0];
}

/** The covers to which a unit's crew adds, each with the vehicle that is counted there. */
function coversBy({ unit }: LiveUnit, all: TypeCover[]): [TypeCover, LiveUnit][] {
  const isOfCrew = ({ unit: other }: LiveUnit): boolean =>
    other.id === unit.id || (unit.crewGroup !== undefined && other.crewGroup === unit.crewGroup);
  return all.flatMap((cover) => cover.free.filter(isOfCrew).map((counted): [TypeCover, LiveUnit] => [cover, counted]));
}

/** Greedy: each move is the one that restores most, given those before it. The moves are applied to `all` the covers, and none opens a gap in another type's. */
function movesFor(
  context: DispatchContext,
  cover: TypeCover,
  all: TypeCover[],
  options: MoveUpOptions,
): MoveUps['moves'] {
  const { stations } = context.plan.garrison;
  const { current } = cover;
  const leastGain = lostDemand(cover) * LEAST_GAIN_SHARE;
  const gainForShortDrive = (cover.planned.coveredDemand() / stations.length) * LEAST_STATION_SHARE;
  const isWorthTheDrive = ({ gain, driveSeconds }: Move): boolean =>
    gain >= gainForShortDrive * Math.max(1, (driveSeconds ?? 0) / SHORT_DRIVE_SECONDS);
  const donors = new Set(cover.free.filter(({ status, trip }) => status === 'available' && !trip));
  const donorUnits = [...donors].map(({ unit }) => unit);
  const drivesByStation = new Map<number, Map<string, number | null>>();
  const movesTo = (to: number): Move[] => {
    const drives = drivesByStation.get(to) ?? drivesTo(context, to, donorUnits, options.maxDriveSeconds);
    drivesByStation.set(to, drives);
    return [...donors].flatMap((donor) => {
      const isNeededThere = coversBy(donor, all).some(
        ([other, counted]) => other.type !== cover.type && other.current.lossAt(other.current.postOf(counted.unit)) > 0,
      );
      if (isNeededThere || donor.unit.station === stations[to].id) return [];
      const driveSeconds = drives.get(donor.unit.station);
      return driveSeconds === undefined ? [] : { donor, to, driveSeconds, gain: netGain(cover, donor, to) };
    });
  };
  const moves: MoveUps['moves'] = [];
  while (moves.length < options.limit && donors.size > 0) {
    const wanting = stations
      .map(({ bays }, station) => ({ station, gain: bays === 0 ? 0 : current.gainAt(station) }))
      .filter(({ gain }) => gain > 0 && gain >= Math.max(leastGain, gainForShortDrive))
      .sort((a, b) => b.gain - a.gain);
    const move = bestMove(
      wanting
        .slice(0, STATIONS_TRIED)
        .flatMap(({ station }) => movesTo(station))
        .filter(isWorthTheDrive),
      leastGain,
    );
    if (!move) break;
    const { id, type, station: from } = move.donor.unit;
    const restoredShare = cover.shareOf(move.gain);
    moves.push({ unit: id, type, from, to: stations[move.to].id, driveSeconds: move.driveSeconds, restoredShare });
    for (const [other, counted] of coversBy(move.donor, all)) {
      other.current.add(other.current.postOf(counted.unit), -1);
      if (canServeAs(move.donor.unit, other.type)) other.current.add(move.to, 1);
      other.free.splice(other.free.indexOf(counted), 1);
    }
    donors.delete(move.donor);
  }
  return moves;
}

/** The few moves of free units to empty stations that restore most of the lost cover. */
export function suggestMoveUps(context: DispatchContext, options: MoveUpOptions): MoveUps {
  const asked = coverByType(context, options.type);
  const others = options.type === undefined ? [] : coverByType(context).filter(({ type }) => type !== asked[0].type);
  const lostShares = (): number[] => asked.map((cover) => cover.shareOf(lostDemand(cover)));
  const before = lostShares();
  const moves = asked.flatMap((cover) => movesFor(context, cover, [...asked, ...others], options));
  const types = lostShares().map((lostShareAfter, i) => ({
    type: asked[i].type,
    lostShare: before[i],
    lostShareAfter,
  }));
  return { planVersion: context.planVersion, moves, types, warnings: coverWarnings(context) };
}
