import type { JSX } from 'preact';
import type { Expected } from '../../../../shared/arrival/expected.ts';
import { useText } from '../../i18n/language.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { useExpectedNote } from '../overview/expected.ts';
import { BeforeAfter, type Compared } from './BeforeAfter.tsx';

/** The overview's own figures, before and after. A version from the first release has none. */
export function ExpectedChange({ before, after }: { before?: Expected; after?: Expected }): JSX.Element | null {
  const t = useText('changes');
  const noteOf = useExpectedNote();
  if (!before || !after) return null;
  const figures: Compared[] = [
    { label: t('expectedInTime'), kind: 'share', before: before.inTimeShare, after: after.inTimeShare },
    { label: t('expectedMedian'), kind: 'seconds', before: before.medianSeconds, after: after.medianSeconds },
    { label: t('expectedP90'), kind: 'seconds', before: before.p90Seconds, after: after.p90Seconds },
  ];
  const notes = [...new Set([before, after].map(noteOf))];
  return (
    <>
      <BeforeAfter figures={figures} label={t('expected')} />
      <p class="muted small">{notes.join(' → ')}</p>
      {before.fittedCalls !== after.fittedCalls && <Notice tone="warning">{t('otherCalls')}</Notice>}
    </>
  );
}
