import { posix } from 'node:path';
import { CannotRun, reasonOf } from '../support/errors.ts';
import { folderOf } from '../support/paths.ts';
import { BlobReader } from './blobs.ts';
import { type GitPlace, git } from './git.ts';
import { danglingLink, leadsOut, type Tree } from './tree.ts';

const LINK_MODE = '120000';
const MOST_LINKS = 16;
const LONGEST_LINK = 4096;

/** A commit's files, read from git's objects with no checkout. `hidden` paths are left out. */
export async function commitTree(place: GitPlace, commit: string, hidden?: ReadonlySet<string>): Promise<Tree> {
  const listing = await git(place, 'ls-tree', '-r', '-z', '--full-tree', '--end-of-options', commit).catch((error) => {
    throw new CannotRun(`The commit ${commit} cannot be read: ${reasonOf(error)}`);
  });
  const entries = new Map<string, { id: string; isLink: boolean }>();
  for (const row of listing.split('\0')) {
    const tab = row.indexOf('\t');
    const path = row.slice(tab + 1);
    if (row.startsWith('blob', 7) && !hidden?.has(path)) {
      entries.set(path, { id: row.slice(12, tab), isLink: row.startsWith(LINK_MODE) });
    }
  }
  const blobs = new BlobReader(place);

  return {
    paths: [...entries.keys()].sort(),
    has: (path) => entries.has(path),
    contentId: (path) => (entries.get(path)?.isLink ? undefined : entries.get(path)?.id),
    async read(path, mostBytes) {
      let current = path;
      for (let links = 0; links < MOST_LINKS; links += 1) {
        const entry = entries.get(current);
        if (!entry) break;
        if (!entry.isLink) return blobs.read(entry.id, mostBytes);
        const target = String(await blobs.read(entry.id, LONGEST_LINK));
        current = posix.join(folderOf(current), target);
        if (target.startsWith('/') || current.startsWith('../')) throw leadsOut();
      }
      throw danglingLink();
    },
    close: () => blobs.close(),
  };
}
