import { TextFile } from '../../support/text-file.ts';
import { CURLY_QUOTES, characterAt, Refusal } from '../refusal.ts';

// Each names the likely cause. Its offset is where the loader stops, so that the two agree on the line.

const lineOf = (text: string, offset: number): number => new TextFile('', text).positionOf(offset).line;

export const empty = (): Refusal =>
  new Refusal(0, 'The file is empty, which is not valid JSON.', 'Write {} in it, or delete it.');

export const comment = (offset: number): Refusal =>
  new Refusal(offset, 'JSON does not allow a comment.', 'Delete the comment.');

export const trailingComma = (text: string, comma: number, closer: number): Refusal =>
  new Refusal(
    closer,
    `JSON does not allow a trailing comma before ${text[closer]}.`,
    `Delete the last comma on line ${lineOf(text, comma)}.`,
  );

export const afterTheEnd = (text: string, offset: number): Refusal =>
  new Refusal(
    offset,
    `The ${characterAt(text, offset)} stands after the bracket that ends the file.`,
    'Look above it for a } too many or a { too few, or delete what follows.',
  );

export function insideString(text: string, offset: number): Refusal {
  const character = text[offset];
  if (character === undefined || character === '\n' || character === '\r') {
    return new Refusal(
      offset,
      'A text has no closing quote on its line.',
      'End it with a straight ", and write a line break inside it as \\n.',
    );
  }
  if (character === '\\') {
    return new Refusal(
      offset,
      `${text.slice(offset, offset + 2).trim()} is not a valid escape here.`,
      'Delete the backslash, or write \\\\ to show one.',
    );
  }
  return new Refusal(
    offset,
    `A text holds the ${characterAt(text, offset)}, a control character.`,
    'Delete it. Write a tab as \\t.',
  );
}

export function noComma(text: string, valueEnd: number, offset: number): Refusal {
  const character = text[offset] ?? '';
  const between = text.slice(valueEnd, offset);
  if (character === '' || /[\p{C}\p{Z}]/u.test(character)) return unexpected(text, offset, 'a comma');
  if (character === '}' || character === ']') {
    return new Refusal(offset, `This ${character} does not match the open bracket.`, 'Close { with }, and [ with ].');
  }
  const beginsMember = /^"[^"\n]*"\s*:/.test(text.slice(offset, offset + 500));
  if (/["']/.test(text[valueEnd - 1] ?? '') && !between.includes('\n') && !beginsMember) {
    return unescapedQuote(offset);
  }
  return new Refusal(
    offset,
    'A comma is missing before this.',
    `Add a comma after the value on line ${lineOf(text, valueEnd)}.`,
  );
}

export const noColon = (text: string, offset: number): Refusal => unexpected(text, offset, 'a colon after the key');

export const noKey = (text: string, offset: number): Refusal => unexpected(text, offset, 'a key in double quotes');

export const noValue = (text: string, offset: number): Refusal => unexpected(text, offset, 'a text in double quotes');

const unescapedQuote = (offset: number): Refusal =>
  new Refusal(
    offset,
    'An unescaped quote ends the text too early.',
    'Put a backslash before each quote inside the text (\\"), or use the quotation marks of the language.',
  );

function unexpected(text: string, offset: number, wanted: string): Refusal {
  const character = text[offset];
  if (character === undefined) {
    return new Refusal(
      Math.max(0, text.trimEnd().length - 1),
      'The file ends before all its brackets are closed.',
      'Add the missing } or ], or restore the part that was cut off.',
    );
  }
  if (character === '#') return comment(offset);
  if (character === "'" || CURLY_QUOTES.test(character)) {
    const kind = character === "'" ? 'single' : 'curly';
    return new Refusal(offset, `JSON does not take ${kind} quotes around a key or a text.`, 'Use straight " quotes.');
  }
  return new Refusal(
    offset,
    `The ${characterAt(text, offset)} stands where JSON needs ${wanted}.`,
    'Write each entry as "key": "text", with commas between entries and \\" for a quote inside a text.',
  );
}
