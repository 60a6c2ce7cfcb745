import { posix } from 'node:path';
import type { Ecosystem } from '../libraries/library.ts';
import { getOrCreate, isRecord } from '../support/collections.ts';
import { folderOf, nameOf } from '../support/paths.ts';
import { readSettings, type Tree } from '../tree/tree.ts';

/** A folder with a manifest, or one that the configuration names as a project. */
export interface Package {
  root: string;
  parent?: Package;
  /** What other packages call it. */
  names: string[];
  dependencies: { ecosystem: Ecosystem; name: string; range: string }[];
  /** Folders of the checkout that it depends on by path. */
  linked: string[];
  packageJson: Record<string, unknown>;
}

type ManifestReader = (text: string, found: Package) => void;

const byPattern =
  (ecosystem: Ecosystem, pattern: RegExp): ManifestReader =>
  (text, found) => {
    for (const [, name = '', range = ''] of text.matchAll(pattern)) {
      const normal = ecosystem === 'python' ? name.toLowerCase().replaceAll('_', '-') : name;
      found.dependencies.push({ ecosystem, name: normal, range });
    }
  };

const fromJson =
  (ecosystem: Ecosystem, fields: readonly string[]): ManifestReader =>
  (text, found) => {
    const manifest = parseManifest(text);
    if (typeof manifest.name === 'string') found.names.push(manifest.name);
    for (const [name, range] of fields.flatMap((field) =>
      Object.entries(isRecord(manifest[field]) ? manifest[field] : {}),
    )) {
      found.dependencies.push({ ecosystem, name, range: String(range) });
    }
    if (ecosystem !== 'npm') return;
    found.packageJson = manifest;
    const addons = isRecord(manifest['ember-addon']) ? manifest['ember-addon'].paths : undefined;
    if (Array.isArray(addons)) found.linked.push(...addons.map((path) => posix.join(found.root, String(path))));
  };

function parseManifest(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : {};
  } catch {
    // A damaged manifest still says which libraries are meant.
    return {
      dependencies: Object.fromEntries([...text.matchAll(/"([\w@/.-]+)": *"([^"\n]*)"/g)].map((pair) => pair.slice(1))),
    };
  }
}

const readMix: ManifestReader = (text, found) => {
  byPattern('mix', /\{ *:(\w+), *(?:"([^"\n]*)")?/g)(text, found);
  found.names.push(...[...text.matchAll(/\bapp: *:(\w+)/g)].map(([, name = '']) => name));
};

const readGems = byPattern(
  'ruby',
  /^[ \t]*(?:gem|\w+\.add_\w*dependency)[ (]+["']([\w-]+)["'](?:, *["']([^"'\n]*))?/gm,
);

const readGemspec: ManifestReader = (text, found) => {
  readGems(text, found);
  found.names.push(...(/^[ \t]*\w+\.name *= *["']([\w-]+)["']/m.exec(text)?.slice(1) ?? []));
};

const MANIFESTS: readonly [RegExp, ManifestReader][] = [
  [/^package\.json$/, fromJson('npm', ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'])],
  [/^composer\.json$/, fromJson('composer', ['require', 'require-dev'])],
  [/^Gemfile$/, readGems],
  [/\.gemspec$/, readGemspec],
  [
    /^(?:requirements[\w.-]*\.(?:txt|in)|pyproject\.toml|setup\.(?:py|cfg)|Pipfile)$/,
    byPattern('python', /(?:^[ \t]*|["'])([A-Za-z][\w.-]*)(?:\[[\w, -]*\])? *((?:[=~<>]=?) *[\d.]+)?/gm),
  ],
  [/^mix\.exs$/, readMix],
  [/^rebar\.config$/, byPattern('rebar', /\b([a-z]\w*)/g)],
];

const ANY_MANIFEST = new RegExp(MANIFESTS.map(([name]) => name.source).join('|'));

export const isManifest = (path: string): boolean => ANY_MANIFEST.test(nameOf(path));

/** The packages of a checkout. Its top is always one. */
export class Packages {
  #byRoot = new Map<string, Package>();
  #byFolder = new Map<string, Package>();
  #needs = new Map<Package, Package[]>();
  #byName = new Map<string, Package>();

  static async read(tree: Tree, manifests: readonly string[], moreRoots: readonly string[]): Promise<Packages> {
    const packages = new Packages();
    for (const root of ['', ...moreRoots]) packages.#at(root);
    for (const path of manifests) {
      const text = (await readSettings(tree, path)) ?? '';
      // A requirements folder belongs to the package that holds it.
      const found = packages.#at(folderOf(path).replace(/(?:^|\/)requirements$/, ''));
      MANIFESTS.find(([name]) => name.test(nameOf(path)))?.[1](text, found);
    }
    for (const found of packages.all) {
      if (found.root) found.parent = packages.atOrAbove(folderOf(found.root));
      for (const name of found.names) packages.#byName.set(name, found);
    }
    return packages;
  }

  get all(): Package[] {
    return [...this.#byRoot.values()];
  }

  atOrAbove(folder: string): Package {
    return this.#byRoot.get(folder) ?? getOrCreate(this.#byFolder, folder, () => this.atOrAbove(folderOf(folder)));
  }

  /** The packages of the checkout that one depends on, directly or not, nearest first. */
  neededBy(start: Package): Package[] {
    return getOrCreate(this.#needs, start, () => {
      const reached = new Set([start]);
      for (const { dependencies, linked } of reached) {
        const direct = [
          ...dependencies.map(({ name }) => this.#byName.get(name)),
          ...linked.map((root) => this.#byRoot.get(root)),
        ];
        for (const found of direct) if (found) reached.add(found);
      }
      return [...reached].slice(1);
    });
  }

  #at(root: string): Package {
    return getOrCreate(this.#byRoot, root, () => ({ root, names: [], dependencies: [], linked: [], packageJson: {} }));
  }
}

/** The packages around one, nearest first. */
export const ancestorsOf = ({ parent }: Package): Package[] => (parent ? [parent, ...ancestorsOf(parent)] : []);
