import type { Node } from 'web-tree-sitter';
import { PHP_ESCAPES, SINGLE_QUOTED, unescaped } from '../escapes.ts';
import type { Reference, Value } from '../model.ts';
import type { Code } from '../tree-sitter/dialect.ts';
import {
  type Arguments,
  argumentsOf,
  choiceOf,
  dedented,
  type Entry,
  field,
  joined,
  listOf,
  localReference,
  memberOf,
  partsOf,
  piecesBetween,
  recordOf,
  reference,
  resultOf,
  SPREAD,
  scalarOf,
  stringOf,
  textAt,
} from '../tree-sitter/expressions.ts';
import { globalReference, textOf, UNKNOWN } from '../values.ts';

const LITERAL_PART = /^(?:string_content|escape_sequence|nowdoc_string)$/;

export const isPhpCall = (node: Node | null | undefined): boolean => node?.type.endsWith('call_expression') === true;

/** A name without its namespace. */
const shortName = (node: Node | null): string => node?.text.split('\\').at(-1) ?? '';

export function evaluatePhp(node: Node, code: Code): Value {
  const part = (name: string) => code.evaluate(field(node, name));
  if (isPhpCall(node)) return resultOf(phpCallee(node, code), phpArguments(node, code).args);
  switch (node.type) {
    case 'string':
      return textAt(node, unescaped(node.text.replace(/^b?'|'$/gi, '').replaceAll('\r\n', '\n'), SINGLE_QUOTED));
    case 'encapsed_string':
      return stringOf(
        node,
        piecesOf(node, node.startIndex + node.text.indexOf('"') + 1, node.endIndex - 1, code),
        (raw) => unescaped(raw, PHP_ESCAPES),
      );
    case 'heredoc':
    case 'nowdoc':
      return readHeredoc(node, code);
    case 'parenthesized_expression':
      return code.evaluate(partsOf(node)[0]);
    case 'variable_name':
      if (node.text === '$this') return reference({ kind: 'this' }, 'this');
      return code.lookUp(node.text.slice(1), 'variable', node) ?? localReference(node.text);
    case 'name':
    case 'qualified_name':
      return code.lookUp(shortName(node), 'constant', node) ?? globalReference(shortName(node));
    case 'class_constant_access_expression': {
      const [owner, name] = partsOf(node);
      return (owner?.text === 'self' && name && code.lookUp(name.text, 'member', node)) || UNKNOWN;
    }
    case 'member_access_expression':
    case 'nullsafe_member_access_expression':
      return memberOf(part('object'), field(node, 'name')?.text ?? '');
    case 'binary_expression': {
      const operator = field(node, 'operator')?.type;
      if (operator === '.') return joined([part('left'), part('right')], node);
      return operator === '??' ? choiceOf([part('left'), part('right')]) : UNKNOWN;
    }
    case 'conditional_expression':
      return choiceOf([part(field(node, 'body') ? 'body' : 'condition'), part('alternative')]);
    case 'match_expression':
      return choiceOf(partsOf(field(node, 'body')).map((arm) => code.evaluate(field(arm, 'return_expression'))));
    case 'array_creation_expression':
      return readArray(node, code);
    default:
      return scalarOf(node);
  }
}

export function phpCallee(call: Node, code: Code): Reference {
  const target = field(call, 'function');
  if (target) {
    const declared = target.type === 'name' ? code.lookUp(target.text, 'function', target) : undefined;
    return declared?.kind === 'reference' ? declared : globalReference(shortName(target));
  }
  const scope = field(call, 'scope');
  const owner = scope ? globalReference(shortName(scope)) : code.evaluate(field(call, 'object'));
  return memberOf(owner, field(call, 'name')?.text ?? '');
}

export const phpArguments = (call: Node, code: Code): Arguments =>
  argumentsOf(
    partsOf(field(call, 'arguments')).map((argument): Value | Entry => {
      const value = partsOf(argument).at(-1);
      if (!value || value.type === 'variadic_unpacking') return SPREAD;
      const name = field(argument, 'name');
      return name ? [name.text, code.evaluate(value)] : code.evaluate(value);
    }),
  );

function readArray(node: Node, code: Code): Value {
  const items = partsOf(node).map(partsOf);
  if (items.every((item) => item.length === 1))
    return listOf(items.map(([item]) => (item?.type === 'variadic_unpacking' ? undefined : code.evaluate(item))));
  return recordOf(items.map(([key, value]) => (value ? [textOf(code.evaluate(key)), code.evaluate(value)] : SPREAD)));
}

function piecesOf(node: Node | null, from: number, to: number, code: Code): (string | Value)[] {
  const holes = partsOf(node).filter(({ type }) => !LITERAL_PART.test(type));
  // The braces of `{$name}` are no part of the text.
  const braced = holes.map(({ previousSibling }) => previousSibling?.type === '{');
  return piecesBetween(code.text, [from, to], holes, (hole) => code.evaluate(hole)).map((piece, index) =>
    typeof piece === 'string' ? piece.slice(braced[index / 2 - 1] ? 1 : 0, braced[index / 2] ? -1 : undefined) : piece,
  );
}

function readHeredoc(node: Node, code: Code): Value {
  const closing = field(node, 'end_tag');
  if (!closing) return UNKNOWN;
  const from = code.text.indexOf('\n', node.startIndex) + 1;
  const lastLineEnd = code.text.lastIndexOf('\n', closing.endIndex - 1);
  const indent = code.text.slice(lastLineEnd + 1, closing.endIndex).search(/\S/);
  const to = code.text[lastLineEnd - 1] === '\r' ? lastLineEnd - 1 : lastLineEnd;
  const pieces = dedented(piecesOf(field(node, 'value'), from, to, code), Math.max(0, indent));
  return stringOf(node, pieces, (raw) =>
    node.type === 'nowdoc' ? raw : unescaped(raw, { ...PHP_ESCAPES, literal: '\\$' }),
  );
}
