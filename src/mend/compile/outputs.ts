import type { CompiledFormat } from '../../catalogs/model.ts';
import { pathPattern } from '../../config/path-pattern.ts';
import type { CatalogFile, CatalogSet, CompiledFile } from '../../facts/model.ts';
import { groupBy } from '../../support/collections.ts';
import { extensionOf, folderOf, inFolder, relativeTo } from '../../support/paths.ts';

export type FormatChoice = 'mo' | 'json';

/** One catalog's place in a compiled file. Some formats hold several locales, so a path may have several. */
export interface Output {
  path: string;
  format: CompiledFormat;
  catalog: CatalogFile;
  committed?: CompiledFile;
}

/** For a library that has no JSON of its own: ids to texts, and nothing else. */
const PLAINEST_JSON = 'gettext.js-json';

const choiceOf = (format: CompiledFormat): FormatChoice => (format === 'mo' ? 'mo' : 'json');

const holdsSeveral = (format: CompiledFormat) => format === 'stonejs-json' || format === 'lxg-json';

function formatFor({ library, compiled }: CatalogSet, choice: FormatChoice | undefined): CompiledFormat | undefined {
  const known = [...compiled.map(({ format }) => format), library.compiledFormat];
  const format = known.find((candidate) => candidate && (!choice || choiceOf(candidate) === choice));
  return format ?? (choice === 'json' ? PLAINEST_JSON : choice);
}

const besideIt = ({ file }: CatalogFile, format: CompiledFormat) => file.path.replace(/[^.]*$/, choiceOf(format));

/** The path of another locale's compiled file, with this catalog's locale in it. */
function pathLike({ file, catalog: other, format }: CompiledFile, catalog: CatalogFile): string | undefined {
  if (file.path === besideIt(other, format)) return besideIt(catalog, format);
  const steps = file.path.split(/(?=[/.])|(?<=[/.])/);
  const at = other.locale ? steps.lastIndexOf(other.locale) : -1;
  if (at !== -1) return steps.with(at, catalog.locale ?? '').join('');
  return holdsSeveral(format) ? file.path : undefined;
}

export const catalogsOf = (set: CatalogSet): CatalogFile[] =>
  set.files.filter(({ format, locale }) => format === 'po' && locale !== undefined);

/** Where a set's catalogs go: over their committed compiled files, else like those of their neighbours, else beside them. */
export function outputsOf(set: CatalogSet, choice: FormatChoice | undefined, setting: string | undefined): Output[] {
  const format = formatFor(set, choice);
  if (!format) return [];
  const chosen = set.compiled.filter((file) => !choice || choiceOf(file.format) === choice);
  const committed = groupBy(chosen, ({ catalog }) => catalog);

  const pattern =
    setting && extensionOf(setting) === choiceOf(format) && !setting.includes('*') && pathPattern(setting);
  return catalogsOf(set).flatMap((catalog): Output[] => {
    const own = committed.get(catalog);
    if (own) return own.map((file) => ({ path: file.file.path, format: file.format, catalog, committed: file }));
    const { locale = '', namespace } = catalog;
    const neighbour = chosen.find((file) => file.format === format && file.catalog.namespace === namespace);
    const path = pattern ? pattern.fill({ locale, namespace }) : neighbour && pathLike(neighbour, catalog);
    return [{ path: path ?? besideIt(catalog, format), format, catalog }];
  });
}

/** The same, in another folder, laid out as the catalogs are below their own. */
export function outputsApart(set: CatalogSet, choice: FormatChoice | undefined, folder: string): Output[] {
  const format = formatFor(set, choice);
  if (!format) return [];
  const home = folderOf(set.pattern.split(/[{*]/)[0] ?? '');
  return catalogsOf(set).map((catalog) => ({
    path: inFolder(folder, relativeTo(home, besideIt(catalog, format))),
    format,
    catalog,
  }));
}

/** Where several folders of catalogs have the same names, as an application's parts do, each keeps its path from `directory`. */
export function keptApart<Each extends Output>(outputs: Each[], directory: string, folder: string): Each[] {
  if ([...groupBy(outputs, ({ path }) => path).values()].every(canShare)) return outputs;
  return outputs.map((output) => ({
    ...output,
    path: inFolder(folder, relativeTo(directory, besideIt(output.catalog, output.format))),
  }));
}

export const canShare = (outputs: readonly Output[]): boolean =>
  outputs.length === 1 ||
  (outputs.every(({ format }) => holdsSeveral(format)) &&
    new Set(outputs.map(({ catalog }) => catalog.locale)).size === outputs.length);
