import type { JSX } from 'preact';
import type { Effect } from '../../../../../shared/readiness/simulation/effect.ts';
import { lateCallsAdded, losingDistricts } from '../../../../../shared/resources/solving/harm.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { useNames } from '../../../i18n/use-names.ts';
import { ResultTable } from './parts.tsx';

const DISTRICTS_SHOWN = 5;

/** The change in late calls, for a verdict. It is called one only where the simulation is sure of its sign. */
export function useEffectSentence(effect: Effect | undefined): string | undefined {
  const t = useText('results');
  const format = useFormat();
  if (!effect) return undefined;
  const [before, after] = [effect.before, effect.after].map(({ lateShare }) => format.percent(lateShare, 1));
  const { low, high } = effect.lateShareChange;
  if ((low ?? 0) <= 0 && (high ?? 0) >= 0) return t('lateSame', { before });
  const added = lateCallsAdded(effect);
  const calls = format.number(Number(Math.abs(added).toPrecision(2)), 1);
  return t(added < 0 ? 'lateFewer' : 'lateMore', { before, after, calls });
}

/** What an answer does to calls, and where it costs most. */
export function EffectPanel({ effect }: { effect?: Effect }): JSX.Element | null {
  const t = useText('results');
  const format = useFormat();
  const names = useNames();
  if (!effect) return null;
  const sides = [effect.before, effect.after];
  const full = effect.fullResponseP90Seconds;
  return (
    <div class="chart-pair effect">
      <ResultTable
        title={t('effect')}
        note={t('effectNote')}
        columns={[t('measure'), t('today'), t('proposed')]}
        rows={[
          [t('late'), ...sides.map(({ lateShare }) => format.percent(lateShare, 1))],
          [t('half'), ...sides.map(({ medianSeconds }) => format.duration(medianSeconds ?? undefined))],
          [t('nineInTen'), ...sides.map(({ p90Seconds }) => format.duration(p90Seconds ?? undefined))],
          ...(full ? [[t('fullResponse'), format.duration(full.before), format.duration(full.after)]] : []),
        ]}
      />
      <ResultTable
        title={t('losers')}
        columns={[t('district'), t('late'), t('moreLate')]}
        rows={losingDistricts(effect)
          .slice(0, DISTRICTS_SHOWN)
          .map((district) => [
            names.station(district.station),
            [district.before, district.after].map(({ lateShare }) => format.percent(lateShare, 1)).join(' → '),
            format.number(lateCallsAdded(district)),
          ])}
      />
    </div>
  );
}
