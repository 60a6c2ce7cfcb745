import type { Node, Program, Statement } from '@babel/types';
import { parseLocale } from '../../locales/ids.ts';
import { parseJavaScript } from '../../sources/javascript/parse.ts';
import { nameOf } from '../../support/paths.ts';
import type { DataNode } from '../model.ts';
import { Refusal } from '../refusal.ts';
import { dottedName, Literals, rangeOf } from './literals.ts';

/** Among several exports, one of these names is the catalog. */
const CATALOG_NAME = /^(?:messages|translations?)$/;

const squeezed = (name: string) => name.replace(/[-_]/g, '').toLowerCase();

/** `export const ptBR`, or `pt`, in `pt-BR.js`. */
function isNamedAfter(path: string, name: string): boolean {
  const stem = nameOf(path).replace(/\.\w+$/, '');
  return [squeezed(stem), stem.split(/[-_]/)[0]].includes(squeezed(name)) && parseLocale(stem) !== undefined;
}

/** What a module exports, read and never run. Opaque where that is no object literal. */
export async function readModule(text: string, path: string): Promise<DataNode> {
  if (text.trim() === '') {
    throw new Refusal(
      0,
      'The file is empty, so it exports no catalog.',
      'Write export default {} in it, or delete it.',
    );
  }
  const parsed = await parseJavaScript(text, path);
  if ('failure' in parsed) {
    const { offset, reason } = parsed.failure;
    throw new Refusal(
      offset,
      `The module does not parse: ${reason}`,
      "Look here for a missing comma or bracket, or for a quote inside a text that needs a backslash (\\').",
    );
  }
  const { program } = parsed.file;
  const literals = new Literals(program.body);
  const { exported, open } = exportsOf(program);
  const main = exported.get('default');
  const root = main ? literals.catalog(main) : namedCatalog(exported, literals, program, path);
  const mayHaveMore = open || (main !== undefined && exported.size > 1 && program.body.some(addsToExports));
  return root.kind === 'group' && mayHaveMore ? { ...root, open: true } : root;
}

/** A sole exported object is the catalog. Several are its groups, as `import * as de` sees them. */
function namedCatalog(exported: Map<string, Node>, literals: Literals, program: Program, path: string): DataNode {
  const members = [...exported].map(([name, node]) => ({
    name,
    offset: rangeOf(node).offset,
    value: literals.catalog(node),
  }));
  const groups = members.filter(({ value }) => value.kind === 'group');
  const isCatalog = (name: string) => CATALOG_NAME.test(name) || isNamedAfter(path, name);
  const sole = groups.length === 1 ? groups[0] : groups.find(({ name }) => isCatalog(name));
  if (sole) return sole.value;
  return groups.length ? { kind: 'group', members, ...rangeOf(program) } : { kind: 'opaque', ...rangeOf(program) };
}

function assignmentIn(statement: Statement): { target: string; value: Node } | undefined {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
    return undefined;
  return { target: dottedName(statement.expression.left), value: statement.expression.right };
}

const addsToExports = (statement: Statement): boolean =>
  assignmentIn(statement)?.target.startsWith('module.exports.') ?? false;

function exportsOf({ body }: Program): { exported: Map<string, Node>; open: boolean } {
  const exported = new Map<string, Node>();
  for (const statement of body) {
    if (statement.type === 'ExportDefaultDeclaration') exported.set('default', statement.declaration);
    else if (statement.type === 'TSExportAssignment') exported.set('default', statement.expression);
    else if (statement.type === 'ExportNamedDeclaration' && statement.exportKind !== 'type') {
      const { declaration, specifiers, source } = statement;
      for (const { id } of declaration?.type === 'VariableDeclaration' ? declaration.declarations : []) {
        if (id.type === 'Identifier') exported.set(id.name, id);
      }
      for (const specifier of specifiers) {
        const isLocal = specifier.type === 'ExportSpecifier' && !source;
        exported.set(dottedName(specifier.exported), isLocal ? specifier.local : specifier);
      }
    } else if (statement.type === 'ExpressionStatement') {
      const { expression } = statement;
      const { target = '', value = expression } = assignmentIn(statement) ?? {};
      const name = target === 'module.exports' ? 'default' : /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
      if (name && name !== '__esModule') exported.set(name, value);
      else if (expression.type === 'CallExpression' && dottedName(expression.callee) === 'define') {
        exported.set('default', expression.arguments.at(-1) ?? expression);
      }
    }
  }
  const open = !exported.has('default') && body.some(({ type }) => type === 'ExportAllDeclaration');
  return { exported, open };
}
