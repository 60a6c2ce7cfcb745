import { defineGettextLibrary } from './library.ts';

export const emberL10n = defineGettextLibrary({
  id: 'ember-l10n',
  packages: { npm: ['ember-l10n', '@ember-gettext/ember-l10n'] },
  formats: ['po', 'json'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  fileNames: 'merged',
  showsFuzzy: true,
  normalizeKey: (key) => key.replace(/\s+/g, ' '),
  rewriteTranslation: (text) => text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'"),
  compiledFormat: 'ember-l10n-json',
  syntax: 'ember-l10n',
  countNames: ['count'],
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
