import { debug } from '@actions/core';
import { defaults } from '@actions/github/lib/utils';
import type { Octokit } from '@octokit/rest';
import { VERSION } from '../../support/product.ts';
import type { RunEvent } from '../event.ts';

/** GitHub ends a request after ten seconds of its own work. */
const REQUEST_MILLISECONDS = 15_000;

export interface GitHub {
  octokit: Octokit;
  repo: { owner: string; repo: string };
}

/** Loads the client when it is first called. */
export type Connect = () => Promise<GitHub>;

/** The toolkit's fetch goes through the runner's proxy, which Node's own would ignore. */
const timedFetch: typeof fetch = (url, init) =>
  (defaults.request?.fetch ?? fetch)(url, { ...init, signal: AbortSignal.timeout(REQUEST_MILLISECONDS) });

export function connector({ apiUrl, repository }: RunEvent, token: string): Connect {
  const [owner = '', repo = ''] = repository.split('/');
  let client: Promise<GitHub> | undefined;
  return () => {
    client ??= import('@octokit/rest').then(({ Octokit }) => ({
      repo: { owner, repo },
      octokit: new Octokit({
        auth: token || undefined,
        baseUrl: apiUrl,
        userAgent: `i18n-gate/${VERSION}`,
        request: { fetch: timedFetch },
        log: { debug() {}, info: debug, warn: debug, error: debug },
      }),
    }));
    return client;
  };
}
