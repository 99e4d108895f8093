import { getHexagonEdgeLengthAvg } from 'h3-js';
import type { LatLon } from '../core/geo.ts';
import { cellMesh } from '../sectors/cell-mesh.ts';
import { fleetOf } from '../sectors/fleet.ts';
import { cardOf } from '../sectors/plan.ts';
import {
  type Atlas,
  type AtlasPage,
  boxOf,
  type Frame,
  MAP_HEIGHT,
  MAP_WIDTH,
  onPage,
  PAGE_OVERLAP,
  type Point,
  SQUARE_LETTERS,
  SQUARE_ROWS,
} from './atlas.ts';
import type { Contents } from './contents.ts';
import { type CellGround, drawCells, patchMiddles } from './map-cells.ts';
import { LabelSpace, streetLabels, textWidth } from './map-labels.ts';
import { drawnPoints, frameFinder, pathData, SHAPE_KINDS, type Shape, shapesOf } from './map-shapes.ts';
import { type Content, type Markup, markup } from './markup.ts';

const FONT = { sector: 25, station: 26, object: 20, place: 26 };
const SCALE_BAR_MIDDLE: Point = [250, MAP_HEIGHT - 60];
const PLAIN_GROUND = '#f6f6f6';
const MOST_OBJECT_MARKS = 200;
const OVERVIEW_KINDS: Shape['kind'][] = ['lake', 'river', 'road', 'highway'];

const isOnPage = ([x, y]: Point): boolean => x >= 0 && y >= 0 && x <= MAP_WIDTH && y <= MAP_HEIGHT;
const textAt = ([x, y]: Point, text: Content): Markup =>
  markup`<text x="${Math.round(x)}" y="${Math.round(y)}">${text}</text>`;

function cellGround({ plan, ranks }: Contents, atlas: Atlas): CellGround {
  const mesh = cellMesh(plan.places.cells);
  const sectors = plan.ranks[ranks[0]];
  const { stationOf } = fleetOf(plan.garrison);
  return {
    mesh,
    corners: Array.from(mesh.lon, (lon, corner) => atlas.project(lon, mesh.lat[corner])),
    centres: atlas.points.slice(0, plan.places.cells.length),
    firstStation: sectors.sectorOfPlace.map((sector) => (sector < 0 ? -1 : stationOf[cardOf(sectors, sector)[0]])),
  };
}

function drawShapes(shapes: readonly Shape[]): Markup[] {
  return SHAPE_KINDS.map((kind) => {
    const paths = shapes.filter((shape) => shape.kind === kind).map(({ points }) => pathData(points));
    return markup`<path class="${kind}" d="${paths.join('')}"/>`;
  });
}

function scaleBar({ scale }: Frame, { words, writer }: Contents): Markup {
  const power = 10 ** Math.floor(Math.log10(400 * scale));
  const metres = [5, 2, 1].map((digit) => digit * power).find((length) => length <= 400 * scale) ?? power;
  const length = Math.round(metres / scale);
  return markup`<path class="bar" d="M50 ${MAP_HEIGHT - 60}v12h${length}v-12"/><g class="edge">${textAt([50 + length / 2, MAP_HEIGHT - 68], `${writer.format.number(metres / 1000, 3)} ${words.km}`)}</g>`;
}

function squares(): Markup[] {
  const [width, height] = [MAP_WIDTH / SQUARE_LETTERS.length, MAP_HEIGHT / SQUARE_ROWS];
  return [
    ...[...SQUARE_LETTERS].map(
      (letter, i) =>
        markup`<path class="grid" d="M${i * width} 0v${MAP_HEIGHT}"/>${textAt([(i + 0.5) * width, 18], letter)}`,
    ),
    ...Array.from(
      { length: SQUARE_ROWS },
      (_, i) =>
        markup`<path class="grid" d="M0 ${i * height}h${MAP_WIDTH}"/>${textAt([14, (i + 0.5) * height], i + 1)}`,
    ),
  ];
}

function pageOutline(overview: Frame, page: AtlasPage): Markup {
  const [x, y] = onPage(overview, page.corner);
  const [width, height] = [MAP_WIDTH, MAP_HEIGHT].map((length) => (length * page.scale) / overview.scale);
  // Drawn without the overlap, so that the pages tile.
  const inset = (PAGE_OVERLAP * page.scale) / overview.scale;
  const [left, top] = [Math.round(x + inset), Math.round(y + inset)];
  const label: Point = [Math.max(left, 0) + 30, Math.max(top, 0) + 26];
  return markup`<rect x="${left}" y="${top}" width="${Math.round(width - 2 * inset)}" height="${Math.round(height - 2 * inset)}"/>${textAt(label, page.number)}`;
}

/** Draws the overview and the atlas pages as SVG. */
export class BookMaps {
  readonly #contents: Contents;
  readonly #atlas: Atlas;
  readonly #ground: CellGround;
  readonly #shapes: Shape[];
  readonly #shapesIn: (frame: Frame) => number[];
  readonly #cellsIn: (frame: Frame) => number[];

  constructor(contents: Contents, atlas: Atlas) {
    this.#contents = contents;
    this.#atlas = atlas;
    this.#ground = cellGround(contents, atlas);
    this.#shapes = shapesOf(contents.graph, atlas);
    this.#shapesIn = frameFinder(this.#shapes.map(({ points }) => boxOf(points)));
    const cellMetres = 2 * getHexagonEdgeLengthAvg(contents.plan.garrison.settings.resolution, 'm');
    this.#cellsIn = frameFinder(
      this.#ground.centres.map((centre) => boxOf([centre])),
      cellMetres,
    );
  }

  overview(): Markup {
    const { overview: frame, pages } = this.#atlas;
    const space = new LabelSpace();
    const { fills, borders } = drawCells(this.#ground, frame, this.#cellsIn(frame), this.#ground.firstStation);
    const shapes = this.#drawnShapes(frame, pages.length > 4 ? OVERVIEW_KINDS : SHAPE_KINDS);
    const outlines = markup`<g class="pages">${pages.map((page) => pageOutline(frame, page))}</g>`;
    const marks = [this.#stationMarks(frame, space), pages.length === 0 && this.#objectMarks(frame, space)];
    const names = this.#placeNames(frame, space, ['city', 'town', 'village']);
    return this.#svg(frame, [fills, drawShapes(shapes), borders, outlines, names, marks]);
  }

  /** The whole garrison with its cells in other colours, and perhaps dots. */
  thematic(colourOf: (cell: number) => string | undefined, dots: (LatLon & { colour: string })[] = []): Markup {
    const frame = this.#atlas.overview;
    const space = new LabelSpace();
    const fillOf = (cell: number): string => colourOf(cell) ?? PLAIN_GROUND;
    const { fills, borders } = drawCells(this.#ground, frame, this.#cellsIn(frame), this.#ground.firstStation, fillOf);
    const circles = dots.map(({ lat, lon, colour }) => {
      const [x, y] = onPage(frame, this.#atlas.project(lon, lat));
      return markup`<circle cx="${x}" cy="${y}" r="11" fill="${colour}" stroke="#fff" stroke-width="2"/>`;
    });
    const marks = [this.#stationMarks(frame, space), this.#placeNames(frame, space, ['city', 'town', 'village'])];
    return this.#svg(frame, [fills, drawShapes(this.#drawnShapes(frame, OVERVIEW_KINDS)), borders, circles, marks]);
  }

  page(page: AtlasPage): Markup {
    const { zones } = this.#contents;
    const space = new LabelSpace();
    space.claim(SCALE_BAR_MIDDLE, { width: 440, height: 50 }, true);
    const cells = this.#cellsIn(page);
    const { fills, borders } = drawCells(this.#ground, page, cells, zones.ofPlace);
    const numbers = patchMiddles(this.#ground, page, cells, zones.ofPlace).map((cell) => {
      const label = zones.list[zones.ofPlace[cell]]?.label ?? '×';
      const point = onPage(page, this.#ground.centres[cell]);
      space.claim(point, { width: textWidth(label, FONT.sector) + 8, height: FONT.sector }, true);
      return textAt(point, label);
    });
    const shapes = this.#drawnShapes(page, SHAPE_KINDS);
    const marks = [this.#stationMarks(page, space), this.#objectMarks(page, space), this.#placeNames(page, space)];
    const writing = markup`<g class="edge">${squares()}</g><g class="names">${streetLabels(shapes, space)}</g>${marks}<g class="numbers">${numbers}</g>`;
    return this.#svg(page, [fills, drawShapes(shapes), borders, writing]);
  }

  #svg(frame: Frame, layers: Content): Markup {
    return markup`<svg viewBox="0 0 ${MAP_WIDTH} ${MAP_HEIGHT}" role="img" aria-label="${this.#contents.words.map}">${layers}${scaleBar(frame, this.#contents)}</svg>`;
  }

  #drawnShapes(frame: Frame, kinds: readonly Shape['kind'][]): Shape[] {
    const shapes = this.#shapesIn(frame).map((index) => this.#shapes[index]);
    return shapes
      .filter(({ kind }) => kinds.includes(kind))
      .map((shape) => ({ ...shape, points: drawnPoints(frame, shape.points) }));
  }

  #marks(
    frame: Frame,
    space: LabelSpace,
    kind: 'station' | 'object',
    items: { id: string; lat: number; lon: number }[],
  ): Markup {
    const marks = items.map(({ id, lat, lon }) => {
      const [x, y] = onPage(frame, this.#atlas.project(lon, lat));
      if (!isOnPage([x, y])) return undefined;
      const size = { width: textWidth(id, FONT[kind]) + 8, height: FONT[kind] };
      const beside = size.width / 2 + 20;
      const choices: Point[] = [
        [x, y - 30],
        [x, y + 30],
        [x + beside, y],
        [x - beside, y],
      ];
      const point =
        choices.find((choice) => space.claim(choice, size)) ?? (kind === 'station' ? choices[0] : undefined);
      space.claim([x, y], { width: 20, height: 20 }, true);
      const outline = kind === 'station' ? `M${x} ${y - 13}l13 22h-26z` : `M${x - 7} ${y - 7}h14v14h-14z`;
      return markup`<path d="${outline}"/>${point && textAt(point, id)}`;
    });
    return markup`<g class="${kind}">${marks}</g>`;
  }

  #stationMarks(frame: Frame, space: LabelSpace): Markup {
    return this.#marks(frame, space, 'station', this.#contents.plan.garrison.stations);
  }

  #objectMarks(frame: Frame, space: LabelSpace): Markup | undefined {
    const shown = this.#contents.plan.garrison.objects.filter(({ lat, lon }) =>
      isOnPage(onPage(frame, this.#atlas.project(lon, lat))),
    );
    return shown.length > MOST_OBJECT_MARKS ? undefined : this.#marks(frame, space, 'object', shown);
  }

  #placeNames(frame: Frame, space: LabelSpace, kinds = ['city', 'town', 'village', 'suburb', 'hamlet']): Markup {
    const places = kinds.flatMap(
      (kind) => this.#contents.graph?.placeNames.filter((place) => place.kind === kind) ?? [],
    );
    const names = places.map(({ name, lat, lon }) => {
      const [x, y] = onPage(frame, this.#atlas.project(lon, lat));
      const size = { width: textWidth(name, FONT.place) + 20, height: FONT.place + 6 };
      const point = [0, -35, 35].map((shift): Point => [x, y + shift]).find((choice) => space.claim(choice, size));
      return point && textAt(point, name);
    });
    return markup`<g class="places">${names}</g>`;
  }
}
