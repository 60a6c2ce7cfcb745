import { readCatalog } from '../../src/catalogs/index.ts';
import { TextFile } from '../../src/support/text-file.ts';

export const GNU = { po: 'gnu', yaml: 'libyaml' };
export const NODE = { po: 'lenient', yaml: 'js-yaml' };

/** The reading's content, with `lineOf`, and for a failure its `line` and what it `says`. */
export async function read(source, format, loader = NODE, path = `de.${format === 'module' ? 'js' : format}`) {
  const { text, content } = await readCatalog(Buffer.from(source), format, loader, path);
  const lineOf = (offset) => new TextFile(path, text).positionOf(offset).line;
  const { failure } = content;
  const fault = failure && { line: lineOf(failure.offset), says: `${failure.reason} ${failure.remedy}` };
  return { ...content, ...fault, text, lineOf };
}

/** A tree as a plain value: `?` for what is opaque, and a key `…` in a group that may have more. */
export function plain(node) {
  if (node.kind === 'text') return node.text;
  if (node.kind === 'list') return node.items.map(plain);
  if (node.kind !== 'group') return node.kind === 'null' ? null : '?';
  const members = node.members.map(({ name, value }) => [name, plain(value)]);
  return Object.fromEntries(node.open || node.imports ? [...members, ['…', true]] : members);
}
