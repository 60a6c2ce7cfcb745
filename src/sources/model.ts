import type { ReadFailure } from '../support/errors.ts';
import type { TextFile } from '../support/text-file.ts';

// What every language is read into. Nothing here knows a library: a reader says what is called, with what, and where
// the callee came from. Offsets count UTF-16 units from the start of the file.

/** Languages that share their libraries. Templates belong to the family of the code inside them. */
export type Family = 'javascript' | 'python' | 'ruby' | 'php' | 'elixir' | 'erlang';

/** What an expression is known to be, with constants, `+` and templates folded. */
export type Value =
  /** `symbol`: a Ruby symbol or an Elixir atom. */
  | { kind: 'text'; text: string; offset: number; symbol?: boolean }
  /** Text with holes. A tagged template or a sigil keeps every hole, even a constant one. */
  | { kind: 'template'; parts: (string | Hole)[] }
  /** A conditional, `a || b` and the like: one of these. */
  | { kind: 'choice'; options: Value[] }
  /** `open`: a spread or a computed name may add more. */
  | { kind: 'list'; items: Value[]; open: boolean }
  | { kind: 'record'; fields: Map<string, Value>; open: boolean }
  | { kind: 'constant'; value: number | boolean | null }
  /** A function that only returns a path into its parameter. An unknown step is undefined. */
  | { kind: 'selector'; path: (string | undefined)[] }
  /** An element given as a value or as a child. */
  | { kind: 'element'; call: Call }
  | Reference
  /** `variables`: those that the expression is worked out from. */
  | { kind: 'unknown'; variables?: string[] };

export interface Hole {
  value: Value;
  /** The name that the language's macros would give it: a plain variable's own, for one. */
  name?: string;
}

/**
 * A name, followed back through the file's variables, destructuring and `await`. After
 * `const { t: say } = useTranslation('cart')`, `say` has the origin of that import and the steps
 * `useTranslation`, `('cart')`, `t`.
 */
export interface Reference {
  kind: 'reference';
  origin: Origin;
  steps: Step[];
  /** As it is written where it is used: `say`, `this.l10n.t`. */
  written: string;
}

export type Origin =
  /** Also `require`. The first step is the export's name; a default or whole-module import has none. */
  | { kind: 'import'; module: string }
  /** Declared nowhere in the file. The first step is its name. */
  | { kind: 'global' }
  /** `this`, `self`, or the instance behind a template. */
  | { kind: 'this' }
  /** `name` is absent where it is destructured. `callback`: of a function that is given straight to a call. */
  | { kind: 'parameter'; name?: string; type?: string; callback: boolean }
  /** A function or class that the file defines, or a variable whose value cannot be followed. */
  | { kind: 'local'; name: string; isFunction: boolean; exported: boolean };

export type Step = { kind: 'member'; name: string } | { kind: 'call'; args: Value[]; offset?: number };

export interface Call {
  /**
   * `function`: also `new`, a template's helper, a filter and a macro. `tagged`: a tagged template or a sigil, whose
   * text is the first argument. `element`: a component, an element or a block tag. `directive`: an attribute that has
   * a meaning of its own, named without its prefix. `property`: a path that is only read.
   */
  form: 'function' | 'tagged' | 'element' | 'directive' | 'property';
  callee: Reference;
  args: Value[];
  /** Keyword arguments, a helper's hash, or an element's attributes and named slots. */
  named: Map<string, Value>;
  /** A spread may add to `args` or `named`. */
  open: boolean;
  /** Of an element: what is spread into its attributes and is not known in full. */
  spreads?: Value[];
  /** Of an element, with white space as its language renders it. */
  children?: Hole[];
  /** Of an element: what stands between its tags, untouched. */
  innerSource?: string;
  /** What is applied to the result at once, as in `_('…') % values` or `_('…').format(…)`. */
  formattedWith?: Value;
  /** The names of the modules, classes and functions around it, outermost first. */
  enclosing?: string[];
  /** Ruby: what else governs it. `private`, `<%=` where it is all that a tag prints, and how each block around it begins. */
  under?: string[];
  /** A comment just before it that is addressed to translators. */
  note?: string;
  offset: number;
  end: number;
}

/** Text written straight into the code, in a place where users might read it. Rules judge its wording. */
export interface LiteralText {
  place:
    | 'jsx-text'
    | 'jsx-attribute'
    | 'template-text'
    | 'template-attribute'
    | 'locale-ternary'
    | 'toast'
    | 'variable';
  text: string;
  /** Of the attribute or the variable. */
  name?: string;
  /** The address of the image that it describes. */
  image?: string;
  offset: number;
}

/** A catalog inside a source file. */
export interface EmbeddedCatalog {
  format: 'json' | 'json5' | 'yaml';
  /** Absent where the top level names the locales. */
  locale?: string;
  offset: number;
  end: number;
}

export interface Span {
  offset: number;
  end: number;
}

export interface SourceReading {
  calls: Call[];
  texts: LiteralText[];
  comments: Span[];
  catalogs?: EmbeddedCatalog[];
  /** Set where the file, or a part of it, does not parse. */
  failure?: ReadFailure;
}

/**
 * The names that matter to a project's libraries. A reader records a call if its callee's written name, origin or last
 * member is one of them, or if it comes from a call of one. It need not parse a file that holds none and no text.
 */
export interface Interest {
  names: ReadonlySet<string>;
  /** Modules of which every call is recorded, under whatever name. A trailing `*` stands for any ending. */
  modules: readonly string[];
}

/**
 * Among the names of an `Interest`: the library translates plain HTML pages, so their other text is hard-coded. An
 * attribute that has a meaning of its own is listed in brackets, as it is written: `[v-t]`.
 */
export const TRANSLATES_PAGES = '[html]';

export interface Language {
  name: string;
  /** In lower case, with no dot. */
  extensions: readonly string[];
  /** Of the languages that claim an extension, the first whose family a project uses reads it. */
  family: Family;
  /** Narrows `extensions`, for one that several languages share. */
  claims?(file: TextFile): boolean;
  /** Loads its parser on first use. Undefined means that the file cannot matter, and was not parsed. */
  read(file: TextFile, interest: Interest): Promise<SourceReading | undefined>;
}
