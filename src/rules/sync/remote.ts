import type { CatalogSet, Published } from '../../facts/model.ts';
import { groupBy, unique } from '../../support/collections.ts';
import type { TextFile } from '../../support/text-file.ts';

/** The published keys of one namespace. */
export interface Remote {
  url: string;
  namespace?: string;
  keys: ReadonlySet<string>;
}

type Readable = Extract<Published, { keys: unknown }>;

/** The sets that `published` stands for. Of several, as with a server's and a client's, those whose keys it has. */
export function publishedSets(sets: readonly CatalogSet[]): CatalogSet[] {
  const fetched = sets.filter(({ published }) => published.length > 0);
  if (fetched.length < 2) return fetched;
  const shares = fetched.map((set) => {
    const remotes = remotesOf(set);
    const found = [...set.messages.values()].filter(({ key }) => remotes.some(({ keys }) => keys.has(key)));
    return found.length / Math.max(1, set.messages.size);
  });
  const best = Math.max(...shares);
  return fetched.filter((_, index) => (shares[index] ?? 0) >= best / 2);
}

/** What is known of each namespace. One that is left out could not be read, and is not judged. */
export function remotesOf(set: CatalogSet): Remote[] {
  return set.published.flatMap((published) => {
    if (!('keys' in published)) return [];
    return published.namespace === undefined ? splitByNamespace(published, set) : [published];
  });
}

/** A single file holds all namespaces, each as a group at its top, or it holds the one whose keys it has most of. */
function splitByNamespace({ url, keys }: Readable, set: CatalogSet): Remote[] {
  const namespaces = unique(set.files.map(({ namespace }) => namespace));
  const local = groupBy(set.messages.values(), ({ catalog }) => catalog.namespace);
  const shared = (remote: Remote) => local.get(remote.namespace)?.filter(({ key }) => remote.keys.has(key)).length ?? 0;
  if (set.library.fileNames === 'merged') return [{ url, keys }];

  const grouped = namespaces.map((namespace) => {
    const prefix = `${namespace}${set.library.keySeparator || '.'}`;
    const own = [...keys].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
    return { url, namespace, keys: new Set(own) };
  });
  const [whole] = namespaces.map((namespace) => ({ url, namespace, keys })).sort((a, b) => shared(b) - shared(a));
  if (!whole) return [];
  if (grouped.some((remote) => shared(remote) > shared(whole))) return grouped;
  return namespaces.length === 1 || shared(whole) > 0 ? [whole] : [];
}

/** Where a finding goes that has no place of its own. */
export function sourceFileOf({ files, sourceLocale }: CatalogSet, namespace?: string): TextFile | undefined {
  const sources = files.filter(({ locale }) => locale === undefined || locale === sourceLocale);
  return (sources.find((file) => file.namespace === namespace) ?? sources[0] ?? files[0])?.file;
}
