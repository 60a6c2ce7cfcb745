import { describe, expect, test } from 'vitest';
import { checkChange, checkFiles, findings } from '../support/check.js';
import { manifest, po } from '../support/project.js';

const OURS = /^(?:plural-|message-syntax|identical-|missing-interpolation|(?!inline).*-mismatch)/;

const verdicts = ({ diagnostics }) =>
  diagnostics.filter(({ rule }) => OURS.test(rule)).map(({ severity, rule }) => `${severity} ${rule}`);

const catalog = (value) => (typeof value === 'string' ? { k: value } : value);

const project = (library, source, locale, translation, code) => ({
  'package.json': library ? manifest(library) : {},
  'locales/en.json': catalog(source),
  [`locales/${locale}.json`]: catalog(translation),
  ...(code && { 'src/app.jsx': code }),
});

const LOST = 'error placeholder-mismatch';
const DOUBTED = 'warning placeholder-mismatch';
const BROKEN = 'error markup-mismatch';
const PLAINER = 'warning markup-mismatch';
const SYNTAX = 'error message-syntax';
const CATEGORIES = 'warning plural-categories';

const I18NEXT = 'i18next@^25.0.0';
const INTL = 'react-intl@^7.0.0';
const VUE = 'vue-i18n@^11.0.0';
const call = (values) => `import { t } from 'i18next'; export default (a, b) => t('k', ${values});`;
const TICKETS = { k_one: '{{count}} ticket for {{show}}', k_other: '{{count}} tickets for {{show}}' };
const COINS = '{n, plural, one {# coin} other {# coins}}';

describe('catalogs with keys', () => {
  test.each([
    ['a rename', I18NEXT, 'Hi {{a}}', 'de', 'Tag {{b}}', [LOST]],
    ['another order', I18NEXT, '{{a}} to {{b}}', 'de', '{{ b }} von {{a}}', []],
    ['an addition with no use', I18NEXT, 'Hi', 'de', 'Tag {{a}}', [LOST]],
    ['an addition that is passed', I18NEXT, 'Hi', 'de', 'Tag {{a}}', [], call('{ a }')],
    ['an addition that may be passed', I18NEXT, 'Hi', 'de', 'Tag {{a}}', [DOUBTED], call('b')],
    ['a twin', I18NEXT, 'Hi {{long}}', 'de', 'Tag {{short}}', [], call('{ long: f(a), short: g(a) }')],
    ['no twin', I18NEXT, 'Hi {{long}}', 'de', 'Tag {{short}}', [LOST], call('{ long: f(a), short: g(b) }')],
    ['a date for a number', I18NEXT, '{{a, number}} m', 'de', '{{a, datetime}} M', [LOST]],
    ['a link written out', I18NEXT, { a: 'Hi {{x}}', k: '$t(a)!' }, 'de', { k: 'Tag {{x}}!' }, []],
    ['a link to no key', I18NEXT, { a: 'Hi', k: '$t(a)!' }, 'de', { k: '$t(b)!' }, [SYNTAX]],
    ['one spelt out', I18NEXT, TICKETS, 'de', { k_one: 'Eine: {{show}}', k_other: '{{count}}: {{show}}' }, []],
    ['a mangled count', I18NEXT, TICKETS, 'de', { k_one: '{count}: {{show}}', k_other: '{{count}}: {{show}}' }, [LOST]],
    ['a value lost in one form', I18NEXT, TICKETS, 'de', { k_one: 'Eine', k_other: '{{count}}: {{show}}' }, [LOST]],
    ['a count lost for many', I18NEXT, TICKETS, 'ja', { k_other: '{{show}}の券' }, [DOUBTED]],
    ['too few suffixes', I18NEXT, TICKETS, 'pl', { k_one: '1 {{show}}', k_other: '{{count}} {{show}}' }, [CATEGORIES]],
    ['old suffixes, and no plural', 'i18next@^19.0.0', 'For {{term}}', 'de', 'Gesucht', [LOST]],
    ['a plain count for a plural', INTL, COINS, 'ja', '{n}枚', []],
    ['no count at all', INTL, COINS, 'ja', 'コイン', [LOST]],
    ['21 without its number', INTL, COINS, 'hr', '{n, plural, one {jedan} few {# a} other {# b}}', [DOUBTED]],
    ['an exact case', INTL, COINS, 'de', '{n, plural, =0 {nichts} =1 {eine} other {# Münzen}}', []],
    ['a lacking category', INTL, COINS, 'cs', '{n, plural, one {# a} other {# b}}', [CATEGORIES]],
    ['a translated keyword', INTL, COINS, 'de', '{n, plural, eins {# a} other {{x} b}}', [SYNTAX]],
    ['a translated case', INTL, '{g, select, she {a} other {b}}', 'de', '{g, select, sie {c} other {d}}', [DOUBTED]],
    ['a quoted placeholder', INTL, 'Of {a}', 'fr', "D'{a}", [LOST]],
    ['a tag with no component', INTL, 'Go', 'de', '<b>Los</b>', [BROKEN]],
    ['an empty pair dropped', INTL, 'By <who></who>', 'de', 'Von', [BROKEN]],
    ['a bare at sign', VUE, 'Mail', 'de', 'a@b.de', [SYNTAX]],
    ['more forms', VUE, 'a day | {n} days', 'de', 'nie | ein Tag | {count} Tage', []],
    ['a dollar price', '', 'Pay ${price}', 'de', '{price} $ zahlen', []],
    ['a lost dollar', '', 'Hi ${name}', 'de', 'Tag {name}', [LOST]],
    ['a percent sign first', '', '{n}% off', 'tr', '%{n} indirim', []],
    ['a word in brackets', '', 'Use <file>', 'de', 'Nimm <Datei>', []],
    ['such a word beside HTML', '', '<b>Use</b> <file>', 'de', '<b>Nimm</b> <Datei>', []],
    ['an address in HTML', '', '<b>Write</b>', 'de', '<b>An</b> <a@b.de>', [BROKEN]],
    ['an open tag', '', '<b>Go</b>', 'de', '<b>Los', [BROKEN]],
    ['spaces in tags', '', '<b>Go</b>', 'de', '< b >Los< /b >', [BROKEN]],
    ['a pair dropped', '', '<b>Go</b>', 'de', 'Los', [PLAINER]],
    ['a pair added', '', '<b>Go</b>', 'de', '<b><i>Los</i></b>', [PLAINER]],
    ['a line break dropped', '', 'Go<br>on', 'de', 'Weiter', []],
    ['a lost address', '', '<a href="/a">Go</a>', 'de', '<a>Los</a>', [BROKEN]],
    ['a lost space', '', 'Sum: ', 'de', 'Summe:', ['warning whitespace-mismatch']],
    ['no spaces in the script', '', 'Made by ', 'ja', '作成者', []],
    ['a control character', '', 'Go', 'de', 'L\u0007os', ['warning whitespace-mismatch']],
    ['a lost question', '', 'Shall we go?', 'de', 'Wir gehen weiter.', ['info punctuation-mismatch']],
    ['a Greek question', '', 'Go?', 'el', 'Πάμε;', []],
    ['a Thai sentence', '', 'We are done.', 'th', 'เสร็จแล้ว', []],
    ['an abbreviation', '', 'Number', 'de', 'Nr.', []],
    ['a sentence left as it is', '', 'Close the door', 'de', 'Close the door', ['info identical-translation']],
    ['a name left as it is', '', 'Open Street Map', 'de', 'Open Street Map', []],
    ['a regional copy', '', 'Close the door', 'en-GB', 'Close the door', []],
    ['a value not passed', I18NEXT, 'Hi {{a}}', 'de', 'Tag {{a}}', ['warning missing-interpolation'], call('{ b }')],
    ['values in a spread', I18NEXT, 'Hi {{a.x}}', 'de', 'Tag {{a.x}}', [], call('{ ...b }')],
  ])('%s', async (_, library, source, locale, translation, expected, code) => {
    expect(verdicts(await checkFiles(project(library, source, locale, translation, code)))).toEqual(expected);
  });

  test('a finding tells a translator what to do', async () => {
    const { diagnostics } = await checkFiles(project(I18NEXT, 'Pay {{total}}', 'de', 'Zahle {{Summe}}'));
    expect(diagnostics).toMatchObject([
      {
        message: 'German has {{Summe}} where the source has {{total}}, so users will not see the value.',
        help: 'Rename it to {{total}}.',
        source: 'Pay {{total}}',
        translation: 'Zahle {{Summe}}',
        marks: ['{{Summe}}', '{{total}}'],
      },
    ]);
  });

  test('a rewording keeps a fault old', async () => {
    const report = await checkChange(project(I18NEXT, 'Hi {{a}}', 'de', 'Tag'), { 'locales/de.json': { k: 'Hallo' } });
    expect(report.diagnostics.map(({ status }) => status)).toEqual(['existing']);
  });

  test('a text that many locales copy is one finding', async () => {
    const locales = ['de', 'es', 'fr', 'it'];
    const files = Object.fromEntries(['en', ...locales].map((id) => [`locales/${id}.json`, { k: 'Close the door' }]));
    expect((await checkFiles(files)).diagnostics).toMatchObject([{ rule: 'identical-translation', locales }]);
  });
});

describe('PO files', () => {
  const TWO = 'nplurals=2; plural=(n != 1);';
  const CROATIAN =
    'nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2;';
  const single = (flag, id, text) => `${flag && `#, ${flag}\n`}msgid "${id}"\nmsgstr "${text}"`;
  const plural = (flag, id, ...forms) =>
    `${flag && `#, ${flag}\n`}msgid "${id}"\nmsgid_plural "${id}s"\n${forms.map((form, at) => `msgstr[${at}] "${form}"`).join('\n')}`;

  test.each([
    ['swapped conversions', 'de', TWO, single('c-format', '%s has %d', '%d bei %s'), [LOST]],
    ['numbered conversions', 'de', TWO, single('c-format', '%s has %d', '%2$d bei %1$s'), []],
    ['text for a number, with no flag', 'de', TWO, single('', 'Row %d', 'Zeile %s'), [DOUBTED]],
    ['a bare percent sign in a format', 'de', TWO, single('c-format', '%d%% up', '%d % mehr'), [LOST]],
    ['an eaten letter', 'de', TWO, single('python-format', 'By %(a)s', 'Von %(a) selbst'), [LOST]],
    ['a fuzzy entry', 'de', TWO, single('fuzzy, c-format', 'By %s', 'Von'), []],
    ['a lost newline', 'de', TWO, single('', 'Done\\n', 'Fertig'), ['error newline-mismatch']],
    ['a size spelt out', 'de', TWO, plural('python-format', '%(size)d byte', 'ein Byte', '%(size)d Bytes'), []],
    [
      'a value that Python has left over',
      'de',
      TWO,
      plural('python-format', '%d byte', 'ein Byte', '%d Bytes'),
      [LOST],
    ],
    ['the same in C', 'de', TWO, plural('c-format', '%d byte', 'ein Byte', '%d Bytes'), []],
    ['21, flagged', 'hr', CROATIAN, plural('c-format', '%d day', 'dan', '%d dana', '%d dana'), [LOST]],
    ['21, with no flag', 'hr', CROATIAN, plural('', '%d day', 'dan', '%d dana', '%d dana'), [DOUBTED]],
    ['a form too few', 'hr', CROATIAN, plural('', 'day', 'dan', 'dana'), ['error plural-forms']],
    ['a form too many', 'de', TWO, plural('', 'day', 'Tag', 'Tage', 'Tage'), ['warning plural-forms']],
    ['no header', 'de', '', plural('', 'day', 'Tag', 'Tage'), ['error plural-header']],
    ['no header and no plural', 'de', '', single('', 'day', 'Tag'), []],
    ['a header out of range', 'de', 'nplurals=2; plural=n;', plural('', 'day', 'Tag', 'Tage'), ['error plural-header']],
    ["another language's header", 'hr', TWO, plural('', 'day', 'dan', 'dana'), ['warning plural-header']],
    ["Portugal's header", 'pt', TWO, plural('', 'day', 'dia', 'dias'), []],
  ])('%s', async (_, locale, header, body, expected) => {
    expect(verdicts(await checkFiles({ [`po/${locale}.po`]: po(locale, body, header) }))).toEqual(expected);
  });

  test('a finding is at the faulty form', async () => {
    const report = await checkFiles({ 'po/de.po': po('de', plural('c-format', '%d day', '%d Tag', '%s Tage')) });
    expect(findings(report)).toEqual(['error placeholder-mismatch po/de.po:11 %d day']);
  });
});
