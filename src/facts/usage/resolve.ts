import type { Library } from '../../libraries/library.ts';
import type { Use } from '../../libraries/use.ts';
import { getOrCreate } from '../../support/collections.ts';
import { folderOf, sharedDepth } from '../../support/paths.ts';
import type { TextFile } from '../../support/text-file.ts';
import type { CatalogSet, Message, ResolvedUse } from '../model.ts';
import { indexOf, type Query, queryFor } from './key-index.ts';
import { isMark, isWordKey } from './word-keys.ts';

/** A resolved use, with all that it keeps from being an orphan. */
export interface Resolution extends ResolvedUse {
  /** The sets that it can reach, nearest first. */
  sets: readonly CatalogSet[];
  /** As they are compared with the names of files. Absent: any. */
  namespaces?: readonly string[];
  /** What its key names in any of `sets`. */
  named: Message[];
  /** Its key names a group of messages. */
  isGroup: boolean;
}

/** Resolves the uses of one library in one package. `groups` are the sets that it can reach, in order of kinship. */
export class Resolver {
  #orders = new Map<string, CatalogSet[]>();
  #trustsNamespaces: boolean;

  constructor(
    private readonly library: Library,
    private readonly groups: readonly (readonly CatalogSet[])[],
    uses: readonly Use[],
  ) {
    // Where most calls name namespaces that no file has, the project maps files to namespaces in its own way.
    const naming = uses.filter(({ namespaces }) => namespaces);
    const matching = naming.filter(({ namespaces }) => this.#anyExists(namespaces ?? []));
    this.#trustsNamespaces = matching.length * 2 > naming.length;
  }

  /** `local` holds the file's own messages. */
  resolveFile(file: TextFile, uses: readonly Use[], local?: CatalogSet): Resolution[] {
    const shared = this.#nearestFirst(folderOf(file.path));
    const sets = local ? [local, ...shared] : shared;
    const guarded = new Set(uses.filter(({ asks }) => asks).map(({ key }) => key));
    return uses.map((use) => this.#resolve(use, file, sets, shared, guarded.has(use.key)));
  }

  #resolve(
    use: Use,
    file: TextFile,
    sets: readonly CatalogSet[],
    shared: readonly CatalogSet[],
    isGuarded: boolean,
  ): Resolution {
    const query = this.#queryOf(use);
    const { namespaces } = query;
    const set =
      shared.find((candidate) => namespaces?.some((namespace) => indexOf(candidate).hasNamespace(namespace))) ??
      shared[0] ??
      (sets[0] as CatalogSet);
    const resolution: Resolution = {
      use,
      file,
      library: this.library,
      set,
      sets,
      namespaces,
      messages: [],
      named: [],
      isGroup: false,
      outcome: 'undecided',
    };
    if (use.dynamic) return resolution;

    for (const candidate of sets) {
      const found = this.#find(candidate, query, use.counts);
      if (resolution.messages.length === 0) resolution.messages = found;
      resolution.named.push(...found, ...(use.unseenScope ? indexOf(candidate).endingWith(use.key) : []));
    }
    if (resolution.messages.length > 0) return { ...resolution, outcome: 'found' };

    resolution.isGroup = sets.some((candidate) => indexOf(candidate).isGroup(query));
    if (resolution.isGroup && use.takesGroup) return { ...resolution, outcome: 'found' };
    if (!use.certain || isGuarded || this.#isExcused(use, query, sets)) return resolution;
    if (resolution.isGroup) return { ...resolution, outcome: 'group' };
    const isText = !use.own && isWordKey(use.key, set);
    return { ...resolution, outcome: 'absent', use: isText ? { ...use, own: { text: use.key } } : use };
  }

  #find(set: CatalogSet, query: Query, counts = false): Message[] {
    const found = indexOf(set).find(query);
    const { plurals, pluralSeparator, keySeparator } = set.library;
    if (found.length === 0 && counts && plurals.startsWith('category-')) {
      // A lone `other` cannot be told from an ordinary key until a call passes a count.
      const lone = this.#find(set, {
        ...query,
        key: `${query.key}${plurals === 'category-groups' ? keySeparator : pluralSeparator}other`,
      });
      if (lone.length > 0) return lone;
    }
    const split = found.length === 0 && !query.namespaces ? queryFor(set, query.key) : undefined;
    return split ? indexOf(set).find(split) : found;
  }

  #isExcused(use: Use, query: Query, sets: readonly CatalogSet[]): boolean {
    const namespaces = query.namespaces ?? [undefined];
    const fallbacks = (use.fallbacks ?? []).map((fallback) => this.#queryOf({ ...use, ...fallback }));
    const hasVariant = (set: CatalogSet) =>
      use.variantPrefix !== undefined && indexOf(set).hasPrefix(use.key + use.variantPrefix);
    return (
      (this.library.keys === 'ids' && isMark(use.key)) ||
      namespaces.some((namespace) => this.library.ownsKey?.(use.key, namespace)) ||
      sets.some(
        (set) =>
          namespaces.some((namespace) => set.isUnknown(namespace, use.key)) ||
          hasVariant(set) ||
          // Of `group.${name ?? ''}`, the branch with no name is for a case that is not meant to come about.
          (use.key.endsWith(indexOf(set).separator) && !use.own && indexOf(set).hasPrefix(use.key)) ||
          fallbacks.some((fallback) => this.#find(set, fallback).length > 0),
      )
    );
  }

  #queryOf({ key, context, namespaces, namesDomain }: Use): Query {
    const holds =
      this.library.fileNames === 'namespaces' &&
      namespaces &&
      (namesDomain || this.#trustsNamespaces || this.#anyExists(namespaces));
    const hasFiles = this.groups.some((sets) => sets.some((set) => indexOf(set).hasNamespaces));
    return { key, context, namespaces: holds || !hasFiles ? namespaces : undefined };
  }

  #anyExists(namespaces: readonly string[]): boolean {
    return this.groups.some((sets) =>
      sets.some((set) => namespaces.some((namespace) => indexOf(set).hasNamespace(namespace))),
    );
  }

  #nearestFirst(folder: string): CatalogSet[] {
    return getOrCreate(this.#orders, folder, () =>
      this.groups.flatMap((sets) =>
        sets.toSorted(
          (a, b) =>
            sharedDepth(b.pattern, folder) - sharedDepth(a.pattern, folder) || b.messages.size - a.messages.size,
        ),
      ),
    );
  }
}
