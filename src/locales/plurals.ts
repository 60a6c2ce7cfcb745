import { getOrCreate, groupBy } from '../support/collections.ts';
import { conditionsOf, holds, type PluralCondition, type PluralType } from './plural-conditions.ts';

/** Plurals are judged on the whole numbers from 0 to this. */
export const HIGHEST_COUNT = 1000;

export interface PluralRules {
  /** In CLDR's order, with those that only fractions or millions reach. */
  categories: readonly string[];
  select(n: number): string;
  /** The numbers from 0 to `HIGHEST_COUNT` that get the category. */
  numbersOf(category: string): readonly number[];
}

/** Inverts `select` over the numbers that plurals are judged on, when first asked. */
export function numbersBy<Form>(select: (n: number) => Form): (form: Form) => readonly number[] {
  let numbers: Map<Form, number[]> | undefined;
  return (form) => {
    numbers ??= groupBy(Array(HIGHEST_COUNT + 1).keys(), select);
    return numbers.get(form) ?? [];
  };
}

function rulesFrom(conditions: readonly PluralCondition[]): PluralRules {
  const select = (n: number) =>
    conditions.find(({ alternatives }) =>
      alternatives.some((relations) => relations.every((relation) => holds(relation, Math.abs(n)))),
    )?.category ?? 'other';
  return { categories: conditions.map(({ category }) => category), select, numbersOf: numbersBy(select) };
}

const cache = new Map<readonly PluralCondition[], PluralRules>();

/** Undefined where CLDR has no rules for the language. */
export function pluralRules(locale: string, type: PluralType = 'cardinal'): PluralRules | undefined {
  const conditions = conditionsOf(locale, type);
  return conditions && getOrCreate(cache, conditions, () => rulesFrom(conditions));
}
