import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Caller } from '../api/answers.ts';
import { useAction } from '../api/use-action.ts';
import { recall } from '../browser/storage.ts';
import { useFormat, useText } from '../i18n/language.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { beginSignIn } from './provider-sign-in.ts';

const HOUR_MS = 3600_000;
/** A person can renew a sign-in at once, but must ask the administrator for a new key. */
const WARN_MS = { signIn: HOUR_MS, key: 72 * HOUR_MS };

/** Lets a dispatcher choose a quiet moment, and not be signed out in the middle of a call. */
export function ExpiryWarning({ caller: { expiresAt, subject } }: { caller: Caller }): JSX.Element | null {
  const t = useText('session');
  const format = useFormat();
  const renewal = useAction();
  const [nowMs, setNowMs] = useState(Date.now);
  useEffect(() => {
    const timer = expiresAt ? setInterval(() => setNowMs(Date.now()), 60_000) : undefined;
    return () => clearInterval(timer);
  }, [expiresAt]);
  if (!expiresAt || Date.parse(expiresAt) - nowMs > WARN_MS[subject ? 'signIn' : 'key']) return null;
  const renew = (): unknown => renewal.run(() => beginSignIn(recall('key') !== undefined));
  return (
    <aside aria-label={t('signIn')}>
      <Notice tone="warning">
        {t('endsAt', { time: format.deviceDateTime(expiresAt) })}{' '}
        {subject && (
          <button type="button" class="button small" onClick={renew}>
            {t('renew')}
          </button>
        )}
      </Notice>
      <Failure error={renewal.error} />
    </aside>
  );
}
