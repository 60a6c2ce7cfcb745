import type { JSXElement, JSXFragment, Node, ObjectExpression, TemplateLiteral } from '@babel/types';
import { getOrCreate } from '../../support/collections.ts';
import type { Call, Hole, Reference, Value } from '../model.ts';
import { globalReference, textOf, UNKNOWN } from '../values.ts';
import { builtInResult } from './built-ins.ts';
import {
  dottedName,
  endOf,
  isMember,
  isNode,
  renderedJsxText,
  soleResult,
  startOf,
  summandsOf,
  unwrap,
  writtenName,
} from './nodes.ts';
import {
  afterMutation,
  choiceOf,
  isTextual,
  joined,
  MOST_ITEMS,
  memberOf,
  NOTHING,
  referenceTo,
  spreadInto,
} from './operations.ts';
import type { Binding, Scope } from './scope.ts';
import { variablesIn } from './variables.ts';

/** Where an expression stands. `quoted`: in the arguments of a macro, which sees the code and not its value. */
export interface Place {
  scope: Scope;
  quoted?: boolean;
}

const TRUE: Value = { kind: 'constant', value: true };
const MOST_DEPTH = 100;
const MACRO_MODULE = /[/.]macro$/;

export const isMacro = ({ origin }: Reference): boolean => origin.kind === 'import' && MACRO_MODULE.test(origin.module);

function isOpaqueToMacros(node: Node): boolean {
  if (node.type === 'JSXExpressionContainer') return isOpaqueToMacros(node.expression);
  return node.type === 'TSNonNullExpression' || node.type === 'AwaitExpression' || node.type === 'BinaryExpression';
}

/** Works out what expressions are known to be, without running them. */
export class Evaluator {
  readonly #bindings = new Map<Binding, Value>();
  readonly #elements = new Map<Node, Call>();
  #depth = 0;

  /** `stores`: `$name` reads the store `name`, as in Svelte. */
  constructor(readonly stores = false) {}

  bindingOf(name: string, scope: Scope): Binding | undefined {
    return scope.find(name) ?? (this.stores && name.startsWith('$') ? scope.find(name.slice(1)) : undefined);
  }

  valueOf(node: Node, place: Place): Value {
    if (this.#depth > MOST_DEPTH || (place.quoted && isOpaqueToMacros(node))) return UNKNOWN;
    this.#depth++;
    const value = this.#evaluate(unwrap(node), place);
    this.#depth--;
    return value === UNKNOWN ? { kind: 'unknown', variables: variablesIn(node) } : value;
  }

  /** A callee is always a reference, if only to something that cannot be followed. */
  calleeOf(wrapped: Node, place: Place): Reference {
    const value = this.valueOf(wrapped, place);
    if (value.kind === 'reference') return value;
    const node = unwrap(wrapped);
    const name = isMember(node) ? writtenName(node.property, node.computed) : undefined;
    if (isMember(node) && name !== undefined) return memberOf(this.#opaque(node.object, place), name) as Reference;
    return this.#opaque(node, place);
  }

  nameOf(name: string, { scope, quoted }: Place): Value {
    const binding = this.bindingOf(name, scope);
    if (!binding) return name === 'undefined' ? NOTHING : globalReference(name);
    const value = this.#valueOfBinding(binding);
    if (value.kind === 'reference') return { ...value, written: name };
    const isOpaque = quoted || value.kind === 'unknown' || binding.name !== name;
    return isOpaque ? { ...localReference(binding), written: name } : value;
  }

  /** The items of a list or of a call's arguments, up to the first spread of unknown length. */
  itemsOf(nodes: readonly (Node | null)[], place: Place): { items: Value[]; open: boolean } {
    const items: Value[] = [];
    for (const node of nodes) {
      const value = node ? this.valueOf(node.type === 'SpreadElement' ? node.argument : node, place) : NOTHING;
      if (node?.type !== 'SpreadElement') items.push(value);
      else if (value.kind === 'list' && !value.open && items.length + value.items.length < MOST_ITEMS)
        items.push(...value.items);
      else return { items, open: true };
    }
    return { items, open: false };
  }

  /** A template that keeps every hole. */
  templateOf({ quasis, expressions }: TemplateLiteral, place: Place): Value {
    const parts = quasis.flatMap(({ value }, index) => {
      const hole = expressions[index];
      return hole ? [value.cooked ?? value.raw, this.#holeOf(hole, place)] : [value.cooked ?? value.raw];
    });
    return expressions.length === 0
      ? { kind: 'text', text: parts.join(''), offset: startOf(quasis[0] as Node) - 1 }
      : { kind: 'template', parts: parts.filter((part) => part !== '') };
  }

  elementOf(node: JSXElement | JSXFragment, outer: Place): Call {
    return getOrCreate(this.#elements, node, () => {
      const tag = node.type === 'JSXElement' ? node.openingElement : undefined;
      const written = (tag && dottedName(tag.name)) ?? '';
      const callee = tag && /^[^a-z]|\./.test(written) ? this.calleeOf(tag.name, outer) : globalReference(written);
      const place = { scope: outer.scope, quoted: outer.quoted || isMacro(callee) };
      const named = new Map<string, Value>();
      const spreads: Value[] = [];
      for (const attribute of tag?.attributes ?? []) {
        if (attribute.type === 'JSXSpreadAttribute') {
          const spread = this.valueOf(attribute.argument, place);
          if (!spreadInto(named, spread)) spreads.push(spread);
        } else
          named.set(dottedName(attribute.name) ?? '', attribute.value ? this.valueOf(attribute.value, place) : TRUE);
      }
      const children = node.children.flatMap((child): Hole[] => {
        if (child.type !== 'JSXText')
          return unwrap(child).type === 'JSXEmptyExpression' ? [] : [this.#holeOf(child, place)];
        const text = renderedJsxText(child.value);
        return text ? [{ value: { kind: 'text', text, offset: startOf(child) } }] : [];
      });
      return {
        form: 'element',
        callee,
        args: [],
        named,
        open: spreads.length > 0,
        spreads,
        children,
        offset: startOf(node),
        end: endOf(node),
      };
    });
  }

  #holeOf(wrapped: Node, place: Place): Hole {
    const node = wrapped.type === 'JSXExpressionContainer' ? wrapped.expression : wrapped;
    return { value: this.valueOf(node, place), name: node.type === 'Identifier' ? node.name : undefined };
  }

  #opaque(wrapped: Node, { scope }: Place): Reference {
    const name = dottedName(wrapped) ?? '(…)';
    const binding = this.bindingOf(name, scope);
    return { ...localReference(binding ?? { name }), written: name };
  }

  #valueOfBinding(binding: Binding): Value {
    const known = this.#bindings.get(binding);
    if (known) return known;
    // A name that is defined by itself finds this.
    this.#bindings.set(binding, UNKNOWN);
    const { source, path, scope, name } = binding;
    if (!source) return UNKNOWN;
    const whole = isNode(source) ? this.valueOf(source, { scope }) : referenceTo(source, name);
    let value = path.reduce(memberOf, whole);
    if (binding.isFunction || (binding.hasDefault && value.kind !== 'reference' && value.kind !== 'text'))
      value = UNKNOWN;
    if (binding.mutated) value = afterMutation(value);
    this.#bindings.set(binding, value);
    return value;
  }

  #evaluate(node: Node, place: Place): Value {
    switch (node.type) {
      case 'StringLiteral':
        return { kind: 'text', text: node.value, offset: startOf(node) };
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return { kind: 'constant', value: node.value };
      case 'NullLiteral':
        return NOTHING;
      case 'Identifier':
      case 'JSXIdentifier':
        return node.name === 'this' ? referenceTo({ kind: 'this' }, 'this') : this.nameOf(node.name, place);
      case 'ThisExpression':
        return referenceTo({ kind: 'this' }, 'this');
      case 'TemplateLiteral': {
        const template = this.templateOf(node, place);
        if (template.kind !== 'template' || place.quoted) return template;
        const offset = startOf(node);
        return joined(
          template.parts.map((part) => (typeof part === 'string' ? { kind: 'text', text: part, offset } : part.value)),
          offset,
        );
      }
      case 'BinaryExpression': {
        const summands = node.operator === '+' ? summandsOf(node).map((summand) => this.valueOf(summand, place)) : [];
        // Numbers at the start would be added up, not joined.
        const addsNumbers = summands.slice(0, 2).every(({ kind }) => kind === 'constant');
        return summands.some(isTextual) && !addsNumbers ? joined(summands, startOf(node)) : UNKNOWN;
      }
      case 'ConditionalExpression':
        return choiceOf(
          [this.valueOf(node.consequent, place), this.valueOf(node.alternate, place)],
          variablesIn(node.test),
        );
      case 'LogicalExpression': {
        const left = node.operator === '&&' ? NOTHING : this.valueOf(node.left, place);
        return textOf(left) ? left : choiceOf([left, this.valueOf(node.right, place)]);
      }
      case 'ArrayExpression':
        return { kind: 'list', ...this.itemsOf(node.elements, place) };
      case 'ObjectExpression':
        return this.#recordOf(node, place);
      case 'TSEnumDeclaration': {
        const fields = node.members.map(({ id, initializer }): [string, Value] => [
          writtenName(id, false) ?? '',
          initializer ? this.valueOf(initializer, place) : UNKNOWN,
        ]);
        return { kind: 'record', fields: new Map(fields), open: false };
      }
      case 'MemberExpression':
      case 'OptionalMemberExpression':
      case 'JSXMemberExpression': {
        const name = this.#keyOf(node.property, 'computed' in node && node.computed, place);
        if (name === undefined) return UNKNOWN;
        const member = memberOf(this.valueOf(node.object, place), name);
        return member.kind === 'reference' ? { ...member, written: dottedName(node) ?? member.written } : member;
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        return (
          builtInResult(node, (inner) => this.valueOf(inner, place), place.quoted) ??
          this.#resultOf(node, node.callee, place, (inner) => {
            const { items, open } = this.itemsOf(node.arguments, inner);
            return open ? [...items, UNKNOWN] : items;
          })
        );
      case 'TaggedTemplateExpression':
        return this.#resultOf(node, node.tag, place, (inner) => [this.templateOf(node.quasi, inner)]);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return this.#selectorOf(node, node.params[0], place) ?? { kind: 'unknown' };
      case 'JSXElement':
      case 'JSXFragment':
        return { kind: 'element', call: this.elementOf(node, place) };
      default:
        return UNKNOWN;
    }
  }

  #keyOf(key: Node, computed: boolean, place: Place): string | undefined {
    return writtenName(key, computed) ?? (computed ? textOf(this.valueOf(key, place)) : undefined);
  }

  #recordOf({ properties }: ObjectExpression, place: Place): Value {
    const fields = new Map<string, Value>();
    let open = false;
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        open = !spreadInto(fields, this.valueOf(property.argument, place)) || open;
        continue;
      }
      const name = this.#keyOf(property.key, property.computed, place);
      if (name === undefined) open = true;
      else fields.set(name, property.type === 'ObjectProperty' ? this.valueOf(property.value, place) : UNKNOWN);
    }
    return { kind: 'record', fields, open };
  }

  #resultOf(node: Node, calleeNode: Node, place: Place, argumentsIn: (place: Place) => Value[]): Value {
    const callee = this.valueOf(calleeNode, place);
    if (callee.kind !== 'reference') return UNKNOWN;
    const args = argumentsIn({ scope: place.scope, quoted: place.quoted || isMacro(callee) });
    const steps = [...callee.steps, { kind: 'call' as const, args, offset: startOf(node) }];
    return { ...callee, steps, written: `${callee.written}()` };
  }

  #selectorOf(selector: Node, parameter: Node | undefined, place: Place): Value | undefined {
    const result = soleResult(selector);
    if (!result || parameter?.type !== 'Identifier') return undefined;
    const path: (string | undefined)[] = [];
    let node = unwrap(result);
    for (; isMember(node); node = unwrap(node.object)) path.push(this.#keyOf(node.property, node.computed, place));
    return node.type === 'Identifier' && node.name === parameter.name
      ? { kind: 'selector', path: path.reverse() }
      : undefined;
  }
}

function localReference({
  name,
  isFunction = false,
  exported = false,
}: Pick<Binding, 'name' | 'isFunction' | 'exported'>): Reference {
  return referenceTo({ kind: 'local', name, isFunction, exported }, name);
}
