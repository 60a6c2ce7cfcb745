import { extrasOf } from '../../facts/extras.ts';
import { localeName } from '../../locales/ids.ts';
import { quoted } from '../../support/wording.ts';
import { about, type Rule } from '../rule.ts';
import { mainText } from '../texts.ts';

export const extraKey: Rule = {
  id: 'extra-key',
  category: 'Performance',
  severity: 'warning',
  summary: 'A locale has a key that the source lacks.',
  remedy: 'Correct the key if it is misspelt, or remove it with "i18n-gate extract --prune".',
  *check(project) {
    for (const set of project.sets) {
      for (const locale of set.locales) {
        const language = localeName(locale.locale);
        for (const message of extrasOf(project, set, locale)) {
          yield {
            ...about(message),
            file: message.catalog.file,
            offset: message.forms[0]?.offset ?? message.offset,
            locales: [locale.locale],
            translation: mainText(message),
            message: `${language} has ${quoted(message.key)}, which the source messages lack.`,
            help: 'Correct the key if it is misspelt, or remove it with "i18n-gate extract --prune".',
          };
        }
      }
    }
  },
};
