import type { RunEvent } from '../event.ts';
import { isRateLimit, statusOf } from './retry.ts';

/** What a user can do about a request that failed. `without` is the input that switches the publisher off. */
export function remedyFor(error: unknown, event: RunEvent, permission: string, without: string): string {
  const status = statusOf(error) ?? 0;
  if (isRateLimit(error)) return "The token has reached GitHub's rate limit. Run the job again later.";
  if (status === 401) return 'Set the input "github-token" to a valid token, or leave it out.';
  if (status !== 403 && status !== 404) return `Run the job again, or set "${without}".`;
  if (event.pull?.fromFork && event.name !== 'pull_request_target') {
    return `A pull request from a fork gets no "${permission}: write". Run on pull_request_target, or set "${without}". The job summary has the result.`;
  }
  const appsOnly = permission === 'checks' ? ' A personal token cannot create check runs.' : '';
  return `Add "${permission}: write" to the job's permissions, or set "${without}".${appsOnly}`;
}
