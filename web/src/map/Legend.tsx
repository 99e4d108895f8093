import type { JSX } from 'preact';
import { callTypeAt, type MapIndex } from '../../../shared/maps/map-format.ts';
import { useFormat, useText } from '../i18n/language.tsx';
import { SHORT_CARD_COLOUR, UNREACHABLE_COLOUR } from './palette.ts';
import { type MapView, themeOf } from './themes.ts';
import './map.css';

function Ramp({ colours, edgesSeconds }: { colours: string[]; edgesSeconds: number[] }): JSX.Element {
  const format = useFormat();
  return (
    <ol class="plain-list legend-ramp">
      {colours.slice(0, edgesSeconds.length + 1).map((colour, band) => (
        <li key={colour} style={{ borderColor: colour }}>
          {band < edgesSeconds.length && <span>{format.number(edgesSeconds[band] / 60, 1)}</span>}
        </li>
      ))}
    </ol>
  );
}

function Key({ colour, hatched, label }: { colour: string; hatched?: boolean; label: string }): JSX.Element {
  return (
    <li>
      <span class={hatched ? 'swatch hatched' : 'swatch'} style={{ backgroundColor: colour }} />
      {label}
    </li>
  );
}

export function Legend({ index, view, rank }: { index: MapIndex; view: MapView; rank: number }): JSX.Element {
  const t = useText('map');
  const format = useFormat();
  const { colours } = themeOf(index, view, rank);
  const { cells, objects } = index.places;
  const { targetSeconds, arrivalBandsSeconds, withinTarget, unreachable, usual } = callTypeAt(index, rank);
  const values = {
    count: index.ranks[rank].sectors,
    target: format.duration(targetSeconds),
    from: t(`from-${usual?.from ?? 'dispatch'}`),
    // Rounded down, so that 100 % means all.
    share: format.percent(Math.floor((1000 * (usual?.withinTarget ?? withinTarget)) / (cells + objects)) / 1000, 1),
  };
  return (
    <section class="legend stack tight" aria-label={t('legend')}>
      <p>{t(usual && (view === 'arrival' || view === 'late') ? `${view}UsualLegend` : `${view}Legend`, values)}</p>
      {view === 'arrival' && <Ramp colours={colours} edgesSeconds={arrivalBandsSeconds} />}
      {view === 'assembly' && <Ramp colours={colours} edgesSeconds={index.ranks[rank].assemblyBandsSeconds} />}
      <ul class="plain-list legend-keys">
        {view === 'late' && <Key colour={colours[0]} label={t('withinTarget')} />}
        {view === 'late' && <Key colour={colours[colours.length - 1]} label={t('beyondTarget')} />}
        {view === 'assembly' && index.ranks[rank].shortPlaces > 0 && (
          <Key colour={SHORT_CARD_COLOUR} hatched label={t('tooFew')} />
        )}
        {unreachable > 0 && <Key colour={UNREACHABLE_COLOUR} hatched label={t('unreachable')} />}
        {index.stations.some((station) => station.lat !== undefined) && (
          <li>
            <span class="swatch station" />
            {t('station')}
          </li>
        )}
        {objects > 0 && (
          <li>
            <span class="swatch object" />
            {t('object')}
          </li>
        )}
      </ul>
    </section>
  );
}
