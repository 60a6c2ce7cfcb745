import { isEnglish } from '../../discovery/layouts.ts';
import { canonicalLocale, parentsOf, sameLocale } from '../../locales/ids.ts';
import { maxBy } from '../../support/collections.ts';

export interface SourceChoice {
  /** Absent where no catalog is in that locale. */
  locale?: string;
  why: string;
}

/**
 * `sizes` has the bytes of each locale's files. `named` are what the configuration and the library's options say.
 * With `mustExist`, some catalog is chosen even if none is English.
 */
export function chooseSourceLocale(
  sizes: ReadonlyMap<string, number>,
  named: { configured?: string; option?: string },
  mustExist: boolean,
): SourceChoice {
  const locales = [...sizes.keys()];
  const spelt = (wanted: string) => locales.find((locale) => sameLocale(locale, wanted));
  const sizeOf = (locale: string) => sizes.get(locale) ?? 0;
  const resolve = (wanted: string) => {
    const own = spelt(wanted);
    const parent = parentsOf(wanted).map(spelt).find(Boolean);
    // One that only overlays its parent is not the source; the parent is.
    if (own) return parent && sizeOf(own) * 4 < sizeOf(parent) * 3 ? parent : own;
    return (
      parent ?? (mustExist ? locales.find((locale) => parentsOf(locale).includes(canonicalLocale(wanted))) : undefined)
    );
  };

  if (named.configured) return { locale: resolve(named.configured), why: 'the configuration says so' };
  const byOption = named.option && resolve(named.option);
  if (byOption || (named.option && !mustExist)) return { locale: byOption, why: "the library's options say so" };
  const usual = spelt('en') ?? spelt('en-US');
  const fullest = mustExist ? maxBy(locales.filter(isEnglish), sizeOf) : undefined;
  // A project that writes in British English keeps only the other spellings in en-US.
  if (usual && fullest && usual !== spelt('en') && sizeOf(usual) * 2 < sizeOf(fullest))
    return { locale: fullest, why: `${usual} only overlays it` };
  const english = usual ?? fullest;
  if (english || !mustExist) return { locale: english, why: 'nothing names another than English' };
  return { locale: maxBy(locales, sizeOf), why: 'none is English, and it has the most text' };
}
