import type { Call, Value } from '../sources/model.ts';
import { calleeName, isAbsent, textOf } from '../sources/values.ts';
import { keysOf, mergePassed, NOTHING_PASSED, passedByName, passedIn } from './arguments.ts';
import type { FileCalls, Library } from './library.ts';
import type { Passed, Use } from './use.ts';

/** `values` is a record; `...values` is every remaining argument, numbered from 1; `-` is of no interest. */
export type Role = 'key' | 'plural' | 'count' | 'context' | 'domain' | 'default' | 'values' | '...values' | '-';

/** What a function's or a component's arguments mean. */
export interface Signature {
  args?: readonly Role[];
  /** Roles of named arguments or attributes. */
  named?: Readonly<Record<string, Role>>;
  /** The other named arguments are values. */
  namedValues?: boolean;
  /** What the use gets besides. */
  use?: Pick<Use, 'asks' | 'takesGroup'>;
  /** It is meant for keys in variables. */
  forVariables?: boolean;
}

export type Binding = 'certain' | 'possible' | undefined;

export interface CallStyle {
  /** The key is a text that users see where the catalog lacks it. */
  keyIsText: boolean;
  /** Placeholders that a plural call fills by itself. */
  countNames?: readonly string[];
  /** Searched where the call names no domain. Absent: any. */
  defaultDomains?: readonly string[];
}

export interface CallTable extends CallStyle {
  signatures: Readonly<Record<string, Signature | readonly Role[]>>;
  modules?: readonly string[];
  /** Whether a call with one of those names is really the library's. */
  binding(call: Call, file: FileCalls): Binding;
}

/** The code side of a library whose calls a table can describe. */
export function callsFrom(table: CallTable): Pick<Library, 'interest' | 'usesIn'> {
  const signatures = new Map(
    Object.entries(table.signatures).map(([name, entry]): [string, Signature] => [
      name,
      isRoles(entry) ? { args: entry } : entry,
    ]),
  );
  return {
    interest: { names: new Set(signatures.keys()), modules: table.modules ?? [] },
    usesIn: (file) =>
      file.calls.flatMap((call) => {
        const signature = signatures.get(calleeName(call.callee));
        const binding = signature && table.binding(call, file);
        return signature && binding ? usesOf(call, signature, table, binding === 'certain') : [];
      }),
  };
}

const isRoles = (entry: Signature | readonly Role[]): entry is readonly Role[] => Array.isArray(entry);

/** Reads one call by its signature. */
export function usesOf(call: Call, signature: Signature, style: CallStyle, bound: boolean): Use[] {
  const given = new Map<Role, Value | undefined>();
  for (const [index, role] of (signature.args ?? []).entries()) given.set(role, call.args[index]);
  for (const [name, role] of Object.entries(signature.named ?? {}))
    given.set(role, call.named.get(name) ?? given.get(role));

  const context = isAbsent(given.get('context')) ? undefined : (textOf(given.get('context')) ?? null);
  const domain = isAbsent(given.get('domain')) ? undefined : (textOf(given.get('domain')) ?? null);
  const counts = !isAbsent(given.get('count'));
  const passed = passedBy(call, signature, given);
  const implied = { names: counts ? (style.countNames ?? []) : [], open: false };
  const defaultText = given.get('default');

  return keysOf(given.get('key') ?? (call.open ? { kind: 'unknown' } : undefined)).map(({ key, dynamic }) => ({
    key,
    dynamic: dynamic && { ...dynamic, intended: signature.forVariables },
    certain: bound && !dynamic && context !== null && domain !== null && !signature.forVariables,
    namespaces: domain === undefined ? style.defaultDomains : domain === null ? undefined : [domain],
    namesDomain: typeof domain === 'string',
    context: context === '' ? undefined : context,
    own: style.keyIsText
      ? { text: key, plural: textOf(given.get('plural')) }
      : isAbsent(defaultText)
        ? undefined
        : { text: textOf(defaultText), isDefault: true },
    counts,
    passed: passed && mergePassed(passed, implied),
    note: call.note,
    offset: call.offset,
    end: call.end,
    ...signature.use,
  }));
}

function passedBy(call: Call, signature: Signature, given: ReadonlyMap<Role, Value | undefined>): Passed | undefined {
  const parts: Passed[] = [];
  if (given.has('values')) parts.push(passedIn(given.get('values')));
  const rest = signature.args?.indexOf('...values') ?? -1;
  if (rest !== -1) parts.push(passedIn({ kind: 'list', items: call.args.slice(rest), open: false }, 1));
  if (signature.namedValues) {
    const others = [...call.named].filter(([name]) => !Object.hasOwn(signature.named ?? {}, name));
    parts.push(passedByName(new Map(others), false));
  }
  if (call.formattedWith) parts.push(passedIn(call.formattedWith, 1));
  return parts.length > 0 ? mergePassed(...parts, { ...NOTHING_PASSED, open: call.open }) : undefined;
}

/** GNU gettext's functions, which many languages share. */
export const GETTEXT_SIGNATURES = {
  _: ['key'],
  gettext: ['key'],
  ngettext: ['key', 'plural', 'count'],
  pgettext: ['context', 'key'],
  npgettext: ['context', 'key', 'plural', 'count'],
  dgettext: ['domain', 'key'],
  dngettext: ['domain', 'key', 'plural', 'count'],
  dpgettext: ['domain', 'context', 'key'],
  dnpgettext: ['domain', 'context', 'key', 'plural', 'count'],
  dcgettext: ['domain', 'key'],
  dcngettext: ['domain', 'key', 'plural', 'count'],
  gettext_noop: ['key'],
  N_: ['key'],
} as const satisfies CallTable['signatures'];
