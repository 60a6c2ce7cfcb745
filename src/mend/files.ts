import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { CannotRun, reasonOf } from '../support/errors.ts';

/** Where a path leads, whether or not it exists yet. */
function destinationOf(path: string): string {
  const exists = fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  return exists ? fs.realpathSync(path) : join(destinationOf(dirname(path)), basename(path));
}

/** Undefined where the path is not within the folder. Both are absolute. */
export function stepsBelow(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path);
  const steps = way.split(sep);
  return steps[0] === '..' || isAbsolute(way) ? undefined : steps;
}

/** The real place of `path` under `top`. A link is followed only where it stays inside. */
function placeWithin(top: string, path: string): string {
  const place = destinationOf(join(top, path));
  const steps = stepsBelow(destinationOf(top), place);
  if (!steps || steps.includes('.git')) throw new Error('it leads out of the checkout');
  return place;
}

/** Undefined where there is no such file. */
export function readWithin(top: string, path: string): Buffer | undefined {
  try {
    const place = placeWithin(top, path);
    const stats = fs.statSync(place, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new Error('it is not a file');
    return stats && fs.readFileSync(place);
  } catch (error) {
    throw new CannotRun(`Cannot use ${path} (${reasonOf(error)}). Put a plain file in its place.`);
  }
}

/**
 * Replaces a file in one step, so that a full disk or a crash leaves it old or new. It is synchronous so that Ctrl+C,
 * which is handled between turns of the event loop, cannot leave the temporary file behind.
 */
export function writeWithin(top: string, path: string, bytes: Buffer): void {
  let temporary: string | undefined;
  try {
    const place = placeWithin(top, path);
    const mode = fs.statSync(place, { throwIfNoEntry: false })?.mode;
    fs.mkdirSync(dirname(place), { recursive: true });
    temporary = join(dirname(place), `.${randomUUID()}.tmp`);
    fs.writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, place);
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    throw new CannotRun(`Cannot write ${path} (${reasonOf(error)}). The file is as it was.`);
  }
}
