import { createHash } from 'node:crypto';
import { closeSync, constants, fstatSync, lstatSync, openSync, readSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { getOrCreate } from '../support/collections.ts';
import { reasonOf } from '../support/errors.ts';
import { folderOf, inFolder, nameOf } from '../support/paths.ts';
import { danglingLink, leadsOut, type Tree, tooLarge, UnreadableFile } from './tree.ts';

const OPEN_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

export const isOutside = (top: string, path: string): boolean => {
  const way = relative(top, path);
  return way === '..' || way.startsWith(`..${sep}`) || isAbsolute(way);
};

/** Files on disk. With `hash`, git's name for each file is worked out as it is read. */
export function workTree(top: string, paths: readonly string[], hash?: 'sha1' | 'sha256'): Tree {
  const listed = new Set(paths);
  const contentIds = new Map<string, string>();
  const realFolders = new Map<string, string>();

  function resolved(path: string): string {
    const real = realpathSync.native(join(top, path));
    if (isOutside(top, real)) throw leadsOut();
    return real;
  }

  function realFolder(folder: string): string {
    return getOrCreate(realFolders, folder, () => {
      const path = folder ? inFolder(realFolder(folderOf(folder)), nameOf(folder)) : top;
      return lstatSync(path).isSymbolicLink() ? resolved(folder) : path;
    });
  }

  function open(path: string): number {
    const folder = realFolder(folderOf(path));
    if (constants.O_NOFOLLOW === undefined) return openSync(resolved(path), OPEN_FLAGS);
    try {
      return openSync(inFolder(folder, nameOf(path)), OPEN_FLAGS);
    } catch {
      return openSync(resolved(path), OPEN_FLAGS);
    }
  }

  function readWhole(path: string, mostBytes: number): Buffer {
    const descriptor = open(path);
    try {
      const stats = fstatSync(descriptor);
      if (!stats.isFile()) throw new UnreadableFile('It is not a regular file.', 'Replace it with one.');
      if (stats.size > mostBytes) throw tooLarge(mostBytes);
      const bytes = Buffer.allocUnsafe(stats.size);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, stats.size, 0));
    } finally {
      closeSync(descriptor);
    }
  }

  return {
    paths,
    has: (path) => listed.has(path),
    contentId: (path) => contentIds.get(path),
    async read(path, mostBytes) {
      try {
        const bytes = readWhole(path, mostBytes);
        if (hash) contentIds.set(path, createHash(hash).update(`blob ${bytes.length}\0`).update(bytes).digest('hex'));
        return bytes;
      } catch (error) {
        if (error instanceof UnreadableFile) throw error;
        if (/^(?:ENOENT|ELOOP)/.test(reasonOf(error))) throw danglingLink();
        // The system's message goes on to name the absolute path, which must stay out of reports.
        const cause = reasonOf(error).split(',')[0];
        throw new UnreadableFile(
          `It cannot be opened (${cause}).`,
          'Check its permissions, and any link that leads to it.',
        );
      }
    },
    close() {},
  };
}
