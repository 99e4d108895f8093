import type { Notice } from '../../../../shared/core/notices.ts';
import type { TimedUnit } from '../../../../shared/dispatch/answer.ts';
import type { UnitStatus } from '../../../../shared/dispatch/live.ts';
import { callTypeName, callTypesOf } from '../../../../shared/model/call-types.ts';
import type { IncidentView } from '../../api/answers.ts';
import { useFormat, useText, useUnitTypeName } from '../../i18n/language.tsx';
import { useNames } from '../../i18n/use-names.ts';
import { type ShownText, useNoticeText } from '../../i18n/use-notice-text.ts';
import { useConsole } from '../state/console-state.ts';
import { withVariant } from './with-variant.ts';

/** The server's ids and codes in the reader's words. */
export interface Wording {
  notice(notice: Notice): ShownText;
  status(status: UnitStatus): string;
  station(id: string): string;
  preset(name: string): string;
  incident(incident: IncidentView | string): string;
  /** The default type, if none is given. */
  callType(id: string | undefined): string;
  outcome(outcome: string): string;
  /** "engine · Central" */
  whereabouts(unit: Pick<TimedUnit, 'type' | 'station' | 'standBy'>): string;
  /** A share that is lost or won back, which must not read as nothing however small it is. */
  smallShare(share: number): string;
  /** In the garrison's time zone, with the date unless it is today's. */
  moment(instant: string): string;
}

export function useWording(): Wording {
  const { garrison, live } = useConsole();
  const write = useNoticeText();
  const { term, station, incident } = useNames();
  const terms = useText('terms');
  const mapText = useText('publicMap');
  const format = useFormat();
  const typeName = useUnitTypeName();
  const { timeZone } = garrison.settings;

  const dayOf = (instant: string): string => new Date(instant).toLocaleDateString('en', { timeZone });

  return {
    notice(notice) {
      const isPast = notice.code === 'on-incident' && !live.incidents.some(({ id }) => id === notice.values?.incident);
      return write(isPast ? { ...notice, variant: 'past' } : withVariant(notice));
    },
    status: terms,
    station,
    incident,
    callType(id) {
      const types = callTypesOf(garrison.settings);
      const type = id === undefined ? types[0] : (types.find((listed) => listed.id === id) ?? { id });
      return callTypeName(type) ?? mapText('defaultType');
    },
    outcome(outcome) {
      const key = `outcome-${outcome}`;
      return terms.has(key) ? terms(key) : outcome;
    },
    preset(name) {
      const { label, builtIn } = garrison.presets.find((preset) => preset.name === name) ?? {};
      return label ?? (builtIn ? term(name) : name);
    },
    whereabouts: (unit) =>
      `${typeName(unit.type)} · ${
        unit.standBy ? terms('standingBy', { station: station(unit.standBy) }) : station(unit.station)
      }`,
    smallShare: (share) => `${share < 0.001 ? '<\u00a0' : ''}${format.percent(Math.max(share, 0.001), 1)}`,
    moment: (instant) => (dayOf(instant) === dayOf(live.time) ? format.time : format.dateTime)(instant, timeZone),
  };
}
