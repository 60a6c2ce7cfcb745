import { expect, it } from 'vitest';
import { secondsToWait } from '../../src/action/github/retry.ts';

const NOW = Date.UTC(2026, 0, 1);
const failure = (status, headers = {}, message = '') =>
  Object.assign(new Error(message), { status, response: { headers } });

it.each([
  ['a 5xx', failure(502), 0, 1],
  ['a third 5xx', failure(502), 2, 4],
  ['a fourth 5xx', failure(502), 3, undefined],
  ['a 5xx that names a time', failure(503, { 'retry-after': '7' }), 0, 7],
  ['a limit that names a date', failure(429, { 'retry-after': new Date(NOW + 9000).toUTCString() }), 0, 9],
  ['a spent quota', failure(403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': NOW / 1000 + 30 }), 0, 31],
  ['a limit that names nothing', failure(403, { 'x-ratelimit-remaining': '9' }, 'A secondary rate limit'), 0, 60],
  ['a refusal', failure(403, { 'x-ratelimit-remaining': '9' }, 'Resource not accessible'), 0, undefined],
  ['an invalid request', failure(422), 0, undefined],
  ['a fault of ours', new TypeError('undefined'), 0, undefined],
])('after %s', (_, error, failures, seconds) => {
  expect(secondsToWait(error, failures, NOW)).toBe(seconds);
});
