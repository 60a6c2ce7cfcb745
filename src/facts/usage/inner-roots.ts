import type { Use } from '../../libraries/use.ts';
import { unique } from '../../support/collections.ts';
import type { CatalogSet } from '../model.ts';
import { indexOf, type KeyIndex } from './key-index.ts';

// A project's loading code may hand its library only a part of each file: all that stands under `ui`, say.

/** With fewer keys, a prefix that was forgotten looks the same. */
const FEWEST_KEYS = 20;
const FEWEST_UNDER_ROOT = 5;

/** The prefixes under which most of the keys stand that the code asks for in vain, the commonest first. */
export function innerRootsOf(absentKeys: readonly string[], sets: readonly CatalogSet[]): string[] {
  if (absentKeys.length < FEWEST_KEYS) return [];
  const rootsOfKeys = absentKeys.map((key) =>
    unique(sets.flatMap((set) => indexOf(set).endingWith(key)).map((message) => message.key.slice(0, -key.length))),
  );
  const counts = new Map<string, number>();
  for (const root of rootsOfKeys.flat()) counts.set(root, (counts.get(root) ?? 0) + 1);
  const roots = [...counts].filter(([root, count]) => root && count >= FEWEST_UNDER_ROOT).sort(([, a], [, b]) => b - a);
  const [, most = 0] = roots[0] ?? [];
  return most * 2 > absentKeys.length ? roots.map(([root]) => root) : [];
}

/** The use with its key as the files have it. One that is under none of the roots goes by its ending, if it can. */
export function underRoots(use: Use, roots: readonly string[], sets: readonly CatalogSet[]): Use {
  const indexes = sets.map(indexOf);
  if (use.key === '') return { ...use, unseenScope: true };
  const isKey = (key: string) => indexes.some((index) => index.find({ key }).length > 0);
  if (isKey(use.key)) return use;
  const root =
    roots.find((one) => isKey(one + use.key)) ??
    roots.find((one) => indexes.some((index) => index.hasPrefix(one + use.key)));
  if (root === undefined && indexes.some((index) => index.endingWith(use.key).length > 0))
    return { ...use, certain: false, unseenScope: true };
  const moved = ({ key }: { key: string }) => ({ key: (root ?? roots[0]) + key, namespaces: undefined });
  return { ...use, ...moved(use), fallbacks: use.fallbacks?.map(moved) };
}

/** Of a library that is not known, many keys that only lack their start show that its `t` takes a scope. */
export function takesScopes(absentKeys: readonly string[], sets: readonly CatalogSet[]): boolean {
  const endings = absentKeys.filter((key) => sets.some((set) => indexOf(set).endingWith(key).length > 0));
  return endings.length * 2 >= FEWEST_KEYS && endings.length * 2 > absentKeys.length;
}

const hasGroup = (index: KeyIndex, name: string) => index.hasPrefix(name + index.separator);

/** Where a locale is one file with the namespaces at its top, moves a use's namespace into its key. */
export function namespacesAsGroups(sets: readonly CatalogSet[]): ((use: Use) => Use) | undefined {
  const names = unique(sets.flatMap(({ files }) => files.map(({ namespace }) => namespace)));
  if (names.length !== 1 || names[0] === undefined) return undefined;
  const indexes = sets.map(indexOf);
  const moved = <Query extends Pick<Use, 'key' | 'namespaces' | 'unplacedNamespaces'>>(query: Query): Query => {
    const { key, namespaces = query.unplacedNamespaces ?? [] } = query;
    // The file may be named after one of the namespaces in it.
    const isFile = (name: string) => indexes.some((index) => index.hasNamespace(name) && !hasGroup(index, name));
    if (namespaces.some(isFile)) return query;
    const roots = indexes.flatMap((index) =>
      namespaces.filter((name) => hasGroup(index, name)).map((name) => name + index.separator),
    );
    const root = roots.find((one) => indexes.some((index) => index.hasPrefix(one + key))) ?? roots[0];
    return root === undefined ? query : { ...query, key: root + key, namespaces: undefined };
  };
  const isPlaced = (name: string) => indexes.some((index) => index.hasNamespace(name) || hasGroup(index, name));
  return (use) => {
    // A namespace that is neither a file nor a group is put together by the code.
    const isUnplaced = (use.namespaces ?? use.unplacedNamespaces)?.some((name) => !isPlaced(name));
    if (isUnplaced || (use.dynamic && use.key === '')) return { ...use, certain: false, unseenScope: true };
    return { ...moved(use), fallbacks: use.fallbacks?.map(moved) };
  };
}
