import { getOrCreate } from '../support/collections.ts';
import type { SyntaxOptions } from './ids.ts';
import { type Part, placeholder, type Syntax, type ValueType } from './model.ts';
import { parser } from './parser.ts';
import { readStyles, type Style } from './styles.ts';

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const typeOf = (format: string): ValueType =>
  /^(?:number|currency)\b/i.test(format) ? 'number' : /^datetime\b/i.test(format) ? 'date' : 'any';

function readValue([written, inside = '']: RegExpExecArray): Part {
  const [path = '', format = ''] = inside.split(',', 2).map((piece) => piece.trim());
  return /^[^\s{}]+$/.test(path) ? placeholder(path, written, typeOf(format)) : written;
}

/** Only its head is taken: the values in a link's options are filled in like any others. */
const NESTING: Style = {
  pattern: /\$t\(([^(),\n]{1,500})[,)]/g,
  read: ([written, key = '']) => ({ kind: 'link', key: key.trim(), written }),
};

function build(open: string, close: string): Syntax {
  const values = (prefix: string): Style => ({
    pattern: new RegExp(`${escaped(prefix)}(.{1,200}?)${escaped(close)}`, 'g'),
    read: readValue,
  });
  const styles = [values(`${open}-`), values(open), NESTING];
  return {
    parse: parser(new RegExp(`${escaped(open)}|\\$t\\(`), (text) => readStyles(text, styles)),
    tags: 'numbered',
    builtInTags: ['br', 'strong', 'i', 'p'],
  };
}

const byDelimiters = new Map<string, Syntax>();

export function i18nextSyntax({ delimiters: [open, close] = ['{{', '}}'] }: SyntaxOptions): Syntax {
  return getOrCreate(byDelimiters, `${open}\0${close}`, () => build(open, close));
}
