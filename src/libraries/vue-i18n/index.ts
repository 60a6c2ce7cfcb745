import type { Call, Value } from '../../sources/model.ts';
import { calleeName, isImportedFrom } from '../../sources/values.ts';
import { optionsInFiles, optionText, optionValues, productCalls } from '../javascript/options.ts';
import { usesSentenceKeys, withSentenceKeys } from '../javascript/sentences.ts';
import { defineLibrary, majorVersion, type ProjectView } from '../library.ts';
import type { Use } from '../use.ts';
import { COMPONENTS, FUNCTIONS, MODULES, usesIn } from './calls.ts';
import { localMessagesOf, lookUp, messagesAddedBy } from './local-messages.ts';

/** The first version of each package that compiles its messages. */
const FIRST_COMPILING = { 'vue-i18n': 9, '@nuxtjs/i18n': 8, 'nuxt-i18n': 8 };
const NUXT_CONFIG = /^(?:(?:i18n\/)?i18n|nuxt)\.config\./;
const SETTERS = ['createI18n', 'useI18n', 'mergeLocaleMessage', 'setLocaleMessage'];

/** `createI18n(…)`, or `new VueI18n(…)`. */
const createsInstance = ({ callee }: Call): boolean =>
  calleeName(callee) === 'createI18n' || (isImportedFrom(callee, MODULES) && callee.steps.length === 0);

function isBeforeVersion9(project: ProjectView): boolean {
  for (const [name, first] of Object.entries(FIRST_COMPILING)) {
    const major = majorVersion(project.dependency(name));
    if (major !== undefined) return major < first;
  }
  return false;
}

function withLocalMessages(uses: Use[], trees: readonly Value[]): Use[] {
  return uses.flatMap((use) => {
    const found = use.dynamic ? [] : trees.map((tree) => lookUp(tree, use.key));
    if (found.includes(true)) return [];
    return found.includes('maybe') ? [{ ...use, certain: false }] : [use];
  });
}

export const vueI18n = defineLibrary({
  id: 'vue-i18n',
  embedsCatalogs: { extension: 'vue', opening: /^<i18n[\s>]/m },
  packages: { npm: ['vue-i18n', 'petite-vue-i18n', '@nuxtjs/i18n', 'nuxt-i18n'] },
  inheritsFromParent: true,
  syntax: 'vue-i18n',
  countNames: ['count', 'n'],
  interest: {
    names: new Set([...FUNCTIONS, ...FUNCTIONS.map((name) => `$${name}`), ...COMPONENTS, ...SETTERS, '[v-t]']),
    modules: MODULES,
  },
  usesIn: (file) => usesIn(file, { isOld: false }),
  async adapt(project) {
    const isOld = isBeforeVersion9(project);
    const calls = productCalls(project);
    const options = [
      ...calls.filter(createsInstance).flatMap(({ args }) => args.slice(0, 1)),
      ...(await optionsInFiles(project, NUXT_CONFIG, ['fallbackLocale', 'defaultLocale', 'messageCompiler'])),
    ];
    const hasOwnFormat = ['messageCompiler', 'formatter'].some((name) => optionValues(options, name).length > 0);
    const sentenceKeys = usesSentenceKeys(calls);
    const added = calls.flatMap(messagesAddedBy);
    const local = new Map<string, Value[]>();
    for (const file of project.files)
      if (file.calls.length > 0 && file.family === 'javascript')
        local.set(file.path, await localMessagesOf(file, project));

    return {
      syntax: hasOwnFormat ? 'generic' : isOld ? 'vue-i18n-8' : 'vue-i18n',
      dropsUnfilled: !hasOwnFormat,
      sourceLocale: optionText(options, 'fallbackLocale') ?? optionText(options, 'defaultLocale'),
      ownsKey: (key) => key.startsWith('$vuetify.') || added.some((tree) => lookUp(tree, key) === true),
      usesIn: (file) =>
        withSentenceKeys(withLocalMessages(usesIn(file, { isOld }), local.get(file.path) ?? []), sentenceKeys),
    };
  },
});
