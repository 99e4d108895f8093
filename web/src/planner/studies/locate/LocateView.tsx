import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Goal, LocateResult, Service } from '../../../../../shared/resources/locate/schema.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { LineChart } from '../charts/LineChart.tsx';
import { RowChart } from '../charts/RowChart.tsx';
import { EffectPanel, useEffectSentence } from '../results/EffectPanel.tsx';
import { ProofPanel, ServiceTable, secondsOf } from '../results/ProofPanel.tsx';
import { Noted, ResultTable, Verdict } from '../results/parts.tsx';
import { ResultMap } from '../results/ResultMap.tsx';
import { nameOf, type ViewProps } from '../results/study-view.ts';

const MARKS = {
  kept: { tone: 'same', sign: '' },
  new: { tone: 'gain', sign: '+' },
  closed: { tone: 'loss', sign: '×' },
} as const;
const ORDER = ['new', 'closed', 'kept'];
const SITES_DRAWN = 30;

interface Measure {
  name: 'mean' | 'worst' | 'covered';
  of(service: Service): number | undefined;
  show(value: number | undefined): string;
}

/** These goals are sums over the year, which the curve shows as savings against today. */
const isSummed = (goal: Goal): goal is 'late-calls' | 'vehicle-minutes' =>
  goal === 'late-calls' || goal === 'vehicle-minutes';

/** The planned figure that the goal tries to improve. */
function useMeasure({ goal }: LocateResult): Measure {
  const format = useFormat();
  if (goal === 'median' || isSummed(goal))
    return { name: 'mean', of: ({ meanMinutes }) => secondsOf(meanMinutes), show: format.duration };
  if (goal === 'center')
    return { name: 'worst', of: ({ worstMinutes }) => secondsOf(worstMinutes), show: format.duration };
  return { name: 'covered', of: ({ coveredShare }) => coveredShare, show: (share) => format.percent(share, 1) };
}

function Summary({ result }: { result: LocateResult }): JSX.Element {
  const t = useText('locate');
  const format = useFormat();
  const measure = useMeasure(result);
  const [added, closed] = ['new', 'closed'].map(
    (status) => result.sites.filter((site) => site.status === status).length,
  );
  const before = result.today && measure.of(result.today);
  const values = { value: measure.show(measure.of(result)), time: format.duration(secondsOf(result.withinMinutes)) };
  const [meanToday = Infinity, mean = 0] = [result.today, result].map((service) => secondsOf(service?.meanMinutes));
  const effect = useEffectSentence(result.effect);
  const moved = Math.min(added, closed);
  const changes = [
    moved > 0 && t('moves', { count: moved }),
    added > moved && t('opens', { count: added - moved }),
    closed > moved && t('closes', { count: closed - moved }),
    added + closed === 0 && t('noChange'),
  ];
  if (effect) return <Verdict sentences={[...changes, effect]} />;
  const sentences = [
    ...changes,
    t(`${measure.name}Is`, values),
    added + closed > 0 && before !== undefined && t('todayIs', { value: measure.show(before) }),
    measure.name !== 'mean' &&
      mean > meanToday + 1 &&
      t('meanWorsens', { before: format.duration(meanToday), after: format.duration(mean) }),
  ];
  return <Verdict sentences={sentences} />;
}

function Curve({ result }: { result: LocateResult }): JSX.Element | null {
  const t = useText('locate');
  const format = useFormat();
  const measure = useMeasure(result);
  const { goal, currentObjective: today, maxMoves } = result;
  const saved = isSummed(goal) && today !== undefined && goal;
  // Every limit on moves gives a full cover, so what differs is its cost.
  const isCost = goal === 'cover-all' && maxMoves !== undefined;
  // The verdict gives the simulated gain. The search's own count would read as a rival to it, so it is shown as shares.
  const gain = saved === 'late-calls' && result.effect ? (today ?? 0) - result.objective : undefined;
  const byAdded = new Map(
    result.curve.map((point) => [
      point.maxMoves ?? point.added,
      saved ? ((today ?? 0) - point.objective) / (gain ?? 1) : isCost ? point.objective : measure.of(point),
    ]),
  );
  const planned = measure.name === 'covered' ? { format: measure.show } : { format: format.clock, whole: true };
  if (byAdded.size < 2 || (gain !== undefined && gain <= 0)) return null;
  const points = [...byAdded].sort(([a], [b]) => a - b);
  const stride = Math.ceil(points.length / 10);
  const ticks = points.map(([added]) => added).filter((_, index) => index % stride === 0);
  return (
    <LineChart
      title={t(gain ? 'gainCurve' : isCost ? 'cover-allObjective' : `${saved || measure.name}Curve`)}
      lines={[{ label: t(result.goal), points }]}
      x={{ label: t(maxMoves === undefined ? 'add' : 'maxMoves'), format: format.number, ticks }}
      y={saved || isCost ? { format: (value) => (gain ? format.percent(value) : format.number(value, 2)) } : planned}
      withDots
    />
  );
}

export function LocateView({ result, planned, warnings }: ViewProps<LocateResult>): JSX.Element {
  const t = useText('locate');
  const format = useFormat();
  const { zones, goal } = result;
  const sites = [...result.sites].sort(
    (a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || b.weight - a.weight,
  );
  const drawn = useMemo(
    () => ({
      zones: zones?.features ?? [],
      badges: result.sites.map((site) => ({ site, ...MARKS[site.status], alwaysNamed: site.status === 'new' })),
      dots: result.candidates,
    }),
    [result],
  );
  const labels = { same: t('kept'), gain: t('new'), loss: t('closed'), dot: t('considered') };
  const demand = t(zones ? 'callsAYear' : 'demand');
  return (
    <>
      <Summary result={result} />
      {warnings}
      {sites.some(({ status }) => status !== 'kept') && <EffectPanel effect={result.effect} />}
      {zones ? (
        <ResultMap title={t('map')} map={planned.map} drawn={drawn} labels={labels} />
      ) : (
        <RowChart
          title={demand}
          rows={sites.slice(0, SITES_DRAWN).map((site) => ({ label: nameOf(site), value: site.weight }))}
          axis={{ format: format.number }}
        />
      )}
      <Curve result={result} />
      <ResultTable
        title={t('sites')}
        columns={[t('site'), t('status'), demand, t('meanTime')]}
        textColumns={2}
        rows={sites.map(({ lat, lon, status, ...site }) => [
          <Noted
            key="name"
            value={nameOf(site)}
            note={
              status === 'new' && lat !== undefined && lon !== undefined ? format.coordinates({ lat, lon }) : undefined
            }
          />,
          t(status),
          status === 'closed' ? '–' : format.number(site.weight),
          format.duration(secondsOf(site.meanMinutes)),
        ])}
      />
      <ProofPanel of={result} aim={goal} label={t(`${goal}Objective`)} value={result.objective}>
        <ServiceTable today={result.today} proposed={result} withinMinutes={result.withinMinutes} />
      </ProofPanel>
    </>
  );
}
