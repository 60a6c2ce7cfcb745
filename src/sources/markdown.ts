import { type EmbeddedReader, embeddedReader } from './javascript/embedded.ts';
import { mayHoldCalls } from './javascript/prefilter.ts';
import type { Language, Span } from './model.ts';
import { JsxLikeScanner } from './templates/jsx-like.ts';
import { looseCalls } from './templates/loose-calls.ts';
import { mergeReadings, readTree, withinStack } from './templates/reading.ts';
import { blank, templateFailure, withoutSpans } from './templates/tree.ts';

/** A call in plain Markdown may be run by a site generator or be an example, so it counts as a comment does. */
export const markdown: Language = {
  name: 'Markdown',
  extensions: ['md', 'markdown'],
  family: 'javascript',
  async read({ text }, interest) {
    const comments = looseCalls(text, interest);
    return comments.length > 0 ? mergeReadings({ comments }) : undefined;
  },
};

/** The prose of a document is not hard-coded text: documents are translated whole. */
export const mdx: Language = {
  name: 'MDX',
  extensions: ['mdx'],
  family: 'javascript',
  async read(file, interest) {
    if (!mayHoldCalls(file.text, interest)) return undefined;
    const reader = await embeddedReader(file, interest);
    return withinStack('MDX', () => {
      const unfenced = withoutSpans(file.text, fencesIn(file.text));
      const body = withoutInlineCode(withoutSpans(unfenced, addModuleCode(unfenced, reader)));
      const scanner = new JsxLikeScanner(body, 0, reader, { lenient: true });
      const template = readTree(scanner.read());
      const { unclosed } = scanner;
      const failure = unclosed === undefined ? undefined : templateFailure('MDX', 'A "{" is never closed', unclosed);
      return { ...mergeReadings({ failure }, reader.finish(), template), texts: [] };
    });
  },
};

/** Front matter, code fences and blocks of mathematics. */
function fencesIn(text: string): Span[] {
  const frontMatter = /^---\r?\n[\s\S]*?\n---/.exec(text)?.[0].length ?? 0;
  const spans: Span[] = [{ offset: 0, end: frontMatter }];
  let open: { fence: string; offset: number } | undefined;
  const fenceLines = /^[ \t>]*(?:(?:[-*+]|\d{1,9}[.)]) +)?(`{3,}|~{3,}|\$\$)(.*)/gm;
  for (const { 0: line, 1: fence = '', 2: rest = '', index } of text.matchAll(fenceLines)) {
    if (index < frontMatter) continue;
    if (!open) open = rest.includes(fence.charAt(0)) ? undefined : { fence, offset: index };
    else if (fence.startsWith(open.fence) && rest.trim() === '') {
      spans.push({ offset: open.offset, end: index + line.length });
      open = undefined;
    }
  }
  return open ? [...spans, { offset: open.offset, end: text.length }] : spans;
}

const MOST_PARAGRAPHS = 20;
const MOST_MISSES = 200;

/** An `import` or `export` runs to the first blank line before which it parses. */
function addModuleCode(text: string, reader: EmbeddedReader): Span[] {
  const spans: Span[] = [];
  const paragraphEnd = /\n[ \t]*\r?\n|$/g;
  let triedUntil = 0;
  let misses = 0;
  for (const { index: offset } of text.matchAll(/^(?:import|export)[ {]/gm)) {
    if (offset < triedUntil || misses > MOST_MISSES) continue;
    paragraphEnd.lastIndex = offset;
    for (let tries = 0, end = offset; tries < MOST_PARAGRAPHS && end < text.length; tries++) {
      end = paragraphEnd.exec(text)?.index ?? text.length;
      if (tries === 0) triedUntil = end;
      if (!reader.addScript({ text: text.slice(offset, end), offset }, { lenient: true })) {
        misses++;
        continue;
      }
      spans.push({ offset, end });
      triedUntil = end;
      break;
    }
  }
  return spans;
}

/** Blanks code spans and escapes. Inside braces a backtick starts a template literal, which stays. */
function withoutInlineCode(text: string): string {
  let depth = 0;
  return text.replace(/\\[{}<`]|(`{1,4})(?!`)(?:[^\n]|\n(?!\r?\n)){1,2000}?(?<!`)\1(?!`)|[{}]/g, (token) => {
    if (token === '{') depth++;
    else if (token === '}') depth = Math.max(0, depth - 1);
    else if (depth === 0) return blank(token);
    return token;
  });
}
