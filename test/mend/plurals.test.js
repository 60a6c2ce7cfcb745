import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PLURAL_FORMATS } from '../../src/mend/plurals/formats.ts';
import { pluralTable } from '../../src/mend/plurals/table.ts';
import { findTool } from '../support/tools.js';

const ruby = findTool('ruby');
const msgfmt = findTool('msgfmt');
const shown = (format, ...locales) => PLURAL_FORMATS[format](pluralTable(locales));

test('JSON gives names, formula, cases and examples under the id as gettext spells it', () => {
  expect(JSON.parse(shown('json', 'NL-be', 'iw', 'zh_hans', 'pl'))).toMatchObject({
    nl_BE: {
      name: 'Dutch (Belgium)',
      territory: 'Belgium',
      baseLanguage: 'Dutch',
      formula: 'n != 1',
      plurals: 2,
      examples: { one: '1', other: '0, 2~16, 100, 1000, 10000, 100000, 1000000, …' },
    },
    iw: { name: 'Hebrew', supersededBy: 'he' },
    zh_Hans: { script: 'Simplified', formula: '0' },
    pl: { cases: ['one', 'few', 'other'] },
  });
});

test.each([
  ['text', '  1  few    2~4\n'],
  ['po', '"Language: cs\\n"\n"Plural-Forms: nplurals=3; plural=(n == 1) ? 0 : ((n >= 2 && n <= 4) ? 1 : 2);\\n"\n'],
  ['html', '<td>(n == 1) ? 0 : ((n &gt;= 2 &amp;&amp; n &lt;= 4) ? 1 : 2)</td>'],
  ['xml', '<category id="few" examples="2~4"/>'],
  ['php', "<?php\n\nreturn [\n  'cs' => [\n    'name' => 'Czech',\n"],
])('%s', (format, part) => expect(shown(format, 'cs')).toContain(part));

test.runIf(ruby)('Ruby reads the same table as the JSON holds', () => {
  const input = `${shown('ruby')}require 'json'\nputs PLURAL_RULES.to_json`;
  expect(JSON.parse(execFileSync(ruby, ['-Ku'], { input }))).toEqual(JSON.parse(shown('json')));
});

test.runIf(msgfmt)('msgfmt takes every distinct header', () => {
  for (const row of new Map(pluralTable([]).map((row) => [row.header, row])).values()) {
    const forms = row.cases.map((_, index) => `msgstr[${index}] "x"\n`).join('');
    const input = `msgid ""\nmsgstr ""\n${PLURAL_FORMATS.po([row])}\nmsgid "a"\nmsgid_plural "b"\n${forms}`;
    expect(() => execFileSync(msgfmt, ['-c', '-o', '-', '-'], { input, stdio: 'pipe' })).not.toThrow();
  }
});

test('an unknown locale is an error', () => {
  expect(() => pluralTable(['xx'])).toThrow('Unknown locale "xx"');
  expect(() => pluralTable(['tok'])).toThrow('no plural rules for Toki Pona');
});
