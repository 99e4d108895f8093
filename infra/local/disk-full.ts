import { statfs } from 'node:fs/promises';
import { serviceError } from '../../functions/service-error.ts';

/** SQLite reports a used-up quota, or a limit on a file's size, as a failed write. */
const NO_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG', 'SQLITE_FULL', 'SQLITE_IOERR_WRITE', 'SQLITE_IOERR_SHMSIZE'];

/** With less than this, the next dispatch may fail. */
const LEAST_FREE_BYTES = 4 * 2 ** 20;

export const isLackOfRoom = (error: unknown): boolean => NO_ROOM.includes(String((error as { code?: unknown }).code));

/** False where the file system does not say how much room it has. */
export async function isNearlyFull(folder: string): Promise<boolean> {
  const disk = await statfs(folder).catch(() => undefined);
  return disk !== undefined && disk.blocks > 0 && disk.bavail * disk.bsize < LEAST_FREE_BYTES;
}

export function diskFullOr(error: unknown): unknown {
  return isLackOfRoom(error) ? serviceError('storage-full', {}) : error;
}
