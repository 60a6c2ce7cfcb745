import type { Use } from '../../libraries/use.ts';
import { getOrCreate } from '../../support/collections.ts';
import { groupsAbove } from '../catalogs/part.ts';
import type { CatalogSet, Message } from '../model.ts';

/** What is looked up. With no `namespaces`, any will do. */
export type Query = Pick<Use, 'key' | 'namespaces' | 'context'>;

/** Code and file names often spell one namespace differently: `userMenu`, `user-menu.json`. */
const plainName = (namespace: string) => namespace.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Finds a set's source messages by the names that code can give them. */
export class KeyIndex {
  readonly separator: string;
  #byKey = new Map<string, Message[]>();
  #plainNames = new Map<string, string>();
  #namespaces = new Set<string>();
  #byAlias: Map<string, Message[]> | undefined;
  #byEnding: Map<string, Message[]> | undefined;
  #groups: Set<string> | undefined;
  #sorted: string[] | undefined;

  constructor(readonly set: CatalogSet) {
    this.separator = set.library.keySeparator || '.';
    for (const message of set.messages.values()) {
      for (const key of this.keysOf(message)) getOrCreate(this.#byKey, key, () => []).push(message);
    }
    for (const namespace of new Set(set.files.map((file) => file.namespace))) {
      if (namespace !== undefined)
        this.#namespaces.add(this.#plain(namespace)).add(this.#plain(namespace.slice(namespace.lastIndexOf('/') + 1)));
    }
  }

  hasNamespace(namespace: string): boolean {
    return this.#namespaces.has(this.#plain(namespace));
  }

  get hasNamespaces(): boolean {
    return this.#namespaces.size > 0;
  }

  normal(key: string): string {
    return this.set.library.normalizeKey?.(key) ?? key;
  }

  /** A message's key, and the keys of its plural forms. */
  keysOf(message: Message): string[] {
    const { plurals, pluralSeparator } = this.set.library;
    const key = this.normal(message.key);
    if (!message.plural || message.entry) return [key];
    const joint = plurals === 'category-groups' ? this.separator : pluralSeparator;
    return [key, ...message.forms.filter(({ name }) => name).map(({ name }) => key + joint + name)];
  }

  /** Its key where the project nests each file under the file's name. */
  aliasOf({ catalog, key }: Message): string | undefined {
    if (catalog.namespace === undefined || catalog.format === 'po') return undefined;
    return catalog.namespace.replaceAll('/', this.separator) + this.separator + key;
  }

  isIn({ catalog: { namespace } }: Message, namespaces: readonly string[] | undefined): boolean {
    if (namespaces === undefined || namespace === undefined || namespaces.includes(namespace)) return true;
    const own = [this.#plain(namespace), this.#plain(namespace.slice(namespace.lastIndexOf('/') + 1))];
    return namespaces.some((wanted) => own.includes(this.#plain(wanted)));
  }

  find({ key, namespaces, context }: Query): Message[] {
    const named =
      this.#byKey
        .get(this.normal(key))
        ?.filter((message) => context === null || (message.context || undefined) === context) ?? [];
    if (namespaces === undefined)
      return named.length > 0 || this.set.library.keys === 'texts'
        ? named
        : (this.#aliases().get(key) ?? this.#underOtherName(key));
    for (const namespace of namespaces) {
      const found = named.length > 0 ? named.filter((message) => this.isIn(message, [namespace])) : named;
      if (found.length > 0) return found;
      // One file for a locale may hold its namespaces at its top.
      const nested = this.hasNamespaces ? undefined : this.#byKey.get(namespace + this.separator + key);
      if (nested) return nested;
    }
    return [];
  }

  /** The messages whose key ends with these steps. */
  endingWith(key: string): Message[] {
    const lastStep = (path: string) => path.slice(path.lastIndexOf(this.separator) + 1);
    if (!this.#byEnding) {
      this.#byEnding = new Map();
      for (const message of this.set.messages.values())
        getOrCreate(this.#byEnding, lastStep(message.key), () => []).push(message);
    }
    const ending = this.separator + key;
    return (
      this.#byEnding.get(lastStep(key))?.filter((message) => (this.aliasOf(message) ?? message.key).endsWith(ending)) ??
      []
    );
  }

  /** Whether some key goes on from this text. */
  hasPrefix(prefix: string): boolean {
    this.#sorted ??= [...this.#byKey.keys()].sort();
    let low = 0;
    for (let high = this.#sorted.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((this.#sorted[middle] ?? '') < prefix) low = middle + 1;
      else high = middle;
    }
    return this.#sorted[low]?.startsWith(prefix) ?? false;
  }

  isGroup({ key, namespaces }: Query): boolean {
    if (this.set.library.keys === 'texts') return false;
    if (!this.#groups) {
      this.#groups = new Set();
      for (const message of this.set.messages.values()) {
        if (message.key.includes(' ')) continue;
        const paths = [message.key, this.aliasOf(message) ?? ''];
        for (const group of paths.flatMap((path) => groupsAbove(path, this.separator))) {
          this.#groups.add(group).add(`${this.#plain(message.catalog.namespace ?? '')}\0${group}`);
        }
      }
    }
    const groups = this.#groups;
    if (namespaces && this.hasNamespaces)
      return namespaces.some((namespace) => groups.has(`${this.#plain(namespace)}\0${key}`));
    return groups.has(key) || (namespaces ?? []).some((namespace) => groups.has(namespace + this.separator + key));
  }

  /** The project may nest a file under a name of its own choosing, which only its loading code knows. */
  #underOtherName(key: string): Message[] {
    const cut = key.indexOf(this.separator);
    const first = key.slice(0, cut);
    if (cut <= 0 || !this.hasNamespaces || key.includes(' ')) return [];
    const named = this.#byKey.get(key.slice(cut + this.separator.length))?.filter(({ entry }) => !entry) ?? [];
    if (this.hasNamespace(first)) return named.filter((message) => this.isIn(message, [first]));
    return this.isGroup({ key: first }) ? [] : named;
  }

  #aliases(): Map<string, Message[]> {
    if (this.#byAlias) return this.#byAlias;
    this.#byAlias = new Map();
    for (const message of this.set.messages.values()) {
      const alias = this.aliasOf(message);
      if (alias) getOrCreate(this.#byAlias, alias, () => []).push(message);
    }
    return this.#byAlias;
  }

  #plain(namespace: string): string {
    return getOrCreate(this.#plainNames, namespace, () => plainName(namespace));
  }
}

const indexes = new WeakMap<CatalogSet, KeyIndex>();

export const indexOf = (set: CatalogSet): KeyIndex => getOrCreate(indexes, set, () => new KeyIndex(set));

/** Reads `namespace:key` where the set's library writes it so. */
export function queryFor(set: CatalogSet, written: string): Query | undefined {
  const { namespaceSeparator } = set.library;
  const cut = namespaceSeparator ? written.indexOf(namespaceSeparator) : -1;
  if (!namespaceSeparator || cut <= 0 || written.slice(0, cut).includes(' ')) return undefined;
  return { key: written.slice(cut + namespaceSeparator.length), namespaces: [written.slice(0, cut)] };
}
