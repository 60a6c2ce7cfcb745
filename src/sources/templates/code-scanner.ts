// Finds where a piece of JavaScript ends inside another language, which Babel cannot be asked.

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')' };
const STRING = /"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?/y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,400}\//y;
const WORD = /[\w$]+/y;
const BEFORE_OPERAND = new Set(['return', 'case', 'typeof', 'default', 'yield', 'await', 'else', 'in', 'of']);

/** The end of what a sticky pattern matches at `offset`. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The offset after the next `marker`, or the end of the text. */
export function after(text: string, marker: string, offset: number): number {
  const found = text.indexOf(marker, offset);
  return found === -1 ? text.length : found + marker.length;
}

/** Is given each `<` outside strings and comments. Gives the end of the markup that starts there, if any does. */
export type MarkupSkipper = (offset: number, startsOperand: boolean) => number | undefined;

/** The offset of the bracket that closes the one at `opening`, or the length of the text. With -1, scans it all. */
export function closingBracket(text: string, opening: number, skipMarkup?: MarkupSkipper): number {
  const opener = text.charAt(opening);
  let depth = 0;
  let startsOperand = true;
  for (let at = opening + 1; at < text.length; ) {
    const char = text.charAt(at);
    if (char <= ' ') at++;
    else if (text.startsWith('//', at)) at = after(text, '\n', at);
    else if (text.startsWith('/*', at)) at = after(text, '*/', at + 2);
    else {
      if (char === opener) depth++;
      else if (char === CLOSERS[opener] && depth-- === 0) return at;
      const end: number | undefined = endOfOperand(text, at, startsOperand, skipMarkup);
      startsOperand = end === undefined ? !')]}'.includes(char) : BEFORE_OPERAND.has(text.slice(at, end));
      at = end ?? at + 1;
    }
  }
  return text.length;
}

function endOfOperand(text: string, at: number, expected: boolean, skipMarkup?: MarkupSkipper): number | undefined {
  switch (text[at]) {
    case '"':
    case "'":
      return endOfMatch(STRING, text, at);
    case '`':
      return endOfTemplate(text, at, skipMarkup);
    case '/':
      return expected ? endOfMatch(REGULAR_EXPRESSION, text, at) : undefined;
    case '<':
      return skipMarkup?.(at, expected);
    default:
      return endOfMatch(WORD, text, at);
  }
}

function endOfTemplate(text: string, opening: number, skipMarkup?: MarkupSkipper): number {
  for (let at = opening + 1; at < text.length; at++) {
    if (text[at] === '`') return at + 1;
    if (text[at] === '\\') at++;
    else if (text.startsWith('${', at)) at = closingBracket(text, at + 1, skipMarkup);
  }
  return text.length;
}
