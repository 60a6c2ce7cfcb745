import { compiledTables } from '../../catalogs/compiled/index.ts';
import type { CompiledTable, DataNode } from '../../catalogs/model.ts';
import type { ReadCatalog } from '../../discovery/catalog-reader.ts';
import type { CatalogPath } from '../../discovery/layouts.ts';
import type { Library } from '../../libraries/library.ts';
import { parseLocale, sameLocale } from '../../locales/ids.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { CatalogFile, Message } from '../model.ts';
import { dataPart } from './data-messages.ts';
import { type Mount, mountsOf } from './mounts.ts';
import type { Part } from './part.ts';
import type { SourceLookup } from './plural-suffixes.ts';
import { poPart, tablePart } from './po-messages.ts';

/** The part of a file that belongs to one locale, before it is turned into messages. */
export interface Piece {
  read: ReadCatalog;
  locale?: string;
  namespace?: string;
  root?: DataNode;
  table?: CompiledTable;
  mount?: Mount;
  wrapper?: CatalogFile['wrapper'];
}

/** Takes the locale's name off the top of a file. A file with several locales gives several pieces. */
export function piecesOf({ locale, namespace }: CatalogPath, read: ReadCatalog, library: Library): Piece[] {
  const place = { read, locale, namespace: library.wrappedInLocale === 'always' ? undefined : namespace };
  if (read.content.kind !== 'data') return [place];
  const { root } = read.content;
  const tables = library.compiledFormat && compiledTables(root)?.tables;
  if (tables)
    return tables.map((table) => ({
      ...place,
      locale: tables.length > 1 ? table.locale : (locale ?? table.locale),
      table,
    }));

  const members = root.kind === 'group' ? root.members : [];
  const wrappers = members.filter(
    ({ name, value }) => (value.kind === 'group' || value.kind === 'null') && parseLocale(name),
  );
  const [only] = wrappers;
  if (locale !== undefined && only && members.length === 1) {
    const isOwn = parseLocale(only.name)?.language === parseLocale(locale)?.language;
    if (isOwn || library.wrappedInLocale === 'always') return [{ ...place, root: only.value, wrapper: only }];
  }
  if (wrappers.length === 0 || (locale !== undefined && library.wrappedInLocale !== 'always'))
    return locale === undefined ? [] : [{ ...place, root }];
  return wrappers.map(({ name, value }) => ({
    ...place,
    locale: locale && sameLocale(name, locale) ? locale : name,
    root: value,
  }));
}

function under(value: DataNode, name: string): DataNode {
  const { offset, end } = value;
  return { kind: 'group', members: [{ name, offset, value }], offset, end };
}

/** Modules that an index puts together are one tree, and their names are no namespaces. */
export function mounted(pieces: readonly Piece[]): Piece[] {
  const mounts = mountsOf(pieces.filter(({ read }) => read.format === 'module'));
  return pieces.map((piece) =>
    mounts.has(piece) ? { ...piece, namespace: undefined, mount: mounts.get(piece) } : piece,
  );
}

/** All that a translation's part takes from a source message. */
const shapeOf = (message: Message | undefined) => message?.plural;

const made = new WeakMap<object, { inputs: string; asked: Map<string, boolean | undefined>; part: Part }[]>();

/** A part is made once for the head and the base, unless the source messages that it asked about differ. */
export function partOf(piece: Piece, library: Library, source?: SourceLookup): Part {
  const { read, locale, namespace, root, table, mount } = piece;
  const steps = library.keyStepsOf?.(read.file.path) ?? [];
  const { id, plurals, keySeparator, pluralSeparator } = library;
  const inputs = JSON.stringify([
    steps,
    locale,
    namespace,
    mount?.steps,
    id,
    plurals,
    keySeparator,
    pluralSeparator,
    !source,
  ]);
  const earlier = getOrCreate(made, root ?? table ?? read, () => []);
  const same = earlier.find(
    (other) => other.inputs === inputs && [...other.asked].every(([key, shape]) => shapeOf(source?.(key)) === shape),
  );
  if (same) return same.part;

  const catalog: CatalogFile = {
    ...read,
    locale,
    namespace,
    wrapper: piece.wrapper,
    duplicates: [],
    counts: { translated: 0, fuzzy: 0, untranslated: 0 },
  };
  const asked = new Map<string, boolean | undefined>();
  const lookup = (key: string) => {
    asked.set(key, shapeOf(source?.(key)));
    return source?.(key);
  };
  let part: Part = { catalog, messages: new Map(), unknown: [''] };
  if (table) part = tablePart(catalog, table);
  else if (root) part = dataPart(catalog, steps.reduceRight(under, root), library, source && lookup, mount, source);
  else if (read.content.kind === 'po') part = poPart(catalog, read.content.document, library);
  earlier.push({ inputs, asked, part });
  return part;
}
