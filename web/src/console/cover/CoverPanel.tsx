import type { JSX } from 'preact';
import type { Cover } from '../../../../shared/dispatch/cover.ts';
import type { MoveUps } from '../../../../shared/dispatch/move-ups.ts';
import type { Loadable } from '../../api/queries.ts';
import { useAction } from '../../api/use-action.ts';
import { useFormat, useText, useUnitTypeName } from '../../i18n/language.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { Select } from '../../ui/form/Select.tsx';
import { Loading } from '../../ui/Loaded.tsx';
import { useConsole } from '../state/console-state.ts';
import { useWording } from '../wording/use-wording.ts';
import { Warnings } from '../wording/Warnings.tsx';
import { TypeCover } from './TypeCover.tsx';

interface CoverPanelProps {
  cover: Loadable<Cover>;
  moveUps: Loadable<MoveUps>;
  type: string;
  onType(type: string): void;
}

function Moves({ moves, hasGaps }: { moves?: MoveUps['moves']; hasGaps: boolean }): JSX.Element {
  const t = useText('cover');
  const format = useFormat();
  const say = useWording();
  const { client, params, live, refresh } = useConsole();
  const change = useAction(refresh);
  const away = live.units.filter(({ standBy }) => standBy);
  const row = (unit: string, way: string, note: string, label: string, to: string): JSX.Element => (
    <li key={unit}>
      <div>
        <strong class="unit-id">{unit}</strong> {way}
        <p class="muted small">{note}</p>
      </div>
      <button
        type="button"
        class="button small"
        aria-label={`${label}: ${unit}`}
        onClick={() =>
          change.run(() => client.call('POST /v1/garrisons/{garrison}/move-ups', { params, body: { unit, to } }))
        }
      >
        {label}
      </button>
    </li>
  );
  return (
    <div class="stack tight">
      <Failure error={change.error} />
      {hasGaps && <h2>{t('moveUps')}</h2>}
      {hasGaps && moves?.length === 0 && <p class="muted">{t('noMoves')}</p>}
      <ol class="plain-list unit-list">
        {moves?.map(({ unit, from, to, driveSeconds, restoredShare }) => {
          const note = t('restores', { share: say.smallShare(restoredShare), drive: format.duration(driveSeconds) });
          return row(unit, `${say.station(from)} → ${say.station(to)}`, note, t('move'), to);
        })}
      </ol>
      {moves && moves.length > 1 && <p class="muted small">{t('inOrder')}</p>}
      {away.length > 0 && <h2>{t('movedUp')}</h2>}
      <ul class="plain-list unit-list">
        {away.map((unit) => {
          const note = unit.dueAt ? t('due', { time: say.moment(unit.dueAt) }) : '';
          return row(unit.id, say.whereabouts(unit), note, t('sendHome'), unit.station);
        })}
      </ul>
    </div>
  );
}

export function CoverPanel({ cover, moveUps, type, onType }: CoverPanelProps): JSX.Element {
  const t = useText('cover');
  const format = useFormat();
  const typeName = useUnitTypeName();
  const types = [...new Set(useConsole().garrison.units.map((unit) => unit.type))];
  const failed = [cover, moveUps].find(({ error }) => error);
  const { data: value } = cover;
  return (
    <div class="stack">
      <Select
        label={t('type')}
        hint={value && `${t('inTime', { target: format.duration(value.targetSeconds) })} ${t(value.demandSource)}`}
        options={[
          { value: '', label: t('lowestRankTypes') },
          ...types.map((name) => ({ value: name, label: typeName(name) })),
        ]}
        value={type}
        onChange={onType}
      />
      {failed && <Failure error={failed.error} onRetry={failed.refetch} />}
      {!value && !failed && <Loading />}
      {value && (
        <>
          <Warnings warnings={value.warnings} />
          {value.types.map((ofType) => (
            <TypeCover key={ofType.type} cover={ofType} />
          ))}
          <Moves moves={moveUps.data?.moves} hasGaps={value.types.some(({ gaps }) => gaps.length > 0)} />
        </>
      )}
    </div>
  );
}
