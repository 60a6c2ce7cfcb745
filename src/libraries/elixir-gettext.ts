import { calleeName } from '../sources/values.ts';
import { MACROS, macroUses } from './elixir/macros.ts';
import { MAPPERS, mapperUses } from './elixir/mapper.ts';
import { DEFAULT_SETUP, type Setup, setupOf } from './elixir/setup.ts';
import { sigilUses } from './elixir/sigils.ts';
import { defineGettextLibrary, type FileCalls } from './library.ts';
import type { Use } from './use.ts';

const COMMENT = 'gettext_comment';

const usesWith = (setup: Setup) => (file: FileCalls) => {
  /** It waits for the next message. */
  let note: string | undefined;
  return file.calls.flatMap((call): Use[] => {
    const name = calleeName(call.callee);
    const [first] = call.args;
    if (name === COMMENT && first?.kind === 'text') note = note ? `${note}\n${first.text}` : first.text;
    if (MAPPERS.includes(name)) return mapperUses(call, file.path, setup);
    const uses =
      name === 'sigil_t' ? sigilUses({ ...call, note }, file.path, setup) : macroUses({ ...call, note }, setup);
    if (uses.length > 0) note = undefined;
    return uses;
  });
};

export const elixirGettext = defineGettextLibrary({
  id: 'elixir-gettext',
  packages: { mix: ['gettext', 'gettext_sigils', 'gettext_mapper'] },
  families: ['elixir'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  inheritsFromParent: false,
  showsFuzzy: true,
  syntax: 'elixir',
  plurals: 'own-table',
  countNames: ['count'],
  interest: { names: new Set([...MACROS.keys(), ...MAPPERS, COMMENT, 'sigil_t']), modules: ['Gettext*'] },
  usesIn: usesWith(DEFAULT_SETUP),
  async adapt(project) {
    const setup = await setupOf(project);
    return { sourceLocale: setup.defaultLocale, usesIn: usesWith(setup) };
  },
});
