import { ROAD_CLASSES, type RoadClass } from '../model/road-classes.ts';
import { type RoadGraph, WATER_KINDS } from './graph.ts';
import type { Lines } from './lines.ts';
import { UNITS_PER_DEGREE } from './osm/elements.ts';
import { BRIDGE, TUNNEL } from './road-rules.ts';

/** As in GeoJSON: [lon, lat]. */
export type Line = [number, number][];

export interface RoadLine {
  name?: string;
  roadClass: RoadClass;
  bridge: boolean;
  tunnel: boolean;
  line: Line;
}

export function lineOf({ start, lat, lon }: Lines, index: number): Line {
  const line: Line = [];
  for (let point = start[index]; point < start[index + 1]; point++) {
    line.push([lon[point] / UNITS_PER_DEGREE, lat[point] / UNITS_PER_DEGREE]);
  }
  return line;
}

/** One line from each junction to the next. */
export function* roadLines({ edges, names }: RoadGraph): Iterable<RoadLine> {
  for (let edge = 0; edge < edges.from.length; edge++) {
    yield {
      name: names[edges.name[edge]] || undefined,
      roadClass: ROAD_CLASSES[edges.roadClass[edge]],
      bridge: (edges.flags[edge] & BRIDGE) !== 0,
      tunnel: (edges.flags[edge] & TUNNEL) !== 0,
      line: lineOf(edges.shape, edge),
    };
  }
}

/** The line of an `area` is its outline. */
export function* waterShapes({ water }: RoadGraph): Iterable<{ kind: (typeof WATER_KINDS)[number]; line: Line }> {
  for (const [index, kind] of water.kind.entries()) yield { kind: WATER_KINDS[kind], line: lineOf(water.shape, index) };
}
