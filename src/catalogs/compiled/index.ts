import type { CompiledFormat, CompiledTable } from '../model.ts';
import { writeMo } from './mo.ts';
import { compiledJson } from './write-json.ts';

export { type Difference, differences } from './compare.ts';
export { compileDocument, declaredHeaders } from './compile.ts';
export { readCompiled } from './read.ts';
export { compiledTables } from './read-json.ts';

export interface WriteOptions {
  pretty: boolean;
  /** The PO file's headers, for the formats that keep them. See `declaredHeaders`. */
  headers?: Readonly<Record<string, string>>;
}

/** `stonejs-json` and `lxg-json` hold any number of tables, the other formats one. */
export async function writeCompiled(
  format: CompiledFormat,
  tables: readonly CompiledTable[],
  { pretty, headers }: WriteOptions,
): Promise<Buffer> {
  const [table = { entries: [] }] = tables;
  const allHeaders = withEssentials(headers ?? {}, table);
  if (format === 'mo') return writeMo(table, allHeaders);
  return Buffer.from(compiledJson(format, tables, allHeaders, pretty));
}

/** What we write is UTF-8, whatever the PO file was. */
function withEssentials(headers: Readonly<Record<string, string>>, table: CompiledTable): [string, string][] {
  const byName = new Map(Object.entries(headers).map((header) => [header[0].toLowerCase(), header]));
  const set = (name: string, value: string) => byName.set(name.toLowerCase(), [name, value]);
  if (table.locale && !byName.has('language')) set('Language', table.locale);
  if (!/charset=utf-8$/i.test(byName.get('content-type')?.[1] ?? '')) set('Content-Type', 'text/plain; charset=UTF-8');
  if (table.pluralForms) set('Plural-Forms', table.pluralForms);
  return [...byName.values()];
}
