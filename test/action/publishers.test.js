import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { problem, REPOSITORY } from './support/server.js';
import { HARMLESS, OLD_DEBT, Stage, store } from './support/stage.js';

const manyKeys = (count) => Array.from({ length: count }, (_, index) => `売り場${index}`);
const withErrors = (keys) => Stage.proposing(store({ before: keys, broken: keys }), store({ before: keys }));
const placesOf = ({ annotations }) => annotations.map((it) => `${it.annotation_level} ${it.path}:${it.start_line}`);

it('sets the outputs, and keeps the reports outside the workspace and the token out of sight', async () => {
  const stage = await Stage.proposing();
  const job = await stage.job();
  const { code, outputs, summary, log, warnings } = await job.step();
  expect([code, warnings]).toEqual([1, []]);
  expect(outputs).toEqual({
    passed: 'false',
    score: '94',
    grade: 'A+',
    'score-delta': '-3',
    'new-errors': '1',
    'new-warnings': '0',
    'report-json': expect.stringContaining(job.temp),
    'report-html': expect.stringContaining(job.temp),
    'artifact-url': '',
  });
  expect(readFileSync(outputs['report-html'], 'utf8')).toMatch(/<!doctype html/i);
  expect(summary).toContain('`second`');
  expect(summary).not.toContain('sixth');
  const secrets = [job.token, btoa(`x-access-token:${job.token}`)];
  const mentions = log.split('\n').filter((line) => secrets.some((secret) => line.includes(secret)));
  expect(mentions).toEqual(secrets.map((secret) => `::add-mask::${secret}`));
  expect((await job.step()).outputs['report-json']).not.toBe(outputs['report-json']);
});

it('names a bad input, and lets nothing pass', async () => {
  const job = await (await Stage.proposing(HARMLESS)).job();
  const bad = [
    ['fail-on', 'often'],
    ['min-score', '101'],
    ['min-score', '0x10'],
    ['strict', 'yes'],
    ['comment', 'true'],
    ['path', '..'],
    ['path', 'package.json'],
    ['config', 'absent.json'],
    ['base', 'absent'],
    ['base', 'ab'.repeat(20)],
    ['base', '--all'],
  ];
  for (const [name, value] of bad) {
    const { code, errors, outputs, summary } = await job.step({ [name]: value });
    expect({ code, errors, outputs }).toEqual({
      code: 1,
      errors: [expect.stringContaining(`"${name}" is "${value}"`)],
      outputs: { passed: 'false' },
    });
    expect(summary).toContain('could not run');
  }
});

it('overrides the configuration only with the inputs that are given', async () => {
  const stage = await Stage.proposing(undefined, { ...OLD_DEBT, 'i18n-gate.config.json': { failOn: 'none' } });
  const job = await stage.job();
  expect((await job.step()).code).toBe(0);
  expect((await job.step({ 'fail-on': 'new-errors' })).code).toBe(1);
  expect((await job.step({ 'min-score': '95' })).code).toBe(1);
});

describe('the check run', () => {
  it("is on the head, with the head's lines and file names where main has moved them", async () => {
    const stage = await Stage.proposing();
    const moved = store({ broken: ['sixth'], before: ['new', 'newer'], folder: 'app/' });
    stage.commit('main', { ...moved, ...Object.fromEntries(Object.keys(OLD_DEBT).map((path) => [path, null])) });
    const { report } = await stage.run();
    expect(report.diagnostics[0]).toMatchObject({ filePath: 'app/locales/fr.json', line: 5 });
    expect(stage.server.checkRuns).toMatchObject([{ head_sha: stage.tip('topic'), conclusion: 'failure' }]);
    expect(placesOf(stage.server.checkRuns[0])).toEqual(['failure locales/fr.json:3']);
    expect(stage.server.comments[0].body).toContain(`/blob/${stage.tip('topic')}/locales/fr.json#L3`);
  });

  it('marks a new warning as a warning, and old debt not at all', async () => {
    const stage = await Stage.proposing({ 'locales/en.json': { ...OLD_DEBT['locales/en.json'], last: 'Exit' } });
    await stage.run();
    expect(stage.server.checkRuns[0].conclusion).toBe('success');
    expect(placesOf(stage.server.checkRuns[0])).toEqual(['warning locales/en.json:8']);
  });

  it('annotates each finding once, though answers are lost', async () => {
    const stage = await withErrors(manyKeys(130));
    stage.server.mishap(/POST .*check-runs/, problem(502, 'Bad Gateway'), { afterStoring: true });
    stage.server.mishap(/PATCH .*check-runs/, problem(502, 'Bad Gateway'), { afterStoring: true });
    stage.server.mishap(/PATCH .*check-runs/, problem(503, 'Unavailable'));
    expect((await stage.run()).warnings).toEqual([]);
    expect(stage.server.checkRuns.map(placesOf)).toEqual([
      manyKeys(130).map((_, index) => `failure locales/fr.json:${index + 2}`),
    ]);
  });

  it("stays within GitHub's limits, and counts what is left out", async () => {
    const stage = await withErrors(manyKeys(1200));
    expect((await stage.run()).warnings).toEqual([]);
    expect(stage.server.checkRuns[0].annotations).toHaveLength(1000);
    expect(stage.server.checkRuns[0].output.summary).toContain('200 more findings');
    expect(stage.server.comments[0].body).toMatch(/and [\d,]+ more in the full report/);
  });

  it('gives way to workflow commands where it is refused, with room left for the verdict', async () => {
    const stage = await withErrors(manyKeys(12));
    const step = await stage.run({ writes: ['pull-requests'] });
    const errors = step.commands.filter(({ name }) => name === 'error');
    expect(errors.map(({ line }) => line)).toEqual(['2', '3', '4', '5', '6', '7', '8', '9', '10', undefined]);
    expect(step.warnings).toEqual([expect.stringContaining('Add "checks: write"')]);
    expect(stage.server.comments).toHaveLength(1);
  });
});

it('tells a fork what would help, and obeys no command in a key or a path', async () => {
  const keys = ['\n::notice::planted', 'a ##[notice]planted'];
  const project = (broken) => store({ folder: '##[notice]planted/', before: keys, broken });
  const stage = await Stage.proposing(project(keys), project([]));
  const step = await stage.run({ event: stage.pullRequest({ fork: true }), writes: [] });
  expect(step.outputs['new-errors']).toBe('2');
  expect(step.warnings).toEqual(Array(2).fill(expect.stringContaining('pull_request_target')));
  expect(step.commands.filter(({ name }) => name === 'notice')).toEqual([]);
});

describe('the artifact', () => {
  // With a full history nothing is fetched, so this name need not resolve.
  const SERVER = 'http://github.localhost';
  const upload = (job, inputs) => job.step({ artifact: 'true', ...inputs }, { GITHUB_SERVER_URL: SERVER });

  it('holds both reports, is linked, and takes another name where its own is taken', async () => {
    const stage = await Stage.proposing();
    const job = await stage.job({ checkout: { depth: 0 } });
    const steps = [await upload(job, { name: 'a/b' }), await upload(job, { name: 'a/b' })];
    const { artifacts, comments } = stage.server;
    expect(artifacts.map(({ name }) => name)).toEqual(['a-b', expect.stringMatching(/^a-b \w+$/)]);
    expect(artifacts[0].zip.toString('latin1')).toMatch(/report\.html[\s\S]*report\.json/);
    const addresses = artifacts.map(({ id }) => `${SERVER}/${REPOSITORY}/actions/runs/42/artifacts/${id}`);
    expect(steps.map(({ outputs }) => outputs['artifact-url'])).toEqual(addresses);
    expect(comments[0].body).toContain(`[Full report](${addresses[1]})`);
  });

  it('is a warning where it is refused, or where the server has none', async () => {
    const stage = await Stage.proposing(HARMLESS);
    const job = await stage.job({ checkout: { depth: 0 } });
    stage.server.mishap(/twirp/, problem(403, 'Forbidden'));
    expect(await upload(job)).toMatchObject({ code: 0, warnings: [expect.stringContaining('artifact: false')] });
    expect(await job.step({ artifact: 'true' })).toMatchObject({
      code: 0,
      warnings: [expect.stringContaining('Enterprise')],
    });
  });
});
