import type { ArrivalFigures } from '../arrival/model.ts';
import type { Backtest } from '../calibration/backtest/result.ts';
import { missedLimit } from '../calibration/backtest/verdict.ts';
import { flooredShare } from '../core/numbers.ts';
import { callTypesOf } from '../model/call-types.ts';
import { rankedCauses } from '../statistics/causes.ts';
import { lateFindings } from '../statistics/late-findings.ts';
import { isEarlierRosterInForce } from '../study/harm.ts';
import { assumptionBlocks, placeholderWarning } from './assumptions.ts';
import { type Block, type Chapter, clock, type Entry, heading, paragraph, shareInTime, table } from './document.ts';
import type { Facts } from './facts.ts';
import { normFindings } from './norms.ts';

/** With fewer, chance alone would pick the worst zone. */
const LEAST_ZONE_CALLS = 30;

export const arrivalColumns = ({ say }: Facts): string[] =>
  (['inTime', 'median', 'p90'] as const).map((key) => say.performance(key));

export const arrivalCells = (figures: ArrivalFigures | null | undefined): Entry[] => [
  shareInTime(figures?.inTimeShare),
  clock(figures?.medianSeconds),
  clock(figures?.p90Seconds),
];

function findings(facts: Facts): Block[] {
  const { measured, say, zoneName } = facts;
  const { arrivals, lateCalls, byZone = [], byUnit = [], reliability } = measured?.stats ?? {};
  if (!arrivals || !lateCalls) return [];
  const { report, performance } = say;
  const from = performance(`from-${arrivals.from}`);
  const total = arrivals.from === 'dispatch' && measured?.all?.firstUnit.total.p90Seconds;
  const zones = byZone
    .flatMap(({ zone, calls, arrivals: of }) => (of && calls >= LEAST_ZONE_CALLS ? { zone, ...of } : []))
    .sort((a, b) => a.inTimeShare - b.inTimeShare);
  const busiest = byUnit.find(({ listed }) => listed);
  return [
    heading(report('logShows')),
    ...paragraph(
      performance('spread', { from, median: arrivals.medianSeconds, p90: arrivals.p90Seconds }),
      total && report('handling', { total }),
      lateCalls.fromCall && rankedCauses(lateCalls.fromCall.causes)[0] === 'call-handling' && report('handlingMain'),
    ),
    // The count from the call has other late calls, and needs its chapter's explanation.
    ...paragraph(
      ...lateFindings({ ...lateCalls, fromCall: undefined }, performance, (cause) => say.quoted(performance(cause))),
    ),
    ...paragraph(
      zones.length > 1 &&
        zones[0].late > 0 &&
        report('weakest', {
          least: LEAST_ZONE_CALLS,
          zone: zoneName(zones[0].zone),
          share: flooredShare(zones[0].inTimeShare),
        }),
      busiest?.busyShare && report('busiest', { unit: busiest.unit, share: busiest.busyShare }),
      reliability && report('reliable', { share: reliability }),
    ),
    ...paragraph(...normFindings(facts)),
  ];
}

function modelFindings(facts: Facts, tested: Backtest | undefined): Block[] {
  const {
    measured,
    summary,
    say: { report },
  } = facts;
  const { coverage, unreachablePlaces, cells, objects } = summary;
  const { expected, shareOfPlaces, targetMinutes } = coverage;
  const isMeasured = measured?.stats.arrivals !== undefined;
  const missed = tested && missedLimit(tested);
  return [
    heading(report('modelExpects')),
    ...paragraph(
      isMeasured &&
        expected &&
        (expected.basis === 'fitted'
          ? report('expects', { share: flooredShare(expected.inTimeShare) })
          : report('notFitted')),
      tested &&
        report('tested', {
          predicted: flooredShare(tested.predicted.inTimeShare),
          observed: flooredShare(tested.observed.inTimeShare),
        }),
      missed && report(missed.verdict),
    ),
    ...assumptionBlocks(facts),
    ...paragraph(
      report('places', { share: flooredShare(shareOfPlaces), target: targetMinutes * 60 }),
      unreachablePlaces && report('unreachablePlaces', { places: unreachablePlaces, all: cells + objects }),
    ),
  ];
}

function grounds({ plan, measured, summary, say }: Facts): Block[] {
  const { period, days, calls, answeredCalls, arrivals } = measured?.stats ?? {};
  const { stations, units, areaKm2 } = summary;
  return paragraph(
    say.report('garrison', { stations, units }),
    areaKm2 >= 1 && say.report(plan.garrison.boundary ? 'area' : 'areaOfRoads', { area: Math.round(areaKm2) }),
    period && days && say.report('period', { from: say.date(period.from), to: say.date(period.to), days }),
    arrivals && say.report('counts', { calls, answered: answeredCalls, timed: arrivals.calls }),
    days && days < 365 && say.report('shortLog'),
    say.report('howToRead'),
  );
}

/** One page in plain words, for a reader who reads no other. */
/** Without it, the old stations' record would be read as today's. */
function earlierRosterWarning({ plan, say }: Facts): Block[] {
  return plan.warnings.filter(isEarlierRosterInForce).map((warning) => ({ text: say.notice(warning), as: 'warning' }));
}

export function openingChapter(facts: Facts, tested: Backtest | undefined): Chapter {
  const { report, performance } = facts.say;
  const { expected } = facts.summary.coverage;
  const arrivals = facts.measured?.stats.arrivals;
  const from = performance(`from-${(arrivals ?? expected)?.from ?? 'dispatch'}`);
  const targets = new Set(callTypesOf(facts.plan.garrison.settings).map(({ targetMinutes }) => targetMinutes * 60));
  const expects =
    expected &&
    report(expected.basis === 'fitted' ? 'expects' : 'expectsAssumed', { share: flooredShare(expected.inTimeShare) });
  const lead = arrivals ? performance('inTimeAt', { share: flooredShare(arrivals.inTimeShare) }) : expects;
  const rows = [
    arrivals && [report('measuredRow', { from }), ...arrivalCells(arrivals)],
    expected && [report('modelledRow', { from: performance(`from-${expected.from}`) }), ...arrivalCells(expected)],
  ].filter((row) => row !== undefined);
  return {
    title: report('inBrief'),
    blocks: [
      ...placeholderWarning(facts),
      ...earlierRosterWarning(facts),
      ...(lead ? [{ text: lead, as: 'lead' as const }] : []),
      ...paragraph(report(targets.size > 1 ? 'ownTargets' : 'oneTarget', { target: [...targets][0], from })),
      ...table({ title: '', columns: [report('firstArrival'), ...arrivalColumns(facts)], rows }),
      ...findings(facts),
      ...modelFindings(facts, tested),
      heading(report('grounds')),
      ...grounds(facts),
    ],
  };
}

export function termsChapter({ say: { report, reportTerms } }: Facts): Chapter {
  const rows = (
    [
      'unit',
      'dispatch',
      'handling',
      'turnout',
      'inTime',
      'percentile',
      'district',
      'place',
      'measured',
      'modelled',
    ] as const
  ).map((term) => [reportTerms(term), reportTerms(`${term}Means`)]);
  return { title: report('terms'), blocks: table({ title: '', columns: ['', ''], rows }) };
}
