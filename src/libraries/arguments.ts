import type { Value } from '../sources/model.ts';
import { alternativesOf, isAbsent } from '../sources/values.ts';
import { groupBy } from '../support/collections.ts';
import type { Passed, Use } from './use.ts';

export type KeyPart = Pick<Use, 'key' | 'dynamic'>;

const KEY_TABLE = /(?:keys|labels|messages|phrases|strings|texts)$/i;

/** `labels.save`, where another file has the table: a key that is written out there, and so no news to anyone. */
function isNamedInTable(value: Value): boolean {
  if (value.kind !== 'reference' || value.origin.kind !== 'import' || value.steps.at(-1)?.kind !== 'member')
    return false;
  return value.written
    .split('.')
    .slice(0, -1)
    .some((name) => KEY_TABLE.test(name));
}

const intent = (holes: readonly Value[]) => (holes.every(isNamedInTable) ? { intended: true } : {});

/** The keys that an argument can be: one for each branch. */
export function keysOf(value: Value | undefined, prefix = ''): KeyPart[] {
  if (value === undefined) return [{ key: prefix, dynamic: { kind: 'empty_call', suffix: '' } }];
  const branches = alternativesOf(value);
  // A branch such as the `''` of `key || ''` asks for nothing.
  const asking = branches.filter((branch) => !isAbsent(branch) && !(branch.kind === 'text' && branch.text === ''));
  if (asking.length === 0) return keysOf(undefined, prefix);
  return asking.map((branch) => {
    if (branch.kind === 'text') return { key: prefix + branch.text };
    if (branch.kind !== 'template')
      return { key: prefix, dynamic: { kind: 'non_literal', suffix: '', ...intent([branch]) } };
    const fixed = (part: unknown) => (typeof part === 'string' ? part : '');
    if (branch.parts.every((part) => typeof part === 'string')) return { key: prefix + branch.parts.join('') };
    return {
      key: prefix + fixed(branch.parts[0]),
      dynamic: {
        kind: 'template_interpolation',
        suffix: fixed(branch.parts.at(-1)),
        ...intent(branch.parts.flatMap((part) => (typeof part === 'string' ? [] : part.value))),
      },
    };
  });
}

export const NOTHING_PASSED: Passed = { names: [], open: false };

/** The values in a record, or in a list whose first item is number `firstIndex`. */
export function passedIn(value: Value | undefined, firstIndex = 0): Passed {
  if (value === undefined || isAbsent(value)) return NOTHING_PASSED;
  if (value.kind === 'record') return passedByName(value.fields, value.open);
  if (value.kind === 'list')
    return { names: value.items.map((_, index) => String(index + firstIndex)), open: value.open };
  return { names: [], open: true };
}

/** A formatter takes the locale beside the value that it formats. */
const IS_LOCALE = /(?:^|\.)\$?(?:locale|language)(?:\.value)?$/;

export function passedByName(fields: ReadonlyMap<string, Value>, open: boolean): Passed {
  const sources = [...fields].flatMap(([name, value]) => {
    const variables = new Set(variablesIn(value).filter((variable) => !IS_LOCALE.test(variable)));
    return variables.size === 1 ? [{ name, variable: [...variables][0] }] : [];
  });
  const twins = [...groupBy(sources, ({ variable }) => variable).values()]
    .filter((group) => group.length > 1)
    .map((group) => group.map(({ name }) => name));
  return { names: [...fields.keys()], open, ...(twins.length > 0 && { twins }) };
}

export function mergePassed(...all: Passed[]): Passed {
  const twins = all.flatMap((passed) => passed.twins ?? []);
  return {
    names: all.flatMap((passed) => passed.names),
    open: all.some((passed) => passed.open),
    ...(twins.length > 0 && { twins }),
  };
}

function variablesIn(value: Value): string[] {
  switch (value.kind) {
    case 'reference': {
      const last = value.steps.at(-1);
      const inputs = last?.kind === 'call' && value.written.includes('(') ? last.args.flatMap(variablesIn) : [];
      return inputs.length > 0 ? inputs : [value.written];
    }
    case 'unknown':
      return value.variables ?? [];
    case 'element':
      return [...value.call.named.values(), ...(value.call.children ?? []).map((child) => child.value)].flatMap(
        variablesIn,
      );
    case 'template':
      return value.parts.flatMap((part) => (typeof part === 'string' ? [] : variablesIn(part.value)));
    default:
      return [];
  }
}
