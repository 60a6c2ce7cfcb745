const QUOTES = ['"', "'", '`'];
const FILTER_BITS = 1 << 18;

const signature = (length: number, first: number, middle: number, last: number) =>
  (Math.imul(length, 0x9e3779b1) ^ Math.imul(first, 7919) ^ Math.imul(middle, 104729) ^ Math.imul(last, 40503)) &
  (FILTER_BITS - 1);

const signatureAt = (text: string, start: number, end: number) =>
  signature(end - start, text.charCodeAt(start), text.charCodeAt((start + end) >> 1), text.charCodeAt(end - 1));

/**
 * Finds given texts between quotes, in a file of any language and with no parser. Every stretch between two like
 * quotes is tried, so an apostrophe in a comment cannot throw it off.
 */
export class StringFinder {
  /** Spares cutting out and hashing the stretches that cannot be wanted, which is nearly all. */
  #filter = new Uint8Array(FILTER_BITS);
  #longest = 0;

  constructor(readonly wanted: ReadonlySet<string>) {
    for (const text of wanted) {
      this.#filter[signatureAt(text, 0, text.length)] = 1;
      this.#longest = Math.max(this.#longest, text.length);
    }
  }

  scan(text: string, found: (string: string, offset: number, end: number) => void): void {
    for (const quote of QUOTES) {
      let backslash = text.indexOf('\\');
      let start = text.indexOf(quote) + 1;
      while (start > 0) {
        let end = text.indexOf(quote, start);
        while (end !== -1 && text[end - 1] === '\\' && text[end - 2] !== '\\') end = text.indexOf(quote, end + 1);
        if (end === -1) break;
        if (backslash !== -1 && backslash < start) backslash = text.indexOf('\\', start);
        const isEscaped = backslash !== -1 && backslash < end;
        if (isEscaped ? end - start <= this.#longest * 2 : this.#filter[signatureAt(text, start, end)]) {
          const string = isEscaped ? unescaped(text.slice(start, end)) : text.slice(start, end);
          if (this.wanted.has(string)) found(string, start, end);
        }
        start = end + 1;
      }
    }
  }

  /** Those that stand as words of their own, quoted or not, and that look like keys rather than like prose. */
  scanWords(text: string, found: (string: string) => void): void {
    for (const [word] of text.matchAll(/[\w-]+(?:[.:/][\w-]+)*/g)) {
      if (/[._]|[a-z][A-Z]/.test(word) && this.wanted.has(word)) found(word);
    }
  }
}

const unescaped = (text: string) =>
  text.replace(/\\(u[\da-f]{4}|.)/gi, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : code === 'n' ? '\n' : code,
  );
