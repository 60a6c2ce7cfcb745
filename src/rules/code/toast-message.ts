import { hardCodedRule, MOVE_TO_CATALOG } from './hard-coded/rule.ts';
import { readsAsLabel } from './hard-coded/wording.ts';

export const toastMessage = hardCodedRule({
  id: 'toast-message',
  severity: 'warning',
  summary: 'A toast shows a text that is not translated.',
  remedy: MOVE_TO_CATALOG,
  places: ['toast'],
  isForUsers: readsAsLabel,
  describe: (text) => `The toast ${text} is written into the code, so it is the same in every language.`,
});
