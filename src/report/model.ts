import type { FailOn, Severity } from '../config/settings.ts';
import type { Category } from '../rules/rule.ts';

// report.json. Fields may be added; none is renamed or removed within a schema version.

export const SCHEMA_VERSION = 1;

export type Grade = 'A+' | 'A' | 'B' | 'C' | 'F';

export interface Gate {
  id: 'findings' | 'score' | 'score-drop' | 'coverage';
  status: 'passed' | 'failed' | 'skipped';
  message: string;
  /** Whether the settings ask for it. One that is set can still be skipped. */
  set: boolean;
}

export interface Diagnostic {
  rule: string;
  category: Category;
  severity: Severity;
  status: 'new' | 'existing';
  /** Relative to the checked folder. */
  filePath: string;
  line: number;
  column: number;
  key?: string;
  namespace?: string;
  context?: string;
  locales?: string[];
  /** Of a new finding that was there for other locales before: those that it gained. */
  newLocales?: string[];
  kind?: string;
  message: string;
  help: string;
  fingerprint: string;
  source?: string;
  sourceLocale?: string;
  translation?: string;
  /** The pieces of `source` and `translation` that are at fault. */
  marks?: string[];
  /** The line of code, for a finding in code. */
  excerpt?: string;
}

export interface CatalogSummary {
  filePath: string;
  locale: string;
  namespace?: string;
  translated: number;
  fuzzy: number;
  untranslated: number;
}

export interface ProjectSummary {
  root: string;
  libraries: string[];
  sourceLocale: string;
  catalogs: CatalogSummary[];
}

export interface Coverage {
  locale: string;
  /** In English. */
  name: string;
  isSource: boolean;
  required: boolean;
  /** Source messages that it has or inherits, of those in the catalog sets that have the locale. */
  translated: number;
  total: number;
  /** To one decimal, and 100 only when nothing is missing. */
  percent: number;
  /** Absent with no base, and for a locale that the base lacks. */
  basePercent?: number;
}

export interface KeyUsage {
  key: string;
  namespace?: string;
  context?: string;
  /** Each is `path:line`. */
  places: string[];
}

/** What one rule takes off the score. */
export interface Deduction {
  rule: string;
  errors: number;
  warnings: number;
  points: number;
}

export interface Diff {
  base: string;
  /** What people call the base, such as `main`. */
  baseName?: string;
  baseScore: number;
  scoreDelta: number;
  newErrors: number;
  newWarnings: number;
  /** With the base's paths and lines. */
  fixed: Diagnostic[];
  addedKeys: string[];
  removedKeys: string[];
  changedKeys: string[];
  loosened: string[];
}

export interface GitFacts {
  commit: string | null;
  ref: string | null;
  /** `owner/name`. */
  repository: string | null;
  /** Such as `https://github.com`, where links to lines can be made. */
  server?: string;
  /** The checked folder, from the repository's top: `.` or `apps/web`. */
  directory: string;
}

export interface Report {
  schemaVersion: typeof SCHEMA_VERSION;
  toolVersion: string;
  runAt: string;
  durationMs: number;
  git: GitFacts;
  /** Reproduces the run, from the repository's top. */
  command: string;
  failOn: FailOn;
  passed: boolean;
  gates: Gate[];
  score: {
    total: number;
    grade: Grade;
    passed: boolean;
    passThreshold: number;
    /** Those that ran. */
    categories: Partial<Record<Category, number>>;
    locales: Record<string, number>;
    /** What a finding counts for: 1, or less past 10,000 texts. */
    weight: number;
    deductions: Deduction[];
  };
  summary: {
    total: number;
    errors: number;
    warnings: number;
    infos: number;
    byCategory: Partial<Record<Category, number>>;
    filesScanned: number;
    keysChecked: number;
    localesChecked: number;
    /** Categories that ran and had nothing to look at. */
    notApplicable?: Category[];
  };
  projects: ProjectSummary[];
  coverage: Coverage[];
  namespaces: { name: string; messages: number }[];
  /** Source messages that code names, and where. */
  usage: KeyUsage[];
  /** New ones first; then by severity, path and position. */
  diagnostics: Diagnostic[];
  diff: Diff | null;
}
