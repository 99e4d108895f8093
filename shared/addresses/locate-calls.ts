import { notice } from '../core/notices.ts';
import type { Problem } from '../core/problems.ts';
import { CallList } from '../model/call-list.ts';
import { callsOf, revisedLog } from '../model/call-log.ts';
import type { GarrisonSource } from '../model/garrison.ts';
import { withCallRates } from '../readers/garrison/call-rates.ts';
import type { FoundAddress } from './index-format.ts';
import type { AddressSearch } from './place-finder.ts';

const EXAMPLES = 3;

/** Published logs hide the house behind its block, which is near enough to count calls by. */
function placeOf(search: AddressSearch, address: string): FoundAddress | undefined {
  const { certain, doubt, places } = search.find(address);
  return certain ?? (doubt === 'not-a-point' && places[0].kind === 'block' ? places[0] : undefined);
}

/** Gives coordinates to the logged calls that have only an address, where that is certain. */
export function withLocatedCalls(source: GarrisonSource, openSearch: () => AddressSearch): GarrisonSource {
  const { garrison, log: given } = source;
  const calls = callsOf(given);
  const { address, addresses } = calls.columns;
  const addressOf = (call: number): string => addresses.texts[address[call]] ?? '';
  const unplaced = calls.where((call) => Number.isNaN(calls.columns.lat[call]) && addressOf(call) !== '');
  if (!given || unplaced.length === 0) return source;
  const search = openSearch();
  const [lat, lon] = [calls.columns.lat, calls.columns.lon].map((axis) => axis.slice(0, calls.columns.calls));
  const found = new Map<string, FoundAddress | undefined>();
  unplaced.forEachRow((call) => {
    const written = addressOf(call);
    if (!found.has(written)) found.set(written, placeOf(search, written));
    const place = found.get(written);
    if (place) [lat[call], lon[call]] = [place.lat, place.lon];
  });
  const log = revisedLog(given, {}, new CallList(calls.columns.with({ lat, lon }), calls.rows));
  const missed = unplaced.where((call) => Number.isNaN(lat[call]));
  const placed = unplaced.length - missed.length;
  const examples = [...found.keys()].filter((written) => !found.get(written)).slice(0, EXAMPLES);
  const warnings = [
    ...(placed > 0 ? [notice('calls-placed-by-address', { count: unplaced.length, placed })] : []),
    ...(missed.length > 0 ? [notice('calls-not-placed', { count: missed.length, examples })] : []),
  ].map((said): Problem => ({ severity: 'warning', ...said }));
  // The rates that came from the log were counted without these calls.
  const stated = garrison.stations.map((station) => {
    const { callsPerYear: _counted, callsPerYearFrom, ...rest } = station;
    return callsPerYearFrom ? rest : station;
  });
  return {
    ...source,
    log,
    garrison: { ...garrison, stations: withCallRates(stated, log) },
    warnings: [...source.warnings, ...warnings],
  };
}
