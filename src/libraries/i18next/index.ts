import type { Call, Value } from '../../sources/model.ts';
import { calleeName, fieldOf, textsOf } from '../../sources/values.ts';
import { mayBeUnrelated, quietly } from '../javascript/callees.ts';
import { optionText, optionValues, sharedNames } from '../javascript/options.ts';
import { defineLibrary, type FileCalls, type Library, majorVersion, type ProjectView } from '../library.ts';
import type { Use } from '../use.ts';
import { usesOfCall } from './calls.ts';
import { DEFAULT_OPTIONS, type Options, optionsOf, setupOf } from './options.ts';
import { isListing, usesOfTrans } from './trans.ts';
import { askerOf, MODULES, translatorOf } from './translators.ts';

function usesOf(call: Call, options: Options): Use[] {
  if (call.form === 'element') return calleeName(call.callee) === 'Trans' ? usesOfTrans(call, options) : [];
  if (call.form !== 'function' && call.form !== 'tagged') return [];
  const asker = askerOf(call.callee, options);
  const translator = asker ?? translatorOf(call.callee, options);
  if (!translator) return [];
  const uses = usesOfCall(call, translator, options, asker !== undefined);
  return !translator.seen && mayBeUnrelated(call.callee) ? quietly(uses, call) : uses;
}

function usesInFile({ calls }: FileCalls, options: Options): Use[] {
  const uses = calls.flatMap((call) => usesOf(call, options));
  return isListing(calls) ? uses.map((use) => ({ ...use, passed: undefined, tags: undefined })) : uses;
}

/** JSON v4 came with i18next 21, and `compatibilityJSON` went with 24. */
function hasNumberedPlurals(records: Value[], project: ProjectView): boolean {
  const version = majorVersion(project.dependency('i18next'));
  if (version !== undefined && (version < 21 || version >= 24)) return version < 21;
  return /^v[123]$/.test(optionText(records, 'compatibilityJSON') ?? '');
}

function sourceLocaleOf(records: Value[]): string | undefined {
  const fallbacks = optionValues(records, 'fallbackLng').flatMap(
    (value) => textsOf(fieldOf(value, 'default') ?? value) ?? [],
  );
  return fallbacks.find((locale) => locale !== 'dev') ?? optionText(records, 'defaultLocale');
}

async function adapt(project: ProjectView): Promise<Partial<Library>> {
  const setup = await setupOf(project);
  const { records } = setup;
  const options = optionsOf(setup, project);
  const [prefix, suffix] = ['prefix', 'suffix'].map((name) => optionText(records, 'interpolation', name));
  const isIcu = project.dependency('i18next-icu') !== undefined;
  return {
    sourceLocale: sourceLocaleOf(records),
    keySeparator: options.keySeparator || '.',
    flatKeys: !options.keySeparator,
    namespaceSeparator: options.namespaceSeparator || undefined,
    pluralSeparator: options.pluralSeparator,
    syntax: isIcu ? 'icu-plain' : 'i18next',
    fillsUncompiled: isIcu,
    syntaxOptions: prefix || suffix ? { delimiters: [prefix ?? '{{', suffix ?? '}}'] } : undefined,
    plurals: isIcu ? 'inline' : hasNumberedPlurals(records, project) ? 'numbered-suffixes' : 'category-suffixes',
    ambientValues: sharedNames(optionValues(records, 'interpolation', 'defaultVariables')).names,
    usesIn: (file) => usesInFile(file, options),
  };
}

export const i18next = defineLibrary({
  id: 'i18next',
  packages: {
    npm: [
      'i18next',
      'react-i18next',
      'next-i18next',
      'remix-i18next',
      'i18next-vue',
      'angular-i18next',
      'astro-i18next',
      'gatsby-plugin-react-i18next',
    ],
  },
  fileNames: 'namespaces',
  namespaceSeparator: ':',
  inheritsFromParent: true,
  syntax: 'i18next',
  plurals: 'category-suffixes',
  interest: {
    names: new Set(['t', '$t', 'translate', 'TFunction', 'Trans', 'useTranslation', 'getFixedT', 'i18n', 'i18next']),
    modules: MODULES,
  },
  usesIn: (file) => usesInFile(file, DEFAULT_OPTIONS),
  adapt,
});
