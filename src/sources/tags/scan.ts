import type { ReadFailure } from '../../support/errors.ts';
import type { Span } from '../model.ts';

/** A piece of a template that is not its own text. */
export interface Tag extends Span {
  /** `literal`: the marks of an escape or a raw block, with no code in them. */
  kind: 'output' | 'statement' | 'comment' | 'literal';
  /** What stands between its delimiters. */
  inner: Span;
}

/** Finds closing delimiters, and remembers those that do not come again, so that unclosed tags cost one search. */
export function closerFinder(text: string): (closer: string, from: number) => number {
  const found = new Map<string, { from: number; at: number }>();
  return (closer, from) => {
    const last = found.get(closer);
    if (last && from >= last.from && (last.at === -1 || last.at >= from)) return last.at;
    const at = text.indexOf(closer, from);
    found.set(closer, { from, at });
    return at;
  };
}

/** The tags of a template. `tagAt` reads the one that `opener` matched, or says that this is none. */
export function scanTags(text: string, opener: RegExp, tagAt: (match: RegExpExecArray) => Tag | undefined): Tag[] {
  const tags: Tag[] = [];
  const pattern = new RegExp(opener, 'g');
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const tag = tagAt(match);
    if (!tag) continue;
    tags.push(tag);
    pattern.lastIndex = tag.end;
  }
  return tags;
}

export const tagBetween = (kind: Tag['kind'], opening: RegExpExecArray, closedAt: number, closer: string): Tag => ({
  kind,
  offset: opening.index,
  end: closedAt + closer.length,
  inner: { offset: opening.index + opening[0].length, end: closedAt },
});

export const commentsAmong = (tags: readonly Tag[]): Span[] =>
  tags.filter(({ kind }) => kind === 'comment').map(({ offset, end }) => ({ offset, end }));

export const unclosed = (offset: number, opener: string, closer: string): ReadFailure => ({
  offset,
  reason: `This ${opener} is never closed.`,
  remedy: `Close it with ${closer}.`,
});

const LONGEST_BRACES = 20_000;

/** Where the brace at `offset` is closed, quoted ones aside; or -1. Elixir has code in its strings, and sigils. */
export function closingBrace(text: string, offset: number, isElixir = false): number {
  const limit = Math.min(text.length, offset + LONGEST_BRACES);
  /** For each open brace, the quote that goes on after it. */
  const resumed: string[] = [];
  let quote = '';
  for (let at = offset; at < limit; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '{' && (!quote || (isElixir && text[at - 1] === '#'))) {
      resumed.push(quote);
      quote = '';
    } else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '~' && isElixir && /^[a-zA-Z][([|/]/.test(text.slice(at + 1, at + 3))) {
      at += 2;
      quote = text.charAt(at).replace('(', ')').replace('[', ']');
    } else if (character === '}') {
      quote = resumed.pop() ?? '';
      if (resumed.length === 0) return at;
    }
  }
  return -1;
}
