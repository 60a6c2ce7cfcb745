import type { LiteralText } from '../../sources/model.ts';
import { isBehindTheScenes } from './hard-coded/audience.ts';
import { hardCodedRule, MOVE_TO_CATALOG } from './hard-coded/rule.ts';
import { readsAsText } from './hard-coded/wording.ts';

const SHORTEST = 5;
const CONSTANT = /^[A-Z\d_]+$/;
/** By the last word of a variable's name. */
const TECHNICAL_NAMES = new Set(
  `agent algorithm align class classes classname classnames cmd code color colour command css direction encoding env event
  family font format host href html icon id ids key keys kind method mode path pattern position prefix query regex role
  output prompt route scheme script secret selector size slug sql src state status style styles suffix svg tag theme timezone token
  transform transition type uri url variant version xml zone`.split(/\s+/),
);
const TECHNICAL_WORD =
  /^(?:Primary|Secondary|Tertiary|Default|Small|Medium|Large|Normal|Bearer|Basic|Authorization|Content-\w+|X-[\w-]+)$/;

function isLabel(words: readonly string[], { text, name = '' }: LiteralText): boolean {
  const lastWord = name.split(/_|(?<=[a-z\d])(?=[A-Z])/).at(-1) ?? '';
  if (
    CONSTANT.test(name) ||
    TECHNICAL_NAMES.has(lastWord.toLowerCase()) ||
    /(?:class|display|model|table)Names?$/i.test(name)
  )
    return false;
  if (text.length < SHORTEST || TECHNICAL_WORD.test(text.trim()) || /^[A-Z][a-z]+\/[A-Z]\w+$/.test(text)) return false;
  if (/\d{8}|[A-Za-z]{30}/.test(text)) return false;
  // Lists of classes and lines of CSS are in lower case, and mostly not words.
  if (/^[^\p{Lu}\p{Lo}]*$/u.test(text) && (/[-:[]/.test(text) || words.length < text.trim().split(/\s+/).length))
    return false;
  return /^[\p{Lu}\p{Lo}]|\S \S/u.test(text) && readsAsText(words);
}

export const stringVariable = hardCodedRule({
  id: 'string-variable',
  severity: 'info',
  summary: 'A variable holds what looks like a text for users.',
  remedy: MOVE_TO_CATALOG,
  places: ['variable'],
  isForUsers: isLabel,
  skipsFile: isBehindTheScenes,
  describe: (text, { name }) =>
    `The variable ${name} holds ${text}. If users see it, it is the same in every language.`,
});
