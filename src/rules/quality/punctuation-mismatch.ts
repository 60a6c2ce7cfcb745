import { type Ending, endingsOf } from '../messages/conventions.ts';
import type { Flaw } from '../messages/flaws.ts';
import { joiningHabits } from '../messages/habits.ts';
import type { TranslationRule } from '../messages/pass.ts';
import { proseOf } from '../messages/prose.ts';
import { compiles, counterpartOf, type Translation } from '../messages/readings.ts';

export const punctuationMismatch: TranslationRule = {
  id: 'punctuation-mismatch',
  category: 'Quality',
  severity: 'info',
  summary: "A translation ends with other punctuation than the source, by its language's conventions.",
  remedy: 'End the translation as the source ends, with the mark that its language uses.',
  flawsIn: (_, translation) => flawsOf(translation),
  joined: (all) => joiningHabits(all, () => 'ends with other punctuation than the source'),
};

const SENTENCE_WORDS = 6;

const named = (ending: Ending) => (ending === 'none' ? 'no mark' : `${/^e/.test(ending) ? 'an' : 'a'} ${ending}`);

/** The dot of an abbreviation or an ordinal ends no sentence. */
function mayBeAbbreviated(text: string): boolean {
  const words = text.trim().split(/\s+/);
  const last = words.at(-1) ?? '';
  return last.endsWith('.') && (words.length < 3 || last.length <= 5 || /\..+\.$/.test(last.slice(-20)));
}

function flawsOf(translation: Translation): Flaw[] {
  const { source, locale } = translation;
  for (const text of translation.texts) {
    const original = counterpartOf(translation, text);
    if (text.written.at(-1) === original.written.at(-1) && text.written.at(-2) !== '.') continue;
    const [prose, sourceProse] = [proseOf(text), proseOf(original)];
    const [own, theirs] = [endingsOf(prose, locale), endingsOf(sourceProse, source.locale)];
    if (own.some((ending) => theirs.includes(ending)) || !compiles(source)) continue;
    const [ending = 'none', wanted = 'none'] = [own[0], theirs[0]];
    // Where the source has a sentence with no full stop, giving it one is the language's choice.
    if (ending === 'full stop' && wanted === 'none' && sourceProse.trim().split(/\s+/).length >= SENTENCE_WORDS)
      continue;
    if ((wanted === 'none' && mayBeAbbreviated(prose)) || (ending === 'none' && isShortAbbreviation(sourceProse)))
      continue;
    return [
      {
        text,
        faults: ['ending'],
        says: `ends with ${named(ending)} where the source ends with ${named(wanted)}`,
        help: `End it with ${named(wanted)}, unless the language calls for this.`,
      },
    ];
  }
  return [];
}

/** `Jan.`, `a.m.` and `etc.`; a sentence may well end in a short word. */
const isShortAbbreviation = (text: string) => /^\S{1,6}\.$|\b(?:etc|\w\.\w)\.$/.test(text.trim().slice(-20));
