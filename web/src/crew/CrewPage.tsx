import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { fromAddress, recall, remember } from '../browser/storage.ts';
import { useFormat, useLanguage, useText } from '../i18n/language.tsx';
import { useNames } from '../i18n/use-names.ts';
import { LanguagePicker } from '../shell/Header.tsx';
import { useTitle } from '../shell/Shell.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Toggle } from '../ui/form/fields.tsx';
import { Select } from '../ui/form/Select.tsx';
import { Notice } from '../ui/Notice.tsx';
import { AlarmCard } from './AlarmCard.tsx';
import { keepPage, useAwakeScreen, useSharedPosition, useSiren } from './device.ts';
import { type Alarm, afterPresses, join, type Kept, type OwnUnit } from './kept.ts';
import { StatusButtons } from './StatusButtons.tsx';
import { type Link, useLink } from './use-link.ts';
import './crew.css';

/** Nobody stays behind to silence a wall display. */
const WALL_RINGS_MS = 30_000;

function useSetting(name: string, first?: string): [string, (value: string) => void] {
  const [value, setValue] = useState(() => first ?? recall(`crew-${name}`) ?? '');
  const change = (next: string): void => {
    remember(`crew-${name}`, next);
    setValue(next);
  };
  return [value, change];
}

function NotJoined({ isRefused }: { isRefused?: boolean }): JSX.Element {
  const t = useText('crew');
  useTitle(t('title'));
  return (
    <main class="page narrow stack">
      <h1>{t('title')}</h1>
      <Notice tone={isRefused ? 'error' : 'info'}>{t(isRefused ? 'refused' : 'notJoined')}</Notice>
      <LanguagePicker />
    </main>
  );
}

/** An alarm sounds until each of its units has answered, or someone silences it. A further unit sounds it again. */
function Bell({
  link,
  alarms,
  units,
  isWall,
}: {
  link: Link;
  alarms: Alarm[];
  units: OwnUnit[];
  isWall: boolean;
}): JSX.Element | null {
  const t = useText('crew');
  const calls = alarms.flatMap(({ id, sentAt }) =>
    units.some(({ incident, status }) => incident === id && status === 'dispatched') ? `${id} ${sentAt}` : [],
  );
  // In a station, a sound for anything but an alarm would be taken for one.
  const news = isWall ? [] : (link.kept.news ?? []).filter((one) => units.some(({ id }) => one.units.includes(id)));
  const isRinging = news.length > 0 || calls.some((call) => !link.kept.silenced.includes(call));
  const maySound = useSiren(isRinging);
  const silence = (): void => link.change(() => ({ silenced: calls, news: [] }));
  useEffect(() => {
    if (isRinging) scrollTo(0, 0);
    const timer = isRinging && isWall ? setTimeout(silence, WALL_RINGS_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isRinging, isWall, calls.join()]);
  if (!isRinging && maySound) return null;
  return (
    <button type="button" class="bell" onClick={isRinging ? silence : undefined}>
      {news.map(({ kind, units: ids }) => (
        <span key={kind} role="alert">
          {t(kind, { units: ids.join(', ') })}
        </span>
      ))}
      {t(isRinging ? 'silence' : 'soundOff')}
    </button>
  );
}

function LinkNotices({ link: { kept, state, refused } }: { link: Link }): JSX.Element {
  const t = useText('crew');
  const format = useFormat();
  const names = useNames();
  const count = kept.presses.length;
  return (
    <div class="link-notices stack tight">
      {state === 'offline' && (
        <Notice tone="error">
          {t('offline')} {kept.heardAt && t('heard', { time: format.time(kept.heardAt, kept.view?.timeZone) })}{' '}
          {count > 0 && <strong>{t('waiting', { count })}</strong>}
        </Notice>
      )}
      {refused && (
        <Failure
          error={refused.error}
          title={t('pressRefused', { unit: refused.press.unit, status: names.term(refused.press.status) })}
        />
      )}
    </div>
  );
}

function Crew({ first }: { first: Kept }): JSX.Element {
  const t = useText('crew');
  const { language } = useLanguage();
  const link = useLink(first);
  const { view, presses } = link.kept;
  const [wall, setWall] = useSetting('wall', fromAddress('wall'));
  const [chosen, choose] = useSetting('unit');
  const [sharing, setSharing] = useSetting('sharing');
  const all = afterPresses(view?.units ?? [], presses);
  const only = all.length === 1 ? all[0] : all.find(({ id }) => id === chosen);
  const units = only ? [only] : all;
  const alarms = view?.alarms.filter(({ id }) => units.some(({ incident }) => incident === id)) ?? [];
  // The choice names the unit, so a phone that joins another crew does not go on sharing unasked.
  const isSharing = only !== undefined && sharing === only.id;
  const hasNoPosition = useSharedPosition(link, isSharing ? only.id : undefined);
  const isLive = link.state === 'live';
  useTitle(t(alarms.length > 0 ? 'alarm' : 'title'));
  useAwakeScreen();
  useEffect(() => {
    if (isLive) keepPage().catch(() => undefined);
  }, [isLive, language]);
  useLayoutEffect(() => void document.documentElement.classList.toggle('wall', wall !== ''), [wall]);
  if (link.state === 'refused') return <NotJoined isRefused />;
  const unitOptions = [{ value: '', label: t('allUnits') }, ...all.map(({ id }) => ({ value: id, label: id }))];
  return (
    <main class="crew stack">
      <div class="row spread">
        <h1>{view?.name ?? t('title')}</h1>
        <span class={`badge controls tone-${isLive && presses.length === 0 ? 'success' : 'warning'}`} role="status">
          {t(isLive ? (presses.length > 0 ? 'sending' : 'live') : 'connecting')}
        </span>
      </div>
      <LinkNotices link={link} />
      <Bell link={link} alarms={alarms} units={units} isWall={wall !== ''} />
      {alarms.map((alarm) => (
        <AlarmCard
          key={alarm.id}
          link={link}
          alarm={alarm}
          units={units.filter(({ incident }) => incident === alarm.id)}
        />
      ))}
      {isLive && all.length === 0 && <Notice tone="error">{t('noUnits')}</Notice>}
      {isLive && all.length > 0 && alarms.length === 0 && <p class="calm">{t('noAlarm')}</p>}
      <div class="idle columns">
        {units.map((unit) => !unit.incident && <StatusButtons key={unit.id} link={link} unit={unit} />)}
      </div>
      {hasNoPosition && <Notice tone="warning">{t('noPosition')}</Notice>}
      <div class="settings row">
        {all.length > 1 && (
          <Select label={t('unit')} hideLabel options={unitOptions} value={chosen} onChange={choose} />
        )}
        {only && <Toggle label={t('share')} value={isSharing} onChange={(isOn) => setSharing(isOn ? only.id : '')} />}
        <Toggle label={t('wall')} value={wall !== ''} onChange={(isOn) => setWall(isOn ? '1' : '')} />
        <LanguagePicker />
      </div>
    </main>
  );
}

export function CrewPage(): JSX.Element {
  const [first] = useState(join);
  useEffect(() => addEventListener('hashchange', () => location.reload()), []);
  return first ? <Crew first={first} /> : <NotJoined />;
}
