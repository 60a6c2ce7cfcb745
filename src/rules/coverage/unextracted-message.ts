import { quoted } from '../../support/wording.ts';
import type { Rule } from '../rule.ts';
import { absentUses, atUse, homeOf } from './absent-uses.ts';

export const unextractedMessage: Rule = {
  id: 'unextracted-message',
  category: 'Coverage',
  severity: 'warning',
  summary: 'A call carries its own text, but the source catalog lacks the message, so it cannot be translated.',
  remedy: 'Run "i18n-gate extract" and commit the catalogs.',
  *check(project) {
    for (const resolved of absentUses(project)) {
      const { own, key } = resolved.use;
      // A default that is worked out at run time is a fallback by design, and nothing could be extracted from it.
      if (own?.text === undefined && !own?.forms) continue;
      yield {
        ...atUse(resolved),
        source: own.text,
        message: `${quoted(key)} is not in ${homeOf(resolved)}, so translators never get it and every user sees it untranslated.`,
        help: 'Run "i18n-gate extract" and commit the catalogs.',
      };
    }
  },
};
