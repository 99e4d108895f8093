import { type Language, loadTexts, type Texts } from '../../languages/list.ts';
import { type Message, type Value, type Values, Writer } from '../../languages/message.ts';
import { type CodedNotice, noticeWriter } from '../../languages/write-notice.ts';
import { WEEKDAYS } from '../arrival/calls/week.ts';
import { callsOf } from '../model/call-log.ts';
import type { Plan } from '../sectors/plan.ts';
import { type PlanSummary, summarisePlan } from '../sectors/summary.ts';
import { asLogged, type Workspace } from '../sectors/workspace.ts';
import { type Answered, answeredCalls } from '../statistics/answered.ts';
import { logStatistics, type Stats } from '../statistics/log-statistics.ts';
import { figuresBy, type GroupFigures } from '../statistics/percentiles.ts';

const SECTIONS = [
  'report',
  'reportTerms',
  'performance',
  'statistics',
  'studies',
  'results',
  'overview',
  'allocation',
  'backtest',
  'calibration',
  'locate',
  'pods',
  'readiness',
  'simulation',
  'staffing',
  'whatIf',
] as const;

type Sections = { [Name in (typeof SECTIONS)[number]]: Say<keyof Texts[Name]> };

interface Say<Key> {
  (key: Key, values?: Values): string;
  /** For a name that only the usual cases have a translation of. */
  ifKnown(key: string): string | undefined;
}

type Wording = Sections & {
  writer: Writer;
  /** A unit type, or a kind of staff. */
  resource(id: string): string;
  /** A way of dispatching, or a scenario. */
  variant(id: string): string;
  notice(notice: CodedNotice & { message: string }): string;
  date(isoDate: string): string;
  quoted(text: string): string;
};

/** All that the chapters quote, each worked out once. */
export interface Facts {
  workspace: Workspace;
  plan: Plan;
  summary: PlanSummary;
  /** Absent without a log. */
  measured?: { stats: Stats; answered: Answered; all?: GroupFigures };
  say: Wording;
  stationName(id: string): string;
  zoneName(zone: string): string;
}

function wordingOf(texts: Texts, stationName: Facts['stationName']): Wording {
  const writer = new Writer(texts.format);
  const section = (entries: Record<string, Message>): Say<string> =>
    Object.assign((key: string, values?: Values) => writer.fill(entries[key], values), {
      ifKnown: (key: string) => (Object.hasOwn(entries, key) ? writer.fill(entries[key]) : undefined),
    });
  const resources = section({
    ...texts.unitTypes,
    crew: texts.studyNames.crew,
    'ba-crew': texts.studyNames['ba-crew'],
  });
  const resource = (id: string): string => resources.ifKnown(id) ?? id;
  // 2024 began on a Monday.
  const weekday = (id: string): string =>
    new Date(2024, 0, 1 + (WEEKDAYS as readonly string[]).indexOf(id)).toLocaleDateString(texts.format.locale, {
      weekday: 'long',
    });
  const studyNames = section(texts.studyNames);
  const variant = (id: string): string => {
    const factor = /^calls × ([\d.]+)$/.exec(id)?.[1];
    return factor ? studyNames('surge', { factor: Number(factor) }) : (studyNames.ifKnown(id) ?? id);
  };
  const each = (nameOf: (id: string) => string) => (ids: Value) => [ids].flat().map(String).map(nameOf).join(', ');
  const translate = noticeWriter(texts, {
    station: each(stationName),
    type: each(resource),
    resource: each(resource),
    weekday: each(weekday),
    policy: each(variant),
    scenario: each(variant),
  });
  return {
    ...(Object.fromEntries(SECTIONS.map((name) => [name, section(texts[name])])) as Record<
      keyof Sections,
      Say<string>
    >),
    resource,
    variant,
    writer,
    quoted: (text) => writer.fill(texts.format.quoted, { text }),
    notice: (notice) => (translate(notice) ?? notice).message,
    date: (isoDate) =>
      new Date(isoDate).toLocaleDateString(texts.format.locale, { dateStyle: 'long', timeZone: 'UTC' }),
  };
}

function measuredOf(workspace: Workspace): Facts['measured'] {
  const { log } = workspace;
  const calls = callsOf(log);
  if (!log || calls.length === 0) return undefined;
  const plan = workspace.plan();
  const { settings, units } = plan.garrison;
  const answered = answeredCalls(calls, { settings, units, plan });
  const stats = logStatistics(log, settings, units, { urgentOnly: false }, plan);
  return { stats, answered, all: figuresBy(answered, () => 'all').get('all') };
}

export async function factsOf(workspace: Workspace, language: Language): Promise<Facts> {
  const plan = workspace.plan();
  const logged = asLogged(workspace);
  const measured = measuredOf(logged);
  const names = new Map([...logged.garrison.stations, ...plan.garrison.stations].map(({ id, name }) => [id, name]));
  const stationName = (id: string): string => names.get(id) ?? id;
  return {
    workspace,
    plan,
    summary: summarisePlan(plan),
    measured,
    say: wordingOf(await loadTexts(language), stationName),
    stationName,
    zoneName: (zone) => (measured?.stats.zonesFrom === 'districts' ? stationName(zone) : zone),
  };
}
