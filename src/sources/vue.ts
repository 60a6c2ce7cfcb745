import type { CompilerError, DirectiveNode, ElementNode, ExpressionNode, TemplateChildNode } from '@vue/compiler-dom';
import { type Code, type EmbeddedReader, embeddedReader } from './javascript/embedded.ts';
import type { EmbeddedCatalog, Interest, Language, SourceReading } from './model.ts';
import { looseCalls } from './templates/loose-calls.ts';
import { mergeReadings, readTree, withinStack } from './templates/reading.ts';
import {
  blank,
  codeContent,
  fixedText,
  NO_CONTENT,
  type TemplateElement,
  type TemplateNode,
  templateFailure,
  textNodes,
} from './templates/tree.ts';
import { globalReference } from './values.ts';

// The compiler's own enums would have it loaded at start-up.
const ELEMENT = 1;
const TEXT = 2;
const COMMENT = 3;
const INTERPOLATION = 5;
const ATTRIBUTE = 6;
/** Vue 2 takes these. */
const HARMLESS_ERROR = /^Duplicate attribute|^Attribute (?:name|value)|^Unquoted attribute|^Illegal '\/'/;
const PUG_COMMENT = /^([ \t]*)\/\/.*(?:\r?\n\1[ \t].*)*/gm;

export const vue: Language = {
  name: 'Vue',
  extensions: ['vue'],
  family: 'javascript',
  async read(file, interest) {
    const module = await import('@vue/compiler-dom');
    const { parse } = 'default' in module ? (module.default as typeof module) : module;
    const dialect = /<script\b[^>]{0,400}\blang=["']?ts/.test(file.text) ? 'ts' : 'js';
    const reader = await embeddedReader(file, interest, { dialect });
    return withinStack('Vue', () => {
      const errors: CompilerError[] = [];
      const root = parse(file.text, { parseMode: 'sfc', comments: true, onError: (error) => errors.push(error) });
      const error = errors.find(({ message }) => !HARMLESS_ERROR.test(message));
      const failure = error && templateFailure('Vue', error, error.loc?.start.offset);
      const component = new Component(file.text, reader, interest);
      const blocks = root.children.filter((node) => node.type === ELEMENT);
      for (const block of blocks) if (block.tag === 'script') component.addScript(block);
      const parts = blocks.map((block) => component.readBlock(block));
      const comments = root.children.filter((node) => node.type === COMMENT).map(spanOf);
      return mergeReadings({ failure, comments }, reader.finish(), ...parts);
    });
  },
};

const spanOf = ({ loc }: Pick<ElementNode, 'loc'>) => ({ offset: loc.start.offset, end: loc.end.offset });

const codeOf = (node: ExpressionNode): Code => ({
  text: 'content' in node ? node.content : node.loc.source,
  offset: node.loc.start.offset,
});

function attributeOf({ props }: ElementNode, name: string): string | undefined {
  const found = props.find((prop) => prop.type === ATTRIBUTE && prop.name === name);
  return found?.type === ATTRIBUTE ? (found.value?.content ?? '') : undefined;
}

class Component {
  constructor(
    readonly text: string,
    readonly reader: EmbeddedReader,
    readonly interest: Interest,
  ) {}

  addScript(block: ElementNode): void {
    this.reader.addScript(this.#contentOf(block), { dialect: attributeOf(block, 'lang') ?? 'js' });
  }

  readBlock(block: ElementNode): Partial<SourceReading> {
    const language = attributeOf(block, 'lang');
    const { text, offset } = this.#contentOf(block);
    const span = { offset, end: offset + text.length };
    if (block.tag === 'i18n' && text.trim() !== '') {
      const format: EmbeddedCatalog['format'] =
        language === 'json5' ? 'json5' : language === 'yaml' || language === 'yml' ? 'yaml' : 'json';
      return { catalogs: [{ format, locale: attributeOf(block, 'locale'), ...span }] };
    }
    if (block.tag !== 'template') return {};
    if (!language || language === 'html') return readTree(this.#nodes(block.children, []));
    // Of Pug and its like only the calls are read. The rest counts as a comment does, so that a key in it is no orphan.
    for (const call of looseCalls(text.replace(PUG_COMMENT, blank), this.interest))
      this.reader.addExpression(
        { text: text.slice(call.offset, call.end), offset: offset + call.offset },
        { lenient: true },
      );
    return { comments: [span] };
  }

  #contentOf({ innerLoc }: ElementNode): Code {
    const offset = innerLoc?.start.offset ?? 0;
    return { text: this.text.slice(offset, innerLoc?.end.offset ?? 0), offset };
  }

  #nodes(nodes: readonly TemplateChildNode[], locals: readonly string[]): TemplateNode[] {
    return nodes.flatMap((node): TemplateNode[] => {
      if (node.type === ELEMENT) return this.#element(node, locals);
      if (node.type === TEXT) return textNodes(this.text, node.content, node.loc.start.offset);
      if (node.type === COMMENT) return [{ kind: 'comment', ...spanOf(node) }];
      if (node.type !== INTERPOLATION) return [];
      return [{ kind: 'content', content: codeContent(this.reader, codeOf(node.content), { locals }) }];
    });
  }

  #element(node: ElementNode, outer: readonly string[]): TemplateNode[] {
    const { reader } = this;
    const { tag, props } = node;
    // Under v-pre, what looks like code is shown as it is.
    if (/^<[^>]{0,2000}\sv-pre[\s>]/.test(node.loc.source)) return [];
    const element: TemplateElement = { kind: 'element', tag, attributes: new Map(), children: [], ...spanOf(node) };
    const directives = props.filter((prop) => prop.type !== ATTRIBUTE);
    const locals = [...outer, ...this.#loopNames(directives, outer)];
    for (const prop of props) {
      if (prop.type !== ATTRIBUTE) this.#directive(prop, element, locals);
      else element.attributes.set(prop.name, fixedText(prop.value?.content ?? '', prop.loc.start.offset));
    }

    const name = tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
    if (/^[a-z]\w*-|^i18n$/.test(tag) && this.interest.names.has(tag)) element.callee = globalReference(tag);
    else if (/^[A-Z]|-/.test(tag) && reader.matters(name)) element.callee = reader.resolve(name);

    const slot = directives.find((directive) => directive.name === 'slot');
    const slotProps = slot?.exp ? codeOf(slot.exp).text : attributeOf(node, 'slot-scope');
    const slotName = slot?.arg ? codeOf(slot.arg).text : attributeOf(node, 'slot');
    if (slotName !== 'default') element.slot = slotName;
    const inner = slotProps ? [...locals, ...reader.namesIn(slotProps)] : locals;
    element.children.push(...this.#nodes(node.children, inner));
    element.open ||= node.children.some((child) => child.type === ELEMENT && child.props.some(varies));
    // The content of `<template #default>` is its parent's.
    return tag === 'template' && slot && element.slot === undefined ? element.children : [element];
  }

  #loopNames(directives: readonly DirectiveNode[], locals: readonly string[]): string[] {
    const loop = directives.find(({ name }) => name === 'for')?.forParseResult;
    if (!loop) return [];
    codeContent(this.reader, codeOf(loop.source), { locals });
    const names = [loop.value, loop.key, loop.index].flatMap((part) => (part ? [codeOf(part).text] : []));
    return this.reader.namesIn(names.join(','));
  }

  #directive(directive: DirectiveNode, element: TemplateElement, locals: readonly string[]): void {
    const { name, arg, exp } = directive;
    if (name === 'for' || name === 'slot') return;
    if (name === 'on') {
      if (exp?.loc.source.includes('(') && !this.reader.addExpression(codeOf(exp), { locals, lenient: true }))
        this.reader.addStatements(codeOf(exp), { locals });
      return;
    }
    const content = exp ? codeContent(this.reader, codeOf(exp), { locals }) : NO_CONTENT;
    if (this.interest.names.has(`[v-${name}]`)) element.directives = [{ name, content, ...spanOf(directive) }];
    else if (name === 'text') element.children.push({ kind: 'content', content });
    else if (name === 'bind' && arg && 'isStatic' in arg && arg.isStatic) element.attributes.set(arg.content, content);
    else if (name === 'bind') element.open = true;
  }
}

/** Whether a child can give its parent slots that cannot be counted or named. */
const varies = (prop: ElementNode['props'][number]): boolean =>
  prop.type !== ATTRIBUTE && (prop.name === 'for' || /^(?:#|v-slot:)\[|^:slot$/.test(prop.rawName ?? ''));
