import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Problem } from '../../../shared/core/problems.ts';
import { useText } from '../i18n/language.tsx';
import { useNoticeText } from '../i18n/use-notice-text.ts';
import { Icon } from './Icon.tsx';
import './problems.css';

const SHOWN_AT_FIRST = 6;

function Detail({ problem }: { problem: Problem }): JSX.Element {
  const { code, file, values } = problem;
  const { message, fix, lang } = useNoticeText()(problem);
  const t = useText('problemList');
  // The page has its own way to mend these two, so the server's advice is left out.
  if (code === 'missing-file' && file === 'garrison.json') return <p>{t('fillInSettings')}</p>;
  if (code === 'missing-column' && values?.headers) {
    return (
      <p>
        {t('headers', values)} <span class="muted">{t('matchOrRename')}</span>
      </p>
    );
  }
  // Nothing is wrong, and the advice is a piece of JSON that few readers need.
  if (code === 'unused-column' && values?.ignore) {
    return (
      <>
        <p lang={lang}>{message}</p>
        <details class="muted">
          <summary>{t('unusedAdvice')}</summary>
          <p lang={lang}>{fix}</p>
        </details>
      </>
    );
  }
  return (
    <p lang={lang}>
      {message} {fix && <span class="muted">{fix}</span>}
    </p>
  );
}

function Entry({ problem }: { problem: Problem }): JSX.Element {
  const { severity, code, row, column } = problem;
  const t = useText('problemList');
  const heading = useText('problemHeadings');
  const where = [row && t('row', { row: String(row) }), column && t('column', { column })].filter(Boolean);
  return (
    <li class={`problem tone-${severity}`}>
      <Icon name={severity} />
      <div>
        <p>
          <span class="visually-hidden">{t(severity)}: </span>
          <strong>{heading.has(code) ? heading(code) : t(severity)}</strong>{' '}
          {where.length > 0 && <span class="problem-place">{where.join(', ')}</span>}
        </p>
        <Detail problem={problem} />
      </div>
    </li>
  );
}

function Group({
  file,
  problems,
  action,
}: {
  file?: string;
  problems: Problem[];
  action: ComponentChildren;
}): JSX.Element {
  const t = useText('problemList');
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? problems : problems.slice(0, SHOWN_AT_FIRST);
  return (
    <div class="problem-group">
      {file && (
        <div class="row spread problem-file">
          <strong>{file}</strong>
          {action}
        </div>
      )}
      <ul class="plain-list">
        {shown.map((problem, index) => (
          <Entry key={index} problem={problem} />
        ))}
      </ul>
      {shown.length < problems.length && (
        <button type="button" class="button quiet small" onClick={() => setShowsAll(true)}>
          {t('showAll', { count: problems.length })}
        </button>
      )}
    </div>
  );
}

interface ProblemListProps {
  problems: Problem[];
  /** A way to mend the problems of one file, shown beside its name. */
  actionFor?(problems: Problem[]): ComponentChildren;
}

/** By file, errors first. */
export function ProblemList({ problems, actionFor }: ProblemListProps): JSX.Element {
  const isWarning = ({ severity }: Problem): number => Number(severity === 'warning');
  const sorted = [...problems].sort((a, b) => isWarning(a) - isWarning(b));
  return (
    <div class="stack tight">
      {[...new Set(sorted.map(({ file }) => file))].map((file) => {
        const ofFile = sorted.filter((problem) => problem.file === file);
        return <Group key={file ?? ''} file={file} problems={ofFile} action={actionFor?.(ofFile)} />;
      })}
    </div>
  );
}
