import type { Interest, SourceReading, Span } from '../model.ts';
import { holdsCode, PERCENT_OPENER, percentTag, stitch, unclosedPercentTag } from '../tags/embedded-code.ts';
import { closingBrace, commentsAmong, scanTags, type Tag, tagBetween } from '../tags/scan.ts';
import { markupTexts } from '../tags/texts.ts';
import { readCode } from '../tree-sitter/read.ts';
import { elixirDialect } from './dialect.ts';

export interface Template extends Span {
  /** HEEx also has code in braces. */
  isHeex: boolean;
  isHtml: boolean;
}

const HEEX_OPENER = new RegExp(
  `${PERCENT_OPENER.source}|\\{|<(?:script|style)\\b|</(?:script|style)>|<!--|-->|=["']|["'>]`,
);

function heexTags(text: string): Tag[] {
  /** What must come before braces count again: the end of a comment, a script or a quoted attribute. */
  let awaited = '';
  let afterTag = '';
  let isBalanced = true;
  return scanTags(text, HEEX_OPENER, (opening) => {
    const [mark] = opening;
    if (mark.startsWith('<%')) return percentTag(text, opening);
    if (awaited) awaited = mark.endsWith(awaited) ? '' : awaited;
    else if (mark === '<!--') awaited = '-->';
    else if (mark.startsWith('=')) awaited = mark.charAt(1);
    else if (/^<s/.test(mark)) afterTag = `</${mark.slice(1)}>`;
    else if (mark === '>') [awaited, afterTag] = [text[opening.index - 1] === '/' ? '' : afterTag, ''];
    else if (mark === '{' && isBalanced) {
      const closedAt = closingBrace(text, opening.index);
      if (closedAt !== -1) return tagBetween('output', opening, closedAt, '}');
      const nextAt = text.indexOf('}', opening.index);
      isBalanced = nextAt !== -1;
      return isBalanced ? tagBetween('literal', opening, nextAt, '}') : undefined;
    }
    return undefined;
  });
}

/** Reads a template, which is a whole file or the text of a sigil. Offsets are the file's. */
export async function readElixirTemplate(
  source: string,
  template: Template,
  interest: Interest,
): Promise<SourceReading> {
  const text = source.slice(template.offset, template.end);
  const tags = template.isHeex
    ? heexTags(text)
    : scanTags(text, PERCENT_OPENER, (opening) => percentTag(text, opening));
  // Braces are whole expressions, and were plain text in early versions: only those that matter are parsed.
  const matters = ({ offset, inner }: Tag) =>
    text[offset] === '<' || elixirDialect.candidates(text.slice(inner.offset, inner.end), interest).length > 0;
  const pieces = tags.filter((tag) => holdsCode(tag) && matters(tag)).map(({ inner }) => inner);
  const program = stitch(text, pieces, (piece) => (piece.trimEnd().endsWith('->') ? '0' : ''));
  const candidates = elixirDialect.candidates(program, interest).map((offset) => offset + template.offset);
  const code: SourceReading =
    candidates.length > 0
      ? await readCode(' '.repeat(template.offset) + program, elixirDialect, candidates)
      : { calls: [], texts: [], comments: [] };

  const placed = <Item extends Span>(item: Item): Item => ({
    ...item,
    offset: item.offset + template.offset,
    end: item.end + template.offset,
  });
  const failure = unclosedPercentTag(tags);
  return {
    calls: code.calls,
    texts: template.isHtml ? await markupTexts(source, tags.map(placed), template) : [],
    comments: [...commentsAmong(tags).map(placed), ...code.comments],
    failure: failure ? { ...failure, offset: failure.offset + template.offset } : code.failure,
  };
}
