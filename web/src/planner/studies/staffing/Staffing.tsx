import type { JSX } from 'preact';
import { useText } from '../../../i18n/language.tsx';
import { NumberField, Toggle } from '../../../ui/form/fields.tsx';
import { CheckList, ItemList, type Keyed } from '../../../ui/form/lists.tsx';
import { useForm } from '../../../ui/form/use-form.ts';
import type { Planned } from '../../jobs/planned.ts';
import { CallFields, type Calls, callOptions, DEFAULT_SECONDS, SecondsField } from '../frame/common-fields.tsx';
import { StudyFrame } from '../frame/StudyFrame.tsx';
import { nameOf } from '../results/study-view.ts';
import { StaffingView } from './StaffingView.tsx';

interface CostStep {
  upTo?: number;
  cost?: number;
}

interface StaffingForm {
  mayClose: boolean;
  shifts?: number;
  helpMinutes?: number;
  personCost?: number;
  turnoutsPerCrew?: number;
  steps: Keyed<CostStep>[];
  keepOpen: string[];
  seconds?: number;
  calls: Calls;
}

export function Staffing(planned: Planned): JSX.Element {
  const t = useText('staffing');
  const { stations, settings } = planned.garrison;
  const [form, bind] = useForm<StaffingForm>({
    mayClose: false,
    shifts: 4,
    helpMinutes: settings.targetMinutes,
    steps: [],
    keepOpen: [],
    seconds: DEFAULT_SECONDS,
    calls: {},
  });
  const { steps: rows, calls, keepOpen, mayClose, ...plain } = form;
  const steps = rows.map(({ upTo = 0, cost }) => ({ upTo, cost })).sort((a, b) => a.upTo - b.upTo);
  const options = {
    ...plain,
    busiestAsLimit: true,
    keepOpen: stations.map(({ id }) => id).filter((id) => !mayClose || keepOpen.includes(id)),
    costSteps: steps.length > 0 ? [{ id: 'station', steps }] : undefined,
    ...callOptions(calls, planned),
  };
  const secondsField = <SecondsField {...bind('seconds')} />;
  const more = (
    <>
      {mayClose && (
        <CheckList
          label={t('keepOpen')}
          options={stations.map((station) => ({ value: station.id, label: nameOf(station) }))}
          {...bind('keepOpen')}
        />
      )}
      <CallFields planned={planned} {...bind('calls')} />
      {secondsField}
    </>
  );
  return (
    <StudyFrame
      study="staff"
      planned={planned}
      options={options}
      more={more}
      withFile={{ options: { seconds: form.seconds }, fields: secondsField }}
      View={StaffingView}
    >
      <NumberField label={t('shifts')} hint={t('shiftsHint')} min={1} max={10} whole required {...bind('shifts')} />
      <NumberField label={t('turnouts')} hint={t('turnoutsHint')} min={1} {...bind('turnoutsPerCrew')} />
      <Toggle label={t('mayClose')} {...bind('mayClose')} />
      {mayClose && (
        <NumberField label={t('helpMinutes')} hint={t('helpHint')} min={0.5} required {...bind('helpMinutes')} />
      )}
      <NumberField label={t('personCost')} placeholder="1" {...bind('personCost')} />
      <ItemList<CostStep>
        label={t('steps')}
        hint={t('stepsHint')}
        addLabel={t('addStep')}
        blank={{}}
        most={20}
        {...bind('steps')}
      >
        {(step) => (
          <>
            <NumberField label={t('upTo')} min={1} whole required {...step('upTo')} />
            <NumberField label={t('cost')} required {...step('cost')} />
          </>
        )}
      </ItemList>
    </StudyFrame>
  );
}
