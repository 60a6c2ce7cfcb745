import { isFilled } from '../../facts/model.ts';
import { quoted } from '../../support/wording.ts';
import { about, type Rule } from '../rule.ts';
import { languagesOf, mainText, wholeText } from '../texts.ts';

export const staleTranslation: Rule = {
  id: 'stale-translation',
  category: 'Coverage',
  severity: 'warning',
  perKey: true,
  summary: 'With a base: the source text under a key changed, and a translation did not.',
  remedy: 'Have the translations reviewed against the new source text.',
  *check({ sets }, change) {
    if (!change) return;
    for (const set of sets) {
      for (const message of set.messages.values()) {
        const before = change.sourceBefore(message);
        if (!before || wholeText(before) === wholeText(message)) continue;
        const untouched = set.locales.filter(({ locale, messages, isSource }) => {
          const [now, then] = [messages.get(message.id), change.translationBefore(message, locale)];
          return !isSource && now && then && isFilled(now) && wholeText(now) === wholeText(then);
        });
        const locales = untouched.map(({ locale }) => locale);
        if (locales.length === 0) continue;
        yield {
          ...about(message),
          file: message.catalog.file,
          offset: message.offset,
          locales,
          source: mainText(message),
          message: `The source text changed from ${quoted(mainText(before) ?? '')}, and users of ${languagesOf(locales)} still see a translation of that.`,
          help: 'Have the translations reviewed against the new text.',
        };
      }
    }
  },
};
