import grammar from '@vscode/tree-sitter-wasm/wasm/tree-sitter-ruby.wasm';
import type { Node } from 'web-tree-sitter';
import { getOrCreate } from '../../support/collections.ts';
import type { Value } from '../model.ts';
import { anyOf, offsetsOf } from '../tree-sitter/candidates.ts';
import type { Code, Declaration, Dialect } from '../tree-sitter/dialect.ts';
import {
  callOf,
  field,
  isField,
  localReference,
  parameterReference,
  withParentheses,
} from '../tree-sitter/expressions.ts';
import { UNKNOWN } from '../values.ts';
import { evaluateRuby, rubyArguments, rubyCallee } from './values.ts';

const SCOPE = /^(?:method|singleton_method|class|singleton_class|module)$/;
const BLOCK_HEAD_LENGTH = 80;

export const rubyDialect: Dialect = {
  name: 'Ruby',
  grammar,
  // A block without a name, passed on at the end of a line.
  respell: (text) => text.replace(/(,|^|(?<=^ {1,200})) &(?=\r?$)/gm, '$1&_'),
  candidates(text, { names }) {
    const pattern = new RegExp(`(?<![\\w@$])(?<!\\w')${anyOf(names)}(?=\\(| +(?!do\\b)[\\w'":@(%[*])`, 'g');
    // `File.exists?` and its like are far more common than the one that matters.
    return offsetsOf(text, pattern).filter((at) => !text.startsWith('exists?', at) || text.endsWith('I18n.', at));
  },
  callAt(name, code) {
    const call = name.parent;
    if (call?.type !== 'call' || !isField(call, 'method', name)) return undefined;
    const defined = field(call, 'receiver') ? undefined : code.lookUp(name.text.replace(/[?!]$/, ''), 'method', name);
    const callee = defined?.kind === 'reference' ? defined : rubyCallee(call, code);
    return {
      ...callOf(call, callee, rubyArguments(call, code)),
      formattedWith: formattingOf(call, code),
      under: governing(call, code),
    };
  },
  evaluate: evaluateRuby,
  declarationAt,
  // Blocks share their variables with the method around them.
  isScope: (node) => SCOPE.test(node.type),
  visibleScopes: (scopes, kind) => (kind === 'variable' ? scopes.slice(0, 1) : scopes),
  scopeName: (scope) => field(scope, 'name')?.text,
};

function declarationAt(name: Node): Declaration | undefined {
  if (name.type !== 'identifier' && name.type !== 'constant') return undefined;
  const kind = name.type === 'constant' ? 'constant' : 'variable';
  const parent = name.parent;
  switch (parent?.type) {
    case 'assignment':
      return isField(parent, 'left', name) ? { kind, node: field(parent, 'right') } : undefined;
    case 'operator_assignment':
      return isField(parent, 'left', name) ? { kind } : undefined;
    case 'binary':
      return field(parent, 'operator')?.type === '<<' && isField(parent, 'left', name) ? { kind } : undefined;
    case 'left_assignment_list':
    case 'destructured_parameter':
    case 'for':
      return { kind };
    case 'method':
    case 'singleton_method':
      return isField(parent, 'name', name)
        ? { kind: 'method', value: localReference(name.text, true), level: 'outer' }
        : undefined;
    default: {
      const isParameter =
        parent?.type.endsWith('_parameters') || (parent?.type.endsWith('_parameter') && isField(parent, 'name', name));
      return isParameter ? { kind, value: parameterReference(name.text) } : undefined;
    }
  }
}

function formattingOf(call: Node, code: Code): Value | undefined {
  const subject = withParentheses(call);
  const parent = subject.parent;
  if (field(parent, 'operator')?.type === '%' && isField(parent, 'left', subject))
    return code.evaluate(field(parent, 'right'));
  const outer = parent?.type === 'argument_list' ? parent.parent : parent;
  return /^(?:format|sprintf|g?sub|interpolate)$/.test(field(outer, 'method')?.text ?? '') ? UNKNOWN : undefined;
}

function governing(call: Node, code: Code): string[] {
  const ancestors = code.ancestorsOf(call);
  return ancestors.flatMap((node, index) => {
    const parent = ancestors[index - 1];
    if (!parent) return [];
    if (node.type === 'method') return isPrivate(node, parent) ? ['private'] : [];
    if (node.type !== 'block' && node.type !== 'do_block') return [];
    return [code.text.slice(parent.startIndex, Math.min(node.startIndex, parent.startIndex + BLOCK_HEAD_LENGTH))];
  });
}

type MarksByBody = Map<number, { offset: number; word: string }[]>;
const visibilityMarks = new WeakMap<object, MarksByBody>();

function isPrivate(method: Node, body: Node): boolean {
  // As in `private def load`.
  if (body.type === 'argument_list') return true;
  const marks = getOrCreate(
    getOrCreate(visibilityMarks, body.tree, (): MarksByBody => new Map()),
    body.id,
    () =>
      body.namedChildren
        .filter(({ type }) => type === 'identifier')
        .map((node) => ({ offset: node.startIndex, word: node.text })),
  );
  const last = marks.findLast(
    ({ offset, word }) => offset < method.startIndex && /^(?:private|protected|public)$/.test(word),
  );
  return last !== undefined && last.word !== 'public';
}
