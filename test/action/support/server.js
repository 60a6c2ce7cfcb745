import { spawnSync } from 'node:child_process';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { git } from '../../support/project.js';

export const REPOSITORY = 'example/store';

const json = (status, value, headers) => ({
  status,
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify(value),
});

export const problem = (status, message, headers) => json(status, { message }, headers);

const REFUSED = problem(403, 'Resource not accessible by integration');

/** A private repository on loopback: git over HTTP, the REST calls that the action makes, and the artifact service. */
export class Server {
  accounts = new Map();
  comments = [];
  checkRuns = [];
  artifacts = [];
  /** `METHOD /path status`, for every request. */
  journal = [];
  #mishaps = [];
  #ids = 100;
  #upload = [];

  static async serving(gitFolder) {
    const server = new Server();
    const http = createServer((request, response) => server.#answer(request, response));
    await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => http.close().closeAllConnections());
    const { port } = http.address();
    return Object.assign(server, { gitFolder, port, url: `http://127.0.0.1:${port}` });
  }

  tokenFor(login, writes = ['checks', 'pull-requests']) {
    const token = `secret-${this.#ids++}-token`;
    this.accounts.set(token, { login, writes });
    return token;
  }

  say(login, body) {
    this.comments.push({ id: this.#ids++, user: { login }, body });
    return this.comments.at(-1);
  }

  /** The next `times` requests that match get `reply`. With `afterStoring`, they take effect first. */
  mishap(pattern, reply, { times = 1, afterStoring = false } = {}) {
    this.#mishaps.push({ pattern, reply, times, afterStoring });
  }

  async #answer(request, response) {
    const url = new URL(request.url, this.url);
    const call = { request, url, line: `${request.method} ${url.pathname}`, bytes: await buffer(request) };
    const mishap = this.#mishaps.find(({ pattern, times }) => times > 0 && pattern.test(call.line));
    if (mishap) mishap.times--;
    const real = !mishap || mishap.afterStoring ? this.#route(call) : undefined;
    const { status, headers, body } = mishap?.reply ?? real;
    this.journal.push(`${call.line} ${status}`);
    response.writeHead(status, headers).end(body);
  }

  #route(call) {
    const [, service] = call.url.pathname.split('/');
    if (service === 'api') return this.#rest(call);
    if (service === 'twirp') return this.#artifactService(call);
    if (service !== 'blob') return this.#git(call);
    if (call.url.searchParams.get('comp') === 'block') this.#upload.push(call.bytes);
    return { status: 201 };
  }

  #git({ request, url, bytes }) {
    const headers = request.headersDistinct.authorization ?? [];
    if (headers.length > 1) return { status: 400 };
    const [, token] = atob(headers[0]?.split(' ')[1] ?? '').split(':');
    if (!this.accounts.has(token)) return { status: 401, headers: { 'www-authenticate': 'Basic' } };
    const { stdout } = spawnSync('git', ['http-backend'], {
      input: bytes,
      env: {
        PATH: process.env.PATH,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: request.headers['git-protocol'],
        PATH_TRANSLATED: this.gitFolder + url.pathname.slice(REPOSITORY.length + 1),
        REQUEST_METHOD: request.method,
        QUERY_STRING: url.searchParams.toString(),
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      },
    });
    const split = stdout.indexOf('\r\n\r\n');
    const [, type] = /content-type: (\S+)/i.exec(stdout.subarray(0, split));
    return { status: 200, headers: { 'content-type': type }, body: stdout.subarray(split + 4) };
  }

  #rest({ request, url, line, bytes }) {
    const account = this.accounts.get(request.headers.authorization?.split(' ')[1]);
    if (!account) return problem(401, 'Bad credentials');
    if (line === 'GET /api/v3/user') return account.login.endsWith('[bot]') ? REFUSED : json(200, account);

    const [area, ...rest] = url.pathname.slice(`/api/v3/repos/${REPOSITORY}/`.length).split('/');
    const permission = area === 'issues' ? 'pull-requests' : 'checks';
    if (request.method !== 'GET' && !account.writes.includes(permission)) return REFUSED;
    const call = { method: request.method, url, account, rest, sent: bytes.length ? JSON.parse(bytes) : undefined };
    if (area === 'issues') return this.#comments(call);
    if (area === 'check-runs') return this.#checkRuns(call);
    if (area === 'commits' && rest[1])
      return json(200, { total_count: this.checkRuns.length, check_runs: this.checkRuns });
    try {
      if (area === 'commits') return json(200, { sha: git(this.gitFolder, 'rev-parse', '--verify', rest[0]) });
      const sha = git(this.gitFolder, 'merge-base', ...rest[0].split('...'));
      return json(200, { merge_base_commit: { sha } });
    } catch {
      return problem(404, 'Not Found');
    }
  }

  #comments({ method, url, account, rest, sent }) {
    if (sent?.body.length > 65_536) return problem(422, 'Body is too long');
    if (method === 'POST') return json(201, this.say(account.login, sent.body));
    if (method === 'PATCH') {
      const comment = this.comments.find(({ id }) => id === Number(rest[1]));
      return json(200, Object.assign(comment, sent));
    }
    const [page, size] = [Number(url.searchParams.get('page') ?? 1), Number(url.searchParams.get('per_page') ?? 30)];
    url.searchParams.set('page', page + 1);
    const more = page * size < this.comments.length ? { link: `<${url}>; rel="next"` } : {};
    return json(200, this.comments.slice((page - 1) * size, page * size), more);
  }

  #checkRuns({ method, account, rest, sent }) {
    const { annotations = [], summary = '' } = sent?.output ?? {};
    if (annotations.length > 50 || Buffer.byteLength(summary) > 65_535) return problem(422, 'Validation Failed');
    if (method === 'POST') {
      this.checkRuns.push({
        ...sent,
        id: this.#ids++,
        app: { slug: account.login.replace('[bot]', '') },
        annotations: [],
      });
    }
    const run = method === 'POST' ? this.checkRuns.at(-1) : this.checkRuns.find(({ id }) => id === Number(rest[0]));
    run.annotations.push(...annotations);
    return json(method === 'POST' ? 201 : 200, { ...run, output: { annotations_count: run.annotations.length } });
  }

  #artifactService({ line, bytes }) {
    const { name } = JSON.parse(bytes);
    if (line.endsWith('FinalizeArtifact')) {
      this.artifacts.push({ id: this.#ids++, name, zip: Buffer.concat(this.#upload.splice(0)) });
      return json(200, { ok: true, artifact_id: String(this.artifacts.at(-1).id) });
    }
    if (this.artifacts.some((artifact) => artifact.name === name)) return json(409, { msg: 'The name is taken' });
    return json(200, { ok: true, signed_upload_url: `${this.url}/blob/container/upload?sig=signed` });
  }
}
