// Plays the pull request in fixtures/demo with the committed dist/, so it needs no npm install.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const cli = process.env.I18N_GATE_CLI ?? fromRoot('dist/cli.js');

/** Stops the demo unless the program exits with `expected`. */
function run(program, args, options, expected = 0) {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit', ...options });
  if (status === expected) return;
  console.error(`The demo stopped: ${error ? `${program} could not be started` : `${args.join(' ')} gave ${status}`}.`);
  process.exit(2);
}

/** The check fails, as it should: the pull request breaks a translation. */
export const runCheck = (args, options) => run(process.execPath, [cli, 'check', ...args], options, 1);

/** Gives the paths of what it wrote. */
export function playDemo(stdio = 'inherit') {
  const folder = mkdtempSync(join(tmpdir(), 'i18n-gate-demo-'));
  const [cwd, json, html, comment] = ['bakery', 'report.json', 'report.html', 'comment.md'].map((name) =>
    join(folder, name),
  );
  const settings = [
    'user.name=demo',
    'user.email=demo@example.com',
    'commit.gpgsign=false',
    `core.hooksPath=${devNull}`,
  ];
  const git = (...args) =>
    run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd, stdio: 'pipe' });
  const commit = (part, branch) => {
    git('checkout', '-b', branch);
    cpSync(fromRoot(`fixtures/demo/${part}`), cwd, { recursive: true });
    git('add', '--all');
    git('commit', '--message', part);
  };

  run('git', ['init', cwd], { stdio: 'pipe' });
  commit('app', 'main');
  commit('change', 'gift-wrapping');
  runCheck(['--base', 'main', '--report-dir', folder], { cwd, stdio });
  runCheck(['--from', json, '--format', 'markdown', '--output', comment], { cwd, stdio: 'pipe' });
  return { repository: cwd, json, html, comment };
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  console.log('A pull request adds gift wrapping to a small shop, and rewords a German text on the way.\n');
  const { repository, html, comment } = playDemo();
  console.log(`\nThe pull request goes red, for its own error alone.
  HTML report  ${html}
  The comment  ${comment}
  Repository   ${repository}`);
}
