import type { JSX } from 'preact';
import { useText } from '../../i18n/language.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { JobStatus } from '../jobs/JobStatus.tsx';
import { DropZone } from './DropZone.tsx';
import { FileList } from './FileList.tsx';
import { Review } from './Review.tsx';
import { slotOf } from './slots.ts';
import { TablePreviews } from './TablePreviews.tsx';
import { Templates } from './Templates.tsx';
import { useCheck } from './use-check.ts';
import type { Draft } from './use-draft.ts';
import './files.css';

/** Names what is still made up in a garrison that was begun from a map. */
function StillToDo({ draft: { base, mapStart } }: { draft: Draft }): JSX.Element | null {
  const t = useText('files');
  if (base || !mapStart) return null;
  const { stationsFound: count, files } = mapStart;
  const remains = (slot: string): boolean => files.some(({ name }) => slotOf(name) === slot);
  if (!remains('units') && !remains('settings')) return null;
  const sentences = [
    remains('stations') && t('stationsFound', { count }),
    remains('units') && count > 0 && t('placeholderUnits'),
    remains('settings') && t('exampleRanks'),
  ].filter(Boolean);
  return sentences.length > 0 ? <Notice tone="warning">{sentences.join(' ')}</Notice> : null;
}

export function FilesTab({ draft, onEditSettings }: { draft: Draft; onEditSettings(): void }): JSX.Element {
  const t = useText('files');
  const check = useCheck(draft);
  const isBusy = draft.editing.isBusy || draft.publishing.isBusy;
  const isEmpty = !draft.base && draft.files.length === 0;
  return (
    <div class="with-aside files-tab">
      <fieldset class="stack" disabled={isBusy}>
        <DropZone draft={draft} isBusy={isBusy} />
        <JobStatus of={draft.editing} />
        <StillToDo draft={draft} />
        <FileList draft={draft} problems={check.problems} onEditSettings={onEditSettings} />
        {draft.changeCount > 0 && <TablePreviews draft={draft} />}
      </fieldset>
      {isEmpty ? (
        <fieldset class="stack files-aside" disabled={isBusy}>
          <Templates draft={draft} />
        </fieldset>
      ) : draft.changeCount > 0 ? (
        <Review draft={draft} check={check} onEditSettings={onEditSettings} />
      ) : (
        <section class="card stack tight">
          <h2>{t('unchanged')}</h2>
          <p class="muted">{t('unchangedHint', { version: draft.base?.version })}</p>
          <JobStatus of={draft.publishing} />
        </section>
      )}
    </div>
  );
}
