import { HIGHEST_COUNT } from '../../locales/plurals.ts';
import { getOrCreate } from '../../support/collections.ts';
import { COUNT, type Placeholder } from '../../syntax/model.ts';
import type { Source } from './readings.ts';
import { type Piece, placeholdersIn, sourcePieces, usualBranch } from './wordings.ts';

// A plural often prints its number under another name than the one that picks the form: `%(size)d bytes`.

export interface CountNames {
  /** These are the number, and stand for one another. */
  sure: ReadonlySet<string>;
  /** These may be it. The sure ones are among them. */
  likely: ReadonlySet<string>;
}

const wordsOf = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[\s_.-]+/);

export const soundsLikeCount = (name: string): boolean =>
  wordsOf(name).some((word) => /^#?(?:count|counter|cnt|n|nb|num|number|qty|quantity)$/.test(word));

const TEXT_WORDS = new Set(
  (
    'account author city date email file folder group host id label link list name names owner path place project ' +
    'room sender team time title type url user username who'
  ).split(' '),
);

const soundsLikeText = (name: string) => TEXT_WORDS.has(wordsOf(name).at(-1) ?? '');

function wordsAfter(pieces: readonly Piece[], name: string): string[] {
  const at = pieces.findIndex((piece) => typeof piece !== 'string' && 'name' in piece && piece.name === name);
  const next = at === -1 ? undefined : pieces[at + 1];
  return typeof next === 'string' ? (next.replace(/<[^<>]*>/g, '').match(/\p{L}+/gu) ?? []).slice(0, 3) : [];
}

/** Whether a word soon after the placeholder has another ending in the plural: `{0} new file`, `{0} new files`. */
function governsNoun(name: string, singular: readonly Piece[], plural: readonly Piece[]): boolean {
  const [one, many] = [wordsAfter(singular, name), wordsAfter(plural, name)];
  const at = one.findIndex((word, index) => word !== many[index]);
  const [before = '', after = ''] = [one[at], many[at]];
  return before.length > 2 && before !== 'has' && before.slice(0, 2) === after.slice(0, 2);
}

function guess(source: Source, picker: string): CountNames {
  const own = picker === COUNT ? source.set.library.countNames : [picker];
  const shownFor = (n: number) => {
    const picks = new Map([[picker, { selector: '', numbers: [n] }]]);
    return sourcePieces(source, { picks }, usualBranch).pieces;
  };
  const [singular, plural] = [shownFor(1), shownFor(HIGHEST_COUNT)];
  const printed = placeholdersIn(plural);
  if (printed.some(({ name }) => own.includes(name))) return { sure: new Set(own), likely: new Set(own) };

  const named = printed.filter(({ name }) => soundsLikeCount(name));
  const inSingular = new Set(placeholdersIn(singular).map(({ name }) => name));
  const isNumeric = ({ type }: Placeholder) => type === 'integer' || type === 'long' || type === 'number';
  const governs = ({ name }: Placeholder) => governsNoun(name, singular, plural);
  const clues: ((placeholder: Placeholder) => boolean)[] = [
    (placeholder) => named.includes(placeholder),
    ({ name }) => !inSingular.has(name),
    (placeholder) => isNumeric(placeholder) && governs(placeholder),
    (placeholder) => !soundsLikeText(placeholder.name) && governs(placeholder),
    isNumeric,
    ({ name }) => picker === COUNT && !soundsLikeText(name),
  ];
  const candidates = printed.slice(0, 20);
  const likely = clues.map((clue) => candidates.filter(clue)).find((found) => found.length > 0) ?? [];
  const withOwn = (found: Placeholder[]) => new Set([...own, ...found.map(({ name }) => name)]);
  return { sure: withOwn(named.length === 1 ? named : []), likely: withOwn(likely) };
}

const guesses = new WeakMap<Source, Map<string, CountNames>>();

/** The placeholders that print the number by which `picker` chooses a form. */
export function countNamesOf(source: Source, picker: string): CountNames {
  const byPicker = getOrCreate(guesses, source, () => new Map<string, CountNames>());
  return getOrCreate(byPicker, picker, () => guess(source, picker));
}
