import { distance } from 'fastest-levenshtein';
import { maxBy } from './collections.ts';

/** The valid name that `word` was most likely meant to be. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  return maxBy(names, (name) => {
    const candidate = name.toLowerCase();
    const isStartOfIt = typed.length > 2 && candidate.startsWith(typed);
    return isStartOfIt ? -1 : -distance(typed, candidate);
  });
}
