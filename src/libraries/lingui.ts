import { defineGettextLibrary } from './library.ts';

export const lingui = defineGettextLibrary({
  id: 'lingui',
  packages: { npm: ['@lingui/*'] },
  formats: ['po', 'json'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  fileNames: 'merged',
  showsFuzzy: true,
  checksNewlines: false,
  compiledFormat: undefined,
  syntax: 'lingui',
  plurals: 'inline',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
