import { debug } from '@actions/core';
import { reasonOf } from '../../support/errors.ts';
import { tryGit } from '../../tree/git.ts';
import { isCommitId } from '../event.ts';
import type { Connect } from '../github/client.ts';
import type { Clone } from './clone.ts';

const DEEPER = ['--deepen=64', '--deepen=1024', '--unshallow'];

async function fromGitHub(connect: Connect, tip: string, head: string): Promise<string | undefined> {
  try {
    const { octokit, repo } = await connect();
    const range = { ...repo, basehead: `${tip}...${head}`, per_page: 1 };
    const { sha } = (await octokit.repos.compareCommitsWithBasehead(range)).data.merge_base_commit;
    return isCommitId(sha) ? sha : undefined;
  } catch (error) {
    debug(`GitHub named no merge base, so the history is deepened: ${reasonOf(error)}`);
    return undefined;
  }
}

/** In a shallow clone git's answer holds only if neither side's history is cut off before it. */
async function fromShallowHistory({ place }: Clone, tip: string, head: string): Promise<string | undefined> {
  const base = await tryGit(place, 'merge-base', tip, head);
  const cuts = base && (await tryGit(place, 'rev-list', '--max-parents=0', tip, head, `^${base}`, '--'));
  return cuts === '' ? base : undefined;
}

/** Finds the merge base and makes it present. Undefined if the two commits share no history. */
export async function mergeBase(
  clone: Clone,
  connect: Connect,
  tip: string,
  head: string,
): Promise<string | undefined> {
  if (tip === head) return head;
  const named = (await clone.isShallow()) && (await fromGitHub(connect, tip, head));
  await clone.obtain(named || tip);
  if (named) return named;

  for (const deeper of DEEPER) {
    if (!(await clone.isShallow())) break;
    const base = await fromShallowHistory(clone, tip, head);
    if (base) return base;
    await clone.fetch([deeper], [tip]);
  }
  return tryGit(clone.place, 'merge-base', tip, head);
}
