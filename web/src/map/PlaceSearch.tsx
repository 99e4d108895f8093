import { keepPreviousData, useQuery } from '@tanstack/preact-query';
import type { JSX, Ref } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import type { SearchAnswer } from '../../../shared/addresses/index-format.ts';
import { useFormat, useText } from '../i18n/language.tsx';
import { Icon } from '../ui/Icon.tsx';
import { type FoundPlace, findPoints } from './find-places.ts';
import type { MapData } from './map-data.ts';
import './search.css';

interface PlaceSearchProps {
  data: MapData;
  onChoose(place: FoundPlace): void;
  /** Also offers the text as it was typed, for a geocoder. */
  onAddress?(address: string): void;
  /** For a page that keeps the typed text itself. */
  typed?: { text: string; onChange(text: string): void };
  inputRef?: Ref<HTMLInputElement>;
}

type Option = FoundPlace | { kind: 'address'; name: string };

const NOTES = {
  street: 'wholeStreet',
  place: 'wholeLocality',
  block: 'wholeBlock',
  junction: 'junction',
  object: 'object',
  point: 'point',
  swapped: 'swapped',
  address: 'address',
  house: undefined,
  building: undefined,
} as const;

function optionsOf(query: string, answer: SearchAnswer | undefined, hasGeocoder: boolean): Option[] {
  const named = answer?.places.map(({ label, ...place }) => ({ ...place, name: label })) ?? [];
  if (!hasGeocoder) return named;
  // A geocoder may know a house that the map lacks.
  const address = { kind: 'address', name: query } as const;
  const isOwnBetter = answer?.certain || answer?.doubt === 'several' || !/\d/.test(query);
  return isOwnBetter ? [...named, address] : [address, ...named];
}

/** Finds addresses, junctions, buildings, streets and coordinates. The names load when it first takes the focus. */
export function PlaceSearch({ data, onChoose, onAddress, typed, inputRef }: PlaceSearchProps): JSX.Element {
  const t = useText('map');
  const format = useFormat();
  const id = useId();
  const [ownQuery, setQuery] = useState('');
  const query = typed?.text ?? ownQuery;
  const [isOpen, setOpen] = useState(false);
  const [wasUsed, setUsed] = useState(false);
  const [picked, setPicked] = useState<number>();
  const [isEntered, setEntered] = useState(false);
  const text = query.trim();
  const search = useQuery({
    queryKey: ['place-search', data.id, text],
    queryFn: () => data.search(text),
    enabled: wasUsed,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const points = findPoints(query, data.index.bounds);
  const answer = points.length > 0 ? undefined : search.data;
  const isStale = points.length === 0 && (search.isPending || search.isPlaceholderData);
  const found = points.length > 0 ? points : optionsOf(text, answer, onAddress !== undefined);
  const doubt = answer?.doubt === 'not-a-point' || answer?.doubt === 'partial' ? undefined : answer?.doubt;
  // Enter must not choose between two houses, or take a neighbour for the house that was asked for.
  const active = picked ?? (doubt && found[0]?.kind !== 'address' ? -1 : 0);
  const isAsking = isOpen && text !== '';
  const isListing = isAsking && found.length > 0;
  const hint = !data.hasHouses && answer && /\d/.test(text) ? 'noHouses' : doubt && (`doubt-${doubt}` as const);
  const titleOf = (place: Option): string =>
    place.kind === 'address' ? place.name : place.name || format.coordinates(place);
  const noteOf = (place: Option): string | undefined => {
    const note = place.kind === 'house' && place.isEstimated ? 'estimated' : NOTES[place.kind];
    const hasTwin = found.some((other) => other !== place && other.kind === place.kind && other.name === place.name);
    const notes = [note && t(note), hasTwin && place.kind !== 'address' && format.coordinates(place)];
    return notes.filter(Boolean).join(' · ');
  };

  const choose = (place: Option): void => {
    setQuery(titleOf(place));
    setOpen(false);
    if (place.kind === 'address') onAddress?.(place.name);
    else onChoose(place);
  };
  // A quick typist presses Enter before the answer to the last letter has come.
  useLayoutEffect(() => {
    if (!isEntered || isStale) return;
    setEntered(false);
    if (isListing && found[active]) choose(found[active]);
  }, [isEntered, isStale]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && found.length > 0) {
      setPicked(isOpen && active >= 0 ? (active + step + found.length) % found.length : 0);
      setOpen(true);
    } else if (event.key === 'Enter') setEntered(true);
    else if (event.key === 'Escape' && isAsking) setOpen(false);
    else return;
    event.preventDefault();
  };
  return (
    <div class="place-search">
      <Icon name="search" />
      <input
        ref={inputRef}
        type="text"
        role="combobox"
        aria-label={t('search')}
        aria-autocomplete="list"
        aria-expanded={isListing}
        aria-controls={id}
        aria-activedescendant={isListing && active >= 0 ? `${id}-${active}` : undefined}
        placeholder={t('searchHint')}
        autocomplete="off"
        enterkeyhint="search"
        spellcheck={false}
        value={query}
        onFocus={(event) => {
          event.currentTarget.select();
          setUsed(true);
          if (search.error) search.refetch();
        }}
        onBlur={() => setOpen(false)}
        onInput={(event) => {
          (typed?.onChange ?? setQuery)(event.currentTarget.value);
          setPicked(undefined);
          setEntered(false);
          setOpen(true);
        }}
        onKeyDown={onKeyDown}
      />
      <div class="search-results" hidden={!isListing}>
        <p class="search-hint small" aria-live="polite" hidden={!hint}>
          {hint && t(hint)}
        </p>
        <div id={id} role="listbox" aria-label={t('results')} aria-busy={isStale}>
          {found.map((place, i) => (
            <div
              key={JSON.stringify(place)}
              id={`${id}-${i}`}
              role="option"
              tabIndex={-1}
              aria-selected={i === active}
              onMouseDown={(event) => {
                event.preventDefault();
                choose(place);
              }}
            >
              {titleOf(place)} <span class="muted small">{noteOf(place)}</span>
            </div>
          ))}
        </div>
      </div>
      <div role="status">
        {isAsking && !isListing && (
          <p class="search-results muted">{t(search.error ? 'namesFailed' : isStale ? 'searching' : 'nothingFound')}</p>
        )}
      </div>
    </div>
  );
}
