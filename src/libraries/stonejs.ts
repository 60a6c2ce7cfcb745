import { defineGettextLibrary } from './library.ts';

export const stonejs = defineGettextLibrary({
  id: 'stonejs',
  packages: { npm: ['stonejs', 'stonejs-tools'] },
  formats: ['po', 'json'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  fileNames: 'merged',
  showsFuzzy: true,
  compiledFormat: 'stonejs-json',
  syntax: 'stonejs',
  countNames: ['n'],
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
