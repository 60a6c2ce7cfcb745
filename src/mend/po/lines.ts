/** GNU's tools break lines at this column. */
export const GNU_WIDTH = 79;

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

const escaped = (text: string) => text.replace(/[\\"\n\r\t]/g, (character) => ESCAPES[character] ?? character);

/** Joins as many pieces to a line as fit. */
export function filled(pieces: readonly string[], width: number, separator = ''): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    if (last === undefined || last.length + separator.length + piece.length > width) lines.push(piece);
    else lines[lines.length - 1] = last + separator + piece;
  }
  return lines;
}

/** `msgid "…"`, broken after each newline and at spaces. `prefix` starts every line. */
export function keywordLines(keyword: string, text: string, width: number, prefix = ''): string[] {
  const parts = text.split(/(?<=\n)/).map(escaped);
  const oneLine = `${prefix}${keyword} "${parts.join('')}"`;
  const lines = parts.flatMap((part) => filled(part.split(/(?<= )/), width - prefix.length - 2));
  if (parts.length === 1 && (oneLine.length <= width || !text.trim().includes(' '))) return [oneLine];
  return [`${prefix}${keyword} ""`, ...lines.map((line) => `${prefix}"${line}"`)];
}

/** Where a file breaks its strings. It does not, if more of them run over GNU's width than are broken at a space. */
export function widthOf(text: string): number {
  let long = 0;
  let broken = 0;
  for (const line of text.split(/\r?\n/)) {
    if (!line.startsWith('"') && !line.startsWith('msgid')) continue;
    if (line.length > GNU_WIDTH + 1 && !line.endsWith('\\n"')) long++;
    else if (line.startsWith('"') && line.endsWith(' "')) broken++;
  }
  return long > broken ? Number.POSITIVE_INFINITY : GNU_WIDTH;
}

/** The parts of an entry, in the order in which gettext writes them. */
const PARTS = [
  'comments',
  'extracted',
  'references',
  'flags',
  'previous',
  'context',
  'id',
  'pluralId',
  'forms',
] as const;
export type Part = (typeof PARTS)[number];

const MARKS: [RegExp, Part][] = [
  [/^#\./, 'extracted'],
  [/^#:/, 'references'],
  [/^#,/, 'flags'],
  [/^#\|/, 'previous'],
  [/^#/, 'comments'],
  [/^msgctxt/, 'context'],
  [/^msgid_plural/, 'pluralId'],
  [/^msgid/, 'id'],
  [/^msgstr/, 'forms'],
];

/** The lines of one entry. Those of a part that is not set stay as they were written. */
export class EntryLines {
  #lines: { part: Part; text: string }[] = [];

  /** An obsolete entry loses its `#~` marks. */
  constructor(written = '') {
    for (const line of written ? written.split(/\r?\n/) : []) {
      const text = line.replace(/^\s*#~\s?\|/, '#|').replace(/^\s*#~ ?/, '');
      const marked = MARKS.find(([mark]) => mark.test(text.trimStart()))?.[1];
      this.#lines.push({ part: marked ?? this.#lines.at(-1)?.part ?? 'comments', text });
    }
  }

  get(part: Part): string[] {
    return this.#lines.filter((line) => line.part === part).map(({ text }) => text);
  }

  set(part: Part, texts: readonly string[]): void {
    const old = this.#lines.findIndex((line) => line.part === part);
    const others = this.#lines.filter((line) => line.part !== part);
    const next = others.findIndex((line) => PARTS.indexOf(line.part) > PARTS.indexOf(part));
    const at = old !== -1 ? old : next !== -1 ? next : others.length;
    this.#lines = [...others.slice(0, at), ...texts.map((text) => ({ part, text })), ...others.slice(at)];
  }

  setFlags(flags: readonly string[]): void {
    this.set('flags', flags.length ? [`#, ${flags.join(', ')}`] : []);
  }

  live(): string[] {
    return this.#lines.map(({ text }) => text);
  }

  obsolete(): string[] {
    return this.#lines.map(({ part, text }) => {
      if (part === 'previous') return text.replace('#|', '#~|');
      return PARTS.indexOf(part) > PARTS.indexOf('previous') && text.trim() ? `#~ ${text}` : text;
    });
  }
}
