import type { Plan } from '../sectors/plan.ts';
import { bandsOf } from './bands.ts';
import { colourGroups } from './colouring.ts';
import type { HexMesh } from './hex-mesh.ts';
import { COLOUR_COUNT, firstTileSet, rankTileSet } from './map-format.ts';
import { type Measures, shownSeconds } from './place-reader.ts';

/** One way of colouring the places, which is one layer of a tile set. */
export interface Theme {
  set: string;
  layer: 'districts' | 'arrival' | 'sectors' | 'assembly';
  /** By place: a colour, or a time band. */
  shade: Int32Array;
  /** By place: the sector or the first-due station. */
  group?: Int32Array;
}

export interface Bands {
  /** By call type. */
  arrival: number[][];
  assembly: number[][];
}

export function themesOf(plan: Plan, mesh: HexMesh, measures: Measures, bands: Bands): Theme[] {
  const grouped = (group: Int32Array): Pick<Theme, 'shade' | 'group'> => {
    // Objects touch nothing, so any colour does for them.
    const shade = group.map((value) => value % COLOUR_COUNT);
    shade.set(colourGroups(mesh, group));
    return { shade, group };
  };
  return [
    ...measures.first.flatMap((first, type): Theme[] => [
      { set: firstTileSet(first.callType.firstRank), layer: 'districts', ...grouped(first.station) },
      {
        set: firstTileSet(first.callType.firstRank),
        layer: 'arrival',
        shade: bandsOf(shownSeconds(first), bands.arrival[type]),
      },
    ]),
    ...plan.ranks.flatMap(({ sectorOfPlace }, rank): Theme[] => [
      { set: rankTileSet(rank), layer: 'sectors', ...grouped(sectorOfPlace) },
      {
        set: rankTileSet(rank),
        layer: 'assembly',
        shade: bandsOf(measures.assemblySeconds[rank], bands.assembly[rank]),
      },
    ]),
  ];
}
