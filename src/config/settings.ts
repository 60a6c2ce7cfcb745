export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FAIL_ON = ['new-errors', 'new-warnings', 'errors', 'warnings', 'none'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export const DEFAULT_MIN_SCORE = 70;

export const CONFIG_FILE = 'i18n-gate.config.json';

export interface Allowance {
  rule: string;
  key?: string;
  locale?: string;
  translation?: string;
  reason?: string;
}

/** What a user wrote, for the whole checkout or for one project. What is absent is detected or has a default. */
export interface Settings {
  catalogs?: string[];
  sourceLocale?: string;
  library?: string[];
  sources?: string[];
  ignore?: string[];
  functions?: string[];
  keepKeys?: string[];
  requiredLocales?: string[];
  strict?: boolean;
  rules?: Record<string, Severity | 'off'>;
  allow?: Allowance[];
  failOn?: FailOn;
  minScore?: number;
  maxScoreDrop?: number;
  minCoverage?: number;
  compiled?: string;
  published?: string;
}

export interface Config extends Settings {
  projects?: (Settings & { root: string })[];
}

/** What flags and action inputs can set. */
export type Overrides = Pick<Settings, 'failOn' | 'minScore' | 'strict'>;
