import type { Project, ResolvedUse } from '../../facts/model.ts';
import type { Library } from '../../libraries/library.ts';
import { parseLocale } from '../../locales/ids.ts';
import { type PluralRules, pluralRules } from '../../locales/plurals.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { listed } from '../../support/wording.ts';
import { allParts, type Choice, type Part } from '../../syntax/model.ts';
import { type Flaw, findingOf } from '../messages/flaws.ts';
import { customaryTable, examplesOf, type Numbers, neededCategories } from '../messages/numbers.ts';
import type { TranslationRule } from '../messages/pass.ts';
import { repeats, sourceOf, type Text, type Translation } from '../messages/readings.ts';
import { damageOf } from '../messages/syntax-faults.ts';
import { choicesIn, placeholdersIn } from '../messages/wordings.ts';
import type { Finding } from '../rule.ts';

export const pluralCategories: TranslationRule = {
  id: 'plural-categories',
  category: 'Quality',
  severity: 'warning',
  summary: 'A plural lacks a form that its language needs.',
  remedy: 'Add the missing forms, spelt as the library wants them.',
  *check(project) {
    for (const set of project.sets) {
      for (const message of set.messages.values()) {
        // A key that only translations have is its own text, and has no forms to lack.
        if ((message.catalog.locale ?? set.sourceLocale) !== set.sourceLocale) continue;
        const source = sourceOf(message, set);
        if (!message.plural || source.texts.length === 0 || damageOf(source, set)) continue;
        const own = { ...source, source, language: 'The source message' };
        yield* findingOf(own, flawsOf(project, own)).map((finding) => ({ ...finding, translation: undefined }));
      }
    }
  },
  flawsIn: flawsOf,
  joined: excusingZero,
};

/** From how many plurals on, a file leaves out a form by choice. */
const CUSTOM = 3;

/**
 * A translator may leave `zero` to `other` throughout: Arabic and Welsh mostly word 0 as they do 100, and Latvian
 * allows its plain plural after any round number.
 */
function excusingZero(findings: Finding[]): Finding[] {
  const lacksZeroAlone = ({ faults, locales }: Finding) =>
    String(faults) === 'form:zero' && ['ar', 'cy', 'lv'].includes(parseLocale(locales?.[0] ?? '')?.language ?? '');
  const byFile = groupBy(findings.filter(lacksZeroAlone), ({ file }) => file.path);
  const excused = new Set([...byFile.values()].filter(({ length }) => length >= CUSTOM).flat());
  return findings.map((finding) => (excused.has(finding) ? { ...finding, severity: 'info' } : finding));
}

/** A form that is wanted, as the library spells it. */
interface Gap {
  spelt: string;
  numbers: Numbers;
}

function flawsOf(project: Project, translation: Translation): Flaw[] {
  const { source, message, texts, parts } = translation;
  const isPlural = message.plural || source.message.plural;
  if (!isPlural && !parts.some(({ kind }) => kind === 'choice')) return [];
  // A copy of the source wants translating before it wants forms.
  if (translation.message !== source.message && repeats(message, source.message)) return [];
  const hasForms = isPlural && !isPickedByCode(project, translation);
  const inKeys = hasForms ? flawOf(texts[0] as Text, gapsInKeys(translation, source.set.library)) : [];
  const inText = texts.flatMap((text) =>
    choicesIn(allParts(text.parsed.parts)).flatMap((choice) => flawOf(text, gapsInChoice(choice, translation))),
  );
  return [...inKeys, ...inText];
}

/** `repeat_one` and `key_plural` are texts of their own, where the code picks them and never gives a count. */
function isPickedByCode(project: Project, { source }: Translation): boolean {
  const { countNames, plurals } = source.set.library;
  if (!plurals.endsWith('-suffixes') || placeholdersIn(source.parts).some(({ name }) => countNames.includes(name)))
    return false;
  const { direct, indirect } = project.reachOf(source.message);
  const uses = direct.length > 0 ? direct : indirect;
  const picksForm = ({ use }: ResolvedUse) => use.key !== source.message.key || use.variantPrefix !== undefined;
  return uses.some(picksForm) && uses.every(({ use }) => !use.counts);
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
  // The key with no suffix answers for every absent form, which is right where the words do not change.
  if (names.has('') && areAlike(translation.texts.map(({ parsed }) => parsed.parts))) return [];
  if (plurals === 'numbered-suffixes') return gapsInNumbers(names, locale, pluralSeparator);
  if (plurals !== 'category-suffixes' && plurals !== 'category-groups') return [];
  // In the place of a group, one text that suits every number is a translator's choice.
  if (plurals === 'category-groups' && !message.plural) return [];
  if (plurals === 'category-groups' && names.has('other') && makesDoWithOther(translation)) return [];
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

/** A group has one text as the source does, the same words twice, or a singular and a plural with no number beside them. */
function makesDoWithOther({ texts, parts, source }: Translation): boolean {
  if ((texts.length === 1 && !source.message.plural) || areAlike(texts.map(({ parsed }) => parsed.parts))) return true;
  const isBare = [parts, source.parts].every((all) => placeholdersIn(all).length === 0);
  return isBare && texts.some(({ form }) => form.name === 'one');
}

function gapsInNumbers(names: ReadonlySet<string>, locale: string, separator: string): Gap[] {
  const { forms, basis } = customaryTable(locale);
  if (basis === 'guess' || forms.length === 1) return [];
  if (forms.length === 2) return names.has('plural') ? [] : [{ spelt: `${separator}plural`, numbers: forms[1] ?? [] }];
  return forms.flatMap((numbers, index) =>
    names.has(String(index)) || (index === 0 && names.has('')) ? [] : { spelt: separator + index, numbers },
  );
}

const hasOnlyOther = ({ branches }: Choice) =>
  branches.every(({ selector }) => selector === 'other' || selector === '=0');

/** A form's words, whatever the spacing and however its values are spelt. */
const wordsOf = (parts: readonly Part[]) =>
  parts
    .map((part) => (typeof part === 'string' ? part : part.kind === 'placeholder' ? '#' : JSON.stringify(part)))
    .join('')
    .replace(/\s/g, '');

/** The translator has given the same words twice, so they do not change with the number. */
const areAlike = (forms: readonly (readonly Part[])[]) => forms.length > 1 && new Set(forms.map(wordsOf)).size === 1;

const wordsByBranch = ({ branches }: Choice) => branches.map(({ selector, parts }) => selector + wordsOf(parts)).join();

/** Exact cases aside, the choice prints a number and no word that could agree with it. */
const isWordless = ({ branches }: Choice) =>
  branches.every(({ selector, parts }) => selector.startsWith('=') || wordsOf(parts).replace(/<[^<>]*>/g, '') === '#');

function gapsInChoice(choice: Choice, { locale, source, parts, message }: Translation): Gap[] {
  if (choice.by !== 'plural' && choice.by !== 'ordinal') return [];
  const rules = pluralRules(locale, choice.by === 'ordinal' ? 'ordinal' : 'cardinal');
  const original = choicesIn(source.parts).find(({ name }) => name === choice.name);
  // A lone `other`, or one beside `=0`, formats a number, where the source has no forms either.
  if (!rules || (hasOnlyOther(choice) && (!original || hasOnlyOther(original)))) return [];
  const selectors = choice.branches.map(({ selector }) => selector);
  // With no number beside it, a word needs only a singular and a plural.
  const isBare = choice.by === 'plural' && [parts, source.parts].every((all) => placeholdersIn(all).length === 0);
  if (isBare && (selectors.includes('one') || selectors.includes('=1'))) return [];
  if (areAlike(choice.branches.map((branch) => branch.parts))) return [];
  if (choice.by === 'plural' && isWordless(choice) && isWordless(original ?? choice)) return [];
  // Branches left in the source's words want translating first, too.
  if (original && message !== source.message && wordsByBranch(choice) === wordsByBranch(original)) return [];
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
