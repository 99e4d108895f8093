import type { JSX } from 'preact';
import { useText } from '../../i18n/language.tsx';

/** The last row of a form that can be given up. */
export function SubmitOrCancel({ label, onCancel }: { label: string; onCancel(): void }): JSX.Element {
  const t = useText('shell');
  return (
    <div class="row">
      <button type="submit" class="button primary">
        {label}
      </button>
      <button type="button" class="button" onClick={onCancel}>
        {t('cancel')}
      </button>
    </div>
  );
}
