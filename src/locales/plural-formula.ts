import { unique } from '../support/collections.ts';
import { holds, type PluralCondition, type Relation } from './plural-conditions.ts';

/** A test in C, and its outermost operator, if it has one that binds more loosely than a comparison. */
interface Test {
  text: string;
  operator?: '&&' | '||';
}

function combined(operator: '&&' | '||', tests: Test[]): Test {
  if (tests.length === 1 && tests[0]) return tests[0];
  const parts = tests.map((test) => (operator === '&&' && test.operator === '||' ? `(${test.text})` : test.text));
  return { text: parts.join(` ${operator} `), operator };
}

function relationTest({ modulus, negated, ranges }: Relation, inverted: boolean): Test {
  const value = modulus ? `n % ${modulus}` : 'n';
  const outside = negated !== inverted;
  const compare = (sign: string, bound: number): Test => ({ text: `${value} ${sign} ${bound}` });
  const tests = ranges.flatMap(([low, high]) => {
    if (high - low <= 1) return unique([low, high]).map((bound) => compare(outside ? '!=' : '==', bound));
    if (low === 0) return compare(outside ? '>' : '<=', high);
    return outside
      ? combined('||', [compare('<', low), compare('>', high)])
      : combined('&&', [compare('>=', low), compare('<=', high)]);
  });
  return combined(outside ? '&&' : '||', tests);
}

const dependsOnCount = ({ operand }: Relation) => operand === 'n' || operand === 'i';

/** gettext counts whole numbers, for which every operand but `n` and `i` is 0. */
function conditionTest({ alternatives }: PluralCondition, inverted: boolean): Test {
  const possible = alternatives
    .filter((relations) => relations.every((relation) => dependsOnCount(relation) || holds(relation, 0)))
    .map((relations) => relations.filter(dependsOnCount));
  const tests = possible.map((relations) =>
    combined(
      inverted ? '||' : '&&',
      relations.map((relation) => relationTest(relation, inverted)),
    ),
  );
  const distinct = new Map(tests.map((test) => [test.text, test]));
  const test = combined(inverted ? '&&' : '||', [...distinct.values()]);
  return test.text === 'n != 0 && n != 1' ? { text: 'n > 1' } : test;
}

/** The C expression that gives the index of the first condition that holds. The last one takes every other number. */
export function formulaOf(conditions: readonly PluralCondition[]): string {
  const tested = conditions.slice(0, -1);
  if (tested.length === 1 && tested[0]) return conditionTest(tested[0], true).text;
  // PHP groups `?:` from the left, so nested ones get parentheses.
  return tested.reduceRight((rest, condition, index) => {
    const otherwise = index === tested.length - 1 ? rest : `(${rest})`;
    return `(${conditionTest(condition, false).text}) ? ${index} : ${otherwise}`;
  }, String(tested.length));
}
