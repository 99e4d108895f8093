import { durationUnitOf } from '../../tables/header-units.ts';
import type { Meaning } from './lexicon.ts';
import { holdsDegrees, holdsTimes, isPoint, middleOf, mostly, type Profile } from './profile.ts';
import { says } from './words.ts';

/** How to tell one of our columns by a header's words and the cells below it. */
export interface Clue {
  /**
   * Sets of meanings that a header must all have, best first. After "=", the header may have no further word but those
   * of `beside`.
   */
  phrases: string[];
  /** Further words that take nothing from the match. */
  beside?: Meaning[];
  never?: Meaning[];
  /** From 0, which rules the column out, to about 1. */
  fit(profile: Profile): number | boolean;
}

const isLabel = (profile: Profile): boolean =>
  (profile.content === 'text' || profile.content === 'number') &&
  !mostly(profile.values, (cell) => /^(?:true|false|yes|no|[yn])$/i.test(cell));
const isCode = (profile: Profile): boolean =>
  isLabel(profile) && mostly(profile.values, (cell) => cell.length <= 60 && !/^-?\d+[.,]\d*[1-9]/.test(cell));
const isKey = (profile: Profile): boolean => isCode(profile) && profile.distinct > 0.9 && profile.filled > 0.8;
const isCategory = (profile: Profile): boolean =>
  isLabel(profile) && (profile.distinct < 0.6 || profile.values.length < 100);
const textFirst = ({ content }: Profile): number => (content === 'text' ? 1 : 0.7);
const holdsAddresses = ({ content, values }: Profile): boolean =>
  content === 'text' && mostly(values, (cell) => /\p{L}{2}/u.test(cell));

function wholeFrom(least: number, most: number): Clue['fit'] {
  return ({ numbers, values }) =>
    numbers.length > 0 &&
    numbers.length === values.length &&
    numbers.every((value) => Number.isInteger(value) && value >= least && value <= most);
}

const AREAS: Meaning[] = ['zone', 'district', 'town'];
const PLACES: Meaning[] = [...AREAS, 'address', 'street', 'location'];
const TIMES: Meaning[] = ['time', 'date', 'year', 'month', 'day', 'hour', 'minutes', 'duration'];
const NOT_A_NAME: Meaning[] = [...PLACES, ...TIMES, 'type', 'count', 'lat', 'lon', 'coordinate'];

function axis(own: 'lat' | 'lon', letter: 'x' | 'y', limit: number): Clue {
  return {
    phrases: [own, `${letter} coordinate`, letter],
    beside: ['coordinate', 'incident', 'location', letter],
    never: [own === 'lat' ? 'lon' : 'lat'],
    fit: (profile) => holdsDegrees(profile, limit),
  };
}

/** For any table that has a column of that name. */
const COMMON: Record<string, Clue> = {
  id: { phrases: ['facility id', 'facility code', '=id', '=code'], never: NOT_A_NAME, fit: isKey },
  name: {
    phrases: ['facility name', 'name', '=facility', '=description'],
    never: NOT_A_NAME,
    fit: (profile) => profile.content === 'text' && profile.distinct > 0.7 && profile.filled,
  },
  lat: axis('lat', 'y', 90),
  lon: axis('lon', 'x', 180),
  location: {
    phrases: ['coordinate', 'location', 'lat lon', 'address', ''],
    fit: ({ values, header }) =>
      !/lo?ng?.*lat|^x.?y$/i.test(header) && values.filter(isPoint).length > values.length / 3,
  },
  address: {
    phrases: ['address', 'street name', 'location', '=street'],
    beside: ['incident', 'street', 'location', 'facility', 'description'],
    never: [...AREAS, 'type', 'id', 'code', 'home', 'station', 'unit'],
    fit: (profile) => holdsAddresses(profile) && profile.distinct > 0.1,
  },
};

const STATION: Clue = {
  phrases: ['station id', 'station code', '=station', 'station name', 'station home'],
  beside: ['fire', 'department', 'home', 'first', 'unit', 'incident'],
  never: NOT_A_NAME,
  fit: isCode,
};
const UNIT: Clue = {
  phrases: ['unit id', 'unit code', '=unit', 'unit name'],
  beside: ['fire', 'first', 'home', 'dispatched', 'response'],
  never: [...NOT_A_NAME, 'station'],
  // A column of small numbers that is headed only "Units" counts them.
  fit: (profile) => isCode(profile) && (profile.content === 'text' || says(profile.words, 'id', 'code')),
};
const RANK: Clue = {
  phrases: ['alarm level', 'rank', '=alarm id', '=alarm count', '=alarm'],
  beside: ['final', 'incident', 'fire', 'description'],
  never: TIMES,
  fit: (profile) => isCode(profile) && new Set(profile.values).size <= 20,
};
const TURNOUT: Clue = {
  phrases: ['=enRoute minutes', '=enRoute seconds'],
  beside: ['time', 'duration'],
  fit: ({ content, header }) => content === 'number' && durationUnitOf(header).seconds !== undefined,
};
const KIND_WORDS: Meaning[] = ['description', 'final', 'name', 'fire', 'type'];

const BY_TABLE: Record<string, Record<string, Clue>> = {
  stations: {
    id: {
      phrases: ['station id', 'station code', '=station', 'facility id', '=id', '=code', '=unit id'],
      beside: ['fire'],
      never: NOT_A_NAME,
      fit: isKey,
    },
    name: { ...COMMON.name, phrases: ['station name', ...COMMON.name.phrases, 'station', '=fire'], beside: ['fire'] },
    turnout_seconds: TURNOUT,
    bays: { phrases: ['=bays'], beside: ['count', 'id', 'unit'], fit: wholeFrom(0, 1000) },
  },
  units: {
    id: { ...UNIT, phrases: [...UNIT.phrases, '=id', '=code', '=name'], fit: isKey },
    station: { ...STATION, phrases: [...STATION.phrases, '=home', '=location'], never: [...AREAS, 'type', 'address'] },
    type: { phrases: ['unit type', 'type', '=unit description'], beside: KIND_WORDS, never: ['station'], fit: isLabel },
    turnout_seconds: TURNOUT,
    crew: { phrases: ['=crew'], beside: ['count', 'id'], fit: wholeFrom(1, 100) },
    water_litres: { phrases: ['=water litres'], fit: wholeFrom(0, 200_000) },
  },
  'travel-times': {
    station: STATION,
    object: { phrases: ['facility id', 'facility code', '=facility', 'facility name'], fit: isCode },
  },
  addresses: {
    street: { phrases: ['=street name', '=street'], fit: holdsAddresses },
    address: { phrases: ['=address'], fit: holdsAddresses },
    name: { ...COMMON.name, phrases: ['=facility name'] },
  },
  schedule: { unit: UNIT, rank: RANK },
  incidents: {
    incident: {
      phrases: ['incident id', 'call id', 'received id', '=incident code', '=incident', '=alarm id', '=id', '=call'],
      beside: ['fire', 'incident'],
      never: [...NOT_A_NAME, 'station', 'unit', 'priority', 'level'],
      fit: (profile) => isCode(profile) && profile.filled > 0.8 && profile.distinct > 0.12,
    },
    kind: {
      phrases: [
        'incident type',
        'call type',
        '=type',
        '=incident description',
        '=call description',
        '=fire type',
        '=alarm type',
        '=dispatched type',
        '=received type',
        '=description',
        '=incident',
      ],
      beside: [...KIND_WORDS, 'code'],
      never: [...PLACES, ...TIMES, 'unit', 'station', 'priority', 'facility'],
      fit: (profile) =>
        isCategory(profile) && textFirst(profile) * (profile.distinct * profile.cells.length > 1.5 ? 1 : 0.8),
    },
    rank: RANK,
    priority: { phrases: ['priority final', 'priority'], beside: ['incident', 'call', 'code', 'level'], fit: isCode },
    unit: UNIT,
    station: STATION,
    zone: {
      phrases: ['zone', 'district'],
      beside: ['name', 'incident', 'fire', 'response', 'district', 'station', 'first'],
      never: [...TIMES, 'type', 'count'],
      fit: (profile) =>
        isCategory(profile) && isCode(profile) && new Set(profile.values).size > 1 && textFirst(profile),
    },
    year: { phrases: ['=year'], beside: ['incident', 'call', 'received', 'alarm', 'date'], fit: wholeFrom(1971, 2099) },
    month: { phrases: ['=month'], beside: ['incident', 'call', 'received', 'alarm', 'date', 'name'], fit: isLabel },
    day: {
      phrases: ['=day'],
      beside: ['incident', 'call', 'received', 'alarm', 'date', 'month'],
      fit: wholeFrom(1, 31),
    },
    hour: { phrases: ['=hour'], beside: ['incident', 'call', 'received', 'alarm', 'day'], fit: wholeFrom(0, 24) },
    minute: { phrases: ['=minutes'], beside: ['incident', 'call', 'received', 'alarm'], fit: wholeFrom(0, 59) },
  },
};

export function clueFor(table: string, column: string): Clue | undefined {
  return BY_TABLE[table]?.[column] ?? COMMON[column];
}

/** 0 when the column cannot be this one. Otherwise higher for a better phrase, fewer stray words and a better fit. */
export function scoreOf({ phrases, beside = [], never = [], fit }: Clue, profile: Profile): number {
  const { words } = profile;
  const isOnly = (meanings: Meaning[]): boolean =>
    words.some((word) => word.length > 0 && word.every((meaning) => meanings.includes(meaning)));
  if (isOnly([...never, 'unrelated', 'handling', 'travel'])) return 0;
  for (const [place, phrase] of phrases.entries()) {
    const needed = phrase.replace('=', '').split(' ').filter(Boolean) as Meaning[];
    if (!needed.every((meaning) => says(words, meaning))) continue;
    const strays = words.filter((word) => !says([word], ...needed, ...beside, 'filler')).length;
    if (strays > 0 && phrase.startsWith('=')) continue;
    const isFinal = beside.includes('final') && says(words, 'final');
    return 0.9 ** place * 0.8 ** strays * (isFinal ? 1.05 : 1) * Number(fit(profile));
  }
  return 0;
}

const COUNTER = /^(?:o?fid|oid|gid|ogc_fid|esri_oid|objectid|_id|cartodb_id)(?:_\d*)?$/i;

/** GIS programs and data portals number their rows, and number them anew at each export. */
export function isRowCounter({ header, content }: Profile): boolean {
  return COUNTER.test(header) && content === 'number';
}

/** Whether the cells show that a header which we know by heart means something else in this file. */
export function contradicts(column: string, profile: Profile): boolean {
  if (column === 'id' || column === 'incident') return isRowCounter(profile);
  if (column === 'location') return holdsAddresses(profile) && !profile.values.some(isPoint);
  if (column === 'rank' || column === 'min_rank') return holdsTimes(profile) || middleOf(profile.numbers) > 100;
  return false;
}
