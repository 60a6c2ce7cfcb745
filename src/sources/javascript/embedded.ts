import type { Comment, Node } from '@babel/types';
import type { TextFile } from '../../support/text-file.ts';
import type { Interest, Reference, SourceReading, Value } from '../model.ts';
import { globalReference, UNKNOWN } from '../values.ts';
import { startOf } from './nodes.ts';
import { memberOf, referenceTo } from './operations.ts';
import { type JavaScriptParser, loadParser } from './parse.ts';
import { Reader } from './reader.ts';
import { Scope, visitPattern } from './scope.ts';
import { type Literal, literalsIn } from './texts.ts';

/** A piece of code, and where it starts in the file. */
export interface Code {
  text: string;
  offset: number;
}

export interface EmbeddedOptions {
  /** The extension of the dialect that template code is in, and scripts that name none: `js` (the default), `ts`, `tsx`. */
  dialect?: string;
  /** `$name` reads the store `name`, as in Svelte. */
  stores?: boolean;
}

export interface CodeOptions {
  /** Names that the template declares around the code, which hide those of the scripts. */
  locals?: Iterable<string>;
  dialect?: string;
  /** Code that does not parse is passed over, and is no failure of the file. */
  lenient?: boolean;
}

export interface EmbeddedExpression {
  /** Worked out when it is asked for. */
  value(): Value;
  /** The texts that are written in it and that it can come to, for an expression that is shown. */
  literals(): Literal[];
}

/**
 * Reads the script blocks and template expressions of one file, which share the scripts' top-level scope. Add the
 * scripts before asking for a value or a reference.
 */
export class EmbeddedReader {
  readonly #reader: Reader;

  constructor(
    readonly parser: JavaScriptParser,
    file: TextFile,
    interest: Interest,
    readonly options: EmbeddedOptions,
  ) {
    this.#reader = new Reader(file, interest, options.stores);
  }

  /** Its declarations are seen by all other code. Gives whether it parses. */
  addScript(code: Code, options: Omit<CodeOptions, 'locals'> = {}): boolean {
    return this.#addProgram(code, this.#reader.top, options);
  }

  /** Statements in a scope of their own, as of an event handler. Gives whether they parse. */
  addStatements(code: Code, options: CodeOptions = {}): boolean {
    return this.#addProgram(code, new Scope(this.#scopeWith(options.locals)), options);
  }

  /** Undefined where it does not parse. */
  addExpression({ text, offset }: Code, options: CodeOptions = {}): EmbeddedExpression | undefined {
    const reader = this.#reader;
    const parsed = this.parser.expression(text, this.#pathFor(options), offset);
    if ('failure' in parsed) {
      if (!options.lenient) reader.fail(parsed.failure);
      return undefined;
    }
    const expression: Node & { comments?: Comment[] } = parsed.expression;
    const scope = this.#scopeWith(options.locals);
    reader.add(expression, scope, expression.comments);
    return {
      value: () =>
        reader.guarded(startOf(expression), () => reader.evaluator.valueOf(expression, { scope })) ?? UNKNOWN,
      literals: () => reader.guarded(startOf(expression), () => literalsIn(expression)) ?? [],
    };
  }

  /** The names that parameters such as `{ id, label }, index` declare. */
  namesIn(parameters: string): string[] {
    const parsed = this.parser.expression(`(${parameters}) => {}`, this.#pathFor({}));
    if ('failure' in parsed || parsed.expression.type !== 'ArrowFunctionExpression') return [];
    const names: string[] = [];
    for (const parameter of parsed.expression.params)
      visitPattern(parameter, { target: (node) => node.type === 'Identifier' && names.push(node.name) });
    return names;
  }

  /** What a name or a dotted path stands for, be it a constant. */
  valueOf(path: string, locals?: Iterable<string>): Value {
    const [root = '', ...members] = path.split('.');
    const scope = this.#scopeWith(locals);
    const start =
      root === 'this' ? referenceTo({ kind: 'this' }, root) : this.#reader.evaluator.nameOf(root, { scope });
    return members.reduce(memberOf, start);
  }

  /** Where a name or a dotted path comes from. */
  resolve(path: string, locals?: Iterable<string>): Reference {
    const value = this.valueOf(path, locals);
    if (value.kind === 'reference') return value;
    const { steps } = globalReference(path);
    const origin = { kind: 'local' as const, name: path.split('.')[0] ?? path, isFunction: false, exported: false };
    return { kind: 'reference', origin, steps: steps.slice(1), written: path };
  }

  /** Whether a call of this name or dotted path is one to record. */
  matters(path: string, locals?: Iterable<string>): boolean {
    const { relevance } = this.#reader;
    const [root = '', ...members] = path.split('.');
    return (
      members.some((name) => relevance.interest.names.has(name)) || relevance.ofName(root, this.#scopeWith(locals))
    );
  }

  /** The calls, texts and comments of all the code that was added, and its first failure. */
  finish(): SourceReading {
    return this.#reader.finish();
  }

  #addProgram({ text, offset }: Code, scope: Scope, options: CodeOptions): boolean {
    const parsed = this.parser.program(text, this.#pathFor(options), offset);
    if ('file' in parsed) this.#reader.add(parsed.file.program, scope, parsed.file.comments);
    else if (!options.lenient) this.#reader.fail(parsed.failure);
    return 'file' in parsed;
  }

  #pathFor({ dialect }: CodeOptions): string {
    return `code.${dialect ?? this.options.dialect ?? 'js'}`;
  }

  #scopeWith(locals: Iterable<string> | undefined): Scope {
    if (!locals) return this.#reader.top;
    const scope = new Scope(this.#reader.top);
    for (const name of new Set(locals))
      scope.declare({ name, source: { kind: 'parameter', name, callback: false }, path: [], scope });
    return scope;
  }
}

export async function embeddedReader(
  file: TextFile,
  interest: Interest,
  options: EmbeddedOptions = {},
): Promise<EmbeddedReader> {
  return new EmbeddedReader(await loadParser(), file, interest, options);
}
