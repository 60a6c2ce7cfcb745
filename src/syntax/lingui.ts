import { parse, type Token } from '@messageformat/parser';
import { quoted } from '../support/wording.ts';
import { hiddenIn, KEEP_KEYWORDS, MATCH_BRACES } from './icu.ts';
import { type Parsed, type Part, type Placeholder, placeholder, type Syntax, type SyntaxFault } from './model.ts';
import { limitDepth, parser } from './parser.ts';

const FORMATS = ['number', 'date', 'time'];

const unknownKeyword = (word: string): SyntaxFault => ({
  code: 'keyword',
  reason: `${quoted(word)} is no keyword that the library knows`,
  remedy: KEEP_KEYWORDS,
  mark: word,
});

function faultOf({ message }: Error): SyntaxFault {
  const keyword = /case (\S+) is not valid|Invalid type identifier: (\S+)/.exec(message);
  if (keyword) return unknownKeyword(keyword[1] ?? keyword[2] ?? '');
  return { code: 'braces', reason: 'a placeholder is malformed or a brace has no partner', remedy: MATCH_BRACES };
}

function read(text: string): Parsed {
  const hidden: Placeholder[] = [];
  let fault: SyntaxFault | undefined;
  const convert = (tokens: Token[], count: string, depth: number): Part[] => {
    limitDepth(depth);
    return tokens.map((token): Part => {
      switch (token.type) {
        case 'content':
          if (token.value.includes('{')) hidden.push(...hiddenIn(token.value));
          return token.value;
        case 'argument':
          return placeholder(token.arg, `{${token.arg}}`, 'plain');
        case 'octothorpe':
          return placeholder(count, '#', 'plain');
        case 'function':
          // It compiles, and fails when it is shown.
          if (!FORMATS.includes(token.key)) fault ??= unknownKeyword(token.key);
          return placeholder(token.arg, `{${token.arg}, ${token.key}}`, token.key === 'number' ? 'plain' : 'date');
        default:
          return {
            kind: 'choice',
            name: token.arg,
            by: token.type === 'selectordinal' ? 'ordinal' : token.type,
            offset: token.pluralOffset ?? 0,
            branches: token.cases.map(({ key, tokens: inner }) => ({
              selector: key,
              parts: convert(inner, token.type === 'select' ? count : token.arg, depth + 1),
            })),
          };
      }
    });
  };
  try {
    const parts = convert(parse(text), '', 0);
    return fault ? { parts: [], fault } : { parts, hidden };
  } catch (error) {
    if (!(error instanceof Error) || error instanceof RangeError) throw error;
    return { parts: [], fault: faultOf(error) };
  }
}

export const LINGUI: Syntax = {
  parse: parser(/\{/, read),
  tags: 'supplied',
  numbersBranchesApart: true,
  numbersLineBreaks: true,
  selectsWithoutValue: true,
};
