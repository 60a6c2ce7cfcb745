import { extrasOf } from '../../facts/extras.ts';
import { isFilled, type Message } from '../../facts/model.ts';
import { localeName } from '../../locales/ids.ts';
import { counted, quoted } from '../../support/wording.ts';
import { about, type Finding, type Rule } from '../rule.ts';
import { mainText } from '../texts.ts';
import { howToRemove } from './removal.ts';

const MANY_KEYS = 100;

/** With more extra keys than the source has keys, it is one fault: the two are not the same list. */
function wholeLocale(locale: string, extras: readonly Message[]): Finding {
  const { catalog, offset, key } = extras[0] as Message;
  return {
    file: catalog.file,
    offset,
    namespace: catalog.namespace,
    locales: [locale],
    faults: extras.map(({ id }) => `extra:${id}`),
    message: `${localeName(locale)} has ${counted(extras.length, 'key')} that the source messages lack, such as ${quoted(key)}.`,
    help: `Complete the source messages, or remove these keys ${howToRemove(catalog)}.`,
  };
}

export const extraKey: Rule = {
  id: 'extra-key',
  category: 'Performance',
  severity: 'warning',
  summary: 'A locale has a key that the source lacks.',
  remedy: 'Correct the key if it is misspelt, or remove it with "i18n-gate extract --prune".',
  *check(project) {
    const asked = new Set(project.uses.flatMap(({ use, outcome }) => (outcome === 'found' ? [] : use.key)));
    // An empty PO entry goes with the next merge, and one that code asks for is the template's lack.
    const isWaste = (message: Message) => !message.entry || (isFilled(message) && !asked.has(message.key));
    for (const set of project.sets) {
      for (const locale of set.locales) {
        const language = localeName(locale.locale);
        const extras = extrasOf(project, set, locale).filter(isWaste);
        if (extras.length > Math.max(set.messages.size, MANY_KEYS)) {
          yield wholeLocale(locale.locale, extras);
          continue;
        }
        for (const message of extras) {
          yield {
            ...about(message),
            file: message.catalog.file,
            offset: message.forms[0]?.offset ?? message.offset,
            locales: [locale.locale],
            translation: mainText(message),
            message: `${language} has ${quoted(message.key)}, which the source messages lack.`,
            help: `Correct the key if it is misspelt, or remove it ${howToRemove(message.catalog)}.`,
          };
        }
      }
    }
  },
};
