import type { Interest, Span } from '../model.ts';
import { closingBracket } from './code-scanner.ts';

const CALLEE = /(?<![\w$.])[\w$][\w$.]{0,200}\(/g;
const LONGEST_CALL = 2000;
const MOST_UNCLOSED = 100;

/** What looks like a call of interest, in text whose language is not parsed. */
export function looseCalls(text: string, { names }: Interest): Span[] {
  const spans: Span[] = [];
  let unclosed = 0;
  for (const { 0: callee, index: offset } of text.matchAll(CALLEE)) {
    const name = callee.slice(callee.lastIndexOf('.') + 1, -1);
    if (!names.has(name) || offset < (spans.at(-1)?.end ?? 0)) continue;
    const window = text.slice(offset, offset + LONGEST_CALL);
    const closing = closingBracket(window, callee.length - 1);
    if (closing < window.length) spans.push({ offset, end: offset + closing + 1 });
    else if (++unclosed > MOST_UNCLOSED) break;
  }
  return spans;
}
