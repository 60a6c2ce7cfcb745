import { localeName, parseLocale } from '../../locales/ids.ts';
import { getOrCreate, groupBy, unique } from '../../support/collections.ts';
import { listed, quoted } from '../../support/wording.ts';
import type { Flaw } from '../messages/flaws.ts';
import { joiningHabits } from '../messages/habits.ts';
import type { TranslationRule } from '../messages/pass.ts';
import { proseOf } from '../messages/prose.ts';
import { counterpartOf, type Text, type Translation } from '../messages/readings.ts';
import { placeholdersIn } from '../messages/wordings.ts';
import type { Finding } from '../rule.ts';

export const identicalTranslation: TranslationRule = {
  id: 'identical-translation',
  category: 'Quality',
  severity: 'info',
  summary: "A translation, or the text of one of its slots, equals the source's.",
  remedy: 'Translate it, or accept it where the words are the same in both languages.',
  flawsIn: (_, translation) => flawsOf(translation),
  joined(all) {
    const alike = ({ namespace, context, key, translation, file }: Finding) =>
      key === undefined ? file.path : `${namespace}\0${context}\0${key}\0${translation}`;
    const habits = joiningHabits(all, () => "keeps the source's text");
    return [...groupBy(habits, alike).values()].flatMap((findings) =>
      findings.length < MANY_LOCALES ? findings : together(findings),
    );
  },
};

/** Some platforms fill every gap with the source text, which would give thousands of findings. */
const MANY_LOCALES = 4;

function together(findings: readonly Finding[]): Finding {
  const locales = unique(findings.flatMap((finding) => finding.locales ?? []));
  const message = `${listed(locales.map(localeName), 4)} have the same text as the source.`;
  return { ...(findings[0] as Finding), locales, message };
}

/** Words with no digit, dot, slash or inner capital: those are addresses, code or names. */
const wordsIn = (text: string) =>
  text
    .split(/\s+/)
    .map((word) => word.slice(0, 60).replace(/^[\p{P}\p{S}]+|[\p{P}\p{S}]+$/gu, ''))
    .filter((word) => /^\p{L}[\p{Ll}\p{Lo}\p{M}'’-]+$/u.test(word));

/** A single word is often the same in two languages, and a few with capitals are a name. */
function isTranslatable(text: string): boolean {
  const words = wordsIn(text);
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Thai}]{6}/u.test(text)) return true;
  return words.length > 3 || (words.length > 1 && words.some((word) => /^[\p{Ll}\p{Lo}].{2}/u.test(word)));
}

const translatable = new WeakMap<Text, boolean>();

const isSameLanguage = (a: string, b: string) => parseLocale(a)?.language === parseLocale(b)?.language;

function flawsOf(translation: Translation): Flaw[] {
  const { source, locale, texts, parts } = translation;
  const text = texts[0] as Text;
  const isSame = texts.every((one) => one.written === counterpartOf(translation, one).written);
  if ((!isSame && parts.length === 0) || isSameLanguage(locale, source.locale)) return [];
  const original = counterpartOf(translation, text);
  if (isSame && getOrCreate(translatable, original, () => isTranslatable(proseOf(original)))) {
    const help = 'Translate it, or accept it with "allow" if it is meant to stay.';
    return [{ text, faults: ['same'], says: 'has the same text as the source', help }];
  }
  if (!parts.some((part) => 'caption' in part)) return [];
  return placeholdersIn(parts).flatMap(({ name, caption }) => {
    if (!caption || wordsIn(caption).every((word) => !/^\p{Ll}/u.test(word) && !caption.includes(' '))) return [];
    if (!placeholdersIn(source.parts).some((slot) => slot.name === name && slot.caption === caption)) return [];
    const says = `leaves ${quoted(caption)} untranslated in the slot ${name}`;
    return { text, faults: [`same:${name}`], says, help: 'Translate the text between the quotes.', marks: [caption] };
  });
}
