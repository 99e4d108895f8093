import type { JSX } from 'preact';
import type { ArrivalFigures } from '../../../../../shared/arrival/model.ts';
import type { Backtest } from '../../../../../shared/calibration/backtest/result.ts';
import { missedLimit, overallVerdict } from '../../../../../shared/calibration/backtest/verdict.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { Noted, ResultTable, roundedDown, Verdict } from '../results/parts.tsx';
import type { ViewProps } from '../results/study-view.ts';
import { CalibrationPlots } from './CalibrationPlots.tsx';

export function BacktestView({ result, planned, warnings }: ViewProps<Backtest>): JSX.Element {
  const t = useText('backtest');
  const format = useFormat();
  const { predicted, observed, chanceMargin, unitsSent, model } = result;
  const names = new Map(planned.garrison.stations.map(({ id, name }) => [id, name]));
  const nameOf = (station: string): string => names.get(station) || station;
  const share = (value: number): string => format.percent(roundedDown(value), 1);
  const cellsOf = ({ inTimeShare, medianSeconds, p90Seconds }: ArrivalFigures): string[] => [
    share(inTimeShare),
    format.clock(medianSeconds),
    format.clock(p90Seconds),
  ];
  const columns = [t('calls'), t('inTime'), t('median'), t('p90')];
  const gap = observed.inTimeShare - predicted.inTimeShare;
  const missed = missedLimit(result);
  const sentences = [
    t(overallVerdict(result)),
    t('verdict', { predicted: share(predicted.inTimeShare), observed: share(observed.inTimeShare) }),
    t(Math.abs(gap) <= chanceMargin ? 'withinChance' : gap < 0 ? 'tooHopeful' : 'tooCautious', {
      points: format.number(100 * chanceMargin, 1),
    }),
    ...(missed ? [t(missed.verdict, missed)] : []),
  ];
  const districts = [...result.districts]
    .sort((a, b) => b.calls - a.calls)
    .map((district) => {
      const modelled = cellsOf(district.predicted);
      const cells = cellsOf(district.observed).map((value, i) => (
        <Noted key={i} value={value} note={t('modelledAs', { value: modelled[i] })} />
      ));
      return [nameOf(district.station), format.number(district.calls), ...cells];
    });
  return (
    <>
      <Verdict sentences={sentences} />
      {warnings}
      <ResultTable
        title={t(result.timesFrom)}
        columns={[t('figures'), ...columns]}
        rows={[
          [t('before', { date: result.from }), format.number(result.fittedCalls), ...cellsOf(predicted)],
          [t('after', { date: result.from }), format.number(result.calls), ...cellsOf(observed)],
        ]}
      />
      <CalibrationPlots result={result} nameOf={nameOf} />
      {unitsSent && (
        <div class="stack tight">
          <h3>{t('unitsSent')}</h3>
          <p>
            {t('sameUnits', { share: format.percent(unitsSent.sameUnitsShare, 1) })}{' '}
            {unitsSent.sameFirstShare < 1 &&
              t('atStake', {
                share: format.percent(1 - unitsSent.sameFirstShare, 1),
                time: format.duration(unitsSent.meanSecondsAtStake),
                minutes: Math.round(unitsSent.minutesAtStake),
              })}
          </p>
        </div>
      )}
      <ResultTable title={t('byDistrict')} columns={[t('district'), ...columns]} rows={districts} />
      <ResultTable
        title={t('turnouts')}
        columns={[t('station'), t('day'), t('night')]}
        rows={model.turnouts
          .toSorted((a, b) => b.daySeconds - a.daySeconds)
          .map((one) => [nameOf(one.station), format.clock(one.daySeconds), format.clock(one.nightSeconds)])}
      />
    </>
  );
}
