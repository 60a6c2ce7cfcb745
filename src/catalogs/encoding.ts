import { isUtf8 } from 'node:buffer';
import type { DataNode } from './model.ts';
import { Refusal } from './refusal.ts';

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

export const hasByteOrderMark = (bytes: Buffer): boolean => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

/** By its byte-order mark, or else by the zero bytes that pad its first two characters. */
export function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** UTF-8 or UTF-16, with no byte-order mark. */
export function decodeUnicode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  return order ? new TextDecoder(order).decode(bytes) : bytes.toString('utf8', hasByteOrderMark(bytes) ? 3 : 0);
}

export const savedAsUtf16 = (): Refusal =>
  new Refusal(0, 'The file is saved as UTF-16, which its loader does not read.', SAVE_AS_UTF8);

export const notUtf8 = (offset: number): Refusal =>
  new Refusal(
    offset,
    'The file is not valid UTF-8: it was saved in another encoding, so its letters are garbled.',
    SAVE_AS_UTF8,
  );

/** Where a byte that could not be decoded lies within a range of the text, or -1. */
export function undecodedWithin(text: string, start: number, end: number): number {
  const at = text.slice(start, end).indexOf('\uFFFD');
  return at === -1 ? -1 : start + at;
}

/** JavaScript's loaders put U+FFFD for a bad byte and go on, so only one in a text does harm. */
export function refuseGarbledTexts(bytes: Buffer, text: string, root: DataNode): void {
  if (isUtf8(bytes) || utf16Order(bytes)) return;
  const visit = (node: DataNode): void => {
    if (node.kind === 'list') node.items.forEach(visit);
    else if (node.kind === 'group') for (const member of node.members) visit(member.value);
    else if (node.kind === 'text' && node.text.includes('\uFFFD')) {
      throw notUtf8(Math.max(node.offset, undecodedWithin(text, node.offset, node.end)));
    }
  };
  visit(root);
}

export const isUtf8Name = (charset: string): boolean => /^utf-?8$/i.test(charset);

/** For a known charset that is not Unicode. Its tables are heavy, so they load only here. */
export async function legacyDecoder(charset: string | undefined): Promise<((bytes: Buffer) => string) | undefined> {
  if (!charset || /^(?:utf|ucs|hex|base64|charset)/i.test(charset)) return undefined;
  const { default: iconv } = await import('iconv-lite');
  return iconv.encodingExists(charset) ? (bytes) => iconv.decode(bytes, charset) : undefined;
}
