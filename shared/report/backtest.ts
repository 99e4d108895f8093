import type { Backtest } from '../calibration/backtest/result.ts';
import { missedLimit, overallVerdict } from '../calibration/backtest/verdict.ts';
import { flooredShare } from '../core/numbers.ts';
import { type Block, count, heading, paragraph, share, table } from './document.ts';
import type { Facts } from './facts.ts';
import { arrivalCells, arrivalColumns } from './opening.ts';

export function backtestBlocks(facts: Facts, tested: Backtest): Block[] {
  const { backtest: say, report, writer, date } = facts.say;
  const { percent, number, duration } = writer.format;
  const { predicted, observed, chanceMargin, unitsSent } = tested;
  const gap = predicted.inTimeShare - observed.inTimeShare;
  const verdict = Math.abs(gap) <= chanceMargin ? 'withinChance' : gap > 0 ? 'tooHopeful' : 'tooCautious';
  const missed = missedLimit(tested);
  const from = { date: date(tested.from) };
  return [
    ...paragraph(report('aboutBacktest')),
    ...paragraph(
      say(overallVerdict(tested)),
      say('verdict', {
        predicted: percent(flooredShare(predicted.inTimeShare), 1),
        observed: percent(flooredShare(observed.inTimeShare), 1),
      }),
      say(verdict, { points: number(100 * chanceMargin, 1) }),
      missed && say(missed.verdict, missed),
    ),
    ...table({
      title: say(tested.timesFrom),
      columns: ['', say('calls'), ...arrivalColumns(facts)],
      rows: [
        [say('before', from), count(tested.fittedCalls), ...arrivalCells(predicted)],
        [say('after', from), count(tested.calls), ...arrivalCells(observed)],
      ],
    }),
    ...table({
      title: say('limits'),
      columns: [report('shouldHold'), ...tested.limits.map((limit) => percent(limit.share))],
      rows: [[report('held'), ...tested.limits.map((limit) => share(limit.observedShare))]],
      note: report('aboutLimits'),
    }),
    ...table({
      title: say('districtsPlot'),
      columns: [say('district'), say('calls'), say('modelled'), say('measured')],
      rows: tested.districts.map((one) => [
        facts.stationName(one.station),
        count(one.calls),
        arrivalCells(one.predicted)[0],
        arrivalCells(one.observed)[0],
      ]),
      only: 'workbook',
    }),
    ...(unitsSent
      ? [
          heading(say('unitsSent')),
          ...paragraph(
            report('callsCompared', { calls: unitsSent.calls }),
            say('sameUnits', { share: percent(unitsSent.sameUnitsShare, 1) }),
            say('atStake', {
              share: percent(1 - unitsSent.sameFirstShare, 1),
              time: duration(unitsSent.meanSecondsAtStake),
              minutes: number(unitsSent.minutesAtStake),
            }),
          ),
        ]
      : []),
  ];
}
