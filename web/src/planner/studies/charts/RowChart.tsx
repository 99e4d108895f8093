import { dot, type Markish, type PlotOptions, rect, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { type Axis, bottomAxis, Chart, type Key } from './Chart.tsx';
import { MAIN_COLOUR } from './colours.ts';

interface Row {
  label: string;
  value: number;
  /** The ends of its confidence interval. */
  low?: number | null;
  high?: number | null;
  colour?: string;
}

interface RowChartProps {
  title: string;
  rows: Row[];
  axis: Axis;
  keys?: Key[];
  /** Dots need no axis from zero, so they show small differences that bars would hide. */
  as?: 'bars' | 'dots';
  /** The least that the axis of dots covers, so that a trifle does not fill the chart. */
  leastSpan?: number;
}

const LETTER_PIXELS = 6.8;
const FONT_PIXELS = 12;
/** Below this, each name stands above its bar, where it has the whole width. */
const NARROW_PIXELS = 560;

function domainOf(rows: Row[], leastSpan: number): [number, number] {
  const ends = rows.flatMap(({ value, low, high }) => [low ?? value, high ?? value]);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const from = Math.min(least, Math.max(0, most - leastSpan));
  return [from, Math.max(most, from + leastSpan)];
}

function shapesOf(rows: Row[], as: RowChartProps['as']): Markish {
  const y = (_: Row, index: number): number => index;
  const colour = (row: Row): string => row.colour ?? MAIN_COLOUR;
  if (as === 'dots') {
    return [
      ruleY(rows, { y, x1: 'low', x2: 'high', stroke: colour, strokeWidth: 2.5 }),
      dot(rows, { y, x: 'value', fill: colour, r: 5 }),
    ];
  }
  return [
    rect(rows, { y1: y, y2: y, x1: 0, x2: 'value', fill: colour, insetTop: -7, insetBottom: -7, rx: 2 }),
    ruleY(rows, { y, x1: 'low', x2: 'high', stroke: 'currentColor', strokeWidth: 1.5 }),
  ];
}

/** One named row for each figure. Rows are placed by their order, so two may have the same name. */
export function RowChart({ title, rows, axis, keys, as = 'bars', leastSpan = 0 }: RowChartProps): JSX.Element {
  const widest = (words: string[]): number => Math.max(0, ...words.map(({ length }) => length)) * LETTER_PIXELS + 12;
  const draw = (width: number): PlotOptions => {
    const namesWidth = widest(rows.map(({ label }) => label));
    const isStacked = width < NARROW_PIXELS && namesWidth > width * 0.4;
    const marginLeft = isStacked ? 4 : Math.min(namesWidth, width * 0.45);
    const marginBottom = as === 'dots' ? 42 : 0;
    const y = (_: Row, index: number): number => index;
    const placing = isStacked
      ? ({ textAnchor: 'start', dy: -16, lineWidth: width / FONT_PIXELS } as const)
      : ({ textAnchor: 'end', dx: -8, lineWidth: marginLeft / FONT_PIXELS } as const);
    return {
      height: rows.length * (isStacked ? 38 : 26) + marginBottom + 8,
      marginTop: 8,
      marginLeft,
      marginBottom,
      marginRight: widest(rows.map(({ value }) => axis.format(value))),
      x:
        as === 'dots'
          ? { ...bottomAxis(axis), domain: domainOf(rows, leastSpan), grid: true, nice: true, inset: 12 }
          : { axis: null },
      y: { type: 'linear', axis: null, domain: [rows.length - 0.5, -0.5] },
      marks: [
        shapesOf(rows, as),
        text(rows, { y, text: 'label', frameAnchor: 'left', textOverflow: 'ellipsis', ...placing }),
        text(rows, {
          y,
          x: ({ value, high }: Row) => high ?? value,
          text: ({ value }: Row) => axis.format(value),
          textAnchor: 'start',
          dx: 8,
          fontWeight: 600,
        }),
      ],
    };
  };
  return <Chart title={title} keys={keys} draw={draw} />;
}
