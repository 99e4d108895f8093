import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useFormat, useText, useUnitTypeName } from '../i18n/language.tsx';
import { useNames } from '../i18n/use-names.ts';
import { Hydrants, LastStretch, LateMap, Sites, useBriefing } from './Briefing.tsx';
import type { Alarm, OwnUnit } from './kept.ts';
import { StatusButtons } from './StatusButtons.tsx';
import type { Link } from './use-link.ts';

function Coming({ units }: Pick<Alarm, 'units'>): JSX.Element {
  const names = useNames();
  const typeName = useUnitTypeName();
  return (
    <section>
      <h3>{useText('crew')('coming')}</h3>
      <ul class="plain-list">
        {units.map(({ id, type, stationName, status }) => (
          <li key={id}>
            <strong>{id}</strong> {typeName(type)}, {stationName} <span class="muted">· {names.term(status)}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function AlarmCard({ link, alarm, units }: { link: Link; alarm: Alarm; units: OwnUnit[] }): JSX.Element {
  const t = useText('crew');
  const format = useFormat();
  const briefing = useBriefing(link, alarm);
  const timeZone = link.kept.view?.timeZone;
  const { at, caller, number, rank, notes, description } = alarm;
  const [place, ...more] = new Set([alarm.address, alarm.objectName ?? alarm.object, alarm.label].filter(Boolean));
  const routes = useMemo(
    () => briefing?.routes.filter(({ unit }) => units.some(({ id }) => id === unit)) ?? [],
    [briefing, units.map(({ id }) => id).join()],
  );
  return (
    <article class="alarm">
      <header>
        <p class="row spread">
          <strong>{[alarm.kind ?? t('alarm'), rank && t('rank', { rank })].filter(Boolean).join(' · ')}</strong>
          <span>
            {[number && t('number', { number }), format.dateTime(alarm.sentAt, timeZone)].filter(Boolean).join(' · ')}
          </span>
        </p>
        <h2>{place ?? (at ? format.coordinates(at) : t('placeLost'))}</h2>
        {more.length > 0 && <p>{more.join(' · ')}</p>}
      </header>
      <div class="alarm-facts stack">
        {description && <p class="written description">{description}</p>}
        {units.map((unit) => (
          <StatusButtons key={unit.id} link={link} unit={unit} />
        ))}
        <LastStretch briefing={briefing} />
        <Sites briefing={briefing} timeZone={timeZone} />
        {notes.length > 0 && (
          <section>
            <h3>{t('notes')}</h3>
            {notes.toReversed().map(({ text, time }, index) => (
              <p key={index} class="written">
                <span class="muted">{format.time(time, timeZone)}</span> {text}
              </p>
            ))}
          </section>
        )}
        {(caller?.name || caller?.phone) && (
          <p class="caller">
            <span class="muted">{t('caller')}</span> {caller.name}{' '}
            {caller.phone && <a href={`tel:${caller.phone.replace(/[^+\d]/g, '')}`}>{caller.phone}</a>}
          </p>
        )}
        <Coming units={alarm.units} />
        <Hydrants briefing={briefing} />
      </div>
      {at && (
        <div class="alarm-way stack tight">
          <LateMap link={link} at={at} routes={routes} hydrants={briefing?.hydrants} />
          <p>
            {[format.coordinates(at), ...routes.map(({ unit, metres }) => `${unit}: ${format.distance(metres)}`)].join(
              ' · ',
            )}
          </p>
          {briefing?.missing.includes('routes') && <p class="muted">{t('noRoute')}</p>}
          <div class="row controls">
            <a class="button" href={`geo:${at.lat},${at.lon}?q=${at.lat},${at.lon}`}>
              {t('navigate')}
            </a>
            <button type="button" class="button" onClick={() => print()}>
              {t('print')}
            </button>
          </div>
        </div>
      )}
    </article>
  );
}
