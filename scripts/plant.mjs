// Breaks real messages one at a time, and judges whether each fault is reported as new, at the right line, and as
// nothing else. It plants in PO, JSON and YAML catalogs, as they are committed. Exits 1 if any report is wrong.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TRANSLATION_FAULTS } from './trials/faults.mjs';
import { Ground } from './trials/ground.mjs';
import { objections } from './trials/judge.mjs';
import { seeded } from './trials/random.mjs';
import { removedKey } from './trials/removed-key.mjs';
import { runTrial, TrialError } from './trials/workbench.mjs';

const COMMAND = {
  usage: 'npm run plant -- REPOSITORY [--plants N] [--seed TEXT] [--only 3,7] [--cli FILE]',
  numbers: { plants: 16 },
  texts: { seed: '1', only: '' },
};
const FAULTS = { ...TRANSLATION_FAULTS, 'removed key': removedKey };

/** The kinds take turns, but for those that the project has no message for. No plant is made twice. */
function* plantsIn(ground, seed) {
  const made = new Set();
  const kinds = [...seeded(seed).shuffled(Object.keys(FAULTS))];
  for (let turn = 0; kinds.length > 0; turn += 1) {
    const kind = kinds.shift();
    const plant = FAULTS[kind](ground, seeded(`${seed}/${turn}`));
    if (!plant || made.has(JSON.stringify(plant.edits))) continue;
    made.add(JSON.stringify(plant.edits));
    kinds.push(kind);
    yield { kind, ...plant };
  }
}

function tried(ground, plant) {
  const { bench } = ground;
  const write = (path, lines) => writeFileSync(join(bench.directory, path), lines.join('\n'));
  const originals = new Map(plant.edits.map(({ path }) => [path, ground.linesOf(path)]));
  for (const { path, first, last, lines } of plant.edits.toSorted((a, b) => b.first - a.first))
    write(path, ground.linesOf(path).toSpliced(first, last - first + 1, ...lines));
  try {
    return objections(plant, bench.check('--base', 'HEAD'));
  } catch (error) {
    if (error instanceof TrialError) return [error.message];
    throw error;
  } finally {
    for (const [path, lines] of originals) write(path, lines);
  }
}

function print(ground, number, { kind, edits }, complaints) {
  console.log(`${complaints.length > 0 ? 'WRONG' : 'right'} ${number} ${kind}, ${edits[0].path}:${edits[0].first + 1}`);
  if (complaints.length === 0) return;
  for (const { path, first, last, lines } of edits) {
    for (const line of ground.linesOf(path).slice(first, last + 1)) console.log(`  - ${line}`);
    for (const line of lines) console.log(`  + ${line}`);
  }
  for (const complaint of complaints) console.log(`  ${complaint}`);
}

runTrial(COMMAND, (bench, { plants, seed, only }) => {
  const ground = new Ground(bench);
  const results = [];
  let number = 0;
  for (const plant of plantsIn(ground, seed)) {
    number += 1;
    if (!only || only.split(',').includes(`${number}`)) {
      const complaints = tried(ground, plant);
      print(ground, number, plant, complaints);
      results.push({ kind: plant.kind, isRight: complaints.length === 0 });
    }
    if (number === plants) break;
  }
  if (results.length === 0) throw new TrialError('Found no message to break in a PO, JSON or YAML catalog.');
  const tally = (some) => `${some.filter(({ isRight }) => isRight).length} of ${some.length}`;
  for (const kind of Object.keys(FAULTS)) console.log(`${kind}: ${tally(results.filter((one) => one.kind === kind))}`);
  console.log(`Seed ${seed}: ${tally(results)} right.`);
  return results.every(({ isRight }) => isRight);
});
