import type { Report } from '../../report/model.ts';
import { reasonOf } from '../../support/errors.ts';
import type { GitHub } from '../github/client.ts';
import { remedyFor } from '../github/remedy.ts';
import { isRateLimit, statusOf, withRetries } from '../github/retry.ts';
import { warn } from '../log.ts';
import type { Step } from '../step.ts';
import { markerFor, signerOf } from './marker.ts';

export interface Comment {
  markdown: string;
  /** Without news, a comment is brought up to date but not begun. */
  isNews: boolean;
  /** The login that the token writes under, where that is known. */
  author?: string;
}

interface Thread extends GitHub {
  number: number;
  name: string;
}

interface Stored {
  id: number | bigint;
  body?: string;
  user: { login: string } | null;
}

export function hasNews({ passed, diagnostics, diff }: Report): boolean {
  const changed = [...diagnostics.filter(({ status }) => status === 'new'), ...(diff?.fixed ?? [])];
  return !passed || changed.some(({ severity }) => severity !== 'info') || Boolean(diff?.loosened.length);
}

/** Undefined for an app's token, the workflow's included, which may not ask. */
async function personBehind({ octokit }: GitHub): Promise<string | undefined> {
  try {
    return (await withRetries(() => octokit.users.getAuthenticated())).data.login;
  } catch (error) {
    if (statusOf(error) === 403 && !isRateLimit(error)) return undefined;
    throw error;
  }
}

/** Anyone can paste the marker, and the API lets us edit anyone's comment: the author must be us as well. */
async function findOurs(thread: Thread, author: string | undefined): Promise<Stored | undefined> {
  const { octokit, repo, number, name } = thread;
  const query = { ...repo, issue_number: number, per_page: 100 };
  const comments = await withRetries(() => octokit.paginate(octokit.issues.listComments, query));
  const marked = comments.filter(({ body = '' }) => signerOf(body, name));
  if (marked.length === 0) return undefined;
  const login = author ?? (await personBehind(thread));
  return marked.find(({ user, body = '' }) => user?.login === (login ?? signerOf(body, name)));
}

const bodyOf = (name: string, markdown: string, author?: string): string => `${markerFor(name, author)}\n${markdown}`;

/** False if the comment was deleted meanwhile. */
async function update({ octokit, repo, name }: Thread, stored: Stored, markdown: string): Promise<boolean> {
  const body = bodyOf(name, markdown, stored.user?.login);
  if (stored.body?.trimEnd() === body.trimEnd()) return true;
  try {
    await withRetries(() => octokit.issues.updateComment({ ...repo, comment_id: Number(stored.id), body }));
    return true;
  } catch (error) {
    if (statusOf(error) === 404) return false;
    throw error;
  }
}

async function create(thread: Thread, { markdown, author }: Comment): Promise<void> {
  const { octokit, repo, number, name } = thread;
  const body = bodyOf(name, markdown, author);
  const stored = await withRetries<Stored>(
    async () => (await octokit.issues.createComment({ ...repo, issue_number: number, body })).data,
    () => findOurs(thread, author),
  );
  // An app may learn its login only from the answer, and signs then.
  await update(thread, stored, markdown);
}

export async function publishComment({ connect, event, inputs }: Step, comment: Comment): Promise<void> {
  if (!event.pull || inputs.comment === 'never') return;
  try {
    const thread = { ...(await connect()), number: event.pull.number, name: inputs.name };
    const earlier = await findOurs(thread, comment.author);
    if (earlier && (await update(thread, earlier, comment.markdown))) return;
    if (comment.isNews || inputs.comment === 'always') await create(thread, comment);
  } catch (error) {
    const remedy = remedyFor(error, event, 'pull-requests', 'comment: never');
    warn(`The comment could not be written (${reasonOf(error)}). ${remedy}`);
  }
}
