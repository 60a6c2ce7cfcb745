import { getOrCreate } from '../../support/collections.ts';
import { printable } from '../printable.ts';

/** HTML that is safe to insert. Only `html` makes it, so that any other text is escaped. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const SPECIAL = /[&<>"']/g;

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object' && content !== null) return content.map(sourceOf).join('');
  if (content === false || content === null || content === undefined) return '';
  return printable(String(content)).replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`);
}

const compacted = new WeakMap<TemplateStringsArray, string[]>();

/** Escapes its values and spells out their control characters. Its own line breaks and indentation are dropped. */
export function html(pieces: TemplateStringsArray, ...values: Content[]): Markup {
  const compact = getOrCreate(compacted, pieces, () => pieces.map((piece) => piece.replace(/\n */g, '')));
  return new Markup(compact.reduce((source, piece, index) => source + piece + sourceOf(values[index]), ''));
}

export const joined = (items: readonly Content[], separator: Content): Content =>
  items.filter(Boolean).map((item, index) => [index > 0 && separator, item]);
