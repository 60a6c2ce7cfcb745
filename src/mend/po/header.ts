import type { PoDocument } from '../../catalogs/model.ts';
import { cldrPluralForms, type PluralForms, parsePluralForms } from '../../locales/plural-forms.ts';
import { insertion, lineEndOf, type TextEdit } from '../text-edits.ts';

/** gettext's own rule, for a language that CLDR does not know. */
const GERMANIC = 'nplurals=2; plural=(n != 1);';

const headerLine = (name: string, value: string) => `"${name}: ${value}\\n"`;

/** The text of a new catalog, or with no locale, of a new template. It has no dates, so it is the same every time. */
export function newCatalog(locale: string | undefined): string {
  const pluralForms = locale && (cldrPluralForms(locale)?.header ?? GERMANIC);
  const lines = [
    'msgid ""',
    'msgstr ""',
    ...(locale ? [headerLine('Language', locale.replaceAll('-', '_'))] : []),
    headerLine('MIME-Version', '1.0'),
    headerLine('Content-Type', 'text/plain; charset=UTF-8'),
    headerLine('Content-Transfer-Encoding', '8bit'),
    ...(pluralForms ? [headerLine('Plural-Forms', pluralForms)] : []),
  ];
  return `${lines.join('\n')}\n`;
}

export interface PluralLayout {
  count: number;
  /** The form that serves the number 1, where there are several. */
  singular?: number;
  /** Plural-Forms that fit the file, where it declares none. */
  undeclared?: string;
}

const usedForms = (forms: PluralForms) =>
  [...Array(forms.count).keys()].filter((index) => forms.numbersOf(index).length);

/** How many forms a plural has in a file: by its header, else by its other plurals, else by CLDR. */
export function pluralLayoutOf({ headers, entries }: PoDocument, locale: string, hasOwnTable: boolean): PluralLayout {
  const declared = headers.get('plural-forms')?.value;
  const header = declared ?? cldrPluralForms(locale)?.header ?? GERMANIC;
  const forms = parsePluralForms(header);
  const written = entries.find((entry) => entry.pluralId !== undefined && !entry.obsolete)?.forms.length;
  if ('error' in forms) return { count: written ?? 2, singular: 0 };
  // The libraries' own tables have no form for whole millions.
  const count = declared ? forms.count : (written ?? (hasOwnTable ? usedForms(forms).length : forms.count));
  const undeclared = !declared && count === forms.count ? header : undefined;
  return { count, singular: count > 1 ? forms.select(1) : undefined, undeclared };
}

export function pluralFormsEdit(text: string, { header }: PoDocument, value: string): TextEdit {
  const lineEnd = lineEndOf(text);
  const line = headerLine('Plural-Forms', value);
  if (!header) {
    const lines = ['msgid ""', 'msgstr ""', headerLine('Content-Type', 'text/plain; charset=UTF-8'), line, '', ''];
    return insertion(0, lines.join(lineEnd));
  }
  const isOpen = /[^\n]$/.test(header.forms[0]?.text ?? '');
  return insertion(header.end, (isOpen ? `"\\n"${lineEnd}` : '') + line + lineEnd);
}

/** Replaces the word that xgettext leaves in a template, which allows ASCII alone. */
export const withRealCharset = (text: string): string =>
  text.replace(/^("Content-Type:.*charset=)CHARSET\b/m, '$1UTF-8');
