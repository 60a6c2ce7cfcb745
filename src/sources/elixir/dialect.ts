import grammar from 'tree-sitter-elixir/tree-sitter-elixir.wasm';
import type { Node } from 'web-tree-sitter';
import type { Call } from '../model.ts';
import { anyOf, offsetsOf } from '../tree-sitter/candidates.ts';
import type { Code, Declaration, Dialect } from '../tree-sitter/dialect.ts';
import { argumentsOf, callOf, field, isField, localReference, partsOf } from '../tree-sitter/expressions.ts';
import { sigilCall } from './sigils.ts';
import { argumentNodes, elixirCallee, evaluateElixir, moduleReference, operatorOf } from './values.ts';

const DEFINITION = /^def(?:p|macrop?|delegate)?$/;

const targetOf = (node: Node | null | undefined): string =>
  node?.type === 'call' ? (field(node, 'target')?.text ?? '') : '';

export const elixirDialect: Dialect = {
  name: 'Elixir',
  grammar,
  candidates(text, { names, modules }) {
    const sigils = [...names].filter((name) => name.startsWith('sigil_')).map((name) => name.slice('sigil_'.length));
    const calls = `(?<![\\w:@/])${anyOf(names)}(?![\\w:/.])|(?<=~)${anyOf(sigils)}(?=["'/|([{<])`;
    const setsUp = `\\buse[ (]+${anyOf(modules.map((module) => module.replace(/\*$/, '')))}`;
    // Any `use` may bring the options that the file's calls depend on.
    return new RegExp(`${calls}|${setsUp}`).test(text)
      ? offsetsOf(text, new RegExp(`${calls}|\\buse(?=[ (]+[A-Z])`, 'g'))
      : [];
  },
  callAt,
  evaluate: evaluateElixir,
  declarationAt,
  isScope: (node) => /^def(?:module|p|macrop?)?$/.test(targetOf(node)),
  scopeName(scope) {
    const [head] = argumentNodes(scope);
    const signature = operatorOf(head) === 'when' ? field(head, 'left') : head;
    return targetOf(signature) || signature?.text;
  },
};

function callAt(name: Node, code: Code): Call | undefined {
  const parent = name.parent;
  if (name.type === 'sigil_name' && parent) return sigilCall(parent, name.text, code);
  if (name.type !== 'identifier' || !parent) return undefined;
  const target = parent.type === 'dot' && isField(parent, 'right', name) ? parent : name;
  const call = isField(target.parent, 'target', target) ? (target.parent ?? target) : target;
  const outer = call.parent;
  const piped = operatorOf(outer) === '|>' && isField(outer, 'right', call) ? [field(outer, 'left')] : [];
  const given = [...piped, ...argumentNodes(call)];
  if (given.length === 0 || isDefinitionHead(call) || operatorOf(outer) === '@' || isTypeSpecification(call))
    return undefined;
  const defined = target === name ? code.lookUp(name.text, 'function', name) : undefined;
  const callee = defined?.kind === 'reference' ? defined : elixirCallee(target, code);
  return callOf(call, callee, argumentsOf(given.map((argument) => code.evaluate(argument))));
}

function isDefinitionHead(call: Node): boolean {
  const head = operatorOf(call.parent) === 'when' ? call.parent : call;
  return (
    head?.parent?.type === 'arguments' &&
    DEFINITION.test(targetOf(head.parent.parent)) &&
    partsOf(head.parent)[0]?.id === head.id
  );
}

const isTypeSpecification = (call: Node): boolean => operatorOf(call.parent) === '::';

function declarationAt(name: Node): Declaration | undefined {
  const parent = name.parent;
  if (name.type === 'alias') return aliasDeclaration(name);
  if (name.type !== 'identifier' || !parent || !isField(parent, 'target', name)) return undefined;
  if (operatorOf(parent.parent) === '@') return { kind: 'attribute', node: argumentNodes(parent)[0] };
  return isDefinitionHead(parent)
    ? { kind: 'function', value: localReference(name.text, true), level: 'outer' }
    : undefined;
}

function aliasDeclaration(name: Node): Declaration | undefined {
  const parent = name.parent;
  const declared = (module: string): Declaration => ({ kind: 'alias', value: moduleReference(module) });
  // `alias A.B`, `alias A.B, as: C` and `alias A.{B, C}`.
  if (parent?.type === 'arguments')
    return targetOf(parent.parent) === 'alias' && partsOf(parent).length === 1 ? declared(name.text) : undefined;
  const call = parent?.parent?.parent?.parent;
  if (targetOf(call) !== 'alias') return undefined;
  if (parent?.type === 'pair') return declared(argumentNodes(call)[0]?.text ?? '');
  return parent?.type === 'tuple' ? declared(`${field(parent.parent, 'left')?.text}.${name.text}`) : undefined;
}
