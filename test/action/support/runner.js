import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { load } from 'js-yaml';
import { makeProject } from '../../support/project.js';
import { REPOSITORY } from './server.js';

const execute = promisify(execFile);
const manifest = load(readFileSync(new URL('../../../action.yml', import.meta.url), 'utf8'));

/** The workflow commands that a runner would obey in this log. */
function commandsIn(log) {
  const live = log.replace(/^::stop-commands::(.+)$[\s\S]*?^::\1::$/gm, '');
  return live.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = '', text] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/.exec(line) ?? /##\[(\w+)()\](.*)/.exec(line) ?? [];
    return name ? { name, text, ...Object.fromEntries(properties.split(',').map((pair) => pair.split('='))) } : [];
  });
}

/** A job: a checkout over HTTP, then any number of steps that run the bundle. */
export class Job {
  #steps = 0;

  constructor(bundle, server, event, token) {
    const home = makeProject({ 'temp/event.json': event.payload });
    Object.assign(this, {
      bundle,
      server,
      event,
      token,
      home,
      workspace: join(home, 'work'),
      temp: join(home, 'temp'),
    });
    this.environment = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' };
    mkdirSync(this.workspace);
  }

  async git(...args) {
    return (await execute('git', args, { cwd: this.clone, env: this.environment })).stdout.trim();
  }

  /** The options are those of actions/checkout. */
  async checkOut({ commit = this.event.commit, depth = 1, keepCredentials = true, sparse, path = '' } = {}) {
    const header = `http.${this.server.url}/.extraheader`;
    this.clone = join(this.workspace, path);
    mkdirSync(this.clone, { recursive: true });
    await this.git('init', '-q', `--object-format=${commit.length === 64 ? 'sha256' : 'sha1'}`);
    await this.git('remote', 'add', 'origin', `${this.server.url}/${REPOSITORY}`);
    await this.git('config', header, `AUTHORIZATION: basic ${btoa(`x-access-token:${this.token}`)}`);
    const options = [...(depth ? [`--depth=${depth}`] : []), ...(sparse ? ['--filter=blob:none'] : [])];
    await this.git('fetch', '-q', ...options, 'origin', commit);
    if (sparse) await this.git('sparse-checkout', 'set', sparse);
    await this.git('checkout', '-q', commit);
    if (!keepCredentials) await this.git('config', '--unset', header);
    return this;
  }

  #variables(inputs) {
    const defaults = Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? '']);
    // A server at 127.0.0.1 is an Enterprise Server, which takes no artifacts.
    const all = { ...Object.fromEntries(defaults), 'github-token': this.token, artifact: 'false', ...inputs };
    const claims = Buffer.from(JSON.stringify({ scp: 'Actions.Results:run:job' })).toString('base64url');
    return {
      ...this.environment,
      ...Object.fromEntries(Object.entries(all).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      GITHUB_WORKSPACE: this.workspace,
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_SERVER_URL: this.server.url,
      GITHUB_API_URL: `${this.server.url}/api/v3`,
      GITHUB_EVENT_NAME: this.event.name,
      GITHUB_EVENT_PATH: join(this.temp, 'event.json'),
      GITHUB_SHA: this.event.commit,
      GITHUB_REF: this.event.ref,
      GITHUB_RUN_ID: '42',
      GITHUB_OUTPUT: join(this.temp, `output-${this.#steps}`),
      GITHUB_STEP_SUMMARY: join(this.temp, `summary-${this.#steps}`),
      RUNNER_TEMP: this.temp,
      ACTIONS_RESULTS_URL: this.server.url,
      ACTIONS_RUNTIME_TOKEN: `header.${claims}.signature`,
    };
  }

  async step(inputs = {}, variables = {}) {
    this.#steps++;
    const env = { ...this.#variables(inputs), ...variables };
    for (const file of [env.GITHUB_OUTPUT, env.GITHUB_STEP_SUMMARY]) writeFileSync(file, '');
    const options = { cwd: this.workspace, env, maxBuffer: 2 ** 28 };
    const {
      code = 0,
      stdout,
      stderr,
    } = await execute(process.execPath, [this.bundle], options).catch((error) => error);

    const written = readFileSync(env.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm);
    const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
    const commands = commandsIn(stdout + stderr);
    const said = (level) => commands.filter(({ name, file }) => name === level && !file).map(({ text }) => text);
    const reportFile = outputs['report-json'] ?? '';
    return {
      code,
      outputs,
      commands,
      log: stdout + stderr,
      errors: said('error'),
      warnings: said('warning'),
      summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'),
      report: existsSync(reportFile) ? JSON.parse(readFileSync(reportFile, 'utf8')) : undefined,
    };
  }
}
