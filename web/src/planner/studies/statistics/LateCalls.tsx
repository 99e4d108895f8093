import type { FeatureCollection } from 'geojson';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { CAUSE_COLOURS, CAUSES, rankedCauses } from '../../../../../shared/statistics/causes.ts';
import type { LateCalls as Late } from '../../../../../shared/statistics/late-calls.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { Overlay, type OverlayLayer, useMap } from '../../../map/overlays.tsx';
import { PlanMap } from '../../../map/PlanMap.tsx';
import type { Planned } from '../../jobs/planned.ts';
import { Keys } from '../charts/Chart.tsx';
import { ResultTable } from '../results/parts.tsx';
import { LateList } from './LateList.tsx';

const DOT_LAYERS: OverlayLayer[] = [
  {
    type: 'circle',
    layout: { 'circle-sort-key': ['get', 'rarity'] },
    paint: {
      'circle-radius': ['interpolate', ['linear'], ['zoom'], 9, 3, 14, 7],
      'circle-color': ['get', 'colour'],
      'circle-stroke-color': '#fff',
      'circle-stroke-width': 1,
    },
  },
];

function dotsOf({ latest, causes }: Late): FeatureCollection {
  const ranked = rankedCauses(causes);
  return {
    type: 'FeatureCollection',
    features: latest.flatMap(({ lat, lon, cause }) =>
      lat === undefined || lon === undefined
        ? []
        : {
            type: 'Feature' as const,
            properties: { colour: CAUSE_COLOURS[cause], rarity: ranked.indexOf(cause) },
            geometry: { type: 'Point' as const, coordinates: [lon, lat] },
          },
    ),
  };
}

function Dots({ dots }: { dots: FeatureCollection }): JSX.Element {
  const { map } = useMap();
  // The map lies in the middle of a long page, which the wheel must go on scrolling.
  useLayoutEffect(() => map.scrollZoom.disable(), [map]);
  return <Overlay data={dots} layers={DOT_LAYERS} slot="points" />;
}

export function LateCalls({ late, planned }: { late: Late; planned: Planned }): JSX.Element {
  const t = useText('performance');
  const format = useFormat();
  const { count, causes, urgent, fromCall, latest } = late;
  const dots = useMemo(() => dotsOf(late), [late]);
  // Drives are set against one with sirens, so only the urgent calls can fairly share out the blame.
  const judged = urgent ?? late;
  const notes = [
    t('aboutCauses'),
    late.notUrgent > 0 && t('notUrgent', { calls: late.notUrgent }),
    !late.knowsBusyUnits && t('busyUnknown'),
    fromCall && t('aboutFromCall', { seconds: fromCall.handlingSeconds }),
  ];
  return (
    <>
      <ResultTable
        title={t('whyLate')}
        note={notes.filter(Boolean).join(' ')}
        columns={[
          t('cause'),
          t(urgent ? 'urgentOnly' : 'late'),
          t('share'),
          ...(urgent ? [t('all')] : []),
          ...(fromCall ? [t('fromCall')] : []),
        ]}
        rows={CAUSES.filter((cause) => causes[cause] > 0 || fromCall?.causes[cause]).map((cause) => [
          t(cause),
          format.number(judged.causes[cause]),
          format.percent(judged.causes[cause] / judged.count || 0, 1),
          ...(urgent ? [format.number(causes[cause])] : []),
          ...(fromCall ? [format.number(fromCall.causes[cause])] : []),
        ])}
      />
      {dots.features.length > 0 && (
        <figure class="chart stack tight">
          <figcaption>{t('lateMap')}</figcaption>
          <div class="result-map">
            <PlanMap data={planned.map}>
              <Dots dots={dots} />
            </PlanMap>
          </div>
          <Keys
            keys={rankedCauses(causes).map((cause) => ({
              label: t(cause),
              colour: CAUSE_COLOURS[cause],
              shape: 'dot',
            }))}
          />
          {latest.length < count && <p class="muted small">{t('latestOnly', { calls: latest.length })}</p>}
        </figure>
      )}
      <LateList latest={latest} planned={planned} />
    </>
  );
}
