import { spawnSync } from 'node:child_process';
import { mo } from 'gettext-parser';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { po } from '../support/project.js';
import { findTool } from '../support/tools.js';
import { mutations } from './mutations.js';
import { GNU, NODE, read } from './reading.js';

const POFILE = { ...NODE, po: 'pofile' };
const textsOf = ({ document }) => document.entries.map(({ forms }) => forms.map(({ text }) => text).join('|'));
const declaring = (charset, body) => po('de', body).replace('UTF-8', charset);

const BODY = `#. Shown at the top
#: a.js:1 b.js:2
#, fuzzy, c-format
#| msgctxt "old"
#| msgid "Old"
msgctxt "door"
msgid "Open"
msgstr "Auf"

msgid "One"
msgid_plural ""
"Many"
msgstr[0] "Eins\\t\\"\\\\"
msgstr[1] "Viele " "\\101\\x42 \\303\\274"

#~ msgid "Gone"
#~ msgstr "Weg"

msgid "Last"
msgstr "Größe"
`;

test('reads every part of an entry, with its lines', async () => {
  const { document, lineOf, text } = await read(po('de', BODY).replaceAll('\n', '\r\n'), 'po', GNU);
  expect(document.entries).toMatchObject([
    {
      context: 'door',
      flags: ['fuzzy', 'c-format'],
      references: ['a.js:1 b.js:2'],
      extractedComments: ['Shown at the top'],
    },
    { id: 'One', pluralId: 'Many', forms: [{ text: 'Eins\t"\\' }, { text: 'Viele AB ü' }] },
    { id: 'Gone', obsolete: true },
    { id: 'Last', obsolete: false, flags: [] },
  ]);
  expect(document.entries.map(({ start, offset, forms }) => [start, offset, forms.at(-1).offset].map(lineOf))).toEqual([
    [7, 13, 14],
    [16, 16, 20],
    [22, 22, 23],
    [25, 25, 26],
  ]);
  expect(text.slice(document.entries[2].start, document.entries[2].end)).toBe('#~ msgid "Gone"\r\n#~ msgstr "Weg"\r\n');
  expect(lineOf(document.headers.get('plural-forms').offset)).toBe(5);
});

test.each([
  ['msgid "a"\nmsgstr "x "y" z"', 2, /unescaped quote/],
  ['msgid "a"\nmsgstr "x\n\nmsgid "b"', 2, /no closing quote/],
  ['msgid "a"\nmsgstr „x“', 2, /curly/],
  ['msgid "a"\nmsgstr "it\\\'s"', 2, /\\' is not an escape/],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 1, /No msgstr/],
  ['msgid "a"\nmsgstr ""\nrest of it', 3, /"rest" stands outside quotes/],
  ['msgid "a"\nmsgstr "x"\nmsgstr "y"', 3, /msgstr stands where a msgid belongs/],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""', 3, /msgstr\[0\] belongs/],
  ['msgid "a"\nmsgstr[0] ""', 2, /no msgid_plural/],
  ['#~ msgid "a"\nmsgstr ""', 2, /Only some lines/],
  ['msgid "a"\n<<<<<<< HEAD\nmsgstr "x"\n=======\nmsgstr "y"\n>>>>>>> b', 2, /conflict markers/],
  ['\uFEFFmsgid "a"\nmsgstr ""', 1, /byte-order mark/],
  [Buffer.from('\uFEFFmsgid "a"\nmsgstr ""', 'utf16le'), 1, /UTF-16/],
  [Buffer.from(po('de', 'msgid "a"\nmsgstr "Tür"'), 'latin1'), 8, /another charset/],
  [declaring('ASCII', 'msgid "a"\nmsgstr "Tür"'), 4, /msgfmt rejects/],
])('refuses what msgfmt refuses, case %#', async (source, line, says) => {
  expect(await read(source, 'po', GNU)).toMatchObject({ line, says: expect.stringMatching(says) });
});

test('with CR alone for line ends, a comment that hides the messages is named', async () => {
  const entry = 'msgid "a"\rmsgstr "x"\r';
  expect(textsOf(await read(entry, 'po', GNU))).toEqual(['x']);
  const hidden = await read(`${entry}#: b.js:1\rmsgid "b"\rmsgstr "y"\r`, 'po', GNU);
  expect(hidden).toMatchObject({ line: 3, says: expect.stringMatching(/carriage return/) });
});

test.each([
  ['\uFEFFmsgid "a"\nmsgstr "x"', NODE, ['x']],
  ['msgid "a"\n# note\nmsgstr "it\\\'s"', NODE, ["it's"]],
  ['#~ put aside\n#| junk\nmsgid "a"\nmsgstr \'x\'', NODE, ['x']],
  ['msgid "a"\nmsgstr "x "y" z"\r\n', POFILE, ['x "y" z']],
  ['msgid "a"\nmsgstr "x\0y"', POFILE, ['x\0y']],
])('takes what other readers take, case %#', async (source, loader, texts) => {
  expect(textsOf(await read(source, 'po', loader))).toEqual(texts);
});

describe('charsets', () => {
  test.each([
    ['ISO-8859-1', 'Tür'],
    ['CP1251', 'Дверь'],
    ['windows-1252', '5 €'],
    ['Shift_JIS', '時刻表'],
    ['BIG5', '成功'],
  ])('%s is read as declared', async (charset, text) => {
    const reading = await read(iconv.encode(declaring(charset, `msgid "a"\nmsgstr "${text}"`), charset), 'po', GNU);
    expect([textsOf(reading), reading.document.charsetDoubt]).toEqual([[text], undefined]);
  });

  test.each([
    [declaring('ISO-8859-1', 'msgid "a"\nmsgstr "Tür"'), GNU, true],
    [declaring('ISO-8859-1', 'msgid "a"\nmsgstr "Tor"'), GNU, false],
    [declaring('utf8', 'msgid "a"\nmsgstr "Tür"'), GNU, false],
    ['msgid "<meta charset=koi8-r>"\nmsgstr "Tür"', GNU, false],
    [Buffer.from('msgid "a"\nmsgstr "Tür"', 'latin1'), GNU, true],
    [Buffer.from(po('de', '# Tür\nmsgid "a"\nmsgstr "b"'), 'latin1'), GNU, true],
    [Buffer.from(po('de', 'msgid "a"\nmsgstr "Tür"'), 'latin1'), NODE, true],
    [Buffer.from(declaring('ISO-8859-1', 'msgid "a"\nmsgstr "Tür"'), 'latin1'), POFILE, true],
  ])('doubts only a real disagreement, case %#', async (source, loader, doubted) => {
    expect('charsetDoubt' in (await read(source, 'po', loader)).document).toBe(doubted);
  });
});

const PIECES = [
  ...'"\\\n #[]0\t\r\'',
  '#~ ',
  '#| ',
  ' \\\n',
  'msgid "',
  'msgstr "z"\n',
  '\n# note\n',
  '\nmsgctxt "c"\n',
];

test.each([NODE, POFILE])('the $po reader never fails for a reason of its own', async (loader) => {
  for (const source of mutations(po('de', BODY), PIECES, 1500)) {
    expect((await read(source, 'po', loader)).says ?? '', source).not.toMatch(/could not be read/);
  }
});

const msgfmt = findTool('msgfmt');

test.skipIf(!msgfmt)('accepts what msgfmt accepts, with the same texts', { timeout: 300_000 }, async () => {
  const outcomes = new Set();
  for (const body of mutations(BODY, PIECES, Number(process.env.PO_RUNS ?? 300))) {
    const source = po('de', '') + body;
    const input = { input: source, env: { ...process.env, LC_ALL: 'C' } };
    const { status, stdout, stderr } = spawnSync(msgfmt, ['--use-fuzzy', '-o', '-', '-'], input);
    // These are faults of messages, which rules report. The file itself is readable.
    if (/do not both|duplicate message/.test(stderr)) continue;
    const { document } = await read(source, 'po', GNU);
    expect(document !== undefined, `${body}\n${stderr}`).toBe(status === 0);
    outcomes.add(status);
    // A NUL, written as an escape, ends a string in C.
    if (!document || /\\0/.test(body)) continue;
    const compiled = Object.values(mo.parse(stdout).translations).flatMap(Object.values);
    const theirs = compiled
      .filter(({ msgid, msgctxt }) => msgid || msgctxt)
      .map(({ msgid, msgstr }) => [msgid, ...msgstr]);
    const kept = document.entries.filter(({ obsolete, forms }) => !obsolete && forms[0].text);
    expect(kept.map(({ id, forms }) => [id, ...forms.map(({ text }) => text)]).sort(), body).toEqual(theirs.sort());
  }
  expect(outcomes).toEqual(new Set([0, 1]));
});
