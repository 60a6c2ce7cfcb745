import type { Interest, SourceReading, Span } from '../model.ts';
import { holdsCode, PERCENT_OPENER, percentTag, stitch, unclosedPercentTag } from '../tags/embedded-code.ts';
import { closingBrace, commentsAmong, scanTags, type Tag, tagBetween } from '../tags/scan.ts';
import { markupTexts } from '../tags/texts.ts';
import { readProgram } from '../tree-sitter/language.ts';
import { elixirDialect } from './dialect.ts';

export interface Template extends Span {
  /** HEEx also has code in braces. */
  isHeex: boolean;
  isHtml: boolean;
  enclosing?: string[];
}

const HEEX_OPENER = new RegExp(
  `${PERCENT_OPENER.source}|\\{|<(?:script|style)\\b|</(?:script|style)>|<!--|-->|=["']|["'>]`,
);

/** Each brace that is never closed costs a long search. */
const MOST_UNBALANCED = 50;

function heexTags(text: string): Tag[] {
  /** What must come before braces count again: the end of a comment, a script or a quoted attribute. */
  let awaited = '';
  let afterTag = '';
  let unbalanced = 0;
  return scanTags(text, HEEX_OPENER, (opening) => {
    const [mark] = opening;
    if (mark.startsWith('<%')) return percentTag(text, opening);
    if (awaited) awaited = mark.endsWith(awaited) ? '' : awaited;
    else if (mark === '<!--') awaited = '-->';
    else if (mark.startsWith('=')) awaited = mark.charAt(1);
    else if (/^<s/.test(mark)) afterTag = `</${mark.slice(1)}>`;
    else if (mark === '>') [awaited, afterTag] = [text[opening.index - 1] === '/' ? '' : afterTag, ''];
    else if (mark === '{' && unbalanced < MOST_UNBALANCED) {
      const closedAt = closingBrace(text, opening.index, true);
      if (closedAt !== -1) return tagBetween('output', opening, closedAt, '}');
      unbalanced++;
    }
    return undefined;
  });
}

function tagsOf(source: string, template: Template): Tag[] {
  const text = source.slice(template.offset, template.end);
  const tags = template.isHeex
    ? heexTags(text)
    : scanTags(text, PERCENT_OPENER, (opening) => percentTag(text, opening));
  const placed = ({ offset, end }: Span): Span => ({ offset: offset + template.offset, end: end + template.offset });
  return tags.map((tag) => ({ kind: tag.kind, ...placed(tag), inner: placed(tag.inner) }));
}

/** Reads the templates of a file, in order: the whole of it, or the texts of its sigils. */
export async function readElixirTemplates(
  source: string,
  templates: readonly Template[],
  interest: Interest,
): Promise<SourceReading> {
  const scanned = templates.map((template) => ({ template, tags: tagsOf(source, template) }));
  const allTags = scanned.flatMap(({ tags }) => tags);
  // Braces are whole expressions, and were plain text in early versions: only those that matter are parsed.
  const matters = ({ offset, inner }: Tag) =>
    source[offset] === '<' || elixirDialect.candidates(source.slice(inner.offset, inner.end), interest).length > 0;
  const pieces = allTags.filter((tag) => holdsCode(tag) && matters(tag)).map(({ inner }) => inner);
  const program = stitch(source, pieces, (piece) => (piece.trimEnd().endsWith('->') ? '0' : ''));
  const code = await readProgram(program, elixirDialect, interest);

  let current = 0;
  for (const call of code.calls) {
    while ((templates[current]?.end ?? source.length) < call.offset) current++;
    call.enclosing = templates[current]?.enclosing;
  }
  const texts = await Promise.all(
    scanned.map(({ template, tags }) => (template.isHtml ? markupTexts(source, tags, template) : [])),
  );
  return {
    calls: code.calls,
    texts: texts.flat(),
    comments: [...commentsAmong(allTags), ...code.comments],
    failure: scanned.map(({ tags }) => unclosedPercentTag(tags)).find(Boolean) ?? code.failure,
  };
}
