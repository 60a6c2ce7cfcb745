import { defineLibrary } from './library.ts';

export const rails = defineLibrary({
  id: 'rails',
  packages: { ruby: ['rails', 'railties', 'rails-i18n', 'i18n'] },
  families: ['ruby'],
  formats: ['yaml'],
  loader: { po: 'gnu', yaml: 'libyaml' },
  fileNames: 'merged',
  wrappedInLocale: 'always',
  inheritsFromParent: true,
  syntax: 'rails',
  plurals: 'category-groups',
  rendersHtml: (key) => /[._]html$/.test(key),
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
