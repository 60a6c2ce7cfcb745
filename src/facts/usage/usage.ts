import { keyMatcher } from '../../config/path-pattern.ts';
import { referencedPath } from '../../discovery/library-choice.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { extensionOf } from '../../support/paths.ts';

import { groupsAbove } from '../catalogs/part.ts';
import { hasReader, type ReadSource } from '../code/read-sources.ts';
import type { CatalogSet, Message, Reach } from '../model.ts';
import { indexOf } from './key-index.ts';
import { spareLinked } from './links.ts';
import { kindOfUnparsed, Mentions } from './mentions.ts';
import { Reachability } from './reach.ts';
import type { Resolution } from './resolve.ts';
import { StringFinder } from './strings.ts';

/** One package's part in keeping messages alive. */
export interface UnitUsage {
  sets: readonly CatalogSet[];
  sources: readonly ReadSource[];
  resolutions: readonly Resolution[];
  /** Files that were not parsed: other languages and data, and tests or ignored code. */
  unread: readonly string[];
  silent: readonly string[];
}

const TINY = 20;
const MANY_STRINGS = 10;

/** `a.` and `a.b_`, for `a.b_c`. */
const headsOf = (key: string) =>
  ['.', '_'].flatMap((separator) => groupsAbove(key, separator).map((group) => group + separator));

/** `a.b.c`, `b.c` and `c`. */
const tailsOf = (key: string) => [key, ...groupsAbove(key, '.').map((group) => key.slice(group.length + 1))];

/** Answers which code can show a message, and which messages none can. */
export class Usage {
  #reachability = new Reachability();
  #setOf = new Map<unknown, CatalogSet>();
  #mentions = new Map<UnitUsage, Mentions>();
  #viewers = new Map<CatalogSet, UnitUsage[]>();
  #unseenScopes = new Map<CatalogSet, boolean>();
  #namespaces = new Map<CatalogSet, Set<string>>();
  #finder: StringFinder | undefined;

  /** `strays` are messages that the source lacks, to be judged in the place of the source messages. */
  constructor(
    private readonly sets: readonly CatalogSet[],
    units: readonly UnitUsage[],
    private readonly strays?: readonly Message[],
  ) {
    for (const set of sets) for (const catalog of set.files) this.#setOf.set(catalog, set);
    for (const unit of units) {
      for (const resolution of unit.resolutions) this.#reachability.add(resolution);
      for (const set of unit.sets) getOrCreate(this.#viewers, set, () => []).push(unit);
    }
  }

  reachOf(message: Message): Reach {
    const set = this.#setOf.get(message.catalog);
    if (!set) return { direct: [], indirect: [] };
    return this.#reachability.reachOf(set, message, () => this.#occursAsString(set, message));
  }

  /** Whether code names the message outside the calls that were understood. Ask after `orphans`. */
  isNamedElsewhere(message: Message): boolean {
    const set = this.#setOf.get(message.catalog);
    return set !== undefined && (this.#occursAsString(set, message) || this.#isInUnreadCode(set, message));
  }

  /** Files that were not parsed are read only if some message is still unaccounted for. */
  async orphans(
    keepKeys: ReadonlyMap<CatalogSet, readonly string[]>,
    read: (path: string) => Promise<string>,
  ): Promise<Map<CatalogSet, Message[]>> {
    const unreached = (set: CatalogSet, messages: Iterable<Message>) =>
      [...messages].filter((message) => !this.#isReached(set, message));
    const candidates = new Map<CatalogSet, Message[]>();
    for (const [set, globs] of keepKeys) {
      const isKept = keyMatcher(globs);
      const isSpared = ({ key, catalog: { namespace } }: Message) =>
        isKept(key) || isKept(`${namespace}:${key}`) || set.library.ownsKey?.(key, namespace);
      const inUse = this.strays ?? this.#inUseOf(set);
      candidates.set(
        set,
        unreached(
          set,
          inUse.filter((message) => !isSpared(message) && !comesFromUnreadCode(message)),
        ),
      );
    }

    const open = [...candidates].filter(([, messages]) => messages.length > 0);
    const finder = new StringFinder(
      new Set(open.flatMap(([set, messages]) => messages.flatMap((message) => this.#namesOf(set, message)))),
    );
    for (const unit of new Set(open.flatMap(([set]) => this.#viewers.get(set) ?? []))) {
      const mentions = this.#mentionsOf(unit);
      const oversized = unit.sources
        .filter(({ file, reading }) => reading?.failure && !file.text)
        .map(({ file }) => file.path);
      const texts = (paths: readonly string[], kind: string) =>
        Promise.all(paths.filter((path) => kindOfUnparsed(path) === kind).map(read));
      for (const text of await texts([...unit.unread, ...oversized], 'code')) mentions.addUnread(text, finder);
      for (const text of await texts(unit.unread, 'data')) mentions.addData(text, finder);
      for (const text of await texts(unit.silent, 'code')) mentions.addTest(text, finder);
    }
    const orphans = new Map(
      open.map(([set, messages]) => [set, new Set(this.#withoutHanded(set, unreached(set, messages)))]),
    );
    spareLinked(this.sets, orphans);
    return new Map([...orphans].map(([set, messages]) => [set, [...messages]]));
  }

  #judgedIn(set: CatalogSet): readonly Message[] {
    return this.strays ?? [...set.messages.values()];
  }

  /** A set or a namespace of which no call names a single message is read by code that we do not see, unless it is tiny. */
  #inUseOf(set: CatalogSet): Message[] {
    const all = [...set.messages.values()];
    if (!this.#reachability.isAsked(set)) return [];
    if (set.embedded) return all;
    const usesOf = (message: Message) => this.#reachability.directUses(message);
    const isNamed = (message: Message) => usesOf(message).length > 0;
    // A `t` of unknown scope meets `title` or `cancel` in any catalog.
    const isMeant = (message: Message) => usesOf(message).some(({ messages }) => messages.includes(message));
    const isAnyOf = (sets: readonly CatalogSet[], test: typeof isNamed) =>
      sets.some(({ messages }) => [...messages.values()].some(test));
    const hasRival = isAnyOf(set.related, isMeant);
    if (!all.some(hasRival ? isMeant : isNamed)) return all.length < TINY && !isAnyOf(set.related, isNamed) ? all : [];
    return [...groupBy(all, ({ catalog }) => catalog.namespace).values()]
      .filter((own) => own.length < TINY || own.some(isNamed))
      .flat();
  }

  #isReached(set: CatalogSet, message: Message): boolean {
    if (this.#reachability.directUses(message).length > 0 || this.reachOf(message).indirect.length > 0) return true;
    const names = this.#namesOf(set, message);
    const { key } = message;
    const texts = [
      key,
      message.forms[0]?.text || key,
      ...['"', "'"].flatMap((quote) => tailsOf(key).map((tail) => quote + tail + quote)),
    ];
    const isMentioned = this.#mentionsFor(set).some(
      ({ named, strings, unparsed }) =>
        names.some((name) => named.has(name)) ||
        [...strings].some(
          ([family, found]) =>
            family !== 'data' && !set.library.families.includes(family) && names.some((name) => found.has(name)),
        ) ||
        unparsed.some((source) => texts.some((text) => source.includes(text))),
    );
    return isMentioned || this.#isInUnreadCode(set, message) || this.#mayBePutTogether(set, message);
  }

  #occursAsString(set: CatalogSet, message: Message): boolean {
    const names = this.#namesOf(set, message);
    return this.#mentionsFor(set).some(({ strings }) =>
      [...strings.values()].some((found) => names.some((name) => found.has(name))),
    );
  }

  #isInUnreadCode(set: CatalogSet, message: Message): boolean {
    const [names, heads, tails] = [this.#namesOf(set, message), headsOf(message.key), tailsOf(message.key)];
    return this.#mentionsFor(set).some(
      ({ inUnreadCode, prefixes, endings }) =>
        names.some((name) => inUnreadCode.has(name)) ||
        heads.some((head) => prefixes.has(head)) ||
        tails.some((tail) => endings.has(tail)),
    );
  }

  /** The code has its key, or the start of it, in another shape, and some call takes a key that could be anything. */
  #mayBePutTogether(set: CatalogSet, message: Message): boolean {
    if (set.library.keys === 'texts' || this.#reachability.unboundedUses(set).length === 0) return false;
    const whole = this.#wholeKeysOf(set, message);
    const wanted = [...whole, ...whole.flatMap(headsOf)];
    return this.#mentionsFor(set).some(({ pieces }) => wanted.some((piece) => pieces.has(piece)));
  }

  /** Many keys that stand in the code as strings are handed to a translator that we do not know. */
  #withoutHanded(set: CatalogSet, messages: Message[]): Message[] {
    const handed = new Set(
      messages.filter((message) => /\w[._]\w/.test(message.key) && this.#occursAsString(set, message)),
    );
    return handed.size >= MANY_STRINGS ? messages.filter((message) => !handed.has(message)) : messages;
  }

  /** Its key, with its file's name before it, and without the namespace that one file for a locale may have at its top. */
  #wholeKeysOf(set: CatalogSet, message: Message): string[] {
    const index = indexOf(set);
    const { key } = message;
    const alias = index.aliasOf(message);
    if (alias) return [key, alias];
    const top = key.slice(0, Math.max(0, key.indexOf(index.separator)));
    return this.#askedNamespaces(set).has(top) ? [key, key.slice(top.length + index.separator.length)] : [key];
  }

  #askedNamespaces(set: CatalogSet): ReadonlySet<string> {
    return getOrCreate(
      this.#namespaces,
      set,
      () => new Set(this.#reachability.unboundedUses(set).flatMap(({ namespaces }) => namespaces ?? [])),
    );
  }

  /** The strings by which code could name a message. */
  #namesOf(set: CatalogSet, message: Message): string[] {
    const index = indexOf(set);
    const { key, catalog } = message;
    const { namespaceSeparator, keys } = set.library;
    const names = this.#wholeKeysOf(set, message);
    if (namespaceSeparator && catalog.namespace) names.push(catalog.namespace + namespaceSeparator + key);
    if (keys === 'ids' && !key.includes(' ') && this.#hasUnseenScope(set)) {
      names.push(...groupsAbove(key, index.separator).map((group) => key.slice(group.length + index.separator.length)));
    }
    return names;
  }

  #hasUnseenScope(set: CatalogSet): boolean {
    return getOrCreate(this.#unseenScopes, set, () =>
      this.#reachability.unboundedUses(set).some(({ use }) => use.unseenScope),
    );
  }

  #mentionsFor(set: CatalogSet): Mentions[] {
    return (this.#viewers.get(set) ?? []).map((unit) => this.#mentionsOf(unit));
  }

  #mentionsOf(unit: UnitUsage): Mentions {
    return getOrCreate(this.#mentions, unit, () => {
      this.#finder ??= new StringFinder(
        new Set(this.sets.flatMap((set) => this.#judgedIn(set).flatMap((message) => this.#namesOf(set, message)))),
      );
      const mentions = new Mentions();
      const calls = groupBy(
        unit.resolutions.filter(({ use }) => use.certain),
        ({ file }) => file,
      );
      for (const source of unit.sources) {
        const called = calls.get(source.file);
        mentions.addSource(source, called && new Set(called.map(({ use }) => use.key)), this.#finder);
      }
      return mentions;
    });
  }
}

/** A PO entry says where it was extracted from. */
const comesFromUnreadCode = ({ entry }: Message) =>
  entry?.references.map(referencedPath).some((path) => extensionOf(path) !== '' && !hasReader(path)) ?? false;
