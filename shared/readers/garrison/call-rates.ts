import Flatbush from 'flatbush';
import { type LatLon, METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../../core/geo.ts';
import { round } from '../../core/numbers.ts';
import { indexById } from '../../core/order.ts';
import { NONE } from '../../model/call-columns.ts';
import { type CallLog, callsOf } from '../../model/call-log.ts';
import type { Station } from '../../model/garrison.ts';

const FARTHEST_CALL_METRES = 100_000;

function nearestFinder(stations: readonly Station[]): (point: LatLon) => number | undefined {
  const lonScale = Math.cos(stations[0].lat * RADIANS_PER_DEGREE);
  const index = new Flatbush(stations.length);
  for (const { lat, lon } of stations) index.add(lon * lonScale, lat);
  index.finish();
  return ({ lat, lon }) => index.neighbors(lon * lonScale, lat, 1, FARTHEST_CALL_METRES / METRES_PER_DEGREE)[0];
}

/**
 * Fills in the call rates that the stations' file leaves out. A call counts once for each station that the log sends
 * to it, and for the nearest station when the log names none of ours.
 */
export function withCallRates(stations: Station[], log: CallLog): Station[] {
  const { days } = log;
  if (!days || stations.every((station) => station.callsPerYear !== undefined)) return stations;
  const stationIndex = indexById(stations);
  const nearest = nearestFinder(stations);
  const calls = new Uint32Array(stations.length);
  const lastCall = new Int32Array(stations.length).fill(-1);
  const sources = new Set<Station['callsPerYearFrom']>();
  const logged = callsOf(log);
  const { firstResponse, nextResponse, station: stationCode, lat, lon, words } = logged.columns;
  const stationOfCode = words.texts.map((id) => stationIndex.get(id ?? ''));
  const count = (call: number, station: number | undefined, source: Station['callsPerYearFrom']): void => {
    if (station === undefined || lastCall[station] === call) return;
    lastCall[station] = call;
    calls[station]++;
    sources.add(source);
  };
  logged.forEachRow((call) => {
    let isNamed = false;
    for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) {
      const station = stationOfCode[stationCode[one]];
      count(call, station, 'log');
      isNamed ||= station !== undefined;
    }
    if (!isNamed && !Number.isNaN(lat[call] + lon[call]))
      count(call, nearest({ lat: lat[call], lon: lon[call] }), 'log-nearest');
  });
  if (sources.size === 0) return stations;
  const callsPerYearFrom = sources.has('log') ? 'log' : 'log-nearest';
  return stations.map((station, index) =>
    station.callsPerYear === undefined
      ? { ...station, callsPerYear: round((calls[index] * 365) / days, 1), callsPerYearFrom }
      : station,
  );
}
