import { describe, expect, test } from 'vitest';
import { checkFiles } from '../support/check.js';
import { manifest, po } from '../support/project.js';

const verdicts = ({ diagnostics }) =>
  diagnostics
    .filter(({ category, rule }) => category === 'Quality' || rule === 'plural-header' || rule === 'extra-key')
    .map(({ severity, rule }) => `${severity} ${rule}`)
    .sort();

const catalog = (value) => (typeof value === 'string' ? { k: value } : value);

const checkPair = (library, source, locale, translation, code) =>
  checkFiles({
    'package.json': manifest(library),
    'locales/en.json': catalog(source),
    [`locales/${locale}.json`]: catalog(translation),
    ...(code && { 'src/app.js': code }),
  });

const LOST = 'error placeholder-mismatch';
const CATEGORIES = 'warning plural-categories';
const SPACE = 'warning whitespace-mismatch';
const [I18NEXT, INTL, NEXT, VUE] = ['i18next@^25.0.0', 'react-intl@^7.0.0', 'next-intl@^4.0.0', 'vue-i18n@^11.0.0'];

const vueCall = (shown) => `import { useI18n } from 'vue-i18n';
export function label(kind, size, other, locale) {
  const { t } = useI18n();
  return t(\`k\${kind}\`, size, { named: { pretty: format(${shown}, 'short', locale.value) } });
}`;
const spreading = (fields) =>
  `import { t } from 'i18next'; export default (seats) => t('k', { ...when(seats && { ${fields} }) });`;
const SEATS = { k_one: '{{count}} seat', k_other: '{{count}} seats' };
const PRETTY = { k_one: '{{pretty}} Platz', k_other: '{{pretty}} Plätze' };
const LIDS = { k: 'Pick a lid', k_plural: 'Pick some lids' };
const DECKEL = { k: 'Wähle einen Deckel', k_plural: 'Wähle einige Deckel' };
const calling = (calls) => `import { t } from 'i18next'; export default (count) => [${calls}];`;
const JARS = '{n, plural, one {# jar} other {# jars}}';
const QUOTED = "Put it in '<body>…</body>' now";

describe('catalogs with keys', () => {
  test.each([
    ['the count, formatted by a dynamic call', VUE, '{n} kg', 'de', '{pretty} Kilo', [], vueCall('size')],
    ['another value of that call', VUE, '{n} kg', 'de', '{pretty} Kilo', [LOST], vueCall('other')],
    ["the library's count for a listed one", VUE, '{0} fan|{0} fans', 'ja', '{n}人', []],
    ['the count for one of two values', VUE, '{0} of {1}|{0} of {1}', 'ja', '{n}人', [LOST]],
    [
      'the count and its twin in a spread',
      I18NEXT,
      SEATS,
      'de',
      PRETTY,
      [],
      spreading('pretty: f(seats), count: seats'),
    ],
    ['a spread without that name', I18NEXT, SEATS, 'de', PRETTY, [LOST], spreading('count: seats')],
    ['a quoted tag left bare', NEXT, QUOTED, 'de', 'In <body>…</body> damit', ['warning markup-mismatch']],
    ['another tag there', NEXT, QUOTED, 'de', 'In <b>…</b> damit', ['error markup-mismatch']],
    [
      'a bare word in two forms',
      INTL,
      '{n, plural, one {Jar} other {Jars}}',
      'pl',
      '{n, plural, one {a} other {b}}',
      [],
    ],
    ['a counted word in two forms', INTL, JARS, 'pl', '{n, plural, one {# a} other {# b}}', [CATEGORIES]],
    ['Hebrew with no dual', INTL, JARS, 'he', '{n, plural, one {# a} other {# b}}', []],
    ['a word that does not change', INTL, JARS, 'cy', '{n, plural, one {# jar gwag} other {# jar gwag}}', []],
    ['a dual among six forms', VUE, '{n} jar|{n} jars', 'ar', 'a|b|c|{n} d|{n} e|{n} f', []],
    ['a last form with no count', VUE, '{n} jar|{n} jars', 'de', 'a|b|c', ['warning placeholder-mismatch']],
    [
      'the twin of a count in no plural',
      I18NEXT,
      '{{count}} free',
      'de',
      '{{pretty}} frei',
      [],
      spreading('pretty: f(seats), count: seats'),
    ],
    [
      'emphasis merged',
      I18NEXT,
      '<b>Pack</b> all <b>jars</b> by <b>noon</b>',
      'de',
      'Bis <b>Mittag</b> <b>Gläser packen</b>',
      [],
    ],
    ['plain HTML where none is known', I18NEXT, '1st', 'fr', '1<sup>er</sup>', ['warning markup-mismatch']],
    ['such a tag left open', I18NEXT, '1st', 'fr', '1<sup>er', ['warning markup-mismatch']],
    ['plain HTML beside HTML', I18NEXT, '<b>1st</b>', 'fr', '<b>1<sup>er</sup></b>', ['warning markup-mismatch']],
    ['one word, spaced in two ways', INTL, JARS, 'br', '{n, plural, one {#pod} other {# pod}}', []],
    [
      "branches in the source's words",
      INTL,
      `Buy ${JARS}`,
      'pl',
      'Kup {n, plural, one {{n} jar} other {{n} jars}}',
      [],
    ],
    [
      'a choice that prints only the number',
      INTL,
      'Jars: {n, plural, =0 {none} other {#}}',
      'pl',
      'Słoiki: {n, plural, =0 {brak} other {#}}',
      [],
    ],
    ['an exact case and a word', INTL, JARS, 'pl', '{n, plural, =1 {słoik} other {# słoiki}}', [CATEGORIES]],
    ['two keys that the code picks from', I18NEXT, LIDS, 'de', DECKEL, [], calling("t('k'), t('k_plural')")],
    ['those keys with a count', I18NEXT, LIDS, 'de', DECKEL, [CATEGORIES, CATEGORIES], calling("t('k', { count })")],
    [
      'alike forms with a bare key',
      I18NEXT,
      SEATS,
      'pl',
      { k: 'Miejsca: {{count}}', k_other: 'Miejsca: {{count}}' },
      [],
    ],
    [
      'alike forms with none',
      I18NEXT,
      SEATS,
      'pl',
      { k_one: 'Miejsca: {{count}}', k_other: 'Miejsca: {{count}}' },
      [CATEGORIES],
    ],
    ['a copied plural', INTL, JARS, 'pl', JARS, []],
    ['a fragment that ends in a comma', I18NEXT, 'sent by', 'de', 'gesendet, ', []],
    ['a fragment with a stray space', I18NEXT, 'sent by', 'de', 'gesendet von ', [SPACE]],
    ['a sentence that gains a full stop', I18NEXT, 'We could not save your jar', 'de', 'Das ging nicht gründlich.', []],
    ['a label that gains one', I18NEXT, 'Save jar', 'de', 'Das Glas speichern.', ['info punctuation-mismatch']],
  ])('%s', async (_, library, source, locale, translation, expected, code) => {
    expect(verdicts(await checkPair(library, source, locale, translation, code))).toEqual(expected);
  });

  test.each([
    ['Lid closed. ', 0],
    ['2 lids closed. ', 0],
    ['Lid: ', 4],
    ['closed by ', 4],
  ])('four locales leave out the space of "%s"', async (source, count) => {
    const translations = ['da', 'de', 'nl', 'sv'].map((locale) => [
      `locales/${locale}.json`,
      { k: `X${source.trim()}` },
    ]);
    const report = await checkFiles({ 'locales/en.json': { k: source }, ...Object.fromEntries(translations) });
    expect(verdicts(report)).toEqual(Array(count).fill(SPACE));
  });

  const many = (count, text) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, text]));

  test.each([
    [' By lid ', 0],
    [' By lid', 4],
  ])('half of the locales leave out the space of "%s"', async (source, count) => {
    const translations = ['da', 'de', 'nl', 'sv', 'es', 'fr', 'it', 'pt'].map((locale, index) => [
      `locales/${locale}.json`,
      { k: (index < 4 ? source.trim() : source).replace('lid', 'top') },
    ]);
    const report = await checkFiles({ 'locales/en.json': { k: source }, ...Object.fromEntries(translations) });
    expect(verdicts(report)).toEqual(Array(count).fill(SPACE));
  });

  test.each([
    [2, CATEGORIES],
    [3, 'info plural-categories'],
  ])('%i Arabic plurals leave zero to other', async (count, expected) => {
    const text = '{n, plural, one {a} two {b} few {# c} many {# d} other {# e}}';
    const report = await checkPair(INTL, many(count, JARS), 'ar', many(count, text));
    expect(verdicts(report)).toEqual(Array(count).fill(expected));
  });

  test.each([
    ['lv', 'info plural-categories'],
    ['lt', CATEGORIES],
  ])('three groups with one and other in %s', async (locale, expected) => {
    const groups = (one, other) =>
      ['a', 'b', 'c'].map((key) => `  ${key}:\n    one: "%{count} ${one}"\n    other: "%{count} ${other}"\n`).join('');
    const report = await checkFiles({
      Gemfile: "gem 'rails'\n",
      'config/locales/en.yml': `en:\n${groups('jar', 'jars')}`,
      [`config/locales/${locale}.yml`]: `${locale}:\n${groups('burka', 'burkas')}`,
    });
    expect(verdicts(report)).toEqual(Array(3).fill(expected));
  });

  test.each([
    ['br', []],
    ['Logo', ['warning markup-mismatch']],
  ])("Lingui's <0/> is dropped where the code has <%s />", async (element, expected) => {
    const entry = (text) => `msgid "Shake<0/>well"\nmsgstr "${text}"\n`;
    const report = await checkFiles({
      'package.json': manifest('@lingui/react@^5.0.0'),
      'locales/en.po': po('en', entry('Shake<0/>well')),
      'locales/de.po': po('de', entry('Gut schütteln')),
      'src/app.jsx': `import { Trans } from '@lingui/react/macro'; <Trans>Shake<${element} />well</Trans>;`,
    });
    expect(verdicts(report)).toEqual(expected);
  });

  test.each([
    ['alike', '%{count} jar', '%{count} kilo', '%{count} kilo', []],
    ['with no number', 'Jar', 'Słoik', 'Słoiki', []],
    ['that differ', '%{count} jar', '%{count} słoik', '%{count} słoiki', [CATEGORIES]],
  ])('a group of two forms %s', async (_, source, one, other, expected) => {
    const report = await checkFiles({
      Gemfile: "gem 'rails'\n",
      'config/locales/en.yml': `en:\n  k:\n    one: "${source}"\n    other: "${source}s"\n`,
      'config/locales/pl.yml': `pl:\n  k:\n    one: "${one}"\n    other: "${other}"\n`,
    });
    expect(verdicts(report)).toEqual(expected);
  });

  test.each([
    ['Labels are shown as "Packed by {{name}}"', 'info'],
    ['Give an address, e.g. https://example.com/?jar={{id}}', 'info'],
    ['You are shown as "{{name}}"', 'warning'],
    ['Press "Send to {{name}}"', 'warning'],
    ['Greet {{name}}, e.g. "Hello {{name}}"', 'warning'],
  ])('no value for %s', async (source, expected) => {
    const { diagnostics } = await checkPair(I18NEXT, source, 'de', source, calling("t('k')"));
    const found = diagnostics.filter(({ rule }) => rule === 'missing-interpolation');
    expect(found.map(({ severity }) => severity)).toEqual([expected]);
  });

  test.each([
    ['copies', many(30, 'Close the lid'), many(30, 'Close the lid'), 'info identical-translation'],
    ['endings', many(30, 'Lid closed!'), many(30, 'Deckel zu'), 'info punctuation-mismatch'],
    ['extra keys', many(10, 'Lid'), many(150, 'Deckel'), 'warning extra-key'],
  ])('a file full of %s gets one finding', async (_, source, translation, expected) => {
    expect(verdicts(await checkPair(I18NEXT, source, 'de', translation))).toEqual([expected]);
  });
});

describe('PO files', () => {
  const entry = (id, text) => `msgid "${id}"\nmsgstr "${text}"\n\n`;
  const days = (...forms) =>
    `#, c-format\nmsgid "%d day"\nmsgid_plural "%d days"\n${forms.map((form, n) => `msgstr[${n}] "${form}"\n`).join('')}`;
  const two = (formula) => `nplurals=2; plural=${formula};`;

  test.each([
    ['an empty later form', 'de', two('n != 1'), days('%d Tag', ''), ['error plural-forms']],
    [
      'an empty first form',
      'de',
      two('n != 1'),
      days('', '%s Tage'),
      ['warning placeholder-mismatch', 'warning plural-forms'],
    ],
    ['the customary Turkish header', 'tr', two('n > 1'), days('%d gün', '%d gün'), []],
    ['that header in German', 'de', two('n > 1'), days('%d Tag', '%d Tage'), ['warning plural-header']],
    ['that of Portugal in Brazil', 'pt_BR', two('n != 1'), days('%d dia', '%d dias'), ['warning plural-header']],
    ['the same from Crowdin', 'pt_BR', `${two('n != 1')}\\nX-Crowdin-Project: jars`, days('%d dia', '%d dias'), []],
    ['quotation marks for <q>', 'de', two('n != 1'), entry('Open <q>Jars</q>', 'Öffne „Gläser“'), []],
  ])('%s', async (_, locale, header, body, expected) => {
    expect(verdicts(await checkFiles({ [`po/${locale}.po`]: po(locale, body, header) }))).toEqual(expected);
  });

  test.each([
    ['words', '3 Wochen', 'warning placeholder-mismatch'],
    ['a number sign', '# Wochen', LOST],
  ])("Lingui's select on an invented value, with %s in other", async (_, other, expected) => {
    const report = await checkFiles({
      'package.json': manifest('@lingui/core@^5.0.0'),
      'locales/en.po': po('en', entry('3 weeks', '3 weeks')),
      'locales/de.po': po('de', entry('3 weeks', `{X, select, one {Woche} other {${other}}}`)),
    });
    expect(verdicts(report)).toEqual([expected]);
  });

  test('an entry that is empty, or that the code asks for, is not extra', async () => {
    const report = await checkFiles({
      'po/messages.pot': po('', entry('Lid', '')),
      'po/de.po': po('de', entry('Lid', 'Deckel') + entry('Jar', '') + entry('Cork', 'Korken') + entry('Tin', 'Dose')),
      'app.py': "from gettext import gettext as _\nprint(_('Lid'), _('Cork'))\n",
    });
    expect(report.diagnostics.filter(({ rule }) => rule === 'extra-key').map(({ key }) => key)).toEqual(['Tin']);
  });
});
