// Checks real commits, each as a pull request against its parent, and prints what a person must read: the red ones,
// and new findings that look like old ones. Exits 1 if there are any of the latter, or a check could not run.
import { churnIn } from './trials/churn.mjs';
import { described, newFindings, pathOf, runTrial, TrialError } from './trials/workbench.mjs';

const COMMAND = {
  usage: 'npm run replay -- REPOSITORY [--commits N] [--to COMMIT] [--cli FILE]',
  numbers: { commits: 40 },
  texts: { to: 'HEAD' },
};

/** The last first-parent commits that touch a file which, at their end, is a catalog or uses a message. Oldest first. */
function commitsToReplay(bench, { commits: wanted, to }) {
  bench.checkOut(bench.git('rev-parse', '--verify', '--end-of-options', `${to}^{commit}`));
  const { projects, usage } = bench.check();
  const relevant = new Set([
    ...projects.flatMap(({ catalogs }) => catalogs.map(({ filePath }) => filePath)),
    ...usage.flatMap(({ places }) => places.map(pathOf)),
  ]);
  const commits = [];
  for (const line of bench.git('log', '--first-parent', '--min-parents=1', '--format=%H %s').split('\n')) {
    if (!line || commits.length === wanted) break;
    const [id] = line.split(' ');
    const paths = bench.git('diff-tree', '-r', '-z', '--name-only', `${id}^`, id).split('\0');
    if (paths.some((path) => relevant.has(path) || path.endsWith('.pot')))
      commits.unshift({ id, title: `${id.slice(0, 10)}${line.slice(id.length)}` });
  }
  if (commits.length === 0) throw new TrialError('No commit with a parent touches catalogs or translated code.');
  return commits;
}

function replay(bench, { id, title }) {
  bench.checkOut(id);
  const report = bench.check('--base', `${id}^`);
  const { newErrors, newWarnings, fixed } = report.diff;
  const counts = `${newErrors} new errors, ${newWarnings} new warnings, ${fixed.length} fixed`;
  console.log(`${report.passed ? 'green' : 'RED  '} ${title} (${counts})`);
  for (const { status, message } of report.gates) if (status === 'failed') console.log(`  gate: ${message}`);
  for (const error of newFindings(report).filter(({ severity }) => severity === 'error')) {
    console.log(`  ${described(error)}`);
    for (const side of ['source', 'translation'])
      if (error[side]) console.log(`    ${side}: ${JSON.stringify(error[side])}`);
  }
  const churn = churnIn(report);
  for (const { now, then } of churn) console.log(`  churn? new: ${described(now)}\n       fixed: ${described(then)}`);
  return { red: !report.passed, churn: churn.length };
}

runTrial(COMMAND, (bench, options) => {
  const commits = commitsToReplay(bench, options);
  const results = commits.map((commit) => {
    try {
      return replay(bench, commit);
    } catch (error) {
      if (!(error instanceof TrialError)) throw error;
      console.log(`STUCK ${commit.title}\n  ${error.message}`);
      return { stuck: true };
    }
  });
  const [red, churn, stuck] = ['red', 'churn', 'stuck'].map((field) => results.filter((one) => one[field]).length);
  const range = [commits[0], commits.at(-1)].map(({ id }) => id.slice(0, 10)).join(' to ');
  console.log(`${commits.length} commits, ${range}: ${red} red, ${churn} with suspicious churn, ${stuck} not checked.`);
  return churn + stuck === 0;
});
