import type { Call } from '../sources/model.ts';
import { calleeName, fieldOf, isImportedFrom, textsOf } from '../sources/values.ts';
import { folderOf, nameOf } from '../support/paths.ts';
import { addonKeys } from './ember/addons.ts';
import { isHandlebarsHelper } from './ember/app.ts';
import { optionsInFiles, optionText, optionValues } from './javascript/options.ts';
import { hasReceiver } from './javascript/receivers.ts';
import { defineLibrary, type FileCalls, majorVersion } from './library.ts';
import { type Signature, usesOf } from './signatures.ts';
import type { Use } from './use.ts';

const MODULES = ['ember-intl', 'ember-intl/*'];
const CONFIG_FILE = /^(?:config\/ember-intl|ember-intl\.config)\./;
const WRAP_OPTIONS = ['wrapTranslationsWithNamespace', 'namespaceKeysByDir'];
const SERVICE = /^(?:service:)?_?(?:intl|i18n)(?:Service)?$/i;
const TRANSLATE: Signature = { args: ['key', 'values'], namedValues: true };
const ASK: Signature = { args: ['key'], use: { asks: true } };

const SIGNATURES = new Map<string, Signature>([
  ['t', TRANSLATE],
  ['translationMacro', TRANSLATE],
  ['tKey', { args: ['key'] }],
  ['t-key', { args: ['key'] }],
  ['exists', ASK],
  ['lookup', ASK],
  ['getTranslation', ASK],
]);

function helperName({ callee }: Call): string {
  const { origin, steps } = callee;
  const isDefaultExport = origin.kind === 'import' && steps.length === 0 && isImportedFrom(callee, MODULES);
  return isDefaultExport ? origin.module.slice(origin.module.lastIndexOf('/') + 1) : calleeName(callee);
}

/** Before version 7, `default` names the keys that are tried next. */
function usesIn(file: FileCalls, hasDefaults: boolean): Use[] {
  return file.calls.flatMap((call) => {
    const name = helperName(call);
    const { callee } = call;
    const isOurs = isHandlebarsHelper(call, file) || isImportedFrom(callee, MODULES) || hasReceiver(callee, SERVICE);
    const described = name === 'formatMessage' && isOurs && fieldOf(call.args[0], 'id');
    if (described) return usesOf({ ...call, args: [described] }, { args: ['key'] }, { keyIsText: false }, false);
    const signature = SIGNATURES.get(name);
    if (call.form !== 'function' || !signature || !(isOurs || name === 't')) return [];

    const uses = usesOf(call, signature, { keyIsText: false }, isOurs);
    const next = hasDefaults ? (call.named.get('default') ?? fieldOf(call.args[1], 'default')) : undefined;
    const keys = textsOf(next);
    if (!next) return uses;
    if (!keys) return uses.map((use) => ({ ...use, certain: false }));
    return uses.flatMap((use) => [
      { ...use, fallbacks: keys.map((key) => ({ key })) },
      ...keys.map((key) => ({ ...use, key, dynamic: undefined, certain: false })),
    ]);
  });
}

function foldersBelow(folder: string, path: string): string[] {
  const folders = folderOf(path).split('/');
  const top = folders.indexOf(nameOf(folder.replace(/\/$/, '')));
  return top === -1 ? [] : folders.slice(top + 1).map((name) => name.replaceAll(' ', '_'));
}

export const emberIntl = defineLibrary({
  id: 'ember-intl',
  packages: { npm: ['ember-intl'] },
  fileNames: 'merged',
  syntax: 'icu-plain',
  interest: { names: new Set([...SIGNATURES.keys(), 'formatMessage']), modules: MODULES },
  usesIn: (file) => usesIn(file, true),
  async adapt(project) {
    const config = await optionsInFiles(project, CONFIG_FILE, [...WRAP_OPTIONS, 'fallbackLocale']);
    const wraps = WRAP_OPTIONS.flatMap((name) => optionValues(config, name)).some(
      (value) => value.kind === 'constant' && value.value,
    );
    const folder = optionText(config, 'inputPath') ?? optionText(config, 'translationsDir') ?? 'translations';
    const hasDefaults = (majorVersion(project.dependency('ember-intl')) ?? 0) < 7;
    const sourceLocale = optionText(config, 'fallbackLocale');
    const inherited = await addonKeys(project, sourceLocale);
    return {
      ownsKey: (key) => inherited.has(key),
      keyStepsOf: wraps ? (path) => foldersBelow(folder, path) : undefined,
      sourceLocale,
      usesIn: (file) => usesIn(file, hasDefaults),
    };
  },
});
