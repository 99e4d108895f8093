import { closeSync, openSync, readSync, type Stats } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { once } from '../shared/core/once.ts';
import { compareText } from '../shared/core/order.ts';
import { type InputError, inputError, type Problem } from '../shared/core/problems.ts';
import type { SourceFile } from '../shared/model/garrison.ts';
import { namesThatMatter, placeOf, roleOf } from '../shared/readers/garrison/file-roles.ts';
import { unpackFolder } from '../shared/readers/garrison/sort-files.ts';
import { misnamedFiles } from '../shared/readers/garrison/unread-files.ts';
import { isSidecarOf } from '../shared/tables/layer-names.ts';
import { INPUT_LIMITS, tooLarge } from '../shared/tables/limits.ts';

const CAUSES = new Map<string, 'absent' | 'forbidden' | 'locked'>([
  ['ENOENT', 'absent'],
  ['ENOTDIR', 'absent'],
  ['EACCES', 'forbidden'],
  ['EBUSY', 'locked'],
]);

/** A plain table larger than this is read in pieces when its turn comes. */
const LARGE_TABLE_BYTES = 1 << 22;

function unreadable(path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return inputError(`unreadable-file/${CAUSES.get(code) ?? 'system'}`, { cause: message }, { file: path });
}

async function reading<Result>(path: string, read: (path: string) => Promise<Result>): Promise<Result> {
  try {
    return await read(path);
  } catch (error) {
    throw unreadable(path, error);
  }
}

const statOf = (path: string): Promise<Stats> => reading(path, (name) => stat(name));

/** Rows that are added meanwhile are not read, and a file that has shrunk is refused. */
function tableOnDisk(path: string, size: number): SourceFile {
  const read = (start: number, room: Uint8Array): Uint8Array => {
    const bytes = room.subarray(0, size - start);
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      for (let filled = 0, got = 0; filled < bytes.length; filled += got) {
        got = readSync(descriptor, bytes, filled, bytes.length - filled, start + filled);
        // Another program is writing it.
        if (got === 0) throw Object.assign(new Error('The file has shrunk'), { code: 'EBUSY' });
      }
      return bytes;
    } catch (error) {
      throw unreadable(path, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  };
  const whole = once(() => read(0, Buffer.alloc(size)));
  return {
    name: basename(path),
    onDisk: { size, read },
    get bytes(): Uint8Array {
      return whole();
    },
  };
}

/** Refused before it is read when it is too large. */
async function readOneFile(path: string): Promise<SourceFile> {
  const stats = await statOf(path);
  if (stats.isDirectory()) throw inputError('unreadable-file/folder', {}, { file: path });
  if (stats.size > INPUT_LIMITS.fileBytes) throw tooLarge(basename(path), INPUT_LIMITS.fileBytes);
  if (stats.size > LARGE_TABLE_BYTES && /\.(csv|tsv|txt)$/i.test(path)) return tableOnDisk(path, stats.size);
  return { name: basename(path), bytes: await reading(path, (name) => readFile(name)) };
}

async function namesIn(folder: string): Promise<string[]> {
  const entries = await reading(folder, (name) => readdir(name, { withFileTypes: true }));
  return entries.flatMap((entry) => (entry.isDirectory() ? [] : [entry.name])).sort(compareText);
}

/** One file, with those that go with it if it is a Shapefile. */
export async function readSourceFile(path: string): Promise<SourceFile> {
  const file = await readOneFile(path);
  if (!/\.(shp|dbf)$/i.test(path)) return file;
  const names = (await namesIn(dirname(path))).filter((name) => isSidecarOf(name, file.name));
  return { ...file, sidecars: await Promise.all(names.map((name) => readOneFile(join(dirname(path), name)))) };
}

/**
 * The files of a garrison, by name: from a folder, from a zipped folder, or from a workbook together with the
 * settings, roads and boundary that lie beside it.
 */
export async function readFolder(path: string): Promise<SourceFile[]> {
  const readAll = (folder: string, names: string[]): Promise<SourceFile[]> =>
    Promise.all(names.map((name) => readOneFile(join(folder, name))));
  if ((await statOf(path)).isDirectory())
    return unpackFolder(await readAll(path, namesThatMatter(await namesIn(path))));

  const kind = roleOf(path)?.kind;
  if (/\.zip$/i.test(path)) return unpackFolder([await readSourceFile(path)]);
  if (kind !== 'workbook') throw inputError('not-a-garrison/file', {}, { file: path });
  const beside = (await namesIn(dirname(path))).filter((name) =>
    ['settings', 'calibration', 'boundary', 'roads', 'zones'].includes(placeOf(name)),
  );
  return readAll(dirname(path), [basename(path), ...beside]);
}

/** None for a zip, a workbook, or a folder that `readFolder` refuses. */
export function unreadFileWarnings(path: string): Promise<Problem[]> {
  return namesIn(path).then(misnamedFiles, () => []);
}
