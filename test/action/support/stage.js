import { join } from 'node:path';
import { bundled } from '../../support/bundle.js';
import { commit, git, makeProject, manifest } from '../../support/project.js';
import { Job } from './runner.js';
import { REPOSITORY, Server } from './server.js';

const KEYS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

/** An i18next project in which the French text of each `broken` key lacks its placeholder. */
export function store({ broken = [], before = [], folder = '' } = {}) {
  const catalog = (textOf) => Object.fromEntries([...before, ...KEYS].map((key) => [key, textOf(key)]));
  return {
    [`${folder}package.json`]: manifest('i18next'),
    [`${folder}locales/en.json`]: catalog(() => 'Aisle {{aisle}}'),
    [`${folder}locales/fr.json`]: catalog((key) => (broken.includes(key) ? 'Rayon' : 'Rayon {{aisle}}')),
  };
}

/** Main has an old error in `sixth`; the change adds one in `second`, on line 3. */
export const OLD_DEBT = store({ broken: ['sixth'] });
export const NEW_ERROR = store({ broken: ['second', 'sixth'] });
export const HARMLESS = { 'NOTES.txt': 'Nothing to translate.\n' };

/** A repository on a server, and the events that it can send. */
export class Stage {
  static async with(files, { objectFormat = 'sha1' } = {}) {
    const folder = makeProject();
    git(folder, 'init', '-q', '-b', 'main', `--object-format=${objectFormat}`);
    git(folder, 'config', 'uploadpack.allowFilter', 'true');
    const start = commit(folder, files);
    return Object.assign(new Stage(), { folder, start, server: await Server.serving(join(folder, '.git')) });
  }

  /** A stage with a pull request that commits `changes`. */
  static async proposing(changes = NEW_ERROR, files = OLD_DEBT, options = {}) {
    const stage = await Stage.with(files, options);
    stage.commit('topic', changes);
    return stage;
  }

  git(...args) {
    return git(this.folder, ...args);
  }

  tip(ref) {
    return this.git('rev-parse', ref);
  }

  /** A new branch begins at main. */
  commit(branch, files) {
    const exists = this.git('branch', '--list', branch);
    this.git('checkout', '-q', ...(exists ? [branch] : ['-b', branch, 'main']));
    return commit(this.folder, files);
  }

  #merge(ref) {
    this.git('checkout', '-q', '--detach', 'main');
    this.git('merge', '-q', '--no-ff', '--no-edit', 'topic');
    this.git('update-ref', ref, 'HEAD');
    return { ref, commit: this.tip('HEAD') };
  }

  #pull(fork) {
    const head = { sha: this.tip('topic'), repo: { full_name: fork ? 'stranger/store' : REPOSITORY } };
    return {
      pull_request: { number: 5, head, base: { ref: 'main', sha: this.start, repo: { full_name: REPOSITORY } } },
    };
  }

  pullRequest({ fork = false } = {}) {
    return { name: 'pull_request', ...this.#merge('refs/pull/5/merge'), payload: this.#pull(fork) };
  }

  pullRequestTarget() {
    return { name: 'pull_request_target', ref: 'refs/heads/main', commit: this.tip('main'), payload: this.#pull(true) };
  }

  mergeGroup() {
    const payload = { merge_group: { base_sha: this.tip('main'), base_ref: 'refs/heads/main' } };
    return { name: 'merge_group', ...this.#merge('refs/heads/queue'), payload };
  }

  onBranch(name, branch, payload = {}) {
    const repository = { default_branch: 'main' };
    return { name, ref: `refs/heads/${branch}`, commit: this.tip(branch), payload: { repository, ...payload } };
  }

  emptyJob({ event = this.pullRequest(), writes } = {}) {
    return new Job(bundled('action.js'), this.server, event, this.server.tokenFor('github-actions[bot]', writes));
  }

  job({ checkout, ...options } = {}) {
    return this.emptyJob(options).checkOut(checkout);
  }

  async run({ inputs, variables, ...options } = {}) {
    return (await this.job(options)).step(inputs, variables);
  }
}
