// Most translations are plain prose for plain prose. Telling so from the characters spares parsing them.

/** What begins a placeholder, a tag, a link or a form in some syntax, and the control characters. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: a rule looks for them
const SPECIAL = /[{}%$@<|\\\0-\x1F\x7F-\x9F]|^\s|\s$/;
const WORD_END = /[\p{L}\p{M}\p{N}]/u;
const ENDINGS = new Map(
  ['..', '。.', '??', '？?', '!!', '！!', '::', '：:', '……'].map(([mark, ending]) => [mark, ending]),
);

/** How a text of plain prose ends, or undefined for any other text and for an ending that needs thought. */
export function plainEnding(text: string): string | undefined {
  if (SPECIAL.test(text)) return undefined;
  const last = text.charAt(text.length - 1);
  const before = text.charAt(text.length - 2);
  const ending = ENDINGS.get(last);
  if (ending) return before === '.' || before === '。' ? undefined : ending;
  return (last >= 'a' && last <= 'z') || WORD_END.test(last) ? 'word' : undefined;
}

/** Whether no rule could find fault with a translation. `sourceEnding` is the source text's `plainEnding`. */
export const isUnremarkable = (text: string, source: string, sourceEnding: string): boolean =>
  text !== source && plainEnding(text) === sourceEnding;
