import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const BUILT_CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const GIT_SETTINGS = [
  'user.name=trial',
  'user.email=trial@example.com',
  'gc.auto=0',
  'core.autocrlf=false',
  'core.hooksPath=/dev/null',
].flatMap((setting) => ['-c', setting]);

/** A failure that one line explains. */
export class TrialError extends Error {}

/** A temporary clone of a repository, or a committed copy of a plain folder, and the build that is tried on it. */
class Workbench {
  constructor(original, cli) {
    this.original = original;
    this.cli = cli;
    this.directory = realpathSync(mkdtempSync(join(tmpdir(), 'i18n-gate-trial-')));
  }

  fill() {
    if (existsSync(join(this.original, '.git'))) {
      this.git('clone', '-q', '--shared', '--no-checkout', this.original, '.');
      this.checkOut(this.git('rev-parse', 'HEAD'));
      return;
    }
    const filter = (path) => !/^(?:\.git|node_modules)$/.test(basename(path));
    cpSync(this.original, this.directory, { recursive: true, verbatimSymlinks: true, filter });
    this.git('init', '-q');
    this.git('add', '-A');
    this.git('commit', '-q', '--no-gpg-sign', '-m', 'copy');
  }

  git(...args) {
    const { status, stdout, stderr } = this.#run('git', [...GIT_SETTINGS, ...args]);
    if (status !== 0) throw new TrialError(`git ${args[0]} failed: ${stderr.trim()}`);
    return stdout.trim();
  }

  /** A partial clone lacks some large files. Git then complains, and checks out the rest. */
  checkOut(commit) {
    const { stderr } = this.#run('git', [...GIT_SETTINGS, 'checkout', '-q', '--force', '--detach', commit]);
    if (this.git('rev-parse', 'HEAD') !== commit) throw new TrialError(`Cannot check out ${commit}: ${stderr.trim()}`);
  }

  /** The report on the work tree. */
  check(...args) {
    const { status, stdout, stderr } = this.#run(process.execPath, [this.cli, 'check', '--format', 'json', ...args]);
    if (status > 1 || !stdout) throw new TrialError(`The check could not run: ${stderr.trim()}`);
    return JSON.parse(stdout);
  }

  #run(program, args) {
    const env = { ...process.env, GIT_LFS_SKIP_SMUDGE: '1' };
    const result = spawnSync(program, args, { cwd: this.directory, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
    if (result.error) throw new TrialError(`Cannot run ${program}: ${result.error.message}`);
    return result;
  }
}

/**
 * Reads the command line, and calls `trial` with a workbench and the options. `numbers` has the defaults of the
 * options that are whole numbers, `texts` of the others. Exits 0 if the trial returns true, 1 if not, 2 if it cannot run.
 */
export function runTrial({ usage, numbers, texts }, trial) {
  let bench;
  try {
    const defaults = Object.entries({ ...numbers, ...texts, cli: BUILT_CLI });
    const options = Object.fromEntries(
      defaults.map(([name, value]) => [name, { type: 'string', default: `${value}` }]),
    );
    const { values, positionals } = parseArgs({ allowPositionals: true, options });
    if (positionals.length !== 1) throw new TrialError(`Usage: ${usage}`);
    for (const name of Object.keys(numbers)) {
      if (!/^[1-9]\d*$/.test(values[name])) throw new TrialError(`--${name} takes a whole number above 0.`);
      values[name] = Number(values[name]);
    }
    const [original, cli] = [resolve(positionals[0]), resolve(values.cli)];
    if (!statSync(original, { throwIfNoEntry: false })?.isDirectory())
      throw new TrialError(`${original} is no folder.`);
    if (!existsSync(cli)) throw new TrialError(`${cli} is absent. Run npm run bundle, or name a build with --cli.`);
    bench = new Workbench(original, cli);
    bench.fill();
    process.exitCode = trial(bench, values) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof TrialError) && !error.code?.startsWith('ERR_PARSE_ARGS')) throw error;
    console.error(error.message);
    process.exitCode = 2;
  } finally {
    if (bench) rmSync(bench.directory, { recursive: true, force: true });
  }
}

export const newFindings = ({ diagnostics }) => diagnostics.filter(({ status }) => status === 'new');

export const pathOf = (place) => place.replace(/:\d+$/, '');

export const described = ({ severity, rule, filePath, line, key, message }) =>
  `${severity} ${rule} ${filePath}:${line}${key === undefined ? '' : ` ${JSON.stringify(key)}`}: ${message}`;
