import { type LatLon, metresBetween, pointAlong } from '../core/geo.ts';
import { GrowingArray } from '../core/growing-array.ts';
import type { AddressPoint, Hydrant } from '../model/addresses.ts';
import {
  type AddressText,
  addressOf,
  FEATURE_KEYS,
  hasStreetDetails,
  hydrantOf,
  isBuilding,
  otherNames,
  RANGE_COLUMNS,
} from './feature-tags.ts';
import type { Lines } from './lines.ts';
import type { HouseRange, MapFeatures } from './map-features.ts';
import { type Member, type OsmSink, type Tags, UNITS_PER_DEGREE } from './osm/elements.ts';
import type { NodeCoordinates } from './osm/node-coordinates.ts';

/** More houses than this between two numbered ones is a slip in a number. */
const MOST_INTERPOLATED = 500;
const WIDE_RADIUS_METRES = 250;

/** Listens to the reading of a map on its way to `roads`, and keeps the addresses, buildings and hydrants. */
export class FeatureCollector implements OsmSink {
  readonly keys: ReadonlySet<string>;
  /** A relation comes after its ways, so any of them may turn out to be a building's wall. */
  readonly wantedWays = { has: (): boolean => true };
  readonly #roads: OsmSink & { nodes: NodeCoordinates };
  /** Kept way i has the nodes from `#wayStart[i]` up to the next way's start. */
  readonly #refs = new GrowingArray(Float64Array);
  readonly #wayStart = new GrowingArray(Uint32Array);
  readonly #wayIds = new GrowingArray(Float64Array);
  readonly #addressNodes = new Map<number, AddressPoint>();
  readonly #addressWays = new Map<number, AddressText>();
  readonly #buildingWays: number[] = [];
  readonly #interpolations: { way: number; tags: Tags }[] = [];
  readonly #ranges: (Omit<HouseRange, 'line'> & { way: number })[] = [];
  readonly #relations: { members: Member[]; tags: Tags }[] = [];
  readonly #aliases = new Map<string, [string, string]>();
  readonly #hydrants: Hydrant[] = [];

  constructor(roads: OsmSink & { nodes: NodeCoordinates }) {
    this.#roads = roads;
    this.keys = new Set([...roads.keys, ...FEATURE_KEYS]);
  }

  node(id: number, lat: number, lon: number, tags?: Tags): void {
    this.#roads.node(id, lat, lon, tags);
    if (!tags) return;
    const hydrant = hydrantOf(tags);
    if (hydrant) this.#hydrants.push({ lat, lon, ...hydrant });
    const address = !hydrant && addressOf(tags);
    if (address) this.#addressNodes.set(id, { lat, lon, ...address });
  }

  way(id: number, refs: number[], tags: Tags): void {
    this.#roads.way(id, refs, tags);
    if (tags.highway) {
      if (hasStreetDetails(tags)) this.#street(id, refs, tags);
      return;
    }
    const way = this.#keep(id, refs);
    if (isBuilding(tags)) this.#buildingWays.push(way);
    if (tags['addr:interpolation'] && !tags['addr:housenumber']) this.#interpolations.push({ way, tags });
    const address = addressOf(tags);
    if (address) this.#addressWays.set(way, address);
  }

  relation(members: Member[], tags: Tags): void {
    this.#roads.relation(members, tags);
    if (tags.type === 'associatedStreet' || isBuilding(tags) || addressOf(tags))
      this.#relations.push({ members, tags });
  }

  /** Call once, when the whole map has been read. */
  features(): MapFeatures {
    const ofRelations = this.#readRelations();
    const ofWays = [...this.#addressWays].flatMap(([way, text]) => placed(text, this.#line(way)));
    const interpolated = this.#interpolations.flatMap(({ way, tags }) => this.#interpolate(way, tags));
    return {
      addresses: [...ofWays, ...ofRelations, ...this.#addressNodes.values(), ...interpolated],
      ranges: this.#ranges
        .map(({ way, ...range }) => ({ ...range, line: this.#line(way) }))
        .filter(({ line }) => line.length > 1),
      streetAliases: [...this.#aliases.values()],
      buildings: this.#outlines(),
      hydrants: this.#hydrants,
    };
  }

  #street(id: number, refs: number[], tags: Tags): void {
    const { name: street } = tags;
    if (!street) return;
    for (const alias of otherNames(tags)) this.#aliases.set(`${street}\n${alias}`, [street, alias]);
    for (const side of ['left', 'right'] as const) {
      const columns = RANGE_COLUMNS[side].find(([from]) => tags[from] !== undefined);
      const [from, to] = columns?.map((column) => Number(tags[column])) ?? [];
      if (!(Number.isInteger(from) && Number.isInteger(to) && Math.min(from, to) >= 0 && from + to > 0)) continue;
      this.#ranges.push({ street, from, to, side, town: tags['addr:city'], way: this.#keep(id, refs) });
    }
  }

  #keep(id: number, refs: number[]): number {
    this.#wayIds.push(id);
    this.#wayStart.push(this.#refs.length);
    this.#refs.pushAll(refs);
    return this.#wayIds.length - 1;
  }

  #refsOf(way: number): Float64Array {
    const end = way + 1 < this.#wayStart.length ? this.#wayStart.values[way + 1] : this.#refs.length;
    return this.#refs.values.subarray(this.#wayStart.values[way], end);
  }

  #points(refs: Iterable<number>): LatLon[] {
    const { nodes } = this.#roads;
    return Array.from(refs, (ref) => nodes.find(ref))
      .filter((node) => node >= 0)
      .map((node) => ({
        lat: nodes.lat.values[node] / UNITS_PER_DEGREE,
        lon: nodes.lon.values[node] / UNITS_PER_DEGREE,
      }));
  }

  #line(way: number): LatLon[] {
    return this.#points(this.#refsOf(way));
  }

  #readRelations(): AddressPoint[] {
    const wayOfId = new Map<number, number>();
    for (const { members } of this.#relations)
      for (const { type, ref } of members) if (type === 'way') wayOfId.set(ref, -1);
    for (let way = 0; way < this.#wayIds.length; way++) {
      if (wayOfId.has(this.#wayIds.values[way])) wayOfId.set(this.#wayIds.values[way], way);
    }
    return this.#relations.flatMap(({ members, tags }) => {
      if (tags.type === 'associatedStreet') {
        for (const { type, ref } of members) {
          const house = type === 'node' ? this.#addressNodes.get(ref) : this.#addressWays.get(wayOfId.get(ref) ?? -1);
          if (house && type !== 'relation') house.street ??= tags.name;
        }
        return [];
      }
      const walls = members
        .filter(({ type, role }) => type === 'way' && role !== 'inner')
        .map(({ ref }) => wayOfId.get(ref) ?? -1)
        .filter((way) => way >= 0);
      if (isBuilding(tags)) this.#buildingWays.push(...walls);
      const text = addressOf(tags);
      return text
        ? placed(
            text,
            walls.flatMap((way) => this.#line(way)),
          )
        : [];
    });
  }

  /** The houses between each two numbered nodes of an `addr:interpolation` way. */
  #interpolate(way: number, tags: Tags): AddressPoint[] {
    const kind = tags['addr:interpolation'] ?? '';
    const refs = this.#refsOf(way);
    const numbered = [...refs.keys()].filter((i) => this.#addressNodes.get(refs[i])?.house);
    return numbered.slice(1).flatMap((end, i) => {
      const [first, last] = [numbered[i], end].map((at) => this.#addressNodes.get(refs[at]) as AddressPoint);
      const line = this.#points(refs.subarray(numbered[i], end + 1));
      const houses = housesBetween(first.house ?? '', last.house ?? '', kind);
      return houses.map((house, step) => ({
        ...pointAlong(line, (step + 1) / (houses.length + 1)),
        street: first.street ?? last.street ?? tags['addr:street'],
        town: first.town ?? tags['addr:city'],
        postcode: first.postcode,
        house,
        interpolated: true,
      }));
    });
  }

  #outlines(): Lines {
    const { nodes } = this.#roads;
    const start = new GrowingArray(Uint32Array);
    const lat = new GrowingArray(Int32Array);
    const lon = new GrowingArray(Int32Array);
    start.push(0);
    for (const way of new Set(this.#buildingWays)) {
      const refs = this.#refsOf(way);
      const corners = Array.from(refs, (ref) => nodes.find(ref));
      if (corners.length < 4 || refs[0] !== refs.at(-1) || corners.includes(-1)) continue;
      for (const corner of corners) {
        lat.push(nodes.lat.values[corner]);
        lon.push(nodes.lon.values[corner]);
      }
      start.push(lat.length);
    }
    return { start: start.toArray(), lat: lat.toArray(), lon: lon.toArray() };
  }
}

/** At the mean of the outline's corners. */
function placed(text: AddressText, outline: LatLon[]): AddressPoint[] {
  const [first, last] = [outline[0], outline.at(-1)];
  if (!first || !last) return [];
  const isClosed = outline.length > 1 && first.lat === last.lat && first.lon === last.lon;
  const corners = isClosed ? outline.slice(1) : outline;
  const mean = (axis: keyof LatLon): number =>
    Math.round((corners.reduce((total, corner) => total + corner[axis], 0) / corners.length) * UNITS_PER_DEGREE) /
    UNITS_PER_DEGREE;
  const point = { lat: mean('lat'), lon: mean('lon'), ...text };
  const isWide = !text.house && corners.some((corner) => metresBetween(corner, point) > WIDE_RADIUS_METRES);
  return [isWide ? { ...point, isWide } : point];
}

function housesBetween(first: string, last: string, kind: string): string[] {
  const isLettered = kind === 'alphabetic';
  const number = String(Number.parseInt(first, 10));
  // Before 7a comes plain 7.
  const letterCode = (house: string): number =>
    /\d$/.test(house) ? 96 : house.toLowerCase().charCodeAt(house.length - 1);
  const [from, to] = [first, last].map(isLettered ? letterCode : Number);
  const step = kind === 'odd' || kind === 'even' ? 2 : kind === 'all' || isLettered ? 1 : Number(kind);
  const count = Math.abs(to - from) / step - 1;
  if (!(Number.isInteger(count) && count > 0 && count <= MOST_INTERPOLATED)) return [];
  return Array.from({ length: count }, (_, i) => {
    const value = from + Math.sign(to - from) * step * (i + 1);
    return isLettered ? number + String.fromCharCode(value) : String(value);
  });
}
