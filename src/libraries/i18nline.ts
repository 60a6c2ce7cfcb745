import { defineLibrary } from './library.ts';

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
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
