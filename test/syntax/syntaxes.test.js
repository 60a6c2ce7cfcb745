import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linksIn, syntaxFor } from '../../src/syntax/index.ts';
import { allParts } from '../../src/syntax/model.ts';
import { attributesOf, tagsIn } from '../../src/syntax/tags.ts';

const namesIn = (id, text, flags) =>
  allParts(syntaxFor(id, [text], flags).parse(text).parts).flatMap((part) =>
    part.kind === 'placeholder' ? part.name : [],
  );

const PLACEHOLDERS = [
  ['gettext', '%s of %d', ['1', '2']],
  ['gettext', '%2$s, %1$s', ['2', '1']],
  ['gettext', '%-*s: %m, %<PRIu64>', ['1', '2', '3'], ['c-format']],
  ['gettext', 'I am 100% sure', [], ['c-format']],
  ['gettext', '%d %B %Y', []],
  ['gettext', 'See a%20doc', []],
  ['gettext', '%s', [], ['no-c-format']],
  ['gettext', '%(n)d of 100%%', ['n'], ['javascript-format']],
  ['python-gettext', '%(value)r值', ['value'], ['python-format']],
  ['python-gettext', '{} and {:>{w}} {{no}}', ['0', '1', 'w']],
  ['python-gettext', 'a { color: red }', []],
  ['php-gettext', "%'.10d %1$s", ['1', '1'], ['php-format']],
  ['php-gettext', '%1 entries of %2', ['1', '2']],
  ['generic', '{a} {{ b }} %{c} ${d} $5 10%', ['a', 'b', 'c', 'd']],
  ['generic', '{n, plural, one {# cat} other {# cats}}', ['n', 'n']],
  ['i18next', '{{- a}} {{b, number}} {c} $t(d, {"count": {{e}}})', ['a', 'b', 'e']],
  ['icu', "<b>{a}</b> '{b}' {c, time, ::jm}", ['a', 'c']],
  ['icu-plain', '<a href="{url}">x', ['url']],
  ['lingui', "l'{a} <0/>", ['a']],
  ['vue-i18n', "{a} {0} {'@'} @:b | {n}", ['a', '0', 'n']],
  ['vue-i18n-8', 'a@b.c {user.name} %{x}', ['user.name', 'x']],
  ['rails', '%{a} %<b>.2f %%{c} %d', ['a', 'b']],
  ['i18nline', '%{a} %h{b} {{c}}', ['a', 'b', 'c']],
  ['elixir', '%{a} at 5%', ['a']],
  ['polingo', '{a} { b: 1 }', ['a']],
  ['stonejs', '{n}', ['n']],
  ['sl-ember-translate', '{0} {A_1}', ['0', 'A_1']],
  ['ember-l10n', "{{ a }} {{b 'text'}} {{c 'l'eau'}}", ['a', 'b']],
  ['ember-cli-i18n', '%@2 %@ %@', ['2', '1', '2']],
  ['gettext.js', '%%%1, %%20, 5% off', ['1']],
  ['lxg-l10n', '%year% %#num% %d%%', ['year', '#num', '1']],
  ['erlang', '$a$ $$2', ['a']],
];

test.each(PLACEHOLDERS)('%s reads %s', (id, text, names, flags) => {
  expect(namesIn(id, text, flags)).toEqual(names);
});

test('i18next takes other delimiters', () => {
  const { parts } = syntaxFor('i18next', [], [], { delimiters: ['[[', ']]'] }).parse('[[a]] {{b}}');
  expect(allParts(parts).map(({ name }) => name)).toEqual(['a']);
});

test.each([
  ['i18next', '$t(ns:a) $t(b, {"count": 2}) $t(', ['ns:a', 'b']],
  ['vue-i18n', "@:a.b @.lower:c @:{'d e'} me@host", ['a.b', 'c', 'd e']],
  ['vue-i18n-8', '@:(a.b). @:c', ['a.b', 'c']],
  ['icu', '$t(a) @:b', []],
])('%s links in %s', (id, text, keys) => {
  expect(linksIn(id, text)).toEqual(keys);
});

describe('tags', () => {
  test.each([
    ['<b>a</b><br><0/>', []],
    ['1 < 2 > 0 <5 kg>', []],
    ['<file>', ['file']],
    ['<b><i>a</b></i>', ['i', 'i']],
    ['<B>a</b>', []],
  ])('loose ones in %s', (text, names) => {
    expect(tagsIn(text).flatMap(({ name, loose }) => (loose ? name : []))).toEqual(names);
  });

  test.each([
    ['<a href="/a" title=\'b c\' hidden>', false],
    ['<a href=/a/>', false],
    ['<a href=“/a”>', true],
    ['<a href="/a>', true],
  ])('quotes in %s', (text, isMisquoted) => {
    expect(attributesOf(tagsIn(text)[0]).misquoted !== undefined).toBe(isMisquoted);
  });
});

describe.each([...new Set(PLACEHOLDERS.map(([id]) => id))])('%s on damaged texts', (id) => {
  const FLAGS = [[], ['c-format'], ['python-format'], ['python-brace-format']];
  const read = (text) => FLAGS.map((flags) => syntaxFor(id, [text], flags).parse(text));

  test('never throws', () => {
    const pieces = [
      ...`{}<>/%$@:|'"#(),.=* \n1sdé`,
      '{{',
      '}}',
      '$t(',
      'plural,',
      'other',
      '{n,',
      '::',
      'date,',
      '<b>',
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(''));
    fc.assert(
      fc.property(
        texts,
        (text) => read(text).every(({ parts }) => Array.isArray(parts)) && Array.isArray(tagsIn(text)),
      ),
      { seed: 3, numRuns: 300 },
    );
  });

  test.each(['{', '{{', '%', '<b>', '<a ', '$t(', '@:a', '{n, select, other {'])(
    'ends on a long run of %s',
    (piece) => {
      const text = piece.repeat(30_000 / piece.length);
      expect(read(text)).toHaveLength(FLAGS.length);
      expect(tagsIn(text).every(({ loose }) => loose)).toBe(true);
    },
  );
});
