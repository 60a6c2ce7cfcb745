import type { ReadFailure } from '../support/errors.ts';

// What every format is read into. Nothing here knows a library. Offsets count UTF-16 units in the decoded text.

export type CatalogFormat = 'po' | 'json' | 'jsonc' | 'json5' | 'yaml' | 'module';

/** A value of JSON, YAML or an object literal. */
export type DataNode =
  | { kind: 'text'; text: string; offset: number; end: number }
  /** Members are in the file's order, duplicates included. `open`: a spread or a computed name may add more. */
  | {
      kind: 'group';
      members: Member[];
      open?: boolean /** Modules that are spread into it. */;
      imports?: string[];
      offset: number;
      end: number;
    }
  | { kind: 'list'; items: DataNode[]; offset: number; end: number }
  | { kind: 'null'; offset: number; end: number }
  /** A number, a switch, or what only running the file could tell: present, and not checked. */
  | { kind: 'opaque' /** The module that it is taken from. */; imported?: string; offset: number; end: number };

export interface Member {
  name: string;
  offset: number;
  value: DataNode;
  /** Brought in by a merge or a spread, and so no duplicate of another. Those that are overridden are left out. */
  merged?: boolean;
}

export interface PoEntry {
  context?: string;
  id: string;
  pluralId?: string;
  /** One for `msgstr`, or one for each `msgstr[n]`, with the offset of that keyword. */
  forms: { text: string; offset: number }[];
  flags: readonly string[];
  /** The lines of `#:` and `#.`, without their marks. */
  references: readonly string[];
  extractedComments: readonly string[];
  /** Written behind `#~`. */
  obsolete: boolean;
  /** Of the `msgid` keyword. */
  offset: number;
  /** All its lines, comments and the last line break included. */
  start: number;
  end: number;
}

export interface PoDocument {
  /** By lower-case name. Empty where the file has no header. */
  headers: Map<string, { value: string; offset: number }>;
  header?: PoEntry;
  /** The `msgid` of each further entry with an empty id, as joining two files leaves. */
  repeatedHeaders?: number[];
  /** In the file's order, without the header; obsolete entries and duplicates included. */
  entries: PoEntry[];
  /** What the bytes were decoded with. */
  charset: string;
  /** Set where the declared charset disagrees with the bytes, yet the file can be read. */
  charsetDoubt?: ReadFailure;
}

/** How the program that loads a catalog differs from others. */
export interface Loader {
  /**
   * `gnu` is as strict as msgfmt. `lenient` takes a byte-order mark and what gettext-parser takes. `pofile`, after that
   * package, also takes plain quotes inside a text, and reads every file as UTF-8.
   */
  po: 'gnu' | 'lenient' | 'pofile';
  /** `libyaml` is YAML 1.1 as Ruby reads it. */
  yaml: 'libyaml' | 'js-yaml';
}

export type CatalogContent =
  { kind: 'po'; document: PoDocument } | { kind: 'data'; root: DataNode } | { kind: 'failure'; failure: ReadFailure };

export interface CatalogReading {
  /** Decoded, with no byte-order mark. */
  text: string;
  content: CatalogContent;
}

export type CompiledFormat =
  'mo' | 'polingo-json' | 'ember-l10n-json' | 'gettext.js-json' | 'stonejs-json' | 'lxg-json';

/** One locale of what a gettext compiler wrote. */
export interface CompiledTable {
  /** Where the file itself names it. */
  locale?: string;
  pluralForms?: string;
  entries: {
    context?: string;
    id: string;
    pluralId?: string;
    plural: boolean;
    forms: { text: string; offset: number }[];
    offset: number;
  }[];
}
