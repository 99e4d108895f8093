import type { JSX } from 'preact';
import { callTypeName } from '../../../../shared/model/call-types.ts';
import type { PlanSummary } from '../../../../shared/sectors/summary.ts';
import { useFormat, useText, useUnitTypeName } from '../../i18n/language.tsx';
import { FigureTable } from '../../ui/FigureTable.tsx';

const COLUMNS = ['rank', 'needs', 'sectors', 'assembly', 'saved', 'mostSaved', 'better', 'short'] as const;

export function RankSummary({ summary }: { summary: PlanSummary }): JSX.Element {
  const t = useText('overview');
  const format = useFormat();
  const typeName = useUnitTypeName();
  const unreached = summary.unreachablePlaces > 0 ? [format.number(summary.unreachablePlaces)] : [];
  const columns = [...COLUMNS.map((column) => t(column)), ...unreached.map(() => t('unreached'))];
  const titleOf = (rank: string): string => {
    const callType = summary.callTypes?.find(({ ranks }) => ranks.includes(rank));
    const name = callType && callTypeName(callType);
    return !name ? rank : callType.ranks.length > 1 ? `${name} ${rank}` : name;
  };
  const rows = summary.ranks.map(({ id, needs, sectors, assemblySeconds, saving, shortPlaces }) => [
    titleOf(id),
    Object.entries(needs)
      .map(([type, count]) => `${count}\u00a0×\u00a0${typeName(type)}`)
      .join(', '),
    format.number(sectors),
    format.duration(assemblySeconds?.mean),
    format.duration(saving?.assembly.seconds.mean),
    format.duration(saving?.assembly.seconds.max),
    format.percent(saving?.assembly.shareOfPlacesBetter),
    format.number(shortPlaces),
    ...unreached,
  ]);
  return (
    <div class="card stack tight rank-summary">
      <h2>{t('byRank')}</h2>
      <p class="muted small">
        {t('plannedOverPlaces')} {t(summary.baseline)}
      </p>
      <FigureTable label={t('byRank')} columns={columns} rows={rows} textColumns={2} />
    </div>
  );
}
