import * as z from 'zod/mini';
import { FAIL_ON, SEVERITIES } from './settings.ts';

/** The ids that a configuration may name. */
export interface Vocabulary {
  rules: readonly string[];
  libraries: readonly string[];
}

/** xgettext's keyword notation. */
const KEYWORD = /^[^\s:]+(?:::[^\s:]+)*(?::[1-9]\d*[ct]?(?:,[1-9]\d*[ct]?){0,3})?$/;

export function configSchema({ rules, libraries }: Vocabulary) {
  const setting = <Schema extends z.ZodMiniType>(description: string, schema: Schema) =>
    z.optional(schema).check(z.describe(description));
  const oneOrMore = <Schema extends z.ZodMiniType>(item: Schema) => z.union([z.array(item), item]);
  const text = z.string().check(z.minLength(1));
  const locale = z.string().check(z.regex(/^[\w@-]+(?:\.[\w-]+)?$/, 'Expected a locale such as "de" or "pt-BR"'));
  const percent = z.number().check(z.minimum(0), z.maximum(100));
  const level = z.optional(z.enum([...SEVERITIES, 'off']));
  const keyword = z.string().check(z.regex(KEYWORD, 'Expected a name, or xgettext\'s notation such as "pn:1,2,4c"'));
  const allowance = z.strictObject({
    rule: z.enum(rules),
    key: z.optional(z.string()),
    locale: z.optional(locale),
    translation: setting('The finding is accepted only while the text is this.', z.string()),
    reason: z.optional(z.string()),
  });

  const settings = {
    catalogs: setting('Path patterns with {locale} and {namespace}. Detected if absent.', oneOrMore(text)),
    sourceLocale: setting('The locale that the others translate. Detected if absent.', locale),
    library: setting('The library, or libraries, that load the catalogs.', oneOrMore(z.enum(libraries))),
    sources: setting('Globs of the source files to read. All, if absent.', oneOrMore(text)),
    ignore: setting('Globs of files that give no findings.', oneOrMore(text)),
    functions: setting('More callees, in the keyword notation of xgettext.', z.array(keyword)),
    keepKeys: setting('Globs of keys that are never orphans.', z.array(text)),
    requiredLocales: setting('Locales in which a missing or fuzzy translation is an error.', z.array(locale)),
    strict: setting('Every locale is required.', z.boolean()),
    rules: setting(
      'A severity for each rule, or "off".',
      z.strictObject(Object.fromEntries(rules.map((id) => [id, level]))),
    ),
    allow: setting('Accepted findings.', z.array(allowance)),
    failOn: setting('What fails the findings gate. By default, new errors.', z.enum(FAIL_ON)),
    minScore: setting('The lowest score that passes. By default, 70.', percent),
    maxScoreDrop: setting('How far a change may lower the score.', z.number().check(z.minimum(0))),
    minCoverage: setting('The percent that each required locale, or else each locale, must have.', percent),
    compiled: setting('Path pattern of committed compiled catalogs.', text),
    published: setting('URL pattern of published catalogs.', text),
  };
  return z.strictObject({
    $schema: z.optional(z.string()),
    ...settings,
    projects: setting(
      'The projects of a monorepo. Detected if absent.',
      z.array(z.strictObject({ root: text, ...settings })),
    ),
  });
}

export const jsonSchema = (vocabulary: Vocabulary): object => ({
  ...z.toJSONSchema(configSchema(vocabulary), { target: 'draft-7', reused: 'ref' }),
  title: 'i18n-gate configuration',
});
