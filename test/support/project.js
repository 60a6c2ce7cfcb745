import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes files from a map of paths to texts, bytes or JSON values. `null` deletes. */
export function writeFiles(directory, files) {
  for (const [path, content] of Object.entries(files)) {
    const target = join(directory, path);
    if (content === null) {
      rmSync(target);
      continue;
    }
    mkdirSync(dirname(target), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(target, isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

/** A folder with these files, which is removed when the test ends. */
export function makeProject(files = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'i18n-gate-test-')));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  writeFiles(directory, files);
  return directory;
}

export function git(directory, ...args) {
  const settings = ['user.name=test', 'user.email=test@example.com', 'core.autocrlf=false', 'commit.gpgsign=false'];
  const options = { cwd: directory, encoding: 'utf8', stdio: 'pipe' };
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], options).trim();
}

/** Writes the files, commits everything, and returns the commit. */
export function commit(directory, files = {}) {
  writeFiles(directory, files);
  git(directory, 'add', '-A');
  git(directory, 'commit', '-q', '--allow-empty', '-m', 'change');
  return git(directory, 'rev-parse', 'HEAD');
}

/** A repository whose `main` holds these files. */
export function makeRepository(files) {
  const directory = makeProject();
  git(directory, 'init', '-q', '-b', 'main');
  return { directory, base: commit(directory, files) };
}

/** A package.json with these dependencies: names, or `name@range`. */
export function manifest(...dependencies) {
  const entries = dependencies.map((name) => (name.lastIndexOf('@') > 0 ? name.split(/@(?=[^@]*$)/) : [name, '*']));
  return { dependencies: Object.fromEntries(entries) };
}

/** A PO file with a header. A `locale` of `''` makes a template. */
export function po(locale, body, pluralForms = 'nplurals=2; plural=(n != 1);') {
  const headers = [`Language: ${locale}`, 'Content-Type: text/plain; charset=UTF-8'];
  if (locale && pluralForms) headers.push(`Plural-Forms: ${pluralForms}`);
  return `msgid ""\nmsgstr ""\n${headers.map((line) => `"${line}\\n"\n`).join('')}\n${body.trim()}\n`;
}

/** `count` messages with one text, from `${stem}0` on. */
export const numbered = (stem, count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [stem + index, text]));
