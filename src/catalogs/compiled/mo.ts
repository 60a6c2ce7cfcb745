import type { ReadFailure } from '../../support/errors.ts';
import { legacyDecoder } from '../encoding.ts';
import type { CompiledTable } from '../model.ts';
import { joinedKey, splitKey } from './keys.ts';

// The format is in GNU gettext's manual: seven words, two tables of (length, address), then the strings.

const MAGIC = 0x950412de;
const HEADER_BYTES = 28;
const ROW_BYTES = 8;

const damaged = (reason: string): ReadFailure => ({ offset: 0, reason, remedy: 'Compile it again.' });

export async function readMo(bytes: Buffer): Promise<CompiledTable | ReadFailure> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = bytes[0] === 0xde;
  const word = (at: number) => view.getUint32(at, littleEndian);
  if (bytes.length < HEADER_BYTES || word(0) !== MAGIC) return damaged('It is not an MO file.');

  const [count, ids, translations] = [word(8), word(12), word(16)];
  const cutShort = damaged('It is cut short or damaged.');
  if (Math.max(ids, translations) + count * ROW_BYTES > bytes.length) return cutShort;
  let total = 0;
  for (const table of [ids, translations]) {
    for (let row = table; row < table + count * ROW_BYTES; row += ROW_BYTES) {
      total += word(row);
      // Strings that overlap could make a small file decode to gigabytes.
      if (word(row) + word(row + 4) > bytes.length || total > bytes.length * 4) return cutShort;
    }
  }

  let decode = (start: number, end: number) => bytes.toString('utf8', start, end);
  const stringAt = (row: number) => decode(word(row + 4), word(row + 4) + word(row));
  const header = count > 0 && word(ids) === 0 ? stringAt(translations) : '';
  const decodeLegacy = await legacyDecoder(/charset=([\w.:-]+)/i.exec(header)?.[1]);
  if (decodeLegacy) decode = (start, end) => decodeLegacy(bytes.subarray(start, end));

  return {
    locale: /^Language: *(\S+)/im.exec(header)?.[1],
    pluralForms: /^Plural-Forms: *(.+)/im.exec(header)?.[1],
    // Decoded when asked for and not kept: a project can have a thousand MO files, each compared once.
    get entries() {
      const entries: CompiledTable['entries'] = [];
      for (let row = 0; row < count * ROW_BYTES; row += ROW_BYTES) {
        if (word(ids + row) > 0) entries.push(entryOf(stringAt(ids + row), stringAt(translations + row)));
      }
      return entries;
    },
  };
}

function entryOf(key: string, text: string): CompiledTable['entries'][number] {
  const idEnd = key.indexOf('\0');
  const plural = idEnd !== -1;
  const { context, id } = splitKey(plural ? key.slice(0, idEnd) : key);
  const forms = plural ? text.split('\0').map((form) => ({ text: form, offset: 0 })) : [{ text, offset: 0 }];
  return { context, id, pluralId: plural ? key.slice(idEnd + 1) : undefined, plural, forms, offset: 0 };
}

/** The bytes that `msgfmt --no-hash` writes. */
export function writeMo({ entries }: CompiledTable, headers: readonly [string, string][]): Buffer {
  const kept = headers.filter(([name]) => name.toLowerCase() !== 'pot-creation-date');
  const pairs = new Map<string, [string, string]>();
  pairs.set('', ['', kept.map(([name, value]) => `${name}: ${value}\n`).join('')]);
  for (const entry of entries) {
    const key = joinedKey(entry);
    const text = entry.forms.map((form) => form.text.replaceAll('\0', '')).join('\0');
    pairs.set(key, [entry.plural ? `${key}\0${entry.pluralId ?? entry.id}` : key, text]);
  }
  // With no hash table, the run time finds an id by binary search.
  const rows = [...pairs.values()]
    .map(([id, text]) => ({ id: Buffer.from(`${id}\0`), text: Buffer.from(`${text}\0`) }))
    .sort((a, b) => Buffer.compare(a.id, b.id));
  const strings = [...rows.map((row) => row.id), ...rows.map((row) => row.text)];

  const tables = Buffer.alloc(HEADER_BYTES + strings.length * ROW_BYTES);
  const words = [MAGIC, 0, rows.length, HEADER_BYTES, HEADER_BYTES + rows.length * ROW_BYTES, 0, tables.length];
  let address = tables.length;
  for (const string of strings) {
    words.push(string.length - 1, address);
    address += string.length;
  }
  for (const [index, word] of words.entries()) tables.writeUInt32LE(word, index * 4);
  return Buffer.concat([tables, ...strings]);
}
