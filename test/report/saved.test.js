import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseSavedReport } from '../../src/report/saved.ts';
import { CannotRun } from '../../src/support/errors.ts';
import { SAVED_REPORT, sampleReport } from '../render/sample.js';

const saved = readFileSync(SAVED_REPORT, 'utf8');
const changed = (fields) => JSON.stringify({ ...sampleReport(), ...fields });

test('a report of version 1 opens, also with a byte-order mark or a field that we do not know', () => {
  expect(parseSavedReport(saved, 'r.json')).toEqual(sampleReport());
  expect(parseSavedReport(`\uFEFF${changed({ later: 1 })}`, 'r.json')).toEqual({ ...sampleReport(), later: 1 });
});

test('a report that was saved as UTF-16 reads the same', () => {
  const bytes = Buffer.from(`\uFEFF${saved}`, 'utf16le');
  expect(parseSavedReport(bytes, 'r.json')).toEqual(sampleReport());
  expect(parseSavedReport(bytes.swap16(), 'r.json')).toEqual(sampleReport());
});

test.each([
  ['cut short', saved.slice(0, 500), /^r\.json is not valid JSON/],
  ['in another encoding', Buffer.from(saved.replace('terms', 'größe'), 'latin1'), /not UTF-8/],
  ['empty', '', /not valid JSON/],
  ['the page', '<!doctype html>', /looks like HTML/],
  ['another file', '{ "name": "shop" }', /not an i18n-gate report/],
  ['null', 'null', /not an i18n-gate report/],
  ['a later version', '{ "schemaVersion": 2 }', /version 2, and this i18n-gate reads version 1\. Update/],
  ['without findings', changed({ diagnostics: undefined }), /damaged: diagnostics is missing/],
  ['with a wrong field', saved.replace('"line": 18', '"line": "18"'), /damaged: diagnostics\.1\.line/],
])('%s is refused', (_, json, message) => {
  expect(() => parseSavedReport(json, 'r.json')).toThrow(CannotRun);
  expect(() => parseSavedReport(json, 'r.json')).toThrow(message);
});
