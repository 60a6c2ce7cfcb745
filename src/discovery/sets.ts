import { formatOf } from '../catalogs/index.ts';
import type { Settings } from '../config/settings.ts';
import { groupBy, maxBy, unique } from '../support/collections.ts';
import { extensionOf, inFolder, isWithin, relativeTo } from '../support/paths.ts';
import { readSettings, type Tree } from '../tree/tree.ts';
import type { CatalogReader } from './catalog-reader.ts';
import { type CatalogPath, catalogFolderOf, kindOf, type Layout } from './layouts.ts';
import {
  type Choice,
  chooseDataLibrary,
  chooseGettextLibrary,
  compilerOf,
  declaredLibraries,
  librariesWhere,
  mainFamilyOf,
  referencedFamily,
} from './library-choice.ts';
import type { Package } from './packages.ts';
import { entriesOf, rootsOf, samplesOf } from './samples.ts';

/** Catalog files that translate the same messages, and the library that loads them. */
export interface FoundSet extends Choice {
  pattern: string;
  base: string;
  files: CatalogPath[];
}

export interface SetContext {
  settings: Settings;
  /** The libraries that manifests name, nearest first. */
  declared: readonly Choice[];
  /** The project's files that are checked. */
  paths: readonly string[];
  read: CatalogReader;
}

/** Turns one project's layouts into sets, each with its library. */
export async function setsOf(layouts: readonly Layout[], detected: SetContext): Promise<FoundSet[]> {
  const configured = librariesWhere(({ id }) => detected.settings.library?.includes(id), 'the configuration says so');
  const context = configured.length ? { ...detected, declared: configured } : detected;
  const poSets = await gettextSets(
    layouts.filter(({ kind }) => kind === 'po'),
    context,
  );
  const sets = [...poSets];
  for (const layout of layouts.filter(({ kind }) => kind !== 'po')) {
    const samples = await samplesOf(layout.files, context.read, 1);
    const compiler = compilerOf(samples, context.declared);
    if (poSets.length > 0 && !layout.configured && (compiler || (await repeatsPo(layout, poSets, context.read))))
      continue;
    const choice = compiler ?? chooseDataLibrary(formatOf(layout.pattern) ?? 'json', samples, context.declared);
    sets.push({ pattern: layout.pattern, base: layout.base, files: layout.files, ...choice });
  }
  const asConfigured = (set: FoundSet) => {
    if (configured.some(({ library }) => library === set.library)) return set;
    const isPo = kindOf(set.pattern) === 'po';
    return { ...set, ...configured.find(({ library }) => (library.formats[0] === 'po') === isPo) };
  };
  return withWholeFolders(sets.map(asConfigured), context).map(withFolderNamespace);
}

/** One folder's domains may belong to several libraries, as a server's and a client's do. */
async function gettextSets(layouts: readonly Layout[], { declared, paths, read }: SetContext): Promise<FoundSet[]> {
  const domains = [];
  for (const layout of layouts) {
    for (const files of groupBy(layout.files, ({ namespace }) => namespace).values()) {
      domains.push({ layout, files, samples: await samplesOf(files, read, 1) });
    }
  }
  if (domains.length === 0) return [];
  const referenced = domains.flatMap(({ samples }) => referencedFamily(samples) ?? []);
  const hostFamily = referenced.find((family) => family !== 'javascript') ?? referenced[0] ?? mainFamilyOf(paths);
  return [...groupBy(domains, ({ layout }) => layout)].flatMap(([{ pattern, base }, own]) => {
    const chosen = own.map(({ files, samples }) => ({ files, ...chooseGettextLibrary(samples, declared, hostFamily) }));
    return [...groupBy(chosen, ({ library }) => library)].map(([library, parts]) => ({
      pattern,
      base,
      library,
      why: parts[0]?.why ?? '',
      files: parts.flatMap(({ files }) => files),
    }));
  });
}

/** Whether a layout holds the messages of PO files again, as a compiler that we do not know would write them. */
async function repeatsPo(layout: Layout, poSets: readonly FoundSet[], read: CatalogReader): Promise<boolean> {
  if (poSets.some(({ base }) => base === layout.base)) return true;
  const [root] = rootsOf(await samplesOf(layout.files, read, 1));
  const names = root?.kind === 'group' ? root.members.map(({ name }) => name) : [];
  if (names.includes('locale_data')) return true;
  for (const { files } of poSets) {
    const ids = new Set(entriesOf(await samplesOf(files, read, 2)).map(({ id }) => id));
    if (names.filter((name) => ids.has(name)).length * 2 > names.length) return true;
  }
  return false;
}

/** A library whose files name their own locale loads a whole folder as one tree, whatever the files are called. */
function withWholeFolders(sets: readonly FoundSet[], { paths, settings }: SetContext): FoundSet[] {
  const loadsFolder = ({ library }: FoundSet) => library.wrappedInLocale === 'always';
  const folders = groupBy(sets.filter(loadsFolder), ({ base }) => catalogFolderOf(base) ?? base);
  const merged = [...folders].flatMap(([base, parts]) => {
    const main = maxBy(parts, ({ pattern }) => -pattern.length);
    const known = new Map(parts.flatMap(({ files }) => files).map((file) => [file.path, file.locale]));
    const all = settings.catalogs
      ? [...known.keys()].sort()
      : unique([...known.keys(), ...paths.filter((path) => isWithin(base, path) && formatOf(path) === 'yaml')]).sort();
    return main ? [{ ...main, base, files: all.map((path) => ({ path, locale: known.get(path) })) }] : [];
  });
  return [...sets.filter((set) => !loadsFolder(set)), ...merged];
}

/** In `locales/cart/de.json`, the folder is the namespace. */
function withFolderNamespace(set: FoundSet): FoundSet {
  const top = catalogFolderOf(set.base);
  if (top === undefined || top === set.base || kindOf(set.pattern) === 'po') return set;
  const inner = (file: CatalogPath) => file.namespace ?? relativeTo(top, set.base);
  return { ...set, files: set.files.map((file) => ({ ...file, namespace: inner(file) })) };
}

/** A set with no files, for a package whose catalogs all stand inside its source files. */
export async function embeddedOnly(home: Package, paths: readonly string[], tree: Tree): Promise<FoundSet[]> {
  for (const choice of declaredLibraries(home)) {
    const { extension, opening } = choice.library.embedsCatalogs ?? {};
    for (const path of opening ? paths.filter((candidate) => extensionOf(candidate) === extension) : []) {
      if (opening?.test((await readSettings(tree, path)) ?? '')) {
        return [{ ...choice, pattern: inFolder(home.root, `**/*.${extension}`), base: home.root, files: [] }];
      }
    }
  }
  return [];
}
