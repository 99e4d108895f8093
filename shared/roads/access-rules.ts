import type { Tags } from './osm/elements.ts';
import { isSet, namesAny } from './tag-values.ts';

const FORWARD = 1;
const BACKWARD = 2;
const BOTH_WAYS = FORWARD | BACKWARD;

/** The most specific first. */
const MODES = ['motorcar', 'motor_vehicle', 'vehicle', 'access'];
const ONEWAY_KEYS = ['emergency', 'hgv', 'motorcar', 'motor_vehicle', 'vehicle'].map((mode) => `oneway:${mode}`);
const keysOfSide = (side: string): { modes: string[]; emergency: string; hgv: string } => ({
  modes: MODES.map((mode) => `${mode}:${side}`),
  emergency: `emergency:${side}`,
  hgv: `hgv:${side}`,
});
const SIDES = [keysOfSide('forward'), keysOfSide('backward')];

export const ACCESS_KEYS = [
  ...[...MODES, 'emergency', 'hgv', 'bus', 'psv', 'service', 'junction', 'oneway', ...ONEWAY_KEYS],
  ...SIDES.flatMap(({ modes, emergency, hgv }) => [...modes, emergency, hgv]),
];

const ADMITTING = ['yes', 'designated', 'destination', 'permissive', 'official', 'private'];
const FARM_TRAFFIC = ['agricultural', 'forestry'];

export function admitsEmergency(tags: Tags): boolean {
  return (
    namesAny(tags.emergency, ADMITTING) ||
    tags.service === 'emergency_access' ||
    MODES.some((mode) => namesAny(tags[mode], ['emergency']))
  );
}

/** `signed`: closed by a sign alone, which a crew disregards on the way to a door but not for a short cut. */
type Access = 'open' | 'signed' | 'closed';

function accessOfSide(tags: Tags, side: (typeof SIDES)[number]): Access {
  const emergency = tags[side.emergency] ?? tags.emergency;
  if (emergency === 'no') return 'closed';
  if (namesAny(emergency, ADMITTING) || admitsEmergency(tags)) return 'open';
  const mode = MODES.findIndex((key, i) => (tags[side.modes[i]] ?? tags[key]) !== undefined);
  if (mode < 0) return 'open';
  const ofSide = tags[side.modes[mode]];
  const value = ofSide ?? tags[MODES[mode]] ?? '';
  const isTrack = tags.highway === 'track';
  const isForFarms = isTrack && value.split(';').every((part) => FARM_TRAFFIC.includes(part.trim()));
  if (value !== 'no' && !isForFarms) return 'open';
  if (ofSide === 'no') {
    return tags['oneway:emergency'] === 'no' || namesAny(tags[side.hgv], ADMITTING) ? 'open' : 'closed';
  }
  const othersPass = [tags[side.hgv] ?? tags.hgv, tags.bus, tags.psv].some((other) => namesAny(other, ADMITTING));
  if (othersPass || tags.highway === 'busway') return 'open';
  return isTrack ? 'signed' : 'closed';
}

function onewayDirections(tags: Tags): number {
  const oneway = tags[ONEWAY_KEYS.find((key) => tags[key] !== undefined) ?? 'oneway'];
  if (oneway === '-1' || oneway === 'reverse') return BACKWARD;
  if (oneway === 'yes' || oneway === 'true' || oneway === '1') return FORWARD;
  // It runs the other way for hours at a time, and a card holds for every hour.
  if (oneway === 'reversible') return 0;
  const implied = tags.highway === 'motorway' || tags.junction === 'roundabout' || tags.junction === 'circular';
  return implied && (oneway === undefined || isSet(oneway)) ? FORWARD : BOTH_WAYS;
}

/** The directions in which a fire engine may drive a road, and whether it may only do so to reach a place on it. */
export function accessOf(tags: Tags): { directions: number; isSigned: boolean } {
  const [forward, backward] = SIDES.map((side) => accessOfSide(tags, side));
  const admitted = (forward === 'closed' ? 0 : FORWARD) | (backward === 'closed' ? 0 : BACKWARD);
  return { directions: admitted & onewayDirections(tags), isSigned: forward === 'signed' || backward === 'signed' };
}
