import type { Language } from '../model.ts';
import type { Dialect } from './dialect.ts';
import { readCode } from './read.ts';

/** The reader of a language whose files hold nothing but code. */
export const codeReader =
  (dialect: Dialect): Language['read'] =>
  async ({ text }, interest) => {
    const candidates = dialect.candidates(text, interest);
    return candidates.length > 0 ? readCode(text, dialect, candidates) : undefined;
  };
