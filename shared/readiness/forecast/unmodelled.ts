import { type Notice, notice } from '../../core/notices.ts';
import type { Unit } from '../../model/garrison.ts';
import { crewMates, hasEnoughCrew } from '../../model/units.ts';

/** The equations count every unit as one type, always on duty and with a full crew of its own. */
export function* unmodelledUnits(units: readonly Unit[]): Iterable<Notice> {
  const tests = {
    'shared-crews': (unit: Unit) => crewMates(unit, units).length > 0,
    'part-time': ({ duty }: Unit) => duty !== undefined,
    'short-crews': (unit: Unit) => !hasEnoughCrew(unit),
    'other-types': ({ also = [] }: Unit) => also.length > 0,
  };
  for (const trait of Object.keys(tests) as (keyof typeof tests)[]) {
    const ids = units.filter(tests[trait]).map(({ id }) => id);
    if (ids.length > 0) yield notice(`forecast-ignores/${trait}`, { units: ids });
  }
}
