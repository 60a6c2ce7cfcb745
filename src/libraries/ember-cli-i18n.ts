import { defineLibrary } from './library.ts';

export const emberCliI18n = defineLibrary({
  id: 'ember-cli-i18n',
  packages: { npm: ['ember-cli-i18n'] },
  syntax: 'ember-cli-i18n',
  plurals: 'category-groups',
  countNames: ['1'],
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
