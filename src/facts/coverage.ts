import type { Settings } from '../config/settings.ts';
import { canonicalLocale, sameLocale } from '../locales/ids.ts';
import { getOrCreate, groupBy } from '../support/collections.ts';
import { type CatalogSet, isFilled, type LocaleCatalog, type Message } from './model.ts';

export const isRequired = ({ strict, requiredLocales }: Settings, locale: string): boolean =>
  strict === true || (requiredLocales?.some((required) => sameLocale(required, locale)) ?? false);

/** What a locale lacks of a set's source messages. */
export interface Gaps {
  locale: LocaleCatalog;
  missing: Message[];
  /** Translated, but waiting for review. */
  fuzzy: number;
  /** Those in a file that could not be read. */
  unknown: number;
}

const known = new WeakMap<CatalogSet, Gaps[]>();

/** One item for each locale but the source. */
export const gapsOf = (set: CatalogSet): Gaps[] => getOrCreate(known, set, () => findGaps(set));

function findGaps(set: CatalogSet): Gaps[] {
  // A number, a switch or an empty text needs no translation.
  const wanted = [...set.messages.values()].filter(({ entry, forms }) => entry || forms.some(({ text }) => text));
  const layers = groupBy(
    set.related.flatMap(({ locales }) => locales),
    ({ locale }) => canonicalLocale(locale),
  );
  return set.locales
    .filter(({ isSource }) => !isSource)
    .map((locale) => {
      const providers = [...locale.parents, ...(layers.get(canonicalLocale(locale.locale)) ?? [])];
      const lineage = [locale, ...locale.parents];
      const gaps: Gaps = { locale, missing: [], fuzzy: 0, unknown: 0 };
      for (const message of wanted) {
        const own = locale.messages.get(message.id);
        if (own && isFilled(own)) gaps.fuzzy += Number(own.fuzzy);
        else if (mayHold(lineage, message)) gaps.unknown += 1;
        else if (providers.some((provider) => provides(provider, message))) continue;
        else if (mayHold(providers, message)) gaps.unknown += 1;
        else gaps.missing.push(message);
      }
      return gaps;
    });
}

const mayHold = (locales: readonly LocaleCatalog[], { catalog, key }: Message) =>
  locales.some(({ isUnknown }) => isUnknown(catalog.namespace, key));

function provides({ messages, isSource }: LocaleCatalog, { id }: Message): boolean {
  const message = messages.get(id);
  return message !== undefined && (isSource || (isFilled(message) && !message.fuzzy));
}
