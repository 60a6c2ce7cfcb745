import { LIMITS } from '../support/limits.ts';
import type { Parsed } from './model.ts';

const TOO_LARGE: Parsed = {
  parts: [],
  fault: {
    code: 'too-large',
    reason: 'it is too long or too deeply nested to be checked',
    remedy: 'Split it into several messages.',
    doubtful: true,
  },
};

/** Gives up on a text that nests deeper than any real message. */
export function limitDepth(depth: number): void {
  if (depth > LIMITS.messageDepth) throw new RangeError('nested too deeply');
}

/** A parser that passes over a text with no `special` character. */
export function parser(special: RegExp, read: (text: string) => Parsed): (text: string) => Parsed {
  const readWithinLimits = (text: string) => {
    try {
      return text.length > LIMITS.messageLength ? TOO_LARGE : read(text);
    } catch (error) {
      // The libraries' own parsers recurse, and a stack overflow is a RangeError too.
      if (error instanceof RangeError) return TOO_LARGE;
      throw error;
    }
  };
  return (text) => (special.test(text) ? readWithinLimits(text) : { parts: [text] });
}
