import type { Overrides } from '../config/settings.ts';
import type { GitFacts } from '../report/model.ts';

export interface CheckOptions {
  /** The folder to check. With `headCommit` it need not exist in the work tree. */
  directory: string;
  /** A commit that is present, and what people call it. It is compared as it is: finding a merge base is the caller's. */
  base?: { commit: string; name?: string };
  /** Checks this commit's objects in place of the work tree. */
  headCommit?: string;
  /** An absolute path. One inside the repository is read from the tree that is checked. */
  configFile?: string;
  overrides?: Overrides;
  skip?: { code?: boolean; health?: boolean; sync?: boolean };
  /**
   * What is taken from the base because the head is not trusted with it. `policy` adds gates, rules, `allow` and the
   * ignore lists to `published`. With no base, the head is all there is.
   */
  fromBase?: 'published' | 'policy';
  gitEnv?: Readonly<Record<string, string>>;
  /** What the caller knows better than the checkout does. */
  git?: Partial<GitFacts>;
  /** Hears what was detected and why, a line at a time. */
  explain?(line: string): void;
  progress?(step: string, done: number, total: number): void;
}
