import type { CompiledFormat, CompiledTable, PoDocument, PoEntry } from '../model.ts';
import { type CompilerOptions, isCompiled } from './compile.ts';
import { joinedKey } from './keys.ts';

type Entry = CompiledTable['entries'][number];

export interface Difference {
  /** The compiled file has another text, lacks the translation, or has one that the PO file no longer has. */
  kind: 'changed' | 'absent' | 'surplus';
  id: string;
  context?: string;
  /** In the compiled file. */
  offset: number;
}

export interface CompareOptions extends CompilerOptions {
  /** The library's own, which holds also where an old version wrote another shape. */
  compiledFormat?: CompiledFormat;
}

/** Whether a file of this format is built for some of the source files, and has only their messages. */
export const holdsOnlySome = (format: CompiledFormat): boolean => format === 'lxg-json';

/** Where a compiled table disagrees with its PO file, beyond what compilers drop or rewrite. */
export function differences(
  document: PoDocument,
  table: CompiledTable,
  format: CompiledFormat,
  options: CompareOptions,
  holds: (entry: PoEntry) => boolean = () => !holdsOnlySome(format),
): Difference[] {
  // Only MO tells an empty context from none.
  const keyOf = (entry: Entry | PoEntry) => (entry.context || format === 'mo' ? joinedKey(entry) : entry.id);
  const isEmber = format === 'ember-l10n-json' || options.compiledFormat === 'ember-l10n-json';
  const rewrite = isEmber ? straightened : options.rewriteTranslation;
  const formCount = Number(/nplurals\s*=\s*(\d+)/.exec(table.pluralForms ?? '')?.[1]);
  const isExpected = (entry: PoEntry) =>
    isCompiled(entry, isEmber ? 'ember-l10n-json' : format, options) && !mayBeLeftOut(entry, format);

  const unmatched = new Map<string, PoEntry>();
  for (const entry of document.entries) if (!entry.obsolete) unmatched.set(keyOf(entry), entry);

  const found: Difference[] = [];
  const add = (kind: Difference['kind'], { id, context }: Entry | PoEntry, offset: number) =>
    found.push({ kind, id, context, offset });
  for (const compiled of table.entries) {
    const key = keyOf(compiled);
    const entry = unmatched.get(key);
    unmatched.delete(key);
    if (compiled.forms.every((form) => form.text === '')) {
      if (entry && isExpected(entry)) add('absent', entry, compiled.offset);
    } else if (!entry) {
      // lxg adds CLDR's names of days, months and countries under this context.
      if (format !== 'lxg-json' || compiled.context !== '_') add('surplus', compiled, compiled.offset);
    } else if (!agrees(entry, compiled, formCount, rewrite)) add('changed', entry, compiled.offset);
  }
  for (const entry of unmatched.values()) {
    if (isExpected(entry) && holds(entry)) add('absent', entry, 0);
  }
  return found;
}

/** ember-l10n's pattern for curly quotes also catches `|`. */
const straightened = (text: string): string => text.replace(/[“”|]/g, '"').replace(/[‘’]/g, "'");

/** Compilers of one format differ on fuzzy and half-filled entries, and msgfmt keeps `%<PRId64>` in a table apart. */
function mayBeLeftOut({ flags, forms }: PoEntry, format: CompiledFormat): boolean {
  if (flags.includes('fuzzy') || forms.some((form) => form.text === '')) return true;
  return format === 'mo' && flags.includes('c-format') && forms.some(({ text }) => /<PRI|%[\d$]{0,4}I/.test(text));
}

function agrees(entry: PoEntry, compiled: Entry, formCount: number, rewrite?: (text: string) => string): boolean {
  // Babel's compiler cuts a plural to the header's count of forms, and fills an empty form with the id.
  const count = compiled.forms.length === formCount ? formCount : Math.max(entry.forms.length, compiled.forms.length);
  for (let index = 0; index < count; index++) {
    const wanted = entry.forms[index]?.text ?? '';
    const text = compiled.forms[index]?.text ?? '';
    if (text === wanted || (wanted === '' && (text === entry.id || text === entry.pluralId))) continue;
    if (!rewrite || rewrite(text) !== rewrite(wanted)) return false;
  }
  return true;
}
