import type { CodeOptions, EmbeddedReader } from '../javascript/embedded.ts';
import type { Span } from '../model.ts';
import { after, closingBracket, endOfMatch } from './code-scanner.ts';
import {
  type Content,
  codeContent,
  fixedText,
  NO_CONTENT,
  type TemplateElement,
  type TemplateNode,
  textNodes,
  withoutSpans,
} from './tree.ts';

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const OPENING_TAG = /<(?:[A-Za-z][\w:.-]*(?=[\s/>{])|(?=>))/y;
const CLOSING_TAG = /<\/[\w:.-]{0,200}\s{0,200}>/y;
const TEXT = /[\s\S][^<{]*/y;
const GAP = /(?:\s|\/(?!>))*/y;
const ATTRIBUTE_NAME = /[\s\S][^\s=>/{]*/y;
const EQUALS = /\s*=\s*/y;
const BARE_VALUE = /[^\s>]*/y;
const ARROW_PARAMETERS = /(?:\(([^()]{0,200})\)|(?<![\w$])([\w$]{1,80}))\s{0,20}=>/g;
const ONLY_COMMENTS = /^\s*(?:\/\*(?:[^*]|\*(?!\/))*\*\/\s*|\/\/.*\n\s*)*$/;
const JAVASCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:java|type)script)$/;

/** Builds its nodes once the names that the code around it declares are known. */
type Pending<Result> = (locals: readonly string[]) => Result;

/**
 * Reads HTML with JavaScript in braces and markup in that JavaScript, as Astro and MDX have it. Unlike JSX it takes
 * unclosed and void elements, HTML comments, and several elements side by side.
 */
export class JsxLikeScanner {
  #at: number;
  readonly #openTags: string[] = [];
  /** Where a brace is left open, if one is. */
  unclosed: number | undefined;

  constructor(
    readonly text: string,
    start: number,
    readonly reader: EmbeddedReader,
    readonly options: Pick<CodeOptions, 'lenient'> = {},
  ) {
    this.#at = start;
  }

  read(): TemplateNode[] {
    return this.#children()([]);
  }

  #take(pattern: RegExp): string | undefined {
    const start = this.#at;
    const end = endOfMatch(pattern, this.text, start);
    if (end === undefined) return undefined;
    this.#at = end;
    return this.text.slice(start, end);
  }

  #children(): Pending<TemplateNode[]> {
    const { text } = this;
    const parts: Pending<TemplateNode[]>[] = [];
    while (this.#at < text.length) {
      const offset = this.#at;
      const closed = this.#take(CLOSING_TAG)?.slice(2, -1).trim();
      if (closed === undefined) parts.push(this.#markup() ?? (text[offset] === '{' ? this.#shown() : this.#text()));
      else if (this.#openTags.includes(closed)) {
        if (closed !== this.#openTags.at(-1)) this.#at = offset;
        break;
      }
    }
    return (locals) => parts.flatMap((part) => part(locals));
  }

  #text(): Pending<TemplateNode[]> {
    const offset = this.#at;
    const nodes = textNodes(this.text, this.#take(TEXT) ?? '', offset);
    return () => nodes;
  }

  #shown(): Pending<TemplateNode[]> {
    const expression = this.#expression();
    return (locals) => {
      const { content, nodes } = expression(locals);
      return [{ kind: 'content', content }, ...nodes];
    };
  }

  /** A comment or an element, if one starts here. */
  #markup(): Pending<TemplateNode[]> | undefined {
    const offset = this.#at;
    if (this.text.startsWith('<!', offset)) {
      const end = after(this.text, this.text.startsWith('<!--', offset) ? '-->' : '>', offset + 2);
      this.#at = end;
      return () => [{ kind: 'comment', offset, end }];
    }
    const tag = this.#take(OPENING_TAG)?.slice(1);
    return tag === undefined ? undefined : this.#element(tag, offset);
  }

  #element(tag: string, offset: number): Pending<TemplateNode[]> {
    const { text, reader } = this;
    const attributes = new Map<string, Pending<{ content: Content; nodes: TemplateNode[] }>>();
    for (this.#take(GAP); this.#at < text.length && !'/>'.includes(text.charAt(this.#at)); this.#take(GAP)) {
      const start = this.#at;
      if (text[start] === '{') attributes.set(`{${start}`, this.#expression());
      else attributes.set(this.#take(ATTRIBUTE_NAME) ?? '', this.#attributeValue());
    }
    const isEmpty = text[this.#at] === '/' || VOID_ELEMENT.test(tag);
    this.#at = after(text, '>', this.#at);
    const inner = this.#at;
    const isRaw = tag === 'script' || tag === 'style' || attributes.has('is:raw');
    let children: Pending<TemplateNode[]> = () => [];
    if (!isEmpty && isRaw) this.#at = after(text, `</${tag}>`, inner);
    else if (!isEmpty) {
      this.#openTags.push(tag);
      children = this.#children();
      this.#openTags.pop();
    }
    const end = this.#at;

    return (locals) => {
      const element: TemplateElement = { kind: 'element', tag, attributes: new Map(), children: [], offset, end };
      const besides: TemplateNode[] = [];
      for (const [name, pending] of attributes) {
        const { content, nodes } = pending(locals);
        if (name.startsWith('{')) element.open = true;
        else element.attributes.set(name, content);
        besides.push(...nodes);
      }
      if (/^[A-Z]|\./.test(tag) && reader.matters(tag, locals)) element.callee = reader.resolve(tag, locals);
      const type = element.attributes.get('type')?.literals()[0]?.text ?? 'module';
      if (tag === 'script' && !isEmpty && JAVASCRIPT_TYPE.test(type))
        reader.addStatements({ text: text.slice(inner, end - '</script>'.length), offset: inner }, this.options);
      element.children = [...besides, ...children(locals)];
      return [element];
    };
  }

  #attributeValue(): Pending<{ content: Content; nodes: TemplateNode[] }> {
    const { text } = this;
    if (this.#take(EQUALS) === undefined) return () => ({ content: NO_CONTENT, nodes: [] });
    const offset = this.#at;
    const quote = text.charAt(offset);
    if (quote === '{') return this.#expression();
    const isQuoted = quote !== '' && '"\'`'.includes(quote);
    if (isQuoted) this.#at = after(text, quote, offset + 1);
    else this.#take(BARE_VALUE);
    const code = { text: text.slice(offset, this.#at), offset };
    return (locals) => ({
      content:
        quote === '`'
          ? codeContent(this.reader, code, { ...this.options, locals })
          : fixedText(isQuoted ? code.text.slice(1, -1) : code.text, offset),
      nodes: [],
    });
  }

  /** The markup inside is cut out of the code, and read apart. */
  #expression(): Pending<{ content: Content; nodes: TemplateNode[] }> {
    const offset = this.#at + 1;
    const cuts: Span[] = [];
    const inside: Pending<TemplateNode[]>[] = [];
    const closing = closingBracket(this.text, offset - 1, (at, startsOperand) => {
      const last = cuts.at(-1);
      const isSibling = last !== undefined && this.text.slice(offset + last.end, at).trim() === '';
      this.#at = at;
      const markup = startsOperand || isSibling ? this.#markup() : undefined;
      if (!markup) return undefined;
      inside.push(markup);
      if (isSibling) last.end = this.#at - offset;
      else cuts.push({ offset: at - offset, end: this.#at - offset });
      return this.#at;
    });
    if (closing >= this.text.length) this.unclosed ??= offset - 1;
    this.#at = Math.min(closing + 1, this.text.length);

    return (locals) => {
      const code = withoutSpans(this.text.slice(offset, closing), cuts, (cut) => '0'.padEnd(cut.length));
      if (ONLY_COMMENTS.test(code)) return { content: NO_CONTENT, nodes: [{ kind: 'comment', offset, end: closing }] };
      const text = code.replace(/^\s*\.\.\./, (spread) => ' '.repeat(spread.length));
      const parameters = inside.length > 0 ? [...code.matchAll(ARROW_PARAMETERS)] : [];
      const inner = [...locals, ...parameters.flatMap((match) => this.reader.namesIn(match[1] ?? match[2] ?? ''))];
      return {
        content: codeContent(this.reader, { text, offset }, { ...this.options, locals }),
        nodes: inside.flatMap((markup) => markup(inner)),
      };
    };
  }
}
