import { reasonOf } from '../support/errors.ts';
import { extensionOf } from '../support/paths.ts';
import { decodeUnicode, refuseGarbledTexts, savedAsUtf16, utf16Order } from './encoding.ts';
import { parseJson } from './json/parse.ts';
import type { CatalogContent, CatalogFormat, CatalogReading, DataNode, Loader } from './model.ts';
import { decodePo, readPo } from './po/read.ts';
import { conflictIn, Refusal } from './refusal.ts';

const FORMATS = new Map<string, CatalogFormat>([
  ['po', 'po'],
  ['pot', 'po'],
  ['json', 'json'],
  ['jsonc', 'jsonc'],
  ['json5', 'json5'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ...['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx'].map((extension) => [extension, 'module'] as const),
]);

export const formatOf = (path: string): CatalogFormat | undefined =>
  /\.d\.[cm]?ts$/.test(path) ? undefined : FORMATS.get(extensionOf(path));

/** Reads a catalog as its loader would. It never throws: a fault is the reading's content. */
export async function readCatalog(
  bytes: Buffer,
  format: CatalogFormat,
  loader: Loader,
  path: string,
): Promise<CatalogReading> {
  let text = '';
  try {
    if (format === 'po') {
      const decoded = await decodePo(bytes, loader.po);
      text = decoded.text;
      return { text, content: { kind: 'po', document: readPo(bytes, decoded, loader.po) } };
    }
    text = decodeUnicode(bytes);
    const root = await readData(bytes, text, format, loader, path);
    refuseGarbledTexts(bytes, text, root);
    return { text, content: { kind: 'data', root } };
  } catch (error) {
    return { text, content: failed(error, text) };
  }
}

async function readData(
  bytes: Buffer,
  text: string,
  format: Exclude<CatalogFormat, 'po'>,
  loader: Loader,
  path: string,
): Promise<DataNode> {
  // Of all these loaders, only TypeScript's compiler reads UTF-16.
  if (utf16Order(bytes) && !/\.[cm]?tsx?$/.test(path)) throw savedAsUtf16();
  if (format === 'yaml') return (await import('./yaml/read.ts')).readYaml(bytes, text, loader.yaml);
  if (format === 'module') return (await import('./module/read.ts')).readModule(text, path);
  return parseJson(text, format);
}

function failed(error: unknown, text: string): CatalogContent {
  const failure =
    error instanceof Refusal
      ? error.failure
      : {
          offset: 0,
          reason: `The file could not be read: ${reasonOf(error)}.`,
          remedy: 'Check that it is a catalog, or list it under "ignore" in the configuration.',
        };
  return { kind: 'failure', failure: conflictIn(text) ?? failure };
}
