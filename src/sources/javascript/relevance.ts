import type { Node } from '@babel/types';
import type { Interest } from '../model.ts';
import { matchesAny } from '../values.ts';
import { passedThrough } from './built-ins.ts';
import type { Evaluator } from './evaluator.ts';
import { isNode, requiredModule, unwrap, writtenName } from './nodes.ts';
import type { Binding, Scope } from './scope.ts';

/** What code calls a second `t`: `tCommon`. */
export const SECOND_T = /^t[A-Z]/;

/** Tells the few callees that matter from the many that do not, without working out any value. */
export class Relevance {
  readonly #bindings = new Map<Binding, boolean>();

  constructor(
    readonly interest: Interest,
    readonly evaluator: Evaluator,
  ) {}

  /** Whether a name or a module of interest lies anywhere on the way from the expression back to its origin. */
  of(wrapped: Node, scope: Scope): boolean {
    const node = unwrap(wrapped);
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        return this.ofName(node.name, scope);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
      case 'JSXMemberExpression':
        return (
          this.#isNamed(writtenName(node.property, 'computed' in node && node.computed) ?? '') ||
          this.of(node.object, scope)
        );
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression': {
        const module = requiredModule(node);
        if (module !== undefined) return matchesAny(this.interest.modules, module);
        return this.of(passedThrough(node) ?? node.callee, scope);
      }
      case 'ArrayExpression':
        return node.elements.some((item) => item?.type === 'CallExpression' && this.of(item, scope));
      default:
        return false;
    }
  }

  ofName(name: string, scope: Scope): boolean {
    if (this.#isNamed(name)) return true;
    const binding = this.evaluator.bindingOf(name, scope);
    if (!binding) return false;
    let matters = this.#bindings.get(binding);
    if (matters === undefined) {
      this.#bindings.set(binding, false);
      matters = this.#ofBinding(binding);
      this.#bindings.set(binding, matters);
    }
    return matters;
  }

  #ofBinding({ name, source, path, scope }: Binding): boolean {
    const { names, modules } = this.interest;
    if (names.has(name) || path.some((step) => names.has(step))) return true;
    if (!source) return false;
    if (isNode(source)) return this.of(source, scope);
    if (source.kind === 'import') return matchesAny(modules, source.module);
    return source.kind === 'parameter' && names.has(source.type ?? '');
  }

  #isNamed(name: string): boolean {
    return this.interest.names.has(name) || (SECOND_T.test(name) && this.interest.names.has('t'));
  }
}
