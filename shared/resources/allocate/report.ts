import { percent, type Report } from '../../core/report.ts';
import { basisReport, label } from '../solving/garrison-result.ts';
import { adviceReport } from '../solving/price.ts';
import { figure, proofLine } from '../solving/proof.ts';
import type { AllocateResult } from './schema.ts';

function savingLines({
  currentVehicleMinutesPerYear: today,
  vehicleMinutesSavedPerYear: saved,
}: AllocateResult): string[] {
  if (!today || saved === undefined) return [];
  if (saved === 0) return ['Today’s placement takes just as many.'];
  const change = `${figure(Math.abs(saved))} (${percent(Math.abs(saved) / today)})`;
  return [`Today’s placement takes ${figure(today)}, so this ${saved < 0 ? 'adds' : 'saves'} ${change}.`];
}

function movesSection({ moves, current, stations }: AllocateResult): Report {
  if (moves.length === 0) return current ? [{ lines: ['No vehicle moves.'] }] : [];
  const labels = new Map(stations.map((station) => [station.id, label(station)]));
  const rows = moves.map(({ unit, type, from, to }) => [
    unit ? `${type} ${unit}` : type,
    labels.get(from),
    labels.get(to),
  ]);
  return [{ title: `Moves: ${moves.length}`, table: { columns: ['Vehicle', 'From', 'To'], rows } }];
}

const SITES_REPORTED = 50;

function sendersSection({ senders }: AllocateResult): Report {
  if (senders.length === 0) return [];
  const rows = senders
    .slice(0, SITES_REPORTED)
    .map(({ site, type, from }) => [
      site,
      type,
      from.map(({ station, count }) => `${count} from ${station}`).join(', '),
    ]);
  const lines = rows.length < senders.length ? [`The first ${rows.length} of ${senders.length}; --json has all.`] : [];
  return [{ title: 'Who sends what', lines, table: { columns: ['Site', 'Type', 'Nearest first'], rows } }];
}

function lateLines(result: AllocateResult): string[] {
  const { objective = 0, currentObjective: today } = result;
  const against = today === undefined ? '' : `, against ${figure(today)} today`;
  return [
    `By the search’s formula, ${figure(objective)} calls a year are reached late${against}.`,
    ...(result.effect ? ['The formula makes all vehicles of a type equally busy, and the simulation does not.'] : []),
    proofLine(result, 'the fewest late calls by that formula'),
  ];
}

export function allocateReport(result: AllocateResult): Report {
  const { allocation, current, stations, busyShares } = result;
  const types = Object.keys(busyShares);
  const held = (station: string, type: string): string => {
    const [before, after] = [current?.[station][type], allocation[station][type]];
    return before === undefined || before === after ? String(after) : `${after} (was ${before})`;
  };
  const busy = Object.values(busyShares).some((share) => share > 0) ? ', allowing for vehicles that are away' : '';
  const headline = `This placement takes ${figure(result.vehicleMinutesPerYear)} vehicle-minutes a year${busy}.`;
  const lines =
    result.goal === 'late-calls'
      ? [...lateLines(result), headline]
      : [headline, proofLine(result, 'the fewest vehicle-minutes')];
  const rows = stations.map((station) => [label(station), ...types.map((type) => held(station.id, type))]);
  return [
    ...adviceReport(result, [...lines, ...savingLines(result)]),
    { table: { columns: ['Station', ...types], rows } },
    ...movesSection(result),
    ...sendersSection(result),
    ...basisReport(result),
  ];
}
