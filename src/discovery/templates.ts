import { groupBy, maxBy, unique } from '../support/collections.ts';
import { folderOf, inFolder, isWithin, nameOf, sharedDepth } from '../support/paths.ts';
import type { CatalogReader } from './catalog-reader.ts';
import { type CatalogPath, isTemplate, type Layout } from './layouts.ts';
import { entriesOf, samplesOf } from './samples.ts';

/** How many of the layouts nearest to a template are compared with it. */
const MOST_COMPARED = 8;

const domainOf = (template: string) => nameOf(template).replace(/\.pot$/i, '');

const idsOf = async (files: readonly CatalogPath[], read: CatalogReader) =>
  new Set(entriesOf(await samplesOf(files, read, 2)).map(({ id }) => id));

/** Gives each POT to the PO files that were made from it, however far off. Returns the templates that have none. */
export async function attachTemplates(
  layouts: readonly Layout[],
  templates: readonly string[],
  read: CatalogReader,
): Promise<string[]> {
  const poLayouts = layouts.filter(({ kind }) => kind === 'po');
  const taken = new Set(poLayouts.flatMap(({ files }) => files.map(({ path }) => path)));
  const alone: string[] = [];
  for (const path of templates.filter((template) => !taken.has(template))) {
    const nearness = ({ base }: Layout) => sharedDepth(base, folderOf(path));
    const ids = await idsOf([{ path }], read);
    const fits: { layout: Layout; namespace?: string; score: number }[] = [];
    for (const layout of poLayouts.toSorted((a, b) => nearness(b) - nearness(a)).slice(0, MOST_COMPARED)) {
      const catalogs = layout.files.filter((file) => !isTemplate(file.path));
      const domains = unique(catalogs.map(({ namespace }) => namespace));
      const namespace = domains.length === 1 ? domains[0] : domainOf(path);
      const theirs = await idsOf(
        catalogs.filter((file) => file.namespace === namespace),
        read,
      );
      const shared = [...theirs].filter((id) => ids.has(id)).length;
      const overlaps = shared > 0 && shared * 2 >= Math.min(ids.size, theirs.size);
      const isBeside = isWithin(layout.base, path);
      const isOnlyOne = templates.every((other) => other === path || !isWithin(layout.base, other));
      const score = nearness(layout) * 2 + Number(overlaps);
      if (overlaps || (isBeside && isOnlyOne && namespace === undefined)) fits.push({ layout, namespace, score });
      else if (isBeside && namespace !== undefined) fits.push({ layout, namespace: domainOf(path), score });
    }
    const best = maxBy(fits, ({ score }) => score);
    if (best) best.layout.files.push({ path, namespace: best.namespace });
    else alone.push(path);
  }
  return alone;
}

/** Layouts for templates that nobody has begun to translate. */
export function templateLayouts(templates: readonly string[]): Layout[] {
  return [...groupBy(templates, folderOf)].map(([base, paths]) => {
    const hasDomains = paths.length > 1 || nameOf(base) === 'gettext';
    const files = paths.map((path) => ({ path, namespace: hasDomains ? domainOf(path) : undefined }));
    return {
      pattern: inFolder(base, hasDomains ? '{locale}/LC_MESSAGES/{namespace}.po' : '{locale}.po'),
      base,
      kind: 'po',
      files,
      named: true,
    };
  });
}
