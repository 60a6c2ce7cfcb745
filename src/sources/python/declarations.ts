import type { Node } from 'web-tree-sitter';
import type { Declaration } from '../tree-sitter/dialect.ts';
import { field, isField, localReference, parameterReference, partsOf, reference } from '../tree-sitter/expressions.ts';
import { globalReference } from '../values.ts';

const kind = 'variable';

export function pythonDeclaration(name: Node): Declaration | undefined {
  const parent = name.type === 'identifier' ? name.parent : null;
  switch (parent?.type) {
    case 'assignment':
      return isField(parent, 'left', name) ? { kind, node: field(parent, 'right') } : undefined;
    case 'named_expression':
      return isField(parent, 'name', name) ? { kind, node: field(parent, 'value') } : undefined;
    case 'augmented_assignment':
    case 'for_statement':
    case 'for_in_clause':
      return isField(parent, 'left', name) ? { kind } : undefined;
    case 'pattern_list':
    case 'tuple_pattern':
    case 'list_pattern':
    case 'list_splat_pattern':
    case 'dictionary_splat_pattern':
    case 'as_pattern_target':
      return { kind };
    case 'default_parameter':
    case 'typed_default_parameter':
      return isField(parent, 'name', name) ? { kind, value: parameterReference(name.text) } : undefined;
    case 'parameters':
    case 'lambda_parameters':
    case 'typed_parameter':
      return { kind, value: parameterReference(name.text) };
    case 'function_definition':
    case 'class_definition': {
      const value = isMarkerOrWrapper(parent) ? globalReference(name.text) : localReference(name.text, true);
      return { kind, value, level: 'outer' };
    }
    case 'aliased_import':
      return imported(parent.parent, field(parent, 'name'));
    case 'dotted_name':
      return isField(parent.parent, 'module_name', parent) ? undefined : imported(parent.parent, parent);
    default:
      return undefined;
  }
}

function imported(statement: Node | null, what: Node | null): Declaration | undefined {
  const name = what?.text ?? '';
  if (statement?.type === 'import_statement') return { kind, value: reference({ kind: 'import', module: name }, name) };
  const module = statement?.type === 'import_from_statement' ? field(statement, 'module_name')?.text : undefined;
  if (module === undefined) return undefined;
  return { kind, value: reference({ kind: 'import', module }, name, [{ kind: 'member', name }]) };
}

/** `def _(message): return message`, as Python's manual suggests, and a function that hands its text on to gettext. */
function isMarkerOrWrapper(definition: Node): boolean {
  const parameter = /^\w+/.exec(partsOf(field(definition, 'parameters'))[0]?.text ?? '')?.[0];
  const last = partsOf(field(definition, 'body')).at(-1)?.text ?? '';
  return parameter !== undefined && new RegExp(`^return ${parameter}$|gettext\\(${parameter}[,)]`).test(last);
}
