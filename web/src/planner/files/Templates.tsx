import type { JSX } from 'preact';
import { useText } from '../../i18n/language.tsx';
import { PickButton } from './PickButton.tsx';
import type { Draft } from './use-draft.ts';

export function Templates({ draft }: { draft: Draft }): JSX.Element {
  const t = useText('files');
  const fromExample = (): unknown =>
    draft.merge(async (watch) => {
      watch.onProgress?.({ stage: 'working' });
      const request = { params: { garrison: draft.garrison.id }, body: { template: 'example' as const } };
      return (await draft.client.call('POST /v1/garrisons/{garrison}/drafts/template', request)).files;
    });
  return (
    <>
      <section class="card stack tight">
        <h2>{t('fromMap')}</h2>
        <p class="muted small">{t('fromMapHint')}</p>
        <div>
          <PickButton onPick={draft.startFromMap}>{t('chooseExtract')}</PickButton>
        </div>
      </section>
      <section class="card stack tight">
        <h2>{t('fromExample')}</h2>
        <p class="muted small">{t('fromExampleHint')}</p>
        <div>
          <button type="button" class="button" onClick={fromExample}>
            {t('useExample')}
          </button>
        </div>
      </section>
      <section class="card stack tight">
        <h2>{t('fromBlanks')}</h2>
        <p class="muted small">{t('fromBlanksHint')}</p>
      </section>
    </>
  );
}
