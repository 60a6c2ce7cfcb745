import type { Node } from '@babel/types';
import type { Value } from '../model.ts';
import { UNKNOWN } from '../values.ts';
import { endOf, startOf, summandsOf, unwrap } from './nodes.ts';
import { decidersOf, joined } from './operations.ts';
import { variablesIn } from './variables.ts';
import type { Site } from './walker.ts';

/** The condition of a node, if the code at `offset` may depend on it. An earlier `if` may have returned. */
function conditionOver(node: Node, offset: number): Node | undefined {
  if (startOf(node) >= offset) return undefined;
  if (node.type === 'IfStatement') return node.test;
  if (endOf(node) <= offset) return undefined;
  if (node.type === 'ConditionalExpression') return node.test;
  if (node.type === 'SwitchStatement') return node.discriminant;
  return node.type === 'LogicalExpression' ? node.left : undefined;
}

/**
 * After `const kind = paid ? 'bill' : 'gift'`, the code `paid && t(`${kind}.total`)` never asks for `gift.total`. Where
 * a condition may rule branches out so, each is left as the start of a key, which is never accused.
 */
export function heedingGuards(
  key: Value,
  wrapped: Node,
  sites: readonly Site[],
  evaluate: (node: Node) => Value,
): Value {
  const node = unwrap(wrapped);
  if (key.kind !== 'choice' || (node.type !== 'TemplateLiteral' && node.type !== 'BinaryExpression')) return key;
  const pieces: Node[] = node.type === 'TemplateLiteral' ? node.expressions : summandsOf(node);
  const deciders = new Set(
    pieces.flatMap((piece) => {
      const value = evaluate(piece);
      return value.kind === 'choice' && piece.type === 'Identifier' ? [piece.name, ...decidersOf(value)] : [];
    }),
  );
  const isGuard = (site: Site) => {
    const condition = conditionOver(site.node, startOf(node));
    return condition !== undefined && variablesIn(condition).some((name) => deciders.has(name));
  };
  return deciders.size > 0 && sites.some(isGuard) ? joined([key, UNKNOWN], startOf(node)) : key;
}
