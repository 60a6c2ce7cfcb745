import grammar from '@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm';
import type { Node } from 'web-tree-sitter';
import type { Value } from '../model.ts';
import { aliasesIn, anyOf, offsetsOf } from '../tree-sitter/candidates.ts';
import type { Code, Dialect } from '../tree-sitter/dialect.ts';
import {
  type Arguments,
  callOf,
  type Entry,
  field,
  isField,
  listOf,
  partsOf,
  recordOf,
  SPREAD,
  withParentheses,
} from '../tree-sitter/expressions.ts';
import { UNKNOWN } from '../values.ts';
import { pythonDeclaration } from './declarations.ts';
import { evaluatePython, pythonArguments } from './values.ts';

const SCOPE = /^(?:function_definition|class_definition|lambda|generator_expression|\w+_comprehension)$/;

export const pythonDialect: Dialect = {
  name: 'Python',
  grammar,
  candidates(text, { names }) {
    const known = anyOf(names);
    if (!new RegExp(`\\b${known}\\b`).test(text)) return [];
    const aliases = aliasesIn(
      text,
      `\\b${known} +as +(\\w+)`,
      `\\b(\\w+) *= *(?:[\\w.()[\\]]{1,200}\\.)?${known}\\b(?! *\\()`,
    );
    return offsetsOf(text, new RegExp(`\\b${anyOf([...names, ...aliases])}(?=\\s*\\()`, 'g'));
  },
  callAt(name, code) {
    if (name.type !== 'identifier') return undefined;
    const target = isField(name.parent, 'attribute', name) ? name.parent : name;
    const call = target?.parent;
    if (!target || call?.type !== 'call') return undefined;
    const callee = code.evaluate(target);
    if (callee.kind !== 'reference') return undefined;
    return { ...callOf(call, callee, pythonArguments(call, code)), formattedWith: formattingOf(call, code) };
  },
  evaluate: evaluatePython,
  declarationAt: pythonDeclaration,
  isScope: (node) => SCOPE.test(node.type),
  visibleScopes: (scopes) => scopes.filter((scope, index) => index === 0 || scope.type !== 'class_definition'),
  scopeName: (scope) => field(scope, 'name')?.text,
};

function formattingOf(call: Node, code: Code): Value | undefined {
  const first = formattingStep(call, code);
  // Of a text that is formatted twice, each step fills only some of the placeholders.
  return first && formattingStep(first.result, code) ? UNKNOWN : first?.values;
}

function formattingStep(node: Node, code: Code): { result: Node; values: Value } | undefined {
  const subject = withParentheses(node);
  const parent = subject.parent;
  const outer = parent?.parent;
  if (parent && field(parent, 'operator')?.type === '%' && isField(parent, 'left', subject)) {
    const values = code.evaluate(field(parent, 'right'));
    const isSingle = values.kind === 'text' || values.kind === 'constant';
    return { result: parent, values: isSingle ? listOf([values]) : values };
  }
  if (outer?.type !== 'call') return undefined;
  if (field(parent, 'attribute')?.text === 'format')
    return { result: outer, values: formatFields(pythonArguments(outer, code), 0) };
  if (/\bformat_(?:lazy|html)$/.test(field(outer, 'function')?.text ?? '') && partsOf(parent)[0]?.id === subject.id)
    return { result: outer, values: formatFields(pythonArguments(outer, code), 1) };
  return undefined;
}

/** As `str.format` names them: the positional ones from 0. */
const formatFields = ({ args, named, open }: Arguments, skipped: number): Value =>
  recordOf([
    ...args.slice(skipped).map((value, index): Entry => [String(index), value]),
    ...named,
    ...(open ? [SPREAD] : []),
  ]);
