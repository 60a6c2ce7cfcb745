import type { Reference, Value } from './model.ts';

export const UNKNOWN: Value = { kind: 'unknown' };

export const textOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'text' ? value.text : undefined;

export const fieldOf = (value: Value | undefined, name: string): Value | undefined =>
  value?.kind === 'record' ? value.fields.get(name) : undefined;

/** A text, or the texts of a list; undefined unless all of it is known. */
export function textsOf(value: Value | undefined): string[] | undefined {
  if (value?.kind === 'text') return [value.text];
  if (value?.kind !== 'list' || value.open) return undefined;
  const texts = value.items.map(textOf);
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

/** Not given, or given as null, undefined, nil or None. */
export const isAbsent = (value: Value | undefined): boolean =>
  value === undefined || (value.kind === 'constant' && value.value === null);

export const alternativesOf = (value: Value): Value[] =>
  value.kind === 'choice' ? value.options.flatMap(alternativesOf) : [value];

const MOST_ALTERNATIVES = 32;

/** Values joined into one text, as by `+` or a template. Choices between texts are multiplied out. */
export function concatenate(pieces: readonly Value[], offset: number): Value {
  let rows: Value[][] = [[]];
  for (const piece of pieces) {
    const options = alternativesOf(piece);
    if (options.length > 1 && rows.length * options.length <= MOST_ALTERNATIVES) {
      rows = rows.flatMap((row) => options.map((option) => [...row, option]));
    } else for (const row of rows) row.push(piece);
  }
  const options = rows.map((row) => joinRow(row, offset));
  return options.length === 1 && options[0] ? options[0] : { kind: 'choice', options };
}

function joinRow(row: readonly Value[], offset: number): Value {
  const parts: Extract<Value, { kind: 'template' }>['parts'] = [];
  for (const part of row.flatMap((value) => (value.kind === 'template' ? value.parts : [textOf(value) ?? { value }]))) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  const [first = ''] = parts;
  return parts.length <= 1 && typeof first === 'string'
    ? { kind: 'text', text: first, offset }
    : { kind: 'template', parts };
}

/** A dotted name that is declared nowhere in the file. */
export function globalReference(written: string): Reference {
  const steps = written.split('.').map((name) => ({ kind: 'member' as const, name }));
  return { kind: 'reference', origin: { kind: 'global' }, steps, written };
}

/** The member names along a reference, calls left out. */
export const membersOf = ({ steps }: Reference): string[] =>
  steps.flatMap((step) => (step.kind === 'member' ? [step.name] : []));

/** What the callee is called where it comes from, else where it is used. */
export function calleeName({ steps, written }: Reference): string {
  const last = steps.at(-1);
  return last?.kind === 'member' ? last.name : written.slice(written.lastIndexOf('.') + 1);
}

/** Whether `name` is among `patterns`, where a trailing `*` stands for any ending. */
export const matchesAny = (patterns: readonly string[], name: string): boolean =>
  patterns.some((pattern) => (pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern));

export const isImportedFrom = ({ origin }: Reference, modules: readonly string[]): boolean =>
  origin.kind === 'import' && matchesAny(modules, origin.module);
