import { type Event, parseEvents, YAMLException } from 'js-yaml';
import { LIMITS } from '../../support/limits.ts';

import { Refusal } from '../refusal.ts';
import { explain, unclosedQuote } from './faults.ts';

export interface ParsedYaml {
  events: Event[];
  /** What the events point into: the text, with the spaces that had to be added. */
  source: string;
  /** From an offset in `source` to one in the text. */
  inText(offset: number): number;
}

const PADDING = ' '.repeat(4 * LIMITS.catalogDepth);
/** Each repair parses the file again, up to its place. This many characters in all take a few seconds. */
const MOST_REPARSED = 100_000_000;

/**
 * libyaml, and js-yaml before version 5, do not mind how the later lines of a quoted text or of `[…]` are indented, nor
 * a comment with no space before it. Our js-yaml does, so spaces are added until it agrees.
 */
export function parseYaml(text: string): ParsedYaml {
  const padded = new PaddedText(text);
  const inText = (offset: number) => padded.inText(offset);
  /** The last lines that were indented: where they begin in the text, and end in the source. */
  let indented: { start: number; end: number } | undefined;

  for (let reparsed = 0; ; ) {
    const { source } = padded;
    try {
      return { events: parseEvents(source, { maxDepth: 2 * LIMITS.catalogDepth }), source, inText };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const position = error.mark?.position ?? 0;
      const line = source.lastIndexOf('\n', position - 1) + 1;
      const mayRepair = position < source.length;
      const isDeficient = mayRepair && error.reason === 'deficient indentation';
      reparsed += position + source.length / 20;
      if (reparsed > MOST_REPARSED) throw tooManyRepairs(inText(position));

      const beginsLine = source.slice(line, position).trim() === '';
      // js-yaml takes any tab on the line of a `[…]` for indentation.
      if (isDeficient && !beginsLine && padded.untab(line, position)) continue;
      if (isDeficient && beginsLine && line >= padded.end) {
        const continues = indented && source.slice(indented.end, line).trim() === '';
        const start = (continues && indented?.start) || inText(position);
        indented = { start, end: padded.pad(line, linesUntilCloser(source, line)) };
      } else if (
        mayRepair &&
        position >= padded.end &&
        /^["'\]}|>+-]#/.test(source.slice(position - 1, position + 1))
      ) {
        padded.pad(position, ['#']);
      } else if (indented && position <= indented.end) throw unclosedQuote(text, indented.start);
      else throw explain(text, inText(position), error.reason);
    }
  }
}

/** Up to the first that might end the text or the brackets, which is the last that is surely inside. */
function linesUntilCloser(source: string, start: number): string[] {
  const lines: string[] = [];
  for (let at = start; at < source.length && lines.length < 1000; ) {
    const line = source.slice(at, source.indexOf('\n', at) + 1 || source.length);
    if (/^(?:---|\.\.\.)\s/.test(line) && lines.length) break;
    lines.push(line);
    if (/["'\]}]/.test(line)) break;
    at += line.length;
  }
  return lines;
}

/** A text that gains padding from its start towards its end. */
class PaddedText {
  /** Where each padding begins in `source`. */
  private readonly starts: number[] = [];

  constructor(public source: string) {}

  /** Of the last padding. */
  get end(): number {
    return (this.starts.at(-1) ?? -PADDING.length) + PADDING.length;
  }

  /** Pads each of the pieces that follow one another from `start` on, and returns where they then end. */
  pad(start: number, pieces: readonly string[]): number {
    let end = start;
    for (const { length } of pieces) {
      this.starts.push(end);
      end += PADDING.length + length;
    }
    const rest = this.source.slice(end - pieces.length * PADDING.length);
    this.source = this.source.slice(0, start) + pieces.map((piece) => PADDING + piece).join('') + rest;
    return end;
  }

  /** Turns the tabs of a range into spaces. False if there are none. */
  untab(start: number, end: number): boolean {
    const range = this.source.slice(start, end);
    this.source = this.source.slice(0, start) + range.replaceAll('\t', ' ') + this.source.slice(end);
    return range.includes('\t');
  }

  inText(offset: number): number {
    const { starts } = this;
    let low = 0;
    for (let high = starts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return offset;
    return offset - (low - 1) * PADDING.length - Math.min(PADDING.length, offset - (starts[low - 1] ?? 0));
  }
}

const tooManyRepairs = (offset: number): Refusal =>
  new Refusal(
    offset,
    'The file is over the limit for quoted texts whose later lines are not indented.',
    'Indent those lines further than their key.',
  );
