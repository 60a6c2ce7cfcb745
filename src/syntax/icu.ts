import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { quoted } from '../support/wording.ts';
import { type Parsed, type Part, type Placeholder, placeholder, type Syntax, type SyntaxFault } from './model.ts';
import { limitDepth, parser } from './parser.ts';
import { NAME } from './styles.ts';

export const KEEP_KEYWORDS = 'Keep plural, select, zero, one, two, few, many and other in English, as in the source.';
export const MATCH_BRACES = 'Give each { its }, and keep the name between them as it is in the source.';

const FAULTS: readonly (readonly [code: RegExp, reason: string, remedy: string])[] = [
  [/MISSING_OTHER/, 'a plural or a select has no "other" branch', `Add a branch other {…}. ${KEEP_KEYWORDS}`],
  [/UNCLOSED_TAG/, 'a tag is never closed', "Close the tag, or put it between apostrophes to show it: '<tag>'."],
  [/TAG/, 'a tag is damaged or has no partner', 'Write tags in pairs, as <name>…</name>, with no attributes.'],
  [/ARGUMENT_TYPE/, 'the word after the comma is no known type', KEEP_KEYWORDS],
  [/DUPLICATE/, 'a branch is given twice', 'Remove or rename one of the two.'],
  [/SELECT|PLURAL/, 'a branch is malformed', 'Write each branch as a keyword and its text: one {…} other {…}.'],
  [/SKELETON|STYLE/, 'the format of a number or a date is malformed', 'Copy the format from the source.'],
];

function faultOf(error: Error, text: string): SyntaxFault {
  const { location } = error as { location?: { start: { offset: number }; end: { offset: number } } };
  const [, reason, remedy] = FAULTS.find(([code]) => code.test(error.message)) ?? [
    undefined,
    'a placeholder is malformed or a brace has no partner',
    MATCH_BRACES,
  ];
  const start = location?.start.offset ?? text.length;
  const mark = text.slice(start, Math.min(Math.max(location?.end.offset ?? 0, start + 12), start + 30));
  const code = /^[A-Z_]+$/.test(error.message) ? error.message : 'FORMAT';
  return { code, reason: mark ? `${reason}, at ${quoted(mark)}` : reason, remedy, mark: mark || undefined };
}

const QUOTED_ARGUMENT = new RegExp(String.raw`\{\s*(${NAME})\s*[,}]`, 'gu');

/** The placeholders in what a parser has given back as mere text. */
export const hiddenIn = (literal: string): Placeholder[] =>
  [...literal.matchAll(QUOTED_ARGUMENT)].map(([, name = '']) => placeholder(name, `{${name}}`));

function read(text: string, ignoreTag: boolean): Parsed {
  const hidden: Placeholder[] = [];
  const convert = (elements: MessageFormatElement[], count: string, depth: number): Part[] => {
    limitDepth(depth);
    return elements.flatMap((element): Part | Part[] => {
      switch (element.type) {
        case TYPE.literal:
          if (element.value.includes('{')) hidden.push(...hiddenIn(element.value));
          // What the parser did not take for a tag is shown as it is.
          return ignoreTag ? element.value : element.value.replaceAll('<', '‹');
        case TYPE.argument:
          return placeholder(element.value, `{${element.value}}`, 'plain');
        case TYPE.number:
          return placeholder(element.value, `{${element.value}, number}`, 'plain');
        case TYPE.date:
        case TYPE.time:
          return placeholder(element.value, `{${element.value}, ${TYPE[element.type]}}`, 'date');
        case TYPE.pound:
          return placeholder(count, '#', 'plain');
        case TYPE.tag:
          return [`<${element.value}>`, ...convert(element.children, count, depth + 1), `</${element.value}>`];
        default: {
          const isPlural = element.type === TYPE.plural;
          return {
            kind: 'choice',
            name: element.value,
            by: !isPlural ? 'select' : element.pluralType === 'ordinal' ? 'ordinal' : 'plural',
            offset: isPlural ? element.offset : 0,
            branches: Object.entries(element.options).map(([selector, { value }]) => ({
              selector,
              parts: convert(value, isPlural ? element.value : count, depth + 1),
            })),
          };
        }
      }
    });
  };
  let elements: MessageFormatElement[];
  try {
    // The `j` of a time skeleton needs a locale, and any will do.
    elements = parse(text, { ignoreTag, locale: text.includes('::') ? new Intl.Locale('en') : undefined });
  } catch (error) {
    if (!(error instanceof Error) || error.message.includes('call stack')) throw error;
    return { parts: [], fault: faultOf(error, text) };
  }
  return { parts: convert(elements, '', 0), hidden };
}

export const ICU: Syntax = { parse: parser(/[{<]/, (text) => read(text, false)), tags: 'supplied' };

export const ICU_PLAIN: Syntax = { parse: parser(/\{/, (text) => read(text, true)) };
