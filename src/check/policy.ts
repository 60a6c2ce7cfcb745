import { readFileSync } from 'node:fs';
import { POLICY_KEYS, withKeysFrom, withOverrides } from '../config/combine.ts';
import { findConfig, loadConfig } from '../config/load.ts';
import type { Vocabulary } from '../config/schema.ts';
import { LIBRARIES } from '../libraries/index.ts';
import type { Policy } from '../report/loosened.ts';
import { RULES } from '../rules/index.ts';
import { CannotRun } from '../support/errors.ts';
import { inFolder } from '../support/paths.ts';
import { TextFile } from '../support/text-file.ts';
import { decodeText, readSettings, type Tree } from '../tree/tree.ts';
import { isOutside } from '../tree/work-tree.ts';
import { type Checkout, fromTop, realPlace } from './checkout.ts';
import type { CheckOptions } from './options.ts';

export const VOCABULARY: Vocabulary = { rules: RULES.map(({ id }) => id), libraries: LIBRARIES.map(({ id }) => id) };

export interface Policies {
  /** What both sides are judged by. */
  effective: Policy;
  /** As each side has it. */
  head: Policy;
  base?: Policy;
}

export async function loadPolicies(checkout: Checkout, options: CheckOptions): Promise<Policies> {
  const read = async (tree: Tree, isHead: boolean): Promise<Policy> => {
    const load = async () => {
      const file = options.configFile
        ? await namedConfig(checkout, tree, options.configFile, isHead && !options.headCommit)
        : await findConfig(tree, checkout.directory);
      if (isHead) options.explain?.(file ? `Configuration: ${file.path}` : 'No configuration: everything is detected');
      return loadConfig(file, VOCABULARY);
    };
    // A change may well be the one that mends the base's configuration.
    const config = await load().catch((error) =>
      isHead || !(error instanceof CannotRun) ? Promise.reject(error) : {},
    );
    return { config, ignoreFile: await readSettings(tree, inFolder(checkout.directory, '.i18nignore')) };
  };
  const head = await read(checkout.head, true);
  const base = checkout.base && (await read(checkout.base, false));

  const trustsHead = !base || options.fromBase !== 'policy';
  const config =
    base && options.fromBase
      ? withKeysFrom(head.config, base.config, trustsHead ? ['published'] : POLICY_KEYS)
      : head.config;
  const effective = {
    config: withOverrides(config, options.overrides),
    ignoreFile: (trustsHead ? head : base).ignoreFile,
  };
  return { effective, head, base };
}

async function namedConfig({ top }: Checkout, tree: Tree, file: string, isOnDisk: boolean): Promise<TextFile> {
  const { whole } = realPlace(file);
  const path = fromTop(top, whole);
  const missing = new CannotRun(
    `The configuration file ${isOutside(top, whole) ? file : path} cannot be read. Check its path.`,
  );
  if (isOutside(top, whole) || (isOnDisk && !tree.has(path))) {
    try {
      return new TextFile(file, decodeText(readFileSync(file)));
    } catch {
      throw missing;
    }
  }
  const text = await readSettings(tree, path);
  if (text === undefined) throw missing;
  return new TextFile(path, text);
}
