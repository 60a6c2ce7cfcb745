import type { Library } from '../../libraries/library.ts';
import { maxBy } from '../../support/collections.ts';
import { type Choice, COUNT, type Link, type Part, type Placeholder } from '../../syntax/model.ts';
import { type Numbers, numbersOfBranches, numbersOfForm } from './numbers.ts';
import type { Reading, Source, Text } from './readings.ts';

// Forms under separate keys and branches inside a text are compared alike: one way through the translation, against
// the way that the same values take through the source.

type Branch = Choice['branches'][number];

/** What leads to a form or a branch. A select has no numbers. */
export interface Pick {
  selector: string;
  numbers?: Numbers;
  branch?: Branch;
}

/** One way through a message. */
export interface Wording {
  text: Text;
  /** By the name of the value that picks. */
  picks: ReadonlyMap<string, Pick>;
  /** Whether any whole number leads here. */
  reached: boolean;
}

export type Piece = string | Placeholder | Link;

const MOST_WORDINGS = 200;

const isChoice = (part: Part): part is Choice => typeof part !== 'string' && part.kind === 'choice';

/** A wording for each form, and for each innermost branch. */
export function wordingsOf(reading: Reading, library: Library): Wording[] {
  const wordings: Wording[] = [];
  const follow = (text: Text, parts: readonly Part[], picks: Wording['picks'], reached: boolean) => {
    const choices = parts.filter(isChoice);
    if (choices.length === 0) wordings.push({ text, picks, reached });
    for (const choice of choices) {
      const served = choice.by === 'select' ? [] : numbersOfBranches(choice, reading.locale);
      for (const [index, branch] of choice.branches.entries()) {
        if (wordings.length >= MOST_WORDINGS) return;
        const numbers = served[index];
        const further = new Map(picks).set(choice.name, { selector: branch.selector, numbers, branch });
        follow(text, branch.parts, further, reached && numbers?.length !== 0);
      }
    }
  };
  for (const text of reading.texts) {
    const numbers = numbersOfForm(reading, text.form, library);
    const picks = new Map(numbers ? [[COUNT, { selector: text.form.name, numbers }]] : []);
    follow(text, text.parsed.parts, picks, numbers?.length !== 0);
  }
  return wordings;
}

export function flatten(parts: readonly Part[], choose: (choice: Choice) => readonly Branch[]): Piece[] {
  return parts.flatMap((part) => (isChoice(part) ? choose(part).flatMap(({ parts }) => flatten(parts, choose)) : part));
}

export const everyBranch = (choice: Choice): readonly Branch[] => choice.branches;

export const usualBranch = ({ branches }: Choice): readonly Branch[] => {
  const other = branches.filter(({ selector }) => selector === 'other');
  return other.length > 0 ? other : branches.slice(-1);
};

/** What a wording shows. `otherwise` chooses among the branches that lie off its way. */
export function piecesOf({ text, picks }: Wording, otherwise: typeof everyBranch): Piece[] {
  return flatten(text.parsed.parts, (choice) => {
    const branch = picks.get(choice.name)?.branch;
    return branch && choice.branches.includes(branch) ? [branch] : otherwise(choice);
  });
}

/** The number that stands for a form: its highest, since a low one may have a wording of its own in the source. */
const sampleOf = (pick: Pick | undefined) => pick?.numbers?.at(-1);

function sourceTextFor(source: Source, pick: Pick | undefined): Text {
  const isOrdinal = (name: string) => name.startsWith('ordinal_');
  const sample = sampleOf(pick);
  return maxBy(source.texts, ({ form }) => {
    const numbers = numbersOfForm(source, form, source.set.library) ?? [];
    const isAlike = isOrdinal(form.name) === isOrdinal(pick?.selector ?? '');
    return (isAlike ? 4e3 : 0) + (sample !== undefined && numbers.includes(sample) ? 2e3 : 0) + numbers.length;
  }) as Text;
}

/** What the source shows for the values that lead to a wording of the translation. */
export function sourcePieces(source: Source, { picks }: { picks: Wording['picks'] }, otherwise: typeof everyBranch) {
  const text = source.texts.length === 1 ? (source.texts[0] as Text) : sourceTextFor(source, picks.get(COUNT));
  const pieces = flatten(text.parsed.parts, (choice) => {
    const pick = picks.get(choice.name);
    if (!pick) return otherwise(choice);
    const sample = sampleOf(pick);
    const index =
      choice.by === 'select' || sample === undefined
        ? choice.branches.findIndex(({ selector }) => selector === pick.selector)
        : numbersOfBranches(choice, source.locale).findIndex((numbers) => numbers.includes(sample));
    return index === -1 ? usualBranch(choice) : choice.branches.slice(index, index + 1);
  });
  return { text, pieces };
}

/** Takes the place of a value in a rendered text. */
export const VALUE = '\uFFFC';

export const rendered = (pieces: readonly Piece[]): string =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : VALUE)).join('');

export const placeholdersIn = (parts: readonly Part[]): Placeholder[] =>
  parts.filter((part): part is Placeholder => typeof part !== 'string' && part.kind === 'placeholder');

export const choicesIn = (parts: readonly Part[]): Choice[] => parts.filter(isChoice);
