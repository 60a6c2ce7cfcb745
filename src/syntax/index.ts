import { type Detection, detectSyntax, type StyleName } from './detected.ts';
import { EMBER_L10N } from './ember-l10n.ts';
import { i18nextSyntax } from './i18next.ts';
import { ICU, ICU_PLAIN } from './icu.ts';
import type { SyntaxId, SyntaxOptions } from './ids.ts';
import { LINGUI } from './lingui.ts';
import type { Syntax } from './model.ts';
import { ELIXIR, EMBER_CLI_I18N, ERLANG, GETTEXT_JS, I18NLINE, POLINGO, RAILS, SINGLE_BRACES } from './named.ts';
import { VUE_I18N, VUE_I18N_8 } from './vue-i18n.ts';

export { linksIn } from './links.ts';

const BRACE_STYLES: readonly StyleName[] = ['doubleBraces', 'percentBraces', 'dollarBraces', 'braces'];

const SYNTAXES: Record<SyntaxId, Syntax | Detection | ((options: SyntaxOptions) => Syntax)> = {
  gettext: { styles: [...BRACE_STYLES, 'dollars', 'namedPrintf', 'percentDigit', 'printf'] },
  generic: { styles: [...BRACE_STYLES, 'namedPrintf', 'percentDigit', 'printf'] },
  'python-gettext': { styles: [...BRACE_STYLES, 'namedPrintf', 'printf'], pythonBraces: true },
  'php-gettext': { styles: [...BRACE_STYLES, 'percents', 'percentDigit', 'printf'] },
  'lxg-l10n': { styles: ['percents', 'printf'] },
  i18next: i18nextSyntax,
  icu: ICU,
  'icu-plain': ICU_PLAIN,
  lingui: LINGUI,
  'vue-i18n': VUE_I18N,
  'vue-i18n-8': VUE_I18N_8,
  rails: RAILS,
  i18nline: I18NLINE,
  elixir: ELIXIR,
  polingo: POLINGO,
  stonejs: SINGLE_BRACES,
  'sl-ember-translate': SINGLE_BRACES,
  'ember-l10n': EMBER_L10N,
  'ember-cli-i18n': EMBER_CLI_I18N,
  'gettext.js': GETTEXT_JS,
  erlang: ERLANG,
};

/** How to read a message and its translations. `texts` are the source's forms, and `flags` its PO entry's. */
export function syntaxFor(
  id: SyntaxId,
  texts: readonly string[],
  flags: readonly string[] = [],
  options: SyntaxOptions = {},
): Syntax {
  const entry = SYNTAXES[id];
  if (typeof entry === 'function') return entry(options);
  return 'styles' in entry ? detectSyntax(entry, texts, flags) : entry;
}
