import type { Feature, FeatureCollection } from 'geojson';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { GarrisonResult, Placed } from '../../../../../shared/resources/solving/garrison-result.ts';
import type { MapData } from '../../../map/map-data.ts';
import { Overlay, type OverlayLayer, useMap } from '../../../map/overlays.tsx';
import { PlanMap } from '../../../map/PlanMap.tsx';
import { INK_COLOUR } from '../../../map/palette.ts';
import { type Key, Keys } from '../charts/Chart.tsx';
import { nameOf } from './study-view.ts';
import { colourZones } from './zone-colours.ts';

/** Each carries white text. Gains and losses differ in their sign too. */
const TONE_COLOURS = { same: '#535e72', gain: '#0068a3', loss: '#b84a00' };
type Tone = keyof typeof TONE_COLOURS;

export interface Badge {
  site: Placed;
  tone: Tone;
  /** A figure or sign, of up to three characters. */
  sign: string;
  /** Even where the map is too crowded for other names. */
  alwaysNamed?: boolean;
}

interface Drawn {
  zones: GarrisonResult['zones']['features'];
  badges: Badge[];
  arrows?: [from: Placed, to: Placed][];
  dots?: Placed[];
}

interface ResultMapProps {
  title: string;
  map: MapData;
  /** Memoise it. */
  drawn: Drawn;
  labels: Partial<Record<Tone | 'arrow' | 'dot', string>>;
}

const ZONE_LAYERS: OverlayLayer[] = [
  { type: 'fill', paint: { 'fill-color': ['get', 'colour'], 'fill-opacity': 0.55 } },
  { type: 'line', paint: { 'line-color': INK_COLOUR, 'line-opacity': 0.35, 'line-width': 1 } },
];
const DOT_LAYERS: OverlayLayer[] = [
  {
    type: 'circle',
    paint: {
      'circle-radius': ['interpolate', ['linear'], ['zoom'], 9, 1, 13, 3],
      'circle-color': INK_COLOUR,
      'circle-opacity': 0.35,
    },
  },
];
const HALO = { 'text-color': INK_COLOUR, 'text-halo-color': '#fff', 'text-halo-width': 2 };

const ARROWHEAD = 'study-arrowhead';
const ARROW_LAYERS: OverlayLayer[] = [
  { type: 'line', paint: { 'line-color': '#fff', 'line-width': 5.5 } },
  { type: 'line', paint: { 'line-color': INK_COLOUR, 'line-width': 2.5 } },
  {
    type: 'symbol',
    layout: {
      'icon-image': ARROWHEAD,
      'symbol-placement': 'line-center',
      'icon-allow-overlap': true,
      'icon-ignore-placement': true,
    },
  },
];

function arrowhead(): ImageData {
  const side = 28;
  const pen = Object.assign(document.createElement('canvas'), { width: side, height: side }).getContext('2d');
  if (!pen) return new ImageData(side, side);
  pen.fillStyle = INK_COLOUR;
  pen.fill(new Path2D('M1 2 27 14 1 26 7 14z'));
  return pen.getImageData(0, 0, side, side);
}

function badgeLayers(font: string[]): OverlayLayer[] {
  return [
    {
      type: 'circle',
      layout: { 'circle-sort-key': ['get', 'radius'] },
      paint: {
        'circle-radius': ['interpolate', ['linear'], ['zoom'], 9, ['*', 0.8, ['get', 'radius']], 11, ['get', 'radius']],
        'circle-color': ['get', 'colour'],
        'circle-stroke-color': '#fff',
        'circle-stroke-width': 2,
      },
    },
    ...[false, true].map(
      (always): OverlayLayer => ({
        type: 'symbol',
        filter: ['==', ['get', 'alwaysNamed'], always],
        layout: {
          'text-field': ['get', 'name'],
          'text-font': font,
          'text-size': 12.5,
          'text-variable-anchor': ['top', 'bottom', 'left', 'right'],
          'text-radial-offset': 1.3,
          'text-allow-overlap': always,
          'symbol-sort-key': ['-', ['get', 'radius']],
        },
        paint: HALO,
      }),
    ),
    {
      type: 'symbol',
      layout: {
        'text-field': ['get', 'sign'],
        'text-font': font,
        'text-size': ['match', ['get', 'sign'], ['+', '×'], 21, 13],
        'text-allow-overlap': true,
      },
      paint: { 'text-color': '#fff' },
    },
  ];
}

const coordinatesOf = ({ lon = 0, lat = 0 }: Placed): number[] => [lon, lat];
const collect = (features: Feature[]): FeatureCollection => ({ type: 'FeatureCollection', features });
const pointAt = (site: Placed, properties = {}): Feature => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates: coordinatesOf(site) },
});

function shapesOf({ zones, badges, arrows = [], dots = [] }: Drawn): Record<keyof Drawn, FeatureCollection> {
  const radiusOf = ({ tone, sign }: Badge): number => (tone !== 'same' ? 13 : sign ? 10 : 6);
  return {
    zones: colourZones(zones),
    dots: collect(dots.map((site) => pointAt(site))),
    arrows: collect(
      arrows.map((ends) => ({
        type: 'Feature',
        properties: {},
        geometry: { type: 'LineString', coordinates: ends.map(coordinatesOf) },
      })),
    ),
    badges: collect(
      badges.map((badge) => {
        const { site, tone, sign, alwaysNamed = false } = badge;
        // MapLibre keeps names clear of other text but not of circles, so a plain dot gets a sign too.
        return pointAt(site, {
          name: nameOf(site),
          alwaysNamed,
          sign: sign || '•',
          colour: TONE_COLOURS[tone],
          radius: radiusOf(badge),
        });
      }),
    ),
  };
}

function Shapes({ drawn }: { drawn: Drawn }): JSX.Element {
  const { map, font } = useMap();
  // The map lies in the middle of a long page, which the wheel must go on scrolling.
  useLayoutEffect(() => map.scrollZoom.disable(), [map]);
  useLayoutEffect(() => {
    if (!map.hasImage(ARROWHEAD)) map.addImage(ARROWHEAD, arrowhead(), { pixelRatio: 2 });
  }, [map]);
  const shapes = useMemo(() => shapesOf(drawn), [drawn]);
  return (
    <>
      <Overlay data={shapes.zones} layers={ZONE_LAYERS} slot="ground" />
      <Overlay data={shapes.dots} layers={DOT_LAYERS} slot="lines" />
      <Overlay data={shapes.arrows} layers={ARROW_LAYERS} slot="points" />
      <Overlay data={shapes.badges} layers={badgeLayers(font)} slot="top" />
    </>
  );
}

export function ResultMap({ title, map, drawn, labels }: ResultMapProps): JSX.Element {
  const keys = (['same', 'gain', 'loss'] as const)
    .filter((tone) => drawn.badges.some((badge) => badge.tone === tone))
    .map((tone): Key => ({ label: labels[tone] ?? '', colour: TONE_COLOURS[tone], shape: 'dot' }));
  if (labels.arrow && drawn.arrows?.length) keys.push({ label: labels.arrow, colour: INK_COLOUR, shape: 'line' });
  if (labels.dot && drawn.dots?.length) keys.push({ label: labels.dot, colour: TONE_COLOURS.same, shape: 'speck' });
  return (
    <figure class="chart stack tight">
      <figcaption>{title}</figcaption>
      <div class="result-map">
        <PlanMap data={map} withoutStations>
          <Shapes drawn={drawn} />
        </PlanMap>
      </div>
      <Keys keys={keys} />
    </figure>
  );
}
