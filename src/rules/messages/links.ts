import type { CatalogSet, Message } from '../../facts/model.ts';
import { indexOf } from '../../facts/usage/key-index.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import type { Link, Part } from '../../syntax/model.ts';
import { type Reading, type Source, sourceOf } from './readings.ts';
import { placeholdersIn } from './wordings.ts';

const indexes = new WeakMap<ReadonlyMap<string, Message>, Map<string, Message[]>>();

const byKey = (messages: ReadonlyMap<string, Message>) =>
  getOrCreate(indexes, messages, () => groupBy(messages.values(), ({ key }) => key));

const stems = new WeakMap<ReadonlyMap<string, Message>, Set<string>>();

/** What a link may name: a key, a group, a key before its context, or a key without its file's name. */
function stemsOf(messages: ReadonlyMap<string, Message>): Set<string> {
  return getOrCreate(stems, messages, () => {
    const found = new Set<string>();
    for (const { key } of messages.values()) {
      found.add(key);
      for (const { index } of key.slice(0, 200).matchAll(/[._]/g)) found.add(key.slice(0, index));
    }
    return found;
  });
}

/** The key as written, and without what may be a namespace, an index or a plural suffix. */
function spellingsOf({ key }: Link, { library }: CatalogSet): string[] {
  const separator = library.namespaceSeparator;
  const bare = separator && key.includes(separator) ? key.slice(key.indexOf(separator) + separator.length) : key;
  return [key, bare, bare.replace(/(?:\[\d+\]|\.\d+|_(?:ordinal_)?(?:zero|one|two|few|many|other|plural|\d))$/, '')];
}

const linksAmong = (parts: readonly Part[]) =>
  parts.filter((part): part is Link => typeof part !== 'string' && part.kind === 'link');

/** A link that neither the locale nor anything that it may fall back on can answer. */
export function deadLinkIn(parts: readonly Part[], { locale, message }: Reading, set: CatalogSet): Link | undefined {
  return linksAmong(parts).find((link) => {
    const spellings = spellingsOf(link, set);
    const namespaces = [message.catalog.namespace, link.key.split(set.library.namespaceSeparator ?? '\0')[0]];
    const holders = [set, ...set.related].flatMap((one) => {
      const own = one.locales.find((catalog) => catalog.locale === locale);
      return own ? [one, own, ...own.parents] : [one];
    });
    // A file may hold its namespaces at any depth.
    const nested = link.key.replace(set.library.namespaceSeparator ?? '\0', set.library.keySeparator);
    if (nested !== link.key && (byKey(set.messages).has(nested) || indexOf(set).endingWith(nested).length > 0))
      return false;
    return !holders.some(({ messages, isUnknown }) =>
      spellings.some((key) => stemsOf(messages).has(key) || namespaces.some((space) => isUnknown(space, key))),
    );
  });
}

/** The values that the linked messages print, and those that these link to in turn. */
export function linkedNames(parts: readonly Part[], { set }: Source): string[] {
  const linked = new Set<Message>();
  const follow = (from: readonly Part[]) => {
    const keys = linksAmong(from).flatMap((link) => spellingsOf(link, set));
    for (const message of keys.flatMap((key) => byKey(set.messages).get(key) ?? [])) linked.add(message);
  };
  follow(parts);
  for (const message of linked) if (linked.size < 50) follow(sourceOf(message, set).parts);
  return [...linked].flatMap((message) => placeholdersIn(sourceOf(message, set).parts).map(({ name }) => name));
}
