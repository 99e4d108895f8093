export const MIB = 2 ** 20;

export const MAX_BODY_BYTES = MIB;
/** Lambda takes and gives 6 MB, and base64 or JSON escapes can add a third. */
export const MAX_PAYLOAD_BYTES = 4 * MIB;
export const MAX_FILE_BYTES = 512 * MIB;
/** Of all the files of a call log together. A job holds them in memory, beside the calls that it reads from them. */
export const MAX_LOG_BYTES = MAX_FILE_BYTES;
export const MAX_DOCUMENT_BYTES = 50 * MIB;
export const MAX_FILES = 200;
export const MAX_UNFINISHED_JOBS = 20;
export const DEFAULT_REQUESTS_PER_SECOND = 2000;
export const SIGNED_URL_SECONDS = 3600;

/** Lambda stops a function after 15 minutes. This leaves it time to load the plan and store the result. */
export const MAX_SEARCH_SECONDS = 600;

export const ALERT_EVENTS = [
  'units.sent',
  'incident.opened',
  'incident.updated',
  'incident.closed',
  'unit.status',
] as const;
export type AlertEvent = (typeof ALERT_EVENTS)[number];

export const CHECK_EVERY_MINUTES = 5;
export const UPKEEP_EVERY_MINUTES = 60;
