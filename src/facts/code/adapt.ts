import { ancestorsOf, type Package } from '../../discovery/packages.ts';
import type { FoundProject } from '../../discovery/workspace.ts';
import type { FileCalls, Library, ProjectView } from '../../libraries/library.ts';
import { unique } from '../../support/collections.ts';
import { LIMITS } from '../../support/limits.ts';
import { inFolder, isWithin, relativeTo } from '../../support/paths.ts';
import { readOrFail, readSettings, type Tree } from '../../tree/tree.ts';
import { isIndexModule } from '../catalogs/mounts.ts';
import type { ReadSource } from './read-sources.ts';

export const fileCalls = (root: string, { file, family, reading }: ReadSource): FileCalls => ({
  path: isWithin(root, file.path) ? relativeTo(root, file.path) : file.path,
  family,
  calls: reading?.calls ?? [],
});

/** `installed` is the work tree, whose node_modules serve the base as well as the head. */
export interface Trees {
  tree: Tree;
  installed: Tree;
}

/** A library as one project's version and options make it. */
export async function adapted(
  library: Library,
  project: FoundProject,
  sources: readonly ReadSource[],
  { tree, installed }: Trees,
): Promise<Library> {
  if (!library.adapt) return library;
  const { root, packageJson } = project.home;
  const dependencies = project.manifests.flatMap((manifest) => manifest.dependencies);
  const sets = project.sets.filter((set) => set.library === library && !set.files.some(isIndexModule));
  const view: ProjectView = {
    paths: tree.paths.filter((path) => isWithin(root, path)).map((path) => relativeTo(root, path)),
    readText: (path) => readSettings(tree, inFolder(root, path)),
    async readInstalled(path) {
      for (const { root: home } of [project.home, ...ancestorsOf(project.home)]) {
        const bytes = await readOrFail(installed, inFolder(home, `node_modules/${path}`), LIMITS.catalogBytes);
        if (Buffer.isBuffer(bytes)) return bytes;
      }
      return undefined;
    },
    packageJson,
    dependency(name) {
      const ranges = dependencies.filter((dependency) => dependency.name === name).map(({ range }) => range);
      return ranges.find((range) => /\d/.test(range)) ?? ranges[0];
    },
    files: sources
      .filter(({ reading, family }) => reading?.calls.length && library.families.includes(family))
      .map((source) => fileCalls(root, source)),
    namespaces: unique(sets.flatMap(({ files }) => files.flatMap(({ namespace }) => namespace ?? []))),
  };
  const own = { ...library, ...(await library.adapt(view)) };
  const isOfSibling = siblingKeys(project.home);
  return isOfSibling
    ? { ...own, ownsKey: (key, namespace) => isOfSibling(key) || own.ownsKey?.(key, namespace) === true }
    : own;
}

/** The packages of one npm scope may share their messages, each under its own name: `acme-forms.save`, of `@acme/forms`. */
function siblingKeys({ names, dependencies }: Package): ((key: string) => boolean) | undefined {
  const scope = names.map((name) => /^@[^/]+\//.exec(name)?.[0]).find(Boolean);
  const siblings = dependencies.flatMap(({ name }) =>
    scope && name.startsWith(scope) ? `-${name.slice(scope.length)}-` : [],
  );
  if (siblings.length === 0) return undefined;
  return (key) => {
    const first = key.slice(0, Math.max(0, key.indexOf('.')));
    return first.includes('-') && siblings.some((sibling) => `-${first}-`.includes(sibling));
  };
}
