import type { ReadFailure } from '../../support/errors.ts';
import type { Span } from '../model.ts';
import { type Tag, tagBetween, unclosed } from './scan.ts';

// `<% … %>`, which ERB and EEx share.

export const PERCENT_OPENER = /<%(?:%|!--|#|==?|-)?/;

/** Reads the tag that `PERCENT_OPENER` matched. One that is never closed takes the rest of the text. */
export function percentTag(text: string, opening: RegExpExecArray): Tag {
  const [opener] = opening;
  const after = opening.index + opener.length;
  if (opener === '<%%') return tagBetween('literal', opening, after, '');
  const closer = opener === '<%!--' ? '--%>' : '%>';
  const closedAt = text.indexOf(closer, after);
  if (closedAt === -1) return tagBetween('literal', opening, text.length, '');
  const kind = /[#!]/.test(opener) ? 'comment' : opener.includes('=') ? 'output' : 'statement';
  const trims = closedAt > after && text[closedAt - 1] === '-' && kind !== 'comment';
  return trims ? tagBetween(kind, opening, closedAt - 1, '-%>') : tagBetween(kind, opening, closedAt, closer);
}

export function unclosedPercentTag(tags: readonly Tag[]): ReadFailure | undefined {
  const last = tags.at(-1);
  return last?.kind === 'literal' && last.inner.end > last.inner.offset ? unclosed(last.offset, '<%', '%>') : undefined;
}

/**
 * The code of all tags as one program, each piece at the offset that it has in the template. `filler` gives what must
 * follow a piece in the place of the template's text.
 */
export function stitch(text: string, pieces: readonly Span[], filler?: (piece: string) => string): string {
  let program = '';
  for (const { offset, end } of pieces) {
    const piece = text.slice(offset, end);
    program += `${'\n'.padStart(offset - program.length)}${piece}\n${filler?.(piece) ?? ''}`;
  }
  return program;
}

export const holdsCode = ({ kind }: Tag): boolean => kind === 'output' || kind === 'statement';
