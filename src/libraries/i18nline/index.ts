import type { Call, Value } from '../../sources/model.ts';
import { alternativesOf, calleeName, fieldOf, isAbsent, isImportedFrom, textOf } from '../../sources/values.ts';
import { isRecord } from '../../support/collections.ts';
import { keysOf, passedIn } from '../arguments.ts';
import { hasReceiver } from '../javascript/receivers.ts';
import { defineLibrary, type FileCalls, type ProjectView } from '../library.ts';
import type { Use } from '../use.ts';
import { DEFAULT_KEY_FORMAT, inferKey, type KeyFormat, pluralize } from './keys.ts';

const NAMES = new Set(['t', 'translate']);
const MODULES = ['i18nline', 'i18nline/*'];
const KEY = /^\w+(?:\.\w+)+$/;
const CATEGORIES = new Set(['zero', 'one', 'few', 'many', 'other']);

const isPluralDefault = (value: Value | undefined): boolean =>
  value?.kind === 'record' && value.fields.size > 0 && [...value.fields.keys()].every((name) => CATEGORIES.has(name));

/** Which argument is which. With no `key`, it is inferred from the default. */
function rolesOf(first: Value, [second, third]: readonly Value[]): { key?: Value; text?: Value; options?: Value } {
  if (first.kind === 'record') return { text: first, options: second };
  const text = fieldOf(second, 'defaultValue');
  if (text && !third) return { key: first, text, options: second };
  const isText =
    second !== undefined && alternativesOf(second).every(({ kind }) => kind === 'text' || kind === 'template');
  if (isText || !isAbsent(third)) return { key: first, text: second, options: third };
  if (first.kind === 'text' && !KEY.test(first.text)) return { text: first, options: second };
  return isPluralDefault(second) ? { key: first, text: second } : { key: first, options: second };
}

function ownTextOf(value: Value, counts: boolean): NonNullable<Use['own']> {
  if (value.kind === 'record') {
    const forms = [...value.fields].flatMap(([name, form]) => (form.kind === 'text' ? [[name, form.text]] : []));
    return { text: textOf(value.fields.get('other')), forms: Object.fromEntries(forms), isDefault: true };
  }
  const text = textOf(value);
  if (!counts || text === undefined || !/^[\w-]+$/.test(text)) return { text, isDefault: true };
  const other = `%{count} ${pluralize(text)}`;
  return { text: other, forms: { one: `1 ${text}`, other }, isDefault: true };
}

/** A list's wrappers are set off by one asterisk, two, and so on; an object's by its keys. */
function wrappersOf(options: Value | undefined): Use['tags'] {
  const wrappers = fieldOf(options, 'wrappers') ?? fieldOf(options, 'wrapper');
  if (!wrappers || isAbsent(wrappers)) return undefined;
  if (wrappers.kind === 'record') return { names: [...wrappers.fields.keys()], open: wrappers.open };
  if (wrappers.kind === 'list')
    return { names: wrappers.items.map((_, index) => '*'.repeat(index + 1)), open: wrappers.open };
  const isOne = wrappers.kind === 'text' || wrappers.kind === 'template';
  return { names: isOne ? ['*'] : ['*', '**'], open: !isOne };
}

function usesOfCall(call: Call, bound: boolean, format: KeyFormat): Use[] {
  const { args, note, offset, end } = call;
  const [first, ...rest] = args;
  if (!first) return keysOf(undefined).map((part) => ({ ...part, certain: false, offset, end }));
  return alternativesOf(first).flatMap((branch) => {
    const { key, text, options } = rolesOf(branch, rest);
    const given = passedIn(options);
    const passed = { ...given, open: given.open || call.open };
    const counts = passed.names.includes('count');
    const own = text && ownTextOf(text, counts);
    const shared = { own, counts, passed, tags: wrappersOf(options), note, offset, end };
    if (key) {
      const scope = fieldOf(options, 'scope');
      const unseenScope = scope !== undefined && scope.kind !== 'text';
      // Options that cannot be seen may be a default, or hold one.
      const certain = bound && !unseenScope && !(passed.open && !own) && !fieldOf(options, 'defaults');
      const parts = keysOf(key, scope?.kind === 'text' ? `${scope.text}.` : '');
      return parts.map((part) => ({ ...part, ...shared, unseenScope, certain: certain && !part.dynamic }));
    }
    if (!own?.text || !text)
      return keysOf({ kind: 'unknown' }).map((part) => ({ ...part, certain: false, offset, end }));
    const use: Use = { ...shared, key: inferKey(own.text, format), certain: bound };
    if (!passed.open || counts || text.kind !== 'text' || /\s/.test(text.text)) return [use];
    // Values that cannot be seen may hold a count, or a default that makes this word a key.
    const keys = [use.key, inferKey(ownTextOf(text, true).text ?? '', format), text.text];
    return keys.map((each) => ({ ...use, key: each, own: undefined, certain: false }));
  });
}

function usesIn({ calls }: FileCalls, format: KeyFormat): Use[] {
  return calls.flatMap((call) => {
    const { form, callee } = call;
    if (form !== 'function' || !NAMES.has(calleeName(callee))) return [];
    const bound = isImportedFrom(callee, MODULES) || hasReceiver(callee, /^I18n$|(?:^|\/)i18n$/);
    return bound || call.args[0]?.kind === 'text' ? usesOfCall(call, bound, format) : [];
  });
}

async function settingsOf(project: ProjectView): Promise<Record<string, unknown>> {
  const inManifest = isRecord(project.packageJson.i18n) ? project.packageJson.i18n : {};
  try {
    return { ...inManifest, ...JSON.parse((await project.readText('.i18nrc')) ?? '{}') };
  } catch {
    // i18nline, too, goes on without an .i18nrc that does not parse.
    return inManifest;
  }
}

export const i18nline = defineLibrary({
  id: 'i18nline',
  packages: { npm: ['i18nline'] },
  formats: ['json'],
  fileNames: 'merged',
  inheritsFromParent: true,
  defaultsFile: 'default.json',
  syntax: 'i18nline',
  plurals: 'category-groups',
  failsOnConflictingDefaults: true,
  interest: { names: NAMES, modules: MODULES },
  usesIn: (file) => usesIn(file, DEFAULT_KEY_FORMAT),
  async adapt(project) {
    const { defaultLocale, inferredKeyFormat, underscoredKeyLength } = await settingsOf(project);
    const format = {
      format: inferredKeyFormat === undefined ? DEFAULT_KEY_FORMAT.format : String(inferredKeyFormat),
      length: Number(underscoredKeyLength ?? DEFAULT_KEY_FORMAT.length),
    };
    return {
      sourceLocale: typeof defaultLocale === 'string' ? defaultLocale : undefined,
      usesIn: (file) => usesIn(file, format),
    };
  },
});
