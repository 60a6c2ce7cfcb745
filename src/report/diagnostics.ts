import { SEVERITIES } from '../config/settings.ts';
import type { Verdict } from '../rules/run.ts';
import { compareText, getOrCreate } from '../support/collections.ts';
import { relativeTo } from '../support/paths.ts';
import type { TextFile } from '../support/text-file.ts';
import { shortened } from '../support/wording.ts';
import { type Comparison, identityOf } from './compare.ts';
import type { Diagnostic } from './model.ts';

const LONGEST_TEXT = 2000;
const LONGEST_EXCERPT = 160;

/** 64 bits of two FNV-style hashes: a cryptographic one would cost more than all the rules. */
function hash(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9747b28c];
  for (let index = 0; index < text.length; index += 1) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15);
  }
  return (low >>> 0).toString(16).padStart(8, '0') + (high >>> 0).toString(16).padStart(8, '0');
}

function excerptAt(file: TextFile, line: number, column: number): string {
  const text = file.lineText(line);
  const start = text.length > LONGEST_EXCERPT ? Math.max(0, column - 40) : 0;
  return (start > 0 ? '…' : '') + shortened(text.slice(start).trim(), LONGEST_EXCERPT);
}

/** With no comparison, every finding is new. */
export function diagnosticsOf(
  verdicts: readonly Verdict[],
  directory: string,
  comparison?: Pick<Comparison, 'existing' | 'gainedLocales'>,
): Diagnostic[] {
  const copies = new Map<string, number>();
  const sourceLocales = new Map<Verdict['project'], Map<TextFile, string>>();
  const cut = (text: string | undefined) => text && shortened(text, LONGEST_TEXT);
  const diagnostics = verdicts.map((verdict): Diagnostic => {
    const { rule, severity, finding, project } = verdict;
    const { line, column } = finding.file.positionOf(finding.offset);
    const identity = `${identityOf(verdict)}\0${finding.namespace ?? ''}\0${finding.faults?.toSorted().join() ?? ''}`;
    const copy = copies.get(identity) ?? 0;
    copies.set(identity, copy + 1);
    const sourceLocale = getOrCreate(
      sourceLocales,
      project,
      () => new Map(project.sets.flatMap((set) => set.files.map(({ file }) => [file, set.sourceLocale]))),
    ).get(finding.file);
    return {
      rule: rule.id,
      category: rule.category,
      severity,
      status: comparison?.existing.has(verdict) ? 'existing' : 'new',
      filePath: relativeTo(directory, finding.file.path),
      line,
      column,
      key: finding.key,
      namespace: finding.namespace,
      context: finding.context,
      locales: finding.locales,
      newLocales: comparison?.gainedLocales.get(verdict),
      kind: finding.kind,
      message: finding.message,
      help: finding.help,
      fingerprint: hash(`${identity}\0${copy}`),
      source: cut(finding.source),
      sourceLocale: finding.source === undefined ? undefined : (sourceLocale ?? project.sets[0]?.sourceLocale),
      translation: cut(finding.translation),
      marks: finding.marks,
      excerpt: sourceLocale === undefined ? excerptAt(finding.file, line, column) : undefined,
    };
  });
  return diagnostics.sort(
    (a, b) =>
      Number(a.status !== 'new') - Number(b.status !== 'new') ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      compareText(a.filePath, b.filePath) ||
      a.line - b.line ||
      a.column - b.column,
  );
}
