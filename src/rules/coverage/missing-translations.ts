import { gapsOf, isRequired } from '../../facts/coverage.ts';
import type { Message } from '../../facts/model.ts';
import { getOrCreate } from '../../support/collections.ts';
import { about, type Rule } from '../rule.ts';
import { languagesOf, mainText } from '../texts.ts';

const messageFor = (locales: readonly string[]) =>
  `There is no translation for ${languagesOf(locales)}, so users there will not see this in their language.`;

export const missingTranslations: Rule = {
  id: 'missing-translations',
  category: 'Coverage',
  severity: 'warning',
  perKey: true,
  summary: 'A source message is absent or empty in a locale. It is an error in a required locale.',
  remedy: 'Translate the message in each locale that is named.',
  *check({ sets, settings }) {
    for (const set of sets) {
      for (const required of [true, false]) {
        const lacking = new Map<Message, string[]>();
        for (const { locale, missing } of gapsOf(set)) {
          if (isRequired(settings, locale.locale) !== required) continue;
          for (const message of missing) getOrCreate(lacking, message, () => []).push(locale.locale);
        }
        for (const [message, locales] of lacking) {
          yield {
            ...about(message),
            file: message.catalog.file,
            offset: message.offset,
            severity: required ? 'error' : undefined,
            locales,
            source: mainText(message),
            message: messageFor(locales),
            messageFor,
            help: required ? 'Translate it: the configuration requires that.' : 'Translate it.',
          };
        }
      }
    }
  },
};
