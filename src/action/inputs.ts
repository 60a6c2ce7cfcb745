import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { getInput } from '@actions/core';
import { fromTop, realPlace } from '../check/checkout.ts';
import { FAIL_ON, type Overrides } from '../config/settings.ts';
import { CannotRun } from '../support/errors.ts';
import { quoted } from '../support/wording.ts';
import { isOutside } from '../tree/work-tree.ts';

export const DEFAULT_NAME = 'i18n-gate';

const COMMENT_MODES = ['changes', 'always', 'never'] as const;

export interface Inputs {
  token: string;
  /** From the workspace, with `/`. The workspace itself is "". */
  path: string;
  /** Absolute. */
  config?: string;
  base?: string;
  overrides: Overrides;
  comment: (typeof COMMENT_MODES)[number];
  check: boolean;
  artifact: boolean;
  /** With the path, if there is one. */
  name: string;
}

export const badInput = (name: string, value: string, remedy: string): CannotRun =>
  new CannotRun(`The input "${name}" is ${quoted(value)}. ${remedy}`);

function choiceOf<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
  const value = getInput(name);
  const choice = choices.find((candidate) => candidate === value.toLowerCase());
  if (value && !choice) throw badInput(name, value, `It must be one of: ${choices.join(', ')}.`);
  return choice;
}

function switchOf(name: string): boolean | undefined {
  const choice = choiceOf(name, ['true', 'false']);
  return choice && choice === 'true';
}

function minScoreOf(value: string): number | undefined {
  if (!value) return undefined;
  if (/^\d+(\.\d+)?$/.test(value) && Number(value) <= 100) return Number(value);
  throw badInput('min-score', value, 'It must be a number from 0 to 100.');
}

function pathOf(workspace: string, value: string): string {
  const { whole } = realPlace(resolve(workspace, value));
  if (isOutside(workspace, whole)) throw badInput('path', value, 'It must lie inside the workspace.');
  return fromTop(workspace, whole);
}

function configOf(workspace: string, path: string, value: string): string | undefined {
  if (!value) return undefined;
  const fromWorkspace = resolve(workspace, value);
  return [fromWorkspace, resolve(workspace, path, value)].find(existsSync) ?? fromWorkspace;
}

function baseOf(value: string): string | undefined {
  if (/^-|[\s:*?[\\]/.test(value)) throw badInput('base', value, 'It must be a branch, a tag or a commit.');
  // Zeros are what a workflow gets from github.event.before when there was no earlier push.
  return /^(0{40,})?$/.test(value) ? undefined : value;
}

export function readInputs(workspace: string): Inputs {
  const path = pathOf(workspace, getInput('path'));
  const name = getInput('name') || DEFAULT_NAME;
  const overrides: Overrides = {
    failOn: choiceOf('fail-on', FAIL_ON),
    minScore: minScoreOf(getInput('min-score')),
    strict: switchOf('strict'),
  };
  return {
    token: getInput('github-token'),
    path,
    config: configOf(workspace, path, getInput('config')),
    base: baseOf(getInput('base')),
    overrides: Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
    comment: choiceOf('comment', COMMENT_MODES) ?? 'changes',
    check: switchOf('check') ?? true,
    artifact: switchOf('artifact') ?? true,
    name: (path ? `${name} (${path})` : name).replace(/\s+/g, ' '),
  };
}
