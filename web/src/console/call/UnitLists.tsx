import type { ComponentChildren, JSX } from 'preact';
import type { Recommendation, SentUnit, TimedUnit } from '../../../../shared/dispatch/answer.ts';
import { useFormat, useText, useUnitTypeName } from '../../i18n/language.tsx';
import { StatusBadge } from '../board/Status.tsx';
import { useWording } from '../wording/use-wording.ts';
import { Worded } from '../wording/Warnings.tsx';

interface UnitRowProps {
  unit: TimedUnit;
  note: ComponentChildren;
  isEstimate?: boolean;
  children?: ComponentChildren;
}

function UnitRow({ unit, note, isEstimate, children }: UnitRowProps): JSX.Element {
  const format = useFormat();
  const say = useWording();
  return (
    <li>
      <span class="arrival">
        {isEstimate && '≈'}
        {format.clock(unit.arrivalSeconds)}
      </span>
      <div>
        <strong class="unit-id">{unit.id}</strong> {say.whereabouts(unit)}
        <p class="muted small">{note}</p>
      </div>
      {children && <div class="unit-actions">{children}</div>}
    </li>
  );
}

/** The server has one reason for all that go by time. Here the first of a type is told from those after it. */
function Reason({ unit, among }: { unit: SentUnit; among: SentUnit[] }): JSX.Element {
  const t = useText('call');
  const typeName = useUnitTypeName();
  if (unit.reason.code !== 'fastest' || unit.reason.variant) return <Worded notice={unit.reason} />;
  const roleOf = ({ fills, type }: SentUnit): string => fills ?? type;
  const secondsOf = ({ arrivalSeconds }: SentUnit): number => arrivalSeconds ?? Number.MAX_VALUE;
  const [first] = among.filter((other) => roleOf(other) === roleOf(unit)).sort((a, b) => secondsOf(a) - secondsOf(b));
  return <span>{t(first === unit ? 'fastest' : 'nextFastest', { type: typeName(roleOf(unit)) })}</span>;
}

interface SentUnitsProps {
  answer: Recommendation;
  actions?(id: string): ComponentChildren;
}

export function SentUnits({ answer, actions }: SentUnitsProps): JSX.Element {
  const t = useText('call');
  return (
    <ol class="plain-list unit-list" aria-label={t('unitsToSend')}>
      {answer.units.map((unit) => (
        <UnitRow
          key={unit.id}
          unit={unit}
          isEstimate={unit.timedFrom === 'estimate'}
          note={
            <>
              {unit.status !== 'available' && <StatusBadge status={unit.status} />}{' '}
              <Reason unit={unit} among={answer.units} /> {unit.timedFrom === 'position' && t('timedFromPosition')}
            </>
          }
        >
          {actions?.(unit.id)}
        </UnitRow>
      ))}
    </ol>
  );
}

export function PassedOver({ units }: { units: Recommendation['passedOver'] }): JSX.Element | null {
  const t = useText('call');
  if (units.length === 0) return null;
  return (
    <div class="stack tight">
      <h3>{t('passedOver')}</h3>
      <ul class="plain-list unit-list passed-over" aria-label={t('passedOver')}>
        {units.map((unit) => (
          <UnitRow key={unit.id} unit={unit} note={<Worded notice={unit.reason} />} />
        ))}
      </ul>
    </div>
  );
}
