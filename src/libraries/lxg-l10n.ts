import { defineGettextLibrary } from './library.ts';

export const lxgL10n = defineGettextLibrary({
  id: 'lxg-l10n',
  packages: { npm: ['@lxg/l10n', '@lxg/l10n-tools'] },
  loader: { po: 'lenient', yaml: 'js-yaml' },
  fileNames: 'merged',
  sourceLocale: 'en-GB',
  showsFuzzy: true,
  compiledFormat: 'lxg-json',
  syntax: 'lxg-l10n',
  countNames: ['#num'],
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
