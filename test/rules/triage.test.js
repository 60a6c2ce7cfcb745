import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as triage from '../../src/rules/messages/triage.ts';
import { checkFiles } from '../support/check.js';
import { manifest } from '../support/project.js';

vi.mock('../../src/rules/messages/triage.ts', { spy: true });

const PIECES = [
  'Sail on',
  'the tide',
  '船',
  'नाव',
  'ः',
  '7',
  ' ',
  ' ',
  '.',
  '.',
  '。',
  '?',
  '？',
  '!',
  ':',
  '…',
  ';',
  '"',
  "'",
  '*',
  '#',
  '\u00A0',
  '{n}',
  '<b>',
  '%s',
  '@',
  '|',
];
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));

test.each(['i18next', 'react-intl', 'vue-i18n', 'left-pad'])(
  'passing over plain prose changes no finding, with %s',
  async (library) => {
    const locales = ['en', 'de', 'ja', 'el', 'hi', 'hy'];
    const catalog = (seed) =>
      Object.fromEntries(fc.sample(text, { seed, numRuns: 600 }).map((value, index) => [`k${index}`, value]));
    const files = {
      'package.json': manifest(library),
      ...Object.fromEntries(locales.map((locale, seed) => [`locales/${locale}.json`, catalog(seed)])),
    };

    triage.isUnremarkable.mockReset();
    const quick = await checkFiles(files);
    expect(triage.isUnremarkable.mock.results.filter(({ value }) => value).length).toBeGreaterThan(10);
    triage.isUnremarkable.mockReturnValue(false);
    expect(quick.diagnostics).toEqual((await checkFiles(files)).diagnostics);
  },
);
