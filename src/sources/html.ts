import { type Code, type EmbeddedReader, embeddedReader } from './javascript/embedded.ts';
import { mayHoldCalls } from './javascript/prefilter.ts';
import { type Interest, type Language, type Span, TRANSLATES_PAGES } from './model.ts';
import { loadHtmlParser } from './templates/html-tree.ts';
import { mergeReadings, readTree, withinStack } from './templates/reading.ts';
import { type TemplateElement, textNodes } from './templates/tree.ts';
import { globalReference } from './values.ts';

const JAVASCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:javascript|babel|jsx))$/i;
/** Event handlers, and the bindings of Vue, Alpine and Angular. */
const CODE_ATTRIBUTE = /^(?:on[a-z]|[:@[(]|[vx]-)/;
const KEY_ATTRIBUTE = /i18n|l10n|translate|keypath|^v-t$/;
const INTERPOLATION = /\{\{((?:[^{}]|\{[^{}]*\})*)\}\}/g;

/** A page may pass through a server's template engine first, so code in it that does not parse is no failure. */
export const html: Language = {
  name: 'HTML',
  extensions: ['html', 'htm', 'xhtml'],
  family: 'javascript',
  async read(file, interest) {
    const { text } = file;
    const translatesPages = interest.names.has(TRANSLATES_PAGES);
    if (!translatesPages && !mayHoldCalls(text, interest) && !KEY_ATTRIBUTE.test(text)) return undefined;
    const [parse, reader] = await Promise.all([loadHtmlParser(), embeddedReader(file, interest)]);
    return withinStack('HTML', () => {
      // What may name a key in a way that is not read counts as a comment does.
      const mentions: Span[] = [];
      const page = readTree(
        parse(text, {
          element(element, inner) {
            element.innerSource = text.slice(inner.offset, inner.end);
            markCalls(element, interest);
            addCode(element, inner, reader, mentions);
          },
          text(decoded, { offset, end }) {
            addInterpolations({ text: text.slice(offset, end), offset }, reader, mentions);
            return textNodes(text, decoded.replace(INTERPOLATION, '…'), offset);
          },
        }),
      );
      const reading = mergeReadings(reader.finish(), page, { comments: mentions });
      return translatesPages ? reading : { ...reading, texts: [] };
    });
  },
};

function markCalls(element: TemplateElement, { names }: Interest): void {
  const { tag, attributes, offset, end } = element;
  // A plain tag is HTML's own, whatever a library's functions are called.
  if (/[:-]/.test(tag) && names.has(tag)) element.callee = globalReference(tag);
  element.directives = [...attributes]
    .filter(([name]) => names.has(`[${name}]`))
    .map(([name, content]) => ({ name, content, offset, end }));
}

function addCode(element: TemplateElement, inner: Span, reader: EmbeddedReader, mentions: Span[]): void {
  let type = '';
  for (const [name, content] of element.attributes) {
    const [code] = content.literals();
    if (!code) continue;
    if (name === 'type') type = code.text;
    if (KEY_ATTRIBUTE.test(name) || code.text.includes('|'))
      mentions.push({ offset: code.offset - 1, end: code.offset + code.text.length + 1 });
    if (CODE_ATTRIBUTE.test(name) && code.text.includes('(')) {
      if (!reader.addExpression(code, { lenient: true })) reader.addStatements(code, { lenient: true });
    } else addInterpolations(code, reader, mentions);
  }
  if (element.tag !== 'script') return;
  const script = { text: element.innerSource ?? '', offset: inner.offset };
  const isRead = JAVASCRIPT_TYPE.test(type) ? reader.addScript(script, { lenient: true }) : /json|importmap/.test(type);
  if (!isRead) mentions.push(inner);
}

function addInterpolations({ text, offset }: Code, reader: EmbeddedReader, mentions: Span[]): void {
  for (const { 1: inside = '', index } of text.matchAll(INTERPOLATION)) {
    if (!/['"`]/.test(inside)) continue;
    const code = { text: inside, offset: offset + index + 2 };
    if (!reader.addExpression(code, { lenient: true }) || inside.includes('|'))
      mentions.push({ offset: code.offset, end: code.offset + inside.length });
  }
}
