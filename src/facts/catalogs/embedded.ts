import { readCatalog } from '../../catalogs/index.ts';
import type { Library } from '../../libraries/library.ts';
import type { EmbeddedCatalog } from '../../sources/model.ts';
import type { TextFile } from '../../support/text-file.ts';
import { type Piece, piecesOf } from './pieces.ts';

/** Reads the catalogs inside a source file. What stands before each is blanked, so that offsets hold for the file. */
export async function embeddedPieces(
  file: TextFile,
  blocks: readonly EmbeddedCatalog[],
  library: Library,
): Promise<Piece[]> {
  const pieces: Piece[] = [];
  for (const { format, locale, offset, end } of blocks) {
    const text = file.text.slice(0, offset).replace(/[^\n]/g, ' ') + file.text.slice(offset, end);
    if (!text.trim()) continue;
    const { content } = await readCatalog(Buffer.from(text), format, library.loader, file.path);
    pieces.push(...piecesOf({ path: file.path, locale }, { file, format, content }, library));
  }
  return pieces;
}

/** Whether a block is merged into the messages that every component sees. */
export const isGlobalBlock = (file: TextFile, { offset }: EmbeddedCatalog): boolean =>
  /\sglobal\b/.test(file.text.slice(file.text.lastIndexOf('<', offset - 1), offset));
