import { defineLibrary } from './library.ts';

export const nextIntl = defineLibrary({
  id: 'next-intl',
  packages: { npm: ['next-intl', 'use-intl'] },
  syntax: 'icu',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
