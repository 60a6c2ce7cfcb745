import { defineLibrary } from './library.ts';

export const reactIntl = defineLibrary({
  id: 'react-intl',
  packages: { npm: ['react-intl', '@formatjs/intl', 'vue-intl', 'gatsby-plugin-intl'] },
  fileNames: 'merged',
  syntax: 'icu',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
