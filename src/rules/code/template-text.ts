import { describeShown, hardCodedRule, MOVE_TO_CATALOG } from './hard-coded/rule.ts';
import { readsAsLabel, readsAsText } from './hard-coded/wording.ts';

export const templateText = hardCodedRule({
  id: 'template-text',
  severity: 'warning',
  summary: 'A template shows a text that is not translated, between its tags or in an attribute.',
  remedy: MOVE_TO_CATALOG,
  places: ['template-text', 'template-attribute'],
  isForUsers: (words, literal) =>
    literal.place === 'template-text' ? readsAsText(words) : readsAsLabel(words, literal),
  describe: describeShown,
});
