import { describe, expect, it } from 'vitest';
import { markerFor, signerOf } from '../../src/action/publishers/marker.ts';
import { problem } from './support/server.js';
import { HARMLESS, OLD_DEBT, Stage, store } from './support/stage.js';

const NEW_COMMENT = /POST .*\/comments/;
const TWO_ERRORS = store({ broken: ['second', 'fourth', 'sixth'] });

describe('the marker', () => {
  // Open pull requests hold these very lines, so every later version must read them.
  const V1 = '<!-- i18n-gate:v1 8d632e278d00be5f -->';
  const V1_SIGNED = '<!-- i18n-gate:v1 8d632e278d00be5f by helper[bot] -->';

  it('is written as version 1', () => {
    expect([markerFor('i18n-gate'), markerFor('i18n-gate', 'someone')]).toEqual([V1, V1]);
    expect(markerFor('i18n-gate', 'helper[bot]')).toBe(V1_SIGNED);
  });

  it.each([
    [`${V1}\ntext`, 'github-actions[bot]'],
    [`${V1}\r\nedited in a browser`, 'github-actions[bot]'],
    [`${V1_SIGNED}\ntext`, 'helper[bot]'],
    [`> ${V1}\n`, undefined],
    [`text\n${V1}\n`, undefined],
    [`${V1} and more\n`, undefined],
    [`${markerFor('i18n-gate (web)')}\n${V1}\n`, undefined],
  ])('%j is signed by %s', (body, signer) => {
    expect(signerOf(body, 'i18n-gate')).toBe(signer);
  });
});

describe('when there is a comment', () => {
  it.each([
    ['old debt alone', HARMLESS, 'changes', 0],
    ['old debt alone', HARMLESS, 'always', 1],
    ['a fix', store(), 'changes', 1],
    ['a loosened setting', { 'i18n-gate.config.json': { minScore: 10 } }, 'changes', 1],
    ['new errors', TWO_ERRORS, 'never', 0],
  ])('%s (%#)', async (_, changes, comment, count) => {
    const stage = await Stage.proposing(changes);
    await stage.run({ inputs: { comment } });
    expect(stage.server.comments).toHaveLength(count);
  });

  it('brings an earlier one up to date, on whatever page it is', async () => {
    const stage = await Stage.proposing();
    for (let count = 0; count < 120; count++) stage.server.say('github-actions[bot]', 'Deployed.');
    await stage.run();
    expect(stage.server.comments[120].body).toContain('❌ i18n-gate: 1 new error');
    stage.commit('topic', OLD_DEBT);
    await stage.run();
    expect(stage.server.comments.slice(120).map(({ body }) => body)).toEqual([expect.stringContaining('✅')]);
  });

  it('leaves no green one standing when it cannot run', async () => {
    const stage = await Stage.proposing(store());
    await stage.run();
    stage.commit('topic', { 'i18n-gate.config.json': { failOm: 'none' } });
    await stage.run();
    expect(stage.server.comments.map(({ body }) => body)).toEqual([
      expect.stringMatching(/could not run[\s\S]*failOm/),
    ]);
    expect(stage.server.checkRuns.at(-1).conclusion).toBe('failure');
  });
});

describe('whose it is', () => {
  it.each([
    ['github-actions[bot]', 'true'],
    ['github-actions[bot]', 'false'],
    ['helper[bot]', 'true'],
    ['helper[bot]', 'false'],
    ['maintainer', 'false'],
  ])('%s, with check: %s, updates its own and no copy of it', async (login, check) => {
    const stage = await Stage.proposing();
    const inputs = { check, 'github-token': stage.server.tokenFor(login) };
    await stage.run({ inputs });
    const [{ body }] = stage.server.comments;
    const copies = ['stranger', 'echo[bot]'].map((author, id) => ({ id, user: { login: author }, body }));
    stage.server.comments.unshift(...structuredClone(copies));

    stage.commit('topic', TWO_ERRORS);
    await stage.run({ inputs });
    expect(stage.server.comments).toMatchObject([...copies, { body: expect.stringContaining('2 new errors') }]);
  });

  it('keeps one for each name and path', async () => {
    const projects = (broken) => ({ ...store({ folder: 'web/', broken }), ...store({ folder: 'kiosk/', broken }) });
    const stage = await Stage.proposing(projects(['first']), projects([]));
    const job = await stage.job();
    for (const inputs of [{ path: 'web' }, { path: 'kiosk' }, { path: './web/' }, { path: 'web', name: 'texts' }]) {
      await job.step(inputs);
    }
    const names = stage.server.comments.map(({ body }) => /❌ (.*):/.exec(body)[1]);
    expect(names).toEqual(['i18n-gate (web)', 'i18n-gate (kiosk)', 'texts (web)']);
  });
});

describe('when GitHub stumbles', () => {
  it.each([
    ['a 5xx', problem(502, 'Bad Gateway'), false],
    ['a 5xx for a comment that was stored', problem(502, 'Bad Gateway'), true],
    ['a rate limit', problem(429, 'Slow down', { 'retry-after': '1' }), false],
  ])('%s leaves exactly one', async (_, reply, afterStoring) => {
    const stage = await Stage.proposing();
    stage.server.mishap(NEW_COMMENT, reply, { afterStoring });
    expect((await stage.run()).warnings).toEqual([]);
    expect(stage.server.comments).toHaveLength(1);
  });

  it('gives up a wait of an hour, and keeps the verdict', async () => {
    const stage = await Stage.proposing(store());
    stage.server.mishap(NEW_COMMENT, problem(403, 'Slow down', { 'retry-after': '3600' }));
    const step = await stage.run();
    expect([step.code, step.warnings]).toEqual([0, [expect.stringContaining('rate limit')]]);
    expect(stage.server.comments).toEqual([]);
  });
});
