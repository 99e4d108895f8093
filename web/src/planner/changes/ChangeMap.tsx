import type { FeatureCollection, Geometry } from 'geojson';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useFormat, useText } from '../../i18n/language.tsx';
import { Overlay, type OverlayLayer } from '../../map/overlays.tsx';
import { BEYOND_TARGET_COLOURS, INK_COLOUR, WITHIN_TARGET_COLOURS } from '../../map/palette.ts';
import { Choices } from '../../ui/form/Choices.tsx';
import './changes.css';

/** Seconds, later being positive, or a change that has no size. */
type Change = number | 'gained' | 'lost' | 'reordered';
export interface ChangedArea {
  geometry: Geometry;
  change: Change;
}

/** Both are edges of the bands that a what-if reports, so each of those has one colour. */
const EDGES_SECONDS = [30, 120];
const SOONER = WITHIN_TARGET_COLOURS.slice(0, 3).reverse();
const LATER = BEYOND_TARGET_COLOURS;
const OTHER = { gained: '#3b55b5', lost: INK_COLOUR, reordered: '#dbd0ef' };
const LAYERS: OverlayLayer[] = [{ type: 'fill', paint: { 'fill-color': ['get', 'colour'], 'fill-antialias': false } }];

function colourOf(change: Change): string {
  if (typeof change === 'string') return OTHER[change];
  return (change < 0 ? SOONER : LATER)[EDGES_SECONDS.filter((edge) => Math.abs(change) >= edge).length];
}

/** A child of a PlanMap. Memoise the areas. */
export function ChangeLayer({ areas }: { areas: ChangedArea[] }): JSX.Element {
  const data = useMemo(
    (): FeatureCollection => ({
      type: 'FeatureCollection',
      features: areas.map(({ geometry, change }) => ({
        type: 'Feature',
        geometry,
        properties: { colour: colourOf(change) },
      })),
    }),
    [areas],
  );
  return <Overlay data={data} layers={LAYERS} slot="ground" />;
}

export function ChangeLegend({ areas }: { areas: ChangedArea[] }): JSX.Element {
  const t = useText('changes');
  const format = useFormat();
  const edges = [...[...EDGES_SECONDS].reverse(), 0, ...EDGES_SECONDS];
  const others = (['reordered', 'gained', 'lost'] as const).filter((kind) =>
    areas.some(({ change }) => change === kind),
  );
  return (
    <div class="legend change-legend">
      <p class="row spread">
        <span>{t('sooner')}</span>
        <span>{t('later')}</span>
      </p>
      <ol class="plain-list legend-ramp">
        {[...[...SOONER].reverse(), ...LATER].map((colour, band) => (
          <li key={colour} style={{ borderColor: colour }}>
            {band < edges.length && <span>{edges[band] ? format.duration(edges[band]) : 0}</span>}
          </li>
        ))}
      </ol>
      {others.map((kind) => (
        <p key={kind} class="row">
          <span class="swatch" style={{ backgroundColor: OTHER[kind] }} />
          {t(kind)}
        </p>
      ))}
    </div>
  );
}

export interface Mapped {
  rank: string;
  measure: 'first-arrival' | 'assembly';
}

interface MappedChoicesProps {
  ranks: { id: string }[];
  value: Mapped;
  onChange(value: Mapped): void;
}

export function MappedChoices({ ranks, value, onChange }: MappedChoicesProps): JSX.Element {
  const t = useText('changes');
  const measures = (['first-arrival', 'assembly'] as const).map((measure) => ({ value: measure, label: t(measure) }));
  return (
    <>
      <Choices
        label={t('mapped')}
        options={measures}
        value={value.measure}
        onChange={(measure) => onChange({ ...value, measure })}
      />
      <Choices
        label={t('rank')}
        options={ranks.map(({ id }) => ({ value: id, label: id }))}
        value={value.rank}
        onChange={(rank) => onChange({ ...value, rank })}
      />
    </>
  );
}
