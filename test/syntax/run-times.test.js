import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { syntaxFor } from '../../src/syntax/index.ts';
import { allParts } from '../../src/syntax/model.ts';
import { po } from '../support/project.js';
import { findTool } from '../support/tools.js';

const VALUES = { ab: '①', cd: '②', é: '③' };

const textsOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }).map((all) => all.join(''));

const filledIn = (output) => Object.keys(VALUES).filter((name) => output.includes(VALUES[name]));

const namesIn = ({ parts }) => allParts(parts).map(({ name }) => name);

const foundIn = (parsed) => Object.keys(VALUES).filter((name) => namesIn(parsed).includes(name));

test('we find the placeholders that i18next fills', async () => {
  const i18next = createInstance();
  await i18next.init({ lng: 'en' });
  const { parse } = syntaxFor('i18next', []);
  const texts = textsOf(
    '{{',
    '}}',
    '{',
    '}',
    ' ',
    '-',
    '\n',
    "'",
    'ab',
    'cd',
    'é',
    '{{ab}}',
    '{{ cd }}',
    '{{- é}}',
    ', x',
  );
  fc.assert(
    fc.property(texts, (text) => {
      expect(foundIn(parse(text))).toEqual(filledIn(i18next.t('absent', { ...VALUES, defaultValue: text })));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('we compile and fill what intl-messageformat does', () => {
  const { parse } = syntaxFor('icu', []);
  const compile = (text) => {
    try {
      return new IntlMessageFormat(text, 'en');
    } catch {
      return undefined;
    }
  };
  fc.assert(
    fc.property(textsOf('{', '}', "'", ' ', '{ab}', '{ cd }', '{é}', '<b>', '</b>', '<', '#'), (text) => {
      const message = compile(text);
      expect(parse(text).fault === undefined).toBe(message !== undefined);
      if (message)
        expect(foundIn(parse(text))).toEqual(filledIn(message.format({ ...VALUES, b: (all) => all.join('') })));
    }),
    { seed: 2, numRuns: 1500 },
  );
});

const ask = (program, flag, script, texts) =>
  JSON.parse(execFileSync(program, [flag, script], { input: JSON.stringify([texts, VALUES]), encoding: 'utf8' }));

const python = findTool('python3');

test.skipIf(!python).each([
  ['python-format', 'text % values', ['%(ab)s', '%(cd)5s', '%(é)r', '%%', '%(ab)!', ', ', '!']],
  ['python-brace-format', 'text.format(**values)', ['{ab}', '{cd:>3}', '{é!r}', '{ ab }', '{', '}', ', ']],
])('we fail and fill as Python does with %s', (flag, expression, pieces) => {
  const texts = fc.sample(textsOf(...pieces), { seed: 4, numRuns: 400 });
  const script = `import json, sys
texts, values = json.loads(sys.stdin.buffer.read())
def fill(text):
    try: return ${expression}
    except Exception: return None
print(json.dumps([fill(text) for text in texts]))`;
  const { parse } = syntaxFor('python-gettext', ['plain'], [flag]);
  const ours = texts.map(parse).map((parsed) => {
    const fails = parsed.strays || namesIn(parsed).some((name) => !Object.hasOwn(VALUES, name));
    return fails ? null : foundIn(parsed);
  });
  expect(ours).toEqual(ask(python, '-c', script, texts).map((output) => (output === null ? null : filledIn(output))));
});

const ruby = findTool('ruby');
const hasI18n = ruby && spawnSync(ruby, ['-e', 'require "i18n"']).status === 0;

test.skipIf(!hasI18n)("we find the placeholders that Ruby's i18n fills", () => {
  const texts = fc.sample(textsOf('%{ab}', '%<cd>s', '%', '{ab}', '%{ cd }', ' ', '}'), { seed: 5, numRuns: 400 });
  const script = `require "i18n"; require "json"
texts, values = JSON.parse(STDIN.read.force_encoding("UTF-8"))
puts JSON.generate(texts.map { |text| I18n.interpolate(text, values.transform_keys(&:to_sym)) })`;
  const { parse } = syntaxFor('rails', []);
  expect(texts.map(parse).map(foundIn)).toEqual(ask(ruby, '-e', script, texts).map(filledIn));
});

const msgfmt = findTool('msgfmt');

test.skipIf(!msgfmt).each([
  ['c-format', '%s: %d', ['%2$d %1$s', '%-9s %5i%%', '%s', '%d %s', '%s %d %', '%s %ld', '%s %d %s']],
  ['python-format', '%(a)s %(b)d', ['%(b)d %(a)s %(a)s', '%(a)s %(b)s', '%(a) %(b)d', '%(a)s %(b)d 5%']],
  ['php-format', '%s: %d', ["%2$'05d %1$s", '%s %s', '%s %d%']],
])('we tell the same %s texts apart as msgfmt', (flag, source, translations) => {
  const { parse } = syntaxFor('gettext', [source], [flag]);
  const shapeOf = (text) =>
    [...new Set(allParts(parse(text).parts).map(({ name, type }) => name + type))].sort().join();
  const accepts = (text) => {
    const input = po('de', `#, ${flag}\nmsgid "${source}"\nmsgstr "${text}"`);
    return spawnSync(msgfmt, ['--check-format', '-o', '-', '-'], { input }).status === 0;
  };
  expect(translations.map((text) => !parse(text).strays && shapeOf(text) === shapeOf(source))).toEqual(
    translations.map(accepts),
  );
});
