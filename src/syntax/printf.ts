import { placeholder, type Syntax, type ValueType } from './model.ts';
import { parserOf, type Scan, type Style } from './styles.ts';

const TYPES: readonly (readonly [letters: string, type: ValueType])[] = [
  ['sSj@', 'text'],
  ['diuoxXb', 'integer'],
  ['eEfFgG', 'number'],
  ['cC', 'character'],
  ['pn', 'pointer'],
  ['ra', 'quoted'],
];

const typeOf = (letter: string): ValueType => TYPES.find(([letters]) => letters.includes(letter))?.[1] ?? 'any';

/** `% d` is valid, but before more letters it is a percent sign or a damaged placeholder that eats a word's start. */
function eatsWord(match: RegExpExecArray): boolean {
  const next = match.input.charAt(match.index + match[0].length);
  return Boolean(match.groups?.flags?.includes(' ')) && /\p{sc=Latin}/u.test(next);
}

function readConversion(match: RegExpExecArray, scan: Scan) {
  const [written] = match;
  const { name, position, letter, size, macro } = match.groups ?? {};
  if (written === '%%') return '%';
  if (written === '%m') return written;
  if ((letter ?? macro) === undefined || eatsWord(match)) {
    scan.strays.push(
      /^%(?:\([^()]*\))? ?[^\s%]{0,12}/.exec(match.input.slice(match.index, match.index + 120))?.[0] ?? '%',
    );
    return written;
  }
  const widths = [...written.matchAll(/\*(?:(\d+)\$)?/g)].map((star) =>
    placeholder(star[1] ?? String(++scan.taken), written, 'integer'),
  );
  const type = macro ? 'long' : typeOf(letter ?? '');
  const isLong = type === 'integer' && size !== undefined && !size.startsWith('h');
  return [...widths, placeholder(name ?? position ?? String(++scan.taken), written, isLong ? 'long' : type)];
}

const printfStyle = (source: string): Style => ({ pattern: new RegExp(source, 'gu'), read: readConversion });

const POSITION = String.raw`(?:(?<position>\d{1,3})\$)?`;
const WIDTH = String.raw`(?:\*(?:\d{1,3}\$)?|\d{1,4})`;
const SIZES = String.raw`${WIDTH}?(?:\.${WIDTH}?)?`;
const MAPPING_KEY = String.raw`\((?<name>[^()]{0,100})\)`;

/** In a text that is known to be a format, every percent sign starts something. */
const strictly = (conversion: string, traits?: Partial<Syntax>): Syntax => ({
  parse: parserOf(printfStyle(`%(?:%|${conversion})?`)),
  checkedByMsgfmt: true,
  ...traits,
});

export const C_FORMAT = strictly(
  String.raw`m|${POSITION}(?<flags>[-+ #0'I]{0,6})${SIZES}(?:<(?<macro>PRI\w{2,12})>|(?<size>hh?|ll?|[Lqjzt])?(?<letter>[diouxXeEfFgGcCsSpn@]))`,
);

export const PYTHON_FORMAT = strictly(
  `(?:${MAPPING_KEY})?(?<flags>[-+ #0]{0,6})${SIZES}[hlL]?(?<letter>[diouxXeEfFgGcsra])`,
  { needsEveryPosition: true },
);

export const PHP_FORMAT = strictly(`${POSITION}(?<flags>(?:[-+ 0]|'.){0,6})${SIZES}l?(?<letter>[bcdeEfFgGosuxX])`);

export const JAVASCRIPT_FORMAT = strictly(
  `(?:${MAPPING_KEY}|${POSITION})(?<flags>[-+ 0I]{0,6})${SIZES}(?<letter>[bcdifjosxX])`,
);

/** `%(name)s`, which no prose holds by chance. */
export const NAMED_PRINTF = printfStyle(
  String.raw`%(?:%|${MAPPING_KEY}(?<flags>[-+#0]{0,4})\d{0,3}(?:\.\d{1,3})?(?<letter>[diouxXeEfFgGcsr]))`,
);

/** The common conversions only, for a text that may be no format: `50% de` and `%20den` are prose. */
export const PLAIN_PRINTF = printfStyle(
  String.raw`%(?:%|${POSITION}(?<flags>[-+0]?)(?:\d{1,2}(?=\.\d|l{0,2}[sdf](?!\p{L})))?(?:\.\d{1,2})?(?<size>ll?|z)?(?<letter>[sdifu]))`,
);

/** Whether a text is a strftime pattern, which each locale rewrites as it likes. */
export const isDatePattern = (text: string): boolean =>
  /(?<!%)%[-_0^]?[AaBbHIjkMmTYyZ](?![A-Za-z\d])/.test(text) && !/%[-\d$*.]{0,10}[s(]/.test(text);

/** Whether a text with no format flag is plainly a format. A word may start with the letter of a conversion. */
export const looksLikePrintf = (text: string): boolean =>
  /(?<![\d%])%(?:\d{1,2}\$)?[-+0]?\d?(?:\.\d{1,2})?(?:ll?|z)?[sdifu](?![a-z]{3})/.test(text.replaceAll('%%', ' '));
