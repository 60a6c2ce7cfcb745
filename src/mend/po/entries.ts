import type { PoEntry } from '../../catalogs/model.ts';
import { unique } from '../../support/collections.ts';
import type { PluralLayout } from './header.ts';
import { EntryLines, keywordLines } from './lines.ts';
import type { Place, References } from './references.ts';

/** A message as the catalogs should have it. */
export interface Wanted {
  context?: string;
  id: string;
  pluralId?: string;
  /** Where the id is a name and not the text itself. */
  sourceText?: string;
  flags: readonly string[];
  /** For translators. */
  comments: readonly string[];
  /** The `#:` lines of the source message, without their marks. */
  references: readonly string[];
  places: readonly Place[];
}

/** How one file writes its entries. */
export interface EntryStyle {
  role: 'template' | 'source' | 'translation';
  width: number;
  plurals: PluralLayout;
  references: References;
  obsoleteFlag?: string;
}

export const isTranslated = ({ forms }: PoEntry): boolean => forms.some(({ text }) => text !== '');

const NAMED = /%\([^()]*\)|%\d+\$|%?\{\{?[^{}]*\}\}?|\$\w+\$?|<\/?\w+/g;
const POSITIONAL = /%[-+ #0]*\d{0,4}(?:\.\d+)?[a-zA-Z@%]?/g;

/** What looks like a placeholder or a tag in any syntax. Texts that agree on this can stand for one another. */
export const slotsOf = (text: string): string =>
  [...unique(text.match(NAMED) ?? []).sort(), ...(text.match(POSITIONAL) ?? [])].join(' ');

function setForms(lines: EntryLines, { pluralId }: Wanted, texts: readonly string[], { width, plurals }: EntryStyle) {
  if (pluralId === undefined) return lines.set('forms', keywordLines('msgstr', texts[0] ?? '', width));
  lines.set('pluralId', keywordLines('msgid_plural', pluralId, width));
  const forms = Array.from({ length: plurals.count }, (_, index) => texts[index] ?? texts.at(-1) ?? '');
  lines.set(
    'forms',
    forms.flatMap((text, index) => keywordLines(`msgstr[${index}]`, text, width)),
  );
}

function startingTexts({ id, pluralId, sourceText }: Wanted, { role, plurals }: EntryStyle): string[] {
  if (role !== 'source') return [];
  if (pluralId === undefined) return [sourceText ?? id];
  return Array.from({ length: plurals.count }, (_, index) => (index === plurals.singular ? id : pluralId));
}

const edgesOf = (text: string) => [
  text.slice(0, text.length - text.trimStart().length),
  text.slice(text.trimEnd().length),
];

/** Where the new id has other white space at its ends than the old one, so has its translation. */
function refitted(text: string, oldId: string, id: string): string {
  const [before, after] = edgesOf(id);
  return !text || edgesOf(oldId).join() === edgesOf(id).join() ? text : before + text.trim() + after;
}

/** Fills the forms from an older entry, and records what its texts were a translation of. */
function carryOver(lines: EntryLines, wanted: Wanted, older: PoEntry, style: EntryStyle): void {
  setForms(
    lines,
    wanted,
    older.forms.map(({ text }) => refitted(text, older.id, wanted.id)),
    style,
  );
  if (lines.get('previous').length) return;
  const previous = { msgctxt: older.context, msgid: older.id, msgid_plural: older.pluralId };
  lines.set(
    'previous',
    Object.entries(previous).flatMap(([keyword, text]) =>
      text === undefined ? [] : keywordLines(keyword, text, style.width, '#| '),
    ),
  );
}

const commentLines = (comments: readonly string[]) => comments.map((comment) => `#. ${comment}`.trimEnd());

function referenceLines({ id, references, places }: Wanted, style: EntryStyle): string[] {
  const refreshed = places.length ? style.references.refreshed(references, id, places) : undefined;
  return refreshed ?? references.map((line) => `#: ${line}`);
}

/** `near` lends its translation. */
export function newEntry(wanted: Wanted, near: PoEntry | undefined, style: EntryStyle): string[] {
  const lines = new EntryLines();
  lines.set('extracted', commentLines(wanted.comments));
  lines.set('references', referenceLines(wanted, style));
  lines.setFlags(near ? ['fuzzy', ...wanted.flags] : wanted.flags);
  if (wanted.context !== undefined) lines.set('context', keywordLines('msgctxt', wanted.context, style.width));
  lines.set('id', keywordLines('msgid', wanted.id, style.width));
  if (near) carryOver(lines, wanted, near, style);
  else setForms(lines, wanted, startingTexts(wanted, style), style);
  return lines.live();
}

export const wordsOf = (comments: readonly string[]): string => comments.join(' ').replace(/\s+/g, ' ').trim();

/** A format flag makes msgfmt compare the placeholders, so it is not put on a translation that might then fail. */
function flagsToAdd(entry: PoEntry, wanted: Wanted): string[] {
  const missing = wanted.flags.filter(
    (flag) =>
      flag.endsWith('-format') && !entry.flags.some((own) => own.replace(/^no-/, '') === flag.replace(/^no-/, '')),
  );
  const agrees = ({ text }: { text: string }) => !text || slotsOf(text) === slotsOf(entry.pluralId ?? entry.id);
  return missing.length && entry.forms.every(agrees) ? missing : [];
}

/** Brings an entry up to date, and back into use if it was obsolete. What is right already stays as it is written. */
export function updateEntry(lines: EntryLines, entry: PoEntry, wanted: Wanted, style: EntryStyle): void {
  if (wanted.comments.length && !wordsOf(entry.extractedComments).includes(wordsOf(wanted.comments))) {
    lines.set('extracted', commentLines(wanted.comments));
  }
  if (entry.references.length && wanted.places.length) {
    const refreshed = style.references.refreshed(entry.references, entry.id, wanted.places);
    if (refreshed) lines.set('references', refreshed);
  } else if (entry.obsolete && !entry.references.length) lines.set('references', referenceLines(wanted, style));

  let flags = [...entry.flags.filter((flag) => flag !== style.obsoleteFlag), ...flagsToAdd(entry, wanted)];
  if (wanted.pluralId !== undefined && wanted.pluralId !== entry.pluralId) {
    const isCopy = entry.forms.every(({ text }) => text === entry.id || text === entry.pluralId);
    if (!isTranslated(entry)) setForms(lines, wanted, [], style);
    else if (style.role === 'source' && isCopy) setForms(lines, wanted, startingTexts(wanted, style), style);
    else {
      const count = entry.pluralId === undefined ? style.plurals.count : entry.forms.length;
      carryOver(lines, wanted, entry, { ...style, plurals: { count } });
      flags = unique(['fuzzy', ...flags]);
    }
  }
  if (flags.join() !== entry.flags.join()) lines.setFlags(flags);
}
