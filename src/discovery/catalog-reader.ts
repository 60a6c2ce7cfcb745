import { formatOf, readCatalog } from '../catalogs/index.ts';
import type { CatalogContent, CatalogFormat, Loader } from '../catalogs/model.ts';
import { LIMITS } from '../support/limits.ts';
import { TextFile } from '../support/text-file.ts';
import type { FileMemo } from '../tree/memo.ts';
import { readOrFail, type Tree } from '../tree/tree.ts';

export interface ReadCatalog {
  file: TextFile;
  format: CatalogFormat;
  content: CatalogContent;
}

export type CatalogReader = (path: string, loader: Loader) => Promise<ReadCatalog>;

export function catalogReader(tree: Tree, memo: FileMemo<ReadCatalog>): CatalogReader {
  return (path, loader) => {
    const format = formatOf(path) ?? 'json';
    const variant = format === 'po' || format === 'yaml' ? loader[format] : '';
    return memo.get(tree, path, variant, async () => {
      const bytes = await readOrFail(tree, path, LIMITS.catalogBytes);
      if (!Buffer.isBuffer(bytes))
        return { file: new TextFile(path, ''), format, content: { kind: 'failure', failure: bytes } };
      const { text, content } = await readCatalog(bytes, format, loader, path);
      return { file: new TextFile(path, text), format, content };
    });
  };
}
