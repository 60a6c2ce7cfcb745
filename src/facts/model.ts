import type { CatalogContent, CatalogFormat, CompiledFormat, CompiledTable, PoEntry } from '../catalogs/model.ts';
import type { Settings } from '../config/settings.ts';
import type { Library } from '../libraries/library.ts';
import type { Use } from '../libraries/use.ts';
import type { LiteralText } from '../sources/model.ts';
import type { ReadFailure } from '../support/errors.ts';
import type { TextFile } from '../support/text-file.ts';

// What rules judge. Paths are relative to the repository's top.

export interface CatalogFile {
  file: TextFile;
  format: CatalogFormat;
  /** As the path spells it. Absent for a template. */
  locale?: string;
  namespace?: string;
  /** The locale's name that a data file's messages stand under. */
  wrapper?: { name: string; offset: number };
  content: CatalogContent;
  /** Each later definition of a key. `sameValue`: it equals the earlier one. */
  duplicates: { key: string; context?: string; offset: number; firstOffset: number; sameValue: boolean }[];
  /** As `msgfmt --statistics` counts them for PO; against the source messages for other formats. */
  counts: { translated: number; fuzzy: number; untranslated: number };
}

export interface Form {
  /**
   * `''` for a plain text; an index for PO and `_0`; a CLDR category, after `ordinal_` for an ordinal; or `plural`.
   * The source forms of a PO plural are `0` and `1`.
   */
  name: string;
  /** Absent where it is no text, or is not static. */
  text?: string;
  /** Of the key in a data file, and of the `msgstr` in PO (of the `msgid`, for a source message). */
  offset: number;
}

/** A message in one locale, with all its plural forms. */
export interface Message {
  /** Namespace, context and key in one string: see `messageId`. */
  id: string;
  key: string;
  context?: string;
  catalog: CatalogFile;
  /** Of its first key, or of its `msgid`. */
  offset: number;
  plural: boolean;
  forms: Form[];
  /** Where it comes from a PO file. */
  entry?: PoEntry;
  fuzzy: boolean;
}

export interface LocaleCatalog {
  locale: string;
  files: CatalogFile[];
  /** Empty and fuzzy ones included. */
  messages: Map<string, Message>;
  /** The locales that it takes missing messages from, nearest first. */
  parents: LocaleCatalog[];
  /** It is the source locale. It is listed only where its texts are not the source messages, as beside a POT. */
  isSource: boolean;
  /** Whether a file that could hold messages of this namespace could not be read in full. */
  isUnknown(namespace: string | undefined, key: string): boolean;
}

export interface CompiledFile {
  file: TextFile;
  format: CompiledFormat;
  /** The catalog that it was compiled from. */
  catalog: CatalogFile;
  table: CompiledTable | ReadFailure;
}

export type Published =
  { url: string; keys: ReadonlySet<string>; namespace?: string } | { url: string; failure: string };

/** Catalog files that translate the same messages, and the library that loads them. */
export interface CatalogSet {
  /** Such as `locales/{locale}/{namespace}.json`. */
  pattern: string;
  library: Library;
  sourceLocale: string;
  /** All of them, templates included. */
  files: CatalogFile[];
  /** The source messages, by id. With neither a template nor a source catalog, each is from the first file that has it. */
  messages: Map<string, Message>;
  /** Whether the source messages of this namespace could not be read in full. */
  isUnknown(namespace: string | undefined, key: string): boolean;
  locales: LocaleCatalog[];
  /** It stands inside a source file. */
  embedded?: boolean;
  /** Other sets that the same code can reach: layers, and those of packages that the project depends on. */
  related: CatalogSet[];
  compiled: CompiledFile[];
  published: Published[];
}

/** A use, with what it leads to. */
export interface ResolvedUse {
  use: Use;
  file: TextFile;
  library: Library;
  /** Where a new key for it would go. */
  set: CatalogSet;
  /** The source messages that a static key names. */
  messages: Message[];
  /** `absent` and `group` (where a text was wanted) only for a certain use that nothing excuses. */
  outcome: 'found' | 'absent' | 'group' | 'undecided';
  /** So few of its package's keys are in the catalogs that it may well load others, which were not found. */
  doubtful?: boolean;
}

export interface SourceFile {
  file: TextFile;
  texts: readonly LiteralText[];
  failure?: ReadFailure;
}

/** The uses that may show a message. */
export interface Reach {
  /** Those that name its key. */
  direct: readonly ResolvedUse[];
  /** Dynamic uses that can reach it. */
  indirect: readonly ResolvedUse[];
}

export interface Project {
  /** `''` is the repository's top. */
  root: string;
  settings: Settings;
  sets: CatalogSet[];
  /** The files that can give findings: no tests, stories or ignored ones. */
  sources: SourceFile[];
  /** The uses in `sources`. */
  uses: ResolvedUse[];
  /** Takes a source message. */
  reachOf(message: Message): Reach;
  /** Whether code names a source message outside the calls that were understood: in a table, or in another language. */
  isNamedElsewhere(message: Message): boolean;
  /** The source messages that no code can reach. Empty where that cannot be known. */
  orphansOf(set: CatalogSet): readonly Message[];
  /** Of messages that the source lacks, those that no code can reach either. */
  unreachedAmong(set: CatalogSet, strays: readonly Message[]): Promise<readonly Message[]>;
}

export const messageId = (namespace: string | undefined, context: string | undefined, key: string): string =>
  namespace === undefined && context === undefined
    ? key
    : `${namespace ?? ''}\u0000${context === undefined ? '' : `${context}\u0004`}${key}`;

const holdsSomething = ({ text }: Form) => text !== '';

/** Whether any of its forms holds something. */
export const isFilled = (message: Message): boolean => message.forms.some(holdsSomething);
