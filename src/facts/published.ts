import { formatOf, readCatalog } from '../catalogs/index.ts';
import type { ReadCatalog } from '../discovery/catalog-reader.ts';
import { unique } from '../support/collections.ts';
import { download, shownAddress } from '../support/download.ts';
import { reasonOf } from '../support/errors.ts';
import { LIMITS } from '../support/limits.ts';
import { TextFile } from '../support/text-file.ts';
import { partOf, piecesOf } from './catalogs/pieces.ts';
import type { CatalogSet, Published } from './model.ts';

const REQUESTS_AT_ONCE = 6;

/** The published source catalog: one file, or one for each namespace where the pattern names it. Never throws. */
export async function fetchPublished(pattern: string, set: CatalogSet): Promise<Published[]> {
  const named = pattern.includes('{namespace}') ? unique(set.files.map(({ namespace }) => namespace)) : [];
  const namespaces = named.length ? named : [undefined];
  // One deadline for all, so that a silent server costs the same however many namespaces there are.
  const signal = AbortSignal.timeout(LIMITS.publishedMilliseconds);
  const results: Published[] = [];
  for (let start = 0; start < namespaces.length; start += REQUESTS_AT_ONCE) {
    const batch = namespaces.slice(start, start + REQUESTS_AT_ONCE);
    results.push(...(await Promise.all(batch.map((namespace) => fetchOne(pattern, namespace, set, signal)))));
  }
  return results;
}

/** A name from the checkout fills one step of the address, and cannot climb out of it. */
const asSteps = (name: string): string =>
  name
    .split('/')
    .map((step) => (/^\.+$/.test(step) ? '_' : encodeURIComponent(step)))
    .join('/');

async function fetchOne(
  pattern: string,
  namespace: string | undefined,
  set: CatalogSet,
  signal: AbortSignal,
): Promise<Published> {
  let url = shownAddress(pattern);
  try {
    if (namespace === undefined && pattern.includes('{namespace}')) throw new Error('these catalogs have no namespace');
    const fill = (text: string) =>
      text
        .replaceAll('{locale}', encodeURIComponent(set.sourceLocale))
        .replaceAll('{namespace}', asSteps(namespace ?? ''));
    if (/^[^/]*\/\/[^/]*\{namespace\}/.test(pattern)) throw new Error('a namespace may not name the host');
    url = shownAddress(fill(pattern));
    const bytes = await download(fill(pattern), LIMITS.publishedBytes, signal);
    const named = formatOf(url);
    const format = named && named !== 'module' ? named : 'json';
    const { text, content } = await readCatalog(bytes, format, set.library.loader, url);
    return { url, namespace, keys: keysOf({ file: new TextFile(url, text), format, content }, namespace, set) };
  } catch (error) {
    return { url, failure: reasonOf(error) };
  }
}

/** Turned into messages as a local file would be, so that the forms of a plural have one key on both sides. */
function keysOf(read: ReadCatalog, namespace: string | undefined, set: CatalogSet): Set<string> {
  const { content } = read;
  // The reason is left out: it would quote the server's answer in a report that others can read.
  if (content.kind === 'failure') throw new Error('the answer does not parse as a catalog');
  if (content.kind === 'data' && content.root.kind !== 'group') throw new Error('the answer is no object');
  const { library, sourceLocale: locale } = set;
  const local = new Map(Array.from(set.messages.values(), (message) => [message.key, message]));
  const belowNamespace = (key: string) => key.slice(key.indexOf(library.keySeparator || '.') + 1);
  const lookup = (key: string) => local.get(key) ?? (namespace ? undefined : local.get(belowNamespace(key)));
  const pieces = piecesOf({ path: read.file.path, locale, namespace }, read, library);
  const parts = pieces.map((piece) => partOf(piece, library, lookup));
  return new Set(parts.flatMap(({ messages }) => Array.from(messages.values(), ({ key }) => key)));
}
