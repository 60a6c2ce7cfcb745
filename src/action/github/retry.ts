import { setTimeout as sleep } from 'node:timers/promises';
import { isRecord } from '../../support/collections.ts';
import { reasonOf } from '../../support/errors.ts';

const BACKOFF_SECONDS = [1, 2, 4];
/** What GitHub asks for where a limit names no time. */
const UNNAMED_LIMIT_SECONDS = 60;
/** A runner's minutes are paid for: a longer wait is given up, not cut short. */
const MOST_SECONDS = 120;

/** The HTTP status of a failed request. The client gives 500 where there was no answer. */
export const statusOf = (error: unknown): number | undefined =>
  isRecord(error) && typeof error.status === 'number' ? error.status : undefined;

function headerOf(error: unknown, name: string): string | undefined {
  const headers = isRecord(error) && isRecord(error.response) ? error.response.headers : undefined;
  return isRecord(headers) && headers[name] !== undefined ? String(headers[name]) : undefined;
}

export function isRateLimit(error: unknown): boolean {
  const status = statusOf(error);
  if (status !== 403) return status === 429;
  const exhausted = headerOf(error, 'x-ratelimit-remaining') === '0';
  return exhausted || headerOf(error, 'retry-after') !== undefined || /rate limit/i.test(reasonOf(error));
}

/** How long to wait before the next try, or undefined if another would do no good. */
export function secondsToWait(error: unknown, failures: number, now = Date.now()): number | undefined {
  const backoff = BACKOFF_SECONDS[failures];
  const limited = isRateLimit(error);
  if (backoff === undefined || !(limited || (statusOf(error) ?? 0) >= 500)) return undefined;

  const after = headerOf(error, 'retry-after') ?? '';
  const asked = /^\d+$/.test(after) ? Number(after) : (Date.parse(after) - now) / 1000;
  if (!Number.isNaN(asked)) return Math.max(asked, 1);
  if (!limited) return backoff;
  const reset = headerOf(error, 'x-ratelimit-remaining') === '0' && Number(headerOf(error, 'x-ratelimit-reset'));
  return reset ? Math.max(reset - now / 1000, 0) + 1 : UNNAMED_LIMIT_SECONDS;
}

/**
 * Tries again after a 5xx or a rate limit. A write that was answered with a 5xx may have been stored all the same:
 * `recover` looks for it first, and what it finds stands for the answer.
 */
export async function withRetries<Result>(
  attempt: () => Promise<Result>,
  recover?: () => Promise<Result | undefined>,
): Promise<Result> {
  let waited = 0;
  for (let failures = 0; ; failures++) {
    try {
      return await attempt();
    } catch (error) {
      const seconds = secondsToWait(error, failures);
      if (seconds === undefined || waited + seconds > MOST_SECONDS) throw error;
      waited += seconds;
      await sleep(seconds * 1000);
      const stored = isRateLimit(error) ? undefined : await recover?.();
      if (stored !== undefined) return stored;
    }
  }
}
