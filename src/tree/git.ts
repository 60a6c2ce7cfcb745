import { execFile } from 'node:child_process';

/** Where git runs, and what it gets beyond this process's environment. */
export interface GitPlace {
  cwd: string;
  env?: Readonly<Record<string, string>>;
}

export class GitFailure extends Error {
  constructor(
    message: string,
    readonly gitIsMissing: boolean,
  ) {
    super(message);
  }
}

// A file-system monitor is a program that the repository's settings name.
export const GIT_OPTIONS = ['-c', 'core.fsmonitor=false', '--no-optional-locks'];

export const gitEnvironment = ({ env }: GitPlace): NodeJS.ProcessEnv => ({
  ...process.env,
  GIT_TERMINAL_PROMPT: '0',
  ...env,
});

/** Resolves to what git printed; rejects with `GitFailure`. */
export function git(place: GitPlace, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd: place.cwd, env: gitEnvironment(place), maxBuffer: 2 ** 30 };
    execFile('git', [...GIT_OPTIONS, ...args], options, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === 'ENOENT') reject(new GitFailure('git is not installed, or is not on the PATH', true));
      else reject(new GitFailure(stderr.trim() || error.message, false));
    });
  });
}

/** What git printed, trimmed, or undefined if it failed. */
export const tryGit = (place: GitPlace, ...args: string[]): Promise<string | undefined> =>
  git(place, ...args).then(
    (output) => output.trim(),
    () => undefined,
  );
