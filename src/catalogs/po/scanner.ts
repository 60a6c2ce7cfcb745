import type { Loader } from '../model.ts';
import * as faults from './faults.ts';

export type Token = 'msgctxt' | 'msgid' | 'msgid_plural' | 'msgstr' | 'domain' | 'string' | 'comment' | 'junk' | 'end';

const NEWLINE = 0x0a;
const QUOTE = 0x22;
const HASH = 0x23;
const APOSTROPHE = 0x27;
const BACKSLASH = 0x5c;
const BAR = 0x7c;
const TILDE = 0x7e;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: U+0004 parts context from id in a compiled file
const DOUBLE_QUOTED_RUN = /[^"\\\n\x04]*/y;
const SINGLE_QUOTED_RUN = /[^'\\\n\x04]*/y;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above
const BYTE_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+))/y;
const INDEX = /\s*\[\s*(\d+)\s*\]/y;
const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v', a: '\x07' }));
ESCAPES.set('"', '"').set('\\', '\\').set('\n', '');

const KEYWORDS = ['msgid', 'msgstr', 'msgid_plural', 'msgctxt', 'domain'] as const;

const isWordCharacter = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) || code === 0x5f || (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39);

/** The tokens of a PO file, as GNU gettext's lexer cuts them. It holds one at a time. */
export class PoScanner {
  token: Token = 'end';
  start = 0;
  /** The end of the token before this one. */
  previousEnd = 0;
  /** A string's text, or a comment's after its `#`. */
  value = '';
  /** The `n` of `msgstr[n]`. */
  index: number | undefined;
  /** The token stands behind `#~`. */
  obsolete = false;
  /** The token stands behind `#|`. */
  earlier = false;
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly loader: Loader['po'],
    private readonly escapedBytes: BufferEncoding,
  ) {}

  next(): void {
    this.previousEnd = this.at;
    const code = this.skipSpace();
    this.start = this.at;
    if (code === QUOTE || (code === APOSTROPHE && this.loader === 'lenient')) {
      this.token = 'string';
      this.value = this.string(code);
    } else if (code === HASH) {
      this.token = 'comment';
      this.at = this.lineEnd();
      this.value = this.text.slice(this.start + 1, this.at);
    } else this.token = this.at < this.text.length ? this.keyword() : 'end';
  }

  private lineEnd(): number {
    let end = this.text.indexOf('\n', this.at);
    // For msgfmt a backslash joins two lines anywhere, even in a comment.
    while (this.loader === 'gnu' && this.text.charCodeAt(end - 1) === BACKSLASH) end = this.text.indexOf('\n', end + 1);
    return end === -1 ? this.text.length : end;
  }

  private skipSpace(): number {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === NEWLINE) {
        this.obsolete = false;
        this.earlier = false;
      } else if (code === HASH) {
        const mark = text.charCodeAt(this.at + 1);
        if (mark !== TILDE && mark !== BAR) return code;
        const earlier = mark === BAR || text.charCodeAt(this.at + 2) === BAR;
        if (this.loader !== 'gnu' && (earlier || !this.continuesEntry())) return code;
        this.obsolete ||= mark === TILDE;
        this.earlier ||= earlier;
        this.at += mark === TILDE && earlier ? 2 : 1;
      } else if (code === BACKSLASH && text.charCodeAt(this.at + 1) === NEWLINE) this.at++;
      else if (code !== 0x20 && (code < 0x09 || code > 0x0d)) {
        if (code < 0x80 || this.loader === 'gnu' || text[this.at]?.trim()) return code;
      }
    }
    return -1;
  }

  /** Other readers than GNU's take any prose behind `#~` as a comment. */
  private continuesEntry(): boolean {
    return /^#~\s*(?:msg|")/.test(this.text.slice(this.at, this.at + 20));
  }

  private keyword(): Token {
    const { text, at } = this;
    for (const keyword of KEYWORDS) {
      if (!text.startsWith(keyword, at) || isWordCharacter(text.charCodeAt(at + keyword.length))) continue;
      this.at += keyword.length;
      if (keyword === 'msgstr') this.index = this.formIndex();
      return keyword;
    }
    return 'junk';
  }

  private formIndex(): number | undefined {
    if (this.text.charCodeAt(this.at + 1) === QUOTE) return undefined;
    INDEX.lastIndex = this.at;
    const match = INDEX.exec(this.text);
    if (!match) return undefined;
    this.at = INDEX.lastIndex;
    return Number(match[1]);
  }

  private string(quote: number): string {
    const { text } = this;
    const run = quote === QUOTE ? DOUBLE_QUOTED_RUN : SINGLE_QUOTED_RUN;
    let value = '';
    for (this.at++; ; ) {
      run.lastIndex = this.at;
      run.test(text);
      const stop = run.lastIndex;
      value += text.slice(this.at, stop);
      this.at = stop;
      const code = text.charCodeAt(stop);
      if (code === BACKSLASH) value += this.escape();
      else if (code === quote) {
        this.at++;
        if (this.loader !== 'pofile' || this.endsLine()) return value;
        value += '"';
      } else if (code === 0x04 && this.loader !== 'gnu') value += text[this.at++];
      else if (code === 0x04) throw faults.contextSeparator(stop);
      else if (this.loader === 'pofile') return value.trimEnd();
      else throw faults.unclosedString(this.start);
    }
  }

  private endsLine(): boolean {
    let { at } = this;
    while (this.text[at] === ' ' || this.text[at] === '\t' || this.text[at] === '\r') at++;
    return at === this.text.length || this.text[at] === '\n';
  }

  private escape(): string {
    const letter = this.text[this.at + 1] ?? '';
    const simple = ESCAPES.get(letter);
    if (simple === undefined) {
      const bytes = this.byteEscapes();
      if (this.loader === 'gnu' && bytes.includes(0x04)) throw faults.contextSeparator(this.at);
      if (bytes.length) return Buffer.from(bytes).toString(this.escapedBytes);
      if (this.loader === 'gnu') throw faults.badEscape(this.text, this.at);
    }
    this.at = Math.min(this.at + 2, this.text.length);
    return simple ?? letter;
  }

  private byteEscapes(): number[] {
    const bytes: number[] = [];
    for (;;) {
      BYTE_ESCAPE.lastIndex = this.at;
      const match = BYTE_ESCAPE.exec(this.text);
      if (!match) return bytes;
      bytes.push(match[1] ? Number.parseInt(match[1], 8) : Number.parseInt(match[2]?.slice(-2) ?? '', 16));
      this.at = BYTE_ESCAPE.lastIndex;
    }
  }
}
