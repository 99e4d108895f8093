import { utf8 } from '../core/byte-writer.ts';
import { csvText } from '../core/csv.ts';
import type { SourceFile } from '../model/garrison.ts';
import { findFireStations, type MappedStation } from './fire-stations.ts';
import { roadsFileName } from './osm/read-map.ts';

const STARTING_RANKS = [
  { id: '1', needs: { engine: 2 } },
  { id: '2', needs: { engine: 4 } },
];

/** Begins the id of a unit that only stands in for the real ones. */
export const PLACEHOLDER_PREFIX = 'placeholder-';

export interface StartingFiles {
  stations: (MappedStation & { id: string })[];
  /** The settings, the stations, and a placeholder engine for each. */
  tables: SourceFile[];
  roads: SourceFile;
}

/** The beginnings of a garrison, from the fire stations of a map extract. */
export function startingFiles(name: string, map: SourceFile): StartingFiles {
  const stations = findFireStations(map).map((station, index) => ({ id: `S${index + 1}`, ...station }));
  const settings = { name, public: false, resolution: 9, turnoutSeconds: 60, targetMinutes: 10, ranks: STARTING_RANKS };
  const texts = {
    'garrison.json': `${JSON.stringify(settings, null, 2)}\n`,
    'stations.csv': csvText([['id', 'name', 'lat', 'lon'], ...stations.map((s) => [s.id, s.name, s.lat, s.lon])]),
    'units.csv': csvText([
      ['id', 'station', 'type'],
      ...stations.map(({ id }) => [PLACEHOLDER_PREFIX + id, id, 'engine']),
    ]),
  };
  const tables = Object.entries(texts).map(([file, text]) => ({ name: file, bytes: utf8(text) }));
  return { stations, tables, roads: { name: roadsFileName(map), bytes: map.bytes } };
}
