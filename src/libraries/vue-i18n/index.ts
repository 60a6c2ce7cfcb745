import type { Value } from '../../sources/model.ts';
import { calleeName, fieldOf, isImportedFrom, textOf } from '../../sources/values.ts';
import { configText, textOption } from '../config-files.ts';
import { defineLibrary, majorVersion, type ProjectView } from '../library.ts';
import type { Use } from '../use.ts';
import { COMPONENTS, FUNCTIONS, MODULES, usesIn } from './calls.ts';
import { localMessagesOf, lookUp, messagesAddedBy } from './local-messages.ts';

/** The first version of each package that compiles its messages. */
const FIRST_COMPILING = { 'vue-i18n': 9, '@nuxtjs/i18n': 8, 'nuxt-i18n': 8 };
const SETTERS = ['createI18n', 'useI18n', 'mergeLocaleMessage', 'setLocaleMessage'];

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
    const calls = project.files.flatMap((file) => file.calls);
    const options = calls.find(
      ({ callee, args }) =>
        args[0]?.kind === 'record' &&
        (calleeName(callee) === 'createI18n' || (isImportedFrom(callee, MODULES) && callee.steps.length === 0)),
    )?.args[0];
    const nuxt = [
      await configText(project, /^(?:i18n\/)?i18n\.config\.[cm]?[jt]s$/),
      await configText(project, /^nuxt\.config\.[cm]?[jt]s$/),
    ].join('\n');
    const hasOwnFormat =
      !!(fieldOf(options, 'messageCompiler') ?? fieldOf(options, 'formatter')) || /\bmessageCompiler\b/.test(nuxt);
    const added = calls.flatMap(messagesAddedBy);
    const local = new Map<string, Value[]>();
    for (const file of project.files)
      if (file.calls.length > 0 && file.family === 'javascript')
        local.set(file.path, await localMessagesOf(file, project));

    return {
      syntax: hasOwnFormat ? 'generic' : isOld ? 'vue-i18n-8' : 'vue-i18n',
      sourceLocale:
        textOf(fieldOf(options, 'fallbackLocale')) ??
        textOption(nuxt, 'fallbackLocale') ??
        textOption(nuxt, 'defaultLocale'),
      ownsKey: (key) => added.some((tree) => lookUp(tree, key) === true),
      usesIn: (file) => withLocalMessages(usesIn(file, { isOld }), local.get(file.path) ?? []),
    };
  },
});
