import type { Call } from '../sources/model.ts';
import { calleeName, isImportedFrom } from '../sources/values.ts';
import { isOwnModule, soundsLikeI18n } from './javascript/callees.ts';
import { defineGettextLibrary } from './library.ts';
import { type Binding, callsFrom, GETTEXT_SIGNATURES } from './signatures.ts';

const UTILITY_BELTS = ['lodash*', 'underscore*', 'ramda*'];

/** Whether a JavaScript call with one of gettext's names is gettext's. Only `_` and `__` are in doubt. */
export function javascriptBinding({ callee, args, form }: Call): Binding {
  if (form === 'element' || isImportedFrom(callee, UTILITY_BELTS)) return undefined;
  if (!/^_+$/.test(calleeName(callee))) return 'certain';
  const { origin, written } = callee;
  const isImportedSo = origin.kind === 'import' && (isOwnModule(origin.module) || soundsLikeI18n(origin.module));
  if (isImportedSo || soundsLikeI18n(written)) return 'certain';
  // A global `_` may be lodash, which is not called with a text.
  if (!args[0] || !['text', 'template', 'choice'].includes(args[0].kind)) return undefined;
  return origin.kind === 'import' || (origin.kind === 'parameter' && origin.callback) ? 'possible' : 'certain';
}

const JAVASCRIPT_SIGNATURES = {
  ...GETTEXT_SIGNATURES,
  __: ['key'],
  n_: ['key', 'plural', 'count'],
  n__: ['key', 'plural', 'count'],
} as const;
const ERLANG_SIGNATURES = { TXT: ['key'], TXT2: ['key'], STXT: ['key'] } as const;

export const gettext = defineGettextLibrary({
  id: 'gettext',
  packages: { npm: ['gettext-parser', 'node-gettext', 'jed'], rebar: ['gettext'] },
  families: ['javascript', 'erlang'],
  syntax: 'gettext',
  ...callsFrom({
    signatures: { ...JAVASCRIPT_SIGNATURES, ...ERLANG_SIGNATURES },
    keyIsText: true,
    binding(call, { family }) {
      const isMacro = Object.hasOwn(ERLANG_SIGNATURES, calleeName(call.callee));
      if (family === 'erlang') return isMacro ? 'certain' : undefined;
      return isMacro ? undefined : javascriptBinding(call);
    },
  }),
  async adapt({ paths }) {
    if (!paths.includes('rebar.config')) return {};
    const sourceLocale = paths
      .map((path) => /(?:^|\/)lang\/default\/([^/]+)\/gettext\.po$/.exec(path)?.[1])
      .find(Boolean);
    return { syntax: 'erlang', sourceLocale };
  },
});
