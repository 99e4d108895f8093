import type { ComponentType, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { AnswerOfStudy, StudyResult } from '../../../../../client/index.ts';
import { HARM_CODES } from '../../../../../shared/study/harm.ts';
import { saveFile } from '../../../browser/save-file.ts';
import { useText } from '../../../i18n/language.tsx';
import { Icon } from '../../../ui/Icon.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { NoticeList } from '../../../ui/NoticeList.tsx';
import type { Planned } from '../../jobs/planned.ts';
import { ReportToggle } from '../../jobs/ReportToggle.tsx';
import { Revision } from '../../jobs/Revision.tsx';
import type { CommonResult, ShownStudy, ViewProps } from '../results/study-view.ts';

export interface Finished<Name extends ShownStudy> {
  answer: AnswerOfStudy<Name>;
  /** Of the problem file, when it was not the garrison that was studied. */
  fileName?: string;
}

interface OutcomeProps<Name extends ShownStudy> {
  study: Name;
  planned: Planned;
  finished: Finished<Name>;
  View: ComponentType<ViewProps<StudyResult<Name>>>;
}

function SaveButton({ name, value, label }: { name: string; value: unknown; label: string }): JSX.Element {
  return (
    <button type="button" class="button small" onClick={() => saveFile(name, `${JSON.stringify(value, null, 2)}\n`)}>
      <Icon name="download" />
      {label}
    </button>
  );
}

export function Outcome<Name extends ShownStudy>(props: OutcomeProps<Name>): JSX.Element {
  const { study, planned, finished, View } = props;
  const { answer, fileName } = finished;
  const { result, planVersion } = answer;
  const { warnings, assumptions = [], problem, scenario = {} }: CommonResult = result;
  const changesSomething = answer.files !== undefined || Object.values(scenario).some(({ length }) => length > 0);
  const t = useText('studies');
  const head = useRef<HTMLDivElement>(null);
  // On a phone the answer lies below the form, and after a long form it lies above the button.
  useEffect(() => {
    const top = head.current?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > innerHeight / 2) head.current?.scrollIntoView();
  }, [finished]);
  const harms = warnings.filter(({ code }) => HARM_CODES.includes(code));
  const others = warnings.filter((warning) => !harms.includes(warning));
  const warningList = others.length > 0 && (
    <Notice tone="warning">
      <NoticeList notices={others} />
    </Notice>
  );
  const stem = `${fileName?.replace(/\.json$/i, '') ?? planned.garrison.id}-${study}`;
  return (
    <section class="card stack" aria-label={t('result')}>
      <div ref={head} class="row spread study-source">
        <p class="muted small">
          {fileName ? t('fromFile', { name: fileName }) : t('fromVersion', { version: planVersion })}
        </p>
        <div class="row">
          {!fileName && <ReportToggle garrison={planned.garrison.id} version={planVersion} {...{ study, result }} />}
          {problem !== undefined && (
            <SaveButton name={`${stem}-problem.json`} value={problem} label={t('saveProblem')} />
          )}
          <SaveButton name={`${stem}.json`} value={result} label={t('saveResult')} />
        </div>
      </div>
      {harms.length > 0 && (
        <Notice tone={harms[0].code === 'arrivals-worse' ? 'error' : 'warning'}>
          <NoticeList notices={harms} />
        </Notice>
      )}
      <View result={result} planned={planned} warnings={warningList} />
      {assumptions.length > 0 && (
        <div class="parted stack tight small">
          <h3>{t('assumptions')}</h3>
          <NoticeList notices={assumptions} />
        </div>
      )}
      {changesSomething && (
        <div class="parted stack tight">
          <h3>{t('carryOut')}</h3>
          <Revision planned={planned} study={study} answer={answer} note={t(study)} />
        </div>
      )}
    </section>
  );
}
