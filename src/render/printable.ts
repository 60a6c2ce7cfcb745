// Controls move the cursor and start escape sequences; separators and direction overrides forge or reorder lines.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;
const SHORT_FORMS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line, in which each control character is spelt as an escape. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => SHORT_FORMS[character] ?? unicodeEscape(character));

export const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

/** JSON for a file or a terminal. `JSON.stringify` alone leaves the controls from U+007F to U+009F as they are. */
export const printableJson = (value: unknown): string =>
  `${JSON.stringify(value, null, 2).replace(/[\u007F-\u009F]/g, unicodeEscape)}\n`;
