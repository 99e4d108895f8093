import { percent, type Report, type ReportCell, type ReportSection } from '../../core/report.ts';
import { basisReport, label } from '../solving/garrison-result.ts';
import { adviceReport } from '../solving/price.ts';
import { figure, proofLine } from '../solving/proof.ts';
import type { Goal, LocateResult, Service } from './schema.ts';

const AIMS: Record<Goal, string> = {
  median: 'the least mean planned time',
  center: 'the least worst planned time',
  'cover-most': 'the most demand within the limit',
  'cover-all': 'the cheapest full cover',
  'late-calls': 'the fewest late calls by that formula',
  'vehicle-minutes': 'the fewest vehicle-minutes',
};

function headline({ goal, open, objective, withinMinutes, demand, currentObjective }: LocateResult): string {
  const value = figure(objective);
  const against = currentObjective === undefined ? '' : `, against ${figure(currentObjective)} today`;
  const outcome = {
    'late-calls': `the search’s formula, in which no unit is busy, has ${value} calls a year late${against}`,
    'vehicle-minutes': `all the vehicles sent take ${value} minutes a year${against}`,
    median: demand ? `first vehicles take ${value} minutes a year in all` : `weight × minutes comes to ${value}`,
    center: `the worst time is ${value} minutes`,
    'cover-most': `${demand ? `${value} calls a year are` : `a weight of ${value} is`} reached within ${withinMinutes} minutes`,
    'cover-all': `every place is reached within ${withinMinutes} minutes, at a cost of ${value}`,
  };
  return `With ${open.length} ${open.length === 1 ? 'site' : 'sites'} open, ${outcome[goal]}.`;
}

const OBJECTIVES: Record<Goal, string> = {
  median: 'Minutes in all',
  center: 'Longest time',
  'cover-most': 'Demand covered',
  'cover-all': 'Cost',
  'late-calls': 'Late by the formula',
  'vehicle-minutes': 'Vehicle-minutes',
};

const serviceColumns = (showsCover: boolean): string[] => [
  'Mean minutes',
  'Worst minutes',
  ...(showsCover ? ['Planned within the limit'] : []),
];

/** Beside a simulated late share, the planned cover would read as a rival figure. It stays where it is the goal. */
const needsCover = ({ effect, goal }: LocateResult): boolean => !effect || goal.startsWith('cover');

function serviceCells({ meanMinutes, worstMinutes, coveredShare }: Service, showsCover: boolean): ReportCell[] {
  return [meanMinutes?.toFixed(2), worstMinutes?.toFixed(2), ...(showsCover ? [percent(coveredShare)] : [])];
}

export function serviceTable(today: Service | undefined, proposed: Service, showsCover: boolean): ReportSection {
  const rows = [
    ...(today ? [['Today', ...serviceCells(today, showsCover)]] : []),
    ['Proposed', ...serviceCells(proposed, showsCover)],
  ];
  return {
    title: 'Planned times, with no scatter and no unit busy',
    table: { columns: ['', ...serviceColumns(showsCover)], rows },
  };
}

function sitesSection({ sites, demand }: LocateResult): Report {
  const shown = demand ? sites.filter(({ status }) => status !== 'kept') : sites;
  if (shown.length === 0) return [{ lines: ['No station opens or closes.'] }];
  const columns = ['Site', 'Status', ...(demand ? ['Lat', 'Lon', 'Calls a year'] : ['Weight']), 'Mean minutes'];
  const rows = shown.map((site) => [
    label(site),
    site.status,
    ...(demand ? [site.lat?.toFixed(5), site.lon?.toFixed(5), site.weight.toFixed(1)] : [figure(site.weight)]),
    site.meanMinutes?.toFixed(2),
  ]);
  return [{ table: { columns, rows } }];
}

function curveSection(result: LocateResult): Report {
  const { curve, maxMoves, goal } = result;
  if (curve.length < 2) return [];
  const rows = curve.map((point) => [
    point.maxMoves ?? point.added,
    figure(point.objective),
    ...serviceCells(point, needsCover(result)),
    point.proven ? 'proven' : `cut short, gap ${percent(point.gap, 2)}`,
  ]);
  const columns = [
    maxMoves === undefined ? 'Added' : 'Moved, at most',
    OBJECTIVES[goal === 'cover-all' && maxMoves === undefined ? 'cover-most' : goal],
    ...serviceColumns(needsCover(result)),
    'Search',
  ];
  return [{ title: 'Benefit by number of stations', table: { columns, rows } }];
}

export function locateReport(result: LocateResult): Report {
  const { today, vehicleMinutesSavedPerYear: saved } = result;
  const saving =
    saved === undefined
      ? []
      : [
          `Against today, ${figure(Math.abs(saved))} minutes a year of first vehicles are ${saved < 0 ? 'lost' : 'saved'}.`,
        ];
  return [
    ...adviceReport(result, [headline(result), proofLine(result, AIMS[result.goal]), ...saving]),
    serviceTable(today, result, needsCover(result)),
    ...sitesSection(result),
    ...curveSection(result),
    ...basisReport(result),
  ];
}
