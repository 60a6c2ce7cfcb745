// npm run bench -- [FOLDER] [--rounds N] [--peers FOLDER] [--files N] [--scale]
// Times the whole check from a cold start, beside the floor and the installed peers. It works on a copy.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { generateProject } from './bench/generate.mjs';
import { isInstalled, peerCommands } from './bench/peers.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    peers: { type: 'string' },
    files: { type: 'string', default: '1000' },
    scale: { type: 'boolean' },
    cli: { type: 'string', default: fileURLToPath(new URL('../dist/cli.js', import.meta.url)) },
  },
});
const GNU_TIME = isInstalled('/usr/bin/time') && '/usr/bin/time';
const scratch = mkdtempSync(join(tmpdir(), 'i18n-gate-bench-'));
const check = (...args) => [process.execPath, '--max-old-space-size=1024', resolve(values.cli), 'check', ...args];

/** A repository with one commit that holds the project. */
function prepare(name, fill) {
  const cwd = join(scratch, name);
  fill(cwd);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  git('init', '-q');
  git('add', '-A');
  git('commit', '-q', '--no-gpg-sign', '-m', 'base');
  return { cwd, paths: git('ls-files', '-z').split('\0') };
}

function contendersFor({ cwd, paths }) {
  const [program, ...args] = check('--format', 'json');
  const run = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (!run.stdout) throw new Error(run.stderr);
  const report = JSON.parse(run.stdout);
  const catalogs = report.projects.flatMap((project) => project.catalogs.map(({ filePath }) => filePath));
  const scripts = paths.filter(
    (path) =>
      /\.[cm]?[jt]sx?$/.test(path) &&
      !/\.(?:test|spec|stories|d|min)\.|(?:^|\/)(?:tests?|__\w+__|vendor|migrations)\//.test(path),
  );
  const list = join(scratch, `${basename(cwd)}.json`);
  writeFileSync(list, JSON.stringify([...catalogs, ...scripts]));

  // The small change: a line in the source catalog, in one translation and in one file of code.
  const sourceCatalog = report.projects[0].catalogs.find(
    ({ locale }) => locale === report.projects[0].sourceLocale,
  )?.filePath;
  const code = report.usage[0]?.places[0].replace(/:\d+$/, '');
  for (const path of [sourceCatalog, catalogs.at(-1), code].filter(Boolean))
    writeFileSync(join(cwd, path), '\n', { flag: 'a' });

  const { keysChecked, localesChecked, total } = report.summary;
  console.log(
    `${basename(cwd)}: ${keysChecked} messages, ${localesChecked} locales, ${scripts.length} scripts, ${total} findings`,
  );
  return [
    { name: 'check', command: check() },
    { name: 'check --base', command: check('--base', 'HEAD') },
    { name: 'floor', command: [process.execPath, fileURLToPath(new URL('bench/floor.mjs', import.meta.url)), list] },
    ...peerCommands(values.peers && resolve(values.peers), cwd, report, scripts, scratch),
  ].map((contender) => ({ ...contender, name: `${basename(cwd)}: ${contender.name}`, cwd }));
}

function measure({ command, cwd }) {
  const usage = join(scratch, 'usage');
  const [program, ...args] = GNU_TIME ? [GNU_TIME, '-q', '-f', '%U %S %M', '-o', usage, ...command] : command;
  const started = performance.now();
  const { status } = spawnSync(program, args, { cwd, stdio: 'ignore', env: { ...process.env, CI: 'true' } });
  const wall = (performance.now() - started) / 1000;
  // xargs answers 123 where msgfmt rejected a file.
  if (![0, 1, 123].includes(status)) throw new Error(`${command.join(' ')} ended with ${status}`);
  const [user, system, kilobytes] = GNU_TIME ? readFileSync(usage, 'utf8').trim().split(' ').map(Number) : [];
  return { wall, cpu: user + system, megabytes: kilobytes / 1024 };
}

try {
  const generated = (files) => prepare(`generated-${files}`, (cwd) => generateProject(cwd, files));
  const copied = (folder) =>
    prepare(basename(resolve(folder)), (cwd) =>
      cpSync(folder, cwd, {
        recursive: true,
        verbatimSymlinks: true,
        filter: (path) => !/^(?:\.git|node_modules)$/.test(basename(path)),
      }),
    );
  const projects =
    positionals.length > 0
      ? positionals.map(copied)
      : (values.scale ? [1000, 10_000] : [Number(values.files)]).map(generated);
  const contenders = [
    ...projects.flatMap(contendersFor),
    { name: 'bare Node', command: [process.execPath, '-e', '0'], cwd: scratch },
  ];

  const rounds = Array.from({ length: Number(values.rounds) }, () => contenders.map(measure));
  const rows = contenders.map(({ name }, index) => {
    const sorted = (field) => rounds.map((round) => round[index][field]).sort((a, b) => a - b);
    const shown = (value, digits) => (Number.isNaN(value) ? undefined : Number(value.toFixed(digits)));
    return [
      name,
      {
        'wall s': shown(sorted('wall')[0], 2),
        'CPU s': shown(sorted('cpu')[0], 2),
        'peak MB': shown(sorted('megabytes')[rounds.length >> 1], 0),
      },
    ];
  });
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores. Least time and median peak of ${rounds.length} interleaved rounds.`,
  );
  if (!GNU_TIME) console.log('CPU and memory need GNU time at /usr/bin/time.');
  console.table(Object.fromEntries(rows));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
