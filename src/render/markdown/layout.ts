import { counted } from '../../support/wording.ts';

export interface Entry {
  /** How many things it stands for, to count them if it is left out. */
  count: number;
  render(): string;
}

/** A list that is cut where the room ends. */
export interface Section {
  /** Markdown; in a folded section, plain words of our own, since nothing can be escaped there. */
  title?: string;
  folded: boolean;
  /** The first lines of the block that the entries continue: a table's head, say. */
  head?: string;
  entries: readonly Entry[];
  separator: '\n' | '\n\n';
}

/** Every section gets this many entries before any gets more. */
const FIRST_HELPING = 10;

const bytesOf = (text: string): number => Buffer.byteLength(text);

function frame({ title, folded, head, entries, separator }: Section, shown: readonly string[]): string {
  const leftOut = entries.slice(shown.length).reduce((sum, { count }) => sum + count, 0);
  const list = shown.length > 0 && [...(head ? [head] : []), ...shown].join(separator);
  const rest = leftOut > 0 && `…and ${counted(leftOut, 'more', 'more')} in the full report.`;
  const parts = folded ? [`<details><summary>${title}</summary>`, list, rest, '</details>'] : [title, list, rest];
  return parts.filter(Boolean).join('\n\n');
}

/** The sections as blocks of Markdown that take `room` bytes at most, with the blank lines between them. */
export function fitted(sections: readonly Section[], room: number): string[] {
  const lists = sections
    .filter(({ entries }) => entries.length > 0)
    .map((section) => ({ section, shown: [] as string[] }));
  let left = room;
  for (const { section } of lists) left -= bytesOf(frame(section, []) + (section.head ?? '')) + 6;

  const addTo = ({ section, shown }: (typeof lists)[number]): boolean => {
    const text = section.entries[shown.length]?.render();
    if (text === undefined || bytesOf(text) + 2 > left) return false;
    left -= bytesOf(text) + 2;
    shown.push(text);
    return true;
  };
  for (let round = 0; round < FIRST_HELPING; round++) lists.forEach(addTo);
  for (const list of lists) while (addTo(list));
  return lists.map(({ section, shown }) => frame(section, shown));
}
