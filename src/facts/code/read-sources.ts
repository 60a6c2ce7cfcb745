import { LANGUAGES } from '../../sources/index.ts';
import type { Family, Interest, SourceReading } from '../../sources/model.ts';
import { groupBy } from '../../support/collections.ts';
import { type ReadFailure, reasonOf } from '../../support/errors.ts';
import { LIMITS } from '../../support/limits.ts';
import { extensionOf } from '../../support/paths.ts';
import { TextFile } from '../../support/text-file.ts';
import type { FileMemo } from '../../tree/memo.ts';
import { DANGLING_LINK, decodeText, readOrFail, type Tree } from '../../tree/tree.ts';

export interface ReadSource {
  file: TextFile;
  family: Family;
  /** Absent where the file could not matter, and was not parsed. */
  reading?: SourceReading;
}

/** By family: the languages that are read, and the names that matter in them. */
export type Interests = ReadonlyMap<Family, Interest>;

const languagesByExtension = groupBy(
  LANGUAGES.flatMap((language) => language.extensions.map((extension) => ({ extension, language }))),
  ({ extension }) => extension,
);

export const hasReader = (path: string): boolean => languagesByExtension.has(extensionOf(path));

const unreadable = (failure: ReadFailure): SourceReading => ({ calls: [], texts: [], comments: [], failure });

/** Gives undefined for a file in none of the languages of interest. */
export function sourceReader(tree: Tree, memo: FileMemo<ReadSource | undefined>, interests: Interests) {
  const variant = JSON.stringify([...interests].map(([family, { names, modules }]) => [family, [...names], modules]));
  const tag = memo.tagOf(variant);
  return (path: string): Promise<ReadSource | undefined> | undefined => {
    const languages = (languagesByExtension.get(extensionOf(path)) ?? [])
      .map(({ language }) => language)
      .filter(({ family }) => interests.has(family));
    const [first] = languages;
    if (!first) return undefined;
    return memo.get(tree, path, tag, async () => {
      const bytes = await readOrFail(tree, path, LIMITS.sourceBytes);
      if (!Buffer.isBuffer(bytes) && bytes.reason === DANGLING_LINK) return undefined;
      if (!Buffer.isBuffer(bytes))
        return { file: new TextFile(path, ''), family: first.family, reading: unreadable(bytes) };
      const file = new TextFile(path, decodeText(bytes));
      const language = languages.find(({ claims }) => claims?.(file) ?? true);
      if (!language) return undefined;
      const reading = await language.read(file, interests.get(language.family) as Interest).catch((error) =>
        unreadable({
          offset: 0,
          reason:
            error instanceof RangeError
              ? 'It is nested more deeply than the parser can follow.'
              : `${reasonOf(error)}.`,
          remedy: 'If it is generated, list it under "ignore" in the configuration.',
        }),
      );
      return { file, family: language.family, reading };
    });
  };
}
