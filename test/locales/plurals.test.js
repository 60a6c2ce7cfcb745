import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { localesWithPlurals } from '../../src/locales/plural-conditions.ts';
import { cldrPluralForms, parsePluralForms } from '../../src/locales/plural-forms.ts';
import { pluralRules } from '../../src/locales/plurals.ts';

const shared = Intl.PluralRules.supportedLocalesOf(localesWithPlurals());
const wholes = [
  ...Array(1200).keys(),
  ...fc.sample(fc.nat(1e9), { seed: 1, numRuns: 200 }),
  ...[1e4, 2e4, 4e4, 1e5, 1e6, 2e6, 1e6 + 1],
];
const fractions = fc.sample(fc.nat(20_000), { seed: 2, numRuns: 200 }).map((n) => n / 100);

// Rules change between CLDR releases, so only a Node with the same release can judge them.
describe.runIf(process.versions.cldr?.startsWith('48.'))('against Intl.PluralRules', () => {
  test.each(['cardinal', 'ordinal'])('%s categories', (type) => {
    for (const locale of shared.filter((id) => pluralRules(id, type))) {
      const theirs = new Intl.PluralRules(locale, { type });
      const ours = pluralRules(locale, type);
      const numbers = type === 'cardinal' ? [...wholes, ...fractions] : wholes;
      expect([locale, numbers.filter((n) => ours.select(n) !== theirs.select(n))]).toEqual([locale, []]);
      expect(ours.categories.toSorted()).toEqual(theirs.resolvedOptions().pluralCategories.toSorted());
    }
  });

  test('every generated header, read back', () => {
    expect(shared.length).toBeGreaterThan(200);
    for (const locale of shared) {
      const theirs = new Intl.PluralRules(locale);
      const { header, categories } = cldrPluralForms(locale);
      const forms = parsePluralForms(header);
      expect([locale, wholes.filter((n) => categories[forms.select(n)] !== theirs.select(n))]).toEqual([locale, []]);
    }
  });
});

test.each([
  ['ja', '0'],
  ['nl_BE', 'n != 1'],
  ['hi', 'n > 1'],
  ['iw', '(n == 1) ? 0 : ((n == 2) ? 1 : 2)'],
  ['cs', '(n == 1) ? 0 : ((n >= 2 && n <= 4) ? 1 : 2)'],
  ['fr', '(n == 0 || n == 1) ? 0 : ((n != 0 && n % 1000000 == 0) ? 1 : 2)'],
  ['pl', '(n == 1) ? 0 : ((n % 10 >= 2 && n % 10 <= 4 && (n % 100 < 12 || n % 100 > 14)) ? 1 : 2)'],
])('the formula of %s', (locale, formula) => {
  expect(cldrPluralForms(locale).formula).toBe(formula);
});

test('a region has its own rules only where CLDR says so', () => {
  expect(pluralRules('pt_BR').numbersOf('one')).toEqual([0, 1]);
  expect(pluralRules('pt_PT').numbersOf('one')).toEqual([1]);
  expect(pluralRules('fr').numbersOf('many')).toEqual([]);
  expect([pluralRules('tok'), pluralRules('common'), cldrPluralForms('xx')]).toEqual([undefined, undefined, undefined]);
});

describe('Plural-Forms', () => {
  const read = (formula) => parsePluralForms(`nplurals=3; plural=${formula};`);

  test.each([
    ['n != 1', [1, 0, 1, 1]],
    ['n==0 ? 0 : n==1 ? 1 : 2', [0, 1, 2, 2]],
    ['n / 2', [0, 0, 1, 1]],
    ['n && 7', [0, 1, 1, 1]],
    ['!n + 1', [2, 1, 1, 1]],
    ['n - 1 > 5', [1, 0, 0, 0]],
    ['1 < n == 1', [0, 0, 1, 1]],
    ['n == 0 || 4 % n == 0', [1, 1, 1, 0]],
    ['n', [0, 1, 2, 3]],
  ])('%s follows C', (formula, expected) => {
    expect([0, 1, 2, 3].map(read(formula).select)).toEqual(expected);
  });

  test.each(['', 'n === 1', 'n = 1', 'n ** 2', '1.5', '(n', 'n ? 1', 'n or 1', '-1', '1 / n', 'process.exit()'])(
    'refuses "%s"',
    (formula) => expect(read(formula).error).toMatch(/^the formula /),
  );

  test.each(['nplurals=INTEGER; plural=EXPRESSION;', 'nplurals=0; plural=0;', 'nplurals=2;', 'plural=n;'])(
    'refuses "%s"',
    (header) => expect(parsePluralForms(header).error).toContain('plural'),
  );

  test('has limits', () => {
    expect(read(`${'('.repeat(500)}n${')'.repeat(500)}`).error).toContain('deeply');
    expect(read(`${'n+'.repeat(50_000)}n`).error).toContain('long');
  });

  test('any run of tokens gives forms or an error', () => {
    const token = fc.constantFrom(...'n n n 0 1 10 ( ) ? : ! % / - * == != < >= && || = x'.split(' '));
    const isAnswer = (forms) => typeof forms.error === 'string' || forms.select(7) >= 0;
    fc.assert(
      fc.property(fc.array(token, { maxLength: 9 }), (tokens) => isAnswer(read(tokens.join(' ')))),
      { seed: 3, numRuns: 2000 },
    );
  });
});
