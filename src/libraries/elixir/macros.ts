import type { Call, Value } from '../../sources/model.ts';
import { calleeName } from '../../sources/values.ts';
import { type Role, usesOf } from '../signatures.ts';
import type { Use } from '../use.ts';
import type { Setup } from './setup.ts';

/** `[d][p][n]gettext`, each also with `_noop`, `_with_backend` or both. */
export const MACROS = new Map<string, readonly Role[]>(
  ['', 'd', 'p', 'n', 'dp', 'dn', 'pn', 'dpn'].flatMap((letters) => {
    const has = (letter: string, ...roles: Role[]) => (letters.includes(letter) ? roles : []);
    const message: Role[] = [...has('d', 'domain'), ...has('p', 'context'), 'key', ...has('n', 'plural')];
    const filled: Role[] = [...message, ...has('n', 'count'), 'values'];
    const marked: Role[] = letters === 'p' ? ['key', 'context'] : message;
    return [
      [`${letters}gettext`, filled],
      [`${letters}gettext_with_backend`, ['-', ...filled]],
      [`${letters}gettext_noop`, marked],
      [`${letters}gettext_noop_with_backend`, ['-', ...marked]],
    ] as const;
  }),
);

const NIL: Value = { kind: 'constant', value: null };

/** `:default` asks for the backend's default domain. */
export const domainValue = (value: Value | undefined): Value =>
  !value || (value.kind === 'text' && value.symbol && value.text === 'default') ? NIL : value;

export function messageUses(call: Call, args: readonly Role[], { defaultDomains }: Setup, bound: boolean): Use[] {
  const given = call.args.map((value, index) => (args[index] === 'domain' ? domainValue(value) : value));
  const style = { keyIsText: true, countNames: ['count'], defaultDomains };
  return usesOf({ ...call, args: given }, { args }, style, bound).map((use) => ({
    ...use,
    counts: args.includes('plural'),
    flags: ['elixir-autogen', 'elixir-format'],
  }));
}

export function macroUses(call: Call, setup: Setup): Use[] {
  const { origin } = call.callee;
  const args = MACROS.get(calleeName(call.callee));
  if (!args) return [];
  const module = origin.kind === 'import' ? origin.module : undefined;
  // The functions take the backend first. An alias that we cannot see may give a backend that module's name.
  if (module === 'Gettext' && call.args[0]?.kind !== 'text') {
    // They are not extracted, so their entries must not be marked as the extractor's own.
    return messageUses(call, ['-', ...args], setup, true).map((use) => ({ ...use, flags: ['elixir-format'] }));
  }
  const isBackend = module !== undefined && (setup.backends.has(module) || /Gettext(?:\.Macros)?$/.test(module));
  return messageUses(call, args, setup, origin.kind === 'global' || isBackend);
}
