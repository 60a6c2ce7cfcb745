import type { CatalogFormat, CompiledFormat, Loader } from '../catalogs/model.ts';
import type { Call, Family, Interest } from '../sources/model.ts';
import type { SyntaxId, SyntaxOptions } from '../syntax/ids.ts';
import type { Use } from './use.ts';

export type Ecosystem = 'npm' | 'python' | 'ruby' | 'composer' | 'mix' | 'rebar';

/** How the forms of a plural are stored and picked. */
export type PluralConvention =
  /** Numbered forms, picked by the file's Plural-Forms. */
  | 'header'
  /** Numbered forms, picked by the library's own table where the file has no Plural-Forms. */
  | 'own-table'
  /** `item_one`, `item_other`. */
  | 'category-suffixes'
  /** `item` and `item_plural` in a language with two forms, else `item_0`, `item_1`… */
  | 'numbered-suffixes'
  /** `item: { one, other }`. */
  | 'category-groups'
  /** Inside the message's own text. */
  | 'inline';

/** The calls of one source file. `path` is relative to the project's root. */
export interface FileCalls {
  path: string;
  family: Family;
  calls: readonly Call[];
}

/** What a library may look at to learn a project's options. Nothing is run. */
export interface ProjectView {
  /** Relative to the project's root. */
  paths: readonly string[];
  readText(path: string): Promise<string | undefined>;
  /** A file of an installed npm package, such as `addon/translations/en.yaml`. Undefined where none is installed. */
  readInstalled(path: string): Promise<Buffer | undefined>;
  /** The project's package.json, parsed; empty if there is none. */
  packageJson: Readonly<Record<string, unknown>>;
  /** The version range that a manifest gives for a dependency, `''` if it gives none, undefined if it is no dependency. */
  dependency(name: string): string | undefined;
  files: readonly FileCalls[];
  /** The namespaces that the project's catalog files have. */
  namespaces: readonly string[];
}

/** What a library means. A plain object: `defineLibrary` fills in what most have in common. */
export interface Library {
  id: string;
  /** The dependencies that switch it on. A trailing `*` stands for any ending. */
  packages: Partial<Record<Ecosystem, readonly string[]>>;
  /** The languages that call it, its own first. */
  families: readonly Family[];
  formats: readonly CatalogFormat[];
  loader: Loader;
  /** Source files that can hold catalogs of their own, so that a project may have no others. */
  embedsCatalogs?: { extension: string; opening: RegExp };

  /** `texts`: a key is the source text, as a gettext msgid is. */
  keys: 'ids' | 'texts';
  /** Between the steps of a nested key. */
  keySeparator: string;
  /** It looks a key up whole, so a new one is never written nested. */
  flatKeys?: boolean;
  /** Between a namespace and a key, in a link from one message to another. */
  namespaceSeparator?: string;
  /** What a file's name means: a namespace, nothing (all files of a locale are one tree), or the key's first step. */
  fileNames: 'namespaces' | 'merged' | 'key-prefixes';
  /** The steps that its build puts before each key of the file at this path. */
  keyStepsOf?(path: string): readonly string[];
  /** Whether a file's messages stand under the name of its locale. */
  wrappedInLocale: 'always' | 'maybe';
  /** The source locale, where the project's options name one. */
  sourceLocale?: string;
  /** Its extractor keeps the source locale's catalog up to date, and a template only on request. */
  loadsSourceCatalog?: boolean;
  /** Whether `de-AT` takes from `de` what it lacks. */
  inheritsFromParent: boolean;
  /** Whether users see fuzzy translations. */
  showsFuzzy: boolean;
  /** When a call with no values shows its message as it is written, tags and all. */
  skipsCompiling?: 'in-production' | 'always';
  /** Where a message does not compile, a call with components still fills its `{{name}}`. */
  fillsUncompiled?: boolean;
  /** A PO flag that retires an entry. */
  obsoleteFlag?: string;
  /** Whether a msgid and its msgstr must agree on leading and trailing newlines. */
  checksNewlines: boolean;
  /** Applied to both sides before a key is looked up. */
  normalizeKey?(key: string): string;
  /** What its compiler does to a translation. */
  rewriteTranslation?(text: string): string;
  /** What `compile` writes by default, and what a committed compiled file is expected to be. */
  compiledFormat?: CompiledFormat;
  /** The file, beside the catalogs, that holds a copy of the code's default texts. */
  defaultsFile?: string;
  /** A `#.` comment that its compiler needs on the new PO entry of this use. */
  extractorMark?(use: Use): string | undefined;

  syntax: SyntaxId;
  syntaxOptions?: SyntaxOptions;
  /** Nothing but the catalog shows which style of placeholder it fills. */
  hasUnknownStyle?: boolean;
  plurals: PluralConvention;
  /** It has no rules for any language, so `one` serves 1 and `other` the rest. */
  lacksPluralRules?: boolean;
  /** Between a key and its plural suffix. */
  pluralSeparator: string;
  /** The placeholders that a plural call fills with its number. */
  countNames: readonly string[];
  /** A placeholder may name another message, whose text it then stands for. */
  fillsFromKeys?: boolean;
  /** A placeholder that gets no value shows nothing. */
  dropsUnfilled?: boolean;
  /** Values that every message gets. */
  ambientValues?: readonly string[];
  /** Values that the framework offers to a message of its own, which a translation is free to use or leave out. */
  optionalValues?(key: string): readonly string[];
  /** Whether a message is known to be rendered as HTML. */
  rendersHtml?(key: string): boolean;

  /** Keys that the framework ships or reads itself: neither missing nor orphans. */
  ownsKey?(key: string, namespace: string | undefined): boolean;
  /** Whether two default texts for one key stop its build. */
  failsOnConflictingDefaults: boolean;

  interest: Interest;
  /** The messages that a file's calls ask for. */
  usesIn(file: FileCalls): Use[];
  /** What the project's own version and options change about all the above. */
  adapt?(project: ProjectView): Promise<Partial<Library>>;
}

type Essentials = 'id' | 'packages' | 'syntax' | 'interest' | 'usesIn';

/** A library with ids as keys, in JSON, YAML or modules. */
export function defineLibrary(library: Pick<Library, Essentials> & Partial<Library>): Library {
  return {
    families: ['javascript'],
    formats: ['json', 'jsonc', 'json5', 'yaml', 'module'],
    loader: { po: 'lenient', yaml: 'js-yaml' },
    keys: 'ids',
    keySeparator: '.',
    fileNames: 'key-prefixes',
    wrappedInLocale: 'maybe',
    inheritsFromParent: false,
    showsFuzzy: true,
    checksNewlines: false,
    plurals: 'inline',
    pluralSeparator: '_',
    countNames: ['count'],
    failsOnConflictingDefaults: false,
    ...library,
  };
}

/** A library with source texts as keys, in PO files that GNU gettext compiles. */
export function defineGettextLibrary(library: Pick<Library, Essentials> & Partial<Library>): Library {
  return defineLibrary({
    formats: ['po'],
    loader: { po: 'gnu', yaml: 'js-yaml' },
    keys: 'texts',
    fileNames: 'namespaces',
    inheritsFromParent: true,
    showsFuzzy: false,
    checksNewlines: true,
    compiledFormat: 'mo',
    plurals: 'header',
    countNames: [],
    ...library,
  });
}

/** The major version that a range such as `^22.5.1` starts at. */
export function majorVersion(range: string | undefined): number | undefined {
  const digits = /^(?:npm:.+@)?[\^~>=<v\s]*(\d+)/.exec(range ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}
