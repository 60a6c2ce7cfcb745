import type { Message } from '../../facts/model.ts';
import { groupBy } from '../../support/collections.ts';
import { quoted } from '../../support/wording.ts';
import { about, type Rule } from '../rule.ts';
import { mainText } from '../texts.ts';

const essenceOf = (message: Message) => (mainText(message) ?? '').toLowerCase().replace(/[^\p{L}\p{M}\p{N}]/gu, '');

export const similarMessage: Rule = {
  id: 'similar-message',
  category: 'Quality',
  severity: 'info',
  summary: 'With a base: a new message differs from an old one only in case, spacing or punctuation.',
  remedy: 'Use the old message if it means the same, which spares translating it again.',
  *check({ sets }, change) {
    if (!change) return;
    for (const set of sets) {
      const byAge = groupBy(set.messages.values(), (message) => (change.sourceBefore(message) ? 'old' : 'new'));
      if (!byAge.has('new')) continue;
      const old = groupBy(byAge.get('old') ?? [], essenceOf);
      for (const message of byAge.get('new') ?? []) {
        const text = mainText(message);
        const twin = essenceOf(message) ? old.get(essenceOf(message))?.[0] : undefined;
        if (!twin || mainText(twin) === text) continue;
        yield {
          ...about(message),
          file: message.catalog.file,
          offset: message.offset,
          source: text,
          message: `This new message differs from ${quoted(mainText(twin) ?? '')} only in case, spacing or punctuation.`,
          help: `If it means the same, use ${quoted(twin.key)}, which is there already.`,
        };
      }
    }
  },
};
