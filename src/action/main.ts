import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { debug, isDebug, setSecret } from '@actions/core';
import { CannotRun, reasonOf } from '../support/errors.ts';
import { readEvent } from './event.ts';
import { connector } from './github/client.ts';
import { readInputs } from './inputs.ts';
import { inspect } from './inspect.ts';
import { publish, publishCannotRun } from './publish.ts';
import type { Step } from './step.ts';

function begin(): Step {
  const event = readEvent();
  const inputs = readInputs(event.workspace);
  if (inputs.token) setSecret(inputs.token);
  return { event, inputs, connect: connector(event, inputs.token) };
}

function explain(error: unknown): string {
  if (error instanceof CannotRun) return error.message;
  if (isDebug() && error instanceof Error) debug(error.stack ?? '');
  return `i18n-gate failed unexpectedly (${reasonOf(error)}). Run the job again with debug logging to see where.`;
}

let step: Step | undefined;
let scratch: string | undefined;
try {
  step = begin();
  scratch = mkdtempSync(join(step.event.temp, 'i18n-gate-'));
  await publish(step, await inspect(step, scratch));
} catch (error) {
  await publishCannotRun(step, explain(error));
} finally {
  if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
// An upload that was given up would keep the process alive.
process.stdout.write('', () => process.exit());
