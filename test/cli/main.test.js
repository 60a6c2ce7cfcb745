import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { COMMANDS } from '../../src/cli/commands/index.ts';
import { RULES } from '../../src/rules/index.ts';
import { crowdedReport, SAVED_REPORT } from '../render/sample.js';
import { bundled } from '../support/bundle.js';
import { makeProject, makeRepository, manifest, writeFiles } from '../support/project.js';
import { findTool } from '../support/tools.js';

const SOUND = {
  'package.json': manifest('i18next'),
  'locales/en.json': { hello: 'Hello {{name}}' },
  'locales/de.json': { hello: 'Hallo {{name}}' },
};
const BROKEN = { ...SOUND, 'locales/de.json': { hello: 'Hallo {{Name}}' } };

const run = (args, cwd = makeProject()) =>
  spawnSync(process.execPath, [bundled('cli.js'), ...args], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });

test('there is a version, and help for every command', () => {
  expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  const { stdout } = run(['--help']);
  for (const { name, summary } of COMMANDS) {
    expect(stdout).toContain(summary);
    expect(run([name, '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining(`i18n-gate ${name} `) });
  }
});

test.each([
  [[], /Usage: i18n-gate <command>/],
  [['chek'], /Did you mean check\?/],
  [['check', '--formt', 'json'], /Did you mean --format\?/],
  [['check', '--format', 'jsn'], /Did you mean json\?/],
  [['check', '--base', '--strict'], /--base needs a value/],
  [['check', '--strict=no'], /--strict takes no value/],
  [['check', '--min-score', '101'], /from 0 to 100/],
  [['check', 'a', 'b'], /Unexpected argument "b"/],
  [['check', '--from', 'absent.json'], /Cannot read absent\.json/],
  [['check', '--from', SAVED_REPORT, '--output', '.'], /Cannot write \./],
  [['check', '--\x1b[2J'], /--\\u001b\[2J/],
  [['rules', 'missing-keys'], /Did you mean missing-key\?/],
])('%j cannot run, and says why', (args, message) => {
  const { status, stdout, stderr } = run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('rules lists every rule, and explains one', () => {
  const { stdout } = run(['rules']);
  for (const { id } of RULES) expect(stdout).toContain(`  ${id} `);
  expect(run(['rules', 'missing-key']).stdout).toMatch(/Coverage, error by default.*Mending it.*Accepting it/s);
});

test('the exit code is the verdict, and flags reach the gates', () => {
  const broken = makeProject(BROKEN);
  expect(run(['check'], makeProject(SOUND)).status).toBe(0);
  expect(run(['check'], broken).status).toBe(1);
  expect(run(['check', '--fail-on', 'none'], broken).status).toBe(0);
  expect(run(['check', '--fail-on', 'none', '--min-score', '99'], broken).status).toBe(1);
});

test('paths can be followed from where the command ran, and logs stay out of stdout', () => {
  const cwd = makeProject();
  writeFiles(join(cwd, 'web'), BROKEN);
  expect(run(['check', 'web'], cwd).stdout).toMatch(/^ +web\/locales\/de\.json:2:\d+ /m);
  const { stdout, stderr } = run(['check', 'web', '--verbose', '--format', 'json'], cwd);
  expect(JSON.parse(stdout).summary.errors).toBe(1);
  expect(stderr).toContain('i18next');
});

test('a saved report gives the same page and the same JSON', () => {
  const { directory } = makeRepository(SOUND);
  writeFiles(directory, BROKEN);
  const folder = join(makeProject(), 'new folder');
  const [json, html] = [join(folder, 'report.json'), join(folder, 'report.html')];
  const { stdout } = run(['check', '--base', 'main', '--report-dir', folder], directory);
  expect(stdout).toContain(pathToFileURL(html).href);
  expect(run(['check', '--from', json, '--format', 'html']).stdout).toBe(readFileSync(html, 'utf8'));
  expect(run(['check', '--from', json, '--format', 'json']).stdout).toBe(readFileSync(json, 'utf8'));
  expect(readFileSync(html, 'utf8')).not.toContain(directory);
});

test('a long output arrives whole, and a closed pipe is no failure', async () => {
  const cwd = makeProject({ 'report.json': { ...crowdedReport(5000), passed: true } });
  const args = ['check', '--from', 'report.json', '--format', 'json'];
  expect(JSON.parse(run(args, cwd).stdout).diagnostics).toHaveLength(5008);
  const child = spawn(process.execPath, [bundled('cli.js'), ...args], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: [] });
});

test.skipIf(process.platform === 'win32')('Ctrl+C exits with 130', async () => {
  // A server that never answers holds the run at a known point.
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const published = `http://127.0.0.1:${server.address().port}/{locale}.json`;
  const cwd = makeProject({ ...SOUND, 'i18n-gate.config.json': { published } });
  const child = spawn(process.execPath, [bundled('cli.js'), 'check'], { cwd });
  server.on('request', () => child.kill('SIGINT'));
  expect(await once(child, 'close')).toEqual([130, null]);
});

const script = process.platform === 'linux' && findTool('script');

test.skipIf(!script)('there is colour on a terminal only, and NO_COLOR holds', () => {
  const command = [process.execPath, bundled('cli.js'), 'check', '--from', SAVED_REPORT].map((word) => `'${word}'`);
  const onTerminal = (NO_COLOR) =>
    spawnSync(script, ['-qc', command.join(' '), '/dev/null'], {
      encoding: 'utf8',
      env: { ...process.env, TERM: 'xterm', NO_COLOR },
    }).stdout;
  expect(onTerminal('')).toContain('\x1b[31m');
  expect(onTerminal('1')).toContain('Failed: 2 new errors');
  expect(onTerminal('1')).not.toContain('\x1b');
  expect(run(['check', '--from', SAVED_REPORT]).stdout).not.toContain('\x1b');
});
