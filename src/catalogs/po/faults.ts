import { quoted } from '../../support/wording.ts';
import { CURLY_QUOTES, characterAt, Refusal } from '../refusal.ts';

/** The token at which the reader stopped. */
interface Stop {
  token: string;
  start: number;
  previousEnd: number;
}

export const unclosedString = (offset: number): Refusal =>
  new Refusal(
    offset,
    'A text has no closing quote on its line.',
    'Begin and end each line of a text with a straight ", and write a quote inside it as \\".',
  );

export const badEscape = (text: string, offset: number): Refusal =>
  new Refusal(
    offset,
    `${text.slice(offset, offset + 2).trim()} is not an escape that PO files have.`,
    'Delete the backslash, or write \\\\ to show one.',
  );

export const contextSeparator = (offset: number): Refusal =>
  new Refusal(offset, 'A text holds the control character U+0004, which gettext keeps for itself.', 'Delete it.');

export const earlierId = (offset: number): Refusal =>
  new Refusal(
    offset,
    'The lines that begin with #| must hold a former msgid, and stand right before their entry.',
    'Delete those lines.',
  );

export const partlyObsolete = (offset: number): Refusal =>
  new Refusal(offset, 'Only some lines of this entry begin with #~.', 'Put #~ before all of its lines, or none.');

export const noTranslation = (offset: number, atComment: boolean): Refusal =>
  new Refusal(
    offset,
    'No msgstr follows this msgid.',
    `Add one, even if it is only msgstr "".${atComment ? ' A comment cannot stand between the two.' : ''}`,
  );

export function wrongForm(offset: number, index: number | undefined, wanted: number | undefined): Refusal {
  if (wanted === undefined) {
    return new Refusal(offset, `The entry has msgstr[${index}] but no msgid_plural.`, 'Write a single, plain msgstr.');
  }
  return new Refusal(
    offset,
    `The entry is a plural, and has msgstr${index === undefined ? '' : `[${index}]`} where msgstr[${wanted}] belongs.`,
    'Number its forms in order: msgstr[0], msgstr[1] and so on.',
  );
}

export function noString(text: string, keyword: number, { token, start }: Stop): Refusal {
  const character = token === 'junk' ? (text[start] ?? '') : '';
  const kind = CURLY_QUOTES.test(character) ? 'curly' : character === "'" ? 'single' : undefined;
  return new Refusal(
    keyword,
    kind ? `PO does not take ${kind} quotes around a text.` : 'No text in quotes follows this keyword.',
    'Put the text between straight " quotes.',
  );
}

export function unexpected(text: string, { token, start, previousEnd }: Stop, wanted: string): Refusal {
  if (token !== 'junk') {
    const found = token === 'end' ? 'The file ends' : `A ${token === 'string' ? 'text' : token} stands`;
    return new Refusal(
      token === 'end' ? previousEnd : start,
      `${found} where a ${wanted} belongs.`,
      'Write each entry as its comments, then one msgid, then its msgstr.',
    );
  }
  if (text[previousEnd - 1] === '"' && !text.slice(previousEnd, start).includes('\n')) {
    return new Refusal(
      start,
      'An unescaped quote ends the text too early.',
      'Put a backslash before each quote inside the text (\\"), or use the quotation marks of the language.',
    );
  }
  const word = /^[\p{L}\p{N}_]+/u.exec(text.slice(start, start + 40))?.[0];
  return new Refusal(
    start,
    `The ${word ? `word ${quoted(word)}` : characterAt(text, start)} stands outside quotes, and is no keyword.`,
    'Begin the line with msgid, msgstr or #, or put it between straight " quotes if it continues a text.',
  );
}
