import { type CallKind, type CallProfile, overallKinds } from '../../arrival/calls/call-profile.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { round, sum } from '../../core/numbers.ts';
import { inputError } from '../../core/problems.ts';
import type { CallNature } from '../../model/call.ts';
import type { CallList } from '../../model/call-list.ts';
import type { Call, UnitResponse } from '../../model/call-log.ts';
import { allRanks, type CallType, callClassifier, callTypesOf, type TypeSettings } from '../../model/call-types.ts';
import type { Stream } from './schemas.ts';

const FIRE_WORDS = /\bfires?\b|\bbrand|feuer|incend|incênd|fuego|po[żž]ar|пож[еа][жр]|загор|займан/i;
/** An alarm is answered as a fire is, until it proves false. */
const ALARM_WORDS = /^(false |automatic )?alarms?$|smoke|\bAFA\b|\bBMA\b|rauch|задым|задим|сигнализ|сигналіз/i;
/** Calls that take a crew, but no load of equipment. */
const NO_POD_WORDS =
  /medic|médic|\bems\b|ambulan|first aid|cardiac|assist|service call|^other$|administrat|medizin|rettungsdienst|\brtw\b|sonstig|медиц|медич|скорая|швидка|^проч|^інш/i;
/** Tasks that are rare, and cannot be done without their equipment. */
const RARE_TASK_WORDS =
  /haz\s?mat|hazardous|chemic|spill|gas leak|collapse|confined|extricat|(water|rope|angle|technical|ice) rescue|flood|gefahr(gut|stoff)|einsturz|(wasser|höhen)rettung|хим|хім|обруш|обвал|на вод[еі]|павод|повін/i;
const ASSUMED_SERVICE_HOURS = 1;
const MOST_STREAMS = 200;

export interface Streams {
  streams: Stream[];
  assumptions: Notice[];
}

function hoursAway({ dispatchedMs, enRouteMs, availableMs }: UnitResponse, call: Call): number[] {
  const leftMs = dispatchedMs ?? enRouteMs ?? call.receivedMs;
  if (leftMs === undefined || availableMs === undefined || availableMs < leftMs) return [];
  return [(availableMs - leftMs) / 3_600_000];
}

const kindOf = (call: CallNature): string => call.kind ?? 'unnamed';

export interface StreamOptions {
  fireKinds?: string[];
  podKinds?: string[];
  podlessKinds?: string[];
  serviceHours?: number;
}

function refuseUnknown(kinds: string[], { fireKinds = [], podKinds = [], podlessKinds = [] }: StreamOptions): void {
  const unknown = [...fireKinds, ...podKinds, ...podlessKinds].find((kind) => !kinds.includes(kind));
  if (unknown !== undefined) throw inputError('unknown-kind', { kind: unknown, kinds: kinds.slice(0, 30) });
}

function guessFireKinds(kinds: string[], assumptions: Notice[]): string[] {
  const isFire = (kind: string): boolean => FIRE_WORDS.test(kind) || ALARM_WORDS.test(kind);
  const guessed = kinds.length === 1 && kinds[0] === 'unnamed' ? kinds : kinds.filter(isFire);
  assumptions.push(notice(guessed.length > 0 ? 'assumed-fire-kinds' : 'assumed-fire-kinds/none', { kinds: guessed }));
  return guessed;
}

/** Says which streams get a pod, or none, whatever their use: as the options tell, or else by their names. */
function withPodRules(streams: Stream[], { podKinds, podlessKinds }: StreamOptions, assumptions: Notice[]): Stream[] {
  const named = streams.filter(
    ({ id, firefighting }) => !firefighting && !podKinds?.includes(id) && !podlessKinds?.includes(id),
  );
  const matching = (words: RegExp): string[] =>
    named.filter(({ id, name = '' }) => words.test(id) || words.test(name)).map(({ id }) => id);
  const always = podKinds ?? matching(RARE_TASK_WORDS);
  const never = podlessKinds ?? matching(NO_POD_WORDS).filter((id) => !always.includes(id));
  if (!podKinds && always.length > 0) assumptions.push(notice('assumed-pod-kinds', { kinds: always }));
  if (!podlessKinds && never.length > 0) assumptions.push(notice('assumed-pod-kinds/none', { kinds: never }));
  return streams.map((stream) => ({
    ...stream,
    pod: always.includes(stream.id) ? 'always' : never.includes(stream.id) ? 'never' : undefined,
  }));
}

function serviceHoursOf(id: string, calls: CallList, assumptions: Notice[]): number {
  const hours: number[] = [];
  for (const call of calls) for (const response of call.responses) hours.push(...hoursAway(response, call));
  if (hours.length > 0) return sum(hours) / hours.length;
  assumptions.push(notice('assumed-service-time', { stream: id, hours: ASSUMED_SERVICE_HOURS }));
  return ASSUMED_SERVICE_HOURS;
}

type VehicleCounter = (call: number) => number;

/** A log with one row a call does not say how many vehicles went. A garrison's ranks do. */
function vehicleCounter(calls: CallList, ofRank: VehicleCounter | undefined, assumptions: Notice[]): VehicleCounter {
  const sentTo = (call: number): number => Math.max(1, calls.columns.responseCount(call));
  if (calls.someRow((call) => sentTo(call) > 1)) return sentTo;
  if (ofRank) {
    assumptions.push(notice('assumed-rank-vehicles', {}));
    return ofRank;
  }
  assumptions.push(notice('assumed-one-vehicle', {}));
  return () => 1;
}

/** One stream for all the fires, and one for each other call type. A kind that no type names is a stream of its own. */
export function streamsOfCalls(
  calls: CallList,
  settings: TypeSettings,
  options: StreamOptions,
  vehiclesOfRank?: VehicleCounter,
): Streams {
  const assumptions: Notice[] = [];
  const classOf = callClassifier(settings);
  const typeOf = (call: CallNature): CallType | undefined => {
    const { callType, isMatched } = classOf(call);
    return isMatched ? callType : undefined;
  };
  const nameOf = (call: CallNature): string => typeOf(call)?.id ?? kindOf(call);
  const natures = [...calls.groupedBy(calls.byNature((nature) => nature)).keys()];
  const kinds = [...new Set(natures.map(nameOf))].sort();
  refuseUnknown([...new Set([...kinds, ...natures.map(kindOf)])], options);
  const fireKinds = new Set(options.fireKinds ?? guessFireKinds(kinds, assumptions));
  // The default type is the ladder of fire ranks.
  if (!options.fireKinds) fireKinds.add(callTypesOf(settings)[0].id);
  const fireId = kinds.includes('fire') && !fireKinds.has('fire') ? 'firefighting' : 'fire';
  const isFire = (call: CallNature): boolean => fireKinds.has(nameOf(call)) || fireKinds.has(kindOf(call));
  const isAskedFor = (kind: string): boolean =>
    [options.podKinds, options.podlessKinds].some((list) => list?.includes(kind));
  const groups = calls.groupedBy(
    calls.byNature((call) => [kindOf(call), nameOf(call)].find(isAskedFor) ?? (isFire(call) ? fireId : nameOf(call))),
  );
  if (groups.size > MOST_STREAMS) throw inputError('too-many-kinds', { kinds: groups.size, limit: MOST_STREAMS });
  const vehiclesOf = vehicleCounter(calls, vehiclesOfRank, assumptions);
  const streams = [...groups].map(([id, ofStream]) => {
    const bySize = ofStream.groupedBy(vehiclesOf);
    return {
      id,
      name: typeOf(calls.columns.callAt(ofStream.rows[0]))?.label,
      firefighting: id === fireId,
      serviceHours: options.serviceHours ?? serviceHoursOf(id, ofStream, assumptions),
      callsByVehicles: Object.fromEntries([...bySize].map(([size, ofSize]) => [size, ofSize.length])),
    };
  });
  return { streams: withPodRules(streams, options, assumptions), assumptions };
}

function streamOfKinds(
  kinds: CallKind[],
  callsPerYear: number,
  tripSeconds: number,
): Pick<Stream, 'serviceHours' | 'callsByVehicles'> {
  const callsByVehicles: Record<string, number> = {};
  let vehicles = 0;
  let vehicleSeconds = 0;
  for (const { needs, share, workSeconds } of kinds) {
    const size = sum(Object.values(needs));
    callsByVehicles[size] = round((callsByVehicles[size] ?? 0) + share * callsPerYear, 6);
    vehicles += share * size;
    vehicleSeconds += share * size * (workSeconds + 2 * tripSeconds);
  }
  return { serviceHours: vehicleSeconds / vehicles / 3600, callsByVehicles };
}

/** Without a log each call type is a stream, and the default one is the fires. A call takes what its rank needs. */
export function streamsOfProfile(
  profile: CallProfile,
  settings: TypeSettings,
  tripSeconds: number,
  options: StreamOptions,
): Streams {
  const types = callTypesOf(settings);
  const assumptions = [
    ...(types.length === 1 ? [notice('assumed-all-fires', {})] : []),
    ...profile.assumptions.filter(({ code }) => code !== 'assumed-even-hours'),
  ];
  const streams = types.flatMap((type, index): Stream[] => {
    const kinds = overallKinds(profile).filter(({ rank }) => allRanks(settings)[rank].callType === type);
    if (kinds.length === 0) return [];
    const { serviceHours, callsByVehicles } = streamOfKinds(kinds, profile.callsPerYear, tripSeconds);
    const id = index === 0 && !types.some((other) => other.id === 'fire') ? 'fire' : type.id;
    return [
      {
        id,
        name: type.label,
        firefighting: index === 0,
        serviceHours: options.serviceHours ?? serviceHours,
        callsByVehicles,
      },
    ];
  });
  refuseUnknown(
    streams.map(({ id }) => id),
    { ...options, fireKinds: undefined },
  );
  return { streams: withPodRules(streams, options, assumptions), assumptions };
}
