import { sum } from '../core/numbers.ts';
import type { AllocateResult } from '../resources/allocate/schema.ts';
import type { LocateResult } from '../resources/locate/schema.ts';
import type { PodsResult } from '../resources/pods/schemas.ts';
import type { Placed } from '../resources/solving/garrison-result.ts';
import type { StaffResult } from '../resources/staff/schema.ts';
import { type Block, clock, count, paragraph, type Sentence, table } from './document.ts';
import type { Facts } from './facts.ts';

export interface StudyBlocks {
  answer: Sentence[];
  details: Block[];
}

const nameOf = ({ id, name }: Placed): string => name ?? id;
const { compare } = new Intl.Collator('en', { numeric: true });
const byName = (a: Placed, b: Placed): number => compare(nameOf(a), nameOf(b));
const nameIn = (sites: Placed[], id: string): string => nameOf(sites.find((site) => site.id === id) ?? { id });
const own = <Value>(record: Record<string, Value> | undefined, key: string): Value | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

/** The search's own totals are left out: beside the simulated effect, they would read as rival figures. */
function proofOf(
  { say: { results, writer } }: Facts,
  { proven, gap, demand }: Pick<LocateResult, 'proven' | 'gap' | 'demand'>,
  goal: LocateResult['goal'] | 'cost',
): Block[] {
  const { percent, number } = writer.format;
  return paragraph(
    results(proven ? 'proven' : 'notProven', { aim: results(`aim-${goal}`), gap: percent(gap, 2) }),
    demand && results(`demand-${demand.source}`, { calls: number(demand.callsPerYear) }),
  );
}

export function locateBlocks(facts: Facts, result: LocateResult): StudyBlocks {
  const { locate, report, writer } = facts.say;
  const [added, closed] = ['new', 'closed'].map((status) => result.sites.filter((site) => site.status === status));
  const moved = Math.min(added.length, closed.length);
  const points = result.curve.map((point) => [
    writer.format.number(point.maxMoves ?? point.added),
    ...[point.meanMinutes, point.worstMinutes].map((minutes) => clock(minutes && minutes * 60)),
  ]);
  return {
    answer: [
      moved > 0 && locate('moves', { count: moved }),
      added.length > moved && locate('opens', { count: added.length - moved }),
      closed.length > moved && locate('closes', { count: closed.length - moved }),
      added.length + closed.length === 0 && locate('noChange'),
    ],
    details: [
      ...table({
        title: locate('sites'),
        columns: [
          locate('site'),
          locate('status'),
          report('position'),
          locate(result.demand ? 'callsAYear' : 'demand'),
        ],
        rows: [...added, ...closed].map(({ lat, lon, ...site }) => [
          nameOf(site),
          locate(site.status),
          lat === undefined || lon === undefined ? '–' : writer.format.coordinates({ lat, lon }),
          count(site.status === 'new' ? site.weight : null),
        ]),
      }),
      ...table({
        title: facts.say.results('firstArrival'),
        note: report('aboutPlanned'),
        columns: [
          locate(result.maxMoves === undefined ? 'add' : 'maxMoves'),
          facts.say.results('mean'),
          facts.say.results('worst'),
        ],
        // One step is the answer itself, whose effect is given above.
        rows: points.length > 2 || !result.effect ? points : [],
      }),
      ...proofOf(facts, result, result.goal),
    ],
  };
}

export function allocateBlocks(facts: Facts, result: AllocateResult): StudyBlocks {
  const { allocation: say, resource } = facts.say;
  const { moves, stations, allocation, current, proven } = result;
  const types = [...new Set(Object.values(allocation).flatMap((counts) => Object.keys(counts)))];
  const changed = stations.filter(({ id }) => !current || moves.some(({ from, to }) => from === id || to === id));
  const held = (id: string, type: string): string => {
    const [before, after] = [current ?? allocation, allocation].map((placement) => own(own(placement, id), type) ?? 0);
    return before === after ? String(after) : `${before} → ${after}`;
  };
  return {
    answer: [
      moves.length > 0
        ? say('moveSome', { count: moves.length })
        : current && say(proven ? 'alreadyBest' : 'nothingBetter'),
    ],
    details: [
      ...table({
        title: say('moves'),
        columns: [say('vehicle'), say('from'), say('to')],
        rows: moves.map(({ unit, type, from, to }) => [
          unit ? `${unit} (${resource(type)})` : resource(type),
          nameIn(stations, from),
          nameIn(stations, to),
        ]),
      }),
      ...table({
        title: say('totals'),
        columns: [say('station'), ...types.map(resource)],
        rows: changed.sort(byName).map((site) => [nameOf(site), ...types.map((type) => held(site.id, type))]),
      }),
      ...proofOf(facts, result, result.goal),
    ],
  };
}

export function staffBlocks(facts: Facts, result: StaffResult): StudyBlocks {
  const { staffing: say, resource, writer } = facts.say;
  const { percent } = writer.format;
  const { sites, open, staff, cost, allOpenCost, currentHeadCount: today } = result;
  const closed = sites.filter((site) => !site.open).sort(byName);
  const specialties = [...new Set(Object.values(staff).flatMap((people) => Object.keys(people)))];
  const people = sum(sites.map(({ headCount }) => headCount));
  return {
    answer: [
      say(closed.length > 0 ? 'someOpen' : 'allOpen', { open: open.length, all: sites.length, people }),
      today !== undefined && say(people < today ? 'fewerThanToday' : 'today', { today }),
      closed.length > 0 && allOpenCost && say('saving', { share: percent(1 - cost / allOpenCost, 1) }),
    ],
    details: [
      ...table({
        title: say('closedTable'),
        columns: [say('station'), say('helpedBy')],
        rows: closed.map((site) => [
          nameOf(site),
          site.helpedBy.map(({ id, share }) => `${nameIn(sites, id)} (${percent(share)})`).join(', ') || '–',
        ]),
      }),
      ...table({
        title: say('openTable'),
        columns: [say('station'), ...specialties.map(resource), say('people'), say('cost')],
        rows: sites
          .filter((site) => site.open)
          .sort(byName)
          .map((site) => [
            nameOf(site),
            ...specialties.map((id) => count(own(own(staff, site.id), id) ?? 0)),
            count(site.headCount),
            count(site.cost),
          ]),
      }),
      ...proofOf(facts, result, 'cost'),
    ],
  };
}

export function podsBlocks({ say: { pods: say, writer } }: Facts, result: PodsResult): StudyBlocks {
  const { percent } = writer.format;
  const { carriers, after, streams, pods, risk } = result;
  return {
    answer: [
      say('fleet', { carriers: carriers.compound, pods: after.pods.compound, risk: percent(risk, 10) }),
      say('served', { share: percent(after.shareOfCalls, 1) }),
    ],
    details: table({
      title: say('table'),
      columns: [say('kind'), say('pods')],
      rows: streams
        .filter(({ chosen }) => chosen)
        .map(({ id }) => [id === 'fire' || id === 'unnamed' ? say(id) : id, count(pods[id].compound)]),
    }),
  };
}
