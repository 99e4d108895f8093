import type { ExpressionSpecification, LayerSpecification, SourceSpecification } from 'maplibre-gl';
import { type MapIndex, SHORT_CARD, UNREACHABLE } from '../../../shared/maps/map-format.ts';
import { HALO } from './base-layers.ts';
import { INK_COLOUR, SHORT_CARD_COLOUR, UNREACHABLE_COLOUR } from './palette.ts';
import type { Theme } from './themes.ts';

export const OBJECTS_LAYER = 'plan-objects';
const CELLS_LAYER = 'plan-cells';

function colourOf(theme: Theme | undefined, property: string): ExpressionSpecification | string {
  if (!theme) return '#fff';
  const shades = theme.colours.flatMap((colour, shade) => [shade, colour]);
  return [
    'match',
    ['get', property],
    SHORT_CARD,
    SHORT_CARD_COLOUR,
    ...shades,
    UNREACHABLE_COLOUR,
  ] as ExpressionSpecification;
}

const sourceOf = (theme: Theme) => ({ source: `plan-${theme.set}`, 'source-layer': theme.layer });

export function cellLayers(theme: Theme, opacity: number): LayerSpecification[] {
  return [
    {
      id: CELLS_LAYER,
      type: 'fill',
      ...sourceOf(theme),
      paint: { 'fill-color': colourOf(theme, 'shade'), 'fill-opacity': opacity, 'fill-antialias': false },
    },
    {
      id: 'plan-hatching',
      type: 'fill',
      ...sourceOf(theme),
      filter: ['<=', ['get', 'shade'], UNREACHABLE],
      paint: { 'fill-pattern': 'plan-hatching', 'fill-opacity': opacity },
    },
    {
      id: 'plan-borders',
      type: 'line',
      ...sourceOf(theme),
      filter: ['has', 'group'],
      paint: {
        'line-color': INK_COLOUR,
        'line-opacity': ['interpolate', ['linear'], ['zoom'], 8, 0.04 * opacity, 13, 0.2 * opacity],
        'line-width': ['interpolate', ['linear'], ['zoom'], 8, 0.5, 14, 1.2],
      },
    },
  ];
}

export function highlightLayer(theme: Theme, group: number): LayerSpecification {
  return {
    id: 'plan-highlight',
    type: 'line',
    ...sourceOf(theme),
    filter: ['==', ['get', 'group'], group],
    layout: { 'line-join': 'round' },
    paint: { 'line-color': INK_COLOUR, 'line-width': 2 },
  };
}

export function objectLayers(theme: Theme | undefined, font: string[], hasCells: boolean): LayerSpecification[] {
  const source = { source: 'plan-objects', 'source-layer': 'objects' };
  return [
    {
      id: OBJECTS_LAYER,
      type: 'circle',
      ...source,
      paint: {
        'circle-color': colourOf(theme, `${theme?.set}/${theme?.layer}`),
        'circle-radius': ['interpolate', ['linear'], ['zoom'], 11, hasCells ? 2 : 6, 15, 8],
        'circle-stroke-color': INK_COLOUR,
        'circle-stroke-width': 1.2,
      },
    },
    {
      id: 'plan-object-names',
      type: 'symbol',
      ...source,
      minzoom: hasCells ? 13 : 10,
      layout: {
        'text-field': ['get', 'name'],
        'text-font': font,
        'text-size': 12,
        'text-anchor': 'top',
        'text-offset': [0, 0.8],
      },
      paint: { 'text-color': INK_COLOUR, ...HALO },
    },
  ];
}

export function stationSource({ stations }: MapIndex): SourceSpecification {
  const features = stations.flatMap(({ name, lat, lon }) =>
    lat === undefined || lon === undefined
      ? []
      : [
          {
            type: 'Feature' as const,
            properties: { name },
            geometry: { type: 'Point' as const, coordinates: [lon, lat] },
          },
        ],
  );
  return { type: 'geojson', data: { type: 'FeatureCollection', features } };
}

/** Many stations would bury an overview, so their names and full size wait for a closer look. */
export function stationLayer({ stations }: MapIndex, font: string[]): LayerSpecification {
  return {
    id: 'plan-stations',
    type: 'symbol',
    source: 'plan-stations',
    layout: {
      'icon-image': 'plan-station',
      'icon-size':
        stations.length > 20
          ? ['interpolate', ['linear'], ['zoom'], 10, 0.36, 11.5, 0.6, 13, 1]
          : ['interpolate', ['linear'], ['zoom'], 8, 0.5, 13, 1],
      'icon-allow-overlap': true,
      'text-field': ['step', ['zoom'], '', stations.length > 20 ? 12 : 11, ['get', 'name']],
      'text-font': font,
      'text-size': 12.5,
      'text-variable-anchor': ['top', 'bottom', 'left', 'right'],
      'text-radial-offset': 1,
      'text-optional': true,
    },
    paint: { 'text-color': '#8f1a0d', ...HALO, 'text-halo-width': 2 },
  };
}
