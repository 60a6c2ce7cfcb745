import type { Call, Value } from '../../sources/model.ts';
import { alternativesOf, calleeName, fieldOf, isAbsent, textOf, textsOf } from '../../sources/values.ts';
import { unique } from '../../support/collections.ts';
import { optionsInFiles, optionText, optionValues, productCalls, sharedNames } from '../javascript/options.ts';
import { usesSentenceKeys } from '../javascript/sentences.ts';
import { majorVersion, type ProjectView } from '../library.ts';

/** What a project's setup changes about the way from a call to a key. */
export interface Options {
  /** The namespaces that have files. */
  namespaces: readonly string[];
  /** Absent where they are not known. */
  defaultNamespaces?: readonly string[];
  fallbackNamespaces?: readonly string[];
  /** Code mounts the catalogs, so a namespace need not be named as its file is. */
  mountsResources: boolean;
  /** `''` switches it off. */
  namespaceSeparator: string;
  keySeparator: string;
  /** With a separator set by hand, i18next takes no key for natural language. */
  hasOwnSeparators: boolean;
  /** From version 21, a key with spaces or punctuation is taken for a sentence, and is not split. */
  knowsSentences: boolean;
  contextSeparator: string;
  pluralSeparator: string;
  sentenceKeys: boolean;
  /** `useTranslation(['a', 'b'])` searches both. */
  searchesAllNamespaces: boolean;
  returnsObjects: boolean;
  /** Every message gets values, and their names are not known. */
  hasUnknownValues: boolean;
  /** A middleware puts a plain `t` on each request. */
  hasMiddleware: boolean;
  /** The elements that `<Trans>` keeps by name. */
  keptElements: readonly string[];
  /** It keeps them around other elements too, as react-i18next does from version 16. */
  keepsNested: boolean;
  hashesTransKeys: boolean;
  hasDefaultComponents: boolean;
}

export const DEFAULT_OPTIONS: Options = {
  namespaces: [],
  fallbackNamespaces: [],
  mountsResources: false,
  namespaceSeparator: ':',
  keySeparator: '.',
  hasOwnSeparators: false,
  knowsSentences: true,
  contextSeparator: '_',
  pluralSeparator: '_',
  sentenceKeys: false,
  searchesAllNamespaces: false,
  returnsObjects: false,
  hasUnknownValues: false,
  hasMiddleware: false,
  keptElements: ['br', 'strong', 'i', 'p'],
  keepsNested: true,
  hashesTransKeys: false,
  hasDefaultComponents: false,
};

const SETUP_CALLS = new Set(['init', 'createInstance', 'cloneInstance']);
const TELLING_FIELDS = [
  'defaultNS',
  'fallbackNS',
  'fallbackLng',
  'nsSeparator',
  'compatibilityJSON',
  'defaultLocale',
  'localePath',
  'interpolation',
  'keySeparator',
];
/** The extractors' settings have some of the same names, and do not hold at run time. */
const SETUP_FILE = /^(?!.*i18next[-.](?:parser|scanner|config))(?:.*\/)?[^/]*i18n[^/]*(?:\/[^/]+)?$/i;

export interface Setup {
  /** The objects that the project gives to `init` and the like. */
  records: Value[];
  /** Some of them are out of sight. */
  partial: boolean;
  calls: Call[];
}

export async function setupOf(project: ProjectView): Promise<Setup> {
  const calls = productCalls(project);
  const given = calls.flatMap((call) => (SETUP_CALLS.has(calleeName(call.callee)) ? call.args.slice(0, 1) : []));
  const records = given.flatMap(alternativesOf).filter(({ kind }) => kind === 'record');
  const partial = given.some((value) => value.kind !== 'record' || value.open);
  if (partial || records.length === 0) records.push(...(await optionsInFiles(project, SETUP_FILE, TELLING_FIELDS)));
  return { records, partial, calls };
}

const isOff = (value: Value | undefined): boolean => value?.kind === 'constant' && !value.value;

/** The namespaces that values name; undefined unless all are known. */
export function namespacesIn(values: readonly Value[]): string[] | undefined {
  const lists = values.flatMap(alternativesOf).map((value) => (isOff(value) ? [] : textsOf(value)));
  return lists.every((list) => list !== undefined) ? unique(lists.flat()) : undefined;
}

function defaultNamespacesOf({ records, partial, calls }: Setup, project: ProjectView): string[] | undefined {
  const named = [
    ...optionValues(records, 'defaultNS'),
    ...calls.flatMap((call) =>
      calleeName(call.callee) === 'setDefaultNamespace' ? call.args : (call.named.get('defaultNS') ?? []),
    ),
  ];
  if (named.length > 0) return namespacesIn(named);
  if (partial) return undefined;
  if (project.dependency('next-i18next') !== undefined) return ['common'];
  const loaded = namespacesIn(optionValues(records, 'ns'));
  if (loaded && loaded.length > 0 && !loaded.includes('translation')) return loaded.slice(0, 1);
  // With no setup in sight, only a lone `translation` says that the default was left alone.
  return loaded && (records.length > 0 || project.namespaces.length <= 1) ? ['translation'] : undefined;
}

export function optionsOf(setup: Setup, project: ProjectView): Options {
  const { records, calls } = setup;
  const first = (...path: string[]) => optionValues(records, ...path)[0];
  const isSet = (...path: string[]) => optionValues(records, ...path).some((value) => !isOff(value));
  const separator = (name: string, usual: string) => (isOff(first(name)) ? '' : (optionText(records, name) ?? usual));
  const defaults = first('react', 'transDefaultProps');
  const kept = textsOf(first('react', 'transKeepBasicHtmlNodesFor')) ?? DEFAULT_OPTIONS.keptElements;
  return {
    namespaces: project.namespaces,
    defaultNamespaces: defaultNamespacesOf(setup, project),
    fallbackNamespaces: namespacesIn(optionValues(records, 'fallbackNS')),
    mountsResources:
      setup.partial || isSet('resources') || calls.some((call) => calleeName(call.callee).startsWith('addResource')),
    namespaceSeparator: separator('nsSeparator', ':'),
    keySeparator: separator('keySeparator', '.'),
    hasOwnSeparators: isSet('nsSeparator') || isSet('keySeparator'),
    knowsSentences: (majorVersion(project.dependency('i18next')) ?? 21) >= 21,
    contextSeparator: optionText(records, 'contextSeparator') ?? '_',
    pluralSeparator: optionText(records, 'pluralSeparator') ?? '_',
    sentenceKeys: usesSentenceKeys(calls) || (isOff(first('keySeparator')) && isOff(first('nsSeparator'))),
    searchesAllNamespaces: textOf(first('react', 'nsMode')) === 'fallback',
    returnsObjects: isSet('returnObjects') || isSet('joinArrays'),
    hasUnknownValues:
      sharedNames(optionValues(records, 'interpolation', 'defaultVariables')).open ||
      !isAbsent(fieldOf(defaults, 'values')),
    hasMiddleware: ['http', 'express'].some((kind) => project.dependency(`i18next-${kind}-middleware`) !== undefined),
    keptElements: isOff(first('react', 'transSupportBasicHtmlNodes')) ? [] : kept,
    keepsNested: (majorVersion(project.dependency('react-i18next')) ?? 16) >= 16,
    hashesTransKeys: isSet('react', 'hashTransKey'),
    hasDefaultComponents: defaults !== undefined,
  };
}
