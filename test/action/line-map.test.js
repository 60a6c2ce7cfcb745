import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Clone } from '../../src/action/git/clone.ts';
import { lineMap } from '../../src/action/git/line-map.ts';
import { commit, makeRepository } from '../support/project.js';

const textOf = (lines) => lines.map((line) => `${line}\n`).join('');

function mapBetween(before, after) {
  const { directory, base } = makeRepository(before);
  const clone = new Clone([{ cwd: directory, remote: 'origin' }]);
  return lineMap(clone, base, commit(directory, after), new Set(Object.keys(before)));
}

it('finds every line that both commits have, and keeps the others inside the file', async () => {
  const edits = fc.sample(fc.array(fc.constantFrom('both', 'before', 'after'), { maxLength: 14 }), {
    seed: 7,
    numRuns: 40,
  });
  const sideOf = (edit, side) =>
    edit.flatMap((kind, index) => (kind === 'both' || kind === side ? `${kind} ${index}` : []));
  const filesOf = (side) =>
    Object.fromEntries(edits.map((edit, file) => [`ü ${file}.txt`, textOf(sideOf(edit, side))]));
  const map = await mapBetween(filesOf('before'), filesOf('after'));

  edits.forEach((edit, file) => {
    const after = sideOf(edit, 'after');
    sideOf(edit, 'before').forEach((text, index) => {
      const { line, exact } = map(`ü ${file}.txt`, index + 1);
      expect(exact).toBe(after.includes(text));
      if (exact) expect(after[line - 1]).toBe(text);
      else expect(line).toBeLessThanOrEqual(Math.max(1, after.length));
    });
  });
});

it('has no place for a file that the other commit lacks', async () => {
  const map = await mapBetween({ 'gone.txt': 'a\n', 'same.txt': 'b\n' }, { 'gone.txt': null });
  expect([map('gone.txt', 1), map('same.txt', 1)]).toEqual([undefined, { path: 'same.txt', line: 1, exact: true }]);
});
