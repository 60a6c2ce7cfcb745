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

/** Answers which code can show a message, and which messages none can. */
export class Usage {
  #reachability = new Reachability();
  #setOf = new Map<unknown, CatalogSet>();
  #mentions = new Map<UnitUsage, Mentions>();
  #viewers = new Map<CatalogSet, UnitUsage[]>();
  #unseenScopes = new Map<CatalogSet, boolean>();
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
    const isString = (mentions: Mentions) =>
      [...mentions.strings.values()].some((strings) => this.#namesOf(set, message).some((name) => strings.has(name)));
    return this.#reachability.reachOf(set, message, () => this.#mentionsFor(set).some(isString));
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
      if (this.strays || this.#isInUse(set))
        candidates.set(
          set,
          unreached(
            set,
            this.#judgedIn(set).filter((message) => !isSpared(message) && !comesFromUnreadCode(message)),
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
    const orphans = new Map(open.map(([set, messages]) => [set, new Set(unreached(set, messages))]));
    spareLinked(this.sets, orphans);
    return new Map([...orphans].map(([set, messages]) => [set, [...messages]]));
  }

  #judgedIn(set: CatalogSet): readonly Message[] {
    return this.strays ?? [...set.messages.values()];
  }

  /** A set of which no call names a single message is read by code that we do not see, unless it is tiny. */
  #isInUse(set: CatalogSet): boolean {
    const isNamed = ({ messages }: CatalogSet) =>
      [...messages.values()].some((message) => this.#reachability.directUses(message).length > 0);
    const isSmall = set.messages.size < 20;
    return this.#reachability.isAsked(set) && (set.embedded || isNamed(set) || (isSmall && !set.related.some(isNamed)));
  }

  #isReached(set: CatalogSet, message: Message): boolean {
    if (this.#reachability.directUses(message).length > 0 || this.reachOf(message).indirect.length > 0) return true;
    const names = this.#namesOf(set, message);
    const { key } = message;
    const tails = [key, ...groupsAbove(key, '.').map((group) => key.slice(group.length + 1))];
    const heads = [
      ...groupsAbove(key, '.').map((group) => `${group}.`),
      ...groupsAbove(key, '_').map((group) => `${group}_`),
    ];
    const texts = [
      key,
      message.forms[0]?.text || key,
      ...['"', "'"].flatMap((quote) => tails.map((tail) => quote + tail + quote)),
    ];
    return this.#mentionsFor(set).some(
      ({ named, strings, prefixes, endings, unparsed }) =>
        names.some((name) => named.has(name)) ||
        [...strings].some(
          ([family, found]) =>
            family !== 'data' && !set.library.families.includes(family) && names.some((name) => found.has(name)),
        ) ||
        heads.some((head) => prefixes.has(head)) ||
        tails.some((tail) => endings.has(tail)) ||
        unparsed.some((source) => texts.some((text) => source.includes(text))),
    );
  }

  /** The strings by which code could name a message. */
  #namesOf(set: CatalogSet, message: Message): string[] {
    const index = indexOf(set);
    const { key, catalog } = message;
    const { namespaceSeparator, keys } = set.library;
    const names = [key];
    const alias = index.aliasOf(message);
    if (alias) names.push(alias);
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
