import { getOrCreate } from '../../support/collections.ts';
import { linksIn, mayLink } from '../../syntax/links.ts';
import type { CatalogSet, Message } from '../model.ts';
import { indexOf, queryFor } from './key-index.ts';

/** The keys that each source message pulls in, in any locale. */
function linksOf(set: CatalogSet): Map<Message, string[]> {
  const { syntax } = set.library;
  const links = new Map<Message, string[]>();
  const linking = new Set(set.files.filter(({ file }) => mayLink(syntax, file.text)));
  if (linking.size === 0) return links;
  for (const { messages } of [set, ...set.locales.filter(({ files }) => files.some((file) => linking.has(file)))]) {
    for (const { id, forms } of messages.values()) {
      const keys = forms.flatMap(({ text = '' }) => linksIn(syntax, text));
      const source = keys.length > 0 && set.messages.get(id);
      if (source) for (const key of keys) getOrCreate(links, source, () => []).push(key);
    }
  }
  return links;
}

/** Takes out of `orphans` the messages that one in use pulls in. */
export function spareLinked(sets: readonly CatalogSet[], orphans: ReadonlyMap<CatalogSet, Set<Message>>): void {
  const concerned = sets.filter((set) => [set, ...set.related].some((other) => orphans.get(other)?.size));
  const links = new Map(concerned.map((set) => [set, linksOf(set)]));
  const queue = [...links].flatMap(([set, own]) =>
    [...own.keys()].filter((message) => !orphans.get(set)?.has(message)).map((message) => ({ set, message })),
  );
  for (const { set, message } of queue) {
    for (const key of links.get(set)?.get(message) ?? []) {
      for (const other of [set, ...set.related]) {
        const targets = [{ key }, queryFor(other, key)].flatMap((query) => (query ? indexOf(other).find(query) : []));
        for (const target of targets)
          if (orphans.get(other)?.delete(target)) queue.push({ set: other, message: target });
      }
    }
  }
}
