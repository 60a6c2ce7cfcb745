import { randomUUID } from 'node:crypto';
import { reasonOf } from '../../support/errors.ts';
import { counted } from '../../support/wording.ts';
import { remedyFor } from '../github/remedy.ts';
import { withRetries } from '../github/retry.ts';
import { warn } from '../log.ts';
import type { Step } from '../step.ts';
import type { Annotation } from './annotations.ts';

export interface CheckRun {
  commit: string;
  passed: boolean;
  title: string;
  summary: string;
  annotations: readonly Annotation[];
}

/** What one request may carry. */
const BATCH = 50;
/** Twenty requests, of the eighty or so a minute that GitHub lets a token write. */
const MOST_ANNOTATIONS = 1000;

const LEVELS = { error: 'failure', warning: 'warning', info: 'notice' } as const;

function outputOf({ title, summary, annotations }: CheckRun, start: number) {
  const leftOut = annotations.length - MOST_ANNOTATIONS;
  return {
    title,
    summary:
      leftOut > 0 ? `${summary}\nThe full report has ${counted(leftOut, 'more finding')} than are annotated.` : summary,
    annotations: annotations.slice(start, start + BATCH).map(({ path, line, severity, title, message }) => ({
      path,
      start_line: line,
      end_line: line,
      annotation_level: LEVELS[severity],
      title,
      message,
    })),
  };
}

async function create({ connect, event, inputs: { name } }: Step, run: CheckRun) {
  const { octokit, repo } = await connect();
  const externalId = randomUUID();
  const request = {
    ...repo,
    name,
    head_sha: run.commit,
    external_id: externalId,
    details_url: event.runUrl,
    status: 'completed',
    conclusion: run.passed ? 'success' : 'failure',
    output: outputOf(run, 0),
  } as const;
  const query = { ...repo, ref: run.commit, check_name: name, filter: 'all', per_page: 100 } as const;
  return withRetries(
    async () => (await octokit.checks.create(request)).data,
    async () => {
      const stored = await withRetries(() => octokit.paginate(octokit.checks.listForRef, query));
      return stored.find(({ external_id }) => external_id === externalId);
    },
  );
}

/** Each update appends, so one that was stored must not be sent again. */
async function annotateRest({ connect }: Step, run: CheckRun, id: number | bigint): Promise<void> {
  const { octokit, repo } = await connect();
  const target = { ...repo, check_run_id: Number(id) };
  for (let start = BATCH; start < Math.min(run.annotations.length, MOST_ANNOTATIONS); start += BATCH) {
    await withRetries(
      () => octokit.checks.update({ ...target, output: outputOf(run, start) }),
      async () => {
        const stored = await withRetries(() => octokit.checks.get(target));
        return stored.data.output.annotations_count > start ? stored : undefined;
      },
    );
  }
}

/** Resolves to undefined if no check run was made. `author` is the login that the token writes under. */
export async function publishCheckRun(step: Step, run: CheckRun): Promise<{ author?: string } | undefined> {
  const complain = (what: string) => (error: unknown) => {
    warn(`${what} (${reasonOf(error)}). ${remedyFor(error, step.event, 'checks', 'check: false')}`);
  };
  const created = await create(step, run).catch(complain('The check run could not be created'));
  if (!created) return undefined;
  await annotateRest(step, run, created.id).catch(complain('The check run lacks some annotations'));
  return { author: created.app?.slug && `${created.app.slug}[bot]` };
}
