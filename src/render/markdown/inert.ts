import { urlPath } from '../line-address.ts';
import { printable } from '../printable.ts';

// Text from the checkout stays text. A backslash does not stop a mention or a link on GitHub; a code span does.

function fenceFor(text: string, least: number): string {
  let length = least;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}

export function code(text: string): string {
  const content = printable(text) || ' ';
  const fence = fenceFor(content, 1);
  const padding = content.trim() && /^[` ]|[` ]$/.test(content) ? ' ' : '';
  return `${fence}${padding}${content}${padding}${fence}`;
}

export function codeBlock(lines: readonly string[]): string {
  const content = lines.map(printable).join('\n');
  const fence = fenceFor(content, 3);
  return `${fence}text\n${content}\n${fence}`;
}

/** A placeholder or a tag is one word, spaces and all. */
const WORD = /(?:\{[^{}]{1,60}\}|<[^<>]{1,60}>|\S)+/g;
/** Markdown, HTML, mathematics, mentions, references to issues, emoji and addresses; and placeholders, to set them off. */
const ACTIVE = /[\\`*_~[\]<>{}|$@#]|&\S|%[\w(]|:\S|www\.|gh-\d/i;
const OPENING = '"\'(“„«';
const CLOSING = '"\'.,;:!?”“»';

function inertWord(word: string): string {
  if (!ACTIVE.test(word)) return word;
  let start = 0;
  let end = word.length;
  while (OPENING.includes(word.charAt(start)) && start < end - 1) start++;
  const closing = word.includes('(', start) ? CLOSING : `${CLOSING})`;
  while (closing.includes(word.charAt(end - 1)) && end > start + 1) end--;
  return word.slice(0, start) + code(word.slice(start, end)) + word.slice(end);
}

/** A sentence that may quote the checkout. Each word that GitHub would act on becomes code. */
export function prose(text: string): string {
  return printable(text.replace(/\s+/g, ' ').trim())
    .replace(WORD, inertWord)
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/** A bar ends a table's cell even inside a code span, and parsers disagree on its escape, so a look-alike stands in. */
export const tableRow = (cells: readonly string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '│')).join(' | ')} |`;

/** `label` is Markdown. An address that is not the web's gives no link. */
export function link(label: string, url: string | undefined): string {
  if (!url || !/^https?:\/\//.test(url)) return label;
  return `[${label}](${url.replace(/[^\w./:%?=&#-]+/g, urlPath)})`;
}
