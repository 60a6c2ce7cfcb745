import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { CannotRun } from '../support/errors.ts';
import { isWithin } from '../support/paths.ts';
import { commitTree } from '../tree/commit-tree.ts';
import { type GitPlace, tryGit } from '../tree/git.ts';
import { listFolder, listRepository } from '../tree/listing.ts';
import type { Tree } from '../tree/tree.ts';
import { workTree } from '../tree/work-tree.ts';
import type { CheckOptions } from './options.ts';

export interface Checkout {
  /** Absolute: the repository's top, or the folder itself where it is in none. */
  top: string;
  /** The checked folder, from the top. */
  directory: string;
  /** Absent outside a repository. */
  place?: GitPlace;
  head: Tree;
  base?: Tree;
}

export const fromTop = (top: string, path: string): string => relative(top, path).split(sep).join('/');

/** The real path of something that need not exist. */
export function realPlace(path: string): { existing: string; whole: string } {
  let existing = path;
  while (!existsSync(existing)) existing = dirname(existing);
  const real = realpathSync.native(existing);
  return { existing: real, whole: join(real, relative(existing, path)) };
}

export async function openCheckout({ directory: given, headCommit, base, gitEnv }: CheckOptions): Promise<Checkout> {
  const { existing, whole } = realPlace(resolve(given));
  if (!headCommit && (existing !== whole || !statSync(whole).isDirectory()))
    throw new CannotRun(`There is no folder ${given}. Name the folder of the project.`);
  const alone = () => ({ top: whole, directory: '', head: workTree(whole, listFolder(whole).paths) });

  const toplevel = await tryGit({ cwd: existing, env: gitEnv }, 'rev-parse', '--show-toplevel');
  if (!toplevel && (base || headCommit))
    throw new CannotRun(`${given} is in no git repository, so there is no commit to compare with.`);
  if (!toplevel) return alone();

  const top = realpathSync.native(toplevel);
  const place = { cwd: top, env: gitEnv };
  const directory = fromTop(top, whole);
  if (headCommit)
    return {
      top,
      directory,
      place,
      head: await commitTree(place, headCommit),
      base: base && (await commitTree(place, base.commit)),
    };

  const { paths, sparse } = await listRepository(place);
  // A folder that its repository ignores is a project of its own.
  if (!base && directory && !paths.some((path) => isWithin(directory, path))) return alone();
  const head = workTree(top, paths, base && (base.commit.length > 40 ? 'sha256' : 'sha1'));
  return { top, directory, place, head, base: base && (await commitTree(place, base.commit, sparse)) };
}
