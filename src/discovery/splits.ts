import { sameLocale } from '../locales/ids.ts';
import { folderOf } from '../support/paths.ts';
import type { CatalogReader } from './catalog-reader.ts';
import type { Layout } from './layouts.ts';
import { textPathsIn } from './samples.ts';

// Projects often keep the source locale apart from the translations.

type SourceTest = (locale: string | undefined) => boolean;

const holdsOnly = ({ files }: Layout, isSource: SourceTest) => files.every(({ locale }) => isSource(locale));
const lacks = ({ files }: Layout, isSource: SourceTest) => !files.some(({ locale }) => isSource(locale));

const shareNamespace = (a: Layout, b: Layout) =>
  a.files.some(({ namespace }) => b.files.some((file) => file.namespace === namespace));

/** Joins a layout that has only the source locale to its neighbour that has all the others. */
export function joinSplitLayouts(layouts: readonly Layout[], isSource: SourceTest): Layout[] {
  const sources = layouts.filter((layout) => holdsOnly(layout, isSource));
  const joined = new Set<Layout>();
  for (const layout of layouts.filter((one) => lacks(one, isSource))) {
    const near = [layout.base, folderOf(layout.base)];
    const source = sources.find(
      (other) =>
        !joined.has(other) &&
        (other.kind === 'po') === (layout.kind === 'po') &&
        ((other.configured && layout.configured) || near.includes(other.base) || near.includes(folderOf(other.base))) &&
        shareNamespace(other, layout),
    );
    if (!source) continue;
    layout.files.push(...source.files);
    joined.add(source);
  }
  return layouts.filter((layout) => !joined.has(layout));
}

/** So few keys can be the same by chance. */
const FEWEST_SHARED = 10;

/** Joins those that lie far apart and have the same keys. They then belong to the package of the source messages. */
export async function joinDistantLayouts(layouts: readonly Layout[], read: CatalogReader): Promise<Layout[]> {
  const isSource = (locale = '') => ['en', 'en-US'].some((usual) => sameLocale(locale, usual));
  const detected = layouts.filter(({ kind, configured, named }) => kind !== 'po' && named && !configured);
  const sources = new Set(detected.filter((layout) => holdsOnly(layout, isSource)));
  const joined = new Set<Layout>();
  for (const layout of detected.filter((one) => sources.size > 0 && lacks(one, isSource))) {
    const own = await textPathsIn(layout.files, read);
    for (const source of [...sources].filter((other) => shareNamespace(other, layout))) {
      const keys = await textPathsIn(source.files, read);
      const shared = [...own].filter((key) => keys.has(key)).length;
      if (shared < FEWEST_SHARED || shared * 2 <= own.size) continue;
      layout.files.push(...source.files);
      layout.home = source.base;
      sources.delete(source);
      joined.add(source);
      break;
    }
  }
  return layouts.filter((layout) => !joined.has(layout));
}
