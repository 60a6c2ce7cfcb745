import type { Node } from 'web-tree-sitter';
import { PYTHON_ESCAPES, unescaped } from '../escapes.ts';
import type { Value } from '../model.ts';
import type { Code } from '../tree-sitter/dialect.ts';
import {
  type Arguments,
  argumentsOf,
  choiceOf,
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

export function evaluatePython(node: Node, code: Code): Value {
  const part = (name: string) => code.evaluate(field(node, name));
  const parts = () => partsOf(node).map((child) => code.evaluate(child));
  switch (node.type) {
    case 'string':
      return readString(node, code);
    case 'concatenated_string':
      return joined(parts(), node);
    case 'parenthesized_expression':
      return parts()[0] ?? UNKNOWN;
    case 'identifier':
      if (node.text === 'self' || node.text === 'cls') return reference({ kind: 'this' }, node.text);
      return code.lookUp(node.text, 'variable', node) ?? globalReference(node.text);
    case 'attribute':
      return memberOf(part('object'), field(node, 'attribute')?.text ?? '');
    case 'call':
      return formatted(node, code) ?? resultOf(part('function'), pythonArguments(node, code).args);
    case 'assignment':
      return part('right');
    case 'binary_operator': {
      const operator = field(node, 'operator')?.type;
      if (operator === '+') return joined([part('left'), part('right')], node);
      return (operator === '%' && withHoles(part('left'), '%')) || UNKNOWN;
    }
    case 'boolean_operator':
      return field(node, 'operator')?.type === 'or' ? choiceOf([part('left'), part('right')]) : part('right');
    case 'conditional_expression': {
      const [chosen, , otherwise] = partsOf(node);
      return choiceOf([code.evaluate(chosen), code.evaluate(otherwise)]);
    }
    case 'list':
    case 'tuple':
      return listOf(partsOf(node).map((item) => (item.type === 'list_splat' ? undefined : code.evaluate(item))));
    case 'dictionary':
      return recordOf(partsOf(node).map((pair) => entryOf(pair, code)));
    default:
      return scalarOf(node);
  }
}

function entryOf(pair: Node, code: Code): Entry {
  return pair.type === 'pair'
    ? [textOf(code.evaluate(field(pair, 'key'))), code.evaluate(field(pair, 'value'))]
    : SPREAD;
}

export function pythonArguments(call: Node, code: Code): Arguments {
  const list = field(call, 'arguments');
  if (list?.type !== 'argument_list') return argumentsOf([UNKNOWN]);
  return argumentsOf(
    partsOf(list).map((item): Value | Entry => {
      if (item.type === 'keyword_argument') return [field(item, 'name')?.text, code.evaluate(field(item, 'value'))];
      return item.type.endsWith('_splat') ? SPREAD : code.evaluate(item);
    }),
  );
}

function formatted(call: Node, code: Code): Value | undefined {
  const callee = field(call, 'function');
  return field(callee, 'attribute')?.text === 'format'
    ? withHoles(code.evaluate(field(callee, 'object')), '{')
    : undefined;
}

/** A format string that is filled before it is looked up: its beginning is all that is known. */
function withHoles(format: Value, mark: string): Value | undefined {
  const text = textOf(format);
  return text === undefined
    ? undefined
    : { kind: 'template', parts: [text.split(mark, 1)[0] ?? '', { value: UNKNOWN }] };
}

function readString(node: Node, code: Code): Value {
  const children = node.namedChildren;
  const [opening, closing] = [children[0], children.at(-1)];
  if (!opening || !closing) return UNKNOWN;
  const prefix = opening.text.toLowerCase();
  const holes = children.filter((child) => child.type === 'interpolation');
  const pieces = piecesBetween(code.text, [opening.endIndex, closing.startIndex], holes, (hole) =>
    partsOf(hole).length === 1 ? code.evaluate(field(hole, 'expression')) : UNKNOWN,
  );
  const isRaw = prefix.includes('r');
  // Characters by their Unicode names would take a table of them all.
  if (!isRaw && node.text.includes('\\N{')) return UNKNOWN;
  return stringOf(node, pieces, (raw) => {
    const text = prefix.includes('f') ? raw.replace(/([{}])\1/g, '$1') : raw;
    return isRaw ? text : unescaped(text, PYTHON_ESCAPES);
  });
}
