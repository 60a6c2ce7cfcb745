import type { Node } from '@babel/types';
import type { Origin } from '../model.ts';
import { writtenName } from './nodes.ts';

/** What a name stands for. */
export interface Binding {
  name: string;
  /** What it is taken from: an origin, or an expression in `scope`. Absent where that cannot be followed. */
  source?: Origin | Node;
  /** The members that destructuring or an import takes from the source. */
  path: readonly string[];
  scope: Scope;
  /** It has a default, which may stand in for what the source gives. */
  hasDefault?: boolean;
  isFunction?: boolean;
  exported?: boolean;
  /** The object or list that it holds is changed after it is made. */
  mutated?: boolean;
}

export class Scope {
  #bindings: Map<string, Binding> | undefined;
  /** Where `var` declares. */
  readonly functionScope: Scope;

  constructor(
    readonly parent?: Scope,
    isFunction = true,
  ) {
    this.functionScope = isFunction || !parent ? this : parent.functionScope;
  }

  declare(binding: Binding): void {
    this.#bindings ??= new Map();
    // Of two declarations, either may hold where the name is used.
    this.#bindings.set(binding.name, this.#bindings.has(binding.name) ? { ...binding, source: undefined } : binding);
  }

  find(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const binding = scope.#bindings?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }
}

export interface PatternVisitor {
  /** `path` is undefined behind a computed name, or the rest of a list. */
  target(node: Node, path: readonly string[] | undefined, hasDefault: boolean): void;
  /** A default or a computed name. */
  expression?(node: Node): void;
}

/** Visits what a declaration, a parameter or an assignment writes to. */
export function visitPattern(pattern: Node, visitor: PatternVisitor): void {
  const visit = (node: Node, path: readonly string[] | undefined, hasDefault: boolean): void => {
    switch (node.type) {
      case 'ObjectPattern':
        for (const property of node.properties) {
          if (property.type === 'RestElement') {
            // The rest of an object has members of the whole, but not all of them.
            visit(property.argument, path, true);
            continue;
          }
          if (property.computed) visitor.expression?.(property.key);
          const name = writtenName(property.key, property.computed);
          visit(property.value, path && name !== undefined ? [...path, name] : undefined, hasDefault);
        }
        break;
      case 'ArrayPattern':
        for (const [index, item] of node.elements.entries())
          if (item) visit(item, path && [...path, String(index)], hasDefault);
        break;
      case 'AssignmentPattern':
        visitor.expression?.(node.right);
        visit(node.left, path, true);
        break;
      case 'RestElement':
        visit(node.argument, undefined, hasDefault);
        break;
      case 'TSParameterProperty':
        visit(node.parameter, path, hasDefault);
        break;
      default:
        visitor.target(node, path, hasDefault);
    }
  };
  visit(pattern, [], false);
}
