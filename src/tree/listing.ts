import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { inFolder, relativeTo } from '../support/paths.ts';
import { type GitPlace, git } from './git.ts';

export interface Listing {
  paths: string[];
  /** Tracked files that a sparse checkout leaves out. */
  sparse: Set<string>;
}

/** The tracked files that are there, and the untracked ones that git does not ignore. */
export async function listRepository(place: GitPlace): Promise<Listing> {
  const flags = [
    '-z',
    '-t',
    '--stage',
    '--cached',
    '--others',
    '--deleted',
    '--exclude-standard',
    '--exclude=node_modules',
  ];
  const present = new Set<string>();
  const sparse = new Set<string>();
  const deleted: string[] = [];
  for (const row of (await git(place, 'ls-files', ...flags)).split('\0')) {
    const isSubmodule = row.startsWith('160000', 2) && row[0] !== '?';
    if (!row || row.endsWith('/') || isSubmodule) continue;
    const path = row.slice(row[0] === '?' ? 2 : row.indexOf('\t') + 1);
    if (row[0] === 'S') sparse.add(path);
    else if (row[0] === 'R') deleted.push(path);
    else present.add(path);
  }
  for (const path of deleted) present.delete(path);
  return { paths: [...present].sort(), sparse };
}

/** Lists a folder that git cannot, by the same rules. Links to folders are not entered. */
export function listFolder(top: string): Listing {
  const paths: string[] = [];
  const visit = (folder: string, inherited: readonly { folder: string; rules: Ignore }[]) => {
    const entries = entriesOf(join(top, folder));
    const filters = [...inherited];
    if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
      filters.push({ folder, rules: ignoreRules(readFileSync(join(top, folder, '.gitignore'), 'utf8')) });
    }
    for (const entry of entries) {
      if (entry.name === '.git' || entry.name === 'node_modules') continue;
      const path = inFolder(folder, entry.name);
      const tested = entry.isDirectory() ? `${path}/` : path;
      const verdicts = filters.map((filter) => filter.rules.test(relativeTo(filter.folder, tested)));
      if (verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored) continue;
      if (entry.isDirectory()) visit(path, filters);
      else paths.push(path);
    }
  };
  visit('', []);
  return { paths: paths.sort(), sparse: new Set() };
}

/** Patterns in the notation of .gitignore. */
export const ignoreRules = (text: string): Ignore => ignore({ ignorecase: false, allowRelativePaths: true }).add(text);

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // Git, too, passes over a folder that it may not list.
    return [];
  }
}
