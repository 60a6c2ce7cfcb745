import { compileDocument, declaredHeaders, writeCompiled } from '../../catalogs/compiled/index.ts';
import { joinedKey } from '../../catalogs/compiled/keys.ts';
import { readCompiled } from '../../catalogs/compiled/read.ts';
import type { CompiledTable, PoDocument } from '../../catalogs/model.ts';
import { survey } from '../../check/survey.ts';
import { pathFromTop } from '../../config/load.ts';
import type { CatalogFile, CatalogSet, CompiledFile } from '../../facts/model.ts';
import { groupBy } from '../../support/collections.ts';
import { CannotRun } from '../../support/errors.ts';
import { extensionOf, isWithin } from '../../support/paths.ts';
import { readWithin, stepsBelow } from '../files.ts';
import { CannotMend, unreadable } from '../plan.ts';
import { canShare, catalogsOf, type FormatChoice, keptApart, type Output, outputsApart, outputsOf } from './outputs.ts';

export interface CompileOptions {
  directory: string;
  format?: FormatChoice;
  /** An absolute path. */
  out?: string;
  pretty?: boolean;
}

export interface Compilation {
  directory: string;
  /** The folder that the files' paths start from: the repository's top, or an `out` that is not in it. */
  home: string;
  /** With no bytes, a file is up to date. */
  files: { path: string; messages: number; bytes?: Buffer }[];
  refusals: CannotMend[];
}

/** Stone can wrap its JSON in a script. */
const JSON_IN_SCRIPT = /(?<=var catalog = )\{.*\}(?=;)/;

type SetOutput = Output & { set: CatalogSet };

function documentOf(catalog: CatalogFile, { library }: CatalogSet): PoDocument {
  const { content, duplicates, file } = catalog;
  if (content.kind !== 'po') throw unreadable(catalog);
  const [duplicate] = duplicates;
  if (!duplicate || library.loader.po !== 'gnu') return content.document;
  const reason = 'A message is defined twice, which msgfmt rejects. Delete one of the two.';
  throw new CannotMend(file.path, reason, file.positionOf(duplicate.offset).line);
}

const entriesOf = (file: CompiledFile | undefined) => (file && 'entries' in file.table ? file.table.entries : []);

/** One of lxg's targets holds only its own sources' messages, and CLDR's names under the context `_`. */
function asTarget(entries: CompiledTable['entries'], { set, path, committed }: SetOutput): CompiledTable['entries'] {
  const keysIn = (isOwn: boolean) =>
    new Set(
      set.compiled
        .filter(({ file }) => (file.path === path) === isOwn)
        .flatMap((file) => entriesOf(file).map(joinedKey)),
    );
  const [own, elsewhere] = [keysIn(true), keysIn(false)];
  const held = entries.filter((entry) => !own.size || own.has(joinedKey(entry)) || !elsewhere.has(joinedKey(entry)));
  return [...entriesOf(committed).filter(({ context }) => context === '_'), ...held];
}

function tableOf(output: SetOutput): CompiledTable {
  const { catalog, format, set, committed } = output;
  const table = compileDocument(documentOf(catalog, set), format, set.library);
  const named = committed && 'entries' in committed.table ? committed.table.locale : undefined;
  const entries = format === 'lxg-json' ? asTarget(table.entries, output) : table.entries;
  return { ...table, entries, locale: named ?? table.locale ?? catalog.locale };
}

/** What a run time sees of a table. Compilers differ in all else. */
function gistOf({ entries, pluralForms = '' }: CompiledTable): string {
  const texts = entries
    .filter(({ forms }) => forms.some(({ text }) => text))
    .map((entry) => JSON.stringify([joinedKey(entry), ...entry.forms.map(({ text }) => text)]));
  return [pluralForms.replace(/[\s;]/g, ''), ...texts.sort()].join('\n');
}

async function compileFile(home: string, first: SetOutput, outputs: readonly SetOutput[], options: CompileOptions) {
  const { path, format, set, committed } = first;
  if (!canShare(outputs)) {
    throw new CannotMend(path, 'Several catalogs would be compiled to it. Compile one folder at a time.');
  }
  const tables = outputs.map(tableOf);
  const messages = tables.flatMap(({ entries }) => entries).filter(({ forms }) => forms[0]?.text).length;
  const isCurrent = ({ committed: file }: Output, index: number) =>
    file && 'entries' in file.table && gistOf(file.table) === gistOf(tables[index] ?? { entries: [] });
  if (!options.pretty && outputs.every(isCurrent)) return { path, messages };

  const old = readWithin(home, path);
  const script = format !== 'mo' && extensionOf(path) !== 'json' ? old?.toString() : undefined;
  if (old && format !== 'mo' && !committed && !(await readCompiled(old, path))) {
    throw new CannotMend(path, 'It exists, and is not a compiled catalog. Move it, or name another folder with --out.');
  }
  const pretty = !script && (options.pretty || Boolean(committed?.file.text.trim().includes('\n')));
  const headers = declaredHeaders(documentOf(first.catalog, set));
  const compiled = await writeCompiled(format, tables, { pretty, headers });
  const bytes = script ? Buffer.from(script.replace(JSON_IN_SCRIPT, () => compiled.toString())) : compiled;
  return { path, messages, bytes: old?.equals(bytes) ? undefined : bytes };
}

/** Compiles every PO file of a locale. It writes nothing. */
export async function planCompilation(options: CompileOptions): Promise<Compilation> {
  const { top, directory, config, projects } = await survey({ directory: options.directory });
  // Inside the checkout, the way to `out` may be a link that the checkout brought.
  const outFolder = options.out && stepsBelow(top, options.out)?.join('/');
  const home = options.out && outFolder === undefined ? options.out : top;
  const outputs = projects.flatMap(({ root, settings: { compiled }, sets }) => {
    const setting = compiled && pathFromTop(config.projects ? root : directory, compiled, directory, 'compiled');
    return sets.flatMap((set) => {
      const own = options.out
        ? outputsApart(set, options.format, outFolder ?? '')
        : outputsOf(set, options.format, setting);
      return own.filter(({ catalog }) => isWithin(directory, catalog.file.path)).map((output) => ({ ...output, set }));
    });
  });
  if (!outputs.length) {
    const set = projects.flatMap(({ sets }) => sets).find((candidate) => catalogsOf(candidate).length);
    throw new CannotRun(
      set
        ? `${set.library.id} compiles its catalogs in its own build. To compile them all the same, add --format mo.`
        : 'There is nothing to compile: no PO file of a locale was found. JSON and YAML catalogs are loaded as they are.',
    );
  }
  const compilation: Compilation = { directory, home, files: [], refusals: [] };
  const placed = options.out ? keptApart(outputs, directory, outFolder ?? '') : outputs;
  for (const sharing of groupBy(placed, ({ path }) => path).values()) {
    try {
      if (sharing[0]) compilation.files.push(await compileFile(compilation.home, sharing[0], sharing, options));
    } catch (error) {
      if (!(error instanceof CannotMend)) throw error;
      compilation.refusals.push(error);
    }
  }
  return compilation;
}
