import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { describe, expect, it } from 'vitest';
import { renderCannotRun, renderMarkdown } from '../../../src/render/markdown/index.ts';
import { headline } from '../../../src/render/verdict.ts';

const finding = (fields) => ({
  rule: 'placeholder-mismatch',
  severity: 'error',
  status: 'new',
  filePath: 'locales/de.json',
  line: 12,
  key: 'cart.total',
  locales: ['de'],
  message: 'German has {{Summe}} where the source has {{total}}, so users will not see the total.',
  help: 'Rename it to {{total}}.',
  source: 'Your total is {{total}}.',
  sourceLocale: 'en',
  translation: 'Die Summe beträgt {{Summe}}.',
  marks: ['{{Summe}}', '{{total}}'],
  ...fields,
});

const untranslated = finding({
  rule: 'missing-translations',
  severity: 'warning',
  filePath: 'locales/en.json',
  key: 'cart.gift',
  locales: ['de', 'fr'],
  message: 'German and French lack this message.',
  help: 'Translate it.',
  source: 'Gift wrapping is free.',
  translation: undefined,
});

const gate = (id, status, message = '', set = true) => ({ id, status, message, set });

function report({ diagnostics = [finding()], gates, diff, ...fields } = {}) {
  const all = gates ?? [
    gate('findings', 'failed', 'The change brings errors.'),
    gate('coverage', 'skipped', '', false),
  ];
  const changes = { fixed: [], addedKeys: [], changedKeys: [], removedKeys: [], loosened: [] };
  return {
    git: { commit: 'c0ffee', repository: 'example/store', server: 'https://github.com', directory: '.' },
    command: 'i18n-gate check --base main',
    failOn: 'new-errors',
    passed: all.every(({ status }) => status !== 'failed'),
    gates: all,
    score: { total: 94, grade: 'A+' },
    coverage: [],
    diagnostics,
    diff: diff === null ? null : { base: 'ba5eba11', baseName: 'main', scoreDelta: -3, ...changes, ...diff },
    ...fields,
  };
}

const PASSED = [gate('findings', 'passed', 'No new errors.')];
const old = (key) => finding({ status: 'existing', key });
const asHtml = (markdown) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });

describe('golden comments', () => {
  it.each(
    Object.entries({
      everything: report({
        diagnostics: [finding(), untranslated, old('old.one'), old('old.two')],
        diff: {
          fixed: [finding({ key: 'receipt.thanks', filePath: 'locales/fr.json' })],
          addedKeys: ['cart.gift'],
          removedKeys: ['cart.coupon'],
          loosened: ['"minScore" went from 90 to 80.'],
        },
        coverage: [
          { locale: 'de', name: 'German', translated: 9, total: 10, percent: 90, basePercent: 100 },
          { locale: 'es', name: 'Spanish', translated: 5, total: 10, percent: 50, basePercent: 50 },
          { locale: 'nl', name: 'Dutch', translated: 10, total: 10, percent: 100 },
        ],
      }),
      'many-locales': report({
        diagnostics: ['de', 'cs', 'da', 'es', 'fi', 'fr', 'it', 'pt-BR'].map((locale) =>
          finding({ locales: [locale], filePath: `locales/${locale}.json`, translation: `${locale}: {{Summe}}` }),
        ),
      }),
      passed: report({ diagnostics: [old('old.one')], gates: PASSED, diff: { scoreDelta: 0 } }),
      'no-base': report({ diff: null, git: { commit: null, repository: null, directory: 'apps/web' } }),
      'failing-warnings': report({ failOn: 'warnings', diagnostics: [untranslated, old('old.one')] }),
    }),
  )('%s', async (name, input) => {
    const markdown = renderMarkdown(input, {
      reportUrl: 'https://github.com/example/store/actions/runs/1/artifacts/2',
    });
    await expect(markdown).toMatchFileSnapshot(`golden/${name}.md`);
  });
});

it.each([
  ['1 new error', { diagnostics: [finding(), untranslated] }],
  ['1 new error and 1 new warning', { failOn: 'new-warnings', diagnostics: [finding(), untranslated] }],
  ['1 error', { diff: null }],
  ['passed with 1 new error', { failOn: 'none', gates: [] }],
  [
    'no new errors, 1 new warning, 1 fixed',
    { gates: PASSED, diagnostics: [untranslated], diff: { fixed: [finding()] } },
  ],
  ['older findings fail the gate', { failOn: 'errors', diagnostics: [old('old.one')] }],
  ['coverage is too low', { diagnostics: [untranslated], gates: [...PASSED, gate('coverage', 'failed')] }],
])('is headed "%s"', (expected, fields) => {
  expect(headline(report(fields))).toBe(expected);
});

it.each([3000, 10_000, 64_000])('fits %i bytes, and accounts for every finding', (mostBytes) => {
  const many = (fields) => Array.from({ length: 900 }, (_, index) => finding({ ...fields, key: `鍵${index}` }));
  const markdown = renderMarkdown(report({ diagnostics: [...many(), ...many(untranslated)] }), { mostBytes });
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(mostBytes);
  const leftOut = [...markdown.matchAll(/…and (\d+) more/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  expect(markdown.match(/鍵/g).length + leftOut).toBe(1800);
  expect(markdown).toContain('missing-translations');
});

it('shows the stretch of a long text that is at fault', () => {
  const translation = `${'lang '.repeat(20_000)}{{Summe}} Ende`;
  const markdown = renderMarkdown(report({ diagnostics: [finding({ translation })] }));
  expect(markdown).toMatch(/^de {2}….{40,100}\{\{Summe\}\} Ende$/m);
});

it('links to a line whatever the path holds', () => {
  const markdown = renderMarkdown(report({ diagnostics: [finding({ filePath: 'app/(shop)/[id] é#?.mdx' })] }));
  expect(asHtml(markdown)).toContain('/c0ffee/app/%28shop%29/%5Bid%5D%20%C3%A9%23%3F.mdx?plain=1#L12"');
});

describe('text from the checkout', () => {
  const PIECES = [
    ...'`` ``` ` \\ | * ** _ ~~ [ ] ( ) ! < > { } " \' # - + = 1. : $ & ; . word'.split(' '),
    ...[
      ' ',
      '    ',
      '\n',
      '\n\n',
      '\r',
      '\t',
      '\u202e',
      '\ud800',
      '---',
      '[x](y)',
      '[^1]',
      '<b>',
      '</details>',
      '&#64;who',
    ],
    ...[
      '@who',
      '#12',
      'GH-12',
      ':smile:',
      'https://example.com',
      'www.example.com',
      'a@example.com',
      '<!-- i18n-gate -->',
    ],
  ];
  const everywhere = (text) => {
    const fields = { key: text, context: text, filePath: text, message: text, help: text, excerpt: text, rule: text };
    const diagnostic = finding({ ...fields, source: text, translation: text, locales: [text], sourceLocale: text });
    const input = report({
      diagnostics: [diagnostic, { ...diagnostic, severity: 'warning' }],
      gates: [gate('findings', 'failed', text)],
      diff: { baseName: text, loosened: [text], addedKeys: [text], fixed: [diagnostic] },
      coverage: [{ locale: text, name: `${text}x`, translated: 1, total: 2, percent: 50 }],
      command: text,
    });
    return asHtml(`${renderMarkdown(input, { name: text, notes: [text] })}\n${renderCannotRun(text, text)}`);
  };
  const outsideCode = (html) => html.replace(/<code[^>]*>[^<]*<\/code>/g, ' ');
  const tagsOf = (html) => outsideCode(html).match(/<\/?[\w!-]+/g);

  it('adds no element, mention, reference, emoji or formula', () => {
    const expected = tagsOf(everywhere('plain'));
    const texts = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join(''));
    const property = fc.property(
      texts.filter((text) => text.trim() !== ''),
      (text) => {
        const html = everywhere(text);
        expect(tagsOf(html)).toEqual(expected);
        expect(outsideCode(html).replace(/<[^>]*>/g, ' ')).not.toMatch(/@who|#12|GH-12|:smile:|\$|\u202e/);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
