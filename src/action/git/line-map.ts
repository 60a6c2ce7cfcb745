import { git } from '../../tree/git.ts';
import type { Clone } from './clone.ts';

/** Where a line lies in another commit. If that commit lacks the line, it is the nearest, and not `exact`. */
export type LineMap = (path: string, line: number) => { path: string; line: number; exact: boolean } | undefined;

interface Hunk {
  from: number;
  removed: number;
  to: number;
  added: number;
}

/** The hunks of a diff with no context. Each side begins at its first line, or where that would be. */
function hunksOf(diff: string): Hunk[] {
  return [...diff.matchAll(/(?:^|\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g)].map((match) => {
    const [from = 0, removed = 0, to = 0, added = 0] = match.slice(1).map((digits) => Number(digits ?? 1));
    return { from: removed ? from : from + 1, removed, to: added ? to : to + 1, added };
  });
}

function movedLine(hunks: readonly Hunk[], line: number): { line: number; exact: boolean } {
  const hunk = hunks.findLast(({ from }) => from <= line);
  if (!hunk) return { line, exact: true };
  const { from, removed, to, added } = hunk;
  if (line >= from + removed) return { line: line - from - removed + to + added, exact: true };
  return { line: Math.max(1, to + Math.min(line - from, added - 1)), exact: false };
}

export const sameLines: LineMap = (path, line) => ({ path, line, exact: true });

const DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color'];
const CHANGE = /:\d+ \d+ (\w+) (\w+) (?:R\d+\0([^\0]+)\0([^\0]+)|[A-Z]\d*\0([^\0]+))\0/g;

/** Maps the lines of `paths` from the commit that was checked to the one that GitHub shows. */
export async function lineMap(clone: Clone, from: string, to: string, paths: ReadonlySet<string>): Promise<LineMap> {
  if (from === to || paths.size === 0) return sameLines;
  await clone.obtain(to);
  const changes = await git(clone.place, ...DIFF, '--raw', '-z', '--no-abbrev', '--find-renames', from, to, '--');

  const files = new Map<string, { path: string; hunks: Hunk[] } | 'absent'>();
  for (const [, before = '', after = '', oldPath, newPath, samePath = ''] of changes.matchAll(CHANGE)) {
    const path = oldPath ?? samePath;
    if (!paths.has(path) || /^0+$/.test(before)) continue;
    if (/^0+$/.test(after)) {
      files.set(path, 'absent');
      continue;
    }
    const diff = await git(clone.place, ...DIFF, '--text', '--unified=0', '--inter-hunk-context=0', before, after);
    files.set(path, { path: newPath ?? path, hunks: hunksOf(diff) });
  }
  return (path, line) => {
    const file = files.get(path);
    if (file === 'absent') return undefined;
    return { path: file?.path ?? path, ...movedLine(file?.hunks ?? [], line) };
  };
}
