import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { LatLon } from '../../../../shared/core/geo.ts';
import { useAction } from '../../api/use-action.ts';
import { useFormat, useText } from '../../i18n/language.tsx';
import type { MapData } from '../../map/map-data.ts';
import { PlaceSearch } from '../../map/PlaceSearch.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { Form } from '../../ui/form/Form.tsx';
import { NumberField, TextField } from '../../ui/form/fields.tsx';
import { Select } from '../../ui/form/Select.tsx';
import { SubmitOrCancel } from '../../ui/form/SubmitOrCancel.tsx';
import { useForm } from '../../ui/form/use-form.ts';
import { Notice } from '../../ui/Notice.tsx';
import { useConsole } from '../state/console-state.ts';
import { useRequestKey } from '../state/request-keys.ts';
import { focusOn } from '../state/use-shortcuts.ts';
import { useWording } from '../wording/use-wording.ts';

const DEFAULT_RADIUS_METRES = 30;
const MAX_RADIUS_METRES = 5000;
const MINUTES_IN = { hours: 60, minutes: 1, days: 1440 };
const TIME_UNITS = Object.keys(MINUTES_IN) as (keyof typeof MINUTES_IN)[];

interface ClosureValues {
  length?: number;
  unit: keyof typeof MINUTES_IN;
  radiusMetres?: number;
  reason: string;
}

/** A closure that is being drawn up. */
export interface Site {
  at: LatLon;
  radiusMetres: number;
  name?: string;
}

export const siteAt = ({ lat, lon }: LatLon, before?: Site, name?: string): Site => ({
  at: { lat, lon },
  radiusMetres: before?.radiusMetres ?? DEFAULT_RADIUS_METRES,
  name,
});

interface ClosurePanelProps {
  map: MapData;
  site?: Site;
  onSite(site: Site | undefined): void;
}

function ClosureForm({ site, onSite }: Required<Omit<ClosurePanelProps, 'map'>>): JSX.Element {
  const t = useText('closures');
  const format = useFormat();
  const { client, params, refresh } = useConsole();
  const change = useAction(refresh);
  const keyFor = useRequestKey();
  const { at, radiusMetres, name } = site;
  const [form, bind] = useForm<ClosureValues>({ length: 2, unit: 'hours', radiusMetres, reason: '' });
  const close = (): void => {
    const { length = 0, unit, reason } = form;
    const words = [name, reason.trim()].filter(Boolean).join(': ').slice(0, 200);
    const body = { at, radiusMetres, minutes: length * MINUTES_IN[unit], reason: words || undefined };
    change.run(() =>
      client
        .call('POST /v1/garrisons/{garrison}/closures', { params, body, headers: keyFor(body) })
        .then(() => onSite(undefined)),
    );
  };
  // The circle on the map follows the field, but only through values that can be sent.
  const resize = (metres: number | undefined): void => {
    bind('radiusMetres').onChange(metres);
    if (metres && Number.isInteger(metres) && metres > 0 && metres <= MAX_RADIUS_METRES)
      onSite({ ...site, radiusMetres: metres });
  };
  useLayoutEffect(() => focusOn('[name="length"]'), [name]);
  return (
    <Form class="stack closure-form" onSubmit={close}>
      <h2>{name ?? format.coordinates(at)}</h2>
      <div class="field-row">
        <NumberField label={t('length')} name="length" min={1} max={1800} whole required {...bind('length')} />
        <Select
          label={t('lengthUnit')}
          hideLabel
          options={TIME_UNITS.map((value) => ({ value, label: t(value) }))}
          {...bind('unit')}
        />
        <NumberField
          label={t('radius')}
          min={1}
          max={MAX_RADIUS_METRES}
          whole
          required
          value={form.radiusMetres}
          onChange={resize}
        />
      </div>
      <TextField label={t('reason')} maxLength={200} {...bind('reason')} />
      <Failure error={change.error} />
      <SubmitOrCancel label={t('closeRoad')} onCancel={() => onSite(undefined)} />
    </Form>
  );
}

function Closures(): JSX.Element {
  const t = useText('closures');
  const format = useFormat();
  const say = useWording();
  const { client, params, live, refresh } = useConsole();
  const change = useAction(refresh);
  if (live.closures.length === 0) return <p class="empty">{t('none')}</p>;
  return (
    <div class="stack tight">
      <Failure error={change.error} />
      <ul class="plain-list unit-list" aria-label={t('closures')}>
        {live.closures.map(({ id, at, radiusMetres, reason = format.coordinates(at), from, until, inForce }) => (
          <li key={id}>
            <div>
              <strong>{reason}</strong>
              <p class="muted small">
                {t(inForce ? 'inForce' : 'planned', {
                  ...{ from: say.moment(from), until: say.moment(until) },
                  radius: format.distance(radiusMetres),
                })}
              </p>
            </div>
            <button
              type="button"
              class="button small"
              aria-label={`${t('reopen')}: ${reason}`}
              onClick={() =>
                change.run(() =>
                  client.call('DELETE /v1/garrisons/{garrison}/closures/{id}', { params: { ...params, id } }),
                )
              }
            >
              {t('reopen')}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function ClosurePanel({ map, site, onSite }: ClosurePanelProps): JSX.Element {
  const t = useText('closures');
  const { hasRoads } = useConsole().garrison;
  return (
    <div class="stack">
      {!hasRoads && <Notice tone="warning">{t('noRoads')}</Notice>}
      <div>
        <PlaceSearch
          key={JSON.stringify(site?.at)}
          data={map}
          onChoose={(found) => onSite(siteAt(found, site, found.name || undefined))}
        />
        <p class="field-note">{t('hint')}</p>
      </div>
      {site && <ClosureForm site={site} onSite={onSite} />}
      <Closures />
    </div>
  );
}
