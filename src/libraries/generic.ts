import { defineLibrary } from './library.ts';

export const generic = defineLibrary({
  id: 'generic',
  packages: {},
  inheritsFromParent: true,
  syntax: 'generic',
  plurals: 'category-groups',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
