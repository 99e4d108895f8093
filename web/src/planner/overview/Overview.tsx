import type { JSX } from 'preact';
import type { PlanSummary } from '../../../../shared/sectors/summary.ts';
import { isEarlierRosterInForce } from '../../../../shared/study/harm.ts';
import { useFormat, useText } from '../../i18n/language.tsx';
import { useNoticeText } from '../../i18n/use-notice-text.ts';
import { Notice } from '../../ui/Notice.tsx';
import { ProblemList } from '../../ui/ProblemList.tsx';
import type { Planned } from '../jobs/planned.ts';
import { Downloads } from './Downloads.tsx';
import { useExpectedNote } from './expected.ts';
import { OlderRules } from './OlderRules.tsx';
import { PlanExplorer } from './PlanExplorer.tsx';
import { RankSummary } from './RankSummary.tsx';
import { flooredShare } from './shares.ts';
import './overview.css';

function Headlines({ summary }: { summary: PlanSummary }): JSX.Element {
  const t = useText('overview');
  const format = useFormat();
  const { coverage, cells, objects } = summary;
  const target = format.duration(coverage.targetMinutes * 60);
  const noteOf = useExpectedNote();
  const { expected, measured } = coverage;
  const share = (value: number): string => format.percent(flooredShare(value), 1);
  const hasOneTarget =
    summary.callTypes?.every((type) => type.coverage.targetMinutes === coverage.targetMinutes) ?? true;
  const inTime = hasOneTarget ? t('demandInTime', { target }) : t('inTime');
  const headlines = [
    expected && [inTime, share(expected.inTimeShare), noteOf(expected)],
    measured && [
      t('inLog'),
      share(measured.inTimeShare),
      t('measured', { from: t(`from-${measured.from}`), calls: measured.calls }),
    ],
    expected && [
      t('firstArrival'),
      format.duration(expected.medianSeconds),
      t('nineInTen', { time: format.duration(expected.p90Seconds), from: t(`from-${expected.from}`) }),
    ],
    [
      t('placesInTime', { target }),
      share(coverage.placesInTime / (cells + objects)),
      t('unreachable', { count: summary.unreachablePlaces }),
    ],
    [t('stations'), format.number(summary.stations), t('units', { count: summary.units })],
    [
      t('area'),
      t('squareKilometres', { area: Math.round(summary.areaKm2) }),
      t(objects > 0 ? 'places' : 'onlyCells', { cells, objects }),
    ],
  ].filter((headline) => headline !== undefined);
  return (
    <dl class="headlines">
      {headlines.map(([label, figure, note]) => (
        <div key={label} class="card">
          <dt>{label}</dt>
          <dd class="headline">{figure}</dd>
          <dd>{note}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Overview(planned: Planned): JSX.Element {
  const { summary, warnings, version } = planned.version;
  const write = useNoticeText();
  const t = useText('overview');
  return (
    <div class="stack">
      {planned.version.olderRules && <OlderRules {...planned} />}
      <Headlines summary={summary} />
      {warnings.filter(isEarlierRosterInForce).map((warning) => (
        <Notice key={warning.code} tone="warning">
          {write(warning).message}
        </Notice>
      ))}
      {summary.coverage.expected && summary.coverage.demandSource !== 'log' && (
        <p class="muted small">{t(summary.coverage.demandSource)}</p>
      )}
      <PlanExplorer key={version} {...planned} />
      <RankSummary summary={summary} />
      <div class="overview-foot">
        <section class="card stack">
          <h2>{t('warnings')}</h2>
          {warnings.length > 0 ? <ProblemList problems={warnings} /> : <p class="muted">{t('noWarnings')}</p>}
        </section>
        <section class="card stack">
          <h2>{t('downloads')}</h2>
          <Downloads client={planned.client} garrison={planned.garrison.id} version={version} />
        </section>
      </div>
    </div>
  );
}
