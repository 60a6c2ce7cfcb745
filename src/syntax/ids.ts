/** The message syntaxes, by the name that a library gives. */
export type SyntaxId =
  /** A PO entry's format flag decides; with none, what the source text plainly uses. */
  | 'gettext'
  | 'python-gettext'
  | 'php-gettext'
  /** Whichever common style the source text uses. */
  | 'generic'
  | 'i18next'
  | 'icu'
  /** ICU with tags left as text. */
  | 'icu-plain'
  | 'lingui'
  | 'vue-i18n'
  /** vue-i18n before version 9, which had no compiler. */
  | 'vue-i18n-8'
  | 'rails'
  | 'i18nline'
  | 'elixir'
  | 'polingo'
  | 'stonejs'
  | 'sl-ember-translate'
  | 'ember-l10n'
  | 'ember-cli-i18n'
  | 'gettext.js'
  | 'lxg-l10n'
  | 'erlang';

/** What a project's own options change about a syntax. */
export interface SyntaxOptions {
  /** In the place of `{{` and `}}`. */
  delimiters?: readonly [string, string];
}
