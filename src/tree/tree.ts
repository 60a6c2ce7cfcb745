import { isUtf8 } from 'node:buffer';
import type { ReadFailure } from '../support/errors.ts';

/** The files of a work tree or of a commit. Paths are relative to the repository's top, and links never lead out. */
export interface Tree {
  /** Sorted. */
  readonly paths: readonly string[];
  has(path: string): boolean;
  /** Rejects with `UnreadableFile`. */
  read(path: string, mostBytes: number): Promise<Buffer>;
  /** Git's name for the file's content, so that a file that two trees share is parsed once. */
  contentId(path: string): string | undefined;
  close(): void;
}

export class UnreadableFile extends Error {
  constructor(
    reason: string,
    readonly remedy: string,
  ) {
    super(reason);
  }
}

export function tooLarge(mostBytes: number): UnreadableFile {
  return new UnreadableFile(
    `The file is over the limit of ${mostBytes / 1024 / 1024} MB.`,
    'Split it, or list it under "ignore" in the configuration.',
  );
}

const SETTINGS_BYTES = 4 * 1024 * 1024;

/** A manifest or a settings file as text, or undefined if it is absent or cannot be read. */
export async function readSettings(tree: Tree, path: string): Promise<string | undefined> {
  if (!tree.has(path)) return undefined;
  const bytes = await readOrFail(tree, path, SETTINGS_BYTES);
  return Buffer.isBuffer(bytes) ? decodeText(bytes) : undefined;
}

/** UTF-8; UTF-16 where a byte-order mark says so, which is left out; Latin-1 where the bytes are neither. */
export function decodeText(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (!isUtf8(bytes)) return bytes.toString('latin1');
  return bytes.toString('utf8', bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
}

/** A link to nothing, such as to build output that is not there yet. */
export const DANGLING_LINK = 'It is a link that leads to no file.';

export const danglingLink = (): UnreadableFile =>
  new UnreadableFile(DANGLING_LINK, 'Mend the link, or commit the file itself.');

export const leadsOut = (): UnreadableFile =>
  new UnreadableFile('It is a link that leads out of the checkout.', 'Commit the file itself in place of the link.');

/** The file's bytes, or why there are none. */
export async function readOrFail(tree: Tree, path: string, mostBytes: number): Promise<Buffer | ReadFailure> {
  try {
    return await tree.read(path, mostBytes);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { offset: 0, reason: error.message, remedy: error.remedy };
  }
}
