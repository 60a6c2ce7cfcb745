import { defineGettextLibrary } from './library.ts';

export const polingo = defineGettextLibrary({
  id: 'polingo',
  packages: { npm: ['@polingo/*'] },
  loader: { po: 'lenient', yaml: 'js-yaml' },
  showsFuzzy: true,
  obsoleteFlag: 'obsolete',
  compiledFormat: 'polingo-json',
  syntax: 'polingo',
  plurals: 'own-table',
  countNames: ['n'],
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
