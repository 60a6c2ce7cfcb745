import { getOrCreate } from '../support/collections.ts';
import { macrolanguageOf, PLURAL_GROUPS } from './cldr.ts';
import { parseLocale } from './ids.ts';

export type PluralType = keyof typeof PLURAL_GROUPS;

/** `i % 10 != 2..4,7`, in the notation of Unicode's TR35. */
export interface Relation {
  operand: string;
  modulus?: number;
  negated: boolean;
  ranges: [low: number, high: number][];
}

export interface PluralCondition {
  category: string;
  /** It holds when every relation of some alternative does. */
  alternatives: Relation[][];
}

function readRelation(text: string): Relation {
  const [, operand = 'n', modulus, sign, list = ''] = /^(\w)(?: % (\d+))? (!?=) (.+)$/.exec(text) ?? [];
  const ranges = list.split(',').map((range): [number, number] => {
    const [low, high = low] = range.split('..');
    return [Number(low), Number(high)];
  });
  return { operand, modulus: modulus ? Number(modulus) : undefined, negated: sign === '!=', ranges };
}

function readConditions(text: string): PluralCondition[] {
  return text.split(';').map((rule) => {
    const [category = 'other', condition] = rule.split(':');
    const alternatives = condition?.length ? condition.split(' or ').map((part) => part.split(' and ')) : [[]];
    return { category, alternatives: alternatives.map((relations) => relations.map(readRelation)) };
  });
}

const textsByType = new Map<PluralType, Map<string, string>>();
const conditionsByText = new Map<string, PluralCondition[]>();

function ruleTexts(type: PluralType): Map<string, string> {
  return getOrCreate(textsByType, type, () => {
    const groups = Object.entries(PLURAL_GROUPS[type]);
    return new Map(groups.flatMap(([text, ids]) => ids.split(' ').map((id) => [id, text] as const)));
  });
}

/** The ids that CLDR lists plural rules for. */
export const localesWithPlurals = (): string[] => [...ruleTexts('cardinal').keys()].sort();

/** In the order zero, one, two, few, many, other. Locales with the same rules get the same list. */
export function conditionsOf(id: string, type: PluralType): readonly PluralCondition[] | undefined {
  const locale = parseLocale(id);
  if (!locale) return undefined;
  const { language, region } = locale;
  const texts = ruleTexts(type);
  const text = texts.get(`${language}-${region}`) ?? texts.get(language) ?? texts.get(macrolanguageOf(language) ?? '');
  return text === undefined ? undefined : getOrCreate(conditionsByText, text, () => readConditions(text));
}

function operandOf(operand: string, number: number): number {
  if (operand === 'n') return number;
  if (operand === 'i') return Math.trunc(number);
  // `e` and `c` are the exponent of a compact number, which a plain one does not have.
  if (Number.isInteger(number) || operand === 'e' || operand === 'c') return 0;
  const fraction = String(number).split('.')[1] ?? '';
  return operand === 'v' || operand === 'w' ? fraction.length : Number(fraction);
}

export function holds({ operand, modulus, negated, ranges }: Relation, number: number): boolean {
  const whole = operandOf(operand, number);
  const value = modulus ? whole % modulus : whole;
  return negated !== (Number.isInteger(value) && ranges.some(([low, high]) => value >= low && value <= high));
}
