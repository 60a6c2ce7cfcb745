import { debug } from '@actions/core';
import { reasonOf } from '../../support/errors.ts';
import { isWithin } from '../../support/paths.ts';
import { git, tryGit } from '../../tree/git.ts';
import type { Clone } from './clone.ts';

/** Their ids must fit a command line on Windows. */
const BLOBS_A_FETCH = 400;
const MANIFEST = /(^|\/)(package\.json|i18n-gate\.config\.json|\.i18nignore)$/;
const MEDIA = /\.(png|jpe?g|gif|webp|avif|ico|svg|psd|pdf|mp[34]|mov|webm|wav|ogg|woff2?|[ot]tf|eot|zip|gz|jar|wasm)$/i;

async function missingBlobs({ place }: Clone, commit: string, folder: string): Promise<string[]> {
  const objects = await git(place, 'rev-list', '--objects', '--missing=print', '--no-walk', commit, '--');
  const missing = new Set(objects.match(/(?<=^\?)\w+/gm));
  if (missing.size === 0) return [];
  const entries = (await git(place, 'ls-tree', '-r', '-z', '--full-tree', commit)).split('\0');
  return entries.flatMap((entry) => {
    const [, id = '', path = ''] = /^\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
    return missing.has(id) && (MANIFEST.test(path) || (isWithin(folder, path) && !MEDIA.test(path))) ? id : [];
  });
}

/** A blobless clone fetches each file as it is read, a request apiece. This gets those that the check will want at once. */
export async function prefetchBlobs(clone: Clone, commits: readonly string[], folder: string): Promise<void> {
  if ((await tryGit(clone.place, 'config', '--bool', 'remote.origin.promisor')) !== 'true') return;
  try {
    for (const commit of commits) {
      const blobs = await missingBlobs(clone, commit, folder);
      for (let start = 0; start < blobs.length; start += BLOBS_A_FETCH) {
        await clone.fetch([], blobs.slice(start, start + BLOBS_A_FETCH), ['fetch.negotiationAlgorithm=noop']);
      }
    }
  } catch (error) {
    debug(`Files will be fetched one at a time: ${reasonOf(error)}`);
  }
}
