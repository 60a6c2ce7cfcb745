import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The commands of the peers that are installed under `folder` and that can check this project. */
export function peerCommands(folder, project, report, scripts, scratch) {
  const bin = (name) =>
    folder && existsSync(join(folder, 'node_modules/.bin', name)) && join(folder, 'node_modules/.bin', name);
  const [{ libraries, sourceLocale, catalogs }] = report.projects;
  const commands = [];

  const poFiles = report.projects
    .flatMap((found) => found.catalogs)
    .map(({ filePath }) => filePath)
    .filter((path) => path.endsWith('.po'));
  if (poFiles.length > 0 && isInstalled('msgfmt')) {
    writeFileSync(join(scratch, 'po-files'), poFiles.join('\0'));
    commands.push({
      name: 'msgfmt -c, each file',
      command: ['sh', '-c', 'xargs -0 -n 1 msgfmt -c -o /dev/null < "$0"', join(scratch, 'po-files')],
    });
  }

  const source = catalogs.find(({ locale }) => locale === sourceLocale);
  if (!libraries.includes('i18next') || !source?.filePath.includes(`/${sourceLocale}/`)) return commands;
  const [base] = source.filePath.split(`/${sourceLocale}/`);
  const folders = [
    ...new Set(scripts.filter((path) => /^[^.].*\/.*\.tsx?$/.test(path)).map((path) => path.split('/')[0])),
  ];
  if (bin('i18n-check')) {
    commands.push({
      name: 'i18n-check',
      command: [process.execPath, bin('i18n-check'), '-l', base, '-s', sourceLocale, '-f', 'i18next', '-u', ...folders],
    });
  }
  if (bin('i18next-cli')) {
    const hasSentences = report.usage.filter(({ key }) => key.includes(' ')).length * 2 > report.usage.length;
    const extract = {
      input: folders.map((name) => `${name}/**/*.{ts,tsx}`),
      ignore: ['**/*.test.{ts,tsx}'],
      primaryLanguage: sourceLocale,
      sort: false,
      output: `${base}/{{language}}/{{namespace}}.json`,
      ...(hasSentences && { keySeparator: false, nsSeparator: false }),
    };
    const locales = [...new Set(catalogs.map(({ locale }) => locale))];
    writeFileSync(join(project, 'i18next.config.mjs'), `export default ${JSON.stringify({ locales, extract })};\n`);
    for (const args of [['status'], ['lint'], ['extract', '--ci', '--dry-run']]) {
      commands.push({ name: `i18next-cli ${args[0]}`, command: [process.execPath, bin('i18next-cli'), ...args] });
    }
  }
  return commands;
}

export function isInstalled(program) {
  try {
    execFileSync(program, ['--version'], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}
