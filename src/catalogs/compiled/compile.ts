import type { CompiledFormat, CompiledTable, PoDocument, PoEntry } from '../model.ts';

/** What a library adds to the ways of its format. A `Library` is one. */
export interface CompilerOptions {
  showsFuzzy?: boolean;
  obsoleteFlag?: string;
  rewriteTranslation?(text: string): string;
}

interface Compiler {
  keepsFuzzy: boolean;
  keepsEmpty: boolean;
  /** Whether it keeps a translation that equals its id. */
  keepsIdentical: boolean;
}

const COMPILERS: Record<CompiledFormat, Compiler> = {
  mo: { keepsFuzzy: false, keepsEmpty: false, keepsIdentical: true },
  'polingo-json': { keepsFuzzy: true, keepsEmpty: true, keepsIdentical: true },
  'ember-l10n-json': { keepsFuzzy: true, keepsEmpty: false, keepsIdentical: false },
  'gettext.js-json': { keepsFuzzy: false, keepsEmpty: false, keepsIdentical: true },
  'stonejs-json': { keepsFuzzy: true, keepsEmpty: true, keepsIdentical: true },
  'lxg-json': { keepsFuzzy: true, keepsEmpty: true, keepsIdentical: true },
};

const equalsItsId = ({ id, pluralId, forms }: PoEntry): boolean =>
  forms[0]?.text === id && (pluralId === undefined || forms[1]?.text === pluralId);

/** Whether the compiler of a format writes this entry. */
export function isCompiled(entry: PoEntry, format: CompiledFormat, options: CompilerOptions): boolean {
  const compiler = COMPILERS[format];
  if (entry.obsolete || (options.obsoleteFlag && entry.flags.includes(options.obsoleteFlag))) return false;
  const keepsFuzzy = format === 'mo' ? options.showsFuzzy : compiler.keepsFuzzy;
  if (!keepsFuzzy && entry.flags.includes('fuzzy')) return false;
  if (!compiler.keepsEmpty && !entry.forms[0]?.text) return false;
  return compiler.keepsIdentical || !equalsItsId(entry);
}

/** The table that a library's compiler makes of a PO file. Offsets are those of the PO file. */
export function compileDocument(
  document: PoDocument,
  format: CompiledFormat,
  options: CompilerOptions = {},
): CompiledTable {
  const entries = document.entries
    .filter((entry) => isCompiled(entry, format, options))
    .map(({ context, id, pluralId, forms, offset }) => ({
      context,
      id,
      pluralId,
      plural: pluralId !== undefined,
      forms: forms.map((form) => ({ ...form, text: options.rewriteTranslation?.(form.text) ?? form.text })),
      offset,
    }));
  const header = (name: string) => document.headers.get(name)?.value || undefined;
  return { locale: header('language'), pluralForms: header('plural-forms'), entries };
}

/** The headers under their names as the file spells them. */
export function declaredHeaders({ header, headers }: PoDocument): Record<string, string> {
  const names = (header?.forms[0]?.text ?? '').split('\n').map((line) => line.split(':', 1)[0]?.trim() ?? '');
  return Object.fromEntries(
    names.flatMap((name) => {
      const value = headers.get(name.toLowerCase())?.value;
      return value === undefined ? [] : [[name, value]];
    }),
  );
}
