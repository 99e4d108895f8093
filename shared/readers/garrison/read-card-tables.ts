import { notice } from '../../core/notices.ts';
import { callTypesOf } from '../../model/call-types.ts';
import type { Garrison, ListedObject, Station, Unit } from '../../model/garrison.ts';
import { SCHEDULE, TRAVEL_TIMES } from '../table-specs.ts';
import { readSchedule } from './read-schedule.ts';
import { readTravelTimes } from './read-travel-times.ts';
import { fileOf, type Reading, readTable } from './reading.ts';
import { type Directory, directoryOf } from './references.ts';

/** A list is undefined when its table could not be read, and what refers to it is then left unchecked. */
export async function readCardTables(
  reading: Reading,
  {
    stations,
    units,
    objects,
    ranks,
  }: { stations?: Station[]; units?: Unit[]; objects?: ListedObject[]; ranks?: Directory },
): Promise<Pick<Garrison, 'suppliedTimes' | 'schedule'>> {
  const { problems } = reading;
  const suppliedTimes = await readTable(reading, TRAVEL_TIMES, (table) => {
    const known = {
      stations: stations && directoryOf('station', stations),
      objects: objects && directoryOf('object', objects),
    };
    return readTravelTimes(table, known, problems);
  });
  const schedule = await readTable(reading, SCHEDULE, (table) => {
    if (!stations || !units || !objects || !ranks) return undefined;
    const names = { places: directoryOf('place', [...stations, ...objects]), units: directoryOf('unit', units), ranks };
    const ladders = callTypesOf(reading.settings).map((type) => type.ranks.map(({ id }) => id));
    return readSchedule(table, { ...names, ladders }, problems);
  });
  if (suppliedTimes?.every(({ seconds }) => seconds === null) && !problems.hasErrors) {
    const severity = reading.files.roads ? 'warning' : 'error';
    problems.add({ severity, ...notice('empty-file/travel-times', {}), file: fileOf(reading, TRAVEL_TIMES) });
  }
  return { suppliedTimes, schedule: schedule?.length ? schedule : undefined };
}
