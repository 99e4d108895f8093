import type { JSX } from 'preact';
import type { Outcome } from '../../../../functions/dispatch/call-details.ts';
import type { RecordedIncident } from '../../api/answers.ts';
import { useAction } from '../../api/use-action.ts';
import { useText } from '../../i18n/language.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { Form } from '../../ui/form/Form.tsx';
import { TextField } from '../../ui/form/fields.tsx';
import { Select } from '../../ui/form/Select.tsx';
import { SubmitOrCancel } from '../../ui/form/SubmitOrCancel.tsx';
import { useForm } from '../../ui/form/use-form.ts';
import { idsOf } from '../call/draft.ts';
import { useConsole } from '../state/console-state.ts';
import { Unbroken } from '../wording/Unbroken.tsx';
import { useWording } from '../wording/use-wording.ts';

const OFFERED: Outcome[] = ['resolved', 'false-alarm', 'cancelled', 'handed-over', 'duplicate', 'test'];

export function CloseDialog({ incident, onClose }: { incident: RecordedIncident; onClose(): void }): JSX.Element {
  const t = useText('incidents');
  const say = useWording();
  const { client, params, refresh } = useConsole();
  const change = useAction(refresh);
  const [{ note, outcome }, bind] = useForm({ note: '', outcome: '' });
  const body = { note: note || undefined, outcome: outcome || undefined };
  const request = { params: { ...params, id: incident.id }, body };
  const close = (): unknown =>
    change.run(() => client.call('POST /v1/garrisons/{garrison}/incidents/{id}/close', request).then(onClose));
  const outcomes = [
    { value: '', label: t('noOutcome') },
    ...OFFERED.map((value) => ({ value, label: say.outcome(value) })),
  ];
  return (
    <Dialog title={t('closeTitle', { incident: say.incident(incident) })} onClose={onClose}>
      <Form class="stack" onSubmit={close}>
        {incident.units.length > 0 && (
          <p>
            <Unbroken text={t('closeSendsHome', { units: idsOf(incident.units) })} />
          </p>
        )}
        <TextField label={t('note')} autofocus maxLength={2000} {...bind('note')} />
        <Select label={t('outcome')} options={outcomes} {...bind('outcome')} />
        <Failure error={change.error} />
        <SubmitOrCancel label={t('closeIncident')} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
