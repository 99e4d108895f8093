/** One unit sent to a call. Times are milliseconds since 1970, UTC, and never run backwards. */
export interface UnitResponse {
  unit?: string;
  station?: string;
  dispatchedMs?: number;
  enRouteMs?: number;
  arrivedMs?: number;
  availableMs?: number;
  /** It is known not to have driven straight from its station to the call. */
  isIndirect?: true;
}

export interface Call {
  id: string;
  kind?: string;
  /** The final rank: one of the garrison's ids where it matches one, otherwise as written. */
  rank?: string;
  priority?: string;
  lat?: number;
  lon?: number;
  /** As written. A call with an address may have no coordinates. */
  address?: string;
  /** The service's own area for statistics, such as a borough or a battalion. */
  zone?: string;
  receivedMs?: number;
  /** The local date as YYYY-MM-DD, where the log gives a day but no time for the call. */
  date?: string;
  /** From `arrival_seconds` or `arrival_minutes`, for logs that give the first arrival as a duration. */
  arrivalSeconds?: number;
  responses: UnitResponse[];
}

/** What decides a call's type and urgency. */
export type CallNature = Pick<Call, 'kind' | 'rank' | 'priority'>;
