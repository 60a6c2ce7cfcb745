import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { context } from '@actions/github';
import { isRecord } from '../support/collections.ts';
import { CannotRun } from '../support/errors.ts';

export interface PullRequest {
  number: number;
  head: string;
  baseBranch: string;
  /** Can be older than the base branch's tip, and older than what the test merge was made from. */
  baseCommit: string;
  /** Its runs get a token that cannot write, whatever the workflow asks for. */
  fromFork: boolean;
}

export interface Push {
  /** Absent where the push created the ref. */
  before?: string;
  firstCommit?: string;
  defaultBranch: string;
}

/** What the runner says about this run. */
export interface RunEvent {
  name: string;
  commit: string;
  ref: string;
  /** `owner/name`. */
  repository: string;
  server: string;
  apiUrl: string;
  runUrl: string;
  workspace: string;
  temp: string;
  pull?: PullRequest;
  push?: Push;
  mergeGroup?: { baseCommit: string; baseBranch?: string };
}

/** SHA-1 or SHA-256, and not the zeros that stand for no commit. */
export const isCommitId = (text: string): boolean => /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);

const at = (value: unknown, path: string): unknown =>
  path.split('.').reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);

function textAt(value: unknown, path: string): string | undefined {
  const text = at(value, path);
  return typeof text === 'string' && text ? text : undefined;
}

function commitAt(value: unknown, path: string): string | undefined {
  const id = textAt(value, path);
  return id && isCommitId(id) ? id : undefined;
}

function pullOf(pull: unknown): PullRequest | undefined {
  if (!isRecord(pull)) return undefined;
  const { number } = pull;
  const head = commitAt(pull, 'head.sha');
  const baseCommit = commitAt(pull, 'base.sha');
  const baseBranch = textAt(pull, 'base.ref');
  if (typeof number !== 'number' || !head || !baseCommit || !baseBranch) {
    throw new CannotRun("The event's pull request lacks its number, its head or its base.");
  }
  const fromFork = textAt(pull, 'head.repo.full_name') !== textAt(pull, 'base.repo.full_name');
  return { number, head, baseBranch, baseCommit, fromFork };
}

function pushOf(payload: Record<string, unknown>): Push {
  return {
    before: payload.created ? undefined : commitAt(payload, 'before'),
    firstCommit: Array.isArray(payload.commits) ? commitAt(payload.commits[0], 'id') : undefined,
    defaultBranch: textAt(payload, 'repository.default_branch') ?? 'main',
  };
}

function mergeGroupOf(group: unknown): RunEvent['mergeGroup'] {
  const baseCommit = commitAt(group, 'base_sha');
  return baseCommit ? { baseCommit, baseBranch: textAt(group, 'base_ref')?.replace(/^refs\/heads\//, '') } : undefined;
}

export function readEvent(): RunEvent {
  const { GITHUB_WORKSPACE: workspace, GITHUB_REPOSITORY: repository, RUNNER_TEMP: temp } = process.env;
  if (!workspace || !repository) {
    throw new CannotRun('This is a step for GitHub Actions. Anywhere else, run the command line: dist/cli.js.');
  }
  const { eventName: name, payload } = context;
  const server = context.serverUrl.replace(/\/$/, '');
  return {
    name,
    commit: context.sha,
    ref: context.ref,
    repository,
    server,
    apiUrl: context.apiUrl.replace(/\/$/, ''),
    runUrl: `${server}/${repository}/actions/runs/${context.runId}`,
    workspace: realpathSync.native(workspace),
    temp: temp || tmpdir(),
    pull: pullOf(payload.pull_request),
    push: name === 'push' ? pushOf(payload) : undefined,
    mergeGroup: mergeGroupOf(payload.merge_group),
  };
}
