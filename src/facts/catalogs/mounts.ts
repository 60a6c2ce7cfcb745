import { posix } from 'node:path';
import type { DataNode } from '../../catalogs/model.ts';
import { type CatalogPath, kindOf } from '../../discovery/layouts.ts';
import { groupBy } from '../../support/collections.ts';

/** Where a module's object ends up in its locale's tree, once the locale's index module has put the parts together. */
export interface Mount {
  steps: readonly string[];
  /** Whether a module that it imports is one of the catalog's own files. */
  isListed(module: string): boolean;
}

const INDEX = 'index';

/** Such a module holds a locale's whole tree, so the names of the files beside it are no namespaces. */
export const isIndexModule = ({ path, namespace }: CatalogPath): boolean =>
  namespace === INDEX && kindOf(path) === 'module';

interface ModuleFile {
  locale?: string;
  /** Its path within the locale's folder, with no extension. */
  namespace?: string;
  root?: DataNode;
}

/** Follows the imports of each locale's index module. A file that none reaches goes where another locale puts it. */
export function mountsOf<File extends ModuleFile>(files: readonly File[]): Map<File, Mount> {
  const stepsByName = new Map<string, readonly string[]>();
  const resolvers = new Map<File, (module: string) => File | undefined>();
  for (const own of groupBy(files, ({ locale }) => locale).values()) {
    const byName = new Map(own.map((file) => [file.namespace, file]));
    for (const file of own) {
      resolvers.set(file, (module) => {
        const name = posix.join(posix.dirname(file.namespace ?? ''), module).replace(/\.[cm]?[jt]sx?$|\/$/, '');
        return module.startsWith('.') ? (byName.get(name) ?? byName.get(`${name}/index`)) : undefined;
      });
    }
    const queue = own.filter(({ namespace }) => namespace === INDEX).map((file) => ({ file, steps: [] as string[] }));
    const reached = new Set<File>();
    for (const { file, steps } of queue) {
      if (reached.has(file)) continue;
      reached.add(file);
      if (!stepsByName.has(file.namespace ?? '')) stepsByName.set(file.namespace ?? '', steps);
      for (const found of importsIn(file.root, steps)) {
        const target = resolvers.get(file)?.(found.module);
        if (target) queue.push({ file: target, steps: found.steps });
      }
    }
  }
  if (stepsByName.size === 0) return new Map();
  return new Map(
    files.map((file) => {
      const steps = stepsByName.get(file.namespace ?? '') ?? (file.namespace ?? '').split('/');
      return [file, { steps, isListed: (module) => resolvers.get(file)?.(module) !== undefined }];
    }),
  );
}

function importsIn(node: DataNode | undefined, steps: string[]): { module: string; steps: string[] }[] {
  if (node?.kind === 'opaque') return node.imported ? [{ module: node.imported, steps }] : [];
  if (node?.kind !== 'group') return [];
  return [
    ...(node.imports ?? []).map((module) => ({ module, steps })),
    ...node.members.flatMap(({ name, value }) => (value.kind === 'text' ? [] : importsIn(value, [...steps, name]))),
  ];
}
