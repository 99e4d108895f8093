import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type AnswerOfStudy,
  type BodyOf,
  followJob,
  type Job,
  publish,
  type StudyName,
  uploadFiles,
  type Watch,
} from '../../../../client/index.ts';
import { HARM_CODES } from '../../../../shared/study/harm.ts';
import { useAction } from '../../api/use-action.ts';
import { useText } from '../../i18n/language.tsx';
import { Toggle } from '../../ui/form/fields.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { NoticeList } from '../../ui/NoticeList.tsx';
import { downloadOf, saveDownload } from './download.ts';
import { JobStatus } from './JobStatus.tsx';
import { PublishDialog } from './PublishDialog.tsx';
import type { Planned } from './planned.ts';

interface RevisionProps {
  planned: Planned;
  study: StudyName;
  answer: AnswerOfStudy<StudyName>;
  note: string;
  /** A newer answer is on its way. */
  isStale?: boolean;
}

/** Carries out a study's result: as a new version, or as a zipped folder to keep. */
export function Revision({ planned, study, answer, note, isStale }: RevisionProps): JSX.Element {
  const { client, garrison, refresh } = planned;
  const { result, planVersion: baseVersion } = answer;
  const t = useText('jobs');
  const [isAsking, setAsking] = useState(false);
  const studies = useText('studies');
  const harms = result.warnings.filter(({ code }) => HARM_CODES.includes(code));
  // Consent is to one answer, and does not carry over to the next.
  const [accepted, setAccepted] = useState<RevisionProps['answer']>();
  const isHeld = harms.length > 0 && accepted !== answer;
  const disabled = isStale || isHeld;
  const saving = useAction();
  const download = useAction();
  const params = { garrison: garrison.id };
  const revise = async (watch: Watch): Promise<Job> => {
    const endpoint = `POST /v1/garrisons/{garrison}/studies/${study}/revision` as const;
    const request = { params, body: { result, version: baseVersion } as BodyOf<typeof endpoint>, signal: watch.signal };
    return followJob(client, await client.call(endpoint, request), watch);
  };
  const save = async (chosenNote: string, watch: Watch): Promise<Job> => {
    const zip = await (await client.fetchLink(downloadOf(await revise(watch)).url)).blob();
    const add = await uploadFiles(client, garrison.id, [new File([zip], 'revision.zip')], watch);
    const { files } = await client.call('POST /v1/garrisons/{garrison}/drafts', { params, body: { files: [], add } });
    return publish(client, garrison.id, { files, baseVersion, note: chosenNote }, watch);
  };
  const isOutdated = baseVersion !== garrison.planVersion;
  return (
    <div class="stack tight">
      {harms.length > 0 && (
        <>
          <Notice tone="warning">
            <NoticeList notices={harms} />
          </Notice>
          <Toggle
            label={studies('acceptHarm')}
            value={!isHeld}
            onChange={(yes) => setAccepted(yes ? answer : undefined)}
          />
        </>
      )}
      <div class="row">
        <button type="button" class="button primary" disabled={disabled || isOutdated} onClick={() => setAsking(true)}>
          {t('saveAsVersion')}
        </button>
        <button
          type="button"
          class="button"
          disabled={disabled || download.isBusy}
          onClick={() => download.run((watch) => revise(watch).then(saveDownload))}
        >
          <Icon name="download" />
          {t('downloadFiles')}
        </button>
      </div>
      {isOutdated && <p class="muted small">{t('outdated', { version: baseVersion })}</p>}
      <JobStatus of={download} />
      {isAsking ? (
        <PublishDialog
          title={t('newVersion')}
          note={harms.length > 0 ? studies('despiteHarm', { study: note }) : note}
          work={saving}
          start={save}
          onPublished={refresh}
          onClose={() => setAsking(false)}
        />
      ) : (
        <JobStatus of={saving} />
      )}
    </div>
  );
}
