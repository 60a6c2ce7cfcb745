import { isRecord } from '../../support/collections.ts';
import { type Code, embeddedReader } from '../javascript/embedded.ts';
import type { Interest, Language, SourceReading, Span } from '../model.ts';
import { after, closingBracket } from '../templates/code-scanner.ts';
import { loadHtmlParser } from '../templates/html-tree.ts';
import { mergeReadings, readTree, withinStack } from '../templates/reading.ts';
import { templateFailure, withoutSpans } from '../templates/tree.ts';
import { readMustaches } from './classic.ts';
import { Expressions, type Located, type Surroundings } from './expressions.ts';
import { glimmerNodes } from './glimmer.ts';

/** A template that makes code or plain text, such as `component.tsx.hbs`. */
const MAKES_NO_PAGE = /\.(?:[cm]?[jt]sx?|json|ya?ml|s?css|md|txt|xml|vue)\.\w+$/;

export const handlebars: Language = {
  name: 'Handlebars',
  extensions: ['hbs', 'handlebars'],
  family: 'javascript',
  async read({ path, text }, interest) {
    const glimmer = (await loadGlimmer(text, interest))({ text, offset: 0 });
    const reading = glimmer.failure ? await readClassic(text, interest) : glimmer;
    return MAKES_NO_PAGE.test(path) ? { ...reading, texts: [] } : reading;
  },
};

const OPENING = '<template>';
const CLOSING = '</template>';

export const templateTag: Language = {
  name: 'Glimmer JavaScript',
  extensions: ['gjs', 'gts'],
  family: 'javascript',
  async read(file, interest) {
    const { path, text } = file;
    const dialect = path.endsWith('ts') ? 'ts' : 'js';
    const [read, reader] = await Promise.all([
      loadGlimmer(text, interest),
      embeddedReader(file, interest, { dialect }),
    ]);
    return withinStack('Glimmer JavaScript', () => {
      const spans: Span[] = [];
      closingBracket(text, -1, (offset) => {
        if (!text.startsWith(OPENING, offset)) return undefined;
        const end = after(text, CLOSING, offset);
        spans.push({ offset, end });
        return end;
      });
      // A name can stand both for an expression and for a member of a class.
      reader.addScript({ text: withoutSpans(text, spans, (tag) => '$template'.padEnd(tag.length)), offset: 0 });
      const templates = spans.map(({ offset, end }) =>
        text.endsWith(CLOSING, end)
          ? read(
              { text: text.slice(offset + OPENING.length, end - CLOSING.length), offset: offset + OPENING.length },
              reader,
            )
          : { failure: templateFailure('Glimmer JavaScript', `${OPENING} is never closed`, offset) },
      );
      return mergeReadings(...templates, reader.finish());
    });
  },
};

async function loadGlimmer(source: string, interest: Interest) {
  const { preprocess } = await import('@glimmer/syntax');
  return ({ text, offset }: Code, surroundings?: Surroundings): SourceReading => {
    const expressions = new Expressions(text, offset, interest, surroundings);
    return readParsed(
      expressions,
      () => preprocess(text),
      (template) => readTree(glimmerNodes(template, source, expressions)),
    );
  };
}

/** Classic Handlebars has partials and `../`, and lets a block open a tag that another closes. */
async function readClassic(text: string, interest: Interest): Promise<SourceReading> {
  const [{ parseWithoutProcessing }, parseHtml] = await Promise.all([import('@handlebars/parser'), loadHtmlParser()]);
  const expressions = new Expressions(text, 0, interest);
  return readParsed(
    expressions,
    () => parseWithoutProcessing(text),
    (program) => readTree(parseHtml(readMustaches(program, text, expressions))),
  );
}

function readParsed<Tree>(expressions: Expressions, parse: () => Tree, read: (tree: Tree) => SourceReading) {
  let tree: Tree;
  try {
    tree = parse();
  } catch (error) {
    const offset = expressions.offsetOf({ line: lineOf(error), column: 0 });
    const isBare = error instanceof Error && /^(?:Parse|Lexical) error/.test(error.message);
    return mergeReadings({
      failure: templateFailure('Handlebars', isBare ? 'A mustache is malformed or left open' : error, offset),
    });
  }
  return withinStack('Handlebars', () => mergeReadings(read(tree), expressions.reading));
}

function lineOf(error: unknown): number {
  if (!isRecord(error)) return 1;
  const location = error.location as Located['loc'] | undefined;
  return Number(error.lineNumber ?? location?.start?.line ?? /on line (\d+)/.exec(String(error.message))?.[1] ?? 1);
}
