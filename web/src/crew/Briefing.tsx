import { useQuery } from '@tanstack/preact-query';
import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useFormat, useText } from '../i18n/language.tsx';
import { useNoticeText } from '../i18n/use-notice-text.ts';
import { Icon } from '../ui/Icon.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { AlarmMapProps } from './AlarmMap.tsx';
import type { Alarm, Briefing } from './kept.ts';
import type { Link } from './use-link.ts';

const REFRESH_MS = 30_000;

/** The latest that was heard, which is kept for a spell without a connection. */
export function useBriefing(
  { client, kept, change, state }: Link,
  { id, at, object, sentAt }: Alarm,
): Briefing | undefined {
  useQuery({
    queryKey: ['briefing', id, at, object, sentAt],
    async queryFn({ signal }) {
      const params = { garrison: kept.garrison, id };
      const briefing = await client.call('GET /v1/garrisons/{garrison}/alarms/{id}', { params, signal });
      change(({ briefings }) => ({ briefings: { ...briefings, [id]: briefing } }));
      return briefing;
    },
    enabled: state === 'live',
    refetchInterval: ({ state: { data } }) => (data?.missing.length === 0 ? REFRESH_MS : REFRESH_MS / 6),
  });
  return kept.briefings[id];
}

export function LastStretch({ briefing }: { briefing?: Briefing }): JSX.Element {
  const write = useNoticeText();
  return (
    <>
      {briefing?.warnings?.map((warning) => (
        <Notice key={warning.code} tone="warning">
          {write(warning).message}
        </Notice>
      ))}
    </>
  );
}

export function Sites({ briefing, timeZone }: { briefing?: Briefing; timeZone?: string }): JSX.Element {
  const t = useText('crew');
  const format = useFormat();
  if (!briefing || briefing.missing.includes('sites')) return <p class="muted">{t('sitesUnknown')}</p>;
  return (
    <>
      {briefing.sites.map(({ object, name, metres, hazards, documents, updatedAt }) => (
        <section key={object} class="hazards stack tight">
          <h3>
            <Icon name="warning" /> {metres > 0 ? t('siteNear', { name, metres }) : name}
          </h3>
          {hazards && <p class="written">{hazards}</p>}
          <div class="row">
            {documents.map((document, index) => (
              <a key={index} class="button" href={document.url} target="_blank" rel="noreferrer">
                <Icon name="file" /> {document.name}
              </a>
            ))}
          </div>
          <p class="small">{t('updated', { time: format.dateTime(updatedAt, timeZone) })}</p>
        </section>
      ))}
    </>
  );
}

export function Hydrants({ briefing }: { briefing?: Briefing }): JSX.Element {
  const t = useText('crew');
  const hydrants = briefing?.hydrants;
  const isLoaded = briefing && !briefing.missing.includes('hydrants');
  return (
    <section>
      <h3>{t('hydrants')}</h3>
      {!hydrants?.length && (
        <p class="muted">{t(hydrants ? 'noHydrantNear' : isLoaded ? 'noHydrants' : 'notLoaded')}</p>
      )}
      <ol class="plain-list">
        {hydrants?.map(({ metres, id, type, diameterMm, flowLitresPerMinute: flow }, index) => (
          <li key={index}>
            <span class="hydrant-number">{index + 1}</span> <strong>{t('hydrantAway', { metres })}</strong>
            {[
              type && (t.has(`hydrant-${type}`) ? t(`hydrant-${type}` as 'hydrant-pillar') : type),
              diameterMm && t('diameter', { diameterMm }),
              flow && t('flow', { flow }),
              id && t('hydrantId', { id }),
            ]
              .filter(Boolean)
              .map((fact) => ` · ${fact}`)
              .join('')}
          </li>
        ))}
      </ol>
    </section>
  );
}

/** The map's code is large, so the alarm is shown before it has come, and without it if it cannot. */
export function LateMap(props: AlarmMapProps): JSX.Element | null {
  const [loaded, setLoaded] = useState<{ AlarmMap: ComponentType<AlarmMapProps> }>();
  const isLive = props.link.state === 'live';
  useEffect(() => {
    if (isLive) import('./AlarmMap.tsx').then(setLoaded, () => undefined);
  }, [isLive]);
  return loaded ? <loaded.AlarmMap {...props} /> : null;
}
