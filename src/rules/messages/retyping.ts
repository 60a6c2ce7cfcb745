import type { Placeholder, Syntax, ValueType } from '../../syntax/model.ts';
import type { Flaw } from './flaws.ts';

const NUMERIC: readonly ValueType[] = ['integer', 'long', 'number'];

/** `misread`: the value comes out wrong, or raises. `differs`: it only comes out in another way. */
function compare(source: ValueType, target: ValueType): 'same' | 'differs' | 'misread' {
  if (source === target) return 'same';
  if (source === 'slot') return 'differs';
  if (source === 'any' || target === 'any' || target === 'slot') return 'same';
  if (target === 'quoted') return 'differs';
  if (target === 'text') return source === 'quoted' ? 'same' : 'differs';
  const keepsNumber = NUMERIC.includes(target) && NUMERIC.includes(source) && source !== 'number';
  return keepsNumber ? 'differs' : 'misread';
}

/** What is wrong with how a placeholder prints a value that the source prints with `originals`. */
export function retyping(
  placeholder: Placeholder,
  originals: readonly Placeholder[],
  syntax: Syntax,
): Omit<Flaw, 'text'> | undefined {
  const [original] = originals;
  const verdicts = originals.map(({ type }) => compare(type, placeholder.type));
  if (!original || verdicts.includes('same')) return undefined;
  const isMisread = !verdicts.includes('differs');
  const failsBuild = syntax.checkedByMsgfmt && !(placeholder.type === 'quoted' && original.type === 'text');
  const effect = isMisread
    ? 'the value is misread'
    : failsBuild
      ? 'msgfmt -c rejects it'
      : 'it is shown in another way';
  const isUnnumbered =
    !syntax.needsEveryPosition && /^%[^(<]/.test(original.written) && !placeholder.written.includes('$');
  return {
    severity: isMisread || failsBuild ? undefined : 'warning',
    faults: [`retypes:${placeholder.name}`],
    says: `has ${placeholder.written} where the source has ${original.written}, so ${effect}`,
    help: `Write ${original.written}.${isUnnumbered ? ' To change the order of the values, number them: %2$s, %1$d.' : ''}`,
    marks: [placeholder.written, original.written],
  };
}
