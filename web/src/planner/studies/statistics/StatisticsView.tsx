import type { JSX } from 'preact';
import { sum } from '../../../../../shared/core/numbers.ts';
import { lateFindings } from '../../../../../shared/statistics/late-findings.ts';
import type { Stats } from '../../../../../shared/statistics/log-statistics.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { RowChart } from '../charts/RowChart.tsx';
import { ResultTable, roundedDown, Verdict } from '../results/parts.tsx';
import { nameOf, type ViewProps } from '../results/study-view.ts';
import { Escalations } from './Escalations.tsx';
import { LateCalls } from './LateCalls.tsx';
import { Groups, Workload } from './Performance.tsx';
import { Review } from './Review.tsx';
import { ErlangFits, Norms, Times } from './Times.tsx';
import { MonthChart, WeekChart } from './Volumes.tsx';

const KINDS_DRAWN = 8;
/** The first and the last month are seldom whole, so fewer would only mislead. */
const FEWEST_MONTHS = 4;

function Summary({ result }: { result: Stats }): JSX.Element {
  const t = useText('statistics');
  const format = useFormat();
  const tOwn = useText('performance');
  const { calls, days, callsPerYear, arrivals, lateCalls, fires, firesByEscalations = [] } = result;
  const { answeredCalls = 0 } = result;
  const others = (calls ?? 0) - answeredCalls;
  const hasOthers = answeredCalls > 0 && others > 0;
  const untimed = answeredCalls - (arrivals?.calls ?? answeredCalls);
  const rate = hasOthers && days ? Math.round((answeredCalls * 365) / days) : callsPerYear;
  const basis = [
    hasOthers ? tOwn('answered', { calls: answeredCalls }) : calls !== undefined && t('calls', { count: calls }),
    Boolean(days) &&
      (hasOthers
        ? tOwn('answeredRate', { rate: format.number(rate), days: format.number(days) })
        : t('rate', { count: days ?? 0, rate: format.number(rate) })),
    untimed > 0 && tOwn('untimed', { calls: untimed, timed: arrivals?.calls }),
    hasOthers && tOwn('othersToo', { others, calls }),
  ];
  const sentences = [
    arrivals && tOwn('inTimeAt', { share: roundedDown(arrivals.inTimeShare) ?? 0 }),
    arrivals &&
      tOwn('spread', { from: tOwn(`from-${arrivals.from}`), median: arrivals.medianSeconds, p90: arrivals.p90Seconds }),
    ...(arrivals && lateCalls ? lateFindings(lateCalls, tOwn, tOwn) : []),
    ...(arrivals ? [] : basis),
    calls === undefined && fires
      ? t('escalated', { fires, share: format.percent(1 - firesByEscalations[0] / fires, 1) })
      : '',
  ];
  return (
    <>
      <Verdict sentences={sentences} />
      {arrivals && <p class="log-basis">{basis.filter(Boolean).join(' ')}</p>}
    </>
  );
}

export function StatisticsView({ result, planned, warnings }: ViewProps<Stats>): JSX.Element {
  const t = useText('statistics');
  const format = useFormat();
  const { byHourOfWeek = [], byMonth = [], byKind = [], byStation = [], badRows = {}, perDay, rows } = result;
  const names = new Map(planned.garrison.stations.map((station) => [station.id, nameOf(station)]));
  const stationName = (id: string): string => names.get(id) ?? id;
  const faultyRows = sum(Object.values(badRows));
  const tOwn = useText('performance');
  if (result.review) return <Review review={result.review} timeZone={planned.garrison.settings.timeZone} />;
  return (
    <>
      <Summary result={result} />
      {/* That a law does not fit is a matter of method, and is said there. */}
      {(rows === undefined || result.warnings.some(({ code }) => code !== 'poisson-does-not-fit')) && warnings}
      <Groups result={result} stationName={stationName} />
      {result.lateCalls && <LateCalls late={result.lateCalls} planned={planned} />}
      <Times {...result} />
      <Norms result={result} />
      <Workload result={result} stationName={stationName} />
      {result.listedIntervals && <h3>{tOwn('wholeLog', { calls: result.calls })}</h3>}
      <div class="chart-pair">
        {byHourOfWeek.some(Boolean) && <WeekChart counts={byHourOfWeek} days={result.days} />}
        {byMonth.length >= FEWEST_MONTHS && <MonthChart months={byMonth} />}
        {byKind.length > 1 && (
          <RowChart
            title={t('byKind')}
            rows={byKind.slice(0, KINDS_DRAWN).map(({ kind, calls }) => ({ label: kind, value: calls }))}
            axis={{ format: format.number }}
          />
        )}
        {rows === undefined && <Escalations result={result} />}
      </div>
      <ResultTable
        title={t('byStation')}
        columns={[t('station'), t('callsColumn'), t('aYear'), t('turnoutP90'), t('travelP90')]}
        rows={byStation.map((row) => [
          stationName(row.station),
          format.number(row.calls),
          format.number(row.callsPerYear),
          format.clock(row.turnoutP90Seconds),
          format.clock(row.travelP90Seconds),
        ])}
      />
      {rows !== undefined && (
        <details class="parted">
          <summary>{tOwn('method')}</summary>
          <div class="stack">
            <ErlangFits intervals={result.intervals} />
            <Escalations result={result} />
            <p class="muted small">
              {typeof perDay?.poissonFits === 'boolean' &&
                t(perDay.poissonFits ? 'daysFit' : 'daysDoNotFit', {
                  mean: format.number(perDay.mean, 1),
                  variance: format.number(perDay.variance, 1),
                })}{' '}
              {t('rows', { rows, faultyRows })}
            </p>
          </div>
        </details>
      )}
    </>
  );
}
