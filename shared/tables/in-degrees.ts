import type { Position } from 'geojson';
import { isPosition, readingLayers } from '../gis/layer.ts';
import { converterFor } from '../gis/to-degrees.ts';
import { cleanCell, parseNumber } from './cells.ts';
import { parsePoint } from './coordinates.ts';
import type { Row } from './delimited.ts';
import type { Table } from './table-shape.ts';

const SAMPLED_POINTS = 200;

/** Where a table keeps its coordinates. */
interface PointCells {
  headers: string[];
  read(cells: string[]): unknown;
  write(cells: string[], degrees: Position): void;
}

function pointCells({ indexes, headers, decimalMark }: Table): PointCells | undefined {
  const [x, y, both] = ['lon', 'lat', 'location'].map((column) => indexes.get(column));
  if (x !== undefined && y !== undefined) {
    return {
      headers: [headers[x], headers[y]],
      read: (cells) => [x, y].map((index) => parseNumber(cleanCell(cells[index] ?? ''), decimalMark)),
      write: (cells, degrees) => {
        [cells[x], cells[y]] = degrees.map((value) => value.toFixed(7));
      },
    };
  }
  if (both === undefined) return undefined;
  return {
    headers: [headers[both]],
    read: (cells) => {
      const point = parsePoint(cleanCell(cells[both] ?? '').replace(/^srid=\d+;/i, ''));
      return point && [point.lon, point.lat];
    },
    write: (cells, [lon, lat]) => {
      cells[both] = `POINT (${lon.toFixed(7)} ${lat.toFixed(7)})`;
    },
  };
}

/** The table with its eastings and northings, which are in the system that the `crs` setting names, turned into degrees. */
export async function inDegrees<Column extends string>(
  table: Table<Column>,
  crs: number | undefined,
): Promise<Table<Column>> {
  const place = crs === undefined ? undefined : pointCells(table as Table);
  if (!place || place.headers.some((header) => /wgs/i.test(header))) return table;
  const pointIn = ({ cells }: Row): Position | undefined => {
    const point = place.read(cells);
    return isPosition(point) && (point[0] !== 0 || point[1] !== 0) ? point : undefined;
  };
  const sample: Position[] = [];
  for (const row of table.rows()) {
    const point = pointIn(row);
    if (point && sample.push(point) === SAMPLED_POINTS) break;
  }
  const { convert, warnings } = await readingLayers(table.file, () => converterFor(sample, { crs, maySwap: true }));
  if (!convert) return table;
  const converted = (row: Row): Row => {
    const point = pointIn(row);
    const degrees = point && convert(point);
    const cells = [...row.cells];
    if (isPosition(degrees)) place.write(cells, degrees);
    return { ...row, cells };
  };
  return {
    ...table,
    warnings: [...table.warnings, ...warnings.map((warning) => ({ ...warning, file: table.file }))],
    sample: table.sample.map(converted),
    *rows(): Iterable<Row> {
      for (const row of table.rows()) yield converted(row);
    },
  };
}
