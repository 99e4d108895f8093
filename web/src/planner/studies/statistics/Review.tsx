import type { JSX } from 'preact';
import type { Review as Reviewed } from '../../../../../shared/statistics/review.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { Noted, ResultTable, Verdict } from '../results/parts.tsx';

export function Review({ review, timeZone }: { review: Reviewed; timeZone?: string }): JSX.Element {
  const t = useText('performance');
  const format = useFormat();
  const { id, kind, startedAt, cause, firstArrivalSeconds: seconds, targetSeconds: target } = review;
  const lists = [review.scheduled, review.nearest, review.actual];
  const outcome = cause
    ? t('reviewLate', { seconds, target, cause: t(cause) })
    : t('reviewInTime', { seconds, target });
  const { address, zone, lat, lon, handlingSeconds, firstDue } = review;
  const place = [address, zone, lat !== undefined && lon !== undefined && format.coordinates({ lat, lon })].filter(
    Boolean,
  );
  const sentences = [
    seconds === undefined ? t('reviewUntimed') : outcome,
    firstDue && t(firstDue.incident ? 'firstDue-at' : `firstDue-${firstDue.state}`, firstDue),
    handlingSeconds !== undefined && t('reviewHandling', { seconds: handlingSeconds }),
    place.length > 0 && t('reviewPlace', { place: place.join(' · ') }),
  ];
  const rows = Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, i) => [
    i + 1,
    ...lists.map((list, column) => (
      <Noted key={column} value={format.clock(list.at(i)?.seconds)} note={list.at(i)?.unit} />
    )),
  ]);
  return (
    <>
      <Verdict sentences={sentences} />
      <ResultTable
        title={[t('review', { id }), kind, startedAt && format.dateTime(startedAt, timeZone)]
          .filter(Boolean)
          .join(', ')}
        note={t('aboutReview')}
        columns={[t('unit'), t('scheduled'), t('nearest'), t('actual')]}
        rows={rows}
      />
    </>
  );
}
