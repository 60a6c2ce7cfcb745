import type { CatalogFile, ResolvedUse } from '../../facts/model.ts';
import { indexOf } from '../../facts/usage/key-index.ts';
import { maxBy } from '../../support/collections.ts';
import { membersOf } from '../data/edits.ts';
import type { SetJob } from './job.ts';
import { wrapperOf } from './keys.ts';
import { namespaceChooser } from './places.ts';

/** Where a new key goes: a source file, or the namespace of one to start, and the key as that file has it. */
export interface Home {
  file?: CatalogFile;
  namespace?: string;
  key: string;
}

/** How many of a key's leading steps a file has already. */
function depthIn({ set }: SetJob, { content, locale = '' }: CatalogFile, key: string): number {
  let node = content.kind === 'data' ? content.root : undefined;
  if (!node) return -1;
  return [...wrapperOf(node, locale, set), ...key.split(set.library.keySeparator)].findIndex((step) => {
    node = node && membersOf(node).find(({ name }) => name === step)?.value;
    return node === undefined;
  });
}

/** The keys that the code finds today show how the project maps keys to files. */
export function homeChooser(job: SetJob, sources: readonly CatalogFile[]): (resolved: ResolvedUse) => Home {
  const { project, set } = job;
  const index = indexOf(set);
  const { separator } = index;
  const found = project.uses.flatMap(({ use, set: own, messages: [message] }) =>
    own === set && use.certain && message ? { use, message } : [],
  );
  const nestsFiles = found.length
    ? found.some(({ use, message }) => use.key === index.aliasOf(message))
    : set.library.fileNames === 'key-prefixes' && index.hasNamespaces;
  const nestsNamespaces = found.some(({ use, message }) => message.key === use.namespaces?.[0] + separator + use.key);
  const prefixOf = ({ namespace }: CatalogFile) => (namespace ? namespace.replaceAll('/', separator) + separator : '');
  const namespaceFor = namespaceChooser(job);

  return (resolved) => {
    const { namespaces: [named] = [], key: written } = resolved.use;
    const key = nestsNamespaces && named ? named + separator + written : written;
    if (nestsFiles) {
      const holders = sources.filter((source) => key.startsWith(prefixOf(source)));
      const file = maxBy(holders, (source) => prefixOf(source).length);
      if (file) return { file, key: key.slice(prefixOf(file).length) };
      const [namespace, ...rest] = key.split(separator);
      if (rest.length && !/\s/.test(key)) return { namespace, key: rest.join(separator) };
    }
    if (set.library.fileNames === 'namespaces' && index.hasNamespaces) {
      const namespace = namespaceFor(resolved);
      return { file: sources.find((source) => source.namespace === namespace), namespace, key };
    }
    // Among equals, the file with the shortest name is the general one.
    return { file: maxBy(sources, (file) => depthIn(job, file, key) - file.file.path.length / 1000), key };
  };
}
