import type { LiteralText } from '../../../sources/model.ts';

/** Only the start of a text is judged, which keeps every pattern cheap. */
const MOST_JUDGED = 300;

const NOT_WORDS = [
  /&#?\w{1,10};/g,
  /\b[a-z][\w+.-]{1,20}:\/\/\S*|\b(?:mailto|tel|data|urn):\S+/gi,
  /<(code|kbd)>[^<>]{0,80}<\/\1>|<\/?[a-z][^<>]{0,200}>/gi,
  /\{\{[^{}]{0,80}\}\}|[%$]?\{[\w.]{0,80}\}/g,
];

const CODE = [
  /=>|[=!]==|&&|\|\||\w\(\)|^[{[]\s*["{[]|;\s*\}|^(?:import|export|const|let|var|function) .*[=;{'"]/,
  // CSS: a rule, a declaration, a function, a media query, a list of fonts.
  /\{\s*[\w-]+\s*:|^[a-z-]+:\s?[^:;]+;|\b(?:rgba?|hsla?|var|calc|url|translate\w*|cubic-bezier|[a-z]+-gradient)\(|\((?:min|max|prefers)-|\b(?:sans-serif|system-ui)\b|\bmonospace$|, serif$/,
  /^(?:SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|DROP|WITH)\b.*\b(?:FROM|INTO|SET|TABLE|INDEX|AS)\b/s,
  /^(?:\$ )?(?:npm|npx|yarn|pnpm|pip|git|docker|curl|sudo|brew) [a-z-]/,
  /^(?:GET|POST|PUT|PATCH|DELETE) \//,
  // A key in PEM, a header, a list for a parser, a tag with a value, a declaration of a type.
  /^-----BEGIN |^(?:X-[\w-]+|Bearer)$|^\w+(?:(?:,|\|\w+\|)\w+)+$|^\[\w+ "[^"]*"\]$|^(?:type|interface) \w+ [={]/,
  // A protocol with its version.
  /^[A-Z]{2,} v\d[^a-z]*$/,
  // A path of SVG, a date pattern, a shortcut.
  /^[Mm] ?-?\d[\d\s.,a-zA-Z-]*\d ?[Zz]?$/,
  /^(?:(?:[yY]{2,4}|M{1,4}|[dD]{1,4}|Do|E{1,4}|[hH]{1,2}|mm|ss|[aA])(?:[\s,./:年月日-]+|$))+$/,
  /^(?:ctrl|cmd|alt|shift|meta|option|⌘)\s?\+\s?\S+(?:\s?\+\s?\S+)*$|^(?:Esc|Ctrl|Cmd|Shift)$/i,
];

const UNIT = /^(?:px|r?em|ms|[kmgt]i?b(?:ps)?|k?hz|fps|dpi|k?wh?|[kcm]m|kg|mph|km\/h|rgba?|hsla?)$/i;

/** An address, a path, a file, an identifier, a selector or a figure. */
const isTechnical = (token: string): boolean =>
  /[_\\=]|\S@|^[@#./~$-]\S|\w\.(?:\w\w|…)|\/.*\/|^[a-z]+\/[a-z]|\w:\w|\w\[|^[a-z]+[A-Z]|^[\x21-\x7e]*\d[\x21-\x7e]*$/.test(
    token,
  ) && /^[\x21-\x7e…]+$/.test(token);

/** The words of a text that someone could translate. */
export function wordsOf(text: string): string[] {
  const start = text.trim().slice(0, MOST_JUDGED);
  if ([...start].length <= 2 || CODE.some((pattern) => pattern.test(start))) return [];
  return NOT_WORDS.reduce((rest, pattern) => rest.replace(pattern, ' '), start)
    .split(/\s+/)
    .filter((token) => !isTechnical(token))
    .flatMap((token) => token.match(/\p{L}[\p{L}\p{M}'’-]*/gu) ?? [])
    .filter((word) => (word.length > 1 || /\p{Lo}/u.test(word)) && !UNIT.test(word));
}

/** Whether words read as a text, and not as a constant, an acronym, an icon's name or a list of classes. */
export function readsAsText(words: readonly string[]): boolean {
  const [first] = words;
  if (first === undefined || words.join('').length <= 2) return false;
  if (words.every((word) => /^[A-Z-]+$/.test(word))) return words.length > 1 && words.some((word) => word.length > 3);
  if (words.length === 1) return !/^[a-z-]+$/.test(first);
  const hyphenated = words.filter((word) => word.includes('-')).length;
  return !words.every((word) => /^[a-z-]+$/.test(word)) || hyphenated * 2 < words.length;
}

/** Any other plain word in a placeholder is a sample of what to type. */
const PROMPT =
  /^(?:address|amount|city|comment|description|email|filter|message|name|optional|password|phone|required|search|select|subject|title|username)$/;

/** Where one plain word is a text too, as in `alt="logo"`. */
export function readsAsLabel(words: readonly string[], { name = '' }: LiteralText): boolean {
  const plainWord = /placeholder$/i.test(name) ? PROMPT : /^[a-z]{3,}$/;
  return readsAsText(words) || (words.length === 1 && plainWord.test(words[0] ?? ''));
}
