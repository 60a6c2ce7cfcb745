import type { SourceReading, Span } from './model.ts';

const ADDRESSED = /^[\s#/*{]*translators:/i;
const COMMENT_MARKS = /^[\s#/*{]+/;

/** Gives each call the comment for translators that ends on its line or on the one above. Both lists are in order. */
export function addNotes(text: string, { calls, comments }: SourceReading): void {
  const lineEndsIn = (from: number, to: number) => text.slice(from, to).split('\n', 3).length - 1;
  const wording = ({ offset, end }: Span) =>
    text
      .slice(offset, end)
      .replace(/\*\/$|#\}$/, '')
      .split('\n')
      .map((line) => line.replace(COMMENT_MARKS, '').trimEnd());
  let next = 0;
  for (const call of calls) {
    let lines: string[] = [];
    let end = 0;
    for (let comment = comments[next]; comment && comment.end <= call.offset; comment = comments[++next]) {
      if (lines.length > 0 && lineEndsIn(end, comment.offset) > 1) lines = [];
      if (lines.length > 0 || ADDRESSED.test(text.slice(comment.offset, comment.end))) lines.push(...wording(comment));
      end = comment.end;
    }
    if (lines.length > 0 && lineEndsIn(end, call.offset) <= 1) call.note = lines.join('\n').trim();
  }
}
