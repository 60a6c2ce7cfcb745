import type { SyntaxId } from './ids.ts';

/** Only the head of a link: the values in its options are filled in like any others. */
export const NESTING = /\$t\(([^(),\n]{1,500})[,)]/g;
const VUE_LINK = /@(?:\.[a-zA-Z]+)?:(?:\{\s*'([^'\n]{1,500})'\s*\}|\(([^()\s]{1,500})\)|([^\s@|{}%()]+))/g;
export const VUE_8_LINK = /@(?:\.[a-zA-Z]+)?:(?:([\w\-|./]+)|\(([\w\-:|./]{1,500})\))/g;

const PATTERNS: Partial<Record<SyntaxId, RegExp>> = {
  i18next: NESTING,
  'vue-i18n': VUE_LINK,
  'vue-i18n-8': VUE_8_LINK,
};

/** Cheap enough to ask of a whole file. */
export const mayLink = (syntax: SyntaxId, text: string): boolean =>
  syntax in PATTERNS && text.includes(syntax === 'i18next' ? '$t(' : '@');

/** The keys, as written, of the other messages that a message pulls in. */
export function linksIn(syntax: SyntaxId, text: string): string[] {
  const pattern = PATTERNS[syntax];
  if (!pattern || !mayLink(syntax, text)) return [];
  return [...text.matchAll(pattern)].map((match) => (match[1] ?? match[2] ?? match[3] ?? '').trim());
}
