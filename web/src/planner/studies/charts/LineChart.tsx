import { dot, line, type PlotOptions, pointer, ruleX, ruleY, tip } from '@observablehq/plot';
import type { JSX } from 'preact';
import { INK_COLOUR } from '../../../map/palette.ts';
import { type Axis, bottomAxis, Chart, type Key, MARGINS, sideAxis } from './Chart.tsx';
import { lineStyle } from './colours.ts';

interface Line {
  label: string;
  points: [x: number, y: number | null | undefined][];
}

interface LineChartProps {
  title: string;
  lines: Line[];
  x: Axis & { ticks?: number[] };
  y: Axis & { scale?: PlotOptions['y'] };
  /** A limit or target, as a thin line across the chart. */
  rule?: { label: string; x?: number; y?: number };
  withDots?: boolean;
}

export function LineChart({ title, lines, x, y, rule, withDots }: LineChartProps): JSX.Element {
  const keys: Key[] = lines.map(({ label }, index) => ({ label, shape: 'line', ...lineStyle(index) }));
  if (rule) keys.push({ label: rule.label, shape: 'line', colour: INK_COLOUR, dashes: '1 3' });
  const ruleStyle = { stroke: INK_COLOUR, strokeDasharray: '1 3', strokeWidth: 1.5 };
  const tips = lines.flatMap(({ label, points }) =>
    points.flatMap(([at, value]) =>
      typeof value === 'number' ? { at, value, text: `${label}\n${x.format(at)}: ${y.format(value)}` } : [],
    ),
  );
  const draw = (): PlotOptions => ({
    ...MARGINS,
    marginLeft: 58,
    x: { ...bottomAxis(x), ticks: x.ticks },
    y: { ...sideAxis(y), nice: true, ...y.scale },
    marks: [
      rule?.x !== undefined ? ruleX([rule.x], ruleStyle) : null,
      rule?.y !== undefined ? ruleY([rule.y], ruleStyle) : null,
      lines.map(({ points }, index) => {
        const { colour, dashes } = lineStyle(index);
        const stroke = { stroke: colour, strokeWidth: 2.25, strokeDasharray: dashes, strokeLinecap: 'butt' };
        return [line(points, stroke), withDots ? dot(points, { fill: colour, r: 4 }) : null];
      }),
      tip(tips, pointer({ x: 'at', y: 'value', title: 'text' })),
    ],
  });
  return <Chart title={title} keys={keys} draw={draw} />;
}
