import { escapeRegExp } from '../../../support/patterns.ts';
import { type Content, html, type Markup } from '../markup.ts';

const RTL_LETTER = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
const RTL_LANGUAGE = /^(ar|ary|arz|ckb|dv|fa|he|iw|ks|ku|nqo|prs|ps|sd|syr|ug|ur|yi)(?![a-z])|[-_](arab|hebr)/i;

/** Placeholders and tags of the common syntaxes. This is for the eye only: the rules have their own parsers. */
const TOKEN =
  /(\{\{[^{}\n]{1,60}\}\}|(?<!(?:one|two|few|many|other|=\d) )[%$]?\{[\w.]{1,60}(?:, ?\w{1,10})?\}|%(?:\(\w{1,60}\)|\d{1,2}\$)?[sd]\b|<\/?\w[^<>\n]{0,200}>)/;
const MOST_MARKS = 20;

/** `dir="auto"` goes by the first letter, which in a translation is often a placeholder's. */
function directionOf(text: string, locale: string): 'ltr' | 'rtl' {
  if (!RTL_LETTER.test(text)) return 'ltr';
  return RTL_LANGUAGE.test(locale) || RTL_LETTER.test(/\p{L}/u.exec(text)?.[0] ?? '') ? 'rtl' : 'ltr';
}

const withBreaks = (text: string): Content => text.split('\n').map((line, index) => [index > 0 && html`<br>`, line]);

const shownSpace = (space: string): Content => withBreaks(space.replace(/[^\S\n]/g, '␣').replaceAll('\n', '↵\n'));

/** Each token keeps its own direction, or the braces of `%{name}` would be scattered in right-to-left text. */
const withTokens = (text: string): Content =>
  text
    .split(TOKEN)
    .map((piece, index) => (index % 2 ? html`<bdi class="token" dir="ltr">${piece}</bdi>` : withBreaks(piece)));

function patternOf(mark: string): string {
  const literal = escapeRegExp(mark);
  return `${/^\w/.test(mark) ? '\\b' : ''}${literal}${/\w$/.test(mark) && !mark.startsWith('%') ? '\\b' : ''}`;
}

function withMarks(text: string, marks: readonly string[], plain: (text: string) => Content): Content {
  const longestFirst = marks.filter((mark) => mark.trim() && mark.length < 1000).sort((a, b) => b.length - a.length);
  if (!longestFirst.length) return plain(text);
  const pattern = new RegExp(`(${longestFirst.slice(0, MOST_MARKS).map(patternOf).join('|')})`);
  return text
    .split(pattern)
    .map((piece, index) => (index % 2 ? html`<mark dir="auto">${withBreaks(piece)}</mark>` : plain(piece)));
}

interface Display {
  locale?: string;
  /** For the `lang` attribute, which picks fonts and a screen reader's voice. */
  language?: string;
  marks?: readonly string[];
  /** Marks the white space at either end. */
  edges?: boolean;
}

export function messageText(text: string, { locale = '', language, marks = [], edges }: Display): Markup {
  if (!text) return html`<p class="text absent">Empty</p>`;
  const start = edges ? text.length - text.trimStart().length : 0;
  const end = edges ? Math.max(start, text.trimEnd().length) : text.length;
  const edge = (space: string) => space && html`<mark>${shownSpace(space)}</mark>`;
  const content = [
    edge(text.slice(0, start)),
    withMarks(text.slice(start, end), marks, withTokens),
    edge(text.slice(end)),
  ];
  return html`<p class="text" dir="${directionOf(text, locale)}"${language && html` lang="${language}"`}>${content}</p>`;
}

export const codeText = (line: string, marks: readonly string[]): Content =>
  withMarks(line.replaceAll('\t', '  '), marks, withBreaks);
