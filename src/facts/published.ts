import { compiledTables } from '../catalogs/compiled/read-json.ts';
import { formatOf, readCatalog } from '../catalogs/index.ts';
import type { CatalogContent, DataNode } from '../catalogs/model.ts';
import { sameLocale } from '../locales/ids.ts';
import { unique } from '../support/collections.ts';
import { download, shownAddress } from '../support/download.ts';
import { reasonOf } from '../support/errors.ts';
import { LIMITS } from '../support/limits.ts';
import type { CatalogSet, Published } from './model.ts';

const REQUESTS_AT_ONCE = 6;
const CATEGORY = /^(?:zero|one|two|few|many|other)$/;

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
    const format = formatOf(url);
    const { content } = await readCatalog(
      bytes,
      format && format !== 'module' ? format : 'json',
      set.library.loader,
      '',
    );
    return { url, namespace, keys: keysOf(content, set) };
  } catch (error) {
    return { url, failure: reasonOf(error) };
  }
}

function keysOf(content: CatalogContent, set: CatalogSet): Set<string> {
  // The reason is left out: it would quote the server's answer in a report that others can read.
  if (content.kind === 'failure') throw new Error('the answer does not parse as a catalog');
  if (content.kind === 'po') {
    return new Set(content.document.entries.filter(({ obsolete }) => !obsolete).map(({ id }) => id));
  }
  const compiled = compiledTables(content.root);
  if (compiled) return new Set(compiled.tables.flatMap(({ entries }) => entries.map(({ id }) => id)));
  if (content.root.kind !== 'group') throw new Error('the answer is no object of keys and texts');
  const [only, ...others] = content.root.members;
  const isWrapped = only?.value.kind === 'group' && !others.length && sameLocale(only.name, set.sourceLocale);
  return messageKeys(isWrapped ? only.value : content.root, set);
}

/** The forms of a plural, and the fields of a descriptor, are one message with one key. */
function messageKeys(root: DataNode, { library, messages }: CatalogSet): Set<string> {
  const local = new Set(Array.from(messages.values(), ({ key }) => key));
  const keys = new Set<string>();
  const visit = (node: DataNode, key: string): void => {
    const below = (name: string | number) => (key ? `${key}${library.keySeparator || '.'}${name}` : `${name}`);
    if (node.kind === 'group' && !(key && isOneMessage(node.members.map(({ name }) => name)))) {
      for (const { name, value } of node.members) visit(value, below(name));
    } else if (node.kind === 'list' && !local.has(key)) {
      for (const [index, item] of node.items.entries()) visit(item, below(index));
    } else keys.add(local.has(key) ? key : withoutPluralSuffix(key));
  };
  const isOneMessage = (names: string[]) =>
    names.includes('defaultMessage') ||
    (library.plurals === 'category-groups' && names.includes('other') && names.every((name) => CATEGORY.test(name)));
  const withoutPluralSuffix = (key: string) => {
    const { plurals, pluralSeparator } = library;
    const at = key.lastIndexOf(pluralSeparator);
    const suffix = key.slice(at + pluralSeparator.length);
    const isForm = plurals === 'category-suffixes' ? CATEGORY.test(suffix) : /^(?:plural|[0-5])$/.test(suffix);
    if (at < 1 || !isForm || !plurals.endsWith('-suffixes')) return key;
    const ordinal = `${pluralSeparator}ordinal`;
    const stem = key.slice(0, at);
    return stem.endsWith(ordinal) && !local.has(stem) ? stem.slice(0, -ordinal.length) : stem;
  };
  visit(root, '');
  return keys;
}
