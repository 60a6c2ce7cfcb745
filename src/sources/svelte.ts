import type { AST } from 'svelte/compiler';
import { isRecord } from '../support/collections.ts';
import { type EmbeddedReader, embeddedReader } from './javascript/embedded.ts';
import type { Language, Span } from './model.ts';
import { after } from './templates/code-scanner.ts';
import { mergeReadings, readTree, withinStack } from './templates/reading.ts';
import {
  type Content,
  codeContent,
  fixedText,
  joinedContent,
  NO_CONTENT,
  type TemplateElement,
  type TemplateNode,
  templateFailure,
  textNodes,
  withoutSpans,
} from './templates/tree.ts';

export const svelte: Language = {
  name: 'Svelte',
  extensions: ['svelte'],
  family: 'javascript',
  async read(file, interest) {
    const { text } = file;
    const { parse } = await import('svelte/compiler');
    const blocks = rawBlocksIn(text);
    const dialect = blocks.some(({ tag }) => /\blang=["']?t/.test(tag)) ? 'ts' : 'js';
    const reader = await embeddedReader(file, interest, { dialect, stores: true });
    let root: AST.Root;
    try {
      // Styles may be in a language that Svelte does not read, and Babel reads the scripts.
      root = parse(withoutSpans(text, blocks), { modern: true });
    } catch (error) {
      const offset = isRecord(error) && Array.isArray(error.position) ? Number(error.position[0]) : 0;
      return mergeReadings({ failure: templateFailure('Svelte', error, offset) });
    }
    for (const { start, offset, end } of blocks)
      if (start === root.module?.start || start === root.instance?.start)
        reader.addScript({ text: text.slice(offset, end), offset });
    return withinStack('Svelte', () => {
      const template = readTree(new Markup(text, reader).nodesOf(root.fragment, []));
      return mergeReadings(reader.finish(), template);
    });
  },
};

/** What stands inside each script and style, with its opening tag and where that starts. */
function rawBlocksIn(text: string): ({ tag: string; start: number } & Span)[] {
  const blocks = [];
  const opening = /<!--|<(script|style)(?=[\s>])(?:"[^"]{0,500}"|'[^']{0,500}'|[^<>"']){0,500}(?<!\/)>/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const offset = opening.lastIndex;
    const closing = match[1] ? `</${match[1]}` : '-->';
    opening.lastIndex = after(text, closing, offset);
    const end = opening.lastIndex - closing.length;
    if (match[1] && text.startsWith(closing, end)) blocks.push({ tag: match[0], start: match.index, offset, end });
  }
  return blocks;
}

type Locals = readonly string[];
type Child = AST.Fragment['nodes'][number];

class Markup {
  constructor(
    readonly text: string,
    readonly reader: EmbeddedReader,
  ) {}

  nodesOf(fragment: AST.Fragment | null | undefined, outer: Locals, ...patterns: unknown[]): TemplateNode[] {
    if (!fragment) return [];
    const constants = fragment.nodes.flatMap(declaratorsOf).map(({ id }) => id);
    const locals = [...outer, ...[...patterns, ...constants].flatMap((pattern) => this.#namesIn(pattern))];
    return fragment.nodes.flatMap((node) => this.#nodes(node, locals));
  }

  #namesIn(pattern: unknown): string[] {
    if (isRecord(pattern) && pattern.type === 'Identifier') return [String(pattern.name)];
    const source = typeof pattern === 'string' ? pattern : this.#codeOf(pattern)?.text;
    return source ? this.reader.namesIn(source) : [];
  }

  /** Svelte's types leave out the offsets that its JavaScript nodes have. */
  #codeOf(node: unknown) {
    if (!isRecord(node) || typeof node.start !== 'number' || typeof node.end !== 'number') return undefined;
    return { text: this.text.slice(node.start, node.end), offset: node.start };
  }

  #content(expression: unknown, locals: Locals): Content {
    const code = this.#codeOf(expression);
    return code ? codeContent(this.reader, code, { locals }) : NO_CONTENT;
  }

  #nodes(node: Child, locals: Locals): TemplateNode[] {
    if ('attributes' in node) return [this.#element(node, locals)];
    if (node.type === 'Text') return textNodes(this.text, node.data, node.start);
    if (node.type === 'Comment') return [{ kind: 'comment', offset: node.start, end: node.end }];
    for (const { init } of declaratorsOf(node)) this.#content(init, locals);
    const content = this.#content('test' in node ? node.test : 'expression' in node && node.expression, locals);
    switch (node.type) {
      case 'ExpressionTag':
        return [{ kind: 'content', content }];
      case 'IfBlock':
        return [...this.nodesOf(node.consequent, locals), ...this.nodesOf(node.alternate, locals)];
      case 'EachBlock':
        return [...this.nodesOf(node.body, locals, node.context, node.index), ...this.nodesOf(node.fallback, locals)];
      case 'AwaitBlock':
        return [
          ...this.nodesOf(node.pending, locals),
          ...this.nodesOf(node.then, locals, node.value),
          ...this.nodesOf(node.catch, locals, node.error),
        ];
      case 'KeyBlock':
        return this.nodesOf(node.fragment, locals);
      case 'SnippetBlock':
        for (const parameter of node.parameters)
          if (parameter.type === 'AssignmentPattern') this.#content(parameter.right, locals);
        return this.nodesOf(node.body, locals, ...node.parameters);
      default:
        return [];
    }
  }

  #element(node: Extract<Child, { attributes: unknown }>, locals: Locals): TemplateElement {
    const { name: tag, start: offset, end } = node;
    const element: TemplateElement = { kind: 'element', tag, attributes: new Map(), children: [], offset, end };
    const slotProps: unknown[] = [];
    for (const attribute of node.attributes) {
      if (attribute.type === 'LetDirective') slotProps.push(attribute.expression ?? attribute.name);
      else if ('expression' in attribute) this.#content(attribute.expression, locals);
      else if (attribute.value !== true) {
        const parts = [attribute.value]
          .flat()
          .map((part) =>
            part.type === 'Text' ? fixedText(part.data, part.start) : this.#content(part.expression, locals),
          );
        element.attributes.set(attribute.name, joinedContent(parts, attribute.start));
      }
      element.open ||= attribute.type === 'SpreadAttribute';
    }
    if (node.type === 'Component' && this.reader.matters(tag, locals))
      element.callee = this.reader.resolve(tag, locals);
    element.children = this.nodesOf(node.fragment, locals, ...slotProps);
    return element;
  }
}

const declaratorsOf = (node: Child): readonly { id: unknown; init?: unknown }[] =>
  'declaration' in node ? node.declaration.declarations : [];
