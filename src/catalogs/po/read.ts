import { isAscii, isUtf8 } from 'node:buffer';
import type { ReadFailure } from '../../support/errors.ts';
import { quoted } from '../../support/wording.ts';
import {
  decodeUnicode,
  hasByteOrderMark,
  isUtf8Name,
  legacyDecoder,
  savedAsUtf16,
  undecodedWithin,
  utf16Order,
} from '../encoding.ts';
import type { Loader, PoDocument, PoEntry } from '../model.ts';
import { Refusal } from '../refusal.ts';
import { parsePo } from './parse.ts';

export interface DecodedPo {
  text: string;
  charset: string;
  /** Some bytes are no characters in `charset`. */
  damaged: boolean;
}

const isAsciiName = (charset: string): boolean => /^(?:(?:us-)?ascii|ansi_x3\.4-1968)$/i.test(charset);

/** A header line further down than this many characters is placed at the header's start. */
const SEARCHED_HEADER = 4000;

const SAVE_AND_DECLARE = 'Save the file as UTF-8, and declare charset=UTF-8 in its Content-Type header.';

/** Bytes that are valid UTF-8 are read so whatever the header says: other text almost never is by chance. */
export async function decodePo(bytes: Buffer, loader: Loader['po']): Promise<DecodedPo> {
  const isUnicode = isUtf8(bytes) || utf16Order(bytes) !== undefined;
  const declared = isUnicode || loader === 'pofile' ? 'UTF-8' : sniffCharset(bytes);
  if (declared && isUtf8Name(declared)) return { text: decodeUnicode(bytes), charset: 'UTF-8', damaged: !isUnicode };
  const decode = await legacyDecoder(declared);
  if (!declared || !decode) return { text: bytes.toString('latin1'), charset: 'ISO-8859-1', damaged: false };
  const text = decode(bytes);
  return { text, charset: declared, damaged: text.includes('\uFFFD') };
}

function sniffCharset(bytes: Buffer): string | undefined {
  return /^[^#\n]*?charset=([\w.:-]+)/m.exec(bytes.toString('latin1', 0, 100_000).replaceAll('\r', ''))?.[1];
}

export function readPo(bytes: Buffer, decoded: DecodedPo, loader: Loader['po']): PoDocument {
  if (utf16Order(bytes)) throw savedAsUtf16();
  if (loader === 'gnu' && hasByteOrderMark(bytes)) {
    throw new Refusal(
      0,
      'The file begins with a byte-order mark (BOM), which msgfmt rejects.',
      'Save it as UTF-8 without a BOM.',
    );
  }
  refuseEndlessComment(decoded.text);
  const document: PoDocument = { headers: new Map(), entries: [], charset: decoded.charset };
  for (const entry of parsePo(decoded.text, loader, decoded.charset === 'UTF-8' ? 'utf8' : 'latin1')) {
    if (entry.id !== '' || entry.context !== undefined || entry.obsolete) document.entries.push(entry);
    else if (!document.header) document.header = entry;
    else {
      document.repeatedHeaders ??= [];
      document.repeatedHeaders.push(entry.offset);
    }
  }
  if (document.header) document.headers = headersOf(document.header, decoded.text);
  const doubt = charsetDoubt(bytes, decoded, document, loader);
  if (doubt) document.charsetDoubt = doubt;
  return document;
}

/** A comment runs to the next line feed. Where there is none, its loader sees no entry after it, and says nothing. */
function refuseEndlessComment(text: string): void {
  if (text.includes('\n')) return;
  const comment = text.search(/(?<=^\uFEFF?|\r)#/);
  if (comment === -1 || !text.includes('\rmsgid', comment)) return;
  throw new Refusal(
    comment,
    'The lines end in a carriage return (CR) alone, so this comment hides every message after it.',
    'Save the file with LF or CRLF line ends.',
  );
}

function headersOf(header: PoEntry, text: string): PoDocument['headers'] {
  const written = text.slice(header.offset, Math.min(header.end, header.offset + SEARCHED_HEADER));
  const headers: PoDocument['headers'] = new Map();
  for (const line of header.forms[0]?.text.split('\n') ?? []) {
    const colon = line.indexOf(':');
    const name = line.slice(0, colon).trim();
    const key = name.toLowerCase();
    if (colon < 1 || headers.has(key)) continue;
    headers.set(key, {
      value: line.slice(colon + 1).trim(),
      offset: header.offset + Math.max(0, written.indexOf(`"${name}:`)),
    });
  }
  return headers;
}

/** Throws where the disagreement stops msgfmt. */
function charsetDoubt(
  bytes: Buffer,
  { text, charset, damaged }: DecodedPo,
  { headers, entries }: PoDocument,
  loader: Loader['po'],
): ReadFailure | undefined {
  const contentType = headers.get('content-type');
  const declared = /charset=([^\s;]+)/i.exec(contentType?.value ?? '')?.[1];
  const doubt = (reason: string, offset = contentType?.offset ?? 0) => ({ offset, reason, remedy: SAVE_AND_DECLARE });

  if (damaged) {
    const reason = `The file is read as ${charset}, but has bytes of another charset or encoding.`;
    // msgfmt checks neither comments nor the header.
    const offset = entries.map((entry) => undecodedWithin(text, entry.offset, entry.end)).find((at) => at !== -1);
    if (offset !== undefined && loader === 'gnu') throw new Refusal(offset, reason, SAVE_AND_DECLARE);
    return doubt(reason, offset ?? text.indexOf('\uFFFD'));
  }
  if (declared === undefined) {
    return charset === 'UTF-8' ? undefined : doubt('The file is not UTF-8, and its header declares no charset.');
  }
  if (declared === charset || isUtf8Name(declared) || isAscii(bytes.subarray(hasByteOrderMark(bytes) ? 3 : 0))) {
    return undefined;
  }
  if (charset !== 'UTF-8') return doubt(`The header declares the charset ${quoted(declared)}, which is not known.`);
  const reason = `The header declares the charset ${quoted(declared)}, but the file is UTF-8.`;
  if (loader === 'gnu' && isAsciiName(declared)) {
    const entry = entries.find(({ offset, end }) => /[^\0-\x7f]/.test(text.slice(offset, end)));
    if (entry) throw new Refusal(contentType?.offset ?? 0, `${reason} msgfmt rejects that.`, SAVE_AND_DECLARE);
  }
  return doubt(`${reason} Letters outside ASCII may come out garbled.`);
}
