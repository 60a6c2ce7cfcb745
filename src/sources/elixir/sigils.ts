import type { Node } from 'web-tree-sitter';
import { DOUBLE_QUOTED, unescaped } from '../escapes.ts';
import type { Call } from '../model.ts';
import type { Code } from '../tree-sitter/dialect.ts';
import { argumentsOf, callOf, field, partsOf, textAt } from '../tree-sitter/expressions.ts';
import { globalReference } from '../values.ts';
import { argumentNodes, childOfType, operatorOf, quotedPieces } from './values.ts';

const UNNAMED = 'var';
const LONGEST_PATH = 32;

/** `~t"…"abc` as a call of `sigil_t`, with its text and its letters. */
export function sigilCall(sigil: Node, name: string, code: Code): Call {
  const parts = quotedPieces(sigil, code, (hole) => {
    const expression = partsOf(hole)[0];
    const isNamed = operatorOf(expression) === '=';
    return {
      name: (isNamed ? (field(expression, 'left')?.text ?? UNNAMED) : bindingName(expression, 0)).toLowerCase(),
      value: code.evaluate(isNamed ? field(expression, 'right') : expression),
    };
  }).map((part) => (typeof part === 'string' ? unescaped(part, DOUBLE_QUOTED) : part));
  const letters = textAt(sigil, childOfType(sigil, 'sigil_modifiers')?.text ?? '');
  const given = argumentsOf([{ kind: 'template', parts }, letters]);
  return { ...callOf(sigil, globalReference(`sigil_${name}`), given), form: 'tagged' };
}

/** The name that GettextSigils derives from an expression. It works on quoted code, so a module is `__aliases__`. */
function bindingName(node: Node | null | undefined, depth: number): string {
  if (!node || depth > LONGEST_PATH) return UNNAMED;
  if (node.type === 'identifier') return node.text;
  if (node.type === 'alias') return '__aliases__';
  if (node.type === 'block' && partsOf(node).length === 1) return bindingName(partsOf(node)[0], depth + 1);
  if (node.type === 'unary_operator')
    return operatorOf(node) === '@' && field(node, 'operand')?.type === 'identifier' ? node.text.slice(1) : UNNAMED;
  const target = node.type === 'call' ? field(node, 'target') : null;
  if (target?.type === 'identifier') return target.text;
  const [owner, member] = [field(target, 'left'), field(target, 'right')?.text];
  if (!owner || member === undefined) return UNNAMED;
  if (argumentNodes(node).length > 0)
    return owner.type === 'alias' ? `${owner.text.replaceAll('.', '_')}_${member}` : UNNAMED;
  return owner.text === 'assigns' ? member : `${bindingName(owner, depth + 1)}_${member}`;
}
