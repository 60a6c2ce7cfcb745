import type { CatalogFile, Form } from '../../facts/model.ts';
import type { Library } from '../../libraries/library.ts';
import { parseLocale } from '../../locales/ids.ts';
import { parsePluralForms } from '../../locales/plural-forms.ts';
import { HIGHEST_COUNT, type PluralRules, pluralRules } from '../../locales/plurals.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Choice } from '../../syntax/model.ts';
import type { Reading } from './readings.ts';

// Which of the whole numbers from 0 to 1000 each form of a plural serves.

/** In rising order. */
export type Numbers = readonly number[];

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

const ALL: Numbers = [...Array(HIGHEST_COUNT + 1).keys()];
const FROM_TWO = ALL.slice(2);
const ALL_BUT_ONE = [0, ...FROM_TWO];

const GUESSED: Readonly<Record<string, Numbers>> = { zero: [0], one: [1], two: [2] };

/** For a language that CLDR lacks. */
const GUESSED_RULES: PluralRules = {
  categories: CATEGORIES,
  select: (n) => CATEGORIES[n] ?? 'other',
  numbersOf: (category) => GUESSED[category] ?? FROM_TWO,
};

const rulesOf = (locale: string, ordinal: boolean) =>
  pluralRules(locale, ordinal ? 'ordinal' : 'cardinal') ?? GUESSED_RULES;

/** The categories that some whole number gets. */
export const neededCategories = (rules: PluralRules): string[] =>
  rules.categories.filter((category) => rules.numbersOf(category).length > 0);

/** Languages that the tables of gettext's heirs divide otherwise than CLDR does, or than each other. */
const DISPUTED = new Set('ay br cgg cy fa ga gd gv he ka kk kw ky lv mk mt se sw tr tt ug uz'.split(' '));

export interface FormTable {
  /** The numbers of each form. */
  forms: readonly Numbers[];
  /** `header`: the file says so. `custom`: every table agrees. `guess`: nothing can be held against a translation. */
  basis: 'header' | 'custom' | 'guess';
}

/** The numbered forms that a language customarily has. */
export const customaryTable = (locale: string): FormTable =>
  getOrCreate(customary, locale, () => findCustomary(locale));

const customary = new Map<string, FormTable>();

function findCustomary(locale: string): FormTable {
  const rules = pluralRules(locale);
  if (!rules) return { forms: [[1], ALL_BUT_ONE], basis: 'guess' };
  const basis = DISPUTED.has(parseLocale(locale)?.language ?? '') ? 'guess' : 'custom';
  return { forms: neededCategories(rules).map((category) => rules.numbersOf(category)), basis };
}

export const pluralHeaderOf = ({ content }: CatalogFile) =>
  content.kind === 'po' ? content.document.headers.get('plural-forms') : undefined;

const tables = new WeakMap<CatalogFile, FormTable>();

export function tableOf(catalog: CatalogFile, locale: string, library: Library): FormTable {
  return getOrCreate(tables, catalog, () => {
    const header = parsePluralForms(pluralHeaderOf(catalog)?.value ?? '');
    if (!('error' in header)) {
      return { forms: Array.from({ length: header.count }, (_, index) => header.numbersOf(index)), basis: 'header' };
    }
    const table = customaryTable(locale);
    return library.plurals === 'header' ? { ...table, basis: 'guess' } : table;
  });
}

/** Undefined for a text that is no plural's form. */
export function numbersOfForm(reading: Reading, { name }: Form, library: Library): Numbers | undefined {
  const { message, locale } = reading;
  // With numbered suffixes, the key with none is the singular even where the other forms are not translated yet.
  const isLoneSingular = library.plurals === 'numbered-suffixes' && reading.source?.message.plural;
  if (!message.plural && !isLoneSingular) return undefined;
  if (name === '') return [1];
  if (name === 'plural') {
    const isRead = library.plurals === 'numbered-suffixes' && customaryTable(locale).forms.length === 2;
    return isRead ? ALL_BUT_ONE : [];
  }
  if (/^\d+$/.test(name)) {
    const isMsgid = !reading.source && message.entry !== undefined && message.forms.length === 2;
    if (isMsgid) return name === '0' ? [1] : ALL_BUT_ONE;
    const { forms, basis } = tableOf(message.catalog, locale, library);
    const numbers = forms[Number(name)] ?? [];
    // A guess must not ask for the count in a form that may serve one number alone.
    return basis === 'guess' && Number(name) < Math.min(message.forms.length - 1, 2) ? [1] : numbers;
  }
  if (library.lacksPluralRules && name === 'one') return [1];
  const category = name.replace(/^ordinal_/, '');
  const numbers = rulesOf(locale, category !== name).numbersOf(category);
  if (name === 'zero') return numbers.length > 0 ? numbers : [0];
  const hasZero = numbers[0] === 0 && message.forms.some((form) => form.name === 'zero');
  return hasZero ? numbers.slice(1) : numbers;
}

const byBranching = new Map<string, readonly Numbers[]>();

/** The numbers of each branch of a plural inside a message. */
export function numbersOfBranches({ by, offset, branches }: Choice, locale: string): readonly Numbers[] {
  if (by === 'position') {
    // A project may bring its own rules, so this is only what is sure to be served.
    const leading = branches.length === 2 ? [[1]] : [[0], [1], [2]].slice(0, branches.length - 1);
    return branches.map((_, index) => leading[index] ?? FROM_TWO);
  }
  const selectors = branches.map(({ selector }) => selector);
  return getOrCreate(byBranching, [locale, by, offset, ...selectors].join(' '), () => {
    const rules = rulesOf(locale, by === 'ordinal');
    const positions = new Map(selectors.map((selector, index) => [selector, index]));
    const numbers = selectors.map((): number[] => []);
    for (const n of ALL) {
      const exact = positions.get(`=${n}`);
      if (exact === undefined && n < offset) continue;
      numbers[exact ?? positions.get(rules.select(n - offset)) ?? positions.get('other') ?? -1]?.push(n);
    }
    return numbers;
  });
}

export const servesZeroAlone = (numbers: Numbers): boolean => numbers.length === 1 && numbers[0] === 0;

/** Whether words can stand for its number: it serves just one, or 0 and 1. */
export const servesOneNumber = (numbers: Numbers): boolean => numbers.length === 1 || numbers.at(-1) === 1;

/** "2, 3, 4 and so on". */
export const examplesOf = (numbers: Numbers): string =>
  numbers.length > 3 ? `${numbers.slice(0, 3).join(', ')} and so on` : numbers.join(', ');
