import { type CannotMend, shownPath } from '../mend/plan.ts';
import { printable } from '../render/printable.ts';
import { EXIT } from './command.ts';
import { log } from './terminal.ts';

/** Names each file that a command had to leave alone, and gives the exit code. */
export function reportRefusals(directory: string, refusals: readonly CannotMend[]): number {
  for (const { path, line, message } of refusals) {
    log(printable(`i18n-gate: skipped ${shownPath(directory, path, line)}. ${message}`));
  }
  return refusals.length ? EXIT.cannotRun : EXIT.passed;
}
