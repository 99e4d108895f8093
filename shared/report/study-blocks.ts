import type * as z from 'zod';
import type { STUDY_BY_NAME } from '../catalogue/studies.ts';
import { flooredShare } from '../core/numbers.ts';
import { advised } from '../readiness/forecast/advised.ts';
import { lateFindings } from '../statistics/late-findings.ts';
import type { Review } from '../statistics/review.ts';
import { allocateBlocks, locateBlocks, podsBlocks, type StudyBlocks, staffBlocks } from './advice.ts';
import { backtestBlocks } from './backtest.ts';
import { type Block, clock, count, type Entry, heading, paragraph, share, shareInTime, table } from './document.ts';
import type { Facts } from './facts.ts';
import { arrivalColumns } from './opening.ts';

type Name = keyof typeof STUDY_BY_NAME;
type ResultOf<Study extends Name> = z.infer<(typeof STUDY_BY_NAME)[Study]['result']>;

function reviewBlocks({ say: { performance } }: Facts, review: Review): Block[] {
  const lists = [review.scheduled, review.nearest, review.actual];
  const rows = Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, i) =>
    lists.flatMap((list): Entry[] => [list.at(i)?.unit ?? '', clock(list.at(i)?.seconds)]),
  );
  return [
    heading(performance('review', { id: review.id })),
    ...paragraph(review.cause && `${performance('cause')}: ${performance(review.cause)}.`),
    ...table({
      title: '',
      note: performance('aboutReview'),
      columns: (['scheduled', 'nearest', 'actual'] as const).flatMap((key) => [performance(key), '']),
      rows,
    }),
  ];
}

function statsBlocks(facts: Facts, { arrivals, lateCalls, period, review }: ResultOf<'stats'>): StudyBlocks {
  const { report, performance, quoted, date } = facts.say;
  const from = performance(`from-${arrivals?.from ?? 'dispatch'}`);
  return {
    answer: [
      period && report('chosenCalls', { from: date(period.from), to: date(period.to) }),
      arrivals && performance('inTimeAt', { share: flooredShare(arrivals.inTimeShare) }),
      arrivals && performance('spread', { from, median: arrivals.medianSeconds, p90: arrivals.p90Seconds }),
    ],
    details: [
      ...paragraph(...(lateCalls ? lateFindings(lateCalls, performance, (cause) => quoted(performance(cause))) : [])),
      ...(review ? reviewBlocks(facts, review) : []),
    ],
  };
}

function calibrateBlocks({ say }: Facts, { heldOut, uncalibrated }: ResultOf<'calibrate'>): StudyBlocks {
  const { calibration } = say;
  const [before, after] = [uncalibrated, heldOut].map((one) => say.writer.format.duration(one.medianErrorSeconds));
  const isBetter = heldOut.medianErrorSeconds < uncalibrated.medianErrorSeconds;
  return {
    answer: [calibration(isBetter ? 'better' : 'noBetter', { before, after })],
    details: table({
      title: calibration('errors'),
      columns: ['', calibration('trips'), say.performance('median'), say.performance('p90')],
      rows: (
        [
          ['before', uncalibrated],
          ['after', heldOut],
        ] as const
      ).map(([name, errors]) => [
        calibration(name),
        count(errors.trips),
        clock(errors.medianErrorSeconds),
        clock(errors.p90ErrorSeconds),
      ]),
    }),
  };
}

function readinessBlocks(facts: Facts, result: ResultOf<'readiness'>): StudyBlocks {
  const { readiness: say, report, resource, writer } = facts.say;
  const { kinds, hours, strength } = result;
  const variants = [{ ...result, id: 'today' }, ...result.alternatives];
  const [weakest] = kinds.filter(({ group }) => group !== 'consumables').sort((a, b) => a.lowest - b.lowest);
  const lowestOf = (kind?: { group: string; lowest: number }): Entry =>
    (kind?.group === 'consumables' ? count : share)(kind?.lowest);
  const { duration, percent } = writer.format;
  return {
    answer: [
      weakest &&
        say('lowestToday', {
          time: duration(hours[hours.length - 1] * 3600),
          share: percent(weakest.lowest, 1),
          resource: resource(weakest.id),
        }),
      say('meaning'),
    ],
    details: [
      ...table({
        title: say('lowestTable'),
        note: `${report('modelled')} ${say('readyMeans')}`,
        columns: [say('resource'), ...variants.map(({ id }) => facts.say.variant(id))],
        rows: kinds.map(({ id }) => [
          resource(id),
          ...variants.map((one) => lowestOf(one.kinds.find((kind) => kind.id === id))),
        ]),
      }),
      ...table({
        title: say('strengthTable', { target: percent(strength?.target, 1) }),
        note: say('strengthNote'),
        columns: [say('resource'), say('have'), say('need')],
        rows: (strength?.kinds ?? []).map((kind) => [
          resource(kind.id),
          count(kind.count),
          kind.outOfReach ? say('notByBuying') : count(advised(kind)),
        ]),
      }),
    ],
  };
}

function simulateBlocks(facts: Facts, { runs }: ResultOf<'simulate'>): StudyBlocks {
  const { simulation: say, variant, report } = facts.say;
  const outcomeOf = ({ change }: (typeof runs)[number]): string => {
    if (!change) return '–';
    const { low, high } = change.inTimeShare;
    return say((low ?? 0) > 0 ? 'better' : (high ?? 0) < 0 ? 'worse' : 'unclear');
  };
  const compares = runs.length > 1;
  return {
    answer: [],
    details: table({
      title: '',
      note: report('aboutSimulation'),
      columns: [say('variant'), ...arrivalColumns(facts), say('waited'), ...(compares ? [report('againstFirst')] : [])],
      rows: runs.map((run) => [
        `${variant(run.policy)} · ${variant(run.scenario)}`,
        shareInTime(run.inTimeShare.value),
        clock(run.firstArrival.medianSeconds.value),
        clock(run.firstArrival.p90Seconds.value),
        share(run.waitedShare.value),
        ...(compares ? [outcomeOf(run)] : []),
      ]),
    }),
  };
}

function whatIfBlocks({ say, stationName }: Facts, result: ResultOf<'what-if'>): StudyBlocks {
  const { report, whatIf, locate, allocation, resource } = say;
  const { changes, coverage, changedPlaces: places, addedUnits, removedUnits } = result;
  const { coordinates } = say.writer.format;
  const opened = new Map((changes.openStations ?? []).map(({ id, name }) => [id, name ?? id]));
  const nameOf = (id: string): string => opened.get(id) ?? stationName(id);
  return {
    answer: [removedUnits.length > 0 && whatIf('removedUnits', { units: removedUnits })],
    details: [
      ...table({
        title: whatIf('changes'),
        columns: ['', ''],
        rows: [
          ...(changes.openStations ?? []).map((site) => [nameOf(site.id), `${locate('new')}: ${coordinates(site)}`]),
          ...(changes.moveStations ?? []).map((site) => [
            nameOf(site.id),
            `${allocation('move')}: ${coordinates(site)}`,
          ]),
          ...(changes.closeStations ?? []).map((id) => [nameOf(id), locate('closed')]),
          ...(changes.moveUnits ?? []).map(({ id, station }) => [id, `${allocation('move')}: ${nameOf(station)}`]),
          ...(changes.closeRoads ?? []).map(({ at }) => [report('roadClosed'), coordinates(at)]),
          ...addedUnits.map(({ id, type, station }) => [
            `${id} (${resource(type)})`,
            `${locate('new')}: ${nameOf(station)}`,
          ]),
        ],
      }),
      ...paragraph(
        report('placesChange', {
          target: result.targetMinutes * 60,
          before: flooredShare(coverage.shareOfPlaces.before),
          after: flooredShare(coverage.shareOfPlaces.after),
        }),
        whatIf('changedPlaces', { faster: places.faster + places.gained, slower: places.slower + places.lost }),
      ),
    ],
  };
}

const WRITERS: { [Study in Name]: (facts: Facts, result: ResultOf<Study>) => StudyBlocks } = {
  stats: statsBlocks,
  calibrate: calibrateBlocks,
  backtest: (facts, result) => ({ answer: [], details: backtestBlocks(facts, result) }),
  readiness: readinessBlocks,
  simulate: simulateBlocks,
  'what-if': whatIfBlocks,
  pods: podsBlocks,
  allocate: allocateBlocks,
  locate: locateBlocks,
  staff: staffBlocks,
};

/** A study's answer and its tables, in the report's language. The result must have passed the study's schema. */
export function studyBlocks(facts: Facts, name: string, result: unknown): StudyBlocks {
  return WRITERS[name as Name](facts, result as never);
}
