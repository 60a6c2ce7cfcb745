import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { planExtraction } from '../../src/mend/extract/index.ts';
import { writeWithin } from '../../src/mend/files.ts';
import { DEFAULT_THRESHOLD } from '../../src/mend/near.ts';

export const read = (directory, path, encoding = 'utf8') => readFileSync(join(directory, path), encoding);

/** A PO file without its header. */
export const entriesIn = (directory, path) => read(directory, path).replace(/^[\s\S]*?\n\n/, '');

/** Runs extract, and fails unless a second run would change nothing. */
export async function extract(directory, options) {
  const plan = () => planExtraction({ directory, fuzzyThreshold: DEFAULT_THRESHOLD, ...options });
  const extraction = await plan();
  for (const { path, bytes } of extraction.changes) writeWithin(extraction.top, path, bytes);
  const [again] = (await plan()).changes;
  if (again) throw new Error(`A second run changes ${again.path}:\n${again.before}\n---\n${again.after}`);
  return extraction;
}

/** Throws where msgfmt rejects the file. */
export const msgfmtCheck = (msgfmt, directory, path) =>
  execFileSync(msgfmt, ['-c', '-o', '-', join(directory, path)], { stdio: 'pipe' });
