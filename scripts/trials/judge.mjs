import { described, newFindings } from './workbench.mjs';

/** What must follow from the edit: a removed key is left over in the other locales, and a PO outdates its compiled copy. */
const isCompanion = ({ removed, edits }, { rule, key }) =>
  (rule === 'extra-key' && removed !== undefined && key === removed) ||
  (rule === 'stale-compiled' && edits.some(({ path }) => path.endsWith('.po')));

/** What is wrong with the report on a plant. Nothing, if it is new, at the right line, and there is nothing else. */
export function objections(plant, report) {
  const findings = newFindings(report).filter((finding) => !isCompanion(plant, finding));
  const isRight = ({ rule, severity, filePath, line, key }) =>
    plant.rules[rule] === severity &&
    plant.places.includes(`${filePath}:${line}`) &&
    (plant.removed === undefined || key === plant.removed);
  // A removed key is reported at each of its calls; any other fault, once.
  const right = findings.filter(isRight).slice(0, plant.removed === undefined ? 1 : undefined);
  return [
    ...(right.length > 0 ? [] : [`no new ${Object.keys(plant.rules).join(' or ')} at ${plant.places.join(' or ')}`]),
    ...findings.filter((finding) => !right.includes(finding)).map((finding) => `unexpected: ${described(finding)}`),
  ];
}
