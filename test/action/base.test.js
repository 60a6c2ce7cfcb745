import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commit, writeFiles } from '../support/project.js';
import { problem } from './support/server.js';
import { HARMLESS, NEW_ERROR, OLD_DEBT, Stage, store } from './support/stage.js';

const verdict = ({ code, report, errors }) =>
  report ? { code, base: report.diff?.base, newErrors: report.diff?.newErrors } : { code, errors };

const oneNewError = (base) => ({ code: 1, base, newErrors: 1 });

/** The fault is two commits back, and main has since mended the old debt: only the merge base gives one new error. */
async function divergedStage() {
  const stage = await Stage.proposing();
  stage.commit('topic', HARMLESS);
  stage.commit('main', store());
  return stage;
}

describe('a pull request', () => {
  it("is compared with the test merge's first parent, not with the event's base", async () => {
    const stage = await Stage.proposing(HARMLESS);
    const parent = stage.commit('main', NEW_ERROR);
    const event = stage.pullRequest();
    stage.commit('main', OLD_DEBT);
    expect(verdict(await stage.run({ event }))).toEqual({ code: 0, base: parent, newErrors: 0 });
  });

  it('is compared with the merge base where its head is checked out, even a head that is a merge', async () => {
    const stage = await Stage.proposing();
    const merged = stage.commit('main', HARMLESS);
    stage.git('checkout', '-q', 'topic');
    stage.git('merge', '-q', '--no-edit', 'main');
    stage.commit('main', store());
    expect(verdict(await stage.run({ checkout: { commit: stage.tip('topic') } }))).toEqual(oneNewError(merged));
  });

  it('deepens the history where GitHub names no merge base', async () => {
    const stage = await divergedStage();
    stage.server.mishap(/compare/, problem(502, 'Bad Gateway'));
    expect(verdict(await stage.run({ checkout: { commit: stage.tip('topic') } }))).toEqual(oneNewError(stage.start));
  });

  it('does not pass on a checkout that lacks it', async () => {
    const stage = await Stage.proposing();
    const step = await stage.run({ checkout: { commit: stage.start } });
    expect(verdict(step)).toEqual({ code: 1, errors: [expect.stringContaining('not the pull request')] });
  });

  it('keeps its base when it is run again after its merge', async () => {
    const stage = await Stage.proposing();
    const event = stage.pullRequest();
    stage.git('branch', '-f', 'main', event.commit);
    const step = await stage.run({ event, checkout: { commit: stage.tip('topic') } });
    expect(verdict(step)).toEqual(oneNewError(stage.start));
  });
});

describe('pull_request_target', () => {
  it("reads the head as objects, and judges it by the base's settings", async () => {
    const stage = await Stage.proposing({ ...NEW_ERROR, 'i18n-gate.config.json': { failOn: 'none' } });
    const job = await stage.job({ event: stage.pullRequestTarget() });
    expect(verdict(await job.step())).toEqual(oneNewError(stage.start));
    expect(await job.git('status', '--porcelain', '--ignored')).toBe('');
    expect(stage.server.checkRuns[0].head_sha).toBe(stage.tip('topic'));
    expect(stage.server.comments[0].body).toContain('loosens the configuration');
  });

  it('checks a folder that only the head has', async () => {
    const stage = await Stage.proposing(store({ folder: 'kiosk/', broken: ['first'] }));
    const step = await stage.run({ event: stage.pullRequestTarget(), inputs: { path: 'kiosk' } });
    expect([step.code, step.outputs['new-errors']]).toEqual([1, '1']);
  });
});

describe('other events', () => {
  it("compares a merge group with the queue's base", async () => {
    const stage = await Stage.proposing();
    const base = stage.commit('main', HARMLESS);
    const event = stage.mergeGroup();
    expect(verdict(await stage.run({ event }))).toEqual(oneNewError(base));
    expect(stage.server.checkRuns[0].head_sha).toBe(event.commit);
    expect(stage.server.comments).toEqual([]);
  });

  it('compares a push to the default branch with what was there before', async () => {
    const stage = await Stage.with(OLD_DEBT);
    stage.commit('main', NEW_ERROR);
    stage.commit('main', HARMLESS);
    const event = stage.onBranch('push', 'main', { before: stage.start });
    expect(verdict(await stage.run({ event }))).toEqual(oneNewError(stage.start));
  });

  it('has no base on the first push', async () => {
    const stage = await Stage.with(OLD_DEBT);
    const step = await stage.run({ event: stage.onBranch('push', 'main', { before: '0'.repeat(40), created: true }) });
    expect(step.report.diff).toBeNull();
    expect(step.outputs).toMatchObject({ passed: 'false', 'new-errors': '1', 'score-delta': '' });
  });

  it("takes the first commit's parent where what was there before is gone", async () => {
    const stage = await Stage.with(OLD_DEBT);
    const commits = [NEW_ERROR, HARMLESS].map((files) => ({ id: stage.commit('main', files) }));
    const step = await stage.run({ event: stage.onBranch('push', 'main', { before: 'ab'.repeat(20), commits }) });
    expect(verdict(step)).toEqual(oneNewError(stage.start));
    expect(step.summary).toContain('is gone');
  });

  it('does not let a later push turn a branch green', async () => {
    const stage = await divergedStage();
    const event = stage.onBranch('push', 'topic', { before: stage.tip('topic^') });
    expect(verdict(await stage.run({ event }))).toEqual(oneNewError(stage.start));
  });

  it('has no base on a branch that shares no history', async () => {
    const stage = await Stage.with(OLD_DEBT);
    stage.git('checkout', '-q', '--orphan', 'apart');
    commit(stage.folder, HARMLESS);
    const step = await stage.run({ event: stage.onBranch('push', 'apart') });
    expect([step.code, step.report.diff]).toEqual([1, null]);
    expect(step.warnings).toEqual([expect.stringContaining('shares no history')]);
  });
});

it('takes a branch, a tag, a commit or an ancestor as the input "base"', async () => {
  const stage = await divergedStage();
  stage.git('tag', '-a', '-m', 'release', 'v1', 'main');
  const event = stage.onBranch('workflow_dispatch', 'topic');
  for (const base of ['main', 'origin/main', 'v1', stage.tip('main'), stage.tip('main').slice(0, 9), 'HEAD~2']) {
    expect(verdict(await stage.run({ event, inputs: { base } })), base).toEqual(oneNewError(stage.start));
  }
});

describe('what checkout left', () => {
  it.each([
    ['its credentials', {}],
    ['no credentials', { keepCredentials: false }],
    ['a full history', { depth: 0 }],
    ['a sparse, blobless clone with no credentials', { sparse: 'docs', keepCredentials: false }],
  ])('%s: the base is read, and the clone stays as it was', async (_, checkout) => {
    const stage = await Stage.proposing();
    const job = await stage.job({ checkout });
    const state = async () => [
      readFileSync(join(job.workspace, '.git/config'), 'utf8'),
      await job.git('status', '--porcelain', '--ignored'),
      await job.git('for-each-ref'),
      await job.git('rev-list', 'HEAD'),
    ];
    const before = await state();
    expect(verdict(await job.step())).toEqual(oneNewError(stage.start));
    expect(await state()).toEqual(before);
  });

  it('keeps a full history whole when a commit must be fetched', async () => {
    const stage = await divergedStage();
    const job = await stage.job({ checkout: { depth: 0, commit: stage.tip('topic') } });
    expect(verdict(await job.step())).toEqual(oneNewError(stage.start));
    expect(await job.git('rev-parse', '--is-shallow-repository')).toBe('false');
  });

  it("falls back on checkout's credentials where our token may not read", async () => {
    const stage = await Stage.proposing();
    const step = await stage.run({ inputs: { 'github-token': 'expired' } });
    expect(verdict(step)).toEqual(oneNewError(stage.start));
    expect(step.warnings).toEqual([expect.stringContaining('github-token'), expect.stringContaining('github-token')]);
  });

  it('reads a workspace that another user owns', async () => {
    const stage = await Stage.proposing();
    const step = await stage.run({ variables: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } });
    expect(verdict(step)).toEqual(oneNewError(stage.start));
  });

  it('reads a repository below the workspace, and annotates from its top', async () => {
    const stage = await Stage.proposing();
    const step = await stage.run({ checkout: { path: 'source' }, inputs: { path: 'source' } });
    expect(verdict(step)).toEqual(oneNewError(stage.start));
    expect(stage.server.checkRuns[0].annotations[0].path).toBe('locales/fr.json');
  });

  it('reads a SHA-256 repository', async () => {
    const stage = await Stage.proposing(NEW_ERROR, OLD_DEBT, { objectFormat: 'sha256' });
    expect(verdict(await stage.run())).toEqual(oneNewError(stage.start));
  });

  it('needs no .git', async () => {
    const stage = await Stage.proposing();
    const job = await stage.job();
    rmSync(join(job.workspace, '.git'), { recursive: true });
    expect(verdict(await job.step())).toEqual(oneNewError(stage.start));
  });

  it('says that git is missing where a base is needed, and goes without where none is', async () => {
    const stage = await Stage.proposing();
    const withoutGit = (event) => {
      const job = stage.emptyJob({ event });
      writeFiles(job.workspace, store());
      mkdirSync(join(job.home, 'bin'));
      return job.step({}, { PATH: join(job.home, 'bin') });
    };
    expect(verdict(await withoutGit(stage.pullRequest()))).toEqual({
      code: 1,
      errors: [expect.stringContaining('Install git')],
    });
    expect((await withoutGit(stage.onBranch('schedule', 'main'))).code).toBe(0);
  });

  it('says that checkout has not run', async () => {
    const stage = await Stage.proposing();
    expect((await stage.emptyJob().step()).errors).toEqual([expect.stringContaining('actions/checkout')]);
  });

  it('fetches again after a 5xx, and never passes without its base', async () => {
    const stage = await Stage.proposing(HARMLESS);
    const [first, second] = [await stage.job(), await stage.job()];
    stage.server.mishap(/info\/refs/, { status: 503 }, { times: 2 });
    expect((await first.step()).code).toBe(0);
    stage.server.mishap(/info\/refs/, { status: 403 }, { times: 99 });
    expect(verdict(await second.step())).toEqual({ code: 1, errors: [expect.stringContaining('contents: read')] });
  });
});
