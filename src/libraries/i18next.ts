import { defineLibrary } from './library.ts';

export const i18next = defineLibrary({
  id: 'i18next',
  packages: {
    npm: [
      'i18next',
      'react-i18next',
      'next-i18next',
      'remix-i18next',
      'i18next-vue',
      'angular-i18next',
      'astro-i18next',
    ],
  },
  fileNames: 'namespaces',
  namespaceSeparator: ':',
  inheritsFromParent: true,
  syntax: 'i18next',
  plurals: 'category-suffixes',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
