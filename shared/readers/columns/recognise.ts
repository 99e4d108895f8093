import { keyWithoutZeros } from '../../core/names.ts';
import { ZoneClock } from '../../core/time-zone.ts';
import type { Settings } from '../../model/settings.ts';
import type { TableSpec } from '../../tables/headers.ts';
import { openTable, type Recogniser, type Table, type TableOptions, type TableSource } from '../../tables/table.ts';
import { Choices } from './choices.ts';
import { clueFor, contradicts, isRowCounter, scoreOf } from './clues.ts';
import { columnNotices } from './column-warnings.ts';
import { settleIncident } from './incident-column.ts';
import { dropProjected, settlePoints } from './point-columns.ts';
import { type Profile, profilesOf } from './profile.ts';
import { takeTimeColumns } from './time-columns.ts';
import { says, wordsOf } from './words.ts';

export interface ReadOptions extends TableOptions, Partial<Pick<Settings, 'timeZone' | 'dateOrder'>> {
  /** How another table refers to this one's rows, which shows the column that holds their ids. */
  references?: readonly string[];
}

/** With more stray words than this allows, a header is about something else. */
const LEAST_SCORE = 0.3;
/** Where a wrong choice between two columns changes the answers. */
const WORTH_ASKING = ['id', 'incident', 'lat', 'lon', 'unit', 'station', 'rank', 'priority', 'type'];

function candidatesFor(choices: Choices, column: string): { profile: Profile; score: number }[] {
  const clue = clueFor(choices.spec.name, column);
  if (!clue) return [];
  return choices.free
    .filter((profile) => !isRowCounter(profile))
    .map((profile) => ({ profile, score: scoreOf(clue, profile) }))
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((a, b) => b.score - a.score);
}

/** The best match of all is settled first, so that "Incident Type Code" is a kind before it can be a number. */
function takeByWords(choices: Choices): void {
  const matches = Object.keys(choices.spec.columns)
    .filter((column) => choices.isOpen(column))
    .flatMap((column) => candidatesFor(choices, column).map((match) => ({ column, ...match })))
    .sort((a, b) => b.score - a.score);
  for (const { column, profile, score } of matches) {
    if (!choices.isOpen(column) || !choices.free.includes(profile)) continue;
    choices.taken.set(column, profile);
    const rival = matches.find(
      (other) =>
        other.column === column &&
        other.score === score &&
        other.profile.cells.some((cell, row) => cell !== profile.cells[row]),
    );
    if (rival && WORTH_ASKING.includes(column))
      choices.doubts.push({ kind: 'tie', column, profile, rival: rival.profile });
  }
}

/** A header that we know by heart gives way where it is vague and the cells favour another column. */
function dropOutdone(choices: Choices): void {
  const best = (column: string): Profile | undefined => candidatesFor(choices, column).at(0)?.profile;
  const isVague = ({ words }: Profile): boolean => words.length === 1;
  // "ID" numbers the rows, where another column numbers the incidents that several rows share.
  choices.dropIf('incident', (own) => isVague(own) && own.distinct === 1 && (best('incident')?.distinct ?? 1) < 1);
  choices.dropIf(
    'kind',
    (own) => isVague(own) && own.distinct > 0.6 && (best('kind')?.distinct ?? 1) < own.distinct / 2,
  );
  choices.dropIf('priority', (own) => isVague(own) && says(best('priority')?.words ?? [], 'final'));
}

/** The id is the column by which the other table refers to these rows. */
function followReferences(choices: Choices, exact: ReadonlyMap<string, number>, references: readonly string[]): void {
  if (references.length === 0 || choices.isStated('id')) return;
  const wanted = [...new Set(references)].map(keyWithoutZeros);
  const holdsThem = (profile?: Profile): boolean => {
    const held = new Set(profile?.cells.map(keyWithoutZeros));
    return wanted.filter((key) => held.has(key)).length > wanted.length / 2;
  };
  const [id, name] = [choices.taken.get('id'), choices.taken.get('name')];
  if (holdsThem(id)) return;
  if (holdsThem(name)) {
    // Where the names have served as ids, a column of numbers that nothing refers to does not replace them.
    if (exact.has('name') && !exact.has('id') && name?.distinct === 1) choices.taken.delete('id');
    return;
  }
  const other = [...candidatesFor(choices, 'id'), ...candidatesFor(choices, 'name')].find(({ profile }) =>
    holdsThem(profile),
  );
  if (other) choices.taken.set('id', other.profile);
}

/** A list of places with no header that we know for its names: the first column of distinct words serves. */
function guessName(choices: Choices): void {
  if (!choices.isOpen('id') || !choices.isOpen('name')) return;
  const profile = choices.free.find(
    ({ content, distinct, filled, words, values }) =>
      content === 'text' &&
      distinct === 1 &&
      filled > 0.8 &&
      !says(words, 'unrelated', 'address', 'street', 'location', 'coordinate', 'lat', 'lon') &&
      values.every((cell) => /\p{L}/u.test(cell) && cell.length <= 100),
  );
  if (!profile) return;
  choices.taken.set('name', profile);
  choices.doubts.push({ kind: 'guess', column: 'name', profile });
}

function recogniserOf(spec: TableSpec, options: ReadOptions): Recogniser {
  const known = new Map<string, boolean>();
  return {
    knows(header) {
      if (!known.has(header))
        known.set(
          header,
          wordsOf(header).some((word) => word.length > 0 && !says([word], 'filler')),
        );
      return known.get(header) === true;
    },
    columns(headers, sample, exact) {
      const profiles = profilesOf(headers, sample, options.dateOrder);
      const choices = new Choices(spec, profiles, exact, options.columns?.[spec.name] ?? {});
      for (const column of exact.keys()) choices.dropIf(column, (profile) => contradicts(column, profile));
      dropOutdone(choices);
      dropProjected(choices);
      takeByWords(choices);
      // A log is of use without its points, so it is not refused for lack of their coordinate system.
      settlePoints(choices, exact, !choices.isLog || options.crs !== undefined);
      followReferences(choices, exact, options.references ?? []);
      guessName(choices);
      const durations = choices.isLog ? takeTimeColumns(choices, new ZoneClock(options.timeZone)) : new Set<Profile>();
      settleIncident(choices, () => candidatesFor(choices, 'incident').map(({ profile }) => profile));
      const indexes = Object.keys(spec.columns).flatMap((column): [string, number][] => {
        const profile = choices.taken.get(column);
        return profile ? [[column, profile.index]] : [];
      });
      return { indexes: new Map(indexes), notices: columnNotices(choices, durations) };
    },
  };
}

/** Opens a table whose headers need not be ours. */
export function openRecognised<Column extends string>(
  source: TableSource,
  spec: TableSpec<Column>,
  options: ReadOptions = {},
): Promise<Table<Column>> {
  return openTable(source, spec, options, recogniserOf(spec, options));
}
