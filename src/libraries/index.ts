import { elixirGettext } from './elixir-gettext.ts';
import { emberCliI18n } from './ember-cli-i18n.ts';
import { emberIntl } from './ember-intl.ts';
import { emberL10n } from './ember-l10n.ts';
import { generic } from './generic.ts';
import { gettext } from './gettext.ts';
import { gettextJs } from './gettext-js.ts';
import { i18next } from './i18next/index.ts';
import { i18nline } from './i18nline/index.ts';
import type { Library } from './library.ts';
import { lingui } from './lingui/index.ts';
import { lxgL10n } from './lxg-l10n.ts';
import { nextIntl } from './next-intl.ts';
import { phpGettext } from './php-gettext.ts';
import { polingo } from './polingo.ts';
import { pythonGettext } from './python-gettext.ts';
import { rails } from './rails.ts';
import { reactIntl } from './react-intl/index.ts';
import { slEmberTranslate } from './sl-ember-translate.ts';
import { stonejs } from './stonejs.ts';
import { svelteI18n } from './svelte-i18n.ts';
import { vueI18n } from './vue-i18n/index.ts';

/** Where several fit a catalog equally well, the first wins. */
export const LIBRARIES: readonly Library[] = [
  i18next,
  reactIntl,
  nextIntl,
  lingui,
  vueI18n,
  svelteI18n,
  emberIntl,
  emberCliI18n,
  slEmberTranslate,
  i18nline,
  rails,
  polingo,
  gettextJs,
  stonejs,
  lxgL10n,
  emberL10n,
  pythonGettext,
  phpGettext,
  elixirGettext,
  gettext,
  generic,
];
