import { settingsOf } from '../config/combine.ts';
import { pathFromTop } from '../config/load.ts';
import type { Config, Settings } from '../config/settings.ts';
import { sameLocale } from '../locales/ids.ts';
import { groupBy, maxBy, unique } from '../support/collections.ts';
import { folderOf, isWithin } from '../support/paths.ts';
import type { Tree } from '../tree/tree.ts';
import type { CatalogReader } from './catalog-reader.ts';
import {
  configuredLayouts,
  detectLayouts,
  isEnglish,
  isTemplate,
  type Layout,
  unnamedRailsLayouts,
} from './layouts.ts';
import { declaredLibraries } from './library-choice.ts';
import { ancestorsOf, isManifest, type Package, Packages } from './packages.ts';
import { pathRoles } from './roles.ts';
import { holdsMessages } from './samples.ts';
import { embeddedOnly, type FoundSet, setsOf } from './sets.ts';
import { joinDistantLayouts, joinSplitLayouts } from './splits.ts';
import { attachTemplates, templateLayouts } from './templates.ts';

/** A package with catalogs of its own. */
export interface FoundProject {
  home: Package;
  /** The packages whose manifests speak for it, nearest first. */
  manifests: Package[];
  settings: Settings;
  sets: FoundSet[];
}

/** A package's files, and the projects whose messages its code can ask for. */
export interface Unit {
  home: Package;
  checked: string[];
  silent: string[];
  /** Its own project, those that it depends on and those around it, nearest first. */
  sees: FoundProject[];
  /** Projects whose catalogs may be loaded when its code runs: those that depend on it, or all if nothing tells. */
  maySee: FoundProject[];
}

export interface Workspace {
  projects: FoundProject[];
  units: Unit[];
  /** Whether `sources` takes in a file. */
  isSource(path: string): boolean;
  /** The configured patterns that match no file. */
  unmatched: string[];
}

export interface DiscoveryInput {
  tree: Tree;
  directory: string;
  config: Config;
  /** The text of .i18nignore. */
  ignoreFile?: string;
  read: CatalogReader;
}

export async function discover({ tree, directory, config, ignoreFile, read }: DiscoveryInput): Promise<Workspace> {
  const listed = config.projects?.map((own) => ({
    root: pathFromTop(directory, own.root, directory, 'projects'),
    own,
  }));
  const scopes = listed?.map(({ root, own }) => ({ root, settings: settingsOf(config, own) })) ?? [
    { root: directory, settings: settingsOf(config) },
  ];
  const scopeOf = (path: string) =>
    maxBy(
      scopes.filter(({ root }) => isWithin(root, path)),
      ({ root }) => root.length,
    );
  const filters = [{ ...config, root: directory }, ...(listed ?? []).map(({ root, own }) => ({ ...own, root }))];
  const { roleOf, isIgnored, isSource } = await pathRoles(tree.paths, directory, filters, ignoreFile);
  const byRole = groupBy(tree.paths, roleOf);
  const checked = byRole.get('checked') ?? [];

  // A project that the configuration lays out takes in the packages inside it.
  const pinned = scopes.filter(({ settings }) => listed || settings.catalogs);
  const packages = await Packages.read(
    tree,
    checked.filter(isManifest),
    pinned.map(({ root }) => root),
  );
  const homeAt = (folder: string) =>
    packages.atOrAbove((pinned.length > 0 ? scopeOf(folder)?.root : undefined) ?? folder);
  const homeOf = (path: string) => homeAt(folderOf(path));

  const unmatched: string[] = [];
  const layouts: Layout[] = [];
  for (const { root, settings } of pinned) {
    for (const pattern of settings.catalogs ?? []) {
      const matched = configuredLayouts(
        pathFromTop(root, pattern, directory, 'catalogs'),
        tree.paths.filter((path) => !isIgnored(path)),
      );
      if (matched.length === 0) unmatched.push(pattern);
      layouts.push(...matched);
    }
  }
  const isDetected = (path: string) =>
    !isWithin(directory, path) || (scopeOf(path) !== undefined && !scopeOf(path)?.settings.catalogs);
  for (const layout of detectLayouts(checked.filter(isDetected))) {
    if (await holdsMessages(layout, read)) layouts.push(layout);
  }
  layouts.push(...unnamedRailsLayouts(checked.filter(isDetected), layouts));
  const translated = new Set(layouts.map(({ base }) => homeAt(base)));
  const untranslated = await attachTemplates(layouts, checked.filter(isTemplate), read);
  layouts.push(...templateLayouts(untranslated.filter((path) => isDetected(path) && !translated.has(homeOf(path)))));

  const checkedByHome = groupBy(checked, homeOf);
  const projects: FoundProject[] = [];
  const joined = await joinDistantLayouts(layouts, read);
  for (const [home, all] of groupBy(joined, (layout) => homeAt(layout.home ?? layout.base))) {
    const settings = scopeOf(all[0]?.files[0]?.path ?? '')?.settings ?? {};
    const isSourceLocale = (locale = '') =>
      settings.sourceLocale ? sameLocale(locale, settings.sourceLocale) : isEnglish(locale);
    const own = joinSplitLayouts(likeliestOf(all), isSourceLocale);
    const neighbours = declaringNeighbours(home, packages);
    const sets = await setsOf(own, {
      settings,
      declared: neighbours.flatMap(declaredLibraries),
      paths: checkedByHome.get(home) ?? [],
      read,
    });
    if (sets.length > 0)
      projects.push({ home, manifests: unique([home, ...neighbours, ...ancestorsOf(home)]), settings, sets });
  }

  for (const [home, paths] of checkedByHome) {
    const sets = projects.some((project) => project.home === home)
      ? []
      : await embeddedOnly(home, paths.filter(isDetected), tree);
    if (sets.length > 0)
      projects.push({ home, manifests: [home], settings: scopeOf(home.root)?.settings ?? settingsOf(config), sets });
  }

  const silentByHome = groupBy(byRole.get('silent') ?? [], homeOf);
  const projectAt = new Map(projects.map((project) => [project.home, project]));
  const units = packages.all.map((home): Unit => {
    const sees = unique([home, ...packages.neededBy(home), ...ancestorsOf(home)]).flatMap(
      (found) => projectAt.get(found) ?? [],
    );
    const others = projects.filter((project) => !sees.includes(project));
    const users = others.filter((project) => packages.neededBy(project.home).includes(home));
    const maySee = projectAt.has(home) || users.length > 0 ? users : others;
    return { home, checked: checkedByHome.get(home) ?? [], silent: silentByHome.get(home) ?? [], sees, maySee };
  });
  return { projects, units, isSource, unmatched };
}

/** Files under the names of languages, and modules in one foreign language, count only where nothing better is found. */
function likeliestOf(layouts: readonly Layout[]): readonly Layout[] {
  const named = layouts.some((layout) => layout.named) ? layouts.filter((layout) => layout.named) : layouts;
  const localesOf = ({ files }: Layout) => unique(files.map(({ locale }) => locale));
  const isStray = (layout: Layout) =>
    layout.kind === 'module' &&
    !layout.configured &&
    localesOf(layout).length === 1 &&
    !isEnglish(layout.files[0]?.locale);
  const translated = named.filter((layout) => localesOf(layout).length > 1).flatMap(localesOf);
  return named.filter(
    (layout) => translated.length === 0 || !isStray(layout) || translated.includes(layout.files[0]?.locale),
  );
}

/** Where the library of a package's catalogs is declared: in the nearest circle of packages that declares any. */
function declaringNeighbours(home: Package, packages: Packages): Package[] {
  const users = packages.all.filter((other) => packages.neededBy(other).includes(home));
  const inside = packages.all.filter((other) => other !== home && isWithin(home.root, other.root));
  const circles = [[home], ancestorsOf(home), packages.neededBy(home), users, inside];
  const declaring = circles.map((circle) => circle.filter((found) => declaredLibraries(found).length > 0));
  const nearest = declaring.find((circle) => circle.length > 0) ?? [];
  const ecosystems = new Set(nearest.flatMap(({ dependencies }) => dependencies.map(({ ecosystem }) => ecosystem)));
  // A Rails or Django project may keep the manifest of its scripts in another folder.
  const foreign = declaring
    .flat()
    .filter(({ dependencies }) => !dependencies.some(({ ecosystem }) => ecosystems.has(ecosystem)));
  return [...nearest, ...foreign];
}
