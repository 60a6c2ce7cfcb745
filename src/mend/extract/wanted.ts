import type { PoEntry } from '../../catalogs/model.ts';
import type { Message, ResolvedUse } from '../../facts/model.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { type Wanted, wordsOf } from '../po/entries.ts';
import type { Named } from '../po/merge.ts';
import type { Place } from '../po/references.ts';
import type { SetJob } from './job.ts';

function placeOf({ use, file }: ResolvedUse): Place {
  const certain = use.certain && !use.asks;
  return { path: file.path, ...file.positionOf(use.offset), lastLine: file.positionOf(use.end).line, certain };
}

const notesOf = (uses: readonly ResolvedUse[]) =>
  unique(uses.flatMap(({ use }) => use.note ?? [])).flatMap((note) =>
    note.split(/\r\n?|\n/).map((line) => line.trim()),
  );

const pluralsOf = (uses: readonly ResolvedUse[]) =>
  uses.flatMap(({ use }) => (use.certain ? (use.own?.plural ?? []) : []));

/** What an extractor wrote for itself, and not for translators: `js-explicit-id`, `placeholder {0}: name`. */
const isToolComment = (comment: string) => /^\w+(-\w+)+$|^placeholder \{/.test(comment);

function fromEntry(entry: PoEntry, uses: readonly ResolvedUse[], normalized: (text: string) => string): Wanted {
  const plurals = pluralsOf(uses);
  const isSamePlural = plurals.some((plural) => normalized(plural) === normalized(entry.pluralId ?? ''));
  const notes = notesOf(uses);
  const hasNotes = notes.every((note) => wordsOf(entry.extractedComments).includes(wordsOf([note])));
  const own = uses.find(({ use }) => use.own?.text && normalized(use.own.text) !== normalized(entry.id))?.use.own;
  return {
    context: entry.context,
    id: entry.id,
    pluralId: isSamePlural ? entry.pluralId : (plurals[0] ?? entry.pluralId),
    sourceText: own?.text,
    flags: entry.flags.filter((flag) => flag !== 'fuzzy'),
    comments: hasNotes ? entry.extractedComments : unique([...notes, ...entry.extractedComments.filter(isToolComment)]),
    references: entry.references,
    places: uses.map(placeOf),
  };
}

const nameOf = ({ use }: ResolvedUse): Named => ({ context: use.context ?? undefined, id: use.key });

function fromUses(first: ResolvedUse, uses: readonly ResolvedUse[]): Wanted {
  const { key, own } = first.use;
  const { normalizeKey = (text) => text, extractorMark } = first.set.library;
  const mark = extractorMark?.(first.use);
  return {
    ...nameOf(first),
    id: normalizeKey(key),
    pluralId: pluralsOf(uses)[0],
    sourceText: normalizeKey(own?.text ?? key) === normalizeKey(key) ? undefined : own?.text,
    flags: unique(uses.flatMap(({ use }) => use.flags ?? [])),
    comments: [...notesOf(uses), ...(mark ? [mark] : [])],
    references: [],
    places: uses.map(placeOf),
  };
}

export function identityIn({ set }: SetJob): (message: Named) => string {
  const { normalizeKey = (key) => key } = set.library;
  return ({ context, id }) => (context === undefined ? '' : `${context}\u0004`) + normalizeKey(id);
}

/** The messages that one domain's files should hold: those that stay, then the new ones in the code's order. */
export function wantedMessages(
  job: SetJob,
  staying: readonly Message[],
  absent: readonly ResolvedUse[],
): Map<string, Wanted> {
  const identityOf = identityIn(job);
  const wanted = new Map<string, Wanted>();
  for (const message of staying) {
    if (!message.entry) continue;
    const { direct } = job.project.reachOf(message);
    wanted.set(
      identityOf(message.entry),
      fromEntry(message.entry, direct, (id) => identityOf({ id })),
    );
  }
  for (const [identity, uses] of groupBy(absent, (resolved) => identityOf(nameOf(resolved)))) {
    if (uses[0] && !wanted.has(identity)) wanted.set(identity, fromUses(uses[0], uses));
  }
  return wanted;
}
