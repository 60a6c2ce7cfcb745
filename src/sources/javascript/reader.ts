import type { Comment, Node } from '@babel/types';
import type { ReadFailure } from '../../support/errors.ts';
import type { TextFile } from '../../support/text-file.ts';
import type { Call, Interest, SourceReading } from '../model.ts';
import { membersOf, UNKNOWN } from '../values.ts';
import { Evaluator, isMacro } from './evaluator.ts';
import { heedingGuards } from './guards.ts';
import { endOf, isMember, startOf } from './nodes.ts';
import { failureOf } from './parse.ts';
import { Relevance } from './relevance.ts';
import { Scope } from './scope.ts';
import { textsAt } from './texts.ts';
import { type Site, Walker } from './walker.ts';

/** These give a whole catalog, whose messages the code then reads as members. */
const CATALOG_GETTER = /\b(?:use|get)Messages\b/;
const TRANSLATORS_NOTE = /^[\s*/]*(translators?:[\s\S]*)/i;

/** Gathers the syntax trees of one file, and turns them into its reading. */
export class Reader {
  readonly top = new Scope();
  readonly evaluator: Evaluator;
  readonly relevance: Relevance;
  readonly #walker: Walker;
  #lastRead = -1;
  readonly #trees: Site[][] = [];
  readonly #comments: Comment[] = [];
  #failure: ReadFailure | undefined;

  constructor(
    readonly file: TextFile,
    interest: Interest,
    stores = false,
  ) {
    this.#walker = new Walker(CATALOG_GETTER.test(file.text));
    this.evaluator = new Evaluator(stores);
    this.relevance = new Relevance(interest, this.evaluator);
  }

  add(root: Node, scope: Scope, comments?: readonly Comment[] | null): void {
    for (const comment of comments ?? []) this.#comments.push(comment);
    this.guarded(startOf(root), () => this.#trees.push(this.#walker.walk(root, scope)));
  }

  fail(failure: ReadFailure): void {
    this.#failure ??= failure;
  }

  /** Babel reads a chain of any length, which can be more than our stack holds. */
  guarded<Result>(offset: number, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.fail(failureOf(error, offset));
      return undefined;
    }
  }

  finish(): SourceReading {
    const calls =
      this.guarded(0, () => this.#trees.flatMap((sites) => sites.flatMap((site) => this.#callAt(site, sites) ?? []))) ??
      [];
    const texts =
      this.guarded(0, () => this.#trees.flatMap((sites) => textsAt(sites, (site) => this.#matters(site)))) ?? [];
    this.#attachNotes(calls);
    markReworkedResults(calls);
    const comments = this.#comments.map(({ start = 0, end = 0 }) => ({ offset: start, end }));
    return { calls, texts, comments, ...(this.#failure && { failure: this.#failure }) };
  }

  #matters({ node, scope }: Site): boolean {
    if ('callee' in node) return this.relevance.of(node.callee, scope);
    if (node.type === 'TaggedTemplateExpression') return this.relevance.of(node.tag, scope);
    if (node.type !== 'JSXElement') return false;
    const { name } = node.openingElement;
    // A tag in lower case is an HTML element, whatever variables there are.
    return !(name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name)) && this.relevance.of(name, scope);
  }

  #callAt(site: Site, sites: readonly Site[]): Call | undefined {
    if (isMember(site.node)) return this.#readAt(site);
    if (!this.#matters(site)) return undefined;
    const { node, scope } = site;
    if (node.type === 'JSXElement') return this.evaluator.elementOf(node, { scope });
    const isTagged = node.type === 'TaggedTemplateExpression';
    if (!isTagged && !('callee' in node && 'arguments' in node)) return undefined;
    const callee = this.evaluator.calleeOf(isTagged ? node.tag : node.callee, { scope });
    const place = { scope, quoted: isMacro(callee) };
    const { items, open } = isTagged
      ? { items: [this.evaluator.templateOf(node.quasi, { scope, quoted: true })], open: false }
      : this.evaluator.itemsOf(node.arguments, place);
    if (!isTagged && node.arguments[0] && items[0])
      items[0] = heedingGuards(items[0], node.arguments[0], sites, (piece) => this.evaluator.valueOf(piece, place));
    const form = isTagged ? 'tagged' : 'function';
    return { form, callee, args: items, named: new Map(), open, offset: startOf(node), end: endOf(node) };
  }

  /** The longest path into a catalog that is spelt out. */
  #readAt({ node, scope }: Site): Call | undefined {
    const offset = startOf(node);
    if (!isMember(node) || !this.relevance.of(node, scope) || endOf(node) <= this.#lastRead) return undefined;
    const whole = this.evaluator.valueOf(node, { scope });
    const callee = whole.kind === 'reference' ? whole : this.evaluator.valueOf(node.object, { scope });
    if (callee.kind !== 'reference' || !CATALOG_GETTER.test(membersOf(callee)[0] ?? '')) return undefined;
    this.#lastRead = endOf(node);
    return { form: 'property', callee, args: [], named: new Map(), open: false, offset, end: endOf(node) };
  }

  /** A note belongs to the calls on the line where it ends, and on the next. */
  #attachNotes(calls: readonly Call[]): void {
    const notes = new Map<number, string>();
    for (const { value, end = 0 } of this.#comments) {
      const note = TRANSLATORS_NOTE.exec(value)?.[1];
      if (note) notes.set(this.file.positionOf(end).line, note.replace(/\n[ \t]*\*? ?/g, '\n').trim());
    }
    if (notes.size === 0) return;
    for (const call of calls) {
      const { line } = this.file.positionOf(call.offset);
      call.note = notes.get(line) ?? notes.get(line - 1);
    }
  }
}

const REWORKING_METHODS = new Set(['replace', 'replaceAll', 'split', 'format']);

/** In `t('hello').replace('{name}', name)`, other code fills the message in. */
function markReworkedResults(calls: readonly Call[]): void {
  const reworked = new Set<number | undefined>();
  for (const { callee } of calls) {
    const [result, method] = callee.steps.slice(-2);
    if (result?.kind === 'call' && method?.kind === 'member' && REWORKING_METHODS.has(method.name))
      reworked.add(result.offset);
  }
  for (const call of calls) if (reworked.has(call.offset)) call.formattedWith = UNKNOWN;
}
