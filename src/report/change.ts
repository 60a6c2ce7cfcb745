import type { CatalogSet, Message, Project } from '../facts/model.ts';
import { sameLocale } from '../locales/ids.ts';
import type { Change } from '../rules/rule.ts';
import { wholeText } from '../rules/texts.ts';
import { compareText, getOrCreate, maxBy, unique } from '../support/collections.ts';

const plainId = ({ context, key }: Message) => (context === undefined ? key : `${context}\u0004${key}`);
const namespacesOf = (set: CatalogSet) => new Set(set.files.map(({ namespace }) => namespace));

/** Pairs the head's messages with the base's, through moved folders and renamed files. */
export class MessageChange implements Change {
  #before = new Map<Message, { set: CatalogSet; message: Message }>();
  #head: Message[];
  #base: Message[];

  constructor(head: readonly Project[], base: readonly Project[]) {
    const [headSets, baseSets] = [head.flatMap(({ sets }) => sets), base.flatMap(({ sets }) => sets)];
    const isSame = (a: CatalogSet, b: CatalogSet) => a.pattern === b.pattern && a.library.id === b.library.id;
    const moved = new Set(baseSets.filter((old) => !headSets.some((set) => isSame(set, old))));
    this.#head = [];
    this.#base = [];
    for (const set of headSets) {
      const old = baseSets.find((candidate) => isSame(set, candidate)) ?? movedFrom(set, moved);
      if (old) this.#pair(set, old);
      else this.#head = this.#head.concat([...set.messages.values()]);
    }
    for (const old of moved) this.#base = this.#base.concat([...old.messages.values()]);
  }

  sourceBefore(message: Message): Message | undefined {
    return this.#before.get(message)?.message;
  }

  translationBefore(message: Message, locale: string): Message | undefined {
    const before = this.#before.get(message);
    return before?.set.locales.find((catalog) => sameLocale(catalog.locale, locale))?.messages.get(before.message.id);
  }

  keys(): { addedKeys: string[]; removedKeys: string[]; changedKeys: string[] } {
    const keysOf = (messages: readonly Message[]) => unique(messages.map(({ key }) => key)).sort(compareText);
    const kept = new Set([...this.#before.values()].map(({ message }) => message));
    const changed = [...this.#before].filter(
      ([message, before]) => message !== before.message && wholeText(message) !== wholeText(before.message),
    );
    return {
      addedKeys: keysOf(this.#head.filter((message) => !this.#before.has(message))),
      removedKeys: keysOf(this.#base.filter((message) => !kept.has(message))),
      changedKeys: keysOf(changed.map(([message]) => message)),
    };
  }

  #pair(set: CatalogSet, old: CatalogSet): void {
    const namespaces = namespacesOf(set);
    const refiled = new Map<string, Message[]>();
    for (const message of old.messages.values()) {
      if (!namespaces.has(message.catalog.namespace)) getOrCreate(refiled, plainId(message), () => []).push(message);
      // What stands in a file that cannot be read is neither added nor removed.
      if (!set.isUnknown(message.catalog.namespace, message.key)) this.#base.push(message);
    }
    for (const message of set.messages.values()) {
      const before = old.messages.get(message.id) ?? refiled.get(plainId(message))?.shift();
      if (before) this.#before.set(message, { set: old, message: before });
      if (!old.isUnknown(message.catalog.namespace, message.key)) this.#head.push(message);
    }
  }
}

/** Takes out of `candidates` the set that shares most keys with this one. */
function movedFrom(set: CatalogSet, candidates: Set<CatalogSet>): CatalogSet | undefined {
  const ids = new Set([...set.messages.values()].map(plainId));
  const shared = (old: CatalogSet) => [...old.messages.values()].filter((message) => ids.has(plainId(message))).length;
  const best = maxBy(candidates, shared);
  return best && shared(best) > 0 && candidates.delete(best) ? best : undefined;
}
