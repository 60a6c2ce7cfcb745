import { isFilled, type LocaleCatalog, type Project } from '../facts/model.ts';
import { canonicalLocale } from '../locales/ids.ts';
import { wholeText } from '../rules/texts.ts';
import { groupBy, maxBy } from '../support/collections.ts';

const byLocale = (projects: readonly Project[]) =>
  groupBy(
    projects.flatMap(({ sets }) => sets.flatMap(({ locales }) => locales)),
    ({ locale }) => canonicalLocale(locale),
  );

const textsOf = (catalogs: readonly LocaleCatalog[]) =>
  catalogs.flatMap(({ messages }) =>
    [...messages.values()].filter(isFilled).map((message) => `${message.key}\0${wholeText(message)}`),
  );

/** For each locale that is gone, the one that came with most of its translations, as `ua` may become `uk`. Canonical. */
export function renamedLocales(head: readonly Project[], base: readonly Project[]): Map<string, string> {
  const [now, then] = [byLocale(head), byLocale(base)];
  const gone = [...then].filter(([locale]) => !now.has(locale));
  const renamed = new Map<string, string>();
  if (gone.length === 0) return renamed;
  const arrived = [...now]
    .filter(([locale]) => !then.has(locale))
    .map(([locale, catalogs]) => ({ locale, texts: new Set(textsOf(catalogs)) }));
  for (const [locale, catalogs] of gone) {
    const old = textsOf(catalogs);
    const shared = ({ texts }: { texts: Set<string> }) => old.filter((text) => texts.has(text)).length;
    const heir = maxBy(arrived, shared);
    if (heir && shared(heir) * 2 > old.length) renamed.set(locale, heir.locale);
  }
  return renamed;
}
