import { CannotRun } from '../support/errors.ts';
import { GitFailure, tryGit } from '../tree/git.ts';
import { isCommitId, type PullRequest, type Push, type RunEvent } from './event.ts';
import type { Clone } from './git/clone.ts';
import { mergeBase } from './git/merge-base.ts';
import type { Connect } from './github/client.ts';
import { badInput } from './inputs.ts';

export interface Comparison {
  /** A commit that is present. */
  base?: { commit: string; name?: string };
  /** Why it is not the base that a reader would expect. */
  note?: string;
}

interface Search {
  clone: Clone;
  connect: Connect;
  event: RunEvent;
  /** The commit that is checked. */
  head: string;
}

/** The server's answer when it has no such commit, as against a failure to ask. */
const isGone = (error: unknown): boolean =>
  error instanceof GitFailure &&
  /not our ref|unadvertised object|no such remote ref|find remote ref/i.test(error.message);

async function present(clone: Clone, commit: string, name?: string): Promise<Comparison> {
  await clone.obtain(commit);
  return { base: { commit, name } };
}

async function mergeBaseWithBranch({ clone, connect, head }: Search, branch: string): Promise<string | undefined> {
  const tip = await clone.remoteCommit([`refs/heads/${branch}`]);
  return tip && mergeBase(clone, connect, tip, head);
}

async function commitNamed({ clone, connect, event }: Search, name: string): Promise<string | undefined> {
  if (isCommitId(name)) return name;
  const local = () => tryGit(clone.place, 'rev-parse', '--verify', '--quiet', `${name}^{commit}`);
  if (/^HEAD($|[~^])/.test(name)) {
    const steps = [...name.matchAll(/[~^](\d*)/g)].reduce((sum, [, count]) => sum + Number(count || 1), 0);
    if (!(await local()) && (await clone.isShallow())) await clone.fetch([`--deepen=${steps}`], [event.commit]);
    return local();
  }
  const short = name.replace(/^(refs\/remotes\/)?origin\//, '');
  const refs = short.startsWith('refs/') ? [short] : [`refs/heads/${short}`, `refs/tags/${short}`];
  const commit = (await clone.remoteCommit(refs)) ?? (await local());
  if (commit || !/^[0-9a-f]{7,}$/.test(name)) return commit;
  // Git cannot fetch by an abbreviated id.
  const { octokit, repo } = await connect();
  return (await octokit.repos.getCommit({ ...repo, ref: name }).catch(() => undefined))?.data.sha;
}

async function ofInput(search: Search, name: string): Promise<Comparison> {
  const unknown = badInput('base', name, 'The repository has no such branch, tag or commit.');
  const tip = await commitNamed(search, name);
  if (!tip) throw unknown;
  const commit = await mergeBase(search.clone, search.connect, tip, search.head).catch((error) => {
    throw isGone(error) ? unknown : error;
  });
  if (!commit) throw badInput('base', name, 'It shares no history with the commit that is checked.');
  return { base: { commit, name: isCommitId(name) ? undefined : name } };
}

async function ofPullRequest(search: Search, pull: PullRequest): Promise<Comparison> {
  const { clone, connect, event, head } = search;
  const [first, second] = await clone.parentsOf(head);
  const isTestMerge = second === pull.head || (head === event.commit && event.ref === `refs/pull/${pull.number}/merge`);
  if (first && second && head !== pull.head && isTestMerge) return present(clone, first, pull.baseBranch);

  let commit = await mergeBaseWithBranch(search, pull.baseBranch);
  if (commit === head && head !== pull.head && head !== event.commit) {
    throw new CannotRun(`The checkout holds ${pull.baseBranch}, not the pull request. Give actions/checkout no "ref".`);
  }
  // Once it is merged, the branch holds the head, and only the event remembers where the branch stood.
  if (!commit || commit === head) commit = await mergeBase(clone, connect, pull.baseCommit, head);
  if (commit) return { base: { commit, name: pull.baseBranch } };
  throw new CannotRun(
    `The checkout shares no history with ${pull.baseBranch}. Check out the pull request, or set "base".`,
  );
}

async function ofPush(search: Search, { before, firstCommit, defaultBranch }: Push): Promise<Comparison> {
  const { clone, event } = search;
  if (event.ref !== `refs/heads/${defaultBranch}`) {
    const commit = await mergeBaseWithBranch(search, defaultBranch);
    if (commit) return { base: { commit, name: defaultBranch } };
    return { note: `This commit shares no history with ${defaultBranch}, so every finding counts as new.` };
  }
  if (!before) return {};
  try {
    return await present(clone, before);
  } catch (error) {
    if (!isGone(error)) throw error;
  }
  const gone = `The commit before this push, ${before.slice(0, 7)}, is gone`;
  const [parent] = firstCommit ? await clone.obtain(firstCommit).then(() => clone.parentsOf(firstCommit)) : [];
  if (!parent) return { note: `${gone}, so every finding counts as new.` };
  return { ...(await present(clone, parent)), note: `${gone}, so the parent of its first commit stands in.` };
}

export const needsBase = (event: RunEvent, input: string | undefined): boolean =>
  Boolean(input || event.pull || event.mergeGroup) ||
  Boolean(event.push && (event.push.before || event.ref !== `refs/heads/${event.push.defaultBranch}`));

/** Chooses the commit to compare with, and fetches it. */
export async function findBase(search: Search, input: string | undefined): Promise<Comparison> {
  const { pull, mergeGroup, push } = search.event;
  if (input) return ofInput(search, input);
  if (pull) return ofPullRequest(search, pull);
  if (mergeGroup) return present(search.clone, mergeGroup.baseCommit, mergeGroup.baseBranch);
  return push ? ofPush(search, push) : {};
}
