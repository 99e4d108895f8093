import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { LatLon } from '../../../shared/core/geo.ts';
import { callTypeAt, type MapIndex } from '../../../shared/maps/map-format.ts';
import { sectorLabel } from '../../../shared/sectors/plan.ts';
import type { Loadable } from '../api/queries.ts';
import { useFormat, useText } from '../i18n/language.tsx';
import { OutdatedMapError } from '../map/map-data.ts';
import type { PlaceAnswer } from '../map/place-answer.ts';
import { Icon } from '../ui/Icon.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Notice } from '../ui/Notice.tsx';
import { PlaceCard } from './PlaceCard.tsx';

interface PlacePanelProps {
  index: MapIndex;
  at: LatLon & { name?: string };
  answer: Loadable<PlaceAnswer | null>;
  rank: number;
  onClose(): void;
}

export function PlacePanel({ index, at, answer, rank, onClose }: PlacePanelProps): JSX.Element {
  const t = useText('publicMap');
  const format = useFormat();
  const section = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // On a phone the panel is short, and the answer would lie out of sight below the controls.
    const panel = section.current?.parentElement;
    if (section.current && panel && section.current.offsetTop > panel.clientHeight * 0.6) {
      panel.scrollTop = section.current.offsetTop;
    }
  }, [answer.data]);
  const { sector, rank: sent } = answer.data?.ranks[rank] ?? { sector: -1, rank };
  const name = answer.data?.object?.name ?? at.name;
  const { name: callType, firstRank } = callTypeAt(index, sent);
  const hasHigher = sent + 1 < index.ranks.length && callTypeAt(index, sent + 1).firstRank === firstRank;
  const isOnlyRank = callType !== '' && sent === firstRank && !hasHigher;
  const values = { sector: sectorLabel(sector), rank: index.ranks[sent].id, callType };
  const sectorName = sector >= 0 && (isOnlyRank ? t('sectorOfType', values) : t('sector', values));
  const [title, ...details] = [name, sectorName, format.coordinates(at)].filter(Boolean);
  return (
    <section ref={section} class="place stack tight" aria-label={t('place')} aria-live="polite">
      <div class="place-title">
        <div>
          <h2>{title}</h2>
          <p class="muted small">{details.join(' · ')}</p>
        </div>
        <button type="button" class="button quiet small" aria-label={t('clear')} onClick={onClose}>
          <Icon name="close" />
        </button>
      </div>
      {answer.data?.outline && <p class="small">{t('ofArea')}</p>}
      {answer.error instanceof OutdatedMapError ? (
        <Notice tone="warning">{t('outdated')}</Notice>
      ) : (
        <Loaded from={answer}>
          {(place) =>
            place ? (
              <PlaceCard index={index} place={place} rank={rank} />
            ) : (
              <Notice>{t(index.places.cells > 0 ? 'outside' : 'onlyObjects')}</Notice>
            )
          }
        </Loaded>
      )}
    </section>
  );
}
