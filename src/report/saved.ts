import * as z from 'zod/mini';
import { FAIL_ON, SEVERITIES } from '../config/settings.ts';
import { CATEGORIES } from '../rules/rule.ts';
import { isRecord } from '../support/collections.ts';
import { CannotRun, reasonOf } from '../support/errors.ts';
import { type Report, SCHEMA_VERSION } from './model.ts';

// This runs in the HTML page too, so it uses nothing of Node's.

const text = z.string();
const number = z.number();
const flag = z.boolean();
const texts = z.array(text);
const maybeText = z.optional(text);
const perCategory = z.record(text, number);

const diagnostic = z.object({
  rule: text,
  category: z.enum(CATEGORIES),
  severity: z.enum(SEVERITIES),
  status: z.enum(['new', 'existing']),
  filePath: text,
  line: number,
  column: number,
  key: maybeText,
  namespace: maybeText,
  context: maybeText,
  locales: z.optional(texts),
  newLocales: z.optional(texts),
  kind: maybeText,
  message: text,
  help: text,
  fingerprint: text,
  source: maybeText,
  sourceLocale: maybeText,
  translation: maybeText,
  marks: z.optional(texts),
  excerpt: maybeText,
});

const catalog = z.object({
  filePath: text,
  locale: text,
  namespace: maybeText,
  translated: number,
  fuzzy: number,
  untranslated: number,
});

const report = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  toolVersion: text,
  runAt: text,
  durationMs: number,
  git: z.object({
    commit: z.nullable(text),
    ref: z.nullable(text),
    repository: z.nullable(text),
    server: maybeText,
    directory: text,
  }),
  command: text,
  failOn: z.enum(FAIL_ON),
  passed: flag,
  gates: z.array(
    z.object({
      id: z.enum(['findings', 'score', 'score-drop', 'coverage']),
      status: z.enum(['passed', 'failed', 'skipped']),
      message: text,
      set: flag,
    }),
  ),
  score: z.object({
    total: number,
    grade: z.enum(['A+', 'A', 'B', 'C', 'F']),
    passed: flag,
    passThreshold: number,
    categories: perCategory,
    locales: z.record(text, number),
    weight: number,
    deductions: z.array(z.object({ rule: text, errors: number, warnings: number, points: number })),
  }),
  summary: z.object({
    total: number,
    errors: number,
    warnings: number,
    infos: number,
    byCategory: perCategory,
    filesScanned: number,
    keysChecked: number,
    localesChecked: number,
    notApplicable: z.optional(z.array(z.enum(CATEGORIES))),
  }),
  projects: z.array(z.object({ root: text, libraries: texts, sourceLocale: text, catalogs: z.array(catalog) })),
  coverage: z.array(
    z.object({
      locale: text,
      name: text,
      isSource: flag,
      required: flag,
      translated: number,
      total: number,
      percent: number,
      basePercent: z.optional(number),
    }),
  ),
  namespaces: z.array(z.object({ name: text, messages: number })),
  usage: z.array(z.object({ key: text, namespace: maybeText, context: maybeText, places: texts })),
  diagnostics: z.array(diagnostic),
  diff: z.nullable(
    z.object({
      base: text,
      baseName: maybeText,
      baseScore: number,
      scoreDelta: number,
      newErrors: number,
      newWarnings: number,
      fixed: z.array(diagnostic),
      addedKeys: texts,
      removedKeys: texts,
      changedKeys: texts,
      loosened: texts,
    }),
  ),
}) satisfies z.ZodMiniType<Report>;

const MAKE_ANOTHER = 'Make another with: i18n-gate check --report-dir DIR';

/** Windows PowerShell's `>` writes UTF-16. */
function decoded(bytes: Uint8Array, name: string): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new CannotRun(`${name} is damaged: it is not ${encoding.toUpperCase()} text. ${MAKE_ANOTHER}`);
  }
}

function parsedJson(json: string, name: string): unknown {
  try {
    return JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch (error) {
    const cause = json.trimStart().startsWith('<') ? 'it looks like HTML, and report.json is needed' : reasonOf(error);
    throw new CannotRun(`${name} is not valid JSON (${cause.replace(/\s+/g, ' ')}). ${MAKE_ANOTHER}`);
  }
}

/** Reads a report.json. `name` is what to call it in a message. Fields that we do not know are kept. */
export function parseSavedReport(saved: string | Uint8Array, name: string): Report {
  const value = parsedJson(typeof saved === 'string' ? saved : decoded(saved, name), name);
  if (!isRecord(value) || typeof value.schemaVersion !== 'number') {
    throw new CannotRun(`${name} is not an i18n-gate report: it has no numeric schemaVersion. ${MAKE_ANOTHER}`);
  }
  if (value.schemaVersion > SCHEMA_VERSION) {
    throw new CannotRun(
      `${name} has schema version ${value.schemaVersion}, and this i18n-gate reads version ${SCHEMA_VERSION}. ` +
        'Update i18n-gate, or open the report.html that came with it.',
    );
  }
  const fault = report.safeParse(value).error?.issues[0];
  if (fault) {
    throw new CannotRun(`${name} is damaged: ${fault.path.join('.')} is missing or has a wrong value. ${MAKE_ANOTHER}`);
  }
  return value as unknown as Report;
}
