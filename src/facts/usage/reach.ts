import { getOrCreate } from '../../support/collections.ts';
import { groupsAbove } from '../catalogs/part.ts';
import type { CatalogSet, Message, Reach } from '../model.ts';
import { indexOf } from './key-index.ts';
import type { Resolution } from './resolve.ts';

/** Uses by a piece of text at one end of a key. A key is tried once for each length, however many uses there are. */
class AffixTable {
  #uses = new Map<string, Resolution[]>();
  #lengths = new Set<number>();

  add(affix: string, resolution: Resolution): void {
    getOrCreate(this.#uses, affix, () => []).push(resolution);
    this.#lengths.add(affix.length);
  }

  matching(key: string, end: 'start' | 'end'): Resolution[] {
    const found: Resolution[][] = [];
    for (const length of this.#lengths) {
      const uses = length <= key.length && this.#uses.get(end === 'start' ? key.slice(0, length) : key.slice(-length));
      if (uses) found.push(uses);
    }
    return found.length === 1 && found[0] ? found[0] : found.flat();
  }
}

/** The uses of one set that do not name a single key. */
class Patterns {
  prefixes = new AffixTable();
  /** Prefixes that may stand behind a scope that cannot be seen. */
  infixes = new AffixTable();
  suffixes = new AffixTable();
  wholeDomains: Resolution[] = [];
  /** With nothing fixed: they reach the keys that occur as strings. */
  unbounded: Resolution[] = [];
  any = false;
}

/** Which uses can show which message. */
export class Reachability {
  #direct = new Map<Message, Resolution[]>();
  #patterns = new Map<CatalogSet, Patterns>();

  add(resolution: Resolution): void {
    const { use, sets, named, isGroup } = resolution;
    for (const message of named) getOrCreate(this.#direct, message, () => []).push(resolution);
    for (const set of sets) {
      const patterns = this.#of(set);
      const addPrefix = (prefix: string) => {
        const { hasNamespaces, separator } = indexOf(set);
        (use.unseenScope ? patterns.infixes : patterns.prefixes).add(prefix, resolution);
        for (const namespace of hasNamespaces ? [] : (resolution.namespaces ?? []))
          patterns.prefixes.add(namespace + separator + prefix, resolution);
      };
      patterns.any = true;
      if (!use.dynamic) {
        if ((isGroup && resolution.outcome !== 'group') || use.takesGroup)
          addPrefix(use.key && use.key + indexOf(set).separator);
        if (use.variantPrefix !== undefined) addPrefix(use.key + use.variantPrefix);
      } else if (use.dynamic.kind !== 'empty_call') {
        if (use.key) addPrefix(use.key);
        else if (use.namesDomain) patterns.wholeDomains.push(resolution);
        else patterns.unbounded.push(resolution);
        if (!use.key && use.dynamic.suffix.length > 1) patterns.suffixes.add(use.dynamic.suffix, resolution);
      }
    }
  }

  /** Whether any code at all asks for messages of this set's library. */
  isAsked(set: CatalogSet): boolean {
    return this.#of(set).any;
  }

  unboundedUses(set: CatalogSet): readonly Resolution[] {
    return this.#of(set).unbounded;
  }

  directUses(message: Message): readonly Resolution[] {
    return this.#direct.get(message) ?? [];
  }

  /** `occursAsString` is asked only where a use with nothing fixed makes it matter. */
  reachOf(set: CatalogSet, message: Message, occursAsString: () => boolean): Reach {
    const index = indexOf(set);
    const { prefixes, infixes, suffixes, wholeDomains, unbounded } = this.#of(set);
    const { key } = message;
    const alias = index.aliasOf(message);
    const whole = alias ?? key;
    const tails = [
      whole,
      ...groupsAbove(whole, index.separator).map((group) => whole.slice(group.length + index.separator.length)),
    ];
    const indirect = [
      ...[...prefixes.matching(key, 'start'), ...suffixes.matching(key, 'end'), ...wholeDomains].filter(
        ({ namespaces }) => index.isIn(message, namespaces),
      ),
      ...(alias ? prefixes.matching(alias, 'start').filter(({ namespaces }) => !namespaces) : []),
      ...tails.flatMap((tail) => infixes.matching(tail, 'start')),
    ];
    return {
      direct: this.directUses(message),
      indirect: unbounded.length > 0 && occursAsString() ? indirect.concat(unbounded) : indirect,
    };
  }

  #of(set: CatalogSet): Patterns {
    return getOrCreate(this.#patterns, set, () => new Patterns());
  }
}
