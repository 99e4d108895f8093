import type { StudyRequestOptions } from '../../../../../client/index.ts';
import type { Alternative } from '../../../../../shared/readiness/forecast/problem.ts';
import type { WEEKDAYS } from '../../../i18n/use-names.ts';
import type { Keyed } from '../../../ui/form/lists.tsx';
import type { Planned } from '../../jobs/planned.ts';
import {
  type Calls,
  callOptions,
  NO_BREAKDOWNS,
  type Reliability,
  shareOf,
  unlessEmpty,
} from '../frame/common-fields.tsx';

export interface Strength {
  /** By resource; one that is left out stays as it is today. */
  counts: ReadonlyMap<string, number | undefined>;
  underSurge: boolean;
}

export interface Stock {
  id: string;
  stock?: number;
  perVehicle?: number;
  refillPerHour?: number;
}

export interface ReadinessForm {
  live: boolean;
  weekday: (typeof WEEKDAYS)[number];
  hour?: number;
  horizonHours?: number;
  targetPercent?: number;
  surgeFactor?: number;
  surgeFromHour?: number;
  surgeHours?: number;
  strengths: Keyed<Strength>[];
  stocks: Keyed<Stock>[];
  method: 'separate' | 'published';
  calls: Calls;
  reliability: Reliability;
}

export const READINESS_DEFAULTS: ReadinessForm = {
  live: true,
  weekday: 'monday',
  hour: 8,
  horizonHours: 24,
  surgeFactor: 3,
  surgeFromHour: 0,
  strengths: [],
  stocks: [],
  method: 'separate',
  calls: {},
  reliability: NO_BREAKDOWNS,
};

function alternativesOf({
  surgeFactor: factor,
  surgeFromHour = 0,
  surgeHours,
  strengths,
}: ReadinessForm): Alternative[] {
  const toHour = surgeHours && surgeFromHour + surgeHours;
  const surge = factor === undefined || factor === 1 ? undefined : { factor, fromHour: surgeFromHour, toHour };
  const others = strengths.map(({ counts, underSurge }, index) => ({
    id: `strength ${index + 1}`,
    counts: Object.fromEntries([...counts].flatMap(([id, count]) => (count === undefined ? [] : [[id, count]]))),
    surge: underSurge ? surge : undefined,
  }));
  return [...(surge ? [{ id: 'surge', surge }] : []), ...others];
}

export function readinessOptions(form: ReadinessForm, planned: Planned): StudyRequestOptions<'readiness'> {
  const { live, weekday, hour, horizonHours = 24, method } = form;
  return {
    ...(!live && { weekday, hour }),
    horizonHours,
    // About a hundred samples make a smooth curve.
    stepMinutes: Math.min(60, Math.max(1, Math.round(horizonHours * 0.625))),
    method,
    target: shareOf(form.targetPercent),
    alternatives: alternativesOf(form),
    consumables: unlessEmpty(form.stocks.map(({ key: _key, ...stock }) => stock)),
    ...callOptions(form.calls, planned),
    ...form.reliability,
  };
}
