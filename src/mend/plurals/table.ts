import { languageName, regionName, replacementOf, scriptName } from '../../locales/cldr.ts';
import { canonicalLocale, localeName, parseLocale } from '../../locales/ids.ts';
import { localesWithPlurals } from '../../locales/plural-conditions.ts';
import { cldrPluralForms, type PluralForms } from '../../locales/plural-forms.ts';
import { CannotRun } from '../../support/errors.ts';
import { quoted } from '../../support/wording.ts';

export interface PluralRow {
  /** As gettext spells it: `pt_BR`. */
  id: string;
  name: string;
  supersededBy?: string;
  script?: string;
  territory?: string;
  baseLanguage?: string;
  formula: string;
  header: string;
  /** The last is always called `other`, as it takes every number that is left. */
  cases: { name: string; category: string; examples: string }[];
}

const MOST_EXAMPLES = 16;
const ROUND_NUMBERS = [1e2, 1e3, 1e4, 1e5, 1e6];

/** "0, 2~16, 100, …" */
function examplesOf(forms: PluralForms, index: number): string {
  const numbers = forms.numbersOf(index);
  const first = numbers.slice(0, MOST_EXAMPLES);
  const runs: number[][] = [];
  for (const n of first) {
    if (runs.at(-1)?.at(-1) === n - 1) runs.at(-1)?.push(n);
    else runs.push([n]);
  }
  const round = ROUND_NUMBERS.filter((n) => n > (first.at(-1) ?? 0) && forms.select(n) === index);
  const goesOn = numbers.length > first.length || round.length > 0;
  const shown = runs.map((run) => (run.length > 2 ? `${run[0]}~${run.at(-1)}` : run.join(', ')));
  return [...shown, ...round, ...(goesOn ? ['…'] : [])].join(', ');
}

const gettextId = (id: string) => id.replaceAll('-', '_');

function rowOf(given: string): PluralRow {
  const locale = parseLocale(given);
  const forms = cldrPluralForms(given);
  if (!locale || !forms) {
    const fault = locale?.known
      ? `CLDR has no plural rules for ${localeName(given)}`
      : `Unknown locale ${quoted(given)}`;
    throw new CannotRun(`${fault}. To list the locales that have rules, run: i18n-gate plurals`);
  }
  const current = canonicalLocale(given);
  const [, written = '', rest = ''] = /^([a-z]+)(.*)$/.exec(given.toLowerCase()) ?? [];
  const isSuperseded = replacementOf(written) !== undefined;
  return {
    id: gettextId(isSuperseded ? written + canonicalLocale(`und${rest}`).slice('und'.length) : current),
    name: localeName(given),
    supersededBy: isSuperseded ? gettextId(current) : undefined,
    script: locale.script && scriptName(locale.script),
    territory: locale.region && regionName(locale.region),
    baseLanguage: current === locale.language ? undefined : languageName(locale.language),
    formula: forms.formula,
    header: forms.header,
    cases: forms.categories.map((category, index) => ({
      name: index === forms.count - 1 ? 'other' : category,
      category,
      examples: examplesOf(forms, index),
    })),
  };
}

/** For these locales, or with none, for all that CLDR has rules for. */
export function pluralTable(locales: readonly string[]): PluralRow[] {
  const rows = (locales.length ? locales : localesWithPlurals()).map(rowOf);
  return [...new Map(rows.map((row) => [row.id, row])).values()];
}
