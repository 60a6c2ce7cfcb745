import getSlug from 'speakingurl';

// How i18nline makes a key from a text, bit for bit.

export interface KeyFormat {
  format: string;
  length: number;
}

export const DEFAULT_KEY_FORMAT: KeyFormat = { format: 'underscored_crc32', length: 50 };

export function inferKey(text: string, { format, length }: KeyFormat): string {
  if (format !== 'underscored' && format !== 'underscored_crc32') return text;
  const slug = getSlug(text, { separator: '_', lang: false }).replace(/[-_]+/g, '_').slice(0, length);
  return format === 'underscored' ? slug : `${slug}_${checksumOf(`${text.length}:${text}`).toString(16)}`;
}

/** CRC-32 over the low byte of each UTF-16 unit. Node has one of its own only from 20.15. */
function checksumOf(text: string): number {
  let crc = -1;
  for (let index = 0; index < text.length; index++) {
    crc ^= text.charCodeAt(index) & 0xff;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

const UNCOUNTABLE = /^(?:equipment|fish|information|jeans|money|rice|series|sheep|species)$/;

/** Rails' English inflections, as far as i18nline has them. The first that matches wins. */
const INFLECTIONS: readonly (readonly [RegExp, string])[] = [
  [/person$/i, 'people'],
  [/man$/i, 'men'],
  [/child$/i, 'children'],
  [/sex$/i, 'sexes'],
  [/move$/i, 'moves'],
  [/quiz$/i, '$&zes'],
  [/^ox$/i, '$&en'],
  [/(?<=[ml])ouse$/i, 'ice'],
  [/(?<=matr|vert|ind)[ie]x$/i, 'ices'],
  [/(?<=[^aeiouy]|qu)y$/i, 'ies'],
  [/(?<=[^f])fe$|(?<=[lr])f$/i, 'ves'],
  [/sis$/i, 'ses'],
  [/(?<=[ti])um$/i, 'a'],
  [/(?<=buffal|tomat)o$/i, 'oes'],
  [/(?<=bu)s$/i, 'ses'],
  [/(?:x|ch|ss|sh|alias|status)$/i, '$&es'],
  [/(?<=octop|vir)us$/i, 'i'],
  [/(?<=ax|test)is$/i, 'es'],
  [/s$/i, 's'],
];

export function pluralize(word: string): string {
  if (UNCOUNTABLE.test(word)) return word;
  const inflection = INFLECTIONS.find(([ending]) => ending.test(word));
  return inflection ? word.replace(...inflection) : `${word}s`;
}
