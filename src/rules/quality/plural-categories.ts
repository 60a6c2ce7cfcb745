import type { Library } from '../../libraries/library.ts';
import { parseLocale } from '../../locales/ids.ts';
import { type PluralRules, pluralRules } from '../../locales/plurals.ts';
import { getOrCreate } from '../../support/collections.ts';
import { listed } from '../../support/wording.ts';
import { allParts, type Choice } from '../../syntax/model.ts';
import { type Flaw, findingOf } from '../messages/flaws.ts';
import { customaryTable, examplesOf, type Numbers, neededCategories } from '../messages/numbers.ts';
import type { TranslationRule } from '../messages/pass.ts';
import { repeats, sourceOf, type Text, type Translation } from '../messages/readings.ts';
import { damageOf } from '../messages/syntax-faults.ts';
import { choicesIn, placeholdersIn } from '../messages/wordings.ts';

export const pluralCategories: TranslationRule = {
  id: 'plural-categories',
  category: 'Quality',
  severity: 'warning',
  summary: 'A plural lacks a form that its language needs.',
  remedy: 'Add the missing forms, spelt as the library wants them.',
  *check(project) {
    for (const set of project.sets) {
      for (const message of set.messages.values()) {
        const source = sourceOf(message, set);
        if (!message.plural || source.texts.length === 0 || damageOf(source, set)) continue;
        const own = { ...source, source, language: 'The source message' };
        yield* findingOf(own, flawsOf(own)).map((finding) => ({ ...finding, translation: undefined }));
      }
    }
  },
  flawsIn: (_, translation) => flawsOf(translation),
};

/** A form that is wanted, as the library spells it. */
interface Gap {
  spelt: string;
  numbers: Numbers;
}

function flawsOf(translation: Translation): Flaw[] {
  const { source, message, texts, parts } = translation;
  const isPlural = message.plural || source.message.plural;
  if (!isPlural && !parts.some(({ kind }) => kind === 'choice')) return [];
  // A copy of the source wants translating before it wants forms.
  if (translation.message !== source.message && repeats(message, source.message)) return [];
  const inKeys = isPlural ? flawOf(texts[0] as Text, gapsInKeys(translation, source.set.library)) : [];
  const inText = texts.flatMap((text) =>
    choicesIn(allParts(text.parsed.parts)).flatMap((choice) => flawOf(text, gapsInChoice(choice, translation))),
  );
  return [...inKeys, ...inText];
}

function flawOf(text: Text, gaps: readonly Gap[]): Flaw[] {
  const [first] = gaps;
  if (!first) return [];
  const names = listed(gaps.map(({ spelt }) => spelt));
  return [
    {
      text,
      faults: gaps.map(({ spelt }) => `form:${spelt}`),
      says: `lacks the plural ${gaps.length === 1 ? 'form' : 'forms'} ${names}, so users may see the wrong words for ${examplesOf(first.numbers)}`,
      help: `Add ${listed(gaps.map(({ spelt, numbers }) => `${spelt} (as for ${numbers.find(Boolean) ?? 0})`))}.`,
    },
  ];
}

function gapsInKeys(translation: Translation, { plurals, pluralSeparator }: Library): Gap[] {
  const { message, locale, source } = translation;
  // A regional locale takes the forms that it lacks from its parent.
  const parents = translation.set.locales.find((catalog) => catalog.locale === locale)?.parents ?? [];
  const forms = [message, ...parents.flatMap((parent) => parent.messages.get(message.id) ?? [])].flatMap(
    (one) => one.forms,
  );
  const names = new Set(forms.flatMap(({ name, text }) => (text === '' ? [] : name)));
  if (plurals === 'numbered-suffixes') return gapsInNumbers(names, locale, pluralSeparator);
  if (plurals !== 'category-suffixes' && plurals !== 'category-groups') return [];
  // In the place of a group, one text that suits every number is a translator's choice.
  if (plurals === 'category-groups' && !message.plural) return [];
  if (plurals === 'category-groups') for (const category of optionalIn(locale)) names.add(category);
  const prefix = plurals === 'category-suffixes' ? pluralSeparator : '';
  return (['cardinal', 'ordinal'] as const).flatMap((type) => {
    const mark = type === 'ordinal' ? 'ordinal_' : '';
    const isOfType = ({ name }: { name: string }) =>
      name !== '' && name.startsWith('ordinal_') === (type === 'ordinal');
    const rules = pluralRules(locale, type);
    if (!rules || ![...source.message.forms, ...message.forms].some(isOfType)) return [];
    const lacking = neededCategories(rules).filter((category) => !names.has(mark + category));
    // The key with no suffix answers where a form is absent, and is right for one of them.
    const standsIn = names.has('') ? (lacking.includes('one') ? 'one' : lacking.length === 1 && lacking[0]) : undefined;
    return lacking
      .filter((category) => category !== standsIn)
      .map((category) => ({ spelt: prefix + mark + category, numbers: rules.numbersOf(category) }));
  });
}

function gapsInNumbers(names: ReadonlySet<string>, locale: string, separator: string): Gap[] {
  const { forms, basis } = customaryTable(locale);
  if (basis === 'guess' || forms.length === 1) return [];
  if (forms.length === 2) return names.has('plural') ? [] : [{ spelt: `${separator}plural`, numbers: forms[1] ?? [] }];
  return forms.flatMap((numbers, index) =>
    names.has(String(index)) || (index === 0 && names.has('')) ? [] : { spelt: separator + index, numbers },
  );
}

const hasOnlyOther = ({ branches }: Choice) => branches.every(({ selector }) => selector === 'other');

/** The translator has given the same words twice, so they do not change with the number. */
const isInvariable = ({ branches }: Choice) =>
  branches.length > 1 && new Set(branches.map(({ parts }) => JSON.stringify(parts))).size === 1;

function gapsInChoice(choice: Choice, { locale, source, parts }: Translation): Gap[] {
  if (choice.by !== 'plural' && choice.by !== 'ordinal') return [];
  const rules = pluralRules(locale, choice.by === 'ordinal' ? 'ordinal' : 'cardinal');
  const original = choicesIn(source.parts).find(({ name }) => name === choice.name);
  // A lone `other` formats a number, where the source has no forms either.
  if (!rules || (hasOnlyOther(choice) && (!original || hasOnlyOther(original)))) return [];
  const selectors = choice.branches.map(({ selector }) => selector);
  // With no number beside it, a word needs only a singular and a plural.
  const isBare = choice.by === 'plural' && [parts, source.parts].every((all) => placeholdersIn(all).length === 0);
  if (isBare && selectors.includes('one')) return [];
  if (isInvariable(choice)) return [];
  const branching = [locale, choice.by, choice.offset, ...selectors].join(' ');
  return getOrCreate(gapsByBranching, branching, () =>
    gapsAmong(new Set([...selectors, ...optionalIn(locale)]), choice.offset, rules),
  );
}

/** Hebrew has a dual for a few nouns. For the rest, `other` is right where the library falls back to it. */
const optionalIn = (locale: string) => (parseLocale(locale)?.language === 'he' ? ['two'] : []);

const gapsByBranching = new Map<string, Gap[]>();

function gapsAmong(selectors: ReadonlySet<string>, offset: number, rules: PluralRules): Gap[] {
  const gaps = neededCategories(rules)
    .filter((category) => category === 'other' || !selectors.has(category))
    .map((spelt) => ({ spelt, numbers: rules.numbersOf(spelt).filter((n) => !selectors.has(`=${n + offset}`)) }))
    .filter(({ numbers }) => numbers.length > 0);
  if (!selectors.has('other')) return gaps;
  // `other` serves whatever is left, which is right as long as that is one category.
  return gaps.length === 1 ? [] : gaps.filter(({ spelt }) => spelt !== 'other');
}
