import { describeShown, hardCodedRule, MOVE_TO_CATALOG } from './hard-coded/rule.ts';
import { readsAsText } from './hard-coded/wording.ts';

export const jsxText = hardCodedRule({
  id: 'jsx-text',
  severity: 'warning',
  summary: 'JSX shows a text that is not translated.',
  remedy: MOVE_TO_CATALOG,
  places: ['jsx-text'],
  isForUsers: readsAsText,
  describe: describeShown,
});
