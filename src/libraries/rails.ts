import { defineLibrary, type ProjectView } from './library.ts';
import { unsettledIn } from './rails/lazy-scopes.ts';
import { optionalValues, ownedKeys } from './rails/owned-keys.ts';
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

const BRINGS_RULES = ['rails-i18n', 'twitter_cldr', 'russian', 'ruby-cldr'];
const MAY_HOLD_RULES = /^config\/.+\.rb$|^lib\/.*(?:i18n|plural|locale).*\.rb$/;

/** The i18n gem has none. An engine cannot tell which its host has. */
async function lacksPluralRules(project: ProjectView): Promise<boolean> {
  const isApplication = project.paths.includes('config/application.rb');
  if (!isApplication || BRINGS_RULES.some((gem) => project.dependency(gem) !== undefined)) return false;
  const paths = [...project.paths.filter((path) => MAY_HOLD_RULES.test(path)), 'Gemfile.lock'];
  const texts = await Promise.all(paths.map((path) => project.readText(path)));
  return !texts.some((text) => /:rule\b|\brule:|def pluraliz|rails-i18n/.test(text ?? ''));
}

export const rails = defineLibrary({
  id: 'rails',
  packages: { ruby: ['rails', 'railties', 'actionpack', 'actionview', 'activerecord', 'rails-i18n', 'i18n'] },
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
  optionalValues,
  interest: { names: new Set([...TRANSLATORS, ...SUBJECT_READERS, ...SCOPE_READERS]), modules: [] },
  usesIn: railsUses({ classes: new Set(), helpers: new Set(), wrappers: new Set() }),
  adapt: async (project) => ({
    sourceLocale: await defaultLocale(project),
    ownsKey: ownedKeys(project),
    lacksPluralRules: await lacksPluralRules(project),
    usesIn: railsUses(await unsettledIn(project)),
  }),
});
