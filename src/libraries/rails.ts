import { defineLibrary, type ProjectView } from './library.ts';
import { unsettledIn } from './rails/lazy-scopes.ts';
import { ownedKeys } from './rails/owned-keys.ts';
import { railsUses, SCOPE_READERS, SUBJECT_READERS, TRANSLATORS } from './rails/uses.ts';

const SETTINGS = /^config\/(?:application|initializers\/[^/]+)\.rb$/;
const DEFAULT_LOCALE =
  /^[ \t]*(?:config\.i18n|I18n|Rails\.application\.config\.i18n)\.default_locale *= *(?::["']?|["'])([\w-]+)["']?[ \t]*(?:#|\r?$)/m;

async function defaultLocale(project: ProjectView): Promise<string | undefined> {
  const texts = await Promise.all(
    project.paths.filter((path) => SETTINGS.test(path)).map((path) => project.readText(path)),
  );
  return texts.map((text) => DEFAULT_LOCALE.exec(text ?? '')?.[1]).findLast(Boolean);
}

export const rails = defineLibrary({
  id: 'rails',
  packages: { ruby: ['rails', 'railties', 'rails-i18n', 'i18n'] },
  families: ['ruby'],
  formats: ['yaml'],
  loader: { po: 'gnu', yaml: 'libyaml' },
  fileNames: 'merged',
  wrappedInLocale: 'always',
  inheritsFromParent: true,
  syntax: 'rails',
  plurals: 'category-groups',
  rendersHtml: (key) => /[._]html$/.test(key),
  ownsKey: ownedKeys(),
  interest: { names: new Set([...TRANSLATORS, ...SUBJECT_READERS, ...SCOPE_READERS]), modules: [] },
  usesIn: railsUses({ classes: new Set(), helpers: new Set() }),
  adapt: async (project) => ({
    sourceLocale: await defaultLocale(project),
    ownsKey: ownedKeys(project),
    usesIn: railsUses(await unsettledIn(project)),
  }),
});
