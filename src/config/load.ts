import { posix } from 'node:path';
import { CannotRun } from '../support/errors.ts';
import { inFolder, isWithin } from '../support/paths.ts';
import { TextFile } from '../support/text-file.ts';
import { readSettings, type Tree } from '../tree/tree.ts';
import type { Vocabulary } from './schema.ts';
import { CONFIG_FILE, type Config } from './settings.ts';

const PACKAGE_KEY = 'i18n-gate';

/** The configuration file of a folder, or its package.json if that has our key. */
export async function findConfig(tree: Tree, directory: string): Promise<TextFile | undefined> {
  const path = inFolder(directory, CONFIG_FILE);
  if (tree.has(path)) {
    const text = await readSettings(tree, path);
    if (text === undefined)
      throw new CannotRun(`${path} cannot be read. It must be a regular file inside the checkout.`);
    return new TextFile(path, text);
  }
  const manifest = inFolder(directory, 'package.json');
  const text = await readSettings(tree, manifest);
  return text && holdsOurKey(text) ? new TextFile(manifest, text) : undefined;
}

function holdsOurKey(packageJson: string): boolean {
  try {
    return JSON.parse(packageJson)[PACKAGE_KEY] !== undefined;
  } catch {
    return /"i18n-gate"\s*:\s*\{/.test(packageJson);
  }
}

export async function loadConfig(file: TextFile | undefined, vocabulary: Vocabulary): Promise<Config> {
  if (!file) return {};
  const { parseConfig } = await import('./parse.ts');
  return parseConfig(file, posix.basename(file.path) === 'package.json' ? [PACKAGE_KEY] : [], vocabulary);
}

/** A configured path, from the repository's top. It may not leave `limit`, the checked folder. */
export function pathFromTop(root: string, path: string, limit: string, setting: string): string {
  const joined = posix.join(root, path.replaceAll('\\', '/')).replace(/^\.(?:\/|$)|\/$/, '');
  if (/^(?:[/\\]|[a-z]:)/i.test(path) || isWithin('..', joined) || !isWithin(limit, joined)) {
    throw new CannotRun(`"${setting}" has "${path}", which leaves the checked folder. Give a path inside it.`);
  }
  return joined;
}
