import { getOrCreate } from '../support/collections.ts';
import { escapeRegExp } from '../support/patterns.ts';
import type { SyntaxOptions } from './ids.ts';
import { NESTING } from './links.ts';
import { type Part, placeholder, type Syntax, type ValueType } from './model.ts';
import { parser } from './parser.ts';
import { linkStyle, readStyles, type Style } from './styles.ts';

const typeOf = (format: string): ValueType =>
  /^(?:number|currency)\b/i.test(format) ? 'number' : /^datetime\b/i.test(format) ? 'date' : 'any';

function readValue(written: string, inside: string): Part {
  if (/^ ?[\w.]+ ?$/.test(inside)) return placeholder(inside.trim(), written);
  const [path = '', format = ''] = inside.split(',', 2).map((piece) => piece.trim());
  return /^[^\s{}\uFFF9]+$/.test(path) ? placeholder(path, written, typeOf(format)) : written;
}

const FILLED = /\uFFF9(\d+)\uFFFB/g;

function build(open: string, close: string): Syntax {
  const pattern = (prefix: string) => new RegExp(`${escapeRegExp(prefix)}(.{1,200}?)${escapeRegExp(close)}`, 'g');
  const unescaped = pattern(`${open}-`);
  const values: Style = { pattern: pattern(open), read: ([written, inside = '']) => readValue(written, inside) };
  // i18next fills the unescaped values first, and then reads the result as a whole.
  const nesting = linkStyle(NESTING);
  const read = (text: string) => {
    if (!text.includes(`${open}-`)) return readStyles(text, text.includes('$t(') ? [values, nesting] : [values]);
    const filled: Part[] = [];
    const rest = text.replace(unescaped, (written, inside: string) => {
      const part = readValue(written, inside);
      return typeof part === 'string' ? part : `\uFFF9${filled.push(part) - 1}\uFFFB`;
    });
    const restored: Style = { pattern: FILLED, read: ([written, index]) => filled[Number(index)] ?? written };
    return readStyles(rest, [values, nesting, restored]);
  };
  return {
    parse: parser(new RegExp(`${escapeRegExp(open)}|\\$t\\(`), read),
    tags: 'numbered',
    builtInTags: ['br', 'strong', 'i', 'p'],
  };
}

const byDelimiters = new Map<string, Syntax>();

export function i18nextSyntax({ delimiters: [open, close] = ['{{', '}}'] }: SyntaxOptions): Syntax {
  return getOrCreate(byDelimiters, `${open}\0${close}`, () => build(open, close));
}
