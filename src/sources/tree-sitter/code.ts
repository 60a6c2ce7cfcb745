import type { Node } from 'web-tree-sitter';
import { getOrCreate } from '../../support/collections.ts';
import type { Value } from '../model.ts';
import { UNKNOWN } from '../values.ts';
import type { Code, Declaration, Dialect } from './dialect.ts';
import { localReference } from './expressions.ts';

const DEEPEST = 100;
const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

/**
 * Works out values on demand. Walking a whole tree through the binding is slow, so a name's declarations are found by
 * looking at the places where its text occurs.
 */
export class ParsedCode implements Code {
  readonly #values = new Map<number, Value>();
  /** By name, then by kind and scope. */
  readonly #declarations = new Map<string, Map<string, Declaration[]>>();
  #words: Map<string, number[]> | undefined;
  #depth = 0;

  constructor(
    readonly text: string,
    readonly root: Node,
    readonly dialect: Dialect,
  ) {}

  nodeAt(offset: number): Node | null {
    return this.root.namedDescendantForIndex(offset, offset + 1);
  }

  evaluate(node: Node | null | undefined): Value {
    if (!node || this.#depth > DEEPEST) return UNKNOWN;
    return getOrCreate(this.#values, node.id, () => {
      // What a definition that refers to itself finds.
      this.#values.set(node.id, UNKNOWN);
      this.#depth++;
      const value = this.dialect.evaluate(node, this);
      this.#depth--;
      return value;
    });
  }

  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    let at: Node | null = this.root;
    for (; at && at.id !== node.id && ancestors.length < DEEPEST; at = at.childWithDescendant(node)) ancestors.push(at);
    return ancestors;
  }

  /** Innermost first. */
  scopesOf(node: Node): Node[] {
    return this.ancestorsOf(node)
      .filter((ancestor, index) => index === 0 || this.dialect.isScope(ancestor))
      .reverse();
  }

  /** The names of the scopes around a node, outermost first. */
  enclosing(node: Node): string[] {
    return this.scopesOf(node)
      .slice(0, -1)
      .flatMap((scope) => this.dialect.scopeName(scope) ?? [])
      .reverse();
  }

  lookUp(name: string, kind: string, at: Node): Value | undefined {
    const declared = getOrCreate(this.#declarations, name, () => this.#declare(name));
    if (declared.size === 0) return undefined;
    const scopes = this.scopesOf(at);
    for (const scope of this.dialect.visibleScopes?.(scopes, kind) ?? scopes) {
      const declarations = declared.get(`${kind} ${scope.id}`);
      if (declarations) return this.#meaningOf(name, declarations);
    }
    return undefined;
  }

  #meaningOf(name: string, declarations: Declaration[]): Value {
    // An import that has a stand-in for when it fails is still that import.
    const imported = declarations.find(({ value }) => value?.kind === 'reference' && value.origin.kind === 'import');
    const only = declarations.length === 1 ? declarations[0] : imported;
    const value = only?.node ? this.evaluate(only.node) : only?.value;
    if (!value || value.kind === 'unknown') return localReference(name);
    // It may have been added to since, unless it cannot change.
    const mayGrow = only?.kind === 'variable' && (value.kind === 'record' || value.kind === 'list');
    return mayGrow ? { ...value, open: true } : value.kind === 'reference' ? { ...value, written: name } : value;
  }

  #declare(name: string): Map<string, Declaration[]> {
    const declared = new Map<string, Declaration[]>();
    for (const offset of this.#occurrencesOf(name)) {
      const node = this.nodeAt(offset);
      const declaration = node && this.dialect.declarationAt(node);
      if (!node || !declaration) continue;
      const scope = declaration.level === 'file' ? this.root : this.scopesOf(node)[declaration.level ? 1 : 0];
      getOrCreate(declared, `${declaration.kind} ${scope?.id}`, () => []).push(declaration);
    }
    return declared;
  }

  #occurrencesOf(name: string): number[] {
    if (!this.#words) {
      this.#words = new Map();
      for (const word of this.text.matchAll(WORD)) getOrCreate(this.#words, word[0], () => []).push(word.index);
    }
    return this.#words.get(name) ?? [];
  }
}
