const MOST_REDIRECTS = 5;

/** Without what may be secret: the user, the password and the query. */
export const shownAddress = (address: string): string =>
  address.replace(/^([^/]*\/\/)?[^/]*@/, '$1').replace(/[?#].*/s, '');

/** GETs an address over HTTP(S), with no credentials of any kind. Rejects with a reason that can be shown. */
export async function download(address: string, mostBytes: number, signal: AbortSignal): Promise<Buffer> {
  try {
    let url = checked(address);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const response = await fetch(url, { signal, redirect: 'manual', credentials: 'omit' });
      if (response.ok) return await bodyOf(response, mostBytes);
      await response.body?.cancel();
      const location = response.headers.get('location');
      if (!location || response.status > 399) throw new Error(`the server answered ${response.status}`);
      const next = checked(location, url);
      if (url.protocol === 'https:' && next.protocol !== 'https:') throw new Error('it redirects from HTTPS to HTTP');
      url = next;
    }
    throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
  } catch (error) {
    if (signal.aborted) throw new Error('no whole answer came within the time limit');
    if (!(error instanceof TypeError)) throw error;
    const { code } = (error.cause ?? {}) as { code?: string };
    throw new Error(`the request failed${code ? ` (${code})` : ''}`);
  }
}

function checked(address: string, base?: URL): URL {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error('only HTTP and HTTPS addresses are read');
  if (url.username || url.password) throw new Error('the address holds credentials, which are never sent');
  return url;
}

/** Counts the bytes as they are after decompression. */
async function bodyOf({ body }: Response, mostBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let size = 0; reader; ) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > mostBytes) {
      await reader.cancel();
      throw new Error(`the answer is over the limit of ${mostBytes / 1024 / 1024} MB`);
    }
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}
