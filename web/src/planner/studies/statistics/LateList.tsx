import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { studyGarrison } from '../../../../../client/index.ts';
import type { LateCalls } from '../../../../../shared/statistics/late-calls.ts';
import type { Review as Reviewed } from '../../../../../shared/statistics/review.ts';
import { useAction } from '../../../api/use-action.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { JobStatus } from '../../jobs/JobStatus.tsx';
import type { Planned } from '../../jobs/planned.ts';
import { ResultTable } from '../results/parts.tsx';
import { Review } from './Review.tsx';

const CALLS_LISTED = 100;

/** A call's review opens under the list, so that the next one is a click away. */
export function LateList({ latest, planned }: { latest: LateCalls['latest']; planned: Planned }): JSX.Element {
  const { client, garrison } = planned;
  const t = useText('performance');
  const format = useFormat();
  const work = useAction();
  const [review, setReview] = useState<Reviewed>();
  const opened = useRef<HTMLDivElement>(null);
  useEffect(() => setReview(undefined), [latest]);
  useEffect(() => {
    if (review || work.isBusy) opened.current?.scrollIntoView({ block: 'nearest' });
  }, [review, work.isBusy]);
  const open = async (incident: string): Promise<void> => {
    if (work.isBusy) return;
    const request = { options: { incident }, version: garrison.planVersion };
    const answer = await work.run((watch) => studyGarrison(client, garrison.id, 'stats', request, watch));
    setReview(answer?.result.review);
  };
  return (
    <>
      <ResultTable
        title={t('latest')}
        columns={[t('number'), t('cause'), t('arrival')]}
        textColumns={2}
        rows={latest.slice(0, CALLS_LISTED).map(({ id, cause, seconds }) => [
          <button key="id" type="button" class="button small" title={t('incident')} onClick={() => open(id)}>
            {id}
          </button>,
          t(cause),
          format.clock(seconds),
        ])}
      />
      <div ref={opened} class="stack late-review">
        <JobStatus of={work} />
        {review && <Review review={review} timeZone={garrison.settings.timeZone} />}
      </div>
    </>
  );
}
