import type { LatLon } from '../core/geo.ts';
import { plainDecimal } from './cells.ts';

type Axis = keyof LatLon;

export interface Angle {
  degrees: number;
  /** Known when the text names a hemisphere. */
  axis?: Axis;
}

const DECIMAL = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const PARTS = new RegExp(`^([+-]?)${NUMBER}(?:[° :]+${NUMBER}(?:[' :]+${NUMBER})?)?[°'" ]*$`);
const HEMISPHERES: [pattern: RegExp, axis: Axis, sign: number][] = [
  [/^(n|north|сш|пнш|пн|с)$/, 'lat', 1],
  [/^(s|south|юш|пдш|пд|ю)$/, 'lat', -1],
  [/^(e|е|east|вд|схд|сх|в)$/, 'lon', 1],
  [/^(w|west|зд|зхд|зх|з)$/, 'lon', -1],
];

/** Decimal degrees with either mark, or degrees, minutes and seconds, with a sign or a hemisphere. */
export function parseAngle(cell: string): Angle | undefined {
  if (cell.length > 60) return undefined;
  if (DECIMAL.test(cell)) return { degrees: Number(cell) };
  const text = cell
    .toLowerCase()
    .replace(/[º˚]/g, '°')
    .replace(/[′’‘`´]/g, "'")
    .replace(/[″”“]/g, '"')
    .replace(/[−–]/g, '-')
    .replaceAll(',', '.');
  if (DECIMAL.test(text)) return { degrees: Number(text) };
  const [, before, body, after] = /^([\p{L} ]*)(.*?)((?:\p{L}[\p{L}. ]*)?)$/su.exec(text) ?? [];
  const letters = (before + after).replace(/[. ]/g, '');
  const hemisphere = HEMISPHERES.find(([pattern]) => pattern.test(letters));
  const parts = PARTS.exec(body.trim());
  if (!parts || (letters !== '' && !hemisphere)) return undefined;
  const [degrees, minutes, seconds] = parts.slice(2).map((part) => Number(part ?? 0));
  const fractionInside = (parts[3] && parts[2].includes('.')) || (parts[4] && parts[3].includes('.'));
  if (minutes >= 60 || seconds > 60 || fractionInside || (parts[1] === '-' && hemisphere?.[2] === 1)) return undefined;
  const sign = parts[1] === '-' ? -1 : (hemisphere?.[2] ?? 1);
  return { degrees: sign * (degrees + minutes / 60 + seconds / 3600), axis: hemisphere?.[1] };
}

/** Hemisphere letters overrule the order. */
export function pointOfAngles(first: Angle, second: Angle): LatLon | undefined {
  if (first.axis && first.axis === second.axis) return undefined;
  const [lat, lon] = first.axis === 'lon' || second.axis === 'lat' ? [second, first] : [first, second];
  return { lat: lat.degrees, lon: lon.degrees };
}

const LON_FIRST = [
  /^(?:srid=4326;\s*)?point\s*z?\s*\(\s*(\S+)\s+([^\s)]+)(?:\s+[^\s)]+)?\s*\)$/i,
  /^\{.*["']coordinates["']\s*:\s*\[\s*([^\s,]+)\s*,\s*([^\s,\]]+)/,
];
const PAIR_BREAKS = [/\s*[;/]\s*/, /,\s+/, /,/, /\s+/, /(?<=[NSns]|ш\.)\s*(?=\d)/, /\s+(?=[EWew]\s*\d)/];

/** "lat, lon" with or without brackets, also after an address; or a WKT or GeoJSON point. */
export function parsePoint(cell: string): LatLon | undefined {
  if (cell.length > 300) return undefined;
  for (const pattern of LON_FIRST) {
    const match = pattern.exec(cell);
    if (match) return pointOfPair([match[2], match[1]]);
  }
  const pair = /[([]([^()[\]]*)[)\]]$/.exec(cell)?.[1].trim() ?? cell;
  for (const pairBreak of PAIR_BREAKS) {
    const halves = pair.split(pairBreak);
    // "49,99" is one number with a decimal comma, and "49 59" one angle.
    const point = halves.length === 2 && !/^-?\d+[, ]\d+$/.test(pair) ? pointOfPair(halves) : undefined;
    if (point) return point;
  }
  return undefined;
}

/** The commonest forms of `parsePoint`: "(37.7, -122.4)", with or without brackets, and "POINT (-122.4 37.7)". Else NaN. */
export function parsePlainPoint(cell: string): LatLon {
  const start = cell.endsWith(')') ? cell.indexOf('(') + 1 : 0;
  const end = start > 0 ? cell.length - 1 : cell.length;
  if (start > 1 && /^POINT ?\(/.test(cell)) {
    const space = cell.indexOf(' ', start);
    return { lat: plainDecimal(cell, space + 1, end), lon: plainDecimal(cell, start, space) };
  }
  const comma = cell.indexOf(',');
  const second = cell[comma + 1] === ' ' ? comma + 2 : comma + 1;
  return { lat: start > 1 ? Number.NaN : plainDecimal(cell, start, comma), lon: plainDecimal(cell, second, end) };
}

function pointOfPair(halves: string[]): LatLon | undefined {
  const [first, second] = halves.map(parseAngle);
  return first && second && pointOfAngles(first, second);
}

export function isOnEarth({ lat, lon }: LatLon): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
}
