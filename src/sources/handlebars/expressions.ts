import { choiceOf, memberOf, NOTHING, referenceTo } from '../javascript/operations.ts';
import { isShownAttribute } from '../markup.ts';
import type { Call, Interest, LiteralText, Reference, SourceReading, Value } from '../model.ts';
import type { Content } from '../templates/tree.ts';
import { concatenate, globalReference, UNKNOWN } from '../values.ts';

// What the trees of Glimmer and of classic Handlebars have in common.

export interface Located {
  loc: { start: Point; end: Point };
}

interface Point {
  line: number;
  column: number;
}

export interface Expression extends Located {
  type: string;
  original?: unknown;
  value?: unknown;
}

export interface Invocation extends Located {
  path: Expression;
  params: readonly Expression[];
  hash?: { pairs: readonly { key: string; value: Expression }[] };
}

/** The JavaScript around a template, whose names the template sees. */
export interface Surroundings {
  valueOf(path: string): Value;
  resolve(path: string): Reference;
  matters(path: string): boolean;
}

export type Locals = readonly string[];

/** Works out the expressions of one template, and gathers the calls among them. */
export class Expressions {
  readonly reading: SourceReading = { calls: [], texts: [], comments: [] };
  readonly #lineStarts: number[];

  constructor(
    text: string,
    start: number,
    readonly interest: Interest,
    readonly surroundings?: Surroundings,
  ) {
    this.#lineStarts = [start, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => start + end.index + end[0].length)];
  }

  offsetOf({ line, column }: Point): number {
    return (this.#lineStarts[line - 1] ?? 0) + column;
  }

  spanOf({ loc }: Located) {
    return { offset: this.offsetOf(loc.start), end: this.offsetOf(loc.end) };
  }

  /** The callee, if a call of this path is one to record. */
  calleeOf(path: string, locals: Locals): Reference | undefined {
    const { names } = this.interest;
    const matters = path.split('.').some((name) => names.has(name)) || this.surroundings?.matters(path);
    if (!matters) return undefined;
    return this.#ownReference(path, locals) ?? this.surroundings?.resolve(path) ?? globalReference(path);
  }

  /** A mustache or a block. With no arguments it reads its path. */
  contentOf(node: Invocation, locals: Locals): Content {
    const isBare = node.params.length === 0 && !node.hash?.pairs.length;
    const value = isBare ? this.#valueOf(node.path, locals) : this.#resultOf(node, locals);
    return { value: () => value, literals: () => this.#literalsIn(isBare ? node.path : node) };
  }

  /** `this.x`, `@x`, and what a block declares. */
  #ownReference(path: string, locals: Locals): Reference | undefined {
    const [root = '', ...members] = path.split('.');
    if (root !== 'this' && !root.startsWith('@') && !locals.includes(root)) return undefined;
    const origin =
      root === 'this' ? { kind: 'this' as const } : { kind: 'parameter' as const, name: root, callback: false };
    return members.reduce<Value>(memberOf, referenceTo(origin, root)) as Reference;
  }

  #valueOf(node: Expression, locals: Locals): Value {
    if (isInvocation(node)) return this.#resultOf(node, locals);
    if (node.type === 'PathExpression') {
      const path = String(node.original);
      const callee = this.calleeOf(path, locals);
      if (
        callee &&
        path
          .split('.')
          .slice(0, -1)
          .some((name) => this.interest.names.has(name))
      )
        this.reading.calls.push({
          form: 'property',
          callee,
          args: [],
          named: new Map(),
          open: false,
          ...this.spanOf(node),
        });
      return this.#ownReference(path, locals) ?? this.surroundings?.valueOf(path) ?? globalReference(path);
    }
    const { value } = node;
    if (typeof value === 'string') return { kind: 'text', text: value, offset: this.offsetOf(node.loc.start) };
    return typeof value === 'number' || typeof value === 'boolean' ? { kind: 'constant', value } : NOTHING;
  }

  #resultOf(node: Invocation, locals: Locals): Value {
    if (isInvocation(node.path)) this.#resultOf(node.path, locals);
    const path = pathOf(node);
    const pairs = node.hash?.pairs ?? [];
    const args = node.params.map((param) => this.#valueOf(param, locals));
    const named = new Map(pairs.map(({ key, value }) => [key, this.#valueOf(value, locals)]));
    const span = this.spanOf(node);
    const callee = this.calleeOf(path, locals);
    if (callee) {
      const call: Call = { form: 'function', callee, args, named, open: false, ...span };
      this.reading.calls.push(call);
      return { ...callee, steps: [...callee.steps, { kind: 'call', args, offset: span.offset }], written: `${path}()` };
    }
    // A name with a dash or a slash, or one of Ember's own controls, is a component.
    if (/[-/]|^(?:input|textarea|component)$/.test(path))
      for (const { key, value } of pairs)
        if (isShownAttribute(key))
          for (const literal of this.#literalsIn(value))
            this.reading.texts.push({ place: 'template-attribute', name: key, ...literal });
    switch (path) {
      case 'if':
      case 'unless':
        return choiceOf([args[1] ?? NOTHING, args[2] ?? NOTHING]);
      case 'or':
        return choiceOf(args);
      case 'concat':
        return concatenate(args, span.offset);
      case 'hash':
        return { kind: 'record', fields: named, open: false };
      case 'array':
        return { kind: 'list', items: args, open: false };
      default: {
        const variables = args.flatMap((arg) => (arg.kind === 'reference' ? [arg.written] : []));
        return variables.length > 0 ? { kind: 'unknown', variables } : UNKNOWN;
      }
    }
  }

  #literalsIn(node: Expression | Invocation): Pick<LiteralText, 'text' | 'offset'>[] {
    const offset = this.offsetOf(node.loc.start);
    if (!isInvocation(node)) return typeof node.value === 'string' ? [{ text: node.value, offset }] : [];
    const path = pathOf(node);
    const inParams = () => node.params.map((param) => this.#literalsIn(param));
    if (path === 'if' || path === 'unless') return inParams().slice(1).flat();
    if (path === 'or') return inParams().flat();
    if (path !== 'concat') return [];
    return [
      {
        text: inParams()
          .map((each) => (each.length === 1 ? each[0]?.text : '…'))
          .join(''),
        offset,
      },
    ];
  }
}

const isInvocation = (node: Expression | Invocation): node is Invocation => 'params' in node;

export const pathOf = ({ path }: Invocation): string => (path.type === 'PathExpression' ? String(path.original) : '');
