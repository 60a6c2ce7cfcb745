import { LIMITS } from '../../support/limits.ts';
import type { Origin, Reference, Value } from '../model.ts';
import { alternativesOf, concatenate, UNKNOWN } from '../values.ts';

// What JavaScript's operators do to values that are known in part.

export const NOTHING: Value = { kind: 'constant', value: null };

/** Constants that are built from each other can double in size with every line. */
export const MOST_ITEMS = 2000;
const MOST_BRANCHES = 64;

export const referenceTo = (origin: Origin, written: string): Reference => ({
  kind: 'reference',
  origin,
  steps: [],
  written,
});

/** A step that stands for the box of a `useRef`, which `.current` opens again. */
export const REF = '(ref)';

const deciders = new WeakMap<Value, readonly string[]>();

export const decidersOf = (choice: Value): readonly string[] => deciders.get(choice) ?? [];

/** `decidedBy`: the variables of the condition. */
export function choiceOf(branches: Value[], decidedBy: readonly string[] = []): Value {
  const options = branches.flatMap(alternativesOf);
  if (options.length > MOST_BRANCHES) return UNKNOWN;
  const choice: Value = { kind: 'choice', options };
  deciders.set(choice, decidedBy);
  return choice;
}

export function memberOf(owner: Value, name: string): Value {
  switch (owner.kind) {
    case 'reference': {
      const written = `${owner.written}.${name}`;
      const last = owner.steps.at(-1);
      if (name === 'current' && last?.kind === 'member' && last.name === REF)
        return { ...owner, written, steps: owner.steps.slice(0, -1) };
      const isDefaultExport = name === 'default' && owner.origin.kind === 'import' && owner.steps.length === 0;
      return { ...owner, written, steps: isDefaultExport ? [] : [...owner.steps, { kind: 'member', name }] };
    }
    case 'record':
      return owner.fields.get(name) ?? UNKNOWN;
    case 'list':
      return (!owner.open && /^\d+$/.test(name) && owner.items[Number(name)]) || UNKNOWN;
    case 'choice':
      return choiceOf(owner.options.map((option) => memberOf(option, name)));
    default:
      return UNKNOWN;
  }
}

/** As a template joins them. */
export function joined(pieces: Value[], offset: number): Value {
  const decided = new Set<string>();
  const printed = pieces.map((piece): Value => {
    if (piece.kind === 'constant' && typeof piece.value === 'number')
      return { kind: 'text', text: String(piece.value), offset };
    // Two choices on one variable do not come in every combination.
    const variables = decidersOf(piece);
    if (variables.some((name) => decided.has(name))) return UNKNOWN;
    for (const name of variables) decided.add(name);
    return piece;
  });
  const result = concatenate(printed, offset);
  const isHuge = (value: Value) =>
    value.kind === 'text'
      ? value.text.length > LIMITS.messageLength
      : value.kind === 'template' && value.parts.length > MOST_ITEMS;
  return alternativesOf(result).some(isHuge) ? UNKNOWN : result;
}

export const isTextual = (value: Value): boolean =>
  alternativesOf(value).some(({ kind }) => kind === 'text' || kind === 'template');

/** Adds the fields of `...spread`. Gives whether they are all known. */
export function spreadInto(fields: Map<string, Value>, spread: Value): boolean {
  const options = alternativesOf(spread).filter(({ kind }) => kind !== 'constant');
  for (const option of options) {
    if (option.kind !== 'record') continue;
    for (const [name, value] of option.fields) fields.set(name, spread.kind === 'choice' ? UNKNOWN : value);
  }
  return options.every((option) => option.kind === 'record' && !option.open);
}

/** What is still known of an object or a list that other code changes. */
export function afterMutation(value: Value): Value {
  if (value.kind === 'list') return { kind: 'list', items: [], open: true };
  if (value.kind === 'choice') return choiceOf(value.options.map(afterMutation));
  if (value.kind !== 'record') return value;
  return { kind: 'record', fields: new Map([...value.fields.keys()].map((name) => [name, UNKNOWN])), open: true };
}
