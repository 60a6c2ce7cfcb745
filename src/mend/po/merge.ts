import type { PoDocument, PoEntry } from '../../catalogs/model.ts';
import { emptyTally, type Tally } from '../plan.ts';
import { afterLine, applyEdits, insertion, lineEndOf, placesAmong, type TextEdit } from '../text-edits.ts';
import { type EntryStyle, isTranslated, newEntry, updateEntry, type Wanted } from './entries.ts';
import { pluralFormsEdit, withRealCharset } from './header.ts';
import { EntryLines } from './lines.ts';

export type Named = Pick<PoEntry, 'context' | 'id'>;

export interface Merge {
  style: EntryStyle;
  /** By `identityOf`, in the order in which new ones are written. */
  wanted: ReadonlyMap<string, Wanted>;
  identityOf(message: Named): string;
  /** What becomes of an entry that is not wanted. */
  fateOf(entry: PoEntry): 'keep' | 'retire' | 'remove';
  /** The entry whose translation a new message takes. */
  nearTo(wanted: Wanted): PoEntry | undefined;
  /** The library finds plural forms without a Plural-Forms header. */
  hasOwnTable: boolean;
}

export const isRetired = (entry: PoEntry, obsoleteFlag: string | undefined): boolean =>
  entry.obsolete || (obsoleteFlag !== undefined && entry.flags.includes(obsoleteFlag));

/** Past any plain comments that a blank line sets apart: those head a section, and are not the entry's own. */
function ownStart(text: string, entry: PoEntry): number {
  let start = entry.start;
  for (let at = start; at < entry.offset; at = afterLine(text, at)) {
    const line = text.slice(at, afterLine(text, at)).trim();
    if (!line) start = afterLine(text, at);
    else if (!/^#(?![.:,|~])/.test(line)) break;
  }
  return start;
}

/** Each entry takes the blank line before it along, so that adding and removing one undo each other. */
function removal(text: string, start: number, end: number): TextEdit {
  const blank = /\n(\r?\n)$/.exec(text.slice(Math.max(0, start - 3), start))?.[1] ?? '';
  return { start: start - blank.length, end, text: '' };
}

/** Merges the wanted messages into a PO file's text. Only the lines that have to change do. */
export function mergePo(original: string, document: PoDocument, merge: Merge): { text: string; tally: Tally } {
  const { style, identityOf } = merge;
  const lineEnd = lineEndOf(original);
  const lacksLineEnd = original !== '' && !original.endsWith('\n');
  const text = lacksLineEnd ? original + lineEnd : original;
  const endOf = (entry: PoEntry) => (text[entry.end - 1] === '\n' ? entry.end : afterLine(text, entry.end));
  const written = (lines: string[]) => lines.join(lineEnd) + lineEnd;
  const edits: TextEdit[] = [];
  const tally = emptyTally();

  const live = document.entries.filter((entry) => !isRetired(entry, style.obsoleteFlag));
  const present = new Set(live.map(identityOf));
  let bringsPlural = false;

  for (const entry of document.entries) {
    const identity = identityOf(entry);
    const retired = isRetired(entry, style.obsoleteFlag);
    const wanted = retired && present.has(identity) ? undefined : merge.wanted.get(identity);
    const fate = wanted ? 'update' : merge.fateOf(entry);
    if (fate === 'keep' || (fate === 'retire' && retired)) continue;
    const start = ownStart(text, entry);
    const end = endOf(entry);
    const before = text.slice(start, end);
    const lines = new EntryLines(before.replace(/\r?\n$/, ''));
    if (wanted) {
      present.add(identity);
      const unchanged = written(lines.live());
      updateEntry(lines, entry, wanted, style);
      const after = written(lines.live());
      if (!retired && after === unchanged) continue;
      edits.push({ start, end, text: after });
      tally[retired ? 'added' : 'updated'].push(entry.id);
      bringsPlural ||= wanted.pluralId !== undefined && (retired || entry.pluralId === undefined);
    } else if (
      fate === 'retire' &&
      (isTranslated(entry) || (style.role !== 'template' && lines.get('comments').length))
    ) {
      lines.set('references', []);
      edits.push({ start, end, text: written(lines.obsolete()) });
      tally.obsolete.push(entry.id);
    } else {
      edits.push(removal(text, start, end));
      tally.removed.push(entry.id);
    }
  }

  const absent = [...merge.wanted].filter(([identity]) => !present.has(identity)).map(([, wanted]) => wanted);
  const additions: TextEdit[] = [];
  const ids = live.map(({ id }) => id);
  for (const [index, group] of placesAmong(ids, absent, ({ id }) => id)) {
    const previous = live[index - 1] ?? document.header;
    const entries = group.map((wanted) => {
      const near = merge.nearTo(wanted);
      tally[near ? 'fuzzy' : 'added'].push(wanted.id);
      bringsPlural ||= wanted.pluralId !== undefined;
      return written(newEntry(wanted, near, style));
    });
    const body = entries.join(lineEnd);
    additions.push(previous ? insertion(endOf(previous), lineEnd + body) : insertion(0, text ? body + lineEnd : body));
  }
  if (!edits.length && !additions.length) return { text: original, tally };

  const { undeclared } = style.plurals;
  const needsHeader = bringsPlural && undeclared && (style.role === 'source' || !merge.hasOwnTable);
  const header = document.header && { ...document.header, end: endOf(document.header) };
  const headerEdits = needsHeader ? [pluralFormsEdit(text, { ...document, header }, undeclared)] : [];
  let result = applyEdits(text, [...headerEdits, ...edits, ...additions]);
  if (document.charset === 'UTF-8' && /[^\0-\x7f]/.test(result)) result = withRealCharset(result);
  return { text: lacksLineEnd ? result.replace(/\r?\n$/, '') : result, tally };
}
