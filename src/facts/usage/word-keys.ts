import { getOrCreate } from '../../support/collections.ts';
import type { CatalogSet } from '../model.ts';

// Libraries show an absent key as it is, which for `t('Billing')` is a good text, though never a translated one.

const WORD = /^(?:\p{Lu}\p{Ll}+|\p{Lu}{2,4})$/u;
/** A smaller catalog shows no custom. */
const FEWEST_KEYS = 20;

const customs = new WeakMap<CatalogSet, (word: string) => boolean>();

function customOf({ messages }: CatalogSet): (word: string) => boolean {
  const all = [...messages.values()];
  if (all.length < FEWEST_KEYS) return () => false;
  if (all.filter(({ key, forms }) => key === forms[0]?.text).length * 10 >= all.length) return () => true;
  if (all.filter(({ key }) => /^\p{Lu}/u.test(key)).length * 20 > all.length) return () => false;
  const keys = new Set(all.map(({ key }) => key));
  return (word) => !keys.has(word.toLowerCase());
}

/** Whether a key is a word meant for users: the catalog has many that are their own text, or hardly any with a capital. */
export const isWordKey = (key: string, set: CatalogSet): boolean =>
  WORD.test(key) && getOrCreate(customs, set, () => customOf(set))(key);

/** A dash, a plus or the like, which needs no translation. */
export const isMark = (key: string): boolean => /^[\p{P}\p{S}]{1,3}$/u.test(key);
