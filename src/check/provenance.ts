import type { GitFacts } from '../report/model.ts';
import { tryGit } from '../tree/git.ts';
import { isOutside } from '../tree/work-tree.ts';
import { type Checkout, fromTop } from './checkout.ts';
import type { CheckOptions } from './options.ts';

const REMOTE =
  /^(?:https?:\/\/(?:[^@/]*@)?|ssh:\/\/[^@/]*@|[^@/:]+@)([\w.-]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

export async function gitFactsOf({ place, directory }: Checkout, options: CheckOptions): Promise<GitFacts> {
  const [head, remote] = place
    ? await Promise.all([
        tryGit(place, 'rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'),
        tryGit(place, 'config', '--get', 'remote.origin.url'),
      ])
    : [];
  const [commit, ref] = head?.split('\n') ?? [];
  const [, host, repository] = REMOTE.exec(remote ?? '') ?? [];
  return {
    commit: options.headCommit ?? commit ?? null,
    ref: ref?.startsWith('refs/') ? ref : null,
    repository: repository ?? null,
    server: host?.includes('github') ? `https://${host}` : undefined,
    directory: directory || '.',
    ...options.git,
  };
}

const shellWord = (word: string) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The command that gives the same result, from the repository's top. */
export function commandFor(
  { top, directory }: Checkout,
  { base, configFile, overrides = {}, skip = {} }: CheckOptions,
): string {
  const words = [
    directory && (directory.startsWith('-') ? `./${directory}` : directory),
    base && ['--base', base.commit.slice(0, 12)],
    configFile && ['--config', isOutside(top, configFile) ? configFile : fromTop(top, configFile)],
    overrides.failOn && ['--fail-on', overrides.failOn],
    overrides.minScore !== undefined && ['--min-score', String(overrides.minScore)],
    overrides.strict && '--strict',
    Object.entries(skip).flatMap(([part, isSkipped]) => (isSkipped ? [`--skip-${part}`] : [])),
  ];
  return ['i18n-gate', 'check', ...words.flat().flatMap((word) => (word ? [shellWord(word)] : []))].join(' ');
}
