import { getOrCreate } from '../support/collections.ts';
import { ICU_PLAIN } from './icu.ts';
import type { Syntax } from './model.ts';
import {
  C_FORMAT,
  isDatePattern,
  JAVASCRIPT_FORMAT,
  looksLikePrintf,
  NAMED_PRINTF,
  PHP_FORMAT,
  PLAIN_PRINTF,
  PYTHON_FORMAT,
} from './printf.ts';
import { looksLikeBraceFormat, PYTHON_BRACE_FORMAT, UNFLAGGED_BRACE_FORMAT } from './python-braces.ts';
import {
  BRACES,
  DOLLAR_BRACES,
  DOLLARS,
  DOUBLE_BRACES,
  holds,
  namedStyle,
  PERCENT_BRACES,
  PERCENT_DIGIT,
  parserOf,
  readStyles,
  type Style,
} from './styles.ts';

// Where a library fills in nothing itself, the source text and its flags tell the syntax.

const STYLES = {
  doubleBraces: DOUBLE_BRACES,
  percentBraces: PERCENT_BRACES,
  dollarBraces: DOLLAR_BRACES,
  braces: BRACES,
  dollars: DOLLARS,
  percents: namedStyle(String.raw`%(?![sdif]%)(#?[\p{L}_][\p{L}\p{M}\p{N}_-]{0,99})%`),
  namedPrintf: NAMED_PRINTF,
  percentDigit: PERCENT_DIGIT,
  printf: PLAIN_PRINTF,
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

const FLAGGED = new Map([
  ['c-format', C_FORMAT],
  ['objc-format', C_FORMAT],
  ['python-format', PYTHON_FORMAT],
  ['php-format', PHP_FORMAT],
  ['javascript-format', JAVASCRIPT_FORMAT],
  ['python-brace-format', PYTHON_BRACE_FORMAT],
]);

const ICU_CHOICE = /\{\s*[\p{L}\p{N}_]+\s*,\s*(?:plural|select|selectordinal)\s*,/u;
/** Its declarations and variants are not read, so such a message is left alone. */
const MESSAGE_FORMAT_2 = /^\s*\.(?:input|local|match) [{$]/;
/** In `${price}` the dollar sign is likely the currency's. */
const PRICE = /\$\{\w{0,40}?(?:price|amount|cost|total|sum|fee|balance|value)/i;

const combined = new Map<string, Syntax>();

function combine(names: readonly StyleName[]): Syntax {
  return getOrCreate(combined, names.join(), () => {
    const parse = parserOf(...names.map((name) => STYLES[name]));
    // A language may need a plural where the source has a plain number.
    const mayBeIcu = names.length === 1 && names[0] === 'braces';
    return { parse: mayBeIcu ? (text) => (ICU_CHOICE.test(text) ? ICU_PLAIN.parse(text) : parse(text)) : parse };
  });
}

/** For a source with no placeholder: only what cannot be prose counts as one that a translation adds. */
function unmistakable(names: readonly StyleName[]): Syntax {
  return getOrCreate(combined, `unmistakable ${names.join()}`, () => {
    const sure = combine(names.filter((name) => name !== 'printf' && name !== 'percentDigit' && name !== 'dollars'));
    const withPrintf = combine(['namedPrintf', 'printf']);
    const addsPrintf = (text: string) => /(?<![\d%])%[sd](?![\p{L}\d])/u.test(text) && !isDatePattern(text);
    return { parse: (text) => (text.includes('%') && addsPrintf(text) ? withPrintf : sure).parse(text) };
  });
}

function stylesIn(text: string, candidates: readonly StyleName[], flags: readonly string[]): StyleName[] {
  const noPrintf = isDatePattern(text) || flags.some((flag) => /^no-(?:c|python|php|javascript)-format$/.test(flag));
  let rest = text;
  return candidates.filter((name) => {
    if (name === 'printf') return !noPrintf && looksLikePrintf(rest);
    if (name === 'dollarBraces' && PRICE.test(rest)) return false;
    if (name === 'braces' && flags.includes('no-python-brace-format')) return false;
    if (name === 'percents' && noPrintf) return false;
    if (!holds(rest, STYLES[name])) return false;
    rest = readStyles(rest, [STYLES[name]])
      .parts.map((part) => (typeof part === 'string' ? part : ' '))
      .join('');
    return true;
  });
}

/** xgettext flags by guess, so a flag counts only where the source text is a sound format of that kind. */
function byFlag(texts: readonly string[], flags: readonly string[]): Syntax | undefined {
  const syntaxes = flags.flatMap((flag) => FLAGGED.get(flag) ?? []);
  return syntaxes.find((syntax) =>
    texts.every((text) => !syntax.parse(text).strays && (syntax === PYTHON_BRACE_FORMAT || !isDatePattern(text))),
  );
}

export interface Detection {
  /** The styles that a source text may use, in the order in which they are read. */
  styles: readonly StyleName[];
  /** Single braces are those of `str.format`. */
  pythonBraces?: boolean;
}

export function detectSyntax(detection: Detection, texts: readonly string[], flags: readonly string[]): Syntax {
  const text = texts.join('\n');
  const flagged = byFlag(texts, flags);
  if (flagged) return flagged;
  if (MESSAGE_FORMAT_2.test(text)) return combine([]);
  if (!/[{%$]/.test(text)) return unmistakable(detection.styles);
  if (ICU_CHOICE.test(text) && texts.every((one) => !ICU_PLAIN.parse(one).fault)) return ICU_PLAIN;
  const names = stylesIn(text, detection.styles, flags);
  const onlyBraces = names.every((name) => name === 'braces' || name === 'doubleBraces');
  if (detection.pythonBraces && onlyBraces && !flags.includes('no-python-brace-format') && looksLikeBraceFormat(text)) {
    return UNFLAGGED_BRACE_FORMAT;
  }
  // With none of its own, a source's braces and percent signs are text, and so are its translations'.
  return combine(names);
}
