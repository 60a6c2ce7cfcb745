import { describeShown, hardCodedRule, MOVE_TO_CATALOG } from './hard-coded/rule.ts';
import { readsAsLabel } from './hard-coded/wording.ts';

export const jsxAttribute = hardCodedRule({
  id: 'jsx-attribute',
  severity: 'warning',
  summary: 'A JSX attribute that users read or hear has a text that is not translated.',
  remedy: MOVE_TO_CATALOG,
  places: ['jsx-attribute'],
  isForUsers: readsAsLabel,
  describe: describeShown,
});
