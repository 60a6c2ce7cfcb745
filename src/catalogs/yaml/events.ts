import { type Event, parseEvents, YAMLException } from 'js-yaml';
import { LIMITS } from '../../support/limits.ts';
import type { Loader } from '../model.ts';
import { Refusal } from '../refusal.ts';
import { explain, unclosedQuote } from './faults.ts';

export interface ParsedYaml {
  events: Event[];
  /** What the events point into: the text, with the indentation that had to be added. */
  source: string;
  /** From an offset in `source` to one in the text. */
  inText(offset: number): number;
}

const PADDING = ' '.repeat(4 * LIMITS.catalogDepth);
/** Each repair parses the file again. This many characters in all take a few seconds. */
const MOST_REPARSED = 200_000_000;
const MOST_REPAIRS = 2000;

/**
 * libyaml does not mind how the later lines of a quoted text or of `[…]` are indented. js-yaml does, so for libyaml
 * those lines are indented until it agrees.
 */
export function parseYaml(text: string, loader: Loader['yaml']): ParsedYaml {
  let source = text;
  /** Where each padding begins in `source`, in order. */
  const paddings: number[] = [];
  const inText = (offset: number) => (paddings.length ? offset - paddedBefore(paddings, offset) : offset);
  let repair: { start: number; end: number } | undefined;

  for (let repairs = 0, reparsed = 0; ; repairs++, reparsed += source.length) {
    try {
      return { events: parseEvents(source, { maxDepth: 2 * LIMITS.catalogDepth }), source, inText };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const position = error.mark?.position ?? 0;
      const line = source.lastIndexOf('\n', position - 1) + 1;
      if (loader !== 'libyaml' || error.reason !== 'deficient indentation' || line <= (paddings.at(-1) ?? 0)) {
        if (repair && position <= repair.end) throw unclosedQuote(text, repair.start);
        throw explain(text, inText(position), error.reason);
      }
      if (repairs > MOST_REPAIRS || reparsed > MOST_REPARSED) throw tooManyRepairs(inText(position));
      const continues = repair !== undefined && source.slice(repair.end, line).trim() === '';
      const start = repair && continues ? repair.start : inText(position);
      const lines = linesUntilCloser(source, line);
      let end = line;
      for (const { length } of lines) {
        paddings.push(end);
        end += PADDING.length + length;
      }
      const padded = lines.map((rest) => PADDING + rest).join('');
      source = source.slice(0, line) + padded + source.slice(end - lines.length * PADDING.length);
      repair = { start, end };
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

function paddedBefore(paddings: readonly number[], offset: number): number {
  let low = 0;
  for (let high = paddings.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((paddings[middle] ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low && (low - 1) * PADDING.length + Math.min(PADDING.length, offset - (paddings[low - 1] ?? 0));
}

const tooManyRepairs = (offset: number): Refusal =>
  new Refusal(
    offset,
    'The file is over the limit for quoted texts whose later lines are not indented.',
    'Indent those lines further than their key.',
  );
