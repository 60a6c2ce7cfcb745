import type { Function as FunctionNode, ImportDeclaration, Node, VariableDeclaration } from '@babel/types';
import { CHILD_FIELDS } from './children.ts';
import { dottedName, isMember, unwrap, writtenName } from './nodes.ts';
import { Scope, visitPattern } from './scope.ts';

export interface Site {
  node: Node;
  scope: Scope;
}

const MUTATING_METHODS = new Set(['push', 'unshift', 'splice', 'pop', 'shift', 'sort', 'reverse']);

/**
 * One pass that declares every name and notes the nodes worth a second look. Names are looked up only afterwards, so
 * hoisting needs no pass of its own.
 */
export class Walker {
  #sites: Site[] = [];
  #writes: { name: string; scope: Scope; effect: 'assign' | 'mutate' | 'export' }[] = [];

  /** `notesMembers`: every member that is read is a site too. */
  constructor(readonly notesMembers = false) {}

  /** Gives the calls, elements, objects, conditions and declarators under `root`, outer ones first. */
  walk(root: Node, scope: Scope): Site[] {
    this.#sites = [];
    this.#writes = [];
    this.#visit(root, scope);
    for (const { name, scope: inner, effect } of this.#writes) {
      const binding = inner.find(name);
      if (!binding) continue;
      if (effect === 'assign') binding.source = undefined;
      else if (effect === 'mutate') binding.mutated = true;
      else binding.exported = true;
    }
    return this.#sites;
  }

  #visit(node: Node, outer: Scope): void {
    let scope = outer;
    switch (node.type) {
      case 'Identifier':
      case 'StringLiteral':
      case 'JSXText':
        return;
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        this.#sites.push({ node, scope });
        this.#noteMutatingCall(node.callee, node.arguments[0], scope);
        this.#visit(node.callee, scope);
        for (const argument of node.arguments) {
          if (argument.type === 'ArrowFunctionExpression' || argument.type === 'FunctionExpression')
            this.#visitFunction(argument, scope, true);
          else this.#visit(argument, scope);
        }
        return;
      case 'JSXElement':
      case 'JSXFragment':
      case 'TaggedTemplateExpression':
      case 'ConditionalExpression':
      case 'LogicalExpression':
      case 'IfStatement':
      case 'ObjectExpression':
        this.#sites.push({ node, scope });
        break;
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (this.notesMembers) this.#sites.push({ node, scope });
        break;
      case 'VariableDeclaration':
        this.#declareVariables(node, scope, false);
        return;
      case 'FunctionDeclaration':
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
        this.#visitFunction(node, scope, false);
        return;
      case 'ClassDeclaration':
        if (node.id) scope.declare({ name: node.id.name, path: [], scope });
        break;
      case 'TSEnumDeclaration':
        scope.declare({ name: node.id.name, source: node, path: [], scope });
        return;
      case 'ImportDeclaration':
        declareImports(node, scope);
        return;
      case 'TSImportEqualsDeclaration':
        if (node.moduleReference.type === 'TSExternalModuleReference') {
          const module = node.moduleReference.expression.value;
          scope.declare({ name: node.id.name, source: { kind: 'import', module }, path: [], scope });
        }
        return;
      case 'ExportNamedDeclaration':
        if (node.declaration?.type === 'VariableDeclaration') this.#declareVariables(node.declaration, scope, true);
        else if (node.declaration) {
          this.#visit(node.declaration, scope);
          if ('id' in node.declaration) this.#note(node.declaration.id, scope, 'export');
        } else if (!node.source)
          for (const specifier of node.specifiers)
            if ('local' in specifier) this.#note(specifier.local, scope, 'export');
        return;
      case 'ExportDefaultDeclaration':
        this.#note('id' in node.declaration ? node.declaration.id : node.declaration, scope, 'export');
        break;
      case 'AssignmentExpression':
        this.#assign(node.left, scope);
        this.#visit(node.right, scope);
        return;
      case 'UpdateExpression':
        this.#assign(node.argument, scope);
        return;
      case 'SwitchStatement':
        this.#sites.push({ node, scope });
        scope = new Scope(outer, false);
        break;
      case 'BlockStatement':
      case 'ForStatement':
        scope = new Scope(outer, false);
        break;
      case 'StaticBlock':
      case 'TSModuleBlock':
        scope = new Scope(outer);
        break;
      case 'ForInStatement':
      case 'ForOfStatement':
        scope = new Scope(outer, false);
        if (node.left.type === 'VariableDeclaration') this.#declareVariables(node.left, scope, false);
        else this.#assign(node.left, scope);
        break;
      case 'CatchClause':
        scope = new Scope(outer, false);
        if (node.param) this.#declareParameter(node.param, scope, true);
        break;
    }
    for (const field of CHILD_FIELDS.get(node.type) ?? []) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[field];
      if (Array.isArray(child)) {
        for (const item of child) if (item) this.#visit(item, scope);
      } else if (child) this.#visit(child, scope);
    }
  }

  #visitFunction(node: FunctionNode, outer: Scope, isCallback: boolean): void {
    const scope = new Scope(outer);
    if ('id' in node && node.id)
      (node.type === 'FunctionDeclaration' ? outer : scope).declare({
        name: node.id.name,
        path: [],
        scope,
        isFunction: true,
      });
    if ('key' in node) {
      if (node.computed) this.#visit(node.key, outer);
      for (const decorator of node.decorators ?? []) this.#visit(decorator, outer);
    }
    for (const parameter of node.params) this.#declareParameter(parameter, scope, isCallback);
    if (node.body.type === 'BlockStatement') for (const statement of node.body.body) this.#visit(statement, scope);
    else this.#visit(node.body, scope);
  }

  #declareParameter(parameter: Node, scope: Scope, callback: boolean): void {
    visitPattern(parameter, {
      target: (target, path) => {
        if (target.type !== 'Identifier') return;
        const name = path?.length ? undefined : target.name;
        const source = { kind: 'parameter' as const, name, type: typeNameOf(name ? target : parameter), callback };
        scope.declare({ name: target.name, source, path: path ?? [], scope });
      },
      expression: (expression) => this.#visit(expression, scope),
    });
  }

  #declareVariables(node: VariableDeclaration, scope: Scope, exported: boolean): void {
    // `declare const t` only describes a global.
    if (node.declare) return;
    const home = node.kind === 'var' ? scope.functionScope : scope;
    for (const declarator of node.declarations) {
      const { id, init } = declarator;
      // Whoever uses a Svelte component may set its `export let`.
      const isFixed = !exported || node.kind === 'const';
      visitPattern(id, {
        target: (target, path, hasDefault) => {
          if (target.type !== 'Identifier') return;
          const source = (path && isFixed && init) || undefined;
          const isFunction = init?.type === 'ArrowFunctionExpression' || init?.type === 'FunctionExpression';
          home.declare({ name: target.name, source, path: path ?? [], scope, hasDefault, isFunction, exported });
        },
        expression: (expression) => this.#visit(expression, scope),
      });
      if (!init) continue;
      this.#sites.push({ node: declarator, scope });
      this.#visit(init, scope);
    }
  }

  #assign(pattern: Node, scope: Scope): void {
    visitPattern(pattern, {
      target: (wrapped) => {
        const target = unwrap(wrapped);
        this.#note(target, scope, isMember(target) ? 'mutate' : 'assign');
        this.#visit(target, scope);
      },
      expression: (expression) => this.#visit(expression, scope),
    });
  }

  #noteMutatingCall(callee: Node, first: Node | undefined, scope: Scope): void {
    if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return;
    if (MUTATING_METHODS.has(callee.property.name)) this.#note(callee.object, scope, 'mutate');
    else if (callee.property.name === 'assign' && dottedName(callee.object) === 'Object')
      this.#note(first, scope, 'mutate');
  }

  /** Notes what happens to the variable at the root of `target`. */
  #note(target: Node | null | undefined, scope: Scope, effect: 'assign' | 'mutate' | 'export'): void {
    let root = target && unwrap(target);
    while (root && isMember(root)) root = unwrap(root.object);
    if (root?.type === 'Identifier') this.#writes.push({ name: root.name, scope, effect });
  }
}

function declareImports(node: ImportDeclaration, scope: Scope): void {
  if (node.importKind === 'type' || node.importKind === 'typeof') return;
  const source = { kind: 'import' as const, module: node.source.value };
  for (const specifier of node.specifiers) {
    const imported = specifier.type === 'ImportSpecifier' ? writtenName(specifier.imported, false) : undefined;
    scope.declare({ name: specifier.local.name, source, path: imported ? [imported] : [], scope });
  }
}

function typeNameOf(node: Node): string | undefined {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  if (type?.type !== 'TSTypeReference') return undefined;
  return type.typeName.type === 'Identifier' ? type.typeName.name : type.typeName.right.name;
}
