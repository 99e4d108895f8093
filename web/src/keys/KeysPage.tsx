import { useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Client } from '../../../client/index.ts';
import type { ListedKey } from '../api/answers.ts';
import { useAction } from '../api/use-action.ts';
import { useFormat, useText } from '../i18n/language.tsx';
import { type Session, SignedInPage } from '../shell/SignedInPage.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Form } from '../ui/form/Form.tsx';
import { SubmitOrCancel } from '../ui/form/SubmitOrCancel.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { NewKeyDialog } from './NewKeyDialog.tsx';
import './keys.css';

const hasExpired = ({ expiresAt }: ListedKey): boolean =>
  expiresAt !== undefined && Date.parse(expiresAt) <= Date.now();
const hasEnded = (key: ListedKey): boolean => key.revokedAt !== undefined || hasExpired(key);

function RevokeDialog({
  client,
  target,
  onClose,
}: {
  client: Client;
  target: ListedKey;
  onClose(): void;
}): JSX.Element {
  const t = useText('keys');
  const change = useAction();
  const revoke = (): unknown =>
    change.run(() => client.call('DELETE /v1/keys/{id}', { params: { id: target.id } }).then(onClose));
  return (
    <Dialog title={t('revokeTitle', { name: target.name })} onClose={onClose}>
      <p>{t('revokeWarning')}</p>
      <Failure error={change.error} />
      <Form onSubmit={revoke}>
        <SubmitOrCancel label={t('revoke')} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

function KeyRow({ of: key, session, onRevoke }: { of: ListedKey; session: Session; onRevoke(): void }): JSX.Element {
  const t = useText('keys');
  const format = useFormat();
  const names = key.garrisons.map((id) => session.garrisons.find((garrison) => garrison.id === id)?.name ?? id);
  const isOwn = key.id === session.caller.id;
  return (
    <tr class={hasEnded(key) ? 'muted' : undefined}>
      <th scope="row">
        {key.name} {key.subject && <span class="badge">{t('session')}</span>} <code class="muted">{key.id}</code>
      </th>
      <td data-label={t('role')}>
        {t(key.role)} {key.unit ?? key.station}
      </td>
      <td data-label={t('garrisons')}>{key.role === 'administrator' ? t('allGarrisons') : names.join(', ')}</td>
      <td data-label={t('created')}>{format.deviceDateTime(key.createdAt)}</td>
      <td data-label={t('expires')}>{key.expiresAt ? format.deviceDateTime(key.expiresAt) : t('never')}</td>
      <td class="number">
        {hasExpired(key) && !key.revokedAt && <span class="badge">{t('expired')}</span>}
        {isOwn && <span class="badge tone-info">{t('yours')}</span>}
        {key.revokedAt && <span class="badge">{t('revoked', { time: format.deviceDateTime(key.revokedAt) })}</span>}
        {!isOwn && !hasEnded(key) && (
          <button
            type="button"
            class="button danger small"
            aria-label={`${t('revoke')}: ${key.name}`}
            onClick={onRevoke}
          >
            {t('revoke')}
          </button>
        )}
      </td>
    </tr>
  );
}

function Keys({ session }: { session: Session }): JSX.Element {
  const t = useText('keys');
  const { client } = session;
  const list = useQuery({ queryKey: ['keys'], queryFn: ({ signal }) => client.call('GET /v1/keys', { signal }) });
  const [dialog, setDialog] = useState<ListedKey | 'new'>();
  const closeDialog = (): void => {
    setDialog(undefined);
    list.refetch();
  };
  const endedLast = (a: ListedKey, b: ListedKey): number => Number(hasEnded(a)) - Number(hasEnded(b));
  return (
    <div class="page stack">
      <div class="row spread">
        <h1>{t('title')}</h1>
        <button type="button" class="button primary" onClick={() => setDialog('new')}>
          <Icon name="plus" /> {t('newKey')}
        </button>
      </div>
      <p class="muted">{t('lead')}</p>
      <Loaded from={list}>
        {({ keys }) => (
          <div class="card">
            <table class="table key-table">
              <thead>
                <tr>
                  {(['name', 'role', 'garrisons', 'created', 'expires'] as const).map((column) => (
                    <th key={column} scope="col">
                      {t(column)}
                    </th>
                  ))}
                  <th scope="col">
                    <span class="visually-hidden">{t('actions')}</span>
                  </th>
                </tr>
              </thead>
              <tbody>
                {[...keys].sort(endedLast).map((key) => (
                  <KeyRow key={key.id} of={key} session={session} onRevoke={() => setDialog(key)} />
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Loaded>
      {dialog === 'new' && <NewKeyDialog session={session} onClose={closeDialog} />}
      {typeof dialog === 'object' && <RevokeDialog client={client} target={dialog} onClose={closeDialog} />}
    </div>
  );
}

export function KeysPage(): JSX.Element {
  return (
    <SignedInPage section="keys" leastRole="administrator" withoutGarrison>
      {(session) => <Keys session={session} />}
    </SignedInPage>
  );
}
