import grammar from '@vscode/tree-sitter-wasm/wasm/tree-sitter-php.wasm';
import type { Node } from 'web-tree-sitter';
import type { Value } from '../model.ts';
import { aliasesIn, anyOf, offsetsOf } from '../tree-sitter/candidates.ts';
import type { Code, Declaration, Dialect } from '../tree-sitter/dialect.ts';
import { callOf, field, isField, parameterReference, partsOf, withParentheses } from '../tree-sitter/expressions.ts';
import { globalReference, UNKNOWN } from '../values.ts';
import { evaluatePhp, isPhpCall, phpArguments, phpCallee } from './values.ts';

const FUNCTION = /^(?:function_definition|method_declaration|anonymous_function)$/;
const CLASS = /^(?:class|trait|enum|interface)_declaration$/;

/** In a string, `$row[class]` and `$row->default` are names, which the grammar reads as keywords. */
const KEYWORD_AS_NAME =
  /(\$\w{1,100}(?:\[(?=\w{1,20}\])|->))(?=(?:array|break|case|class|const|default|final|for|function|global|interface|list|match|namespace|new|print|private|protected|public|return|static|switch|use|var)\b(?!\())\w/gi;
const SHORT_ECHO = /<\?=(?:[^?<]|\?(?!>)|<(?!\?)){1,2000}\?>/g;

/** `<?= $a, $b ?>` prints both. The grammar takes them as two statements only. */
function withoutEchoCommas(tag: string): string {
  let depth = 0;
  return tag.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[,()[\]{}]/gs, (token) => {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    return token === ',' && depth === 0 ? ';' : token;
  });
}

export const phpDialect: Dialect = {
  name: 'PHP',
  grammar,
  respell: (text) => text.replace(SHORT_ECHO, withoutEchoCommas).replace(KEYWORD_AS_NAME, '$1_'),
  candidates(text, { names }) {
    const aliases = aliasesIn(text, `\\b${anyOf(names)} +as +(\\w+)`);
    // PHP ignores the case of a function's name.
    return offsetsOf(text, new RegExp(`(?<![\\w$])${anyOf([...names, ...aliases])}(?=\\s*\\()`, 'gi'));
  },
  callAt(name, code) {
    const call = name.parent?.type === 'qualified_name' ? name.parent.parent : name.parent;
    if (name.type !== 'name' || !call || !isPhpCall(call)) return undefined;
    return {
      ...callOf(call, phpCallee(call, code), phpArguments(call, code)),
      formattedWith: formattingOf(call, code),
    };
  },
  evaluate: evaluatePhp,
  declarationAt,
  isScope: ({ type }) => FUNCTION.test(type) || CLASS.test(type),
  visibleScopes: (scopes, kind) => (kind === 'variable' ? scopes.slice(0, 1) : scopes),
  scopeName: (scope) => field(scope, 'name')?.text,
};

function declarationAt(name: Node): Declaration | undefined {
  const parent = name.parent;
  if (parent?.type === 'variable_name') return variableDeclaration(parent);
  if (parent?.type === 'const_element' && partsOf(parent)[0]?.id === name.id) {
    const node = partsOf(parent)[1];
    return parent.parent?.parent?.type.endsWith('declaration_list')
      ? { kind: 'member', node }
      : { kind: 'constant', node, level: 'file' };
  }
  if (parent?.type === 'namespace_use_clause' && isField(parent, 'alias', name))
    return {
      kind: 'function',
      value: globalReference(partsOf(parent)[0]?.text.split('\\').at(-1) ?? ''),
      level: 'file',
    };
  // `define('NAME', value)`.
  const list = name.type === 'string_content' ? parent?.parent?.parent : null;
  if (list?.type !== 'arguments' || field(list.parent, 'function')?.text !== 'define') return undefined;
  const [first, second] = partsOf(list);
  return first?.text.slice(1, -1) === name.text
    ? { kind: 'constant', node: partsOf(second)[0], level: 'file' }
    : undefined;
}

function variableDeclaration(variable: Node): Declaration | undefined {
  const kind = 'variable';
  const parent = variable.parent;
  switch (parent?.type) {
    case 'assignment_expression':
      return isField(parent, 'left', variable) ? { kind, node: field(parent, 'right') } : undefined;
    case 'augmented_assignment_expression':
    case 'reference_assignment_expression':
      return isField(parent, 'left', variable) ? { kind } : undefined;
    case 'simple_parameter':
    case 'variadic_parameter':
    case 'property_promotion_parameter':
      return { kind, value: parameterReference(variable.text) };
    case 'foreach_statement':
    case 'pair':
    case 'by_ref':
    case 'list_literal':
    case 'global_declaration':
    case 'static_variable_declaration':
    case 'anonymous_function_use_clause':
      return { kind };
    default:
      return undefined;
  }
}

function formattingOf(call: Node, code: Code): Value | undefined {
  const argument = withParentheses(call).parent;
  const outer = argument?.type === 'argument' ? argument.parent?.parent : undefined;
  if (!argument || !outer || !isPhpCall(outer)) return undefined;
  const name = field(outer, 'function')?.text.replace(/^\\/, '').toLowerCase() ?? '';
  if (/^(?:str_i?replace|strtr|preg_replace)$/.test(name)) return UNKNOWN;
  if (!/^v?s?printf$/.test(name) || partsOf(argument.parent)[0]?.id !== argument.id) return undefined;
  const { args, open } = phpArguments(outer, code);
  if (name.startsWith('v')) return args[1]?.kind === 'list' ? args[1] : UNKNOWN;
  return { kind: 'list', items: args.slice(1), open };
}
