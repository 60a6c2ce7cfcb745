import { formatOf } from '../catalogs/index.ts';
import { pathPattern } from '../config/path-pattern.ts';
import { parseLocale } from '../locales/ids.ts';
import { getOrCreate, groupBy, maxBy, unique } from '../support/collections.ts';
import { extensionOf, folderOf, inFolder, isWithin, nameOf } from '../support/paths.ts';

/** A catalog file, and what its path says of it. A template has no locale, nor has a file that names its own. */
export interface CatalogPath {
  path: string;
  locale?: string;
  namespace?: string;
}

/** Files that lie in one pattern. */
export interface Layout {
  pattern: string;
  /** The folder above the part of the path that varies. */
  base: string;
  /** The folder of the source messages, where they lie far from the rest. */
  home?: string;
  kind: 'po' | 'data' | 'module';
  files: CatalogPath[];
  /** The folder's name, or the configuration, says that these are translations. */
  named: boolean;
  configured?: boolean;
}

const CATALOG_FOLDER =
  /(?:^|[-_.])(?:locales?|langs?|languages?|i18n|l10n|intl|nls|translations?|translated?|locali[sz]ations?|messages|strings|texts|dictionar(?:y|ies)|po|gettext)(?:$|[-_.])/i;

/** The folder, or the nearest of the two above it, whose name says that it holds translations. */
export function catalogFolderOf(folder: string): string | undefined {
  return [folder, folderOf(folder), folderOf(folderOf(folder))].find((candidate) =>
    CATALOG_FOLDER.test(nameOf(candidate)),
  );
}

export const isEnglish = (locale: string | undefined): boolean => parseLocale(locale ?? '')?.language === 'en';

export const isTemplate = (path: string): boolean => extensionOf(path) === 'pot';

export function kindOf(path: string): Layout['kind'] | undefined {
  const format = formatOf(path);
  return format === 'po' || format === 'module' || format === undefined ? format : 'data';
}

interface Reading extends CatalogPath {
  locale: string;
  base: string;
  pattern: string;
  /** Where the locale stands: in a folder's name, as the file's name, or in a part of it. */
  place: 'folder' | 'name' | 'part';
}

/** Every way in which a path can be read as naming a locale. */
function readingsOf(path: string): Reading[] {
  const folder = folderOf(path);
  const dot = path.lastIndexOf('.');
  const extension = path.slice(dot);
  const stem = nameOf(path.slice(0, dot));
  const readings: Reading[] = [];
  const addName = (locale: string, namespace: string | undefined, name: string) => {
    if (!parseLocale(locale)) return;
    const place = namespace === undefined ? 'name' : 'part';
    readings.push({ path, locale, namespace, base: folder, pattern: inFolder(folder, name + extension), place });
  };

  addName(stem, undefined, '{locale}');
  for (const { 0: separator, index } of stem.matchAll(/[._-]/g)) {
    const [before, after] = [stem.slice(0, index), stem.slice(index + 1)];
    const locale = parseLocale(after);
    if (separator === '.' || (locale?.known && !locale.variant))
      addName(after, before, `{namespace}${separator}{locale}`);
    if (separator === '.') addName(before, after, '{locale}.{namespace}');
  }

  const segments = folder.split('/');
  for (const [index, locale] of segments.entries()) {
    if (index < segments.length - 4 || !parseLocale(locale)) continue;
    const base = segments.slice(0, index).join('/');
    const below = segments.slice(index + 1);
    const fixed = below[0] === 'LC_MESSAGES' ? `${below.shift()}/` : '';
    const { name, namespace } = withinLocaleFolder([...below, stem].join('/'), locale);
    const pattern = inFolder(base, `{locale}/${fixed}${name}${extension}`);
    readings.push({ path, locale, namespace, base, pattern, place: 'folder' });
  }
  return readings;
}

/** A file may repeat the name of its locale's folder: `de/de.po`, `de/shop.de.json`. That is no part of a namespace. */
function withinLocaleFolder(stem: string, locale: string): { name: string; namespace?: string } {
  if (stem === locale) return { name: '{locale}' };
  const separator = stem.endsWith(locale) ? stem.charAt(stem.length - locale.length - 1) : '';
  return /[._-]/.test(separator)
    ? { name: `{namespace}${separator}{locale}`, namespace: stem.slice(0, -locale.length - 1) }
    : { name: '{namespace}', namespace: stem };
}

/** Ember and Rails apps mirror their components' folders here, to any depth. */
const DEEP_FOLDER = /(?:^|\/)(?:translations|locales)\//;

const isNamed = ({ base, namespace = '', place }: Reading) =>
  catalogFolderOf(base) !== undefined || (place === 'name' && DEEP_FOLDER.test(base)) || CATALOG_FOLDER.test(namespace);

/** How much a group of readings looks like a set of catalogs; 0 for not at all. */
function likelihood(readings: readonly Reading[]): number {
  const [first] = readings;
  if (!first) return 0;
  const plain = unique(readings.map(({ locale }) => locale)).filter((id) => {
    const locale = parseLocale(id);
    return locale?.known && !locale.variant && (locale.language.length === 2 || locale.region);
  });
  const hasEnglish = plain.some(isEnglish);
  const isBeside = CATALOG_FOLDER.test(nameOf(first.base)) || first.pattern.includes('LC_MESSAGES');
  const signs = [hasEnglish, plain.length > 1, isNamed(first), isBeside && first.place !== 'part' && plain.length > 0];
  if (kindOf(first.path) !== 'po' && signs.filter(Boolean).length < 2) return 0;
  // `src`, `app` and `lib` all have the shape of a language's code.
  const isPlainFolder = ({ locale, place }: Reading) => place === 'folder' && !parseLocale(locale)?.known;
  if (!isBeside && plain.length === 0 && readings.every(isPlainFolder)) return 0;
  return 1 + plain.length * 4 + (hasEnglish ? 16 : 0) + (isBeside ? 2 : 0) + (first.place === 'part' ? 0 : 1);
}

/** Groups the paths that look like catalogs. What the files hold is looked at later. */
export function detectLayouts(paths: readonly string[]): Layout[] {
  const readings = paths.filter((path) => kindOf(path) && !isTemplate(path)).flatMap(readingsOf);
  const groupOf = ({ pattern, path }: Reading) => `${kindOf(path)}:${pattern.slice(0, pattern.lastIndexOf('.'))}`;
  const scores = new Map<Reading, number>();
  for (const members of groupBy(readings, groupOf).values()) {
    const score = likelihood(members);
    if (score > 0) for (const member of members) scores.set(member, score);
  }

  const layouts = new Map<string, Layout>();
  for (const ways of groupBy(scores.keys(), ({ path }) => path).values()) {
    const reading = maxBy(ways, (way) => scores.get(way) ?? 0) as Reading;
    const { path, locale, namespace, base, pattern } = reading;
    const kind = kindOf(path) ?? 'data';
    const create = () => ({ pattern, base, kind, named: kind === 'po' || isNamed(reading), files: [] });
    getOrCreate(layouts, groupOf(reading), create).files.push({ path, locale, namespace });
  }
  return [...layouts.values()];
}

/** Rails loads every file of this folder, so all its locales may stand in one that is named after none. */
export function unnamedRailsLayouts(paths: readonly string[], found: readonly Layout[]): Layout[] {
  const folders = groupBy(
    paths.filter((path) => /(?:^|\/)config\/locales\/[^/]+\.ya?ml$/.test(path)),
    folderOf,
  );
  return [...folders]
    .filter(([folder]) => !found.some(({ base }) => isWithin(folder, base)))
    .map(([base, own]) => ({
      pattern: inFolder(base, '{locale}.yml'),
      base,
      kind: 'data',
      named: true,
      files: own.map((path) => ({ path })),
    }));
}

/** The layouts that a configured pattern matches: one for each folder that its wildcards stand for. */
export function configuredLayouts(pattern: string, paths: readonly string[]): Layout[] {
  const { match } = pathPattern(pattern);
  const fixed = folderOf(pattern.split('{')[0] ?? '');
  const files = paths.flatMap((path) => {
    const parts = match(path);
    return parts && kindOf(path) ? [{ path, ...parts }] : [];
  });
  // Beside the locales may lie an index or a table of figures.
  const locales = files.filter(({ locale }) => locale === undefined || parseLocale(locale));
  const baseOf = ({ path, locale = '' }: CatalogPath) => {
    if (!fixed.includes('*')) return fixed;
    const segments = path.split('/');
    return segments.slice(0, fixed.includes('**') ? segments.lastIndexOf(locale) : fixed.split('/').length).join('/');
  };
  return [...groupBy(locales.length ? locales : files, baseOf)].map(([base, members]) => ({
    pattern: inFolder(base, pattern.slice(fixed ? fixed.length + 1 : 0)),
    base,
    kind: kindOf(members[0]?.path ?? '') ?? 'data',
    files: members,
    named: true,
    configured: true,
  }));
}
