import type { Node } from 'web-tree-sitter';
import { DOUBLE_QUOTED, unescaped } from '../escapes.ts';
import type { Reference, Value } from '../model.ts';
import type { Code } from '../tree-sitter/dialect.ts';
import {
  choiceOf,
  constant,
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
} from '../tree-sitter/expressions.ts';
import { fieldOf, globalReference, textOf, UNKNOWN } from '../values.ts';

export const operatorOf = (node: Node | null | undefined): string | undefined => field(node, 'operator')?.type;

export const childOfType = (node: Node | null | undefined, type: string): Node | undefined =>
  node?.namedChildren.find((child) => child.type === type);

export const argumentNodes = (call: Node | null | undefined): Node[] => partsOf(childOfType(call, 'arguments'));

/** A module is an import of its whole name. */
export const moduleReference = (module: string): Reference => reference({ kind: 'import', module }, module);

export function evaluateElixir(node: Node, code: Code): Value {
  const part = (name: string) => code.evaluate(field(node, name));
  switch (node.type) {
    case 'string':
    case 'quoted_keyword':
      return readString(node, code, true);
    case 'sigil': {
      const name = childOfType(node, 'sigil_name')?.text;
      return name === 's' || name === 'S' ? readString(node, code, name === 's') : UNKNOWN;
    }
    case 'atom':
    case 'keyword':
      return { kind: 'text', text: node.text.trim().replace(/^:|:$/g, ''), offset: node.startIndex, symbol: true };
    case 'alias': {
      const [head = '', ...rest] = node.text.split('.');
      const aliased = code.lookUp(head, 'alias', node);
      const origin = aliased?.kind === 'reference' ? aliased.origin : undefined;
      return moduleReference([origin?.kind === 'import' ? origin.module : head, ...rest].join('.'));
    }
    case 'identifier':
      return localReference(node.text);
    case 'unary_operator': {
      const operand = field(node, 'operand');
      if (operatorOf(node) !== '@' || operand?.type !== 'identifier') return UNKNOWN;
      return code.lookUp(operand.text, 'attribute', node) ?? localReference(node.text);
    }
    case 'binary_operator':
      if (operatorOf(node) === '<>') return joined([part('left'), part('right')], node);
      return operatorOf(node) === '||' ? choiceOf([part('left'), part('right')]) : UNKNOWN;
    case 'block':
    case 'body':
    case 'interpolation':
    case 'else_block':
      return code.evaluate(partsOf(node).at(-1));
    case 'keywords':
      return recordOf(entriesOf(node, code));
    case 'map':
      return recordOf(partsOf(childOfType(node, 'map_content')).flatMap((item) => entriesOf(item, code)));
    case 'list':
    case 'tuple': {
      const items = partsOf(node);
      if (node.type === 'list' && items.every(({ type }) => type === 'keywords'))
        return recordOf(items.flatMap((item) => entriesOf(item, code)));
      // A list of `{:name, value}` pairs, or one with a tail, may hold any name.
      return items.some(({ type }) => /^(?:tuple|keywords|binary_operator)$/.test(type))
        ? UNKNOWN
        : listOf(items.map((item) => code.evaluate(item)));
    }
    case 'call':
      return evaluateCall(node, code);
    default:
      return scalarOf(node);
  }
}

function entriesOf(node: Node, code: Code): Entry[] {
  const entry = (key: Node | null, value: Node | null): Entry => [textOf(code.evaluate(key)), code.evaluate(value)];
  if (node.type === 'keywords') return partsOf(node).map((pair) => entry(field(pair, 'key'), field(pair, 'value')));
  return [operatorOf(node) === '=>' ? entry(field(node, 'left'), field(node, 'right')) : SPREAD];
}

function evaluateCall(call: Node, code: Code): Value {
  const target = field(call, 'target');
  const args = argumentNodes(call).map((argument) => code.evaluate(argument));
  if (!/^(?:if|unless|case|cond)$/.test(target?.text ?? '')) {
    const callee = elixirCallee(target, code);
    return childOfType(call, 'arguments') ? resultOf(callee, args) : callee;
  }
  const block = partsOf(childOfType(call, 'do_block'));
  const clauses = block.filter(({ type }) => type === 'stab_clause');
  if (clauses.length > 0) return choiceOf(clauses.map((clause) => code.evaluate(field(clause, 'right'))));
  if (block.length === 0) return choiceOf(['do', 'else'].map((name) => fieldOf(args.at(-1), name) ?? constant(null)));
  const branches = [
    block.findLast(({ type }) => type !== 'else_block'),
    block.find(({ type }) => type === 'else_block'),
  ];
  return choiceOf(branches.map((branch) => (branch ? code.evaluate(branch) : constant(null))));
}

export function elixirCallee(target: Node | null, code: Code): Reference {
  if (target?.type === 'dot') return memberOf(code.evaluate(field(target, 'left')), field(target, 'right')?.text ?? '');
  return globalReference(target?.type === 'identifier' ? target.text : 'unquote');
}

/** Where the text of a string or a sigil begins and ends. */
export function quotedRange(node: Node): readonly [number, number] {
  return [
    field(node, 'quoted_start')?.endIndex ?? node.startIndex,
    field(node, 'quoted_end')?.startIndex ?? node.endIndex,
  ];
}

/** Its raw text and its holes; of a heredoc, without the first line and the indentation of the last. */
export function quotedPieces<Hole>(node: Node, code: Code, readHole: (hole: Node) => Hole): (string | Hole)[] {
  const [from, to] = quotedRange(node);
  const holes = node.namedChildren.filter(({ type }) => type === 'interpolation');
  if (field(node, 'quoted_start')?.text.length !== 3) return piecesBetween(code.text, [from, to], holes, readHole);
  const closedAt = (field(node, 'quoted_end')?.endIndex ?? to) - 3;
  const lastLine = code.text.lastIndexOf('\n', closedAt) + 1;
  const pieces = piecesBetween(code.text, [code.text.indexOf('\n', from) + 1, lastLine], holes, readHole);
  return dedented(pieces, Math.max(0, closedAt - lastLine));
}

function readString(node: Node, code: Code, hasEscapes: boolean): Value {
  const pieces = quotedPieces(node, code, (hole) => code.evaluate(hole));
  return stringOf(node, pieces, (raw) => (hasEscapes ? unescaped(raw, DOUBLE_QUOTED) : raw));
}
