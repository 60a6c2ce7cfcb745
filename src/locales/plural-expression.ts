/** gettext computes with C's unsigned long, so `n - 1` wraps round at 0. */
export type Expression = (n: bigint) => bigint;

/** Its message completes "The formula …". */
export class BadExpression extends Error {}

const MOST_TOKENS = 2000;
const DEEPEST = 100;

const wrapped = (value: bigint) => BigInt.asUintN(64, value);
const truth = (value: boolean) => (value ? 1n : 0n);

function divisor(value: bigint): bigint {
  if (value === 0n) throw new BadExpression('divides by zero');
  return value;
}

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, (a: Expression, b: Expression) => Expression>[] = [
  { '||': (a, b) => (n) => truth(a(n) !== 0n || b(n) !== 0n) },
  { '&&': (a, b) => (n) => truth(a(n) !== 0n && b(n) !== 0n) },
  { '==': (a, b) => (n) => truth(a(n) === b(n)), '!=': (a, b) => (n) => truth(a(n) !== b(n)) },
  {
    '<': (a, b) => (n) => truth(a(n) < b(n)),
    '<=': (a, b) => (n) => truth(a(n) <= b(n)),
    '>': (a, b) => (n) => truth(a(n) > b(n)),
    '>=': (a, b) => (n) => truth(a(n) >= b(n)),
  },
  { '+': (a, b) => (n) => wrapped(a(n) + b(n)), '-': (a, b) => (n) => wrapped(a(n) - b(n)) },
  {
    '*': (a, b) => (n) => wrapped(a(n) * b(n)),
    '/': (a, b) => (n) => a(n) / divisor(b(n)),
    '%': (a, b) => (n) => a(n) % divisor(b(n)),
  },
];

/** Reads the subset of C that gettext allows in Plural-Forms. */
export function parseExpression(text: string): Expression {
  const tokens = text.match(/\d{1,20}|\|\||&&|[=!<>]=|\S/gu) ?? [];
  if (tokens.length > MOST_TOKENS) throw new BadExpression('is too long');
  let at = 0;

  const unexpected = () =>
    new BadExpression(at < tokens.length ? `has an unexpected "${tokens[at]}"` : 'ends too soon');

  function take(token: string): boolean {
    const found = tokens[at] === token;
    if (found) at++;
    return found;
  }

  function operand(depth: number): Expression {
    if (depth > DEEPEST) throw new BadExpression('is nested too deeply');
    if (take('n')) return (n) => n;
    if (take('!')) {
      const inner = operand(depth + 1);
      return (n) => truth(inner(n) === 0n);
    }
    if (take('(')) {
      const inner = conditional(depth + 1);
      if (!take(')')) throw unexpected();
      return inner;
    }
    const digits = tokens[at] ?? '';
    if (!/^\d/.test(digits)) throw unexpected();
    at++;
    const value = wrapped(BigInt(digits));
    return () => value;
  }

  function binary(level: number, depth: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return operand(depth);
    let left = binary(level + 1, depth);
    for (let combine = operators[tokens[at] ?? '']; combine; combine = operators[tokens[at] ?? '']) {
      at++;
      left = combine(left, binary(level + 1, depth));
    }
    return left;
  }

  function conditional(depth: number): Expression {
    const test = binary(0, depth);
    if (!take('?')) return test;
    const then = conditional(depth + 1);
    if (!take(':')) throw unexpected();
    const otherwise = conditional(depth + 1);
    return (n) => (test(n) === 0n ? otherwise(n) : then(n));
  }

  const expression = conditional(0);
  if (at < tokens.length) throw unexpected();
  return expression;
}
