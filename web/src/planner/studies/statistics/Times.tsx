import { type PlotOptions, rectY, ruleX, ruleY } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Durations } from '../../../../../shared/statistics/durations.ts';
import type { IntervalName, Stats } from '../../../../../shared/statistics/log-statistics.ts';
import { shownNorms } from '../../../../../shared/statistics/shown-norms.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { INK_COLOUR } from '../../../map/palette.ts';
import { Choices } from '../../../ui/form/Choices.tsx';
import { bottomAxis, Chart, type Key, MARGINS, sideAxis } from '../charts/Chart.tsx';
import { BASELINE_COLOUR, MAIN_COLOUR, SECOND_COLOUR } from '../charts/colours.ts';
import { Noted, ResultTable, roundedDown } from '../results/parts.tsx';

const INTERVALS: IntervalName[] = ['firstArrival', 'callHandling', 'turnout', 'travel', 'assembly', 'busy'];

function Histogram({ name, times }: { name: IntervalName; times: Durations }): JSX.Element {
  const t = useText('statistics');
  const format = useFormat();
  const { histogram, medianSeconds, p90Seconds } = times;
  const { widthSeconds, counts } = histogram;
  const bins = counts.map((count, index) => {
    const [from, to] = [index * widthSeconds, (index + 1) * widthSeconds];
    const isLast = index === counts.length - 1;
    const span = isLast ? `≥ ${format.duration(from)}` : `${format.duration(from)} – ${format.duration(to)}`;
    return { from: from / 60, to: to / 60, count, colour: isLast ? BASELINE_COLOUR : MAIN_COLOUR, span };
  });
  const keys: Key[] = [
    { label: `${t('median')}: ${format.duration(medianSeconds)}`, colour: INK_COLOUR, shape: 'line' },
    { label: `${t('p90')}: ${format.duration(p90Seconds)}`, colour: SECOND_COLOUR, shape: 'line', dashes: '6 3' },
    { label: bins[bins.length - 1].span, colour: BASELINE_COLOUR },
  ];
  const title = ({ span, count }: (typeof bins)[number]): string => `${span}: ${format.number(count)}`;
  const draw = (): PlotOptions => ({
    ...MARGINS,
    x: bottomAxis({ label: t('minutes'), format: (minutes) => format.number(minutes, 2) }),
    y: sideAxis({ format: format.number, whole: true }),
    marks: [
      rectY(bins, { x1: 'from', x2: 'to', y: 'count', fill: 'colour', insetLeft: 1, insetRight: 1, title, tip: 'x' }),
      ruleY([0]),
      ruleX([medianSeconds / 60], { stroke: INK_COLOUR, strokeWidth: 2 }),
      ruleX([p90Seconds / 60], { stroke: SECOND_COLOUR, strokeWidth: 2.5, strokeDasharray: '6 3' }),
    ],
  });
  return <Chart title={t('histogram', { interval: t(name) })} keys={keys} draw={draw} />;
}

export function Times({
  intervals,
  listedIntervals,
}: Pick<Stats, 'intervals' | 'listedIntervals'>): JSX.Element | null {
  const t = useText('statistics');
  const format = useFormat();
  const tOwn = useText('performance');
  const [wanted, setWanted] = useState<IntervalName>();
  const known = INTERVALS.flatMap((name) => {
    const times = (listedIntervals ?? intervals)?.[name];
    return times ? { name, times } : [];
  });
  const shown = known.find(({ name }) => name === wanted) ?? known.at(0);
  if (!shown) return null;
  const options = known.map(({ name }) => ({ value: name, label: t(name) }));
  return (
    <>
      <Choices label={t('interval')} options={options} value={shown.name} onChange={setWanted} />
      <Histogram {...shown} />
      <ResultTable
        title={t('times')}
        note={tOwn(listedIntervals ? 'listedUnits' : 'everyUnit')}
        columns={[t('interval'), t('median'), t('p90'), t('mean'), t('count')]}
        rows={known.map(({ name, times }) => [
          t(name),
          ...[times.medianSeconds, times.p90Seconds, times.meanSeconds].map(format.clock),
          format.number(times.count),
        ])}
      />
    </>
  );
}

export function ErlangFits({ intervals }: Pick<Stats, 'intervals'>): JSX.Element {
  const t = useText('statistics');
  const rows = INTERVALS.flatMap((name) => {
    const { fits, shape } = intervals?.[name]?.erlang ?? {};
    return typeof fits === 'boolean' ? [[t(name), t(fits ? 'erlangFits' : 'erlangDoesNotFit', { shape })]] : [];
  });
  return <ResultTable title={t('erlang')} columns={[t('interval'), t('outcome')]} rows={rows} textColumns={2} />;
}

export function Norms({ result }: { result: Stats }): JSX.Element {
  const t = useText('statistics');
  const format = useFormat();
  const tOwn = useText('performance');
  const named = (key: string, otherwise: string): string =>
    t.has(key) ? t(key) : tOwn.has(key) ? tOwn(key) : otherwise;
  const rows = shownNorms(result).flatMap(({ name, label = name, limits }) =>
    limits
      .filter(({ met }) => met !== null)
      .map(({ met, ...limit }) => [
        <Noted
          key="name"
          value={named(`norm:${name}`, label)}
          note={`${named(`limit:${limit.name}`, limit.name)}; ${limit.callTypes?.join(', ') ?? tOwn(`calls-${limit.calls ?? 'all'}`)}`}
        />,
        <span key="met" class={`badge tone-${met ? 'success' : 'error'}`}>
          {t(met ? 'met' : 'notMet')}
        </span>,
        <Noted
          key="share"
          value={format.percent(roundedDown(limit.shareWithin), 1)}
          note={t('lateOf', { late: limit.late, all: limit.count })}
        />,
        t('limitOf', { time: format.clock(limit.seconds), share: format.percent(limit.share) }),
      ]),
  );
  const columns = [t('norm'), t('outcome'), t('inTime'), t('limit')];
  return (
    <ResultTable
      title={t('norms')}
      note={`${tOwn(result.listedNorms ? 'listedUnits' : 'everyUnit')} ${tOwn('aboutNorms')}`}
      columns={columns}
      rows={rows}
      textColumns={2}
    />
  );
}
