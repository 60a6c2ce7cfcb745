import { macrolanguageOf } from '../../locales/cldr.ts';
import { localeName, parseLocale, scriptOf } from '../../locales/ids.ts';
import { quoted } from '../../support/wording.ts';
import type { Rule } from '../rule.ts';

export const catalogHeader: Rule = {
  id: 'catalog-header',
  category: 'Structure',
  severity: 'warning',
  summary: 'The language or charset that a catalog declares disagrees with its path or its bytes.',
  remedy: 'Correct the Language header, or save the file as UTF-8 and declare that.',
  *check({ sets }) {
    for (const { file, content, locale, namespace, wrapper } of sets.flatMap((set) => set.files)) {
      const place = { file, namespace, locales: locale ? [locale] : undefined };
      if (locale && wrapper && disagree(wrapper.name, locale)) {
        yield {
          ...place,
          offset: wrapper.offset,
          subject: 'language',
          message: `The messages stand under ${quoted(wrapper.name)}, so they are loaded for that language, but the path says ${localeName(locale)}.`,
          help: `Write "${locale}" in its place.`,
        };
      }
      if (content.kind !== 'po') continue;
      const { headers, charsetDoubt } = content.document;
      const isBlankTemplate = !locale && /charset=CHARSET/.test(headers.get('content-type')?.value ?? '');
      if (charsetDoubt && !isBlankTemplate) {
        const { offset, reason, remedy } = charsetDoubt;
        yield { ...place, offset, subject: 'charset', message: reason, help: remedy };
      }
      const language = headers.get('language');
      if (locale && language && disagree(language.value, locale)) {
        yield {
          ...place,
          offset: language.offset,
          subject: 'language',
          message: `The header declares the language ${quoted(language.value)}, but the path says ${localeName(locale)}.`,
          help: `Write "Language: ${locale}", and check that Plural-Forms and the texts are for that language.`,
        };
      }
    }
  },
};

/** Norwegian has three codes, and CLDR does not make one of them stand for another. */
const familyOf = (language: string): string =>
  /^n[bn]$/.test(language) ? 'no' : (macrolanguageOf(language) ?? language);

/** A region or script that only one side names is no disagreement, and neither is a name that we do not know. */
function disagree(declaredId: string, pathId: string): boolean {
  const [declared, path] = [parseLocale(declaredId), parseLocale(pathId)];
  if (!declared?.known || !path?.known) return false;
  if (declared.language !== path.language) {
    return familyOf(declared.language) !== path.language && familyOf(path.language) !== declared.language;
  }
  const isSpecific = [declared, path].every(({ script, region }) => script ?? region);
  const namesScripts = path.language === 'zh' ? isSpecific : declared.script && path.script;
  return Boolean(namesScripts) && scriptOf(declaredId) !== scriptOf(pathId);
}
