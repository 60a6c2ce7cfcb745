import type { Call } from '../../sources/model.ts';
import { calleeName, textOf } from '../../sources/values.ts';

const SENTENCE = /\S\s+\S|[.!?…:]$/;
const WORD = /^(?:\p{Lu}[\p{Ll}'’-]*|\p{Lu}{2,4}|[^\p{ASCII}]+)$/u;
const ID = /^[\w-]+(?:[._:][\w-]+)+$|^[a-z]+[A-Z]/;

/** Whether a project writes its source texts as keys. Then `t('Save')` shows a good text even where the key is absent. */
export function usesSentenceKeys(calls: readonly Call[]): boolean {
  const keys = calls.flatMap((call) => (/^\$?t$/.test(calleeName(call.callee)) ? (textOf(call.args[0]) ?? []) : []));
  const sentences = keys.filter((key) => SENTENCE.test(key)).length;
  return sentences > 0 && sentences >= keys.filter((key) => ID.test(key)).length;
}

/** Whether a key reads as the text that it stands for. */
export function isSentence(key: string, inSentenceProject: boolean): boolean {
  // `menu.Open file` is a path whose last step has a space.
  if (!inSentenceProject) return SENTENCE.test(key) && !/^[\w-]+\.[\w-]|^[\w-]+\.$/.test(key);
  return SENTENCE.test(key) || WORD.test(key) || !ID.test(key);
}
