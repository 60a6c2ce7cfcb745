import type { Call } from '../sources/model.ts';
import { calleeName, textOf } from '../sources/values.ts';
import { defaultLocaleOf, isHandlebarsHelper } from './ember/app.ts';
import { isOwnMethod } from './javascript/receivers.ts';
import { defineLibrary, type FileCalls } from './library.ts';
import { type Binding, usesOf } from './signatures.ts';

function bindingOf(call: Call, file: FileCalls): Binding {
  const last = call.callee.steps.at(-1);
  if (last?.kind === 'call' && last.args.some((arg) => /^(?:utils:)?t$/.test(textOf(arg) ?? ''))) return 'certain';
  if (calleeName(call.callee) !== 't') return undefined;
  return isHandlebarsHelper(call, file) || isOwnMethod(call.callee) ? 'certain' : 'possible';
}

export const emberCliI18n = defineLibrary({
  id: 'ember-cli-i18n',
  packages: { npm: ['ember-cli-i18n'] },
  syntax: 'ember-cli-i18n',
  plurals: 'category-groups',
  countNames: ['1'],
  interest: { names: new Set(['t', 'lookup']), modules: [] },
  usesIn: (file) =>
    file.calls.flatMap((call) => {
      const binding = call.form === 'function' && bindingOf(call, file);
      if (!binding) return [];
      // The values come one by one, or as one list, which a variable may hold.
      const [key, first] = call.args;
      const args = key && first?.kind === 'list' ? [key, ...first.items] : call.args;
      const mayBeList = first?.kind === 'list' ? first.open : first?.kind === 'reference' || first?.kind === 'unknown';
      const open = call.open || (mayBeList && call.args.length === 2 && !isHandlebarsHelper(call, file));
      return usesOf(
        { ...call, args, open },
        { args: ['key', '...values'] },
        { keyIsText: false },
        binding === 'certain',
      ).map((use) => ({ ...use, counts: args.length > 1 || open }));
    }),
  adapt: async (project) => ({ sourceLocale: await defaultLocaleOf(project) }),
});
