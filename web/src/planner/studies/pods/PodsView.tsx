import type { JSX } from 'preact';
import { podlessShare } from '../../../../../shared/resources/pods/podless.ts';
import type { PodsResult } from '../../../../../shared/resources/pods/schemas.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { BASELINE_COLOUR, MAIN_COLOUR } from '../charts/colours.ts';
import { LineChart } from '../charts/LineChart.tsx';
import { RowChart } from '../charts/RowChart.tsx';
import { Method } from '../results/Method.tsx';
import { Figures, Noted, ResultTable, Verdict } from '../results/parts.tsx';
import type { ViewProps } from '../results/study-view.ts';

const STREAMS_DRAWN = 10;
const METHODS = ['compound', 'published'] as const;

function RiskChart({ result: { allStreams, risk } }: { result: PodsResult }): JSX.Element {
  const t = useText('pods');
  const format = useFormat();
  const decades = Math.ceil(-Math.log10(risk)) + 1;
  const ticks = Array.from({ length: decades + 1 }, (_, power) => 10 ** -power);
  const least = ticks[decades];
  const percent = (share: number): string => format.percent(share, decades);
  return (
    <LineChart
      title={t('riskChart')}
      lines={METHODS.map((method) => ({
        label: t(method),
        points: allStreams.exceedance.map((point) => [point.vehicles, point[method] < least ? null : point[method]]),
      }))}
      x={{ label: t('busyVehicles'), format: format.number, whole: true }}
      y={{ format: percent, scale: { type: 'log', domain: [least, 1], ticks, nice: false } }}
      rule={{ label: t('acceptedRisk', { risk: percent(risk) }), y: risk }}
      withDots={allStreams.exceedance.length < 25}
    />
  );
}

export function PodsView({ result, warnings }: ViewProps<PodsResult>): JSX.Element {
  const t = useText('pods');
  const format = useFormat();
  const { carriers, after, before, streams, pods, allStreams } = result;
  const sentences = [
    t('fleet', { carriers: carriers.compound, pods: after.pods.compound, risk: format.percent(result.risk, 10) }),
    t('served', { share: format.percent(after.shareOfCalls, 1) }),
    podlessShare(result) > 0 && t('podless', { share: format.percent(podlessShare(result), 1) }),
  ];
  const kindName = (id: string): string => (id === 'fire' || id === 'unnamed' ? t(id) : id);
  const isAllMethod = result.warnings.every(({ code }) => code === 'published-too-few');
  const keys = [
    { label: t('chosen'), colour: MAIN_COLOUR },
    { label: t('notChosen'), colour: BASELINE_COLOUR },
  ];
  const bars = streams.slice(0, STREAMS_DRAWN).map(({ id, shareOfUse, chosen }) => ({
    label: kindName(id),
    value: shareOfUse,
    colour: chosen ? MAIN_COLOUR : BASELINE_COLOUR,
  }));
  return (
    <>
      <Verdict sentences={sentences} />
      {!isAllMethod && warnings}
      <Figures
        figures={[
          [t('carriers'), format.number(carriers.compound)],
          [t('vehiclesToday'), format.number(before.vehicles)],
          [t('meanBusy'), format.number(allStreams.meanBusy, 2)],
        ]}
      />
      <RowChart
        title={t('useChart')}
        rows={bars}
        keys={streams.every(({ chosen }) => chosen) ? [] : keys}
        axis={{ format: (share) => format.percent(share, 1) }}
      />
      <ResultTable
        title={t('table')}
        columns={[t('kind'), t('pods'), t('calls'), t('vehiclesPerCall')]}
        rows={streams.map(({ id, chosen, ...stream }) => [
          <Noted
            key="kind"
            value={kindName(id)}
            note={chosen ? undefined : t(stream.pod === 'never' ? 'needsNone' : 'notChosen')}
          />,
          chosen ? <strong key="pods">{format.number(pods[id].compound)}</strong> : '–',
          format.number(stream.calls),
          format.number(stream.vehiclesPerCall, 2),
        ])}
      />
      <Method>
        {isAllMethod && warnings}
        <RiskChart result={result} />
        <ResultTable
          title={t('carriersPublished')}
          columns={[t('kind'), t('class'), t('compound'), t('published')]}
          rows={[
            [t('carriers'), '–', ...METHODS.map((method) => format.number(carriers[method]))],
            ...streams
              .filter(({ chosen }) => chosen)
              .map((stream) => [
                kindName(stream.id),
                stream.class,
                ...METHODS.map((method) => format.number(pods[stream.id][method])),
              ]),
          ]}
        />
      </Method>
    </>
  );
}
