import type { Interest, Language, SourceReading } from '../model.ts';
import type { Dialect } from './dialect.ts';
import { readCode } from './read.ts';

/** The reader of a language whose files hold nothing but code. */
export const codeReader =
  (dialect: Dialect): Language['read'] =>
  async ({ text }, interest) => {
    const candidates = dialect.candidates(text, interest);
    return candidates.length > 0 ? readCode(text, dialect, candidates) : undefined;
  };

/** Reads the code of a template's tags, if any of it can matter. */
export async function readProgram(program: string, dialect: Dialect, interest: Interest): Promise<SourceReading> {
  const candidates = dialect.candidates(program, interest);
  return candidates.length > 0 ? readCode(program, dialect, candidates) : { calls: [], texts: [], comments: [] };
}
