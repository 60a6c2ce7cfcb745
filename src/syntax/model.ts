// What every syntax is read into.

/**
 * How a value is printed. `any` says nothing of it; `plain` is ICU's, which prints a text or a number and no date;
 * `slot` is a place for a component, with a text of its own.
 */
export type ValueType =
  'any' | 'plain' | 'text' | 'quoted' | 'integer' | 'long' | 'number' | 'character' | 'pointer' | 'date' | 'slot';

export interface Placeholder {
  kind: 'placeholder';
  /** Positions count from 1 in printf and `%1`, and from 0 between braces. */
  name: string;
  written: string;
  type: ValueType;
  /** The text of a slot. */
  caption?: string;
}

/** A reference to another message. */
export interface Link {
  kind: 'link';
  key: string;
  written: string;
}

export interface Choice {
  kind: 'choice';
  /** The value that picks the branch: `COUNT` where the message does not name it. */
  name: string;
  /** `position`: the branches have no selectors, only an order. */
  by: 'plural' | 'ordinal' | 'select' | 'position';
  offset: number;
  branches: { selector: string; parts: Part[] }[];
}

/** Stands for the number that a plural call passes. */
export const COUNT = '';

/** Tags stay in the text, since they can straddle placeholders and branches. */
export type Part = string | Placeholder | Link | Choice;

export interface SyntaxFault {
  /** Outlasts a rewording. */
  code: string;
  /** A clause in lower case, with no full stop. */
  reason: string;
  remedy: string;
  mark?: string;
  /** The fault is only likely. */
  doubtful?: boolean;
}

export interface Parsed {
  parts: readonly Part[];
  /** Why the library cannot compile the message. It then has no parts. */
  fault?: SyntaxFault;
  /** Pieces that the formatter takes for the start of a placeholder, and then fails on or swallows. */
  strays?: readonly string[];
  /** Placeholders that quotes turn into text. */
  hidden?: readonly Placeholder[];
}

/** A way to read texts. One serves a source message and all its translations. */
export interface Syntax {
  parse(text: string): Parsed;
  /** `supplied`: every tag needs a component. `numbered`: tags with numbers do. */
  tags?: 'supplied' | 'numbered';
  /** Tags that need no component, where others do. */
  builtInTags?: readonly string[];
  /** The same value or tag gets another number in each branch. */
  numbersBranchesApart?: boolean;
  /** A select whose value is absent takes its `other` branch, and does not throw. */
  selectsWithoutValue?: boolean;
  /** `<0/>` may be a line break, and not content. */
  numbersLineBreaks?: boolean;
  /** A call's tags are delimiters, such as `*`, and not names. */
  wrappers?: boolean;
  /** `msgfmt -c` compares its placeholders, and fails the build where they differ. */
  checkedByMsgfmt?: boolean;
  /** The formatter raises if a value with no name is left over. */
  needsEveryPosition?: boolean;
}

export const placeholder = (name: string, written: string, type: ValueType = 'any'): Placeholder => ({
  kind: 'placeholder',
  name,
  written,
  type,
});

/** Every part, those inside branches included. */
export function allParts(parts: readonly Part[], found: Exclude<Part, string>[] = []): Exclude<Part, string>[] {
  for (const part of parts) {
    if (typeof part === 'string') continue;
    found.push(part);
    if (part.kind === 'choice') for (const branch of part.branches) allParts(branch.parts, found);
  }
  return found;
}
