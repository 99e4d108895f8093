import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { advised } from '../../../../../shared/readiness/forecast/advised.ts';
import type { Forecast, KindSummary, ReadinessResult } from '../../../../../shared/readiness/forecast/result.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { useNames } from '../../../i18n/use-names.ts';
import { Choices } from '../../../ui/form/Choices.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { NoticeList } from '../../../ui/NoticeList.tsx';
import { LineChart } from '../charts/LineChart.tsx';
import { Estimated } from '../results/Estimated.tsx';
import { Method } from '../results/Method.tsx';
import { Noted, ResultTable, Verdict } from '../results/parts.tsx';
import { ownValue, type ViewProps } from '../results/study-view.ts';
import { Stages } from './Stages.tsx';

interface Variant extends Forecast {
  label: string;
}

function useVariants(result: ReadinessResult): Variant[] {
  const t = useText('readiness');
  const names = useNames();
  const labelOf = (id: string): string => {
    const asked = result.problem?.alternatives?.find((alternative) => alternative.id === id);
    if (!asked) return names.scenario(id);
    const counts = Object.entries(asked.counts ?? {}).map(([kind, count]) => `${names.resource(kind)}: ${count}`);
    const surge = asked.surge ? [names.scenario(`calls × ${asked.surge.factor}`)] : [];
    return [...surge, ...counts].join(', ') || t('asToday');
  };
  const others = result.alternatives.map((alternative) => ({ ...alternative, label: labelOf(alternative.id) }));
  return [{ ...result, label: names.scenario('today') }, ...others];
}

const weakestOf = ({ kinds }: Forecast): KindSummary | undefined =>
  kinds.filter(({ group }) => group !== 'consumables').sort((a, b) => a.lowest - b.lowest)[0];

function Summary({ result, variants }: { result: ReadinessResult; variants: Variant[] }): JSX.Element {
  const t = useText('readiness');
  const format = useFormat();
  const names = useNames();
  const { strength } = result;
  const [today, ...others] = variants.flatMap(({ label, ...forecast }) => {
    const weakest = weakestOf(forecast);
    return weakest ? { label, share: format.percent(weakest.lowest, 1), resource: names.resource(weakest.id) } : [];
  });
  const kinds = strength?.kinds ?? [];
  const beyond = kinds.find(({ group, outOfReach }) => group === 'vehicles' && outOfReach);
  const isShort = kinds.some((kind) => advised(kind) > kind.count);
  const lacking = kinds
    .filter((kind) => advised(kind) !== kind.count)
    .map((kind) => `${names.resource(kind.id)} ${format.number(kind.count)} → ${format.number(advised(kind))}`);
  const target = format.percent(strength?.target, 1);
  const sentences = [
    today && t('lowestToday', { ...today, time: format.duration(result.hours[result.hours.length - 1] * 3600) }),
    others.length > 0 && t('lowestOther', others[0]),
    beyond &&
      t('outOfReach', {
        target,
        resource: names.resource(beyond.id),
        most: format.percent(beyond.outOfReach?.most, 1),
      }),
    strength && !beyond && (isShort ? t('lacking', { target, lacking }) : t('enough', { target })),
  ];
  return <Verdict sentences={sentences} />;
}

/** Ticks that divide a day, and not ten hours. */
function hourTicks(horizon: number): number[] | undefined {
  const step = [1, 2, 3, 6, 12, 24, 48, 168].find((hours) => horizon / hours <= 8);
  return step ? Array.from({ length: Math.floor(horizon / step) + 1 }, (_, index) => index * step) : undefined;
}

function Curves({ result, variants }: { result: ReadinessResult; variants: Variant[] }): JSX.Element {
  const t = useText('readiness');
  const format = useFormat();
  const names = useNames();
  const { hours, strength } = result;
  const subjects = [
    ...(['vehicles', 'personnel'] as const)
      // A garrison's wearers of breathing apparatus are among its crew, so their sum would mean nothing.
      .filter((group) => group === 'vehicles' || !result.problem)
      .filter((group) => result.readiness[group] && result.kinds.filter((kind) => kind.group === group).length > 1)
      .map((group) => ({
        value: group,
        label: t(group),
        isStock: false,
        of: (one: Forecast) => one.readiness[group],
      })),
    ...result.kinds.map(({ id, group }) => ({
      value: `kind ${id}`,
      label: names.resource(id),
      isStock: group === 'consumables',
      of: (one: Forecast) => ownValue(group === 'consumables' ? one.stock : one.byKind, id),
    })),
  ];
  const [wanted, setWanted] = useState<string>();
  const shown = subjects.find(({ value }) => value === (wanted ?? `kind ${weakestOf(result)?.id}`)) ?? subjects[0];
  const stages = Object.entries(result.stages ?? {}).find(([id]) => shown.value === `kind ${id}`)?.[1];
  const target = shown.isStock ? undefined : strength?.target;
  return (
    <>
      <Choices label={t('show')} options={subjects} value={shown.value} onChange={setWanted} />
      <LineChart
        title={t(shown.isStock ? 'stockChart' : 'readyChart', { resource: shown.label })}
        lines={variants.map((variant) => ({
          label: variant.label,
          points: (shown.of(variant) ?? []).map((value, sample) => [hours[sample], value]),
        }))}
        x={{
          label: t('hoursAhead'),
          format: (hour) => format.number(hour, 2),
          ticks: hourTicks(hours[hours.length - 1]),
        }}
        y={{ format: (value) => (shown.isStock ? format.number(value) : format.percent(value, 1)) }}
        rule={target ? { label: t('targetLine', { target: format.percent(target, 1) }), y: target } : undefined}
      />
      {stages && <Stages label={shown.label} hours={hours} curves={stages} />}
    </>
  );
}

function StrengthTable({ strength }: Required<Pick<ReadinessResult, 'strength'>>): JSX.Element {
  const t = useText('readiness');
  const format = useFormat();
  const names = useNames();
  const percent = (share: number): string => format.percent(share, 1);
  const isSimulated = strength.kinds.some(({ simulated }) => simulated);
  const rows = strength.kinds.map((kind) => {
    const { id, group, count, lowest, simulated, outOfReach } = kind;
    // The kind's other figures are those of the count that the simulation refuted.
    const isRaised = simulated?.holdsWith !== undefined;
    const check = isRaised
      ? `≥ ${percent(strength.target)}`
      : simulated && <Estimated key="check" of={simulated.readiness} show={percent} />;
    return [
      names.resource(id),
      format.number(count),
      <strong key="needed">{outOfReach ? t('notByBuying') : format.number(advised(kind))}</strong>,
      outOfReach || isRaised ? '–' : group === 'consumables' ? format.number(lowest) : percent(lowest),
      ...(isSimulated ? [check ?? '–'] : []),
    ];
  });
  return (
    <ResultTable
      title={t('strengthTable', { target: percent(strength.target) })}
      note={t(isSimulated ? 'strengthNoteSimulated' : 'strengthNote')}
      columns={[t('resource'), t('have'), t('need'), t('lowestThen'), ...(isSimulated ? [t('bySimulation')] : [])]}
      rows={rows}
    />
  );
}

export function ReadinessView({ result, warnings }: ViewProps<ReadinessResult>): JSX.Element {
  const t = useText('readiness');
  const format = useFormat();
  const names = useNames();
  const variants = useVariants(result);
  const cellOf = ({ kinds }: Variant, id: string): JSX.Element | string => {
    const kind = kinds.find((one) => one.id === id);
    if (!kind) return '–';
    const show = kind.group === 'consumables' ? format.number : (share: number) => format.percent(share, 1);
    return <Noted value={show(kind.lowest)} note={t('onAverage', { value: show(kind.mean) })} />;
  };
  const known = new Set(result.warnings.map(({ message }) => message));
  return (
    <>
      <Summary result={result} variants={variants} />
      <p class="muted">{t('meaning')}</p>
      {warnings}
      {variants.slice(1).map(({ label, warnings: all }, index) => {
        const fresh = all.filter(({ message }) => !known.has(message));
        return (
          fresh.length > 0 && (
            <Notice key={index} tone="warning">
              <strong>{label}</strong>
              <NoticeList notices={fresh} />
            </Notice>
          )
        );
      })}
      <Curves result={result} variants={variants} />
      <ResultTable
        title={t('lowestTable')}
        note={t('readyMeans')}
        columns={[t('resource'), ...variants.map(({ label }) => label)]}
        rows={result.kinds.map(({ id }) => [names.resource(id), ...variants.map((variant) => cellOf(variant, id))])}
      />
      {result.strength && <StrengthTable strength={result.strength} />}
      <Method>
        <p>{t('methodEquations')}</p>
        <p>{t(result.method === 'published' ? 'methodPooled' : 'methodSeparate')}</p>
        {result.strength?.kinds.some(({ simulated }) => simulated) && <p>{t('methodCheck')}</p>}
      </Method>
    </>
  );
}
