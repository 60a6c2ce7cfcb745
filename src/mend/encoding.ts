import { hasByteOrderMark } from '../catalogs/encoding.ts';
import { quoted } from '../support/wording.ts';
import { readWithin } from './files.ts';
import { CannotMend } from './plan.ts';

const CONVERT = 'Convert it to UTF-8, and run the command again.';

async function encoded(path: string, text: string, charset: string): Promise<Buffer> {
  if (charset === 'UTF-8') return Buffer.from(text);
  const { default: iconv } = await import('iconv-lite');
  const survives = (part: string) => iconv.decode(iconv.encode(part, charset), charset) === part;
  if (survives(text)) return iconv.encode(text, charset);
  const character = [...new Set(text)].find((candidate) => !survives(candidate)) ?? '';
  throw new CannotMend(path, `Its charset, ${charset}, has no ${quoted(character)}. ${CONVERT}`);
}

/** The new text in the file's charset, with its byte-order mark. Refuses a file whose old text does not give its bytes. */
export async function bytesLike(
  top: string,
  { path, before, after }: { path: string; before?: string; after: string },
  charset = 'UTF-8',
): Promise<Buffer> {
  const onDisk = readWithin(top, path);
  if (before === undefined && onDisk) {
    throw new CannotMend(path, 'It exists, but is not read as a catalog. Add it to "catalogs" in the configuration.');
  }
  const mark = onDisk && hasByteOrderMark(onDisk) ? '\uFEFF' : '';
  if (before !== undefined && !onDisk?.equals(await encoded(path, mark + before, charset))) {
    throw new CannotMend(path, `It has bytes that are not ${charset}, or it changed while it was read. ${CONVERT}`);
  }
  return encoded(path, mark + after, charset);
}
