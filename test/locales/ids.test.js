import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { canonicalLocale, localeName, parentsOf, parseLocale, sameLocale } from '../../src/locales/ids.ts';

test('the committed data is what the CLDR packages give', () => {
  expect(() => execFileSync(process.execPath, ['scripts/cldr.mjs', '--check'])).not.toThrow();
});

test.each([
  ['pt_BR', 'pt-BR', ['pt'], 'Portuguese (Brazil)'],
  ['pt-br', 'pt-BR', ['pt'], 'Portuguese (Brazil)'],
  ['sr@latin', 'sr-Latn', [], 'Serbian (Latin)'],
  ['sr-latn', 'sr-Latn', [], 'Serbian (Latin)'],
  ['sr_RS@latin', 'sr-Latn-RS', ['sr-Latn'], 'Serbian (Latin, Serbia)'],
  ['sr-Cyrl', 'sr-Cyrl', ['sr'], 'Serbian (Cyrillic)'],
  ['sh', 'sr-Latn', [], 'Serbian (Latin)'],
  ['zh_Hans', 'zh-Hans', ['zh'], 'Chinese (Simplified)'],
  ['zh_CN', 'zh-CN', ['zh-Hans', 'zh'], 'Chinese (China)'],
  ['zh_TW', 'zh-TW', ['zh-Hant'], 'Chinese (Taiwan)'],
  ['zh-Hant', 'zh-Hant', [], 'Chinese (Traditional)'],
  ['iw', 'he', [], 'Hebrew'],
  ['no', 'no', [], 'Norwegian'],
  ['ca@valencia', 'ca-valencia', ['ca'], 'Catalan (valencia)'],
  ['ru@petr1708', 'ru-petr1708', ['ru'], 'Russian (petr1708)'],
  ['de_DIVEO', 'de-diveo', ['de'], 'German (diveo)'],
  ['de_DE_formal', 'de-DE-formal', ['de-DE', 'de'], 'German (Germany, formal)'],
  ['de_DE@euro', 'de-DE', ['de'], 'German (Germany)'],
  ['nan-TW', 'nan-TW', ['nan-Hant'], 'Min Nan Chinese (Taiwan)'],
  ['tok', 'tok', [], 'Toki Pona'],
  ['es-419', 'es-419', ['es'], 'Spanish (Latin America)'],
  ['en_US.UTF-8', 'en-US', ['en'], 'English (United States)'],
  ['en-x-pirate', 'en-x-pirate', ['en'], 'English (x-pirate)'],
])('%s is %s', (id, canonical, parents, name) => {
  expect(parseLocale(id).known).toBe(true);
  expect([canonicalLocale(id), parentsOf(id), localeName(id)]).toEqual([canonical, parents, name]);
});

test.each(['common', 'index', 'default', 'percentages', '', 'e', 'en.json', 'en-', 'en US', '__proto__', '404'])(
  '"%s" is no locale',
  (id) => {
    expect(parseLocale(id)).toBeUndefined();
    expect([canonicalLocale(id), parentsOf(id), localeName(id)]).toEqual([id, [], id]);
  },
);

test.each(['app', 'src', 'nav', 'ui', 'xx-YY'])('%s has the shape of a locale, but no known language', (id) => {
  expect(parseLocale(id).known).toBe(false);
});

test('spellings of one locale are the same, and its relatives are not', () => {
  expect([sameLocale('iw_IL', 'he-il'), sameLocale('deu', 'de')]).toEqual([true, true]);
  expect([sameLocale('pt', 'pt-BR'), sameLocale('ku', 'kmr'), sameLocale('sr', 'sr@latin')]).not.toContain(true);
});
