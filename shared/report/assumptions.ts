import type { Notice } from '../core/notices.ts';
import { PLACEHOLDER_PREFIX } from '../roads/starting-files.ts';
import { callProfile } from '../sectors/arrival.ts';
import { type Block, paragraph, type Sentence } from './document.ts';
import type { Facts } from './facts.ts';

/** How many calls the model takes there to be, and what it assumes of them. */
function callSentences({ workspace, say: { report, notice } }: Facts): Sentence[] {
  const { callsPerYear, assumptions } = callProfile(workspace);
  const calls = Math.round(callsPerYear);
  const isVolumeAssumed = assumptions.some(({ code }) => code === 'assumed-call-volume');
  const sentenceOf = (assumption: Notice): Sentence => {
    // The notices' own texts name options of the studies, which a report does not have.
    if (assumption.code === 'assumed-rank-shares') return report('ranksAssumed');
    if (assumption.code === 'assumed-type-shares') return report('typesAssumed');
    const isSaidAlready = assumption.code === 'assumed-call-volume' || assumption.code === 'assumed-call-places';
    return !isSaidAlready && notice(assumption);
  };
  return [
    isVolumeAssumed
      ? report('callsAssumed', { calls, each: calls / workspace.garrison.stations.length })
      : report('callsGiven', { calls }),
    ...assumptions.map(sentenceOf),
  ];
}

/** Every figure behind the model that no log gave, so that nobody takes it for the service's own. */
export function assumptionBlocks(facts: Facts): Block[] {
  const { plan, workspace, measured, summary, say } = facts;
  const { expected, demandSource } = summary.coverage;
  const { settings, statedClassSpeedsKmh } = plan.garrison;
  const isAssumed = expected?.basis === 'assumed';
  return [
    ...paragraph(
      !measured?.stats.arrivals && say.report('noLog'),
      isAssumed && say.report('assumes', { turnout: settings.turnoutSeconds }),
      isAssumed && !statedClassSpeedsKmh && say.report('speedsAssumed'),
    ),
    ...paragraph(
      // A log without dates may fit the times, and still not say how many calls a year brings.
      ...(expected && (isAssumed || !workspace.log?.days) ? callSentences(facts) : []),
      demandSource !== 'log' && say.overview(demandSource),
    ),
  ];
}

export function placeholderWarning({ plan, say }: Facts): Block[] {
  const units = plan.garrison.units.filter(({ id }) => id.startsWith(PLACEHOLDER_PREFIX)).length;
  return units > 0 ? [{ text: `⚠ ${say.report('placeholders', { units })}`, as: 'warning' }] : [];
}
