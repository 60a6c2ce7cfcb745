import type { Loader, PoEntry } from '../model.ts';
import * as faults from './faults.ts';
import { PoScanner, type Token } from './scanner.ts';

const NONE: readonly string[] = Object.freeze([]);

/** Every entry, the header included. Throws a `Refusal` at the first fault. */
export const parsePo = (text: string, loader: Loader['po'], escapedBytes: BufferEncoding): PoEntry[] =>
  new PoParser(text, loader, escapedBytes).entries();

/** Most of these lists have one item, and a push to an empty array would reserve room for seventeen. */
function appended<Item>(list: Item[] | undefined, item: Item): Item[] {
  list?.push(item);
  return list ?? [item];
}

interface Comments {
  flags: readonly string[];
  references: readonly string[];
  extractedComments: readonly string[];
}

class PoParser {
  private readonly scanner: PoScanner;
  private readonly strict: boolean;
  /** Few flag lines differ within a file, so their arrays are shared. */
  private readonly flagLines = new Map<string, readonly string[]>();
  /** Of the entry being read: whether it is obsolete, and where its last string ends. */
  private obsolete = false;
  private end = 0;

  constructor(
    private readonly text: string,
    loader: Loader['po'],
    escapedBytes: BufferEncoding,
  ) {
    this.scanner = new PoScanner(text, loader, escapedBytes);
    this.strict = loader === 'gnu';
  }

  entries(): PoEntry[] {
    const entries: PoEntry[] = [];
    const { scanner } = this;
    for (scanner.next(); ; ) {
      const start = this.lineStart(scanner.start, entries.at(-1)?.end ?? 0);
      const comments = this.comments();
      if (this.sees('end')) return entries;
      this.obsolete = scanner.obsolete;
      if (this.sees('domain')) this.field();
      else entries.push(this.entry(start, comments));
    }
  }

  private sees(token: Token): boolean {
    return this.scanner.token === token && (!this.scanner.earlier || token === 'end' || token === 'comment');
  }

  /** Back over `#~` and indentation. */
  private lineStart(offset: number, least: number): number {
    let start = offset;
    while (start > least && this.text.charCodeAt(start - 1) !== 0x0a) start--;
    return start;
  }

  private lineEnd(offset: number): number {
    let end = offset;
    while (this.text[end] === ' ' || this.text[end] === '\t' || this.text[end] === '\r') end++;
    return this.text[end] === '\n' ? end + 1 : offset;
  }

  private comments(): Comments {
    const { scanner } = this;
    let flags = NONE;
    let references: string[] | undefined;
    let extracted: string[] | undefined;
    for (; scanner.token === 'comment'; scanner.next()) {
      const { value } = scanner;
      if (value[0] === ':') references = appended(references, value.slice(1).trim());
      else if (value[0] === '.') extracted = appended(extracted, value.slice(1).trim());
      else if (value[0] === ',' || value[0] === '!') {
        flags = flags === NONE ? this.flagsOf(value) : [...flags.slice(0, 100), ...this.flagsOf(value)];
      }
    }
    return { flags, references: references ?? NONE, extractedComments: extracted ?? NONE };
  }

  private flagsOf(line: string): readonly string[] {
    let flags = this.flagLines.get(line);
    if (!flags) {
      flags = line.slice(1).match(/range: *[^\s,]+|[^\s,]+/g) ?? NONE;
      this.flagLines.set(line, flags);
    }
    return flags;
  }

  private entry(start: number, { flags, references, extractedComments }: Comments): PoEntry {
    const { scanner, obsolete } = this;
    if (scanner.earlier) this.skipEarlierId();
    const context = this.sees('msgctxt') ? this.field() : undefined;
    if (context !== undefined) this.skipInnerComments();
    if (!this.sees('msgid')) throw faults.unexpected(this.text, scanner, 'msgid');
    const offset = scanner.start;
    const id = this.field();
    this.skipInnerComments();
    const pluralId = this.sees('msgid_plural') ? this.field() : undefined;
    if (pluralId !== undefined) this.skipInnerComments();
    const forms = this.forms(offset, pluralId !== undefined);
    const end = this.lineEnd(this.end);
    return { context, id, pluralId, forms, flags, references, extractedComments, obsolete, offset, start, end };
  }

  /** The `#|` lines, which msgfmt holds to the same grammar as the entry's own. */
  private skipEarlierId(): void {
    const { scanner } = this;
    for (const keyword of ['msgctxt', 'msgid', 'msgid_plural']) {
      if (scanner.earlier && scanner.token === keyword) this.field();
      else if (keyword === 'msgid') throw faults.earlierId(scanner.start);
    }
    if (!this.sees('msgctxt') && !this.sees('msgid')) throw faults.earlierId(scanner.previousEnd);
  }

  private skipInnerComments(): void {
    while (!this.strict && this.scanner.token === 'comment') this.scanner.next();
  }

  private forms(idOffset: number, plural: boolean): PoEntry['forms'] {
    const { scanner } = this;
    if (!this.sees('msgstr')) {
      if (scanner.token === 'junk' || scanner.token === 'string') throw faults.unexpected(this.text, scanner, 'msgstr');
      if (this.strict) throw faults.noTranslation(idOffset, scanner.token === 'comment');
      return [{ text: '', offset: idOffset }];
    }
    let forms: PoEntry['forms'] | undefined;
    do {
      const { start: offset, index } = scanner;
      const wanted = plural ? (forms?.length ?? 0) : undefined;
      if (this.strict && index !== wanted) throw faults.wrongForm(offset, index, wanted);
      forms = appended(forms, { text: this.field(), offset });
    } while ((plural || !this.strict) && this.sees('msgstr'));
    return forms;
  }

  /** A keyword and its strings, joined. */
  private field(): string {
    const { scanner } = this;
    const { earlier, start } = scanner;
    this.checkObsolete();
    scanner.next();
    if (scanner.token !== 'string' || scanner.earlier !== earlier) throw faults.noString(this.text, start, scanner);
    let value = '';
    do {
      this.checkObsolete();
      value += scanner.value;
      scanner.next();
    } while (scanner.token === 'string' && scanner.earlier === earlier);
    this.end = scanner.previousEnd;
    return value;
  }

  private checkObsolete(): void {
    if (this.strict && this.scanner.obsolete !== this.obsolete) throw faults.partlyObsolete(this.scanner.start);
  }
}
