import { getOrCreate } from '../../support/collections.ts';
import type { Scene } from './scene.ts';

const folded = (text: string): string => text.normalize().toLowerCase();

/** Makes a search that keeps the rows that have every word of the query. Each row's text is worked out once. */
export function searcher<Row extends object>(wordsOf: (row: Row) => (string | undefined)[]) {
  const texts = new WeakMap<Row, string>();
  return (rows: readonly Row[], { route }: Scene): readonly Row[] => {
    const words = folded(route.q ?? '').match(/\S+/g);
    if (!words) return rows;
    return rows.filter((row) => {
      const text = getOrCreate(texts, row, () => folded(wordsOf(row).join('\n')));
      return words.every((word) => text.includes(word));
    });
  };
}
