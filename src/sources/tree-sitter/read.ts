import type { Node } from 'web-tree-sitter';
import type { ReadFailure } from '../../support/errors.ts';
import type { SourceReading } from '../model.ts';
import { addNotes } from '../notes.ts';
import type { ParsedCode } from './code.ts';
import type { Dialect } from './dialect.ts';

/** Reads the calls whose names stand at `candidates`. `more` may add to the reading while the tree lives. */
export async function readCode(
  source: string,
  dialect: Dialect,
  candidates: readonly number[],
  more?: (code: ParsedCode, reading: SourceReading) => void,
): Promise<SourceReading> {
  const [{ withTree }, { ParsedCode }] = await Promise.all([import('./parser.ts'), import('./code.ts')]);
  // The grammars do not take a lone carriage return for the end of a line.
  const text = source.includes('\n') ? source : source.replaceAll('\r', '\n');
  return withTree(dialect.grammar, dialect.respell?.(text) ?? text, (root) => {
    const code = new ParsedCode(text, root, dialect);
    const comments = root.descendantsOfType('comment').map((node) => ({ offset: node.startIndex, end: node.endIndex }));
    const reading: SourceReading = { calls: [], texts: [], comments };
    if (root.hasError) reading.failure = failureIn(root, dialect);
    for (const offset of candidates) {
      const name = code.nodeAt(offset);
      const call = name && dialect.callAt(name, code);
      if (!name || !call || (reading.failure && name.parent?.hasError)) continue;
      call.enclosing = code.enclosing(name);
      reading.calls.push(call);
    }
    addNotes(text, reading);
    more?.(code, reading);
    return reading;
  });
}

function failureIn(root: Node, dialect: Dialect): ReadFailure {
  let fault = root;
  for (let inner: Node | undefined = root; inner; inner = fault.children.find((child) => child.hasError)) fault = inner;
  return {
    offset: fault.startIndex,
    reason: `The ${dialect.name} code does not parse${fault.isMissing ? `: "${fault.type}" is missing` : ''}.`,
    remedy: 'Mend the syntax at or after this line, or add the file to "ignore".',
  };
}
