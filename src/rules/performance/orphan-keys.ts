import { quoted } from '../../support/wording.ts';
import { about, type Rule } from '../rule.ts';
import { mainText } from '../texts.ts';
import { howToRemove } from './removal.ts';

export const orphanKeys: Rule = {
  id: 'orphan-keys',
  category: 'Performance',
  severity: 'warning',
  summary: 'No code can reach a source message.',
  remedy: 'Remove it with "i18n-gate extract --prune", or list it under "keepKeys" if it is used from elsewhere.',
  *check(project) {
    for (const message of project.sets.flatMap((set) => project.orphansOf(set))) {
      yield {
        ...about(message),
        file: message.catalog.file,
        offset: message.offset,
        source: mainText(message),
        message: `No code uses ${quoted(message.key)}, so it is translated and shipped for nothing.`,
        help: `Remove it ${howToRemove(message.catalog)}, or list it under "keepKeys" if it is used from elsewhere.`,
      };
    }
  },
};
