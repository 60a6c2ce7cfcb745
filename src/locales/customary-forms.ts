import { type PluralForms, parsePluralForms } from './plural-forms.ts';

/** Headers that gettext and the translation platforms hand out, though today's CLDR divides the numbers otherwise. */
const CUSTOMS: readonly (readonly [languages: string, count: number, formula: string])[] = [
  // Only 0 is in dispute, and either form is good with it.
  ['as bn fa gu he hi hy kab kn pa', 2, 'n != 1'],
  ['az tr uz', 2, 'n > 1'],
  // A noun stays singular after a number.
  ['az fa ka kk ky tr tt ug uz', 1, '0'],
  ['cy', 4, 'n == 1 ? 0 : n == 2 ? 1 : n != 8 && n != 11 ? 2 : 3'],
  ['ga', 5, 'n == 1 ? 0 : n == 2 ? 1 : n < 7 ? 2 : n < 11 ? 3 : 4'],
  ['he', 4, 'n == 1 ? 0 : n == 2 ? 1 : n > 10 && n % 10 == 0 ? 2 : 3'],
  ['lv', 3, 'n % 10 == 1 && n % 100 != 11 ? 0 : n != 0 ? 1 : 2'],
];

export const customaryForms = (language: string): PluralForms[] =>
  CUSTOMS.filter(([languages]) => languages.split(' ').includes(language))
    .map(([, count, formula]) => parsePluralForms(`nplurals=${count}; plural=${formula};`))
    .flatMap((forms) => ('error' in forms ? [] : forms));
