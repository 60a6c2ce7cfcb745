import { defineGettextLibrary } from './library.ts';

export const phpGettext = defineGettextLibrary({
  id: 'php-gettext',
  packages: { composer: ['ext-gettext', 'gettext/gettext', 'smarty-gettext/smarty-gettext'] },
  families: ['php', 'javascript'],
  syntax: 'php-gettext',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
