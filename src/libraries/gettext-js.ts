import type { Call } from '../sources/model.ts';
import { isImportedFrom } from '../sources/values.ts';
import { javascriptBinding } from './gettext.ts';
import { hasReceiver } from './javascript/receivers.ts';
import { defineGettextLibrary, type FileCalls, majorVersion } from './library.ts';
import { callsFrom, type Role } from './signatures.ts';
import type { Use } from './use.ts';

const MODULES = ['gettext.js', 'gettext.js/*'];
const SINGULAR: Role[] = ['key', '...values'];
const PLURAL: Role[] = ['key', 'plural', 'count', '...values'];

const calls = callsFrom({
  keyIsText: true,
  modules: MODULES,
  signatures: {
    gettext: SINGULAR,
    __: SINGULAR,
    _: SINGULAR,
    ngettext: PLURAL,
    _n: PLURAL,
    pgettext: ['context', ...SINGULAR],
    _p: ['context', ...SINGULAR],
    npgettext: ['context', ...PLURAL],
    dcnpgettext: ['domain', 'context', ...PLURAL],
    N_: ['key'],
  },
  binding: javascriptBinding,
});

const isOnInstance = ({ callee }: Call): boolean => isImportedFrom(callee, MODULES) || hasReceiver(callee, /^i18n$/i);

/** `import gettext from 'gettext.js'` is the factory, under the name of a function. */
const isFactory = ({ callee }: Call): boolean => isImportedFrom(callee, MODULES) && callee.steps.length === 0;

/** Version 1 puts the count before the values. Version 2 leaves that to the caller, or to the caller's wrapper. */
function usesIn(file: FileCalls, suppliesCount: boolean): Use[] {
  return file.calls.flatMap((call) => {
    if (isFactory(call)) return [];
    const isWrapped = !isOnInstance(call);
    return calls.usesIn({ ...file, calls: [call] }).map((use) => {
      // A domain is a name given to `loadJSON`, which need not be that of any file.
      const anyDomain = { ...use, namespaces: undefined, namesDomain: false };
      if (!use.passed) return anyDomain;
      const { names, open } = use.passed;
      const addsCount = use.counts && (suppliesCount || isWrapped);
      const mayHoldSeveral = isWrapped && call.args.some(({ kind }) => kind === 'list');
      const passed = { names: addsCount ? [...names, String(names.length + 1)] : names, open: open || mayHoldSeveral };
      return { ...anyDomain, passed, withholdsCount: !addsCount };
    });
  });
}

export const gettextJs = defineGettextLibrary({
  id: 'gettext.js',
  packages: { npm: ['gettext.js'] },
  formats: ['po', 'json'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  compiledFormat: 'gettext.js-json',
  syntax: 'gettext.js',
  countNames: ['1'],
  interest: calls.interest,
  usesIn: (file) => usesIn(file, true),
  async adapt(project) {
    const suppliesCount = (majorVersion(project.dependency('gettext.js')) ?? 1) < 2;
    return { usesIn: (file) => usesIn(file, suppliesCount) };
  },
});
