import { backtest } from '../calibration/backtest/backtest.ts';
import type { Backtest } from '../calibration/backtest/result.ts';
import { parseInput, UnanswerableError } from '../core/problems.ts';
import type { Workspace } from '../sectors/workspace.ts';
import { backtestBlocks } from './backtest.ts';
import { type Chapter, paragraph, type ReportDocument } from './document.ts';
import { type Facts, factsOf } from './facts.ts';
import { reportHtml } from './html.ts';
import { mapChapters } from './maps.ts';
import { openingChapter, termsChapter } from './opening.ts';
import { causesChapter, workloadChapter } from './operations.ts';
import { type ReportOptions, reportOptionsSchema } from './options.ts';
import { readStudy, studyChapter } from './studies.ts';
import { timeChapters } from './times.ts';
import { reportWorkbook } from './workbook.ts';

function backtestOf(facts: Facts): { tested?: Backtest; chapters: Chapter[] } {
  if (!facts.measured) return { chapters: [] };
  const { report, notice } = facts.say;
  const title = report('backtest');
  try {
    const tested = backtest(facts.workspace);
    return { tested, chapters: [{ title, blocks: backtestBlocks(facts, tested) }] };
  } catch (error) {
    if (!(error instanceof UnanswerableError)) throw error;
    return {
      chapters: [
        {
          title,
          blocks: paragraph(
            report('noBacktest', { reason: notice({ ...error.details, code: error.code, message: error.message }) }),
          ),
        },
      ],
    };
  }
}

/** The standards-of-cover report, to be written as a page to print or as a workbook. */
export async function standardsOfCover(
  workspace: Workspace,
  options: ReportOptions = {},
): Promise<{ html(): string; xlsx(): Promise<Uint8Array> }> {
  const { language, edition, studies = [] } = parseInput(reportOptionsSchema, options);
  const added = studies.map((study) => readStudy(study));
  const facts = await factsOf(workspace, language);
  const { tested, chapters: ofBacktest } = backtestOf(facts);
  const maps = await mapChapters(facts, language);
  const { report, writer } = facts.say;
  const document: ReportDocument = {
    language,
    name: facts.summary.name,
    subtitle: [report('title'), edition].filter(Boolean).join(', '),
    chapters: [
      openingChapter(facts, tested),
      ...maps.demand,
      ...timeChapters(facts),
      ...causesChapter(facts),
      ...maps.late,
      ...maps.coverage,
      ...workloadChapter(facts),
      ...ofBacktest,
      ...added.map((study) => studyChapter(facts, study)),
      termsChapter(facts),
    ].filter(({ blocks }) => blocks.length > 0),
  };
  return {
    html: () =>
      reportHtml(document, writer.format, {
        contents: report('contents'),
        station: facts.say.statistics('station'),
        border: report('border'),
      }),
    xlsx: () => reportWorkbook(document, facts.say.performance('calls')),
  };
}
