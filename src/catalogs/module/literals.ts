import type { CallExpression, Node, ObjectExpression, Statement } from '@babel/types';
import { LIMITS } from '../../support/limits.ts';
import { asMerged, CopyBudget, withoutOverridden } from '../merging.ts';
import type { DataNode, Member } from '../model.ts';
import { tooDeep } from '../refusal.ts';

export const rangeOf = (node: Node): { offset: number; end: number } => ({
  offset: node.start ?? 0,
  end: node.end ?? 0,
});

/** `a.b.c` for such a chain, else `''` or a part of it. */
export function dottedName(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'MemberExpression' ? `${dottedName(node.object)}.${dottedName(node.property)}` : '';
}

const opaque = (node: Node): DataNode => ({ kind: 'opaque', ...rangeOf(node) });

function withoutTypes(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TypeCastExpression':
    case 'ParenthesizedExpression':
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

/** It and every group in it may have more members. */
const opened = (node: DataNode): DataNode =>
  node.kind === 'group'
    ? { ...node, open: true, members: node.members.map((member) => ({ ...member, value: opened(member.value) })) }
    : node;

/** Works out the values that a module's literals and constants alone decide. */
export class Literals {
  private readonly declarations = new Map<string, Node>();
  private readonly imports = new Map<string, string>();
  /** Names whose value a later statement may change. */
  private readonly changed = new Set<string>();
  private readonly values = new Map<string, DataNode | undefined>();
  private readonly entered = new Set<Node>();
  private readonly budget = new CopyBudget('constants');

  constructor(statements: readonly Statement[]) {
    this.declare(statements);
  }

  /** Sees through what an export may be wrapped in: a call such as `defineI18nLocale`, or a function that returns it. */
  catalog(wrapped: Node, wrappers = 0): DataNode {
    const node = withoutTypes(wrapped);
    if (wrappers > LIMITS.catalogDepth) return opaque(node);
    const inside = (inner: Node | null | undefined) => (inner ? this.catalog(inner, wrappers + 1) : opaque(node));
    switch (node.type) {
      case 'Identifier':
        return this.asChanged(node.name, inside(this.declarations.get(node.name)));
      case 'AssignmentExpression':
        return inside(node.right);
      case 'AwaitExpression':
        return inside(node.argument);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return inside(node.body);
      case 'BlockStatement':
        if (!this.entered.has(node)) this.declare(node.body);
        this.entered.add(node);
        return inside(node.body.find((statement) => statement.type === 'ReturnStatement')?.argument);
      case 'CallExpression':
        return dottedName(node.callee) === 'Object.assign' ? this.value(node, 0) : this.wrappedBy(node, inside);
      default:
        return this.value(node, 0);
    }
  }

  /** A call with more arguments, such as `merge(en, {…})`, may add to any group. */
  private wrappedBy(call: CallExpression, inside: (node: Node | undefined) => DataNode): DataNode {
    const given = call.arguments.filter((argument) => argument.type !== 'StringLiteral');
    const root = inside(
      given.findLast((argument) => withoutTypes(argument).type === 'ObjectExpression') ?? given.at(-1),
    );
    if (root.kind !== 'group') return opaque(call);
    return given.length > 1 ? opened(root) : root;
  }

  private declare(statements: readonly Statement[]): void {
    for (const outer of statements) {
      const statement = outer.type === 'ExportNamedDeclaration' ? outer.declaration : outer;
      if (statement?.type === 'VariableDeclaration') {
        for (const { id, init } of statement.declarations) {
          if (id.type === 'Identifier' && init) this.declarations.set(id.name, init);
        }
      } else if (statement?.type === 'ImportDeclaration') {
        for (const { local } of statement.specifiers) this.imports.set(local.name, statement.source.value);
      } else if (statement?.type === 'FunctionDeclaration' && statement.id) {
        this.declarations.set(statement.id.name, statement);
      } else if (statement?.type === 'ExpressionStatement') {
        const { expression } = statement;
        const merges =
          expression.type === 'CallExpression' && /assign|merge|extend/i.test(dottedName(expression.callee));
        const target = expression.type === 'AssignmentExpression' ? expression.left : merges && expression.arguments[0];
        if (target) this.changed.add(dottedName(target).split('.')[0] ?? '');
      }
    }
  }

  private asChanged(name: string, value: DataNode): DataNode {
    if (!this.changed.has(name)) return value;
    return value.kind === 'group' ? opened(value) : { kind: 'opaque', offset: value.offset, end: value.end };
  }

  private value(typed: Node, depth: number): DataNode {
    const node = withoutTypes(typed);
    if (depth > LIMITS.catalogDepth) throw tooDeep(rangeOf(node).offset);
    switch (node.type) {
      case 'StringLiteral':
        return { kind: 'text', text: node.value, ...rangeOf(node) };
      case 'NullLiteral':
        return { kind: 'null', ...rangeOf(node) };
      case 'TemplateLiteral': {
        const pieces = node.quasis.flatMap(({ value }, index) => [value.cooked ?? '', node.expressions[index] ?? '']);
        return this.joined(node, pieces, depth);
      }
      case 'BinaryExpression': {
        const pieces: Node[] = [];
        let left: Node = node;
        for (; left.type === 'BinaryExpression' && left.operator === '+'; left = left.left) pieces.push(left.right);
        return left === node ? opaque(node) : this.joined(node, [left, ...pieces.reverse()], depth);
      }
      case 'ArrayExpression': {
        if (node.elements.some((item) => item?.type === 'SpreadElement')) return opaque(node);
        const items = node.elements.map((item) => (item ? this.value(item, depth + 1) : opaque(node)));
        return { kind: 'list', items, ...rangeOf(node) };
      }
      case 'ObjectExpression':
        return this.group(node, node.properties, depth);
      case 'Identifier':
        return this.constant(node.name, node, depth);
      case 'MemberExpression': {
        const owner = this.value(node.object, depth + 1);
        const name = this.keyName(node.property, node.computed, depth);
        const member =
          owner.kind === 'group' &&
          !owner.open &&
          !owner.imports &&
          owner.members.findLast((each) => each.name === name);
        return member ? member.value : opaque(node);
      }
      case 'CallExpression':
        return this.call(node, depth);
      default:
        return opaque(node);
    }
  }

  private call(node: CallExpression, depth: number): DataNode {
    const [first] = node.arguments;
    const callee = dottedName(node.callee);
    if (first && callee === 'Object.freeze') return this.value(first, depth);
    if (callee !== 'Object.assign') return opaque(node);
    return this.group(
      node,
      node.arguments.map((argument) => ({ type: 'assigned', argument })),
      depth,
    );
  }

  private constant(name: string, node: Node, depth: number): DataNode {
    const declaration = this.declarations.get(name);
    if (declaration && !this.values.has(name)) {
      // Undefined while it is worked out, so that a constant that holds itself is opaque.
      this.values.set(name, undefined);
      this.values.set(name, this.asChanged(name, this.value(declaration, depth + 1)));
    }
    const value = this.values.get(name);
    if (!value) return { kind: 'opaque', imported: this.imports.get(name), ...rangeOf(node) };
    this.budget.spend(value, depth, rangeOf(node).offset);
    return value;
  }

  private joined(node: Node, pieces: readonly (Node | string)[], depth: number): DataNode {
    let text = '';
    for (const piece of pieces) {
      const value = typeof piece === 'string' ? { kind: 'text' as const, text: piece } : this.value(piece, depth + 1);
      if (value.kind !== 'text') return opaque(node);
      text += value.text;
    }
    return { kind: 'text', text, ...rangeOf(node) };
  }

  private keyName(key: Node, computed: boolean, depth: number): string | undefined {
    if (key.type === 'Identifier' && !computed) return key.name;
    if (key.type === 'NumericLiteral') return String(key.value);
    const value = this.value(key, depth + 1);
    return value.kind === 'text' ? value.text : undefined;
  }

  private group(
    node: Node,
    parts: readonly (ObjectExpression['properties'][number] | { type: 'assigned'; argument: Node })[],
    depth: number,
  ): DataNode {
    const members: Member[] = [];
    const imports: string[] = [];
    let open = false;
    let merges = false;
    for (const part of parts) {
      if ('argument' in part) {
        const spread = this.value(part.argument, depth + 1);
        if (spread.kind === 'group') for (const member of asMerged(spread.members)) members.push(member);
        if (spread.kind === 'opaque' && spread.imported) imports.push(spread.imported);
        else open ||= spread.kind !== 'group' || spread.open === true;
        if (spread.kind === 'group') imports.push(...(spread.imports ?? []));
        merges = true;
        continue;
      }
      const name = this.keyName(part.key, part.computed, depth);
      const value = part.type === 'ObjectProperty' ? this.value(part.value, depth + 1) : opaque(part);
      if (name === undefined) open = true;
      else members.push({ name, offset: rangeOf(part).offset, value });
    }
    const group = { kind: 'group' as const, members: merges ? withoutOverridden(members) : members, ...rangeOf(node) };
    return { ...group, ...(open && { open }), ...(imports.length > 0 && { imports }) };
  }
}
