import { defineLibrary } from './library.ts';

export const svelteI18n = defineLibrary({
  id: 'svelte-i18n',
  packages: { npm: ['svelte-i18n'] },
  fileNames: 'merged',
  inheritsFromParent: true,
  syntax: 'icu-plain',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
