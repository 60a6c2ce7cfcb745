import { appendFileSync } from 'node:fs';
import { reasonOf } from '../../support/errors.ts';
import { warn } from '../log.ts';

/** Past 1 MiB, GitHub shows none of a step's summary. */
export const SUMMARY_BYTES = 1_000_000;

export function publishSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, markdown);
  } catch (error) {
    warn(`The job summary could not be written (${reasonOf(error)}). Make sure that the runner's disk has room.`);
  }
}
