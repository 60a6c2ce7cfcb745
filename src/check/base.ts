import { existsSync } from 'node:fs';
import { CannotRun } from '../support/errors.ts';
import { GitFailure, git, tryGit } from '../tree/git.ts';

/** The commit at which HEAD left `ref`. */
export async function mergeBaseOf(directory: string, ref: string): Promise<string> {
  const place = { cwd: directory };
  const notFound = (why: string) => new CannotRun(`The base "${ref}" was not found: ${why}`);
  if (!existsSync(directory)) throw new CannotRun(`There is no folder ${directory}.`);
  await git(place, 'rev-parse', '--git-dir').catch((error) => {
    const isMissing = error instanceof GitFailure && error.gitIsMissing;
    throw notFound(
      isMissing
        ? `${error.message}. Install it, or leave out --base.`
        : 'this folder is in no git repository that git will read. Leave out --base.',
    );
  });
  const commit = await tryGit(place, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  if (!commit) throw notFound('git knows no such branch, tag or commit. Fetch it first, or check its spelling.');
  const base = await tryGit(place, 'merge-base', commit, 'HEAD');
  if (!base) throw notFound('it shares no history with HEAD. In a shallow clone, run "git fetch --unshallow" first.');
  return base;
}
