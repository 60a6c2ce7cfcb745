import { compiledTables } from '../catalogs/compiled/index.ts';
import type { CatalogFormat, DataNode } from '../catalogs/model.ts';
import { LIBRARIES } from '../libraries/index.ts';
import type { Library } from '../libraries/library.ts';
import { parseLocale } from '../locales/ids.ts';
import { LANGUAGES } from '../sources/index.ts';
import type { Family } from '../sources/model.ts';
import { matchesAny } from '../sources/values.ts';
import { groupBy, maxBy } from '../support/collections.ts';
import { extensionOf } from '../support/paths.ts';
import type { ReadCatalog } from './catalog-reader.ts';
import type { Package } from './packages.ts';
import { entriesOf, rootsOf, textsIn } from './samples.ts';

export interface Choice {
  library: Library;
  why: string;
}

export const declaredLibraries = (found: Package): Choice[] =>
  LIBRARIES.flatMap((library) => {
    const dependency = found.dependencies.find(({ ecosystem, name }) =>
      matchesAny(library.packages[ecosystem] ?? [], name),
    );
    return dependency ? [{ library, why: `${found.root || 'the top folder'} depends on ${dependency.name}` }] : [];
  });

export const librariesWhere = (fits: (library: Library) => boolean | undefined, why: string): Choice[] =>
  LIBRARIES.filter(fits).map((library) => ({ library, why }));

/** Those that say nothing of a project's language. */
const COMMON_EXTENSION = /^(?:md|markdown|txt|html?|xml)$/;

/** The family that most of these files are written in. */
export function mainFamilyOf(paths: readonly string[]): Family | undefined {
  const votes = new Map<Family, number>();
  for (const [extension, { length }] of groupBy(paths, extensionOf)) {
    const family = LANGUAGES.find(({ extensions }) => extensions.includes(extension))?.family;
    if (family && !COMMON_EXTENSION.test(extension)) votes.set(family, (votes.get(family) ?? 0) + length);
  }
  return maxBy(votes, ([, count]) => count)?.[0];
}

export const referencedPath = (reference: string): string => reference.split(/[:\s]/, 1)[0] ?? '';

/** The family of the code that a PO file says its messages come from. */
export const referencedFamily = (samples: readonly ReadCatalog[]): Family | undefined =>
  mainFamilyOf(entriesOf(samples).flatMap(({ references }) => references.map(referencedPath)));

const fallbackFor = (format: CatalogFormat) => LIBRARIES.findLast(({ formats }) => formats.includes(format)) as Library;

/** The PO libraries that need no dependency, since their language brings them. */
const builtInto = (family: Family | undefined) =>
  librariesWhere(
    ({ families, formats }) => family !== 'javascript' && families[0] === family && formats.includes('po'),
    `its code is ${family}`,
  );

/** `declared` is nearest first. `hostFamily` is what the project's other PO files, or else its code, are mostly for. */
export function chooseGettextLibrary(
  samples: readonly ReadCatalog[],
  declared: readonly Choice[],
  hostFamily: Family | undefined,
): Choice {
  const fallback = { library: fallbackFor('po'), why: 'no dependency names another library for PO files' };
  const fitting = declared
    .filter(({ library }) => library.formats.includes('po'))
    // A PO parser among the dependencies says less than a run time does.
    .toSorted((a, b) => Number(a.library === fallback.library) - Number(b.library === fallback.library));
  const isFor = (family: string | undefined) => (choice: Choice) => choice.library.families[0] === family;
  const family = referencedFamily(samples);
  if (family) {
    const serving = [...builtInto(family), ...fitting, ...builtInto(hostFamily)];
    return fitting.find(isFor(family)) ?? serving.find(({ library }) => library.families.includes(family)) ?? fallback;
  }
  const flag = entriesOf(samples)
    .flatMap(({ flags }) => flags)
    .find((name) => /^(?!no-).+-format$/.test(name));
  return (
    fitting.find(isFor(flag?.split('-')[0])) ??
    fitting.find(isFor(hostFamily)) ??
    fitting[0] ??
    builtInto(hostFamily)[0] ??
    fallback
  );
}

/** The library whose compiler wrote these files, if they have such a shape. */
export function compilerOf(samples: readonly ReadCatalog[], declared: readonly Choice[]): Choice | undefined {
  const shape = rootsOf(samples).map((root) => compiledTables(root)?.format)[0];
  const wrote = ({ compiledFormat }: Library) => shape && compiledFormat === shape;
  return declared.find(({ library }) => wrote(library)) ?? librariesWhere(wrote, 'its compiler wrote these files')[0];
}

const isWrapped = (root: DataNode) => root.kind === 'group' && root.members.every(({ name }) => parseLocale(name));

export function chooseDataLibrary(
  format: CatalogFormat,
  samples: readonly ReadCatalog[],
  declared: readonly Choice[],
): Choice {
  const roots = rootsOf(samples);
  const texts = roots.flatMap((root) => [...textsIn(root)].map(({ text }) => text));
  const doubled = texts.filter(
    (text) => /\{\{-? ?[\w.]+ ?\}\}/.test(text) && !/, ?(?:plural|select)/.test(text),
  ).length;
  const single = texts.filter((text) => /(?<![{%$])\{\w+ ?[,}]/.test(text)).length;
  const fitting = declared.filter(
    ({ library }) =>
      library.formats.includes(format) &&
      (library.wrappedInLocale !== 'always' || roots.length === 0 || roots.some(isWrapped)),
  );
  const best = maxBy(fitting, ({ library }) => {
    const style = Math.sign(library.syntax === 'i18next' ? doubled - single : single - doubled);
    return style + (library.wrappedInLocale === 'always' ? 3 : 0) - (library.formats[0] === 'po' ? 1.5 : 0);
  });
  // A catalog full of {{name}} would not load at all under a library that compiles single braces: it is another's.
  const isForeign = best && /^(?:icu|vue|lingui)/.test(best.library.syntax) && doubled >= 3 && doubled > single * 4;
  return best && !isForeign
    ? best
    : { library: fallbackFor('json'), why: 'no dependency names a library that fits these files' };
}
