import { compareText } from '../support/collections.ts';

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

/** Insertions at one place keep their order. Removals may overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, Math.max(copied, edit.start)) + edit.text;
    copied = Math.max(copied, edit.end);
  }
  return result + text.slice(copied);
}

export const lineEndOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n';

export const startOfLine = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** Just past the line's end, or the end of the text. */
export const afterLine = (text: string, offset: number): number => text.indexOf('\n', offset) + 1 || text.length;

type Order = (a: string, b: string) => number;

const ORDERS: Order[] = [compareText, (a, b) => compareText(a.toLowerCase(), b.toLowerCase())];

/** Fewer names than this are in order by chance. */
const FEWEST_SORTED = 4;

/** New items, by the index of the name that they go before: in order where the names are sorted, else at the end. */
export function placesAmong<Item>(
  names: readonly string[],
  items: readonly Item[],
  nameOf: (item: Item) => string,
): Map<number, Item[]> {
  const isSortedBy = (order: Order) => names.every((name, index) => order(names[index - 1] ?? name, name) <= 0);
  const order = items.length && names.length >= FEWEST_SORTED ? ORDERS.find(isSortedBy) : undefined;
  const places = new Map<number, Item[]>();
  let index = order ? 0 : names.length;
  for (const item of order ? items.toSorted((a, b) => order(nameOf(a), nameOf(b))) : items) {
    while (order && index < names.length && order(names[index] ?? '', nameOf(item)) <= 0) index++;
    if (!places.get(index)?.push(item)) places.set(index, [item]);
  }
  return places;
}
