import { type Keyword, keywordUses } from '../../libraries/keywords.ts';
import type { Library } from '../../libraries/library.ts';
import type { Use } from '../../libraries/use.ts';
import { groupBy, maxBy, unique } from '../../support/collections.ts';
import type { TextFile } from '../../support/text-file.ts';
import { fileCalls } from '../code/adapt.ts';
import { librariesFor } from '../code/interests.ts';
import type { ReadSource } from '../code/read-sources.ts';
import { type CatalogSet, messageId } from '../model.ts';
import { innerRootsOf, namespacesAsGroups, takesScopes, underRoots } from './inner-roots.ts';
import { indexOf } from './key-index.ts';
import { type Resolution, Resolver } from './resolve.ts';

/** One package's code, and the catalogs that it can reach. */
export interface UnitCode {
  root: string;
  sources: readonly ReadSource[];
  keywords: readonly Keyword[];
  /** By project, in order of kinship. */
  groups: readonly (readonly CatalogSet[])[];
  /** How sure it is that the first of them are the ones that it loads. */
  tie: 'own' | 'inherited' | 'guessed';
  localSets: ReadonlyMap<string, CatalogSet>;
}

export function resolveUnit(unit: UnitCode): Resolution[] {
  const libraries = [...groupBy(unit.groups.flat(), ({ library }) => library.id).values()].map(
    (sets) => sets[0]?.library as Library,
  );
  const resolutions = libraries.flatMap((library) => withDoubt(resolveLibrary(library, libraries, unit), unit.tie));
  return libraries.length > 1 ? withOneReading(resolutions).map(excusingBorrowed(unit.groups.flat())) : resolutions;
}

function resolveLibrary(library: Library, all: readonly Library[], unit: UnitCode): Resolution[] {
  const files = unit.sources
    .map((source) => ({ file: source.file, uses: usesIn(source, library, all, unit) }))
    .filter(({ uses }) => uses.length > 0);
  const groups = unit.groups.map((sets) => sets.filter((set) => set.library.id === library.id));
  const sets = groups.flat();
  const resolve = (adjust: (use: Use, file: TextFile) => Use) => {
    const adjusted = files.map(({ file, uses }) => ({ file, uses: uses.map((use) => adjust(use, file)) }));
    const resolver = new Resolver(
      library,
      groups,
      adjusted.flatMap(({ uses }) => uses),
    );
    return adjusted.flatMap(({ file, uses }) => resolver.resolveFile(file, uses, unit.localSets.get(file.path)));
  };

  const asWritten = resolve((use) => use);
  const accused = asWritten.filter(isAccused);
  const absent = keysAmong(accused);
  const found = asWritten.filter(isFound).length;
  const isMostlyLost = library.fileNames === 'namespaces' && found * 2 < asWritten.length;
  const grouping = isMostlyLost ? namespacesAsGroups(sets) : undefined;
  const grouped = grouping && resolve(grouping);
  if (grouped && grouped.filter(isFound).length > found * 2) return grouped;

  const roots = absent.length > keysAmong(asWritten.filter(isFound)).length * 2 ? innerRootsOf(absent, sets) : [];
  const set = sets.find((one) => roots[0] !== undefined && indexOf(one).hasPrefix(roots[0]));
  if (set) return resolve((use) => underRoots(use, roots, sets)).map((one) => (isAccused(one) ? { ...one, set } : one));

  if (!isFallback(library) || !takesScopes(absent, sets)) return asWritten;
  const scoped = new Set(accused.map(({ file }) => file));
  return resolve((use, file) => (scoped.has(file) ? { ...use, certain: false, unseenScope: true } : use));
}

const isFallback = ({ packages }: Library) => Object.keys(packages).length === 0;

function usesIn(source: ReadSource, library: Library, all: readonly Library[], { root, keywords }: UnitCode): Use[] {
  const rivals = librariesFor(source.family, all);
  if (!source.reading?.calls.length || !rivals.includes(library)) return [];
  const configured = keywordUses(keywords, source.reading.calls, library);
  const offsets = new Set(configured.map(({ offset }) => offset));
  const uses = library.usesIn(fileCalls(root, source));
  // The fallback library takes any `t` for its own, which beside a real one proves nothing.
  const isGuessing =
    isFallback(library) && rivals.some((rival) => rival !== library && rival.families[0] === source.family);
  // Where the library knows a configured callee itself, it knows more about the call.
  const known = new Set(
    uses.filter(({ certain, offset }) => certain && offsets.has(offset)).map(({ offset }) => offset),
  );
  return [
    ...uses
      .filter(({ offset }) => known.has(offset) || !offsets.has(offset))
      .map((use) => (isGuessing ? { ...use, certain: false } : use)),
    ...configured.filter(({ offset }) => !known.has(offset)),
  ];
}

const isAccused = ({ outcome }: Resolution) => outcome === 'absent' || outcome === 'group';
const isFound = ({ outcome }: Resolution) => outcome === 'found';
const keysAmong = (resolutions: readonly Resolution[]) => unique(resolutions.map(({ use }) => use.key));

/** A project may hand one library's messages to another, as Rails applications do to their scripts. */
const excusingBorrowed =
  (sets: readonly CatalogSet[]) =>
  (resolution: Resolution): Resolution => {
    const { use, library } = resolution;
    if (!isAccused(resolution) || !isFallback(library)) return resolution;
    const named = sets
      .filter((set) => set.library.id !== library.id)
      .flatMap((set) => indexOf(set).find({ key: use.key }));
    return named.length > 0 ? { ...resolution, outcome: 'undecided', named } : resolution;
  };

/** A call that several libraries read belongs to the one that has its message. */
function withOneReading(resolutions: readonly Resolution[]): Resolution[] {
  return [...groupBy(resolutions, ({ file, use }) => `${use.offset}:${file.path}`).values()].flatMap((readings) => {
    const best = maxBy(readings, (reading) => (reading.outcome === 'found' ? 2 : Number(isAccused(reading))));
    return readings.filter(
      ({ library, use, outcome }) => library === best?.library || use.dynamic || outcome === 'found',
    );
  });
}

/** Code that mostly names keys which no locale has is probably fed from catalogs that were not found. */
function withDoubt(resolutions: Resolution[], tie: UnitCode['tie']): Resolution[] {
  const found = keysAmong(resolutions.filter(isFound)).length;
  const strangers = resolutions.filter((resolution) => isAccused(resolution) && !isTranslated(resolution));
  const absent = keysAmong(strangers).length;
  const isInDoubt = {
    own: absent >= 20 && absent > found * 2,
    inherited: absent >= 5 && absent > found,
    guessed: absent > found,
  }[tie];
  for (const resolution of isInDoubt ? strangers : []) {
    if (tie === 'own') resolution.doubtful = true;
    else resolution.outcome = 'undecided';
  }
  return resolutions;
}

const isTranslated = ({ use, set, namespaces = [] }: Resolution) =>
  [undefined, ...namespaces].some((namespace) =>
    set.locales.some(({ messages }) => messages.has(messageId(namespace, undefined, use.key))),
  );
