import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { download, shownAddress } from '../../src/support/download.ts';
import { serve } from '../support/server.js';

const MEGABYTE = 1024 * 1024;
const get = (address, signal = new AbortController().signal) => download(address, MEGABYTE, signal);
const redirect = (location, headers) => (response) => response.writeHead(302, { location, ...headers }).end();

test('follows a redirect, and sends no credential or cookie', async () => {
  const { origin, requests } = await serve({ '/a': redirect('/b', { 'set-cookie': 'id=1' }), '/b': 'text' });
  expect(String(await get(`${origin}/a`))).toBe('text');
  expect(requests.map(({ headers }) => headers.authorization ?? headers.cookie)).toEqual([undefined, undefined]);
});

test('makes no request with credentials in the address, first or after a redirect', async () => {
  const routes = { '/b': 'text' };
  const { origin, requests } = await serve(routes);
  const withLogin = `${origin.replace('//', '//user:word@')}/b`;
  routes['/a'] = redirect(withLogin);
  await expect(get(withLogin)).rejects.toThrow(/credentials/);
  await expect(get(`${origin}/a`)).rejects.toThrow(/credentials/);
  expect(requests.map(({ url }) => url)).toEqual(['/a']);
  expect(shownAddress(`${withLogin}?key=1`)).toBe(`${origin}/b`);
});

test.each([
  ['a missing file', undefined, /answered 404/],
  ['a loop', redirect('/a'), /more than 5 times/],
  ['another scheme', redirect('data:application/json,{}'), /only HTTP and HTTPS/],
  ['a large answer', 'x'.repeat(MEGABYTE + 1), /limit of 1 MB/],
  [
    'one that is large once unpacked',
    (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(4 * MEGABYTE))),
    /limit of 1 MB/,
  ],
  ['a dropped connection', (response) => response.destroy(), /request failed/],
])('rejects %s', async (_, route, reason) => {
  const { origin } = await serve({ '/a': route });
  await expect(get(`${origin}/a`)).rejects.toThrow(reason);
});

test('gives up on an answer that never ends', async () => {
  const deadline = new AbortController();
  const { origin } = await serve({ '/a': (response) => response.write('{', () => deadline.abort()) });
  await expect(get(`${origin}/a`, deadline.signal)).rejects.toThrow(/time limit/);
});
