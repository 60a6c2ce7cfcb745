import type { CallExpression, NewExpression, Node, OptionalCallExpression } from '@babel/types';
import type { Value } from '../model.ts';
import { UNKNOWN } from '../values.ts';
import { dottedName, isMember, requiredModule, soleResult, startOf, writtenName } from './nodes.ts';
import { joined, REF, referenceTo } from './operations.ts';

type CallNode = CallExpression | OptionalCallExpression | NewExpression;

/** The expression that a call hands back as it is, or (for `useRef`) holds as `current`. */
export function passedThrough({ callee, arguments: [first, second] }: CallNode): Node | undefined {
  if (!first) return undefined;
  if (isMember(callee) && !second && writtenName(callee.property, callee.computed) === 'bind') return callee.object;
  switch (dottedName(callee)) {
    case 'Object.freeze':
    case 'Promise.all':
    case 'useRef':
    case 'React.useRef':
      return first;
    case 'useMemo':
    case 'React.useMemo':
      return 'params' in first && first.params.length === 0 ? soleResult(first) : undefined;
    default:
      return undefined;
  }
}

/** The result of a call that follows from its arguments. A macro's arguments are `quoted`, and not worked out. */
export function builtInResult(node: CallNode, evaluate: (node: Node) => Value, quoted = false): Value | undefined {
  const module = requiredModule(node);
  if (module !== undefined) return referenceTo({ kind: 'import', module }, 'require()');
  if (quoted) return undefined;
  const inner = passedThrough(node);
  if (inner) {
    const value = evaluate(inner);
    if (!dottedName(node.callee)?.endsWith('useRef')) return value;
    // What a ref holds is replaced over time, but a translator only by its like.
    return value.kind === 'reference' ? { ...value, steps: [...value.steps, { kind: 'member', name: REF }] } : UNKNOWN;
  }
  const {
    callee,
    arguments: [separator],
  } = node;
  if (!separator || !isMember(callee) || callee.object.type !== 'ArrayExpression') return undefined;
  if (writtenName(callee.property, callee.computed) !== 'join') return undefined;
  const pieces = callee.object.elements.flatMap((item, index) =>
    item ? [...(index > 0 ? [separator] : []), item] : [],
  );
  return joined(pieces.map(evaluate), startOf(node));
}
