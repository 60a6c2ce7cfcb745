import { defineLibrary } from './library.ts';

export const slEmberTranslate = defineLibrary({
  id: 'sl-ember-translate',
  packages: { npm: ['sl-ember-translate'] },
  fileNames: 'merged',
  syntax: 'sl-ember-translate',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
