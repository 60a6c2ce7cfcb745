import { defineLibrary } from './library.ts';

export const vueI18n = defineLibrary({
  id: 'vue-i18n',
  packages: { npm: ['vue-i18n', 'petite-vue-i18n', '@nuxtjs/i18n', 'nuxt-i18n'] },
  inheritsFromParent: true,
  syntax: 'vue-i18n',
  countNames: ['count', 'n'],
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
