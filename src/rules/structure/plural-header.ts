import type { PoEntry } from '../../catalogs/model.ts';
import type { CatalogFile, CatalogSet } from '../../facts/model.ts';
import { customaryForms } from '../../locales/customary-forms.ts';
import { localeName, parseLocale } from '../../locales/ids.ts';
import { cldrPluralForms, type PluralForms, parsePluralForms } from '../../locales/plural-forms.ts';
import { HIGHEST_COUNT } from '../../locales/plurals.ts';
import { getOrCreate } from '../../support/collections.ts';
import { counted } from '../../support/wording.ts';
import { pluralHeaderOf } from '../messages/numbers.ts';
import type { Finding, Rule } from '../rule.ts';

export const pluralHeader: Rule = {
  id: 'plural-header',
  category: 'Structure',
  severity: 'error',
  summary: "A PO file's Plural-Forms is needed but absent, does not parse, is out of range or disagrees with CLDR.",
  remedy: 'Put the right Plural-Forms line into the header. "i18n-gate plurals <locale> --format po" prints it.',
  *check({ sets }) {
    for (const set of sets) {
      if (set.library.plurals !== 'header' && set.library.plurals !== 'own-table') continue;
      for (const catalog of set.files) {
        const { file, locale, namespace, content } = catalog;
        if (!locale || content.kind !== 'po') continue;
        const fault = faultIn(catalog, locale, set);
        if (!fault) continue;
        const line = cldrPluralForms(locale)?.header;
        yield {
          ...fault,
          file,
          namespace,
          locales: [locale],
          offset: pluralHeaderOf(catalog)?.offset ?? content.document.header?.offset ?? 0,
          help: line
            ? `Write "Plural-Forms: ${line}\\n" in the header, and give each plural those forms. "i18n-gate plurals ${locale}" lists their numbers.`
            : 'Write a header such as "Plural-Forms: nplurals=2; plural=(n != 1);\\n", with the rule of this language.',
        };
      }
    }
  },
};

const COUNTS = [...Array(HIGHEST_COUNT + 1).keys()];

function faultIn(
  catalog: CatalogFile,
  locale: string,
  { library, sourceLocale }: CatalogSet,
): Pick<Finding, 'message' | 'faults' | 'severity'> | undefined {
  const entries = catalog.content.kind === 'po' ? catalog.content.document.entries : [];
  const isShown = ({ obsolete, forms, flags }: PoEntry) =>
    !obsolete && forms.some(({ text }) => text) && (library.showsFuzzy || !flags.includes('fuzzy'));
  const hasPlurals = entries.some((entry) => entry.pluralId !== undefined && isShown(entry));
  const isNeeded = hasPlurals && library.plurals === 'header';
  const value = pluralHeaderOf(catalog)?.value.trim();
  if (!value) {
    const message = 'The file translates plurals but has no Plural-Forms, so the right form cannot be picked.';
    // With none, gettext counts as English does.
    const severity = locale === sourceLocale && parseLocale(locale)?.language === 'en' ? 'warning' : undefined;
    return isNeeded
      ? { message: severity ? 'The file has plurals but no Plural-Forms.' : message, faults: ['absent'], severity }
      : undefined;
  }
  if (!entries.some(isShown)) return undefined;
  const forms = parsePluralForms(value);
  if ('error' in forms) {
    // The template's own line is harmless until a plural is translated, yet msgfmt -c and Python stop at any other.
    if (!hasPlurals && /\bINTEGER\b/.test(value))
      return { message: 'Plural-Forms is not filled in.', faults: ['unreadable'], severity: 'warning' };
    const severity = isNeeded || library.loader.po === 'gnu' ? undefined : 'warning';
    return { message: `Plural-Forms cannot be read: ${forms.error}.`, faults: ['unreadable'], severity };
  }
  const stray = firstOutOfRange(forms);
  if (stray !== undefined) {
    const message = `Plural-Forms picks msgstr[${forms.select(stray)}] for ${stray}, but declares only ${counted(forms.count, 'form')}.`;
    return { message, faults: ['range'], severity: isNeeded || library.loader.po === 'gnu' ? undefined : 'warning' };
  }
  const difference = hasPlurals ? differenceFromCldr(forms, judgedAs(catalog, locale)) : undefined;
  return difference ? { message: `Plural-Forms ${difference}.`, faults: ['cldr'], severity: 'warning' } : undefined;
}

/** Crowdin writes `n != 1` for Brazil too, anew at each export. Only 0 is in dispute, and Brazilians write both. */
function judgedAs({ content }: CatalogFile, locale: string): string {
  const isExported = content.kind === 'po' && content.document.headers.has('x-crowdin-project');
  return isExported && parseLocale(locale)?.language === 'pt' ? 'pt' : locale;
}

function firstOutOfRange({ count, numbersOf, select }: PluralForms): number | undefined {
  const served = COUNTS.slice(0, count).reduce((sum, index) => sum + numbersOf(index).length, 0);
  return served === COUNTS.length ? undefined : COUNTS.find((n) => select(n) < 0 || select(n) >= count);
}

/** Many files have the same header. */
const differences = new Map<PluralForms, Map<string, string | undefined>>();

function differenceFromCldr(forms: PluralForms, locale: string): string | undefined {
  const known = getOrCreate(differences, forms, () => new Map());
  if (!known.has(locale)) known.set(locale, findDifference(forms, locale));
  return known.get(locale);
}

/** Compares how the two divide the numbers, whatever the order and the spelling of the forms. */
function findDifference(forms: PluralForms, locale: string): string | undefined {
  const parsed = parseLocale(locale);
  if (customaryForms(parsed?.language ?? '').some((custom) => divisionOf(custom) === divisionOf(forms)))
    return undefined;
  // A bare `pt` means Portugal to gettext and Brazil to CLDR.
  const readings = parsed?.language === 'pt' && !parsed.region ? [locale, 'pt-PT'] : [locale];
  const found = readings.map((reading) => {
    const cldr = cldrPluralForms(reading);
    if (!cldr) return undefined;
    if (divisionOf(forms) === divisionOf(cldr)) return undefined;
    for (const n of COUNTS) {
      const [ours = n, theirs = n] = [forms.numbersOf(forms.select(n))[0], cldr.numbersOf(cldr.select(n))[0]];
      if (cldr.select(ours) !== cldr.select(n))
        return `gives ${ours} and ${n} the same form, which differ in ${localeName(locale)}`;
      if (forms.select(theirs) !== forms.select(n))
        return `gives ${theirs} and ${n} different forms, which are the same in ${localeName(locale)}`;
    }
    return undefined;
  });
  return found.includes(undefined) ? undefined : found[0];
}

const divisions = new Map<PluralForms, string>();

const divisionOf = (forms: PluralForms) =>
  getOrCreate(divisions, forms, () =>
    COUNTS.slice(0, forms.count)
      .map((index) => forms.numbersOf(index).join())
      .filter(Boolean)
      .sort()
      .join(';'),
  );
