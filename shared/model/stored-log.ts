import { type ContainerFormat, pack, unpack } from '../core/container.ts';
import { CALL_COLUMNS, CallColumns, type ColumnName, RESPONSE_COLUMNS } from './call-columns.ts';
import { CallList } from './call-list.ts';
import { type CallLog, callsOf, factsOfLog, type LogFacts, logOf } from './call-log.ts';

const LOG_FORMAT: ContainerFormat = { magic: 'RCLG', version: 1, name: 'stored-call-log' };
const DICTIONARIES = ['words', 'addresses', 'dates'] as const;

interface StoredLog {
  facts: LogFacts;
  rows: Uint32Array;
  ids: Pick<CallColumns['ids'], 'characters' | 'starts'>;
  /** In the order of DICTIONARIES, each from code 1. */
  texts: string[][];
  arrays: Pick<CallColumns, ColumnName>;
}

export function encodeLog(log: CallLog): Uint8Array {
  const { columns, rows } = callsOf(log);
  const { ids, calls, responses } = columns;
  return pack(LOG_FORMAT, {
    facts: factsOfLog(log),
    rows,
    ids: { characters: ids.characters.subarray(0, ids.starts[calls]), starts: ids.starts.subarray(0, calls + 1) },
    texts: DICTIONARIES.map((name) => columns[name].texts.slice(1)),
    arrays: Object.fromEntries([
      ...CALL_COLUMNS.map((name) => [name, columns[name].subarray(0, calls)]),
      ...RESPONSE_COLUMNS.map((name) => [name, columns[name].subarray(0, responses)]),
    ]),
  });
}

/** The columns are views of `bytes`, not copies. */
export function decodeLog(bytes: Uint8Array): CallLog {
  const { facts, rows, ids, texts, arrays } = unpack<StoredLog>(LOG_FORMAT, bytes);
  const columns = Object.assign(new CallColumns(), arrays, { calls: arrays.lat.length, responses: arrays.unit.length });
  Object.assign(columns.ids, ids, { length: columns.calls });
  for (const [index, name] of DICTIONARIES.entries()) for (const text of texts[index]) columns[name].codeOf(text);
  columns.midnightsMs = columns.dates.texts.map((date) => Date.parse(date ?? ''));
  return logOf(new CallList(columns, rows), facts);
}
