import { statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { debug } from '@actions/core';
import { check } from '../check/check.ts';
import type { CheckOptions } from '../check/options.ts';
import { placeOf } from '../render/markdown/items.ts';
import type { Report } from '../report/model.ts';
import { CannotRun, reasonOf } from '../support/errors.ts';
import { GitFailure, tryGit } from '../tree/git.ts';
import { findBase, needsBase } from './base.ts';
import type { RunEvent } from './event.ts';
import { prefetchBlobs } from './git/blobs.ts';
import { type Checkout, openCheckout } from './git/checkout.ts';
import { type LineMap, lineMap, sameLines } from './git/line-map.ts';
import { badInput, type Inputs } from './inputs.ts';
import { warn } from './log.ts';
import type { Step } from './step.ts';

export interface Inspection {
  report: Report;
  /** The commit that GitHub shows the result on, and where the report's lines are in it. */
  shownCommit: string;
  lines: LineMap;
  notes: string[];
}

interface Plan {
  checkout?: Checkout;
  options: Pick<CheckOptions, 'base' | 'headCommit' | 'gitEnv'>;
  commit: string;
  note?: string;
}

const NO_SUCH_FOLDER = 'The repository has no such folder.';

/** With a write token and a stranger's pull request, the head is read as git objects and trusted with nothing. */
const isUntrusted = (event: RunEvent): boolean => event.name === 'pull_request_target';

function requireInWorkTree({ workspace }: RunEvent, { path, config }: Inputs): void {
  const statOf = (target: string) => statSync(target, { throwIfNoEntry: false });
  if (!statOf(join(workspace, path))?.isDirectory()) throw badInput('path', path, NO_SUCH_FOLDER);
  if (config && !statOf(config)?.isFile())
    throw badInput('config', relative(workspace, config), 'There is no such file.');
}

async function requireInCommit({ clone, folder }: Checkout, commit: string, { path }: Inputs): Promise<void> {
  const kind = await tryGit(clone.place, 'cat-file', '-t', `${commit}:${folder}`);
  if (kind !== 'tree') throw badInput('path', path, NO_SUCH_FOLDER);
}

async function planOf({ event, inputs, connect }: Step, scratch: string): Promise<Plan> {
  const checkout = await openCheckout(event, inputs, scratch);
  if (!checkout) {
    if (needsBase(event, inputs.base)) {
      throw new CannotRun(
        'Git is not installed, so the base cannot be read. Install git before actions/checkout runs.',
      );
    }
    requireInWorkTree(event, inputs);
    return { options: {}, commit: event.commit };
  }
  const { clone } = checkout;
  const commit = isUntrusted(event) && event.pull ? event.pull.head : checkout.head;
  const headCommit = isUntrusted(event) || !checkout.complete ? commit : undefined;
  if (headCommit) {
    await clone.obtain(headCommit);
    await requireInCommit(checkout, headCommit, inputs);
  } else requireInWorkTree(event, inputs);

  const { base, note } = await findBase({ clone, connect, event, head: commit }, inputs.base);
  await prefetchBlobs(clone, [headCommit ?? [], base?.commit ?? []].flat(), checkout.folder);
  return { checkout, commit, note, options: { base, headCommit, gitEnv: clone.place.env } };
}

function explainFetchFailure(error: unknown): never {
  if (!(error instanceof GitFailure)) throw error;
  throw new CannotRun(
    `The commits to compare could not be fetched (${error.message.replace(/\s+/g, ' ')}). The job needs the permission "contents: read"; if it has that, run it again.`,
  );
}

async function linesIn(shownCommit: string, { checkout, commit }: Plan, report: Report): Promise<LineMap> {
  if (!checkout) return sameLines;
  const fresh = report.diagnostics.filter(({ status }) => status === 'new');
  const paths = new Set(fresh.map((finding) => placeOf(report, finding).path));
  return lineMap(checkout.clone, commit, shownCommit, paths).catch((error) => {
    warn(`Annotations may be some lines off, as the head could not be read (${reasonOf(error)}). Run the job again.`);
    return (path, line) => ({ path, line, exact: false });
  });
}

/** Finds the two commits, and runs the check on them. `scratch` is an empty folder outside the workspace. */
export async function inspect(step: Step, scratch: string): Promise<Inspection> {
  const { event, inputs } = step;
  const plan = await planOf(step, scratch).catch(explainFetchFailure);
  if (plan.note) warn(plan.note);
  const report = await check({
    ...plan.options,
    directory: join(event.workspace, inputs.path),
    configFile: inputs.config,
    overrides: inputs.overrides,
    fromBase: isUntrusted(event) ? 'policy' : 'published',
    git: { commit: plan.commit, ref: event.ref, repository: event.repository, server: event.server },
    explain: debug,
  });
  const shownCommit = event.pull?.head ?? (event.push || event.mergeGroup ? event.commit : plan.commit);
  const notes = plan.note ? [plan.note] : [];
  if (isUntrusted(event) && report.diff?.loosened.length) {
    notes.push("The base's settings judged this change. Its own apply once it is merged.");
  }
  return { report, shownCommit, lines: await linesIn(shownCommit, plan, report), notes };
}
