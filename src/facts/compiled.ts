import { type CompiledReading, isMoPath, readCompiled } from '../catalogs/compiled/read.ts';
import type { CompiledFormat, CompiledTable } from '../catalogs/model.ts';
import { pathPattern } from '../config/path-pattern.ts';
import { canonicalLocale, parseLocale } from '../locales/ids.ts';
import { getOrCreate, maxBy, unique } from '../support/collections.ts';
import { LIMITS } from '../support/limits.ts';
import { extensionOf, nameOf, sharedDepth } from '../support/paths.ts';
import { TextFile } from '../support/text-file.ts';
import { type Tree, UnreadableFile } from '../tree/tree.ts';
import type { CatalogFile, CatalogSet } from './model.ts';

/** A PO file that something may have been compiled from. */
interface Origin {
  set: CatalogSet;
  catalog: CatalogFile;
}

interface Candidate {
  path: string;
  /** The PO file of the same name, beside it. */
  sibling?: Origin;
  /** What the `compiled` setting says of it. */
  named?: { locale?: string; namespace?: string };
}

const FILES_AT_ONCE = 32;
const MANIFEST = /(?:^|\/)(?:package(?:-lock)?|composer|[jt]sconfig[^/]*)\.json$/;
const MAY_BE_WRAPPED = /(?:locale|lang|i18n|l10n|translation|catalog)s?\b.*\.js$/i;

const withoutExtension = (path: string): string => path.slice(0, path.lastIndexOf('.'));

const holdsManyLocales = (format: CompiledFormat): boolean => format === 'stonejs-json' || format === 'lxg-json';

/** The run time goes by the folder, so a header that names another language does not tie an MO file to that one. */
function otherLanguageIn(path: string, { locale = '' }: CompiledTable): string | undefined {
  const folder = /([^/]+)\/LC_MESSAGES\/[^/]+$/.exec(path)?.[1];
  return folder && parseLocale(folder)?.language !== parseLocale(locale)?.language ? folder : undefined;
}

/** Finds the committed compiled catalogs, and adds each to the set of the PO file that it was compiled from. */
export async function attachCompiled(
  tree: Tree,
  sets: CatalogSet[],
  candidates: readonly string[],
  pattern: string | undefined,
): Promise<void> {
  const origins = new Origins(sets);
  if (origins.isEmpty) return;
  const chosen = pattern === undefined ? likely(candidates, sets, origins) : matching(tree, pattern, origins);
  for (let start = 0; start < chosen.length; start += FILES_AT_ONCE) {
    const batch = chosen.slice(start, start + FILES_AT_ONCE);
    const readings = await Promise.all(batch.map(({ path }) => read(tree, path)));
    for (const [index, candidate] of batch.entries()) attach(candidate, readings[index], origins);
  }
}

/** The setting may name files that are otherwise ignored, such as build output. */
function matching(tree: Tree, pattern: string, origins: Origins): Candidate[] {
  const { match } = pathPattern(pattern);
  return tree.paths.flatMap((path) => {
    const named = match(path);
    return named ? [{ path, named, sibling: origins.beside(path) }] : [];
  });
}

function likely(paths: readonly string[], sets: readonly CatalogSet[], origins: Origins): Candidate[] {
  const formats = new Set(sets.map(({ library }) => library.compiledFormat));
  const expectsJson = [...formats].some((format) => format && format !== 'mo');
  const isLikely = (path: string) => {
    if (isMoPath(path)) return true;
    if (extensionOf(path) !== 'json') return formats.has('stonejs-json') && MAY_BE_WRAPPED.test(path);
    return !MANIFEST.test(path) && (expectsJson || (formats.has('mo') && origins.localeIn(path) !== undefined));
  };
  return paths.filter(isLikely).map((path) => ({ path, sibling: origins.beside(path) }));
}

async function read(tree: Tree, path: string): Promise<CompiledReading | undefined> {
  try {
    return await readCompiled(await tree.read(path, LIMITS.catalogBytes), path);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { text: '', failure: { offset: 0, reason: error.message, remedy: error.remedy } };
  }
}

function attach(candidate: Candidate, reading: CompiledReading | undefined, origins: Origins): void {
  if (!reading) return;
  const file = new TextFile(candidate.path, reading.text);
  if ('failure' in reading) {
    const origin = candidate.sibling ?? origins.ofUnreadable(candidate, reading.text);
    const format = isMoPath(file.path) ? 'mo' : origin?.set.library.compiledFormat;
    if (origin && format) origin.set.compiled.push({ file, format, catalog: origin.catalog, table: reading.failure });
    return;
  }
  const { format, tables } = reading;
  for (const table of tables) {
    const origin = (!holdsManyLocales(format) && candidate.sibling) || origins.of(candidate, format, table);
    origin?.set.compiled.push({ file, format, catalog: origin.catalog, table });
  }
}

class Origins {
  private readonly byStem = new Map<string, Origin>();
  private readonly byLocale = new Map<string, Origin[]>();
  /** By the Language header, which a compiler may copy where the path has another name for the locale. */
  private readonly byHeader = new Map<string, Origin[]>();
  private readonly ids = new Map<CatalogFile, Set<string>>();

  constructor(sets: readonly CatalogSet[]) {
    for (const set of sets) {
      for (const catalog of set.files) {
        if (catalog.format !== 'po' || catalog.locale === undefined) continue;
        const origin = { set, catalog };
        this.byStem.set(withoutExtension(catalog.file.path), origin);
        getOrCreate(this.byLocale, canonicalLocale(catalog.locale), () => []).push(origin);
        const language = catalog.content.kind === 'po' && catalog.content.document.headers.get('language')?.value;
        if (language) getOrCreate(this.byHeader, canonicalLocale(language), () => []).push(origin);
      }
    }
  }

  get isEmpty(): boolean {
    return this.byStem.size === 0;
  }

  beside(path: string): Origin | undefined {
    return this.byStem.get(withoutExtension(path));
  }

  /** The last of the PO files' locales that the path names: as a folder, or as the file's name or a part of it. */
  localeIn(path: string): string | undefined {
    const steps = withoutExtension(path).split('/');
    const name = steps.at(-1) ?? '';
    const parts = [
      /[-_]([a-z]{2,3}(?:[-_][A-Z]\w+)?)$/.exec(name)?.[1] ?? '',
      ...steps.slice(0, -1),
      ...name.split('.'),
    ];
    return parts.findLast((part) => this.byLocale.has(canonicalLocale(part)));
  }

  of({ path, named }: Candidate, format: CompiledFormat, table: CompiledTable): Origin | undefined {
    const inPath = named?.locale ?? this.localeIn(path) ?? otherLanguageIn(path, table);
    const locale = canonicalLocale((holdsManyLocales(format) ? table.locale : (inPath ?? table.locale)) ?? '');
    const all = this.byLocale.get(locale) ?? (holdsManyLocales(format) ? this.byHeader.get(locale) : undefined) ?? [];
    const origins = all.filter(
      ({ catalog }) => !named?.namespace || (catalog.namespace ?? named.namespace) === named.namespace,
    );
    const stem = withoutExtension(nameOf(path));
    const rated = origins.map((origin) => ({ origin, shared: this.sharedIds(origin.catalog, table) }));
    const best = maxBy(rated, ({ origin: { catalog }, shared }) => {
      return (catalog.namespace === stem ? 2 : 0) + shared + sharedDepth(path, catalog.file.path) / 1000;
    });
    if (!best) return undefined;
    // Another package's compiled file may lie in the project too. It shares few messages with any PO file.
    const { catalog, set } = best.origin;
    const isOtherDomain =
      catalog.namespace !== undefined && catalog.namespace !== stem && this.localeIn(nameOf(path)) === undefined;
    const isExpected = origins.length === 1 && (named || (format !== 'mo' && format === set.library.compiledFormat));
    if (isOtherDomain && !holdsManyLocales(format) && !named) return best.shared > 0.9 ? best.origin : undefined;
    return isExpected || best.shared >= 0.5 ? best.origin : undefined;
  }

  /** With nothing to compare, only the path and the first signs of the shape can tell. */
  ofUnreadable({ path, named }: Candidate, text: string): Origin | undefined {
    if (!named && !isMoPath(path) && !/"(?:msgstr|plural-forms)"\s*:|"p"\s*:\s*"\(?n/i.test(text)) return undefined;
    const locale = named?.locale ?? this.localeIn(path);
    const origins = locale === undefined ? unique(this.byStem.values()) : this.byLocale.get(canonicalLocale(locale));
    if (locale === undefined && isMoPath(path)) return undefined;
    const stem = named?.namespace ?? withoutExtension(nameOf(path));
    return origins?.find(({ catalog }) => catalog.namespace === stem) ?? origins?.[0];
  }

  /** The part of the table's ids that the PO file has. */
  private sharedIds(catalog: CatalogFile, { entries }: CompiledTable): number {
    const own = catalog.content.kind === 'po' ? catalog.content.document.entries : [];
    const ids = getOrCreate(this.ids, catalog, () => new Set(own.map(({ id }) => id)));
    return entries.length && entries.filter(({ id }) => ids.has(id)).length / entries.length;
  }
}
