import { escapeRegExp } from '../../support/patterns.ts';
import type { Placeholder } from '../../syntax/model.ts';
import { VALUE } from './wordings.ts';

const BRACKETED = new RegExp(
  `[%$#]?[{｛]{1,3}[^{}｛｝${VALUE}]{0,60}[}｝]{1,3}|[%$]?\\{{1,3}[^\\s{}${VALUE}]{1,40}`,
  'g',
);

function patternsFor({ name, written }: Placeholder): RegExp[] {
  const spelt = escapeRegExp(name);
  if (/^\d+$/.test(name))
    return [
      new RegExp(
        `[%％] ${spelt}(?!\\d)|％${spelt}|\\[${spelt}\\]|[%％] ?${written.at(-1)?.replace(/\W/, '@')}\\b`,
        'gi',
      ),
    ];
  const word = `(?<![\\p{L}\\d])${spelt}(?![\\p{L}\\d])`;
  const opened = `(?:[%$#] ?[{(\\[]{0,3}|[{\\[]{1,3}) ?${word} ?(?:[}\\]%$]{1,3}|\\)s?)?`;
  return [new RegExp(`${opened}|${word} ?\\}{1,3}`, 'giu')];
}

/** What is left of a placeholder in a translation's literal text: `{name}` for `{{name}}`, `% 1` for `%1`. */
export function debrisOf(placeholder: Placeholder, text: string, sourceText: string): string | undefined {
  if (!/[{}｛[%％$#]/.test(text)) return undefined;
  const found = [BRACKETED, ...patternsFor(placeholder)]
    .flatMap((pattern) => text.match(pattern) ?? [])
    .filter((piece) => !sourceText.includes(piece));
  const named = found.find((piece) => piece.toLowerCase().includes(placeholder.name.toLowerCase()));
  // Braces that the source has as text may well be translated.
  return (named ?? (sourceText.includes('{') ? undefined : found[0]))?.trim();
}
