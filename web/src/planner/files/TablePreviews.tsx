import { useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnswerOf } from '../../../../client/index.ts';
import { TABLE_SPECS } from '../../../../shared/readers/table-specs.ts';
import { useText } from '../../i18n/language.tsx';
import { Loaded } from '../../ui/Loaded.tsx';
import { draftQuery } from './draft-query.ts';
import { type HeaderMismatch, MatchColumns } from './MatchColumns.tsx';
import type { Draft } from './use-draft.ts';

type Preview = AnswerOf<'POST /v1/garrisons/{garrison}/drafts/preview'>['tables'][number];

function FirstRows({ preview, onMatch }: { preview: Preview; onMatch(): void }): JSX.Element {
  const { file, columns, rows } = preview;
  const t = useText('files');
  const columnName = useText('columns');
  const shown = Object.keys(rows.at(0) ?? columns);
  return (
    <section class="stack tight" aria-label={file}>
      <div class="row preview-title">
        <h3>{file}</h3>
        <button
          type="button"
          class="button quiet small"
          aria-label={`${t('changeColumns')}: ${file}`}
          onClick={onMatch}
        >
          {t('changeColumns')}
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll a wide table */}
      <div class="preview-rows" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {shown.map((column) => (
                <th key={column} scope="col">
                  {columnName.has(column) ? columnName(column) : column}
                  <span class="muted">{columns[column]}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                {shown.map((column) => (
                  <td key={column}>{row[column]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

/** Shows what was taken for what, so that a planner sees a misread column before publishing. */
export function TablePreviews({ draft }: { draft: Draft }): JSX.Element | null {
  const t = useText('files');
  const [matching, setMatching] = useState<HeaderMismatch>();
  const previews = useQuery(draftQuery(draft, 'preview'));
  const match = ({ table, file, headers, columns }: Preview): void => {
    const spec = TABLE_SPECS.find(({ name }) => name === table);
    setMatching(spec && { file, spec, headers, guesses: {}, taken: columns });
  };
  if (previews.data?.tables.length === 0) return null;
  return (
    <section class="card stack" aria-label={t('preview')}>
      <div>
        <h2>{t('preview')}</h2>
        <p class="muted small">{t('previewHint')}</p>
      </div>
      <Loaded from={previews}>
        {({ tables }) => (
          <>
            {tables.map((preview) => (
              <FirstRows key={preview.file} preview={preview} onMatch={() => match(preview)} />
            ))}
          </>
        )}
      </Loaded>
      {matching && <MatchColumns draft={draft} mismatch={matching} onClose={() => setMatching(undefined)} />}
    </section>
  );
}
