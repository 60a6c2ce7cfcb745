import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_KEY_FORMAT, inferKey, pluralize } from '../../src/libraries/i18nline/keys.ts';

const require = createRequire(import.meta.url);
const helpers = require('i18nline/lib/call_helpers');
const settings = require('i18nline/lib/i18nline');
const realPluralize = require('i18nline/lib/pluralize');

const pieces = [
  'Save',
  ' ',
  '%{name}',
  '&',
  "'",
  '-',
  '_',
  '…',
  '$5',
  'ß',
  'Ärger',
  'файл',
  '保存',
  '😀',
  '\n',
  '<b>',
  '.',
];
const texts = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 80 }),
  fc.string({ maxLength: 120 }),
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }),
);

test('a key is the one that i18nline infers, in every format', () => {
  const formats = fc.constantFrom('underscored_crc32', 'underscored', 'literal');
  const property = fc.property(texts, formats, fc.integer({ min: 1, max: 80 }), (text, format, length) => {
    settings.configure({ inferredKeyFormat: format, underscoredKeyLength: length });
    expect(inferKey(text, { format, length })).toBe(helpers.keyify(text));
  });
  fc.assert(property, { seed: 11, numRuns: 3000 });
});

test('the default format is a slug and a checksum', () => {
  settings.configure({ inferredKeyFormat: 'underscored_crc32', underscoredKeyLength: 50 });
  expect(inferKey('Lock the shed', DEFAULT_KEY_FORMAT)).toBe(helpers.keyify('Lock the shed'));
  expect(inferKey('Lock the shed', DEFAULT_KEY_FORMAT)).toMatch(/^lock_the_shed_[\da-f]{1,8}$/);
});

test('a word has the plural that i18nline gives it', () => {
  const endings =
    'person man child sex move quiz ox ouse mouse louse matrix vertex index x ch ss sh y quy hive fe ffe lf rf f sis tum ium ' +
    'buffalo tomato o bus alias status octopus virus axis testis s fish rice jeans series';
  const words = fc.tuple(fc.stringMatching(/^[\w-]{0,3}$/), fc.constantFrom(...endings.split(' ')), fc.boolean());
  const property = fc.property(words, ([start, ending, shouted]) => {
    const word = shouted ? (start + ending).toUpperCase() : start + ending;
    expect(pluralize(word)).toBe(realPluralize(word));
  });
  fc.assert(property, { seed: 12, numRuns: 3000 });
});
