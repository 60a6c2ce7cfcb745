import { getOrCreate } from '../../support/collections.ts';
import type { Scene } from './scene.ts';

const folded = (text: string): string => text.normalize().toLowerCase();

/** Makes a search that keeps the rows that have every word of the query. Each row's text is worked out once. */
export function searcher<Row extends object>(wordsOf: (row: Row) => (string | undefined)[]) {
  const texts = new WeakMap<Row, string>();
  const search = (rows: readonly Row[], query: string): readonly Row[] => {
    const words = folded(query).match(/\S+/g);
    if (!words) return rows;
    return rows.filter((row) => {
      const text = getOrCreate(texts, row, () => folded(wordsOf(row).join('\n')));
      return words.every((word) => text.includes(word));
    });
  };
  // Drawing asks several times, and the next keystroke can only narrow the matches.
  let last: { rows: readonly Row[]; query: string; matches: readonly Row[] } | undefined;
  return (rows: readonly Row[], { route: { q: query = '' } }: Scene): readonly Row[] => {
    if (last?.rows !== rows || last.query !== query) {
      const candidates = last?.rows === rows && folded(query).startsWith(folded(last.query)) ? last.matches : rows;
      last = { rows, query, matches: search(candidates, query) };
    }
    return last.matches;
  };
}
