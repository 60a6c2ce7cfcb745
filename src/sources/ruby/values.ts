import type { Node } from 'web-tree-sitter';
import { DOUBLE_QUOTED, SINGLE_QUOTED, unescaped } from '../escapes.ts';
import type { Reference, Value } from '../model.ts';
import type { Code } from '../tree-sitter/dialect.ts';
import {
  type Arguments,
  argumentsOf,
  choiceOf,
  constant,
  type Entry,
  field,
  joined,
  listOf,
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
import { globalReference, textOf, UNKNOWN } from '../values.ts';

const asSymbol = (value: Value): Value => (value.kind === 'text' ? { ...value, symbol: true } : value);

export function evaluateRuby(node: Node, code: Code): Value {
  const part = (name: string) => code.evaluate(field(node, name));
  /** A branch that is not written gives nil. */
  const branch = (child: Node | null | undefined) => (child ? code.evaluate(child) : constant(null));
  switch (node.type) {
    case 'string':
    case 'bare_string':
      return readString(node, code);
    case 'delimited_symbol':
    case 'bare_symbol':
      return asSymbol(readString(node, code));
    case 'simple_symbol':
    case 'hash_key_symbol':
      return { kind: 'text', text: node.text.replace(/^:/, ''), offset: node.startIndex, symbol: true };
    case 'chained_string':
      return joined(
        partsOf(node).map((child) => code.evaluate(child)),
        node,
      );
    case 'parenthesized_statements':
    case 'interpolation':
    case 'then':
    case 'else':
      return branch(partsOf(node).at(-1));
    case 'identifier':
      return code.lookUp(node.text, 'variable', node) ?? globalReference(node.text);
    case 'constant':
      return code.lookUp(node.text, 'constant', node) ?? globalReference(node.text);
    case 'scope_resolution': {
      const name = field(node, 'name')?.text ?? '';
      return field(node, 'scope') ? memberOf(part('scope'), name) : globalReference(name);
    }
    case 'self':
      return reference({ kind: 'this' }, 'self');
    case 'instance_variable':
      return reference({ kind: 'this' }, node.text, [{ kind: 'member', name: node.text }]);
    case 'call':
      return evaluateCall(node, code);
    case 'binary': {
      const operator = field(node, 'operator')?.type;
      if (operator === '+') return joined([part('left'), part('right')], node);
      return operator === '||' || operator === 'or' ? choiceOf([part('left'), part('right')]) : UNKNOWN;
    }
    case 'conditional':
    case 'if':
    case 'unless':
    case 'elsif':
      return choiceOf([branch(field(node, 'consequence')), branch(field(node, 'alternative'))]);
    case 'case': {
      const clauses = partsOf(node).filter(({ type }) => type === 'when' || type === 'else');
      return choiceOf(clauses.map((clause) => branch(clause.type === 'when' ? field(clause, 'body') : clause)));
    }
    case 'array':
    case 'string_array':
    case 'symbol_array':
      return listOf(partsOf(node).map((item) => (item.type === 'splat_argument' ? undefined : code.evaluate(item))));
    case 'hash':
      return recordOf(partsOf(node).map((pair) => entryOf(pair, code)));
    default:
      return scalarOf(node);
  }
}

function evaluateCall(call: Node, code: Code): Value {
  const method = field(call, 'method')?.text ?? '';
  const receiver = field(call, 'receiver');
  if (receiver && /^(?:freeze|to_s|to_sym|dup|join)$/.test(method)) {
    const value = code.evaluate(receiver);
    const separator = textOf(rubyArguments(call, code).args[0]);
    if (method === 'join' && value.kind === 'list' && !value.open && separator !== undefined) {
      const glue: Value = { kind: 'text', text: separator, offset: call.startIndex };
      return joined(value.items.flatMap((item) => [glue, item]).slice(1), call);
    }
    if (method !== 'join') return method === 'to_sym' ? asSymbol(value) : value;
  }
  const callee = rubyCallee(call, code);
  return field(call, 'arguments') ? resultOf(callee, rubyArguments(call, code).args) : callee;
}

export function rubyCallee(call: Node, code: Code): Reference {
  const method = field(call, 'method')?.text ?? 'call';
  const receiver = field(call, 'receiver');
  return receiver ? memberOf(code.evaluate(receiver), method) : globalReference(method);
}

function entryOf(pair: Node, code: Code): Entry {
  if (pair.type !== 'pair') return SPREAD;
  const name = textOf(code.evaluate(field(pair, 'key')));
  const value = field(pair, 'value');
  // `scope:` alone is short for `scope: scope`.
  if (!value && name !== undefined) return [name, code.lookUp(name, 'variable', pair) ?? globalReference(name)];
  return [name, code.evaluate(value)];
}

export const rubyArguments = (call: Node, code: Code): Arguments =>
  argumentsOf(
    partsOf(field(call, 'arguments'))
      .filter(({ type }) => type !== 'block_argument')
      .map((item) =>
        /^pair$|splat_argument$|^forward_argument$/.test(item.type) ? entryOf(item, code) : code.evaluate(item),
      ),
  );

function readString(node: Node, code: Code): Value {
  const isBare = node.type.startsWith('bare');
  const opening = isBare ? '' : (node.firstChild?.text ?? '');
  const holes = node.namedChildren.filter((child) => child.type === 'interpolation');
  const range = [node.startIndex + opening.length, node.endIndex - (isBare ? 0 : 1)] as const;
  const style = /^:?'|^%q/.test(opening) ? SINGLE_QUOTED : DOUBLE_QUOTED;
  const pieces = piecesBetween(code.text, range, holes, (hole) => code.evaluate(hole));
  return stringOf(node, pieces, (raw) => unescaped(raw, style));
}
