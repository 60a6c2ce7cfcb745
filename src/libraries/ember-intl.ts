import { defineLibrary } from './library.ts';

export const emberIntl = defineLibrary({
  id: 'ember-intl',
  packages: { npm: ['ember-intl'] },
  fileNames: 'merged',
  syntax: 'icu-plain',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
