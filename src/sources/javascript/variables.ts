import type { Node } from '@babel/types';
import { dottedName, isMember, unwrap } from './nodes.ts';

const MOST_DEPTH = 6;

/** The variables that an expression is worked out from: `a.b` and `c` for `round(a.b / c)`. */
export function variablesIn(wrapped: Node, depth = 0): string[] {
  const node = unwrap(wrapped);
  const name = dottedName(node);
  if (name !== undefined) return [name];
  return depth > MOST_DEPTH ? [] : operandsOf(node).flatMap((operand) => variablesIn(operand, depth + 1));
}

function operandsOf(node: Node): Node[] {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'UnaryExpression':
      return [node.argument];
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return node.computed ? [node.object, node.property] : [node.object];
    case 'CallExpression':
    case 'OptionalCallExpression':
      return isMember(node.callee) ? [node.callee.object, ...node.arguments] : node.arguments;
    default:
      return [];
  }
}
