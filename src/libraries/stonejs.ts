import { type Call, TRANSLATES_PAGES } from '../sources/model.ts';
import { calleeName } from '../sources/values.ts';
import { javascriptBinding } from './gettext.ts';
import { defineGettextLibrary } from './library.ts';
import { callsFrom, type Role } from './signatures.ts';
import type { Use } from './use.ts';

const SINGULAR: Role[] = ['key', 'values'];
const PLURAL: Role[] = ['key', 'plural', 'count', 'values'];
const PARAMETER = 'stonejs-param-';

const calls = callsFrom({
  keyIsText: true,
  countNames: ['n'],
  modules: ['stonejs'],
  signatures: {
    _: SINGULAR,
    gettext: SINGULAR,
    lazyGettext: SINGULAR,
    ngettext: PLURAL,
    lazyNgettext: PLURAL,
    pgettext: ['context', ...SINGULAR],
    lazyPgettext: ['context', ...SINGULAR],
    npgettext: ['context', ...PLURAL],
    lazyNpgettext: ['context', ...PLURAL],
    gettext_noop: ['key'],
    N_: ['key'],
  },
  binding: javascriptBinding,
});

/** A text in the place of the values is a locale. */
function withoutLocale(call: Call): Call {
  const name = calleeName(call.callee).toLowerCase();
  const valuesAt = 1 + (name.includes('pgettext') ? 1 : 0) + (/np?gettext/.test(name) ? 2 : 0);
  return call.args[valuesAt]?.kind === 'text' ? { ...call, args: call.args.slice(0, valuesAt) } : call;
}

function usesInMarkup({ form, callee, innerSource, named, offset, end }: Call): Use[] {
  if (form !== 'directive' || callee.written !== 'stonejs' || !innerSource) return [];
  // A browser reads every line end as a line feed.
  const key = innerSource.replace(/\r\n?/g, '\n');
  const names = [...named.keys()]
    .filter((name) => name.startsWith(PARAMETER))
    .map((name) => name.slice(PARAMETER.length));
  return [{ key, certain: true, own: { text: key }, passed: { names, open: false }, offset, end }];
}

export const stonejs = defineGettextLibrary({
  id: 'stonejs',
  packages: { npm: ['stonejs', 'stonejs-tools'] },
  formats: ['po', 'json'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  fileNames: 'merged',
  inheritsFromParent: false,
  showsFuzzy: true,
  compiledFormat: 'stonejs-json',
  syntax: 'stonejs',
  countNames: ['n'],
  interest: { ...calls.interest, names: new Set([...calls.interest.names, '[stonejs]', TRANSLATES_PAGES]) },
  usesIn: (file) => [
    ...calls.usesIn({ ...file, calls: file.calls.map(withoutLocale) }),
    ...file.calls.flatMap(usesInMarkup),
  ],
});
