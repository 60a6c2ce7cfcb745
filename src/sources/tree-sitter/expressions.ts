import type { Node } from 'web-tree-sitter';
import { LIMITS } from '../../support/limits.ts';
import type { Call, Origin, Reference, Step, Value } from '../model.ts';
import { alternativesOf, concatenate, textOf, UNKNOWN } from '../values.ts';

// The pieces that every dialect builds its values from.

const MOST_PIECES = 64;

export const field = (node: Node | null | undefined, name: string): Node | null =>
  node?.childForFieldName(name) ?? null;

export const isField = (parent: Node | null, name: string, node: Node): boolean => field(parent, name)?.id === node.id;

/** Its named children, without comments. */
export const partsOf = (node: Node | null | undefined): Node[] =>
  node?.namedChildren.filter((child) => !child.isExtra) ?? [];

export const textAt = (node: Node, text: string): Value => ({ kind: 'text', text, offset: node.startIndex });

export const constant = (value: number | boolean | null): Value => ({ kind: 'constant', value });

/** Nothing, a truth value or a number, which all the grammars name alike. Unknown for any other node. */
export function scalarOf(node: Node): Value {
  const { type } = node;
  if (/^(?:nil|none|null)$/.test(type)) return constant(null);
  if (/^(?:true|false|boolean)$/.test(type)) return constant(node.text.toLowerCase() === 'true');
  return type === 'integer' || type === 'float' ? constant(Number(node.text)) : UNKNOWN;
}

export const reference = (origin: Origin, written: string, steps: Step[] = []): Reference => ({
  kind: 'reference',
  origin,
  steps,
  written,
});

export const localReference = (name: string, isFunction = false): Reference =>
  reference({ kind: 'local', name, isFunction, exported: false }, name);

export const parameterReference = (name: string): Reference =>
  reference({ kind: 'parameter', name, callback: false }, name);

const asReference = (value: Value): Reference => (value.kind === 'reference' ? value : localReference('(…)'));

export function memberOf(owner: Value, name: string): Reference {
  const { origin, steps, written } = asReference(owner);
  return reference(origin, `${written}.${name}`, [...steps, { kind: 'member', name }]);
}

export function resultOf(callee: Value, args: Value[]): Reference {
  const { origin, steps, written } = asReference(callee);
  return reference(origin, `${written}()`, [...steps, { kind: 'call', args }]);
}

export function choiceOf(values: Value[]): Value {
  const options = values.flatMap(alternativesOf);
  return options.length > MOST_PIECES ? UNKNOWN : { kind: 'choice', options };
}

/** Bounded, since constants that are made of constants can double at each step. */
export function joined(pieces: readonly Value[], node: Node): Value {
  const value = concatenate(pieces, node.startIndex);
  const isHuge = (option: Value) =>
    option.kind === 'template'
      ? option.parts.length > MOST_PIECES ||
        option.parts.some((part) => typeof part === 'string' && part.length > LIMITS.messageLength)
      : (textOf(option)?.length ?? 0) > LIMITS.messageLength;
  return alternativesOf(value).some(isHuge) ? UNKNOWN : value;
}

/** A list. An item that is undefined is a spread. */
export const listOf = (items: (Value | undefined)[]): Value => ({
  kind: 'list',
  items: items.filter((item) => item !== undefined),
  open: items.includes(undefined),
});

/** A name that is undefined is computed, or stands for a spread. */
export type Entry = readonly [name: string | undefined, value: Value];

export const SPREAD: Entry = [undefined, UNKNOWN];

export function recordOf(entries: readonly Entry[]): Extract<Value, { kind: 'record' }> {
  const known = entries.filter((entry): entry is [string, Value] => entry[0] !== undefined);
  return { kind: 'record', fields: new Map(known), open: known.length < entries.length };
}

export type Arguments = Pick<Call, 'args' | 'named' | 'open'>;

/** Sorts arguments into the positional ones, which are plain values, and the named ones. */
export function argumentsOf(given: readonly (Value | Entry)[]): Arguments {
  const { fields, open } = recordOf(given.filter((item): item is Entry => !('kind' in item)));
  return { args: given.filter((item): item is Value => 'kind' in item), named: fields, open };
}

export const callOf = (node: Node, callee: Reference, given: Arguments): Call => ({
  form: 'function',
  callee,
  ...given,
  offset: node.startIndex,
  end: node.endIndex,
});

/** The node with the parentheses around it. */
export function withParentheses(node: Node): Node {
  let outer = node;
  for (let parent = outer.parent; parent?.type.startsWith('parenthesized'); parent = outer.parent) outer = parent;
  return outer;
}

/** A string's text between `from` and `to`, with `holes` cut out. */
export function piecesBetween<Hole>(
  source: string,
  [from, to]: readonly [number, number],
  holes: readonly Node[],
  readHole: (hole: Node) => Hole,
): (string | Hole)[] {
  const pieces: (string | Hole)[] = [];
  let at = from;
  for (const hole of holes) {
    pieces.push(source.slice(at, hole.startIndex), readHole(hole));
    at = hole.endIndex;
  }
  pieces.push(source.slice(at, to));
  return pieces.map((piece) => (typeof piece === 'string' ? piece.replaceAll('\r\n', '\n') : piece));
}

/** Takes `width` columns from the start of each line of a heredoc. */
export const dedented = <Hole>(pieces: (string | Hole)[], width: number): (string | Hole)[] =>
  pieces.map((piece, index) =>
    typeof piece === 'string'
      ? piece.replace(new RegExp(`(${index === 0 ? '^|' : ''}\\n)[ \\t]{0,${width}}`, 'g'), '$1')
      : piece,
  );

export const stringOf = (node: Node, pieces: (string | Value)[], decode: (raw: string) => string): Value =>
  joined(
    pieces.map((piece) => (typeof piece === 'string' ? textAt(node, decode(piece)) : piece)),
    node,
  );
