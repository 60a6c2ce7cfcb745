import type { ReadFailure } from '../support/errors.ts';
import { LIMITS } from '../support/limits.ts';

/** Thrown by a reader at the first fault. `readCatalog` turns it into a value. */
export class Refusal extends Error {
  readonly failure: ReadFailure;

  constructor(offset: number, reason: string, remedy: string) {
    super(reason);
    this.failure = { offset, reason, remedy };
  }
}

export const tooDeep = (offset: number): Refusal =>
  new Refusal(
    offset,
    `The nesting is deeper than the limit of ${LIMITS.catalogDepth} levels.`,
    'Flatten it, or list the file under "ignore" in the configuration.',
  );

export const tooManyCopies = (offset: number, what: string): Refusal =>
  new Refusal(
    offset,
    `The ${what} expand to more than the limit of ${LIMITS.aliasedValues} values.`,
    'Repeat less, or list the file under "ignore" in the configuration.',
  );

/** Asked only once a reader has failed, since a text of several lines may well hold such a line. */
export function conflictIn(text: string): ReadFailure | undefined {
  const offset = text.search(/^(?:<{7}|>{7})(?: |$)/m);
  if (offset === -1) return undefined;
  return {
    offset,
    reason: 'The file holds the conflict markers of an unfinished merge.',
    remedy: 'Keep one side of each conflict, and delete the lines that begin with <<<<<<<, ======= and >>>>>>>.',
  };
}

/** The character at an offset, by its number where it cannot be seen. */
export function characterAt(text: string, offset: number): string {
  const code = text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(code);
  return /[\p{C}\p{Z}]/u.test(character)
    ? `invisible character U+${code.toString(16).toUpperCase().padStart(4, '0')}`
    : `character ${character}`;
}

export const CURLY_QUOTES = /[“”„‘’«»]/;
