import type { TextFile } from '../../support/text-file.ts';
import { PYTHON_ESCAPES, unescaped } from '../escapes.ts';
import type { Call, Interest, SourceReading, Span, Value } from '../model.ts';
import { addNotes } from '../notes.ts';
import { holdsCode } from '../tags/embedded-code.ts';
import {
  argumentsIn,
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
import { commentsAmong, unclosed } from '../tags/scan.ts';
import { makesHtml, markupTexts } from '../tags/texts.ts';
import { UNKNOWN } from '../values.ts';
import { type Block, djangoBlock, djangoTag, jinjaBlock } from './template-messages.ts';
import { isDjango, templateTags } from './template-tags.ts';

const pattern = new RegExp(String.raw`(?<string>${QUOTED})|(?<name>\w[\w.]*)|[=!<>]=|\S`, 'g');
const JINJA: Lexicon = { pattern, decode: (quoted) => unescaped(quoted.slice(1, -1), PYTHON_ESCAPES) };
const DJANGO: Lexicon = {
  pattern,
  decode: (quoted) => unescaped(quoted.slice(1, -1), { letters: '', literal: `\\${quoted.charAt(0)}` }),
};

/** Reads a Django or a Jinja template. */
export async function readPythonTemplate(file: TextFile, { names }: Interest): Promise<SourceReading> {
  const { text } = file;
  const django = isDjango(text);
  const tags = templateTags(text, django);
  const reading: SourceReading = { calls: [], texts: [], comments: commentsAmong(tags) };
  const hidden: Span[] = [];
  let block: (Block & { name: string }) | undefined;

  for (const tag of tags) {
    const tokens = holdsCode(tag) ? tokenize(text, tag.inner, django ? DJANGO : JINJA) : [];
    const name = tag.kind === 'statement' ? (tokens[0]?.text ?? '') : '';
    if (block) {
      block.tags.push(tag);
      if (name !== `end${block.name}`) continue;
      reading.calls.push(block.name === 'trans' ? jinjaBlock(text, block) : djangoBlock(text, block));
      hidden.push({ offset: block.opening.offset, end: tag.end });
      block = undefined;
      continue;
    }
    if (django && /^trans(?:late)?$/.test(name)) reading.calls.push(djangoTag(tag, tokens.slice(1)));
    else if (/^(?:trans|blocktrans(?:late)?)$/.test(name))
      block = { name, opening: tag, options: tokens.slice(1), tags: [] };
    if (!block) hidden.push(tag);
    reading.calls.push(...callsIn(tokens, names));
  }

  if (block) reading.failure = unclosed(block.opening.offset, `{% ${block.name} %}`, `{% end${block.name} %}`);
  reading.calls.sort((a, b) => a.offset - b.offset);
  addNotes(text, reading);
  if (!block && makesHtml(file))
    reading.texts = await markupTexts(
      text,
      [...hidden, ...unrenderedIn(text, tags)].sort((a, b) => a.offset - b.offset),
    );
  return reading;
}

const TECHNICAL_BLOCK = /(?:class(?:es|name)?|attr|attribute|coltype|css|js|(?:^|_)id|url|robot|style|script)s?$/i;

/** A block with no markup that fills an attribute or a script of the parent template holds no prose. */
function unrenderedIn(text: string, tags: readonly Span[]): Span[] {
  const spans: Span[] = [];
  let offset: number | undefined;
  for (const tag of tags) {
    const [, ends, name = ''] = /^\{%[-+]?\s*(end)?block\b\s*(\w*)/.exec(text.slice(tag.offset, tag.end)) ?? [];
    if (ends && offset !== undefined && !/<\/\w/.test(text.slice(offset, tag.offset)))
      spans.push({ offset, end: tag.offset });
    if (ends || name) offset = !ends && TECHNICAL_BLOCK.test(name) ? tag.end : undefined;
  }
  return spans;
}

function callsIn(tokens: readonly Token[], names: ReadonlySet<string>): Call[] {
  const calls: Call[] = [];
  eachCall(tokens, (name, group, siblings, index) => {
    if (isOfInterest(name.text, names))
      calls.push({ ...callOfTokens(name, group), formattedWith: formattingIn(siblings.slice(index + 2, index + 6)) });
  });
  return calls;
}

/** `% values`, `|format(…)` or `.format(…)`. */
function formattingIn([operator, subject, group, further]: readonly Token[]): Value | undefined {
  if (is(operator, '%') && subject) return subject.kind === 'group' ? valueOfTokens([subject]) : UNKNOWN;
  if (!is(subject, 'format') || !group || !is(group, '(')) return undefined;
  if (is(further, '.') || is(further, '%')) return UNKNOWN;
  const { args, named, open } = argumentsIn(group);
  const first = is(operator, '|') ? 1 : 0;
  return {
    kind: 'record',
    fields: new Map([...args.map((value, index) => [String(index + first), value] as const), ...named]),
    open,
  };
}
