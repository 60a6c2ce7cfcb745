import { getOrCreate, unique } from '../support/collections.ts';
import { languageName, listedScriptOf, macrolanguageOf, regionName, replacementOf, scriptName } from './cldr.ts';

export interface Locale {
  /** In lower case, and the current code where the id has a superseded one. */
  language: string;
  script?: string;
  region?: string;
  /** Whatever else the id holds, in lower case: `valencia`, `formal`, `x-pirate`. */
  variant?: string;
  /** CLDR has a name for the language. */
  known: boolean;
}

const LONGEST_ID = 48;
const ID =
  /^([a-z]{2,3}(?:[-_][a-z\d]{1,12})*)(?:\.(?:utf-?8|iso[-\d]+|euc-?[a-z]{2}|koi8-?[ru]|cp\d+))?(?:@([a-z\d-]+))?$/;

/** `enUs` and `ptBR`, as modules are named. Other such pairs, like `toDo`, are more often words. */
const CAMEL_CASE = /^(de|en|es|fr|pt|zh)([A-Z][A-Za-z])$/;

/** How POSIX modifiers and Windows spell scripts. */
const SCRIPT_WORDS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['devanagari', 'Deva'],
  ['arabic', 'Arab'],
  ['shaw', 'Shaw'],
  ['chs', 'Hans'],
  ['cht', 'Hant'],
]);

function asScript(subtag: string): string | undefined {
  const code = subtag.charAt(0).toUpperCase() + subtag.slice(1);
  return scriptName(code) ? code : SCRIPT_WORDS.get(subtag);
}

const asRegion = (subtag: string) => (/^([a-z]{2}|\d{3})$/.test(subtag) ? subtag.toUpperCase() : undefined);

function readLocale(id: string): Locale | undefined {
  const [, tag, modifier] = ID.exec(id.replace(CAMEL_CASE, '$1-$2').toLowerCase()) ?? [];
  if (!tag) return undefined;
  const [written = '', ...subtags] = tag.split(/[-_]/);
  const [language = written, implied] = replacementOf(written)?.split('-') ?? [];
  // Three-letter spellings of two-letter languages are too often plain words: nav, run, div.
  const known = languageName(written.length === 2 ? language : written) !== undefined;
  const locale: Locale = { language, known };
  const variants: string[] = [];
  if (modifier === 'ijekavianlatin') subtags.push('latin', 'ijekavian');
  else if (modifier && modifier !== 'euro') subtags.push(modifier);
  if (implied) subtags.push(implied.toLowerCase());
  for (const subtag of subtags) {
    const script = variants.length ? undefined : asScript(subtag);
    const region = variants.length ? undefined : asRegion(subtag);
    if (script) locale.script ??= script;
    else if (region && !locale.region) locale.region = region;
    else variants.push(subtag);
  }
  if (variants.length) locale.variant = variants.join('-');
  return locale;
}

const parsed = new Map<string, Locale | null>();

/** Reads BCP 47 and POSIX spellings, in any case: `pt-br`, `sr@latin`, `en_US.UTF-8`. */
export function parseLocale(id: string): Readonly<Locale> | undefined {
  if (id.length > LONGEST_ID) return undefined;
  return getOrCreate(parsed, id, () => readLocale(id) ?? null) ?? undefined;
}

const joined = (...subtags: (string | undefined)[]) => subtags.filter(Boolean).join('-');

const canonical = new Map<string, string>();

/** The BCP 47 spelling. An id that is no locale stays as it is. */
export function canonicalLocale(id: string): string {
  return getOrCreate(canonical, id, () => {
    const locale = parseLocale(id);
    return locale ? joined(locale.language, locale.script, locale.region, locale.variant) : id;
  });
}

export const sameLocale = (a: string, b: string): boolean => a === b || canonicalLocale(a) === canonicalLocale(b);

const usualScriptOf = (language: string) => listedScriptOf(macrolanguageOf(language) ?? language) ?? 'Latn';

/** The script that the id names, else the one that is usual for its language and region. */
export function scriptOf(id: string): string | undefined {
  const locale = parseLocale(id);
  if (!locale) return undefined;
  return locale.script ?? listedScriptOf(joined(locale.language, locale.region)) ?? usualScriptOf(locale.language);
}

/** The locales whose texts a reader of this one can use, nearest first. None is in another script. */
export function parentsOf(id: string): string[] {
  const locale = parseLocale(id);
  if (!locale) return [];
  const { language, script, region } = locale;
  const written = scriptOf(id);
  const isUsual = written === usualScriptOf(language);
  // Projects name Chinese by script as often as by region.
  const namesScript = script !== undefined || (region !== undefined && (!isUsual || language === 'zh'));
  const chain = [joined(language, script, region)];
  if (namesScript) chain.push(joined(language, written));
  if (isUsual) chain.push(language);
  return unique(chain).filter((parent) => parent !== canonicalLocale(id));
}

/** In English: "Portuguese (Brazil)". */
export function localeName(id: string): string {
  const locale = parseLocale(id);
  const name = locale && (languageName(locale.language) ?? languageName(macrolanguageOf(locale.language) ?? ''));
  if (!locale || !name) return id;
  const { script, region, variant } = locale;
  const details = [script && scriptName(script), region && (regionName(region) ?? region), variant].filter(Boolean);
  return details.length ? `${name} (${details.join(', ')})` : name;
}
