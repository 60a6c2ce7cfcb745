import { defineGettextLibrary } from './library.ts';

export const gettextJs = defineGettextLibrary({
  id: 'gettext.js',
  packages: { npm: ['gettext.js'] },
  formats: ['po', 'json'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  compiledFormat: 'gettext.js-json',
  syntax: 'gettext.js',
  countNames: ['1'],
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
