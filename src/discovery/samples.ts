import type { DataNode, Loader, PoEntry } from '../catalogs/model.ts';
import { parseLocale } from '../locales/ids.ts';
import type { CatalogReader, ReadCatalog } from './catalog-reader.ts';
import { type CatalogPath, isEnglish, isTemplate, type Layout } from './layouts.ts';

const FORGIVING: Loader = { po: 'lenient', yaml: 'libyaml' };
const MOST_TRIED = 6;

/** The first few files that can be read, templates and English ones first. */
export async function samplesOf(
  files: readonly CatalogPath[],
  read: CatalogReader,
  wanted: number,
): Promise<ReadCatalog[]> {
  const rank = ({ path, locale }: CatalogPath) => (isTemplate(path) ? 0 : isEnglish(locale) ? 1 : 2);
  const samples: ReadCatalog[] = [];
  for (const { path } of files.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_TRIED)) {
    const sample = await read(path, FORGIVING);
    if (sample.content.kind !== 'failure') samples.push(sample);
    if (samples.length === wanted) break;
  }
  return samples;
}

export const rootsOf = (samples: readonly ReadCatalog[]): DataNode[] =>
  samples.flatMap(({ content }) => (content.kind === 'data' ? [content.root] : []));

export const entriesOf = (samples: readonly ReadCatalog[]): PoEntry[] =>
  samples.flatMap(({ content }) => (content.kind === 'po' ? content.document.entries : []));

/** The texts of a tree. Their paths leave out a locale that wraps them. */
export function* textsIn(node: DataNode, path = ''): Generator<{ path: string; text: string }> {
  if (node.kind === 'text') yield { path, text: node.text };
  else if (node.kind === 'list') for (const item of node.items) yield* textsIn(item, path);
  else if (node.kind === 'group') {
    for (const { name, value } of node.members)
      yield* textsIn(value, !path && parseLocale(name)?.known ? '.' : `${path || '.'}${name}.`);
  }
}

const textPathsOf = (root: DataNode | undefined) => new Set(root ? [...textsIn(root)].map(({ path }) => path) : []);

/** The keys of the first of these files that can be read. */
export const textPathsIn = async (files: readonly CatalogPath[], read: CatalogReader): Promise<Set<string>> =>
  textPathsOf(rootsOf(await samplesOf(files, read, 1))[0]);

/** A table of languages' or countries' names, by their codes. */
const namesLanguages = (root: DataNode) =>
  root.kind === 'group' &&
  root.members.filter(({ name }) => name.length === 2).length >= 50 &&
  root.members.filter(({ name }) => parseLocale(name)).length >= root.members.length * 0.9;

/** Whether the files hold messages, as against data, settings or code that lie under the names of languages. */
export async function holdsMessages(layout: Layout, read: CatalogReader): Promise<boolean> {
  if (layout.kind === 'po') return true;
  if (rootsOf(await samplesOf(layout.files, read, 1)).some(namesLanguages)) return false;
  if (layout.named) {
    const hasText = (root: DataNode) => !textsIn(root).next().done;
    if (rootsOf(await samplesOf(layout.files, read, 1)).some(hasText)) return true;
    const roots = rootsOf(await samplesOf(layout.files, read, MOST_TRIED));
    // Broken or still empty catalogs are to be reported; a module with no texts is only code.
    return roots.some(hasText) || (layout.kind === 'data' && roots.every((root) => root.kind !== 'list'));
  }
  const english = layout.files.find(({ locale }) => isEnglish(locale));
  const others = layout.files.filter(({ locale, namespace }) => !isEnglish(locale) && namespace === english?.namespace);
  const keys = await textPathsIn(english ? [english] : [], read);
  const translations = rootsOf(await samplesOf(others, read, 2)).map(textPathsOf);
  // If no translation can be read, that is for a finding to say.
  if (translations.length === 0) return keys.size > 0 && others.length > 0;
  return translations.some((own) => [...own].filter((key) => keys.has(key)).length * 2 > own.size);
}
