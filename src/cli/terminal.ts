import { printable, printableLines } from '../render/printable.ts';

/** How long a run may take before it shows progress, and how often it does then. */
const QUIET_MS = { terminal: 400, log: 5000 };
const REDRAW_MS = { terminal: 80, log: 5000 };
const ERASE_LINE = '\r\x1b[K';

const canRedraw = (): boolean => Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';

let progressIsShown = false;
let progressShownAt = Number.NEGATIVE_INFINITY;

export function clearProgress(): void {
  if (progressIsShown) process.stderr.write(ERASE_LINE);
  progressIsShown = false;
}

/** On a terminal, one line that is redrawn. In a log, a line now and then. */
export function showProgress(step: string, done: number, total: number): void {
  const place = canRedraw() ? 'terminal' : 'log';
  const now = performance.now();
  if (now < QUIET_MS[place] || now - progressShownAt < REDRAW_MS[place]) return;
  progressShownAt = now;
  const line = printable(total > 1 ? `${step} ${done}/${total}` : step);
  progressIsShown = place === 'terminal';
  process.stderr.write(progressIsShown ? ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`);
}

/** Writes a result to stdout as it is. Text from the checkout must have gone through `printable`. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(text);
}

/** Writes a line to stderr, with its control characters made harmless. */
export function log(line: string): void {
  clearProgress();
  process.stderr.write(`${printableLines(line)}\n`);
}

export const stdoutTakesColour = (): boolean =>
  Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
