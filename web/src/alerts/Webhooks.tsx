import { useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnswerOf } from '../../../client/index.ts';
import { useAction } from '../api/use-action.ts';
import { useFormat, useText } from '../i18n/language.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Notice } from '../ui/Notice.tsx';
import { type InGarrison, NewWebhook } from './NewWebhook.tsx';

type Webhook = AnswerOf<'GET /v1/garrisons/{garrison}/webhooks'>['webhooks'][number];
type Delivery = AnswerOf<'GET /v1/garrisons/{garrison}/deliveries'>['deliveries'][number];

const TONES = { pending: 'warning', delivered: 'success', undelivered: 'error' };
const REFRESH_MS = 3000;

function Deliveries({ deliveries, timeZone }: { deliveries: Delivery[]; timeZone?: string }): JSX.Element {
  const t = useText('alerts');
  const format = useFormat();
  if (deliveries.length === 0) return <p class="muted">{t('noDeliveries')}</p>;
  return (
    <section class="card table-scroll" aria-label={t('deliveries')}>
      <table class="table">
        <thead>
          <tr>
            {(['time', 'name', 'event', 'tries', 'outcome'] as const).map((column) => (
              <th key={column} scope="col">
                {t(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {deliveries.map(({ id, createdAt, name, type, units, tries, state, failure }) => (
            <tr key={id}>
              <td>{format.dateTime(createdAt, timeZone)}</td>
              <td>{name}</td>
              <td>
                {t(type)} <span class="muted">{units.join(', ')}</span>
              </td>
              <td>{tries}</td>
              <td>
                <span class={`badge tone-${TONES[state]}`}>{t(state)}</span>{' '}
                {failure && t(`cause-${failure.cause}`, { status: failure.status ?? 0 })} <code>{failure?.code}</code>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function Webhooks({ client, garrison }: InGarrison): JSX.Element {
  const t = useText('alerts');
  const format = useFormat();
  const params = { garrison };
  const timeZone = useQuery({
    queryKey: ['posts', garrison],
    queryFn: () => client.call('GET /v1/garrisons/{garrison}', { params }),
  }).data?.settings.timeZone;
  const lists = useQuery({
    queryKey: ['webhooks', garrison],
    queryFn: async () => ({
      ...(await client.call('GET /v1/garrisons/{garrison}/webhooks', { params })),
      ...(await client.call('GET /v1/garrisons/{garrison}/deliveries', { params })),
    }),
    refetchInterval: REFRESH_MS,
  });
  const [dialog, setDialog] = useState<'new' | Webhook>();
  const close = (): void => {
    setDialog(undefined);
    lists.refetch();
  };
  const change = useAction(close);
  const test = (id: string): unknown =>
    change.run(() => client.call('POST /v1/garrisons/{garrison}/webhooks/{id}/test', { params: { garrison, id } }));
  const remove = (id: string): unknown =>
    change.run(() => client.call('DELETE /v1/garrisons/{garrison}/webhooks/{id}', { params: { garrison, id } }));
  return (
    <div class="stack">
      <div class="row">
        <button type="button" class="button primary" onClick={() => setDialog('new')}>
          {t('newWebhook')}
        </button>
      </div>
      <Failure error={change.error} />
      <Loaded from={lists}>
        {({ webhooks, deliveries }) => (
          <>
            {webhooks.map((webhook) => (
              <section key={webhook.id} class="card stack tight">
                <div class="row spread">
                  <h2>{webhook.name}</h2>
                  <div class="row">
                    <button type="button" class="button small" onClick={() => test(webhook.id)}>
                      {t('sendTest')}
                    </button>
                    <button type="button" class="button small danger" onClick={() => setDialog(webhook)}>
                      {t('remove')}
                    </button>
                  </div>
                </div>
                <p class="muted">
                  {[
                    new URL(webhook.url).host,
                    webhook.events.map((type) => t(type)).join(', '),
                    webhook.stations?.join(', '),
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </p>
                {webhook.offSince && (
                  <Notice tone="error">{t('off', { time: format.dateTime(webhook.offSince, timeZone) })}</Notice>
                )}
              </section>
            ))}
            <h2>{t('deliveries')}</h2>
            <Deliveries deliveries={deliveries} timeZone={timeZone} />
          </>
        )}
      </Loaded>
      {dialog === 'new' && <NewWebhook client={client} garrison={garrison} onClose={close} />}
      {typeof dialog === 'object' && (
        <Dialog title={dialog.name} onClose={close}>
          <p>{t('removeWarning')}</p>
          <button type="button" class="button primary" onClick={() => remove(dialog.id)}>
            {t('remove')}
          </button>
        </Dialog>
      )}
    </div>
  );
}
