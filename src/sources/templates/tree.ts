import { type ReadFailure, reasonOf } from '../../support/errors.ts';
import type { Code, CodeOptions, EmbeddedExpression, EmbeddedReader } from '../javascript/embedded.ts';
import type { Reference, Span } from '../model.ts';
import { concatenate, UNKNOWN } from '../values.ts';

// The tree that every HTML-like template language is turned into.

/** A text or an expression of any template language. */
export type Content = EmbeddedExpression;

export type TemplateNode = TemplateElement | { kind: 'content'; content: Content } | ({ kind: 'comment' } & Span);

export interface TemplateElement extends Span {
  kind: 'element';
  tag: string;
  /** Set where the element matters to a library. */
  callee?: Reference;
  attributes: Map<string, Content>;
  /** Those that matter to a library. They replace what the element holds. */
  directives?: ({ name: string; content?: Content } & Span)[];
  /** A spread may add attributes. */
  open?: boolean;
  /** The named slot of its parent that it fills. */
  slot?: string;
  innerSource?: string;
  children: TemplateNode[];
}

export const NO_CONTENT: Content = { value: () => UNKNOWN, literals: () => [] };

export const fixedText = (text: string, offset: number): Content => ({
  value: () => ({ kind: 'text', text, offset }),
  literals: () => [{ text, offset }],
});

/** A run of text that starts at `offset` in `source`. White space alone gives nothing. */
export function textNodes(source: string, text: string, offset: number): TemplateNode[] {
  if (text.trim() === '') return [];
  let start = offset;
  while (/\s/.test(source.charAt(start))) start++;
  return [{ kind: 'content', content: fixedText(text.trim().replace(/\s+/g, ' '), start) }];
}

/** An attribute's value that is made of several parts. */
export function joinedContent(parts: readonly Content[], offset: number): Content {
  if (parts.length === 1 && parts[0]) return parts[0];
  return {
    value: () =>
      concatenate(
        parts.map((part) => part.value()),
        offset,
      ),
    literals() {
      const literals = parts.map((part) => part.literals());
      return [{ text: literals.map((each) => (each.length === 1 ? each[0]?.text : '…')).join(''), offset }];
    },
  };
}

/** Most expressions hold neither a call nor a text, and are parsed only if their value is asked for. */
export function codeContent(reader: EmbeddedReader, code: Code, options: CodeOptions = {}): Content {
  if (/[('"`]/.test(code.text)) return reader.addExpression(code, options) ?? NO_CONTENT;
  return { ...NO_CONTENT, value: () => reader.addExpression(code, { ...options, lenient: true })?.value() ?? UNKNOWN };
}

/** Spaces of the same length, so that offsets hold. */
export const blank = (text: string): string => text.replace(/[^\r\n]+/g, (run) => ' '.repeat(run.length));

/** `text`, with each span replaced by what `filler` makes of it. The spans are in order. */
export function withoutSpans(text: string, spans: readonly Span[], filler = blank): string {
  let result = '';
  for (const { offset, end } of spans) result += text.slice(result.length, offset) + filler(text.slice(offset, end));
  return result + text.slice(result.length);
}

export function templateFailure(language: string, error: unknown, offset = 0): ReadFailure {
  const cause = error instanceof RangeError ? 'The template is nested too deeply' : reasonOf(error);
  return {
    offset,
    reason: `${cause.split('\n', 1)[0]?.replace(/[.:] ?$/, '')}.`,
    remedy: `Mend the syntax, or add the file to "ignore" if it is not ${language}.`,
  };
}
