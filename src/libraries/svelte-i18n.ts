import type { Call, Reference } from '../sources/model.ts';
import { calleeName, fieldOf, isAbsent, isImportedFrom, textOf } from '../sources/values.ts';
import { productCalls } from './javascript/options.ts';
import { isFromTranslationModule } from './javascript/receivers.ts';
import { usesSentenceKeys, withSentenceKeys } from './javascript/sentences.ts';
import { defineLibrary } from './library.ts';
import { usesOf } from './signatures.ts';
import type { Use } from './use.ts';

const MODULES = ['svelte-i18n'];
const FORMATTERS = ['_', 't', 'format'];
const STORES = [...FORMATTERS, 'json'];

/** The store behind `$t(…)`, `get(t)(…)` or `unwrapFunctionStore(t)(…)`. */
function storeOf(callee: Reference): Reference {
  const [reader, read] = callee.steps.slice(-2);
  const isRead = reader?.kind === 'member' && (reader.name === 'get' || reader.name === 'unwrapFunctionStore');
  const store = isRead && read?.kind === 'call' ? read.args[0] : undefined;
  return store?.kind === 'reference' ? store : callee;
}

function usesOfCall(call: Call): Use[] {
  if (call.form !== 'function') return [];
  const store = storeOf(call.callee);
  const name = calleeName(store).replace(/^\$/, '');
  const isRead = store !== call.callee || store.written.startsWith('$');
  const bound = isImportedFrom(store, MODULES) || (isRead && isFromTranslationModule(store));
  if (!STORES.includes(name) || !(bound || isRead || name === 't')) return [];
  if (name === 'json') return usesOf(call, { args: ['key'], use: { takesGroup: true } }, { keyIsText: false }, bound);

  const [first, second] = call.args;
  const options = first?.kind === 'record' ? first : second;
  const isHidden = !isAbsent(options) && (options?.kind !== 'record' || options.open);
  const named = options?.kind === 'record' ? options.fields : new Map();
  const args = first?.kind === 'record' ? [named.get('id') ?? { kind: 'unknown' }] : call.args;
  // A key that names a group gives the group back. Options that cannot be seen may hold a default.
  return usesOf(
    { ...call, args, named, open: call.open || isHidden },
    { args: ['key'], named: { values: 'values', default: 'default' }, use: { takesGroup: 'maybe' } },
    { keyIsText: false },
    bound && !isHidden,
  );
}

export const svelteI18n = defineLibrary({
  id: 'svelte-i18n',
  packages: { npm: MODULES },
  fileNames: 'merged',
  inheritsFromParent: true,
  syntax: 'icu-plain',
  interest: {
    names: new Set([...FORMATTERS, ...STORES.map((name) => `$${name}`)]),
    modules: [...MODULES, 'svelte/store'],
  },
  usesIn: (file) => file.calls.flatMap(usesOfCall),
  async adapt(project) {
    const isInit = ({ callee }: Call) => isImportedFrom(callee, MODULES) && calleeName(callee) === 'init';
    const options = productCalls(project).find(isInit)?.args[0];
    const ignoreTag = fieldOf(options, 'ignoreTag');
    const sentenceKeys = usesSentenceKeys(productCalls(project), /^\$?(?:_|t|format)$/);
    return {
      usesIn: (file) => withSentenceKeys(file.calls.flatMap(usesOfCall), sentenceKeys),
      sourceLocale: textOf(fieldOf(options, 'fallbackLocale')),
      syntax: ignoreTag?.kind === 'constant' && ignoreTag.value === false ? 'icu' : 'icu-plain',
    };
  },
});
