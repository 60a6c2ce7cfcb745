import { getOrCreate } from '../support/collections.ts';
import { conditionsOf } from './plural-conditions.ts';
import { BadExpression, parseExpression } from './plural-expression.ts';
import { formulaOf } from './plural-formula.ts';
import { numbersBy, type PluralRules, pluralRules } from './plurals.ts';

export interface PluralForms {
  count: number;
  /** What the formula gives, which a faulty header puts at or past `count`. */
  select(n: number): number;
  /** The numbers from 0 to 1000 that get the form. */
  numbersOf(index: number): readonly number[];
}

export interface CldrPluralForms extends PluralForms {
  /** The value of the Plural-Forms header. */
  header: string;
  formula: string;
  /** CLDR's category for each form. */
  categories: readonly string[];
}

const MOST_FORMS = 100;

function readPluralForms(header: string): PluralForms | { error: string } {
  const count = Number(/\bnplurals\s*=\s*(\d+)/.exec(header)?.[1] ?? Number.NaN);
  const formula = /\bplural\s*=([^;\n]*)/.exec(header)?.[1];
  if (Number.isNaN(count)) return { error: 'it has no "nplurals=" with a number' };
  if (count < 1 || count > MOST_FORMS) return { error: `nplurals must be from 1 to ${MOST_FORMS}` };
  if (formula === undefined) return { error: 'it has no "plural=" with a formula' };
  try {
    const expression = parseExpression(formula);
    const select = (n: number) => Number(expression(BigInt(Math.trunc(Math.abs(n)))));
    const numbersOf = numbersBy(select);
    // Runs the formula now, so that a division by zero is this function's error and not a caller's.
    numbersOf(0);
    return { count, select, numbersOf };
  } catch (error) {
    if (error instanceof BadExpression) return { error: `the formula ${error.message}` };
    throw error;
  }
}

const byHeader = new Map<string, PluralForms | { error: string }>();

/** Reads a value such as `nplurals=2; plural=(n != 1);`. An error is a clause in lower case, with no full stop. */
export function parsePluralForms(header: string): PluralForms | { error: string } {
  return getOrCreate(byHeader, header, () => readPluralForms(header));
}

const byRules = new Map<PluralRules, CldrPluralForms>();

/** The forms that whole numbers reach by CLDR's rules. Undefined where it has none for the language. */
export function cldrPluralForms(locale: string): CldrPluralForms | undefined {
  const rules = pluralRules(locale);
  const conditions = conditionsOf(locale, 'cardinal');
  if (!rules || !conditions) return undefined;
  return getOrCreate(byRules, rules, () => {
    const reached = conditions.filter(
      ({ category }) => rules.numbersOf(category).length > 0 || rules.select(1_000_000) === category,
    );
    const categories = reached.map(({ category }) => category);
    const formula = formulaOf(reached);
    const select = (n: number) => categories.indexOf(rules.select(n));
    const header = `nplurals=${reached.length}; plural=${reached.length === 2 ? `(${formula})` : formula};`;
    return { count: reached.length, select, numbersOf: numbersBy(select), header, formula, categories };
  });
}
