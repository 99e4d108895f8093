import type { NoticeCode } from '../core/notices.ts';

/** The warnings that a planner must have seen before an answer goes into service. */
export const HARM_CODES: NoticeCode[] = ['arrivals-worse', 'districts-worse', 'effect-unknown', 'places-cut-off'];

/** A rise in the late share of this much counts even where a simulation is too short to be sure of it. */
export const LARGE_LATE_RISE = 0.005;
export const LEAST_P90_RISE_SECONDS = 3;

/** The warning that measured and modelled figures describe different stations and units. It belongs beside them. */
export const isEarlierRosterInForce = ({ code, variant }: { code: string; variant?: string }): boolean =>
  code === 'earlier-roster' && variant === 'in-force';
