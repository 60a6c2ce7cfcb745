import { distance } from 'fastest-levenshtein';
import { getOrCreate } from '../support/collections.ts';

export const DEFAULT_THRESHOLD = 0.6;

/** Each search measures at most this many texts, those that share the most letter pairs with its own. */
const MOST_MEASURED = 200;
/** Each search reads at most this many places in the index, those of its rarest pairs. */
const MOST_READ = 20_000;
/** The distance between two texts costs the product of their lengths. */
const LONGEST = 4000;

export const similarity = (a: string, b: string): number => 1 - distance(a, b) / Math.max(a.length, b.length, 1);

function pairsOf(text: string): Set<number> {
  const pairs = new Set<number>();
  for (let at = 0; at <= text.length; at++) pairs.add(((text.charCodeAt(at - 1) << 15) ^ text.charCodeAt(at)) | 0);
  return pairs;
}

/** Finds the texts that are near another, at a cost for each search that does not grow with their number. */
export class NearTexts {
  readonly #texts: readonly string[];
  readonly #holders = new Map<number, number[]>();
  readonly #found = new Map<string, string[]>();

  constructor(
    texts: Iterable<string>,
    readonly threshold: number,
  ) {
    this.#texts = [...new Set(texts)].filter((text) => text.length <= LONGEST);
    this.#texts.forEach((text, index) => {
      for (const pair of pairsOf(text)) getOrCreate(this.#holders, pair, () => []).push(index);
    });
  }

  /** Nearest first; equals in the order in which they were given. */
  near(text: string): readonly string[] {
    if (text.length > LONGEST) return [];
    return getOrCreate(this.#found, text, () =>
      this.#candidates(text)
        .map((other) => ({ other, score: similarity(text, other) }))
        .filter(({ score }) => score + Number.EPSILON >= this.threshold)
        .sort((a, b) => b.score - a.score)
        .map(({ other }) => other),
    );
  }

  #candidates(text: string): readonly string[] {
    if (this.#texts.length <= MOST_MEASURED) return this.#texts;
    const lists = [...pairsOf(text)].map((pair) => this.#holders.get(pair) ?? []).sort((a, b) => a.length - b.length);
    const shared = new Map<number, number>();
    let read = 0;
    for (const holders of lists) {
      for (const index of holders.slice(0, Math.max(0, MOST_READ - read)))
        shared.set(index, (shared.get(index) ?? 0) + 1);
      read += holders.length;
    }
    return [...shared]
      .map(([index, count]) => ({ index, share: count / Math.max(text.length, this.#texts[index]?.length ?? 0) }))
      .sort((a, b) => b.share - a.share)
      .slice(0, MOST_MEASURED)
      .sort((a, b) => a.index - b.index)
      .map(({ index }) => this.#texts[index] ?? '');
  }
}
