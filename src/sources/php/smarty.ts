import type { TextFile } from '../../support/text-file.ts';
import { PHP_ESCAPES, SINGLE_QUOTED, unescaped } from '../escapes.ts';
import type { Call, Interest, SourceReading, Span, Value } from '../model.ts';
import { holdsCode } from '../tags/embedded-code.ts';
import {
  callOfTokens,
  eachCall,
  is,
  isOfInterest,
  type Lexicon,
  QUOTED,
  type Token,
  tokenize,
  valueOfTokens,
} from '../tags/expressions.ts';
import { closerFinder, closingBrace, commentsAmong, scanTags, type Tag, tagBetween, unclosed } from '../tags/scan.ts';
import { makesHtml, markupTexts } from '../tags/texts.ts';
import { concatenate, globalReference, UNKNOWN } from '../values.ts';

const LEXICON: Lexicon = {
  pattern: new RegExp(String.raw`(?<string>${QUOTED})|(?<name>\$?\w(?:[\w.]|::|->)*)|[=!<>]=|\S`, 'g'),
  decode: (quoted) => unescaped(quoted.slice(1, -1), quoted.startsWith('"') ? PHP_ESCAPES : SINGLE_QUOTED),
};

const DELIMITERS = new Map([
  ['ldelim', '{'],
  ['rdelim', '}'],
]);

function smartyTags(text: string): Tag[] {
  const find = closerFinder(text);
  let isBalanced = true;
  // A brace before white space is text.
  return scanTags(text, /\{(?:\*|literal\}|php\}|(?=\S))/, (opening) => {
    const isComment = opening[0] === '{*';
    if (opening[0] !== '{') {
      const closer = isComment ? '*}' : `{/${opening[0].slice(1)}`;
      const closedAt = find(closer, opening.index + 2);
      return closedAt === -1 ? undefined : tagBetween(isComment ? 'comment' : 'literal', opening, closedAt, closer);
    }
    let closedAt = isBalanced ? closingBrace(text, opening.index) : -1;
    if (closedAt === -1) {
      isBalanced = false;
      closedAt = find('}', opening.index);
    }
    return closedAt === -1 ? undefined : tagBetween('statement', opening, closedAt, '}');
  });
}

/** `{t}…{/t}` becomes an element named `t`, whose text is its argument. */
export async function readSmarty(file: TextFile, { names }: Interest): Promise<SourceReading> {
  const { text } = file;
  const tags = smartyTags(text);
  const reading: SourceReading = { calls: [], texts: [], comments: commentsAmong(tags) };
  const hidden: Span[] = [];
  let block: { opening: Tag; named: Map<string, Value>; pieces: Value[] } | undefined;
  let textStart = 0;
  const literal = (value: string): Value => ({ kind: 'text', text: value.replaceAll('\r\n', '\n'), offset: textStart });

  for (const tag of tags) {
    const inner = text.slice(tag.inner.offset, tag.inner.end);
    const tokens = holdsCode(tag) ? tokenize(text, tag.inner, LEXICON) : [];
    block?.pieces.push(literal(text.slice(textStart, tag.offset)));
    if (block && inner.trim() === '/t') {
      const { opening, named, pieces } = block;
      const span = { offset: opening.offset, end: tag.end };
      const args = [concatenate(pieces, opening.end)];
      reading.calls.push({ form: 'element', callee: globalReference('t'), args, named, open: false, ...span });
      hidden.push(span);
      block = undefined;
    } else if (block) {
      const shown = tag.kind === 'literal' ? inner : tag.kind === 'comment' ? '' : DELIMITERS.get(inner);
      block.pieces.push(shown === undefined ? UNKNOWN : literal(shown));
    } else if (is(tokens[0], 't') && !is(tokens[1], '('))
      block = { opening: tag, named: attributesIn(tokens, text), pieces: [] };
    else if (text.startsWith('{literal}', tag.offset))
      hidden.push({ offset: tag.offset, end: tag.inner.offset }, { offset: tag.inner.end, end: tag.end });
    else hidden.push(tag);
    reading.calls.push(...callsIn(tokens, names));
    textStart = tag.end;
  }

  if (block) reading.failure = unclosed(block.opening.offset, '{t}', '{/t}');
  else if (makesHtml(file)) reading.texts = await markupTexts(text, hidden);
  return reading;
}

function attributesIn(tokens: readonly Token[], source: string): Map<string, Value> {
  const starts = tokens.flatMap((token, index) => (token.kind === 'name' && is(tokens[index + 1], '=') ? [index] : []));
  return new Map(
    starts.map((start, index): [string, Value] => {
      const value = tokens.slice(start + 2, starts[index + 1]);
      const [first] = value;
      const name = tokens[start]?.text ?? '';
      if (!first || value.length > 1) return [name, UNKNOWN];
      const hasVariable =
        source[first.offset] === '"' && /(?<!\\)\$[a-z_]/i.test(source.slice(first.offset, first.end));
      // A word with no quotes is a string too.
      const isWord = first.kind === 'name' && !first.text.startsWith('$');
      return [name, hasVariable ? UNKNOWN : valueOfTokens([isWord ? { ...first, kind: 'string' } : first])];
    }),
  );
}

/** Functions, and modifiers as in `{'Save'|gettext}`. */
function callsIn(tokens: readonly Token[], names: ReadonlySet<string>): Call[] {
  const calls: Call[] = [];
  const add = (name: Token, group: Token) => {
    const text = name.text.replace(/::|->/g, '.');
    if (isOfInterest(text, names)) calls.push(callOfTokens({ ...name, text }, group));
  };
  eachCall(tokens, add);
  for (const [index, subject] of tokens.entries()) {
    const modifier = tokens[index + 2];
    if (subject.kind === 'string' && is(tokens[index + 1], '|') && modifier?.kind === 'name')
      add({ ...modifier, offset: subject.offset }, { ...modifier, tokens: [subject] });
  }
  return calls;
}
