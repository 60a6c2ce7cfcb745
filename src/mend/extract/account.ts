import { groupBy, unique } from '../../support/collections.ts';
import { counted, quoted } from '../../support/wording.ts';
import { type Change, shownPath, type Tally } from '../plan.ts';
import type { Extraction } from './job.ts';

const LABELS: Record<keyof Tally, string> = {
  added: 'added',
  fuzzy: 'added as fuzzy',
  updated: 'updated',
  obsolete: 'made obsolete',
  removed: 'removed',
};

function fileLine(directory: string, { path, before, tally }: Change): string {
  const counts = Object.entries(LABELS).flatMap(([kind, label]) => {
    const { length } = tally[kind as keyof Tally];
    return length ? `${length} ${label}` : [];
  });
  return `${shownPath(directory, path)}: ${[...(before === undefined ? ['new file'] : []), ...counts].join(', ')}`;
}

const section = (title: string, items: readonly string[]) =>
  items.length ? ['', `${title}:`, ...items.map((item) => `  ${item}`)] : [];

/** What changes in each file, which keys come and go, and which could not be added. One line an item. */
export function accountOf({ directory, changes, refusals, leftOut }: Extraction, isWritten: boolean): string[] {
  const keys = (...kinds: (keyof Tally)[]) =>
    unique(changes.flatMap(({ tally, startsLocale }) => (startsLocale ? [] : kinds.flatMap((kind) => tally[kind]))));
  const obsolete = new Set(keys('obsolete'));
  const notAdded = [...groupBy(leftOut, ({ resolved }) => resolved.use.key)].flatMap(([key, [first]]) => {
    if (!first) return [];
    const { file, use } = first.resolved;
    return `${quoted(key)} (${shownPath(directory, file.path, file.positionOf(use.offset).line)}): ${first.reason}`;
  });
  const verdict = changes.length
    ? `${counted(changes.length, 'file')} ${isWritten ? 'changed' : 'would change'}.`
    : refusals.length || leftOut.length
      ? 'No file changes.'
      : 'The catalogs are up to date.';
  const lines = [
    ...changes.map((change) => fileLine(directory, change)),
    ...section('Added', keys('added', 'fuzzy').map(quoted)),
    ...section('Obsolete', [...obsolete].map(quoted)),
    ...section(
      'Removed',
      keys('removed')
        .filter((key) => !obsolete.has(key))
        .map(quoted),
    ),
    ...section('Still missing, to be added by hand', notAdded),
    '',
    verdict,
  ];
  return lines.slice(lines.findIndex(Boolean));
}
