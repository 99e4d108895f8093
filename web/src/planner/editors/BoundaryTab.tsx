import { keepPreviousData, useQuery } from '@tanstack/preact-query';
import type { GeoJSON, Position } from 'geojson';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { metresBetween } from '../../../../shared/core/distance.ts';
import type { LatLon } from '../../../../shared/core/geo.ts';
import { round } from '../../../../shared/core/numbers.ts';
import { useText } from '../../i18n/language.tsx';
import type { MapData } from '../../map/map-data.ts';
import { MapMarker, Overlay, type OverlayLayer } from '../../map/overlays.tsx';
import { PlanMap } from '../../map/PlanMap.tsx';
import { INK_COLOUR } from '../../map/palette.ts';
import { Loaded } from '../../ui/Loaded.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { draftQuery } from '../files/draft-query.ts';
import type { Draft } from '../files/use-draft.ts';
import { ApplyBar } from './ApplyBar.tsx';
import './editors.css';

const MOST_CORNERS = 300;
const DRAWN_LAYERS: OverlayLayer[] = [
  { type: 'fill', paint: { 'fill-color': INK_COLOUR, 'fill-opacity': 0.08 } },
  { type: 'line', paint: { 'line-color': INK_COLOUR, 'line-width': 2.5 } },
];
const PRESENT_LAYERS: OverlayLayer[] = [
  { type: 'line', paint: { 'line-color': INK_COLOUR, 'line-width': 1, 'line-dasharray': [3, 2] } },
];
/** Says that the `crs` setting, which is for the planner's own files, does not apply to this one. */
const IN_DEGREES = { type: 'name', properties: { name: 'EPSG:4326' } };

function shapeOf(corners: LatLon[]): GeoJSON {
  const points = corners.map(({ lat, lon }) => [round(lon, 6), round(lat, 6)]);
  if (points.length < 3) return { type: 'MultiLineString', coordinates: points.length === 2 ? [points] : [] };
  return { type: 'Polygon', coordinates: [[...points, points[0]]] };
}

/** Puts a corner into the side that it lengthens least, so that a click beside a side bends that side. */
function withCorner(corners: LatLon[], at: LatLon): LatLon[] {
  const detours = corners.map((from, i) => {
    const to = corners[(i + 1) % corners.length];
    return metresBetween(from, at) + metresBetween(at, to) - metresBetween(from, to);
  });
  const after = detours.lastIndexOf(Math.min(...detours)) + 1;
  return [...corners.slice(0, after), at, ...corners.slice(after)];
}

interface BoundaryTabProps {
  draft: Draft;
  map: MapData;
  onApplied(): void;
}

function BoundaryEditor({
  draft,
  map,
  onApplied,
  file,
  polygons,
}: BoundaryTabProps & { file?: string; polygons: Position[][][] }): JSX.Element {
  const t = useText('editors');
  const rings = polygons.flat();
  const isSimple = rings.length === 1 && rings[0].length <= MOST_CORNERS;
  const [first] = useState(isSimple ? rings[0].slice(0, -1).map(([lon, lat]) => ({ lat, lon })) : []);
  const [corners, setCorners] = useState(first);
  // A new outline follows the clicks in their order. One that has been saved is reshaped.
  const [isNew, setNew] = useState(!isSimple);
  const drawn = useMemo(() => shapeOf(corners), [corners]);
  const present = useMemo((): GeoJSON => ({ type: 'MultiPolygon', coordinates: polygons }), [polygons]);
  const restart = (from: LatLon[]): void => {
    setCorners(from);
    setNew(from.length === 0);
  };
  const apply = async (): Promise<void> => {
    const crs = draft.contents.data?.settings?.crs === undefined ? undefined : IN_DEGREES;
    if (await draft.add([new File([`${JSON.stringify({ ...drawn, crs })}\n`], 'boundary.geojson')])) onApplied();
  };
  return (
    <div class="card stack">
      <p class="muted">{t('boundaryHint')}</p>
      {file && !isSimple && <Notice tone="warning">{t('replaces', { file })}</Notice>}
      <div class="boundary-map">
        <PlanMap
          data={map}
          view="arrival"
          faded
          onPick={(at) => setCorners(isNew ? [...corners, at] : withCorner(corners, at))}
        >
          <Overlay data={present} layers={PRESENT_LAYERS} slot="top" />
          <Overlay data={drawn} layers={DRAWN_LAYERS} slot="top" />
          {corners.map((corner, index) => (
            <MapMarker
              key={index}
              at={corner}
              onDragEnd={(to) => setCorners(corners.map((one) => (one === corner ? to : one)))}
            >
              <button
                type="button"
                class="boundary-corner"
                aria-label={t('corner', { number: index + 1 })}
                onClick={(event) => event.stopPropagation()}
                onDblClick={(event) => {
                  event.stopPropagation();
                  setCorners(corners.filter((one) => one !== corner));
                }}
                onKeyDown={({ key }) => key === 'Delete' && setCorners(corners.filter((one) => one !== corner))}
              />
            </MapMarker>
          ))}
        </PlanMap>
      </div>
      <div class="row">
        <button type="button" class="button small" disabled={corners.length === 0} onClick={() => restart([])}>
          {t('drawAnew')}
        </button>
        <span class="muted small" role="status">
          {t('corners', { number: corners.length })}
        </span>
      </div>
      <ApplyBar
        draft={draft}
        isEdited={corners !== first}
        isBlocked={corners.length < 3}
        onApply={apply}
        onUndo={() => restart(first)}
      />
    </div>
  );
}

export function BoundaryTab(props: BoundaryTabProps): JSX.Element {
  const boundary = useQuery({
    ...draftQuery(props.draft, 'boundary'),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded from={boundary}>{(area) => <BoundaryEditor key={JSON.stringify(area)} {...props} {...area} />}</Loaded>
  );
}
