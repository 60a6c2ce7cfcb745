import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Change } from './plan.ts';

/** A diff costs the square of the lines that differ. */
const MOST_CHANGED_LINES = 10_000;

/** The change as a unified diff, with the file under the name given. */
export function diffOf({ before, after }: Change, name: string): string {
  const oldName = before === undefined ? '/dev/null' : `a/${name}`;
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(oldName, `b/${name}`, before ?? '', after, undefined, undefined, options);
  return patch ?? `${name}: too many lines change to show them.\n`;
}
