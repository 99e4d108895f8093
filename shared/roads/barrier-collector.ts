import { GrowingArray } from '../core/growing-array.ts';
import { BARRIER_KINDS, type BarrierKind, type Barriers } from './graph.ts';
import type { Member, Tags } from './osm/elements.ts';
import type { NodeCoordinates } from './osm/node-coordinates.ts';
import { indexLines } from './road-index.ts';
import { isMotorway } from './road-rules.ts';
import { isSet } from './tag-values.ts';

export const BARRIER_KEYS = [
  ...['natural', 'waterway', 'water', 'landuse', 'railway', 'building'],
  ...['covered', 'location', 'layer', 'embedded', 'disused', 'abandoned'],
];

const RAILWAYS = new Set(['rail', 'light_rail', 'subway', 'narrow_gauge', 'funicular', 'preserved']);
const SMALL_WATERS = new Set(['stream', 'ditch', 'drain']);
/** Short pieces have small boxes, so that the index finds few that are not in the way. */
const SEGMENTS_PER_PIECE = 6;

function kindOnGround(tags: Tags): BarrierKind | undefined {
  const { natural, waterway = '', railway = '' } = tags;
  if (natural === 'coastline') return 'coast';
  if (natural === 'cliff') return 'cliff';
  if (natural === 'water' || waterway === 'riverbank' || waterway === 'dock' || tags.landuse === 'reservoir') {
    return SMALL_WATERS.has(tags.water ?? waterway) ? undefined : 'bank';
  }
  if (waterway === 'river' || waterway === 'canal') return 'river';
  if (isMotorway(tags)) return 'motorway';
  if (!RAILWAYS.has(railway) || isSet(tags.disused) || isSet(tags.abandoned) || isSet(tags.embedded)) return undefined;
  return railway === 'subway' && Number(tags.layer) < 0 ? undefined : 'railway';
}

export function barrierKind(tags: Tags): BarrierKind | undefined {
  const kind = kindOnGround(tags);
  if (!kind || isSet(tags.tunnel) || isSet(tags.bridge) || tags.location === 'underground') return undefined;
  // A roof over a railway leaves it in the way, and a lid on a reservoir does not.
  return tags.covered === 'yes' && (kind === 'bank' || kind === 'river') ? undefined : kind;
}

/** Keeps the lines that nobody can cross between a road and a door. */
export class BarrierCollector {
  /** Kept way i has the nodes from `#start[i]` up to `#start[i + 1]`. */
  readonly #refs = new GrowingArray(Float64Array);
  readonly #start = new GrowingArray(Uint32Array);
  readonly #ids = new GrowingArray(Float64Array);
  readonly #kindOfWay = new Map<number, BarrierKind>();
  readonly #kindOfMember = new Map<number, BarrierKind>();

  constructor() {
    this.#start.push(0);
  }

  way(id: number, refs: number[], kind: BarrierKind | undefined): void {
    if (kind) this.#kindOfWay.set(this.#ids.length, kind);
    this.#ids.push(id);
    this.#refs.pushAll(refs);
    this.#start.push(this.#refs.length);
  }

  relation(members: Member[], tags: Tags): void {
    if (barrierKind(tags) !== 'bank') return;
    for (const { type, ref } of members) if (type === 'way') this.#kindOfMember.set(ref, 'bank');
  }

  /** Call once, when the whole map has been read. */
  barriers(nodes: NodeCoordinates): Barriers {
    const [lat, lon] = [0, 1].map(() => new GrowingArray(Int32Array));
    const starts = [0];
    const kinds: number[] = [];
    for (let way = 0; way < this.#ids.length; way++) {
      const kind = this.#kindOfWay.get(way) ?? this.#kindOfMember.get(this.#ids.values[way]);
      if (!kind) continue;
      const refs = this.#refs.values.subarray(this.#start.values[way], this.#start.values[way + 1]);
      const points = nodes.findAll(refs);
      for (let first = 0; first < points.length - 1; ) {
        let last = first;
        // A line is broken at a missing node: joining across the gap would invent a river.
        while (last - first < SEGMENTS_PER_PIECE && points[last] >= 0 && points[last + 1] >= 0) last++;
        if (last > first) {
          for (let point = first; point <= last; point++) {
            lat.push(nodes.lat.values[points[point]]);
            lon.push(nodes.lon.values[points[point]]);
          }
          starts.push(lat.length);
          kinds.push(BARRIER_KINDS.indexOf(kind));
        }
        first = Math.max(last, first + 1);
      }
    }
    const shape = { start: Uint32Array.from(starts), lat: lat.toArray(), lon: lon.toArray() };
    return { shape, kind: Uint8Array.from(kinds), index: kinds.length > 0 ? indexLines(shape) : undefined };
  }
}
