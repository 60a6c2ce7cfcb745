import { readFile } from 'node:fs/promises';
import { Language, type Node, Parser } from 'web-tree-sitter';
import runtime from 'web-tree-sitter/web-tree-sitter.wasm';
import { getOrCreate } from '../../support/collections.ts';

const bytesAt = (address: string) => readFile(new URL(address, import.meta.url));

let started: Promise<void> | undefined;
const parsers = new Map<string, Promise<Parser>>();

async function loadParser(grammar: string): Promise<Parser> {
  started ??= bytesAt(runtime).then((wasmBinary) => Parser.init({ wasmBinary }));
  await started;
  const language = await Language.load(await bytesAt(grammar));
  return new Parser().setLanguage(language);
}

/** Parses a text, and frees the tree once `read` has returned. */
export async function withTree<Result>(grammar: string, text: string, read: (root: Node) => Result): Promise<Result> {
  const tree = (await getOrCreate(parsers, grammar, () => loadParser(grammar))).parse(text);
  if (!tree) throw new Error('The parser gave no syntax tree.');
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}
