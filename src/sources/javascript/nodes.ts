import type {
  CallExpression,
  MemberExpression,
  Node,
  OptionalCallExpression,
  OptionalMemberExpression,
} from '@babel/types';
import type { Origin } from '../model.ts';

export const isNode = (source: Node | Origin): source is Node => 'start' in source;

export const startOf = (node: Node): number => node.start ?? 0;
export const endOf = (node: Node): number => node.end ?? 0;

export const isMember = (node: Node): node is MemberExpression | OptionalMemberExpression =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

export const isCall = (node: Node): node is CallExpression | OptionalCallExpression =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

/** The expression without what leaves its value alone: casts, `!`, `await` and the `(0, f)` of compiled code. */
export function unwrap(node: Node): Node {
  for (;;) {
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
      case 'TSInstantiationExpression':
      case 'TypeCastExpression':
      case 'ParenthesizedExpression':
      case 'JSXExpressionContainer':
        node = node.expression;
        break;
      case 'AwaitExpression':
        node = node.argument;
        break;
      case 'SequenceExpression':
        node = node.expressions.at(-1) as Node;
        break;
      default:
        return node;
    }
  }
}

/** The name of a property or a member, where it is written out. */
export function writtenName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  if (computed) return undefined;
  if (key.type === 'PrivateName') return `#${key.id.name}`;
  return key.type === 'Identifier' || key.type === 'JSXIdentifier' ? key.name : undefined;
}

/** `a.b.c` as one string; undefined where the expression is anything else. */
export function dottedName(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'JSXNamespacedName') return `${node.namespace.name}:${node.name.name}`;
  if (!isMember(node) && node.type !== 'JSXMemberExpression') return undefined;
  const owner = dottedName(node.object);
  const name = writtenName(node.property, 'computed' in node && node.computed);
  return owner === undefined || name === undefined ? undefined : `${owner}.${name}`;
}

/** The operands of `a + b + c`. */
export function summandsOf(sum: Node): Node[] {
  const summands: Node[] = [];
  let node = sum;
  for (; node.type === 'BinaryExpression' && node.operator === '+'; node = unwrap(node.left)) summands.push(node.right);
  return [node, ...summands.reverse()];
}

/** What a function returns, if that is all it does. */
export function soleResult(node: Node): Node | undefined {
  if (node.type !== 'ArrowFunctionExpression' && node.type !== 'FunctionExpression') return undefined;
  if (node.body.type !== 'BlockStatement') return node.body;
  const [statement, ...others] = node.body.body;
  return statement?.type === 'ReturnStatement' && others.length === 0 ? (statement.argument ?? undefined) : undefined;
}

/** The module of `require('x')` or `import('x')`. */
export function requiredModule(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const [source] = node.arguments;
  const loads = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
  return loads && source?.type === 'StringLiteral' ? source.value : undefined;
}

/** JSX text as React gets it: lines are trimmed where they meet, and joined by a space. */
export function renderedJsxText(text: string): string {
  const lines = text.replaceAll('\t', ' ').split(/\r\n|\n|\r/);
  return lines
    .map((line, index) => {
      let [start, end] = [0, line.length];
      if (index > 0) while (line[start] === ' ') start++;
      if (index < lines.length - 1) while (end > start && line[end - 1] === ' ') end--;
      return line.slice(start, end);
    })
    .filter((line) => line !== '')
    .join(' ');
}
