import type { LatLon } from '../core/geo.ts';
import type { AddressPoint, Hydrant } from '../model/addresses.ts';
import type { Tags } from './osm/elements.ts';

const LANGUAGES = [
  'en',
  'de',
  'uk',
  'ru',
  'kk',
  'be',
  'fr',
  'it',
  'es',
  'pt',
  'nl',
  'mt',
  'sv',
  'fi',
  'ga',
  'cy',
  'ca',
];
const OTHER_NAME_KEYS = [
  ...['alt_name', 'old_name', 'official_name', 'short_name', 'loc_name', 'int_name'],
  ...LANGUAGES.map((language) => `name:${language}`),
];
/** With one of these and a name, a caller might give the name in place of an address. */
const NAMED_PLACE_KEYS = ['building', 'amenity', 'shop', 'tourism', 'leisure', 'office', 'healthcare', 'historic'];

/** These are named after what they stand beside. */
const BORROWED_NAMES = /parking|information|viewpoint|bench|charging_station|bicycle_rental|car_sharing|post_box|atm/;

/** The columns for a side's first and last house number in TIGER, NG9-1-1, Esri's and several cities' centrelines. */
const rangeColumns = (letter: string, word: string, pair: string): [from: string, to: string][] => [
  [`${letter}fromadd`, `${letter}toadd`],
  [`${letter}fromhn`, `${letter}tohn`],
  [`fromaddr_${letter}`, `toaddr_${letter}`],
  [`fromaddr${letter}`, `toaddr${letter}`],
  [`from${word}`, `to${word}`],
  [`from_${word}`, `to_${word}`],
  [`${word}_from`, `${word}_to`],
  [`${word}from`, `${word}to`],
  [`${letter}_f_add`, `${letter}_t_add`],
  [`${letter}_from`, `${letter}_to`],
  [`${letter}_add_from`, `${letter}_add_to`],
  [`${letter}_low_hn`, `${letter}_high_hn`],
  [`${pair}_fadd`, `${pair}_toadd`],
];
export const RANGE_COLUMNS = { left: rangeColumns('l', 'left', 'lf'), right: rangeColumns('r', 'right', 'rt') };

export const FEATURE_KEYS = [
  ...['name', 'ref', 'highway', 'emergency', 'type', 'railway', 'aeroway'],
  ...['housenumber', 'housename', 'street', 'place', 'city', 'postcode', 'interpolation'].map((key) => `addr:${key}`),
  ...['fire_hydrant:type', 'fire_hydrant:diameter', 'flow_rate'],
  ...OTHER_NAME_KEYS,
  ...NAMED_PLACE_KEYS,
  ...Object.values(RANGE_COLUMNS).flat(2),
];

const STREET_DETAIL_KEYS = new Set([...OTHER_NAME_KEYS, ...Object.values(RANGE_COLUMNS).flat(2)]);

/** Other names or house ranges. A street has few tags, so going through those is quicker than asking for each key. */
export function hasStreetDetails(tags: Tags): boolean {
  for (const key in tags) if (STREET_DETAIL_KEYS.has(key)) return true;
  return false;
}

export function otherNames(tags: Tags): string[] {
  const names = OTHER_NAME_KEYS.flatMap((key) => tags[key]?.split(';') ?? []).map((name) => name.trim());
  return [...new Set(names)].filter((name) => name && name !== tags.name);
}

export const isBuilding = (tags: Tags): boolean => tags.building !== undefined && tags.building !== 'no';

function placeName(tags: Tags): string | undefined {
  const isStop = tags.railway === 'station' || tags.aeroway === 'aerodrome';
  const isBorrowed = BORROWED_NAMES.test(tags.amenity ?? tags.tourism ?? '');
  const isPlace = !tags.highway && !isBorrowed && (isStop || NAMED_PLACE_KEYS.some((key) => tags[key]));
  return (isPlace || tags['addr:housenumber'] ? tags.name : undefined) ?? tags['addr:housename'];
}

export type AddressText = Omit<AddressPoint, keyof LatLon>;

export function addressOf(tags: Tags): AddressText | undefined {
  const house = tags['addr:housenumber'];
  const name = placeName(tags);
  if (!house && !name) return undefined;
  const others = name ? otherNames(tags) : [];
  return {
    // A village without street names numbers its houses by the village.
    street: tags['addr:street'] ?? tags['addr:place'],
    house,
    town: tags['addr:city'],
    postcode: tags['addr:postcode'],
    name,
    otherNames: others.length > 0 ? others : undefined,
  };
}

const MM_PER_INCH = 25.4;
const LITRES_PER_MINUTE: Record<string, number> = {
  'l/min': 1,
  'l/s': 60,
  'm3/h': 1000 / 60,
  usgal: 3.785,
  gpm: 3.785,
};

export function hydrantOf(tags: Tags): Omit<Hydrant, keyof LatLon> | undefined {
  if (tags.emergency !== 'fire_hydrant' && tags.amenity !== 'fire_hydrant') return undefined;
  const diameter = tags['fire_hydrant:diameter'] ?? '';
  const flow = (tags.flow_rate ?? '').toLowerCase().replace('³', '3');
  const unit = Object.keys(LITRES_PER_MINUTE).find((name) => flow.includes(name)) ?? '';
  return {
    id: tags.ref,
    type: tags['fire_hydrant:type'],
    diameterMm: Math.round(Number.parseFloat(diameter) * (/"|in/.test(diameter) ? MM_PER_INCH : 1)) || undefined,
    flowLitresPerMinute: Math.round(Number.parseFloat(flow) * LITRES_PER_MINUTE[unit]) || undefined,
  };
}
