import { GrowingArray } from '../core/growing-array.ts';
import { inputError } from '../core/problems.ts';
import { BARRIER_KEYS, BarrierCollector, barrierKind } from './barrier-collector.ts';
import { type BarrierKind, type PlaceName, WATER_KINDS } from './graph.ts';
import type { Member, OsmSink, Tags } from './osm/elements.ts';
import { NodeCoordinates } from './osm/node-coordinates.ts';
import { TagMemo } from './osm/tag-memo.ts';
import {
  type Obstacle,
  type OpenRoad,
  obstacleAt,
  openRoad,
  RULE_KEYS,
  turnRestriction,
  type VehicleSize,
} from './road-rules.ts';

const MAX_NODES = 100_000_000;
const PLACE_KINDS = new Set(['city', 'town', 'village', 'hamlet', 'borough', 'suburb', 'quarter', 'neighbourhood']);

const JUDGED_KEYS = [...RULE_KEYS, ...BARRIER_KEYS];

export interface RoadWay {
  rules: OpenRoad;
  id: number;
  name: string;
  /** Its nodes are the collector's `refs` from `firstRef` up to `endRef`. */
  firstRef: number;
  endRef: number;
}

export interface Restriction {
  value: string;
  members: Member[];
}

function waterKind(tags: Tags): (typeof WATER_KINDS)[number] | undefined {
  if (tags.natural === 'coastline') return 'coastline';
  if (tags.natural === 'water' || tags.waterway === 'riverbank') return 'area';
  return (tags.waterway === 'river' || tags.waterway === 'canal') && !tags.tunnel ? 'river' : undefined;
}

/** What a way's tags make of it. */
interface WayKind {
  road: OpenRoad | undefined;
  barrier: BarrierKind | undefined;
  water: ReturnType<typeof waterKind>;
  isHighway: boolean;
  isBuilding: boolean;
}

/** Keeps the parts of a map that routing and drawing need. */
export class MapCollector implements OsmSink {
  readonly keys = new Set([...JUDGED_KEYS, 'name', 'ref', 'place']);
  readonly nodes = new NodeCoordinates();
  readonly obstacles = new Map<number, Obstacle>();
  readonly roads: RoadWay[] = [];
  readonly refs = new GrowingArray(Float64Array);
  readonly restrictions: Restriction[] = [];
  readonly placeNames: PlaceName[] = [];
  readonly water: { kind: number; refs: number[] }[] = [];
  readonly barriers = new BarrierCollector();
  /** The nodes of the paths and roads that a fire engine cannot use. */
  readonly closedRefs = new GrowingArray(Float64Array);
  readonly #wayKinds: TagMemo<WayKind>;
  readonly #nodeKinds: TagMemo<{ obstacle: Obstacle | undefined }>;

  constructor(size: VehicleSize) {
    this.#nodeKinds = new TagMemo(RULE_KEYS, (tags) => ({ obstacle: obstacleAt(tags, size) }));
    this.#wayKinds = new TagMemo(JUDGED_KEYS, (tags) => ({
      road: openRoad(tags, size),
      barrier: barrierKind(tags),
      water: waterKind(tags),
      isHighway: Boolean(tags.highway),
      isBuilding: Boolean(tags.building),
    }));
  }

  node(id: number, lat: number, lon: number, tags?: Tags): void {
    if (this.nodes.count === MAX_NODES) {
      throw inputError('too-large/map-nodes', { limit: MAX_NODES });
    }
    this.nodes.add(id, lat, lon);
    if (!tags) return;
    const { obstacle } = this.#nodeKinds.of(tags);
    if (obstacle) this.obstacles.set(id, obstacle);
    if (tags.name && tags.place && PLACE_KINDS.has(tags.place)) {
      this.placeNames.push({ name: tags.name, kind: tags.place, lat, lon });
    }
  }

  way(id: number, refs: number[], tags: Tags): void {
    const { road, barrier, water, isHighway, isBuilding } = this.#wayKinds.of(tags);
    // Any other line may be named later as a part of a lake's bank.
    if (barrier || !(isHighway || isBuilding)) this.barriers.way(id, refs, barrier);
    if (road) {
      const firstRef = this.refs.length;
      this.refs.pushAll(refs);
      this.roads.push({ rules: road, id, name: tags.name ?? tags.ref ?? '', firstRef, endRef: this.refs.length });
      return;
    }
    if (isHighway) this.closedRefs.pushAll(refs);
    if (water) this.water.push({ kind: WATER_KINDS.indexOf(water), refs });
  }

  relation(members: Member[], tags: Tags): void {
    this.barriers.relation(members, tags);
    const value = turnRestriction(tags);
    if (value) this.restrictions.push({ value, members });
  }
}
