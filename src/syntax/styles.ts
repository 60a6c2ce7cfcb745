import { type Parsed, type Part, placeholder } from './model.ts';
import { parser } from './parser.ts';

export interface Scan {
  /** How many values have been taken in order. */
  taken: number;
  strays: string[];
}

/** A way to write placeholders that a pattern can find. */
export interface Style {
  pattern: RegExp;
  read(match: RegExpExecArray, scan: Scan): Part | Part[];
}

/** Reads a text by each style in turn; a later one sees only what the earlier ones left. */
export function readStyles(text: string, styles: readonly Style[]): Parsed {
  const scan: Scan = { taken: 0, strays: [] };
  let parts: Part[] = [text];
  for (const style of styles) {
    const next: Part[] = [];
    for (const part of parts) {
      if (typeof part === 'string') split(part, style, scan, next);
      else next.push(part);
    }
    parts = next;
  }
  return scan.strays.length > 0 ? { parts, strays: scan.strays } : { parts };
}

function split(text: string, style: Style, scan: Scan, parts: Part[]): void {
  let from = 0;
  // Unlike matchAll, exec does not copy the pattern for every text.
  const { pattern } = style;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match.index > from) parts.push(text.slice(from, match.index));
    const found = style.read(match, scan);
    if (Array.isArray(found)) parts.push(...found);
    else parts.push(found);
    from = match.index + match[0].length;
    pattern.lastIndex = Math.max(from, match.index + 1);
  }
  if (from < text.length) parts.push(text.slice(from));
}

export const parserOf = (...styles: Style[]) => parser(/[{}%$@]/, (text) => readStyles(text, styles));

export const holds = (text: string, style: Style): boolean =>
  readStyles(text, [style]).parts.some((part) => typeof part !== 'string');

/** A name in any script, or a path of names. */
export const NAME = String.raw`[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_$.-]{0,99}`;

/** The first group that matches is the name. A match with none is an escape, and stands for its first character. */
export function namedStyle(source: string): Style {
  return {
    pattern: new RegExp(source, 'gu'),
    read(match) {
      const name = match.slice(1).find((group) => group !== undefined);
      return name === undefined ? match[0].charAt(0) : placeholder(name, match[0]);
    },
  };
}

export const linkStyle = (pattern: RegExp): Style => ({
  pattern,
  read: ([written, bare, bracketed]) => ({ kind: 'link', key: (bare ?? bracketed ?? '').trim(), written }),
});

export const BRACES = namedStyle(String.raw`\{(${NAME})\}`);
export const DOUBLE_BRACES = namedStyle(String.raw`\{\{\s*(${NAME})\s*\}\}`);
export const PERCENT_BRACES = namedStyle(String.raw`%\{(${NAME})\}`);
export const DOLLAR_BRACES = namedStyle(String.raw`\$\{\s*(${NAME})\s*\}`);
export const DOLLARS = namedStyle(String.raw`\$\$|\$([\p{L}_][\p{L}\p{M}\p{N}_]{0,99})\$`);
/** `%1` to `%9`, as Smarty and Qt have them: neither `%20` nor printf's `%1$s`. */
export const PERCENT_DIGIT = namedStyle(String.raw`%([1-9])(?![\d$]|\.\d+f|[dsf]\b|[A-F](?:%|\b))`);
