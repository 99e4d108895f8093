import { MOST_WITHHELD } from '../statistics/percentiles.ts';
import { shownNorms } from '../statistics/shown-norms.ts';
import { type Chapter, count, type Entry, paragraph, shareInTime, table } from './document.ts';
import type { Facts } from './facts.ts';

type Norm = ReturnType<typeof shownNorms>[number];
type Limit = Norm['limits'][number];

/** Each is meant for one kind of area, and the log does not say in which a call was. */
const BY_AREA = /^(urban-10|rural-20|nfpa-1720-.*)$/;
const STARTS: Limit['from'][] = ['received', 'dispatched', 'enRoute', 'arrived'];

const isJudged = (limit: Limit): boolean => limit.count > MOST_WITHHELD;

function nameOf({ say }: Facts, key: string): string | undefined {
  return say.statistics.ifKnown(key) ?? say.performance.ifKnown(key);
}

/** The limits that the log has times for, in the order in which a call unfolds. */
function normsOf(facts: Facts): { title: string; isByArea: boolean; limits: Limit[] }[] {
  const own = facts.plan.garrison.settings.norms ?? {};
  return (facts.measured ? shownNorms(facts.measured.stats) : []).map(({ name, label = name, limits }) => ({
    title: Object.hasOwn(own, name) ? label : (nameOf(facts, `norm:${name}`) ?? label),
    isByArea: BY_AREA.test(name) && !Object.hasOwn(own, name),
    limits: limits
      .filter((limit) => limit.count > 0)
      .sort((a, b) => STARTS.indexOf(a.from) - STARTS.indexOf(b.from) || a.seconds - b.seconds),
  }));
}

/** For the first page, which leaves out the norms that may not be meant for this garrison. */
export function normFindings(facts: Facts): string[] {
  return normsOf(facts).flatMap(({ title, isByArea, limits }) => {
    const judged = limits.filter(isJudged);
    if (isByArea || judged.length === 0) return [];
    return facts.say.report('normMet', {
      norm: title,
      met: judged.filter(({ met }) => met).length,
      limits: judged.length,
    });
  });
}

export function normsChapter(facts: Facts): Chapter {
  const { report, statistics, performance, writer } = facts.say;
  const norms = normsOf(facts);
  const columns = (['norm', 'interval', 'limit', 'count', 'inTime', 'outcome'] as const).map((key) => statistics(key));
  const rowsOf = ({ title, limits }: (typeof norms)[number]): Entry[][] =>
    limits.map((limit) => [
      title,
      [
        nameOf(facts, `limit:${limit.name}`) ?? limit.name,
        limit.callTypes?.join(', ') ?? performance(`calls-${limit.calls ?? 'all'}`),
        ...(limit.people ? [performance('people', { people: limit.people })] : []),
      ].join('; '),
      statistics('limitOf', {
        time: writer.format.clock(limit.seconds),
        share: writer.format.percent(limit.share),
      }).replaceAll(' ', '\u00a0'),
      count(limit.count),
      shareInTime(isJudged(limit) ? limit.shareWithin : null),
      isJudged(limit) ? statistics(limit.met ? 'met' : 'notMet') : report('tooFew'),
    ]);
  const tables = [
    ...table({ title: '', columns, rows: norms.filter(({ isByArea }) => !isByArea).flatMap(rowsOf) }),
    ...table({
      title: report('byArea'),
      note: report('aboutByArea'),
      columns,
      rows: norms.filter(({ isByArea }) => isByArea).flatMap(rowsOf),
    }),
  ];
  const { stats, answered } = facts.measured ?? {};
  const knowsUrgency = answered?.calls.gives('priority') && answered.settings.urgentPriorities?.length;
  const about = paragraph(
    performance(stats?.listedNorms ? 'listedUnits' : 'everyUnit'),
    report('aboutRecords'),
    !knowsUrgency && report('allUrgent'),
    performance('aboutNorms'),
  );
  return { title: statistics('norms'), blocks: tables.length > 0 ? [...about, ...tables] : [] };
}
