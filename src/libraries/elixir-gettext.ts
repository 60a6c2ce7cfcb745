import { defineGettextLibrary } from './library.ts';

export const elixirGettext = defineGettextLibrary({
  id: 'elixir-gettext',
  packages: { mix: ['gettext', 'gettext_sigils', 'gettext_mapper'] },
  families: ['elixir'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  inheritsFromParent: false,
  showsFuzzy: true,
  syntax: 'elixir',
  plurals: 'own-table',
  countNames: ['count'],
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
