import { hardCodedRule } from './hard-coded/rule.ts';
import { readsAsText } from './hard-coded/wording.ts';

const LOCALE_TAG = /^[a-z]{2,3}(?:[-_][A-Za-z\d]{2,4})+$/;

export const ternaryLocale = hardCodedRule({
  id: 'ternary-locale',
  severity: 'warning',
  summary: 'Code picks a text by comparing the locale.',
  remedy: 'Make it one message in the catalogs, and show it through a translation call.',
  places: ['locale-ternary'],
  isForUsers: (words, { text }) => readsAsText(words) && !LOCALE_TAG.test(text),
  describe: (text) =>
    `The code picks ${text} by locale, so translators never see it and other languages get the wrong text.`,
});
