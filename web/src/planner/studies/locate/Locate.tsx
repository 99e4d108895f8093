import type { JSX } from 'preact';
import type { StudyRequestOptions } from '../../../../../client/index.ts';
import type { Goal } from '../../../../../shared/resources/locate/schema.ts';
import { useText } from '../../../i18n/language.tsx';
import { Choices } from '../../../ui/form/Choices.tsx';
import { NumberField, TextField } from '../../../ui/form/fields.tsx';
import { ItemList, type Keyed } from '../../../ui/form/lists.tsx';
import { Select } from '../../../ui/form/Select.tsx';
import { type Bound, useForm } from '../../../ui/form/use-form.ts';
import { Notice } from '../../../ui/Notice.tsx';
import type { Planned } from '../../jobs/planned.ts';
import { CallsPerYearField, DEFAULT_SECONDS, SecondsField } from '../frame/common-fields.tsx';
import { StudyFrame } from '../frame/StudyFrame.tsx';
import { LocateView } from './LocateView.tsx';

const GOALS: Goal[] = ['late-calls', 'median', 'vehicle-minutes', 'cover-most', 'center', 'cover-all'];

/** Late calls go by each call type's own target. */
const takesLimit = (goal: Goal): boolean => goal !== 'late-calls';

interface Candidate {
  id: string;
  lat?: number;
  lon?: number;
}

interface LocateForm {
  goal: Goal;
  existing: 'fixed' | 'free';
  add?: number;
  open?: number;
  maxMoves?: number;
  withinMinutes?: number;
  candidates: Keyed<Candidate>[];
  candidateCount?: number;
  callsPerYear?: number;
  seconds?: number;
}

function locateOptions(form: LocateForm, hasRoads: boolean): StudyRequestOptions<'locate'> {
  const { goal, add, open, maxMoves, withinMinutes, candidateCount, callsPerYear, seconds } = form;
  const existing = hasRoads ? form.existing : 'free';
  const candidates = form.candidates.map(({ key: _key, ...candidate }) => candidate);
  return {
    ...{ goal, existing, callsPerYear, seconds },
    ...(takesLimit(goal) && { withinMinutes }),
    ...(hasRoads && existing === 'free' && { maxMoves }),
    ...(goal !== 'cover-all' && (existing === 'fixed' ? { add } : { open })),
    ...(hasRoads && (candidates.length > 0 ? { candidates } : { candidateCount })),
  };
}

function Candidates(list: Bound<Keyed<Candidate>[]>): JSX.Element {
  const t = useText('locate');
  const texts = { label: t('candidates'), hint: t('candidatesHint'), addLabel: t('addCandidate') };
  return (
    <ItemList<Candidate> {...texts} blank={{ id: '' }} most={50} {...list}>
      {(bind) => (
        <>
          <div class="wide">
            <TextField label={t('name')} required {...bind('id')} />
          </div>
          <NumberField label={t('lat')} min={-90} max={90} required {...bind('lat')} />
          <NumberField label={t('lon')} min={-180} max={180} required {...bind('lon')} />
        </>
      )}
    </ItemList>
  );
}

export function Locate(planned: Planned): JSX.Element {
  const t = useText('locate');
  const { hasRoads, stations, settings } = planned.garrison;
  const [form, bind] = useForm<LocateForm>({
    goal: 'late-calls',
    existing: 'fixed',
    add: 2,
    maxMoves: 2,
    open: hasRoads ? stations.length : Math.max(1, stations.length - 1),
    withinMinutes: settings.targetMinutes,
    candidates: [],
    seconds: DEFAULT_SECONDS,
  });
  const isAdding = hasRoads && form.existing === 'fixed';
  const isCounted = form.goal !== 'cover-all';
  // Without roads stations can only close, and a station that closes has nowhere to take its vehicles.
  const goals = GOALS.filter((goal) => hasRoads || goal !== 'vehicle-minutes');
  const modes = (['fixed', 'free'] as const).map((value) => ({ value, label: t(value) }));
  const secondsField = <SecondsField {...bind('seconds')} />;
  const more = (
    <>
      {hasRoads && <Candidates {...bind('candidates')} />}
      {hasRoads && form.candidates.length === 0 && (
        <NumberField
          label={t('candidateCount')}
          placeholder="500"
          min={1}
          max={5000}
          whole
          {...bind('candidateCount')}
        />
      )}
      <CallsPerYearField {...bind('callsPerYear')} />
      {secondsField}
    </>
  );
  return (
    <StudyFrame
      study="locate"
      planned={planned}
      options={locateOptions(form, hasRoads)}
      more={more}
      withFile={{ options: { seconds: form.seconds }, fields: secondsField }}
      View={LocateView}
    >
      {hasRoads ? (
        <Choices label={t('existing')} options={modes} {...bind('existing')} />
      ) : (
        <Notice>{t('noRoads')}</Notice>
      )}
      <Select label={t('goal')} options={goals.map((value) => ({ value, label: t(value) }))} {...bind('goal')} />
      <div class="field-grid">
        {isCounted && isAdding && <NumberField label={t('add')} min={1} max={500} whole required {...bind('add')} />}
        {isCounted && !isAdding && (
          <NumberField label={t('open')} min={1} max={5000} whole required {...bind('open')} />
        )}
        {hasRoads && !isAdding && <NumberField label={t('maxMoves')} max={5000} whole {...bind('maxMoves')} />}
        {takesLimit(form.goal) && (
          <NumberField label={t('withinMinutes')} min={0.5} required {...bind('withinMinutes')} />
        )}
      </div>
    </StudyFrame>
  );
}
