import { parseLocale } from '../../locales/ids.ts';
import { getOrCreate } from '../../support/collections.ts';

export type Ending = 'full stop' | 'question mark' | 'exclamation mark' | 'colon' | 'ellipsis' | 'none';

/** How a language's writing differs from the usual. */
export interface Conventions {
  /** What its marks can stand for, beyond their common meaning. The key `''` is the absence of a mark. */
  marks?: Readonly<Record<string, readonly Ending[]>>;
  /** Words, or particles, join what stands next to them with no space. */
  unspaced?: boolean;
}

const COMMON: readonly (readonly [marks: string, ending: Ending])[] = [
  ['.。．｡।॥۔։።។៕။།᠃᱾꯫', 'full stop'],
  ['?？؟\u037E፧', 'question mark'],
  ['!！', 'exclamation mark'],
  [':：៖፦', 'colon'],
  ['…⋯', 'ellipsis'],
];

const SENTENCE: readonly Ending[] = ['full stop', 'question mark', 'exclamation mark'];

const BY_LANGUAGE: readonly (readonly [languages: string, conventions: Conventions])[] = [
  // Greek asks with a semicolon.
  ['el', { marks: { ';': ['question mark'] } }],
  // Armenian marks a question inside a word, and its full stop is often typed as a colon.
  [
    'hy',
    {
      marks: {
        '։': SENTENCE,
        ':': SENTENCE,
        '՝': ['colon'],
        '.': ['colon'],
        '': ['question mark', 'exclamation mark'],
      },
    },
  ],
  // The danda is often typed as a bar, and the visarga stands in for a colon.
  [
    'as bn hi mai mr ne or pa sa',
    { marks: { '|': ['full stop'], '৷': ['full stop'], 'ः': ['colon', 'none'], 'ঃ': ['colon', 'none'] } },
  ],
  // These end a sentence with a space, and ask with a word.
  ['th lo', { marks: { '': SENTENCE }, unspaced: true }],
  [
    'my km bo dz',
    {
      marks: { '။': [...SENTENCE, 'none'], '។': SENTENCE, '།': [...SENTENCE, 'colon', 'none'], '': SENTENCE },
      unspaced: true,
    },
  ],
  // Formal Japanese asks with a particle and a full stop.
  ['ja', { marks: { '。': SENTENCE }, unspaced: true }],
  ['zh yue nan ko', { unspaced: true }],
  // Lojban has words for all its marks.
  ['jbo', { marks: { '': SENTENCE } }],
];

const byLocale = new Map<string, Conventions>();

export function conventionsOf(locale: string): Conventions {
  return getOrCreate(byLocale, locale, () => {
    const language = parseLocale(locale)?.language ?? '';
    return BY_LANGUAGE.find(([languages]) => languages.split(' ').includes(language))?.[1] ?? {};
  });
}

const ENDINGS = new Map(COMMON.flatMap(([marks, ending]) => [...marks].map((mark) => [mark, ending] as const)));

/** Quotes, brackets, spaces and marks of direction, which may follow the end of a sentence. */
const TRAILING = /[\s\p{Pe}\p{Pf}\p{Pi}\p{Cf}"'*_]/u;

/** What the end of a text can be read as in a language, its usual meaning first. */
export function endingsOf(text: string, locale: string): readonly Ending[] {
  let end = text.length;
  while (end > 0 && TRAILING.test(text.charAt(end - 1))) end--;
  const last = text.charAt(end - 1);
  if (/^(?:\.\.|。。|・・)$/.test(text.slice(Math.max(0, end - 2), end))) return ['ellipsis'];
  const common = ENDINGS.get(last);
  const { marks } = conventionsOf(locale);
  const own = marks?.[last];
  return common ? [common, ...(own ?? [])] : (own ?? ['none', ...(marks?.[''] ?? [])]);
}
