import type { Call } from '../../sources/model.ts';
import { calleeName, textOf } from '../../sources/values.ts';
import type { Use } from '../use.ts';

const SENTENCE = /\S\s+\S|[.!?…:]$/;
const WORD = /^(?:\p{Lu}[\p{Ll}'’-]*|\p{Lu}{2,4}|[^\p{ASCII}]+)$/u;
const ID = /^[\w-]+(?:[._:][\w-]+)+$|^[a-z]+[A-Z]/;

/** Whether a project writes its source texts as keys. Then `t('Save')` shows a good text even where the key is absent. */
export function usesSentenceKeys(calls: readonly Call[], translators = /^\$?t$/): boolean {
  const keys = calls.flatMap((call) => (translators.test(calleeName(call.callee)) ? (textOf(call.args[0]) ?? []) : []));
  const sentences = keys.filter((key) => SENTENCE.test(key)).length;
  return sentences > 0 && sentences >= keys.filter((key) => ID.test(key)).length;
}

/** Whether a key reads as the text that it stands for. */
export function isSentence(key: string, inSentenceProject: boolean): boolean {
  // `menu.Open file` is a path whose last step has a space.
  if (!inSentenceProject) return SENTENCE.test(key) && !/^[\w-]+\.[\w-]|^[\w-]+\.$/.test(key);
  return SENTENCE.test(key) || WORD.test(key) || !ID.test(key);
}

/** Marks the uses whose key is a text that users can read, for a library that shows an absent key as it is. */
export const withSentenceKeys = (uses: readonly Use[], inSentenceProject: boolean): Use[] =>
  uses.map((use) =>
    !use.own && !use.dynamic && isSentence(use.key, inSentenceProject) ? { ...use, own: { text: use.key } } : use,
  );
