import { defineGettextLibrary } from './library.ts';

export const gettext = defineGettextLibrary({
  id: 'gettext',
  packages: { npm: ['gettext-parser', 'node-gettext', 'jed'], rebar: ['gettext'] },
  families: ['javascript', 'erlang'],
  syntax: 'gettext',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
