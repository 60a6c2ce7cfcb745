import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '../../support/errors.ts';
import { type GitPlace, git, tryGit } from '../../tree/git.ts';

/** One way to reach the repository on the server: a remote's name or an address, with the credentials to use. */
export interface Route extends GitPlace {
  remote: string;
}

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
const TRANSIENT =
  /(error:|HTTP) (5\d\d|429)|timed out|reset by peer|early EOF|empty reply|could not resolve|failed to connect/i;
const BACKOFF_MILLISECONDS = [1000, 3000];

async function patiently(route: Route, args: readonly string[]): Promise<string> {
  for (const wait of BACKOFF_MILLISECONDS) {
    try {
      return await git(route, ...args);
    } catch (error) {
      if (!TRANSIENT.test(reasonOf(error))) throw error;
      await sleep(wait);
    }
  }
  return git(route, ...args);
}

/** The clone that checkout left. It gains objects; its refs, its settings and a full history stay as they are. */
export class Clone {
  readonly #routes: readonly [Route, ...Route[]];
  /** The route that last worked. In a partial clone any git command may fetch, so all of them go by it. */
  place: Route;

  constructor(routes: readonly [Route, ...Route[]]) {
    this.#routes = routes;
    this.place = routes[0];
  }

  /** With `--missing`, a partial clone does not fetch the commit, and all its history, in order to answer. */
  async has(commit: string): Promise<boolean> {
    return (await tryGit(this.place, 'rev-list', '--missing=allow-any', '--no-walk', commit, '--')) === commit;
  }

  async isShallow(): Promise<boolean> {
    return (await tryGit(this.place, 'rev-parse', '--is-shallow-repository')) === 'true';
  }

  /** From the commit's own text, which names its parents even where a shallow clone hides them. */
  async parentsOf(commit: string): Promise<string[]> {
    const [header = ''] = (await git(this.place, 'cat-file', 'commit', commit)).split('\n\n', 1);
    return header.match(/(?<=^parent )\w+$/gm) ?? [];
  }

  /** Makes a commit present. A depth would cut a full history, so only a shallow clone is given one. */
  async obtain(commit: string): Promise<void> {
    if (await this.has(commit)) return;
    await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], [commit]);
  }

  async fetch(options: readonly string[], wanted: readonly string[], settings: readonly string[] = []): Promise<void> {
    const overrides = settings.flatMap((setting) => ['-c', setting]);
    await this.#ask((remote) => [...overrides, ...FETCH, ...options, remote, ...wanted]);
  }

  /** The commit of the first of these refs that the server has. */
  async remoteCommit(refs: readonly string[]): Promise<string | undefined> {
    // Without these flags the server lists every pull request that it ever had.
    const kinds = refs.every((ref) => /^refs\/(heads|tags)\//.test(ref)) ? ['--heads', '--tags'] : [];
    const names = refs.flatMap((ref) => [`${ref}^{}`, ref]);
    const listing = await this.#ask((remote) => ['ls-remote', ...kinds, remote, ...names]);
    const rows = listing.split('\n').map((line) => line.trim().split('\t'));
    return names.map((name) => rows.find(([, ref]) => ref === name)?.[0]).find(Boolean);
  }

  async #ask(argsFor: (remote: string) => string[]): Promise<string> {
    let firstFailure: unknown;
    for (const route of new Set([this.place, ...this.#routes])) {
      try {
        const output = await patiently(route, argsFor(route.remote));
        this.place = route;
        return output;
      } catch (error) {
        firstFailure ??= error;
      }
    }
    throw firstFailure;
  }
}
