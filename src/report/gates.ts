import { DEFAULT_MIN_SCORE, type Settings } from '../config/settings.ts';
import { counted, listed } from '../support/wording.ts';
import type { Coverage, Diagnostic, Gate } from './model.ts';

export interface GateInput {
  settings: Settings;
  diagnostics: readonly Diagnostic[];
  score: number;
  /** `drop` is between the scores before they are held to 0. */
  base?: { score: number; drop: number };
  /** Each with the minimum that holds for it. */
  coverage: readonly { locale: Coverage; minimum: number }[];
}

type Outcome = Omit<Gate, 'id'>;

const judged = (failed: boolean, message: string): Outcome => ({
  status: failed ? 'failed' : 'passed',
  message,
  set: true,
});
const skipped = (message: string, set = false): Outcome => ({ status: 'skipped', message, set });

export const gatesOf = (input: GateInput): Gate[] => [
  { id: 'findings', ...findingsGate(input) },
  { id: 'score', ...scoreGate(input) },
  { id: 'score-drop', ...dropGate(input) },
  { id: 'coverage', ...coverageGate(input) },
];

function findingsGate({ settings: { failOn = 'new-errors' }, diagnostics, base }: GateInput): Outcome {
  if (failOn === 'none') return skipped('"failOn" is "none".');
  const onlyNew = failOn.startsWith('new-');
  const count = (severity: string) =>
    diagnostics.filter((found) => found.severity === severity && (!onlyNew || found.status === 'new')).length;
  const kinds = failOn.endsWith('warnings') ? ['error', 'warning'] : ['error'];
  const adjective = onlyNew && base ? 'new ' : '';
  const found = kinds.filter((kind) => count(kind) > 0).map((kind) => counted(count(kind), adjective + kind));
  return judged(
    found.length > 0,
    found.length > 0 ? `${listed(found)}.` : `No ${adjective}${kinds.map((kind) => `${kind}s`).join(' or ')}.`,
  );
}

function scoreGate({ settings: { failOn, minScore }, diagnostics, score, base }: GateInput): Outcome {
  const minimum = minScore ?? DEFAULT_MIN_SCORE;
  if (score >= minimum) return judged(false, `${score} meets the minimum of ${minimum}.`);
  const under = `${score} is under the minimum of ${minimum}`;
  if (failOn !== 'errors' && failOn !== 'warnings') {
    if (base && base.score < minimum) return skipped(`${under}, but the base was under it already.`, true);
    const broughtError = diagnostics.some(({ severity, status }) => severity === 'error' && status === 'new');
    if (minScore === undefined && !broughtError)
      return skipped(`${under}, but that is only the default, and no error is new.`, true);
  }
  return judged(true, `${under}.`);
}

function dropGate({ settings: { maxScoreDrop }, base }: GateInput): Outcome {
  if (maxScoreDrop === undefined) return skipped('"maxScoreDrop" is not set.');
  if (!base) return skipped('There is no base to compare with.', true);
  const drop = Math.round(base.drop * 100) / 100;
  if (drop <= 0) return judged(false, 'The score did not fall.');
  return judged(drop > maxScoreDrop, `The score fell by ${drop}, and may fall by ${maxScoreDrop}.`);
}

function coverageGate({ settings, coverage }: GateInput): Outcome {
  if (settings.minCoverage === undefined && coverage.length === 0) return skipped('"minCoverage" is not set.');
  const short = coverage.filter(({ locale, minimum }) => locale.translated * 100 < minimum * locale.total);
  const minimum = (short[0] ?? coverage[0])?.minimum ?? settings.minCoverage;
  if (short.length === 0) return judged(false, `Every locale that counts has at least ${minimum}%.`);
  return judged(
    true,
    `Under the minimum of ${minimum}%: ${listed(short.map(({ locale }) => `${locale.locale} (${locale.percent}%)`))}.`,
  );
}
