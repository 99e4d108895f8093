import * as z from 'zod';
import { arrivalFiguresSchema } from '../arrival/expected.ts';
import { studyNamed } from '../catalogue/studies.ts';
import { noticeSchema } from '../core/notices.ts';
import { parseInput } from '../core/problems.ts';
import { type Effect, effectSchema } from '../readiness/simulation/effect.ts';
import { lateCallsAdded, losingDistricts } from '../resources/solving/harm.ts';
import type { Study } from '../study/study.ts';
import { type Block, type Chapter, count, type Entry, heading, paragraph, shareInTime, table } from './document.ts';
import type { Facts } from './facts.ts';
import { foreignStations } from './foreign-stations.ts';
import { arrivalCells, arrivalColumns } from './opening.ts';
import { studyBlocks } from './study-blocks.ts';

const DISTRICTS_SHOWN = 5;

export interface ReadStudy {
  study: Study;
  result: unknown;
}

export function readStudy({ study: name, result }: { study: string; result: unknown }, file?: string): ReadStudy {
  const study = studyNamed(name);
  return { study, result: parseInput(study.result, result, file) };
}

/** What results of different studies have in common. */
const commonSchema = z.object({
  warnings: z.array(noticeSchema).catch([]),
  assumptions: z.array(noticeSchema).catch([]),
  effect: effectSchema.optional().catch(undefined),
  expected: z.object({ before: arrivalFiguresSchema, after: arrivalFiguresSchema }).optional().catch(undefined),
});

function priceOf(facts: Facts, { effect, expected }: z.infer<typeof commonSchema>): Block[] {
  const { report, results } = facts.say;
  const simulated = ({ lateShare, medianSeconds, p90Seconds }: Effect['before']): Entry[] =>
    arrivalCells({ inTimeShare: 1 - lateShare, medianSeconds: medianSeconds ?? NaN, p90Seconds: p90Seconds ?? NaN });
  const rows = (['before', 'after'] as const).flatMap((side) => {
    const cells = effect ? simulated(effect[side]) : expected && arrivalCells(expected[side]);
    return cells ? [[report(side), ...cells]] : [];
  });
  const full = effect?.fullResponseP90Seconds;
  const { duration } = facts.say.writer.format;
  const note = report(effect ? 'aboutEffect' : 'aboutChange');
  const losers = (effect ? losingDistricts(effect) : [])
    .slice(0, DISTRICTS_SHOWN)
    .map((district) => [
      facts.stationName(district.station),
      ...[district.before, district.after].map(({ lateShare }) => shareInTime(1 - lateShare)),
      count(Math.round(lateCallsAdded(district))),
    ]);
  return [
    ...table({ title: report('effect'), columns: ['', ...arrivalColumns(facts)], rows, note }),
    ...paragraph(full && `${results('fullResponse')}: ${duration(full.before)} → ${duration(full.after)}.`),
    ...table({
      title: results('losers'),
      columns: [results('district'), report('inTimeBefore'), report('inTimeAfter'), report('moreLate')],
      rows: losers,
    }),
  ];
}

/** Warnings come first, and the price follows the answer at once, so that nobody reads the advice without them. */
export function studyChapter(facts: Facts, { study, result }: ReadStudy): Chapter {
  const { report, studies, notice } = facts.say;
  const common = commonSchema.parse(result);
  // That one explains a figure of the published method, which the report does not give.
  const warnings = common.warnings.filter(({ code }) => code !== 'published-too-few');
  // Every count of calls in the chapter follows from this one, so it cannot wait for the end.
  const isVolume = ({ code }: { code: string }): boolean => code === 'assumed-call-volume';
  warnings.push(...common.assumptions.filter(isVolume));
  const assumptions = common.assumptions.filter((assumption) => !isVolume(assumption));
  const { answer, details } = studyBlocks(facts, study.name, result);
  const strangers = foreignStations(facts.workspace.garrison, result);
  const flags = strangers.length > 0 ? [report('foreignStudy', { stations: strangers })] : [];
  return {
    title: report('study', { study: studies.ifKnown(study.name) ?? report.ifKnown(study.name) ?? study.name }),
    blocks: [
      ...paragraph(studies.ifKnown(`${study.name}About`)),
      ...[...flags, ...warnings.map(notice)].map((text): Block => ({ text: `⚠ ${text}`, as: 'warning' })),
      ...paragraph(...answer),
      ...priceOf(facts, common),
      ...details,
      ...(assumptions.length > 0 ? [heading(studies('assumptions'))] : []),
      ...paragraph(...assumptions.map(notice)),
    ],
  };
}
