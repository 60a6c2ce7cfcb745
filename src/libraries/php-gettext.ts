import type { Call } from '../sources/model.ts';
import { calleeName, isAbsent, membersOf, textOf } from '../sources/values.ts';
import { passedIn } from './arguments.ts';
import { domainsAmong } from './domains.ts';
import { flagged, isFormat } from './format-flags.ts';
import { defineGettextLibrary, type FileCalls } from './library.ts';
import { type CallStyle, GETTEXT_SIGNATURES, type Role, usesOf } from './signatures.ts';
import type { Passed, Use } from './use.ts';

const { gettext, ngettext, pgettext, npgettext, dgettext, dngettext, dpgettext, dnpgettext } = GETTEXT_SIGNATURES;

/** The functions of gettext/gettext, and of the php-gettext emulation. */
const SHORT_FORMS = {
  noop__: gettext,
  n__: ngettext,
  p__: pgettext,
  np__: npgettext,
  d__: dgettext,
  dn__: dngettext,
  dp__: dpgettext,
  dnp__: dnpgettext,
  T_: gettext,
  T_gettext: gettext,
  T_ngettext: ngettext,
  _gettext: gettext,
  _ngettext: ngettext,
};

/** WordPress names the domain after these arguments. */
const WORDPRESS = {
  __: gettext,
  _e: gettext,
  esc_html__: gettext,
  esc_html_e: gettext,
  esc_attr__: gettext,
  esc_attr_e: gettext,
  _x: ['key', 'context'],
  _ex: ['key', 'context'],
  esc_html_x: ['key', 'context'],
  esc_attr_x: ['key', 'context'],
  _n: ngettext,
  _nx: ['key', 'plural', 'count', 'context'],
  _n_noop: ['key', 'plural'],
  _nx_noop: ['key', 'plural', 'context'],
} as const;

const FUNCTIONS = { ...GETTEXT_SIGNATURES, ...SHORT_FORMS, ...WORDPRESS };
/** By their names in lower case, as PHP compares them. */
const SIGNATURES = new Map<string, readonly Role[]>(
  Object.entries(FUNCTIONS).map(([name, roles]) => [name.toLowerCase(), roles]),
);

const SMARTY_ROLES = { plural: 'plural', count: 'count', context: 'context', domain: 'domain' } as const;

const numbered = (count: number, open = false): Passed => ({
  names: Array.from({ length: count }, (_, index) => String(index + 1)),
  open,
});

function phpUses(call: Call, style: CallStyle): Use[] {
  const name = calleeName(call.callee).toLowerCase();
  const owner = membersOf(call.callee).at(-2) ?? call.callee.written.split('.').at(-2);
  if (call.form === 'element') return name === 't' ? smartyUses(call, style) : [];
  if (owner?.toLowerCase() === 'tti18n' && (name === 'gettext' || name === 'gt')) return timeTrexUses(call, style);
  const args = SIGNATURES.get(name);
  if (!args) return [];
  // Many classes have a `getText` of their own, and short names of any meaning.
  const certain = owner === undefined || calleeName(call.callee).includes('gettext');
  const hasOwnDomain = owner !== undefined || (Object.hasOwn(WORDPRESS, name) && call.args.length > args.length);
  const uses = usesOf(call, { args }, hasOwnDomain ? { keyIsText: true } : style, certain);
  return uses.filter((use) => certain || !use.dynamic);
}

/** `TTi18n::gettext(id, args)` fills `%1`, `%2` from a list, or `%1` from one value. */
function timeTrexUses(call: Call, style: CallStyle): Use[] {
  const [, values] = call.args;
  const isSingle = !isAbsent(values) && /^(?:text|template|constant)$/.test(values?.kind ?? '');
  const passed = isSingle
    ? numbered(1)
    : values?.kind === 'record'
      ? numbered(values.fields.size, values.open)
      : passedIn(values, 1);
  return usesOf(call, { args: gettext }, style, true).map((use) =>
    call.formattedWith || call.open || isFormat('php-format', use.key) ? use : { ...use, passed },
  );
}

/** The attributes that are no options fill `%1`, `%2` in their order, whatever their names. */
function smartyUses(call: Call, style: CallStyle): Use[] {
  const isOption = (name: string) =>
    name === 'count' ? call.named.has('plural') : name === 'escape' || Object.hasOwn(SMARTY_ROLES, name);
  const passed = numbered([...call.named.keys()].filter((name) => !isOption(name)).length);
  return usesOf(call, { args: gettext, named: SMARTY_ROLES }, style, true).map((use) => ({
    ...use,
    counts: call.named.has('plural'),
    passed: isFormat('php-format', use.key) ? undefined : passed,
  }));
}

/** TimeTrex's `$.i18n._(id)`. Other calls in scripts may be served from the same catalogs, or from anywhere. */
function scriptUses(call: Call, style: CallStyle): Use[] {
  const name = calleeName(call.callee);
  const args =
    call.form === 'function' && Object.hasOwn(FUNCTIONS, name) ? SIGNATURES.get(name.toLowerCase()) : undefined;
  const certain = /^(?:\$|jQuery)\.i18n\._$/.test(call.callee.written);
  const uses = args ? usesOf(call, { args }, certain ? style : { keyIsText: true }, certain) : [];
  return uses.filter((use) => certain || !use.dynamic);
}

/** xgettext also flags whatever is given straight to `sprintf`. Smarty's extractor flags nothing. */
function phpFlagged(use: Use, { form, formattedWith }: Call): Use {
  if (form === 'element') return use;
  return formattedWith?.kind === 'list' ? { ...use, flags: ['php-format'] } : flagged(use, 'php-format');
}

const usesWith =
  (defaultDomains?: string[]) =>
  ({ calls, family }: FileCalls) => {
    const style = { keyIsText: true, defaultDomains };
    return calls.flatMap((call) =>
      family === 'php' ? phpUses(call, style).map((use) => phpFlagged(use, call)) : scriptUses(call, style),
    );
  };

export const phpGettext = defineGettextLibrary({
  id: 'php-gettext',
  packages: { composer: ['ext-gettext', 'gettext/gettext', 'smarty-gettext/smarty-gettext'] },
  families: ['php', 'javascript'],
  syntax: 'php-gettext',
  interest: { names: new Set([...Object.keys(FUNCTIONS), 'getText', 'gt', 'textdomain']), modules: [] },
  usesIn: usesWith(),
  async adapt(project) {
    const chosen = project.files
      .flatMap(({ calls, family }) => (family === 'php' ? calls : []))
      .filter(({ callee, args }) => calleeName(callee) === 'textdomain' && !isAbsent(args[0]))
      .map(({ args }) => textOf(args[0]));
    return { usesIn: usesWith(domainsAmong(project, chosen.length > 0 ? chosen : ['messages'])) };
  },
});
