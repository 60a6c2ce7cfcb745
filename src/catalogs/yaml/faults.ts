import { characterAt, Refusal, tooDeep } from '../refusal.ts';

const QUOTE_IT = 'Put the whole text between double quotes.';

/** A line's key or dash, and the value after it. */
const ENTRY = /^[ \t]*(?:- +)*(?:(?:"[^"]*"|'[^']*'|[^\s"'][^:]*): +)?(.*)/;

function lineAround(text: string, offset: number): { start: number; line: string } {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  return { start, line: text.slice(start, start + 2000).split(/\r?\n/, 1)[0] ?? '' };
}

/** `offset` is where a line was met that is not indented enough to be inside the quotes or brackets. */
export function unclosedQuote(text: string, offset: number): Refusal {
  let place = lineAround(text, offset);
  for (let steps = 0; place.start > 0 && steps < 100; steps++) {
    place = lineAround(text, place.start - 1);
    const value = ENTRY.exec(place.line)?.[1] ?? '';
    if (/^[[{]/.test(value)) break;
    if (/^["']/.test(value)) {
      return new Refusal(
        place.start + place.line.length - value.length,
        'A text has no closing quote, or its later lines are not indented.',
        `End it with ${value[0]}, and indent each of its lines further than the key.`,
      );
    }
  }
  return new Refusal(
    offset,
    'A bracket above this line is not closed, or the lines inside it are not indented.',
    'Close it. If a text begins with [ or {, put the whole text between double quotes.',
  );
}

export const controlCharacter = (text: string, offset: number): Refusal =>
  new Refusal(offset, `YAML does not allow the ${characterAt(text, offset)}, a control character.`, 'Delete it.');

export const symbolInBrackets = (offset: number): Refusal =>
  new Refusal(
    offset,
    'Ruby’s YAML parser does not take a :symbol between brackets.',
    'Write each item on a line of its own, after a dash.',
  );

export const unknownAlias = (offset: number, name: string): Refusal =>
  new Refusal(
    offset,
    `The alias *${name.slice(0, 60)} names no anchor that is complete above it.`,
    'Define the anchor first. If a text begins with *, put the whole text between double quotes.',
  );

/** Turns js-yaml's reason, which tells what the parser wanted, into what the writer most likely did. */
export function explain(text: string, offset: number, reason: string): Refusal {
  if (reason.startsWith('nesting exceeded')) return tooDeep(offset);
  if (reason === 'deficient indentation' || /^unexpected end .* (?:quoted|flow)/.test(reason)) {
    return unclosedQuote(text, Math.min(offset, text.length));
  }
  if (/non-printable|valid JSON character/.test(reason)) {
    const { start, line } = lineAround(text, offset);
    const column = line.search(/[^\P{Cc}\t]/u);
    return controlCharacter(text, column === -1 ? Math.max(0, text.search(/[^\P{Cc}\t\r\n]/u)) : start + column);
  }
  const { start, line } = lineAround(text, offset);
  // A key whose colon has no plain space after it runs on into the next line, where the parser then stops.
  const above = lineAround(text, Math.max(0, start - 1));
  const isAbove = /^[^:"']*:\u00a0/.test(above.line);
  const [cause, remedy] = likelyCause(isAbove ? above.line : line, reason);
  return new Refusal(isAbove ? above.start : offset, cause, remedy);
}

function likelyCause(line: string, reason: string): [cause: string, remedy: string] {
  const value = ENTRY.exec(line)?.[1] ?? '';
  if (/^ *\t/.test(line)) return ['YAML does not allow a tab in the indentation.', 'Indent with spaces.'];
  if (/^\s*\u00a0|^[^:]*:\u00a0/.test(line)) {
    return ['A no-break space (U+00A0) stands in the indentation or after the colon.', 'Type a plain space there.'];
  }
  if (/escape sequence|hexadecimal/.test(reason)) {
    return ['A backslash begins an escape that YAML does not have.', 'Delete it, or write \\\\ to show one.'];
  }
  if (/^[%@`*&!|>,[{]/.test(value) && !/^[|>][-+\d]*\s*$|^&\S+\s*$/.test(value)) {
    return [`An unquoted text cannot begin with ${value[0]}.`, QUOTE_IT];
  }
  if (value[0] === '"' && !/^"(?:[^"\\]|\\.)*"?\s*(?:#.*)?$/.test(value)) {
    return [
      'An unescaped quote ends the text too early.',
      'Quote the whole text, and write \\" for a quote inside it.',
    ];
  }
  if (value[0] === "'" && !/^'(?:[^']|'')*'?\s*(?:#.*)?$/.test(value)) {
    return [
      'An apostrophe ends the quoted text too early.',
      "Write it twice (''), or use double quotes around the text.",
    ];
  }
  if (/^[^"']/.test(value) && /:(?: |$)/.test(value) && value !== line.trim()) {
    return ['An unquoted text cannot hold a colon before a space or at its end.', QUOTE_IT];
  }
  return [
    `The YAML does not parse: ${reason.slice(0, 100)}.`,
    'Indent this line as far as the other keys of its group, and check that it and the line above read "key: text".',
  ];
}
