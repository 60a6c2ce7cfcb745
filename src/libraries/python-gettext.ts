import { defineGettextLibrary } from './library.ts';

export const pythonGettext = defineGettextLibrary({
  id: 'python-gettext',
  packages: { python: ['django', 'babel', 'flask-babel', 'flask-babelex', 'jinja2', 'aiohttp-jinja2'] },
  families: ['python', 'javascript'],
  syntax: 'python-gettext',
  interest: { names: new Set(), modules: [] },
  usesIn: () => [],
});
