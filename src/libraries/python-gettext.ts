import type { Call } from '../sources/model.ts';
import { foldLines } from '../sources/python/template-messages.ts';
import { calleeName, isImportedFrom, membersOf } from '../sources/values.ts';
import { unique } from '../support/collections.ts';
import { mergePassed, passedByName } from './arguments.ts';
import { domainsAmong } from './domains.ts';
import { flagged } from './format-flags.ts';
import { defineGettextLibrary, type FileCalls } from './library.ts';
import { GETTEXT_SIGNATURES, type Role, usesOf } from './signatures.ts';
import type { Use } from './use.ts';

const { gettext, ngettext, pgettext, npgettext } = GETTEXT_SIGNATURES;

const SIGNATURES = new Map<string, readonly Role[]>(
  Object.entries({
    ...GETTEXT_SIGNATURES,
    gettext_lazy: gettext,
    ngettext_lazy: ngettext,
    pgettext_lazy: pgettext,
    npgettext_lazy: npgettext,
    ugettext: gettext,
    ugettext_lazy: gettext,
    ugettext_noop: gettext,
    ungettext: ngettext,
    ungettext_lazy: ngettext,
    lazy_gettext: gettext,
    lazy_ngettext: ngettext,
    lazy_pgettext: pgettext,
    _l: gettext,
    __: gettext,
  }),
);

const KEYWORDS = { message: 'key', singular: 'key', plural: 'plural', number: 'count', context: 'context' } as const;
const ABOUT_TRANSLATION = /gettext|transl|babel|i18n|l10n|locale|lang/i;
const SCRIPT_DOMAIN = 'djangojs';

interface Options {
  /** Set where the project has a catalog of that name. */
  django?: string[];
  scripts?: string[];
  /** All but the scripts'. */
  others?: string[];
  /** Jinja folds the lines of every block. */
  trimmed?: boolean;
}

function pythonUses(call: Call, { path }: FileCalls, options: Options): Use[] {
  const { callee } = call;
  const name = SIGNATURES.has(calleeName(callee)) ? calleeName(callee) : callee.written;
  const args = SIGNATURES.get(name);
  if (!args) return [];
  // Flask-Babel and Jinja take the values as keywords, and give a plural its number as `num`.
  const isDjango = isImportedFrom(callee, ['django.*']);
  const style = { keyIsText: true, defaultDomains: (isDjango && options.django) || options.others };
  const named = isDjango && !call.args.length ? KEYWORDS : undefined;
  const fills = !isDjango && (call.named.size > 0 || call.open);
  const suppliesNumber =
    args.includes('count') && !isDjango && (fills || isImportedFrom(callee, ['flask*']) || !path.endsWith('.py'));

  const certain = isBound(call, name);
  return usesOf(call, { args, named }, style, certain).flatMap((use) => {
    if (use.dynamic && !certain) return [];
    let passed = fills
      ? mergePassed(passedByName(call.named, call.open), ...(use.passed ? [use.passed] : []))
      : use.passed;
    // A template's tags fill `%(name)s`, and leave braces as they are.
    if (passed && !path.endsWith('.py') && use.key.includes('{')) passed = { ...passed, open: true };
    if (passed && suppliesNumber) passed = mergePassed(passed, { names: ['num'], open: false });
    const full = flagged({ ...use, passed, counts: args.includes('plural') }, 'python-format');
    return isImportedFrom(callee, ['jinja2.ext']) ? jinjaVariants(full, options) : full;
  });
}

/** A short name such as `_` is gettext's where it is installed, imported as it is, or made from something of that kind. */
function isBound({ callee }: Call, name: string): boolean {
  const { origin, steps } = callee;
  if (steps.length === 0) return false;
  const trail = membersOf(callee).join('.');
  const isItself = (origin.kind === 'global' || origin.kind === 'import') && steps.length === 1 && trail === name;
  return isItself || ABOUT_TRANSLATION.test(origin.kind === 'import' ? `${origin.module}.${trail}` : trail);
}

/** Options of the Jinja environment, which only running it would tell, can trim a block's text and double its `%`. */
function jinjaVariants(use: Use, { trimmed }: Options): Use[] {
  const key = trimmed ? foldLines(use.key) : use.key;
  const plural = trimmed && use.own?.plural ? foldLines(use.own.plural) : use.own?.plural;
  const layouts = [
    use.key,
    foldLines(use.key),
    use.key.replace(/^\n/, ''),
    use.key.replace(/^\n/, '').replace(/(?<=\n)[ \t]+$/, ''),
  ];
  const others = unique(
    layouts.flatMap((text) => (use.passed?.names.length ? [text] : [text, text.replaceAll('%', '%%')])),
  ).filter((text) => text !== key);
  return [
    {
      ...use,
      key,
      own: { text: key, plural },
      fallbacks: others.map((other) => ({ key: other, namespaces: use.namespaces })),
    },
    ...others.map((other) => ({ ...use, key: other, certain: false, own: undefined })),
  ];
}

/** Django's JavaScript catalog. Without one, a script's messages may be in any catalog, or in none. */
function scriptUses(call: Call, { scripts }: Options): Use[] {
  const { origin } = call.callee;
  const name = calleeName(call.callee);
  const args = SIGNATURES.get(name);
  if (!args || call.form !== 'function') return [];
  const certain =
    scripts !== undefined && name.includes('gettext') && (origin.kind === 'global' || origin.kind === 'import');
  return usesOf(call, { args }, { keyIsText: true, defaultDomains: scripts }, certain)
    .filter((use) => certain || !use.dynamic)
    .map((use) => flagged(use, 'javascript-format'));
}

const usesWith = (options: Options) => (file: FileCalls) =>
  file.calls.flatMap((call) =>
    file.family === 'python' ? pythonUses(call, file, options) : scriptUses(call, options),
  );

export const pythonGettext = defineGettextLibrary({
  id: 'python-gettext',
  packages: { python: ['django', 'babel', 'flask-babel', 'flask-babelex', 'jinja2', 'aiohttp-jinja2'] },
  families: ['python', 'javascript'],
  syntax: 'python-gettext',
  interest: { names: new Set(SIGNATURES.keys()), modules: [] },
  usesIn: usesWith({}),
  async adapt(project) {
    const scripts = domainsAmong(project, [SCRIPT_DOMAIN]);
    const others =
      scripts &&
      domainsAmong(
        project,
        project.namespaces.filter((domain) => domain !== SCRIPT_DOMAIN),
      );
    const mapping = project.paths.find((path) => /(?:^|\/)babel\.(?:cfg|ini)$/.test(path));
    const trimmed = /^trimmed *= *(?:true|yes|on|1)\b/im.test((mapping && (await project.readText(mapping))) ?? '');
    return { usesIn: usesWith({ django: domainsAmong(project, ['django']), scripts, others, trimmed }) };
  },
});
