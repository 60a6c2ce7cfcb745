import { isRequired } from '../../facts/coverage.ts';
import { isFilled } from '../../facts/model.ts';
import { localeName } from '../../locales/ids.ts';
import { about, type Rule } from '../rule.ts';
import { mainText } from '../texts.ts';

export const fuzzyTranslation: Rule = {
  id: 'fuzzy-translation',
  category: 'Coverage',
  severity: 'warning',
  summary: 'A PO entry is flagged fuzzy: it waits for a review. It is an error in a required locale.',
  remedy: 'Review the translation, correct it, and remove the "fuzzy" flag.',
  *check({ sets, settings }) {
    for (const set of sets) {
      const effect = set.library.showsFuzzy ? 'yet users see it as it is' : 'so users see the source text instead';
      for (const { locale, messages, isSource } of set.locales) {
        for (const message of messages.values()) {
          const source = message.fuzzy && isFilled(message) ? set.messages.get(message.id) : undefined;
          if (!source) continue;
          yield {
            ...about(message),
            file: message.catalog.file,
            offset: message.forms[0]?.offset ?? message.offset,
            severity: !isSource && isRequired(settings, locale) ? 'error' : undefined,
            locales: [locale],
            source: mainText(source),
            translation: mainText(message),
            message: `The ${localeName(locale)} translation is flagged fuzzy, ${effect}.`,
            help: 'Review it, correct it if need be, and remove the "fuzzy" flag.',
          };
        }
      }
    }
  },
};
