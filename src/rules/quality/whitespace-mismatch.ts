import { conventionsOf } from '../messages/conventions.ts';
import type { Flaw } from '../messages/flaws.ts';
import type { TranslationRule } from '../messages/pass.ts';
import { counterpartOf, type Text, type Translation } from '../messages/readings.ts';

export const whitespaceMismatch: TranslationRule = {
  id: 'whitespace-mismatch',
  category: 'Quality',
  severity: 'warning',
  summary: "A translation's leading or trailing space differs from the source's, or it holds a control character.",
  remedy: 'Begin and end the translation with a space exactly where the source does, and remove control characters.',
  flawsIn: (_, translation) => flawsOf(translation),
};

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROL = /[\0-\x08\v\f\x0E-\x1F\x7F-\x9F]/;

const MAY_BE_FLAWED = new RegExp(String.raw`^\s|\s$|${CONTROL.source}`);

/** Full-width marks bring their own space. */
const FULL_WIDTH = /[\u3001-\u303F\uFF01-\uFF60]/;
/** French and others set these off with a space. */
const SPACED_MARK = /^\s+[:;!?%»]|«\s+$/;

const isSpace = (character: string) => (character <= ' ' || character > '~') && /[\t\p{Zs}]/u.test(character);
const isNewline = (character: string) => character === '\n' || character === '\r';

/** The character at one end, past any newlines: those are another rule's, or come from a YAML block. */
function characterAt(text: string, edge: 'start' | 'end'): string {
  const step = edge === 'start' ? 1 : -1;
  // The indentation of a template's closing tag is layout.
  if (edge === 'end' && text.includes('\n') && text.slice(text.lastIndexOf('\n')).trim() === '' && !text.endsWith('\n'))
    return '\n';
  let at = edge === 'start' ? 0 : text.length - 1;
  while (isNewline(text.charAt(at))) at += step;
  // The indentation after a first newline is layout.
  return edge === 'start' && at > 0 ? '\n' : text.charAt(at);
}

/** A piece of a sentence may need a space that the source's does not: after a comma, in its place, or as Thai parts its clauses. */
function joinsFragments({ locale }: Translation, text: string, source: string, edge: 'start' | 'end'): boolean {
  if (edge === 'start' && source.startsWith(', ')) return true;
  if (!/^\p{Ll}/u.test(source)) return false;
  return text.trimEnd().endsWith(',') || (edge === 'start' && conventionsOf(locale).unspaced === true);
}

const MANY_LOCALES = 4;

/** A capital, or a value or a number in its place. */
const OPENING = /^\s*[\p{Lu}\d{%+]/u;

/** A space beside a whole sentence or title, which most translators have left out; or many, if it pads both ends. */
function isSourceSlip({ set, message }: Translation, source: string, edge: 'start' | 'end'): boolean {
  if (!OPENING.test(source) || (edge === 'end' && /[:,]/.test(source.trimEnd().slice(-1)))) return false;
  const texts = set.locales.flatMap(({ messages }) => messages.get(message.id)?.forms[0]?.text || []);
  const own = texts.filter((text) => text !== source);
  const without = own.filter((text) => !isSpace(characterAt(text, edge))).length;
  const isPadded = isSpace(characterAt(source, 'start')) && isSpace(characterAt(source, 'end'));
  return without >= MANY_LOCALES && (isPadded || without > own.length / 2);
}

function edgeFlaw(translation: Translation, text: Text, source: string, edge: 'start' | 'end'): Flaw | undefined {
  const [own, theirs] = [characterAt(text.written, edge), characterAt(source, edge)];
  const hasSpace = isSpace(own);
  if (hasSpace === isSpace(theirs) || own === '\n' || theirs === '\n') return undefined;
  const [bare, bareLocale] = hasSpace ? [theirs, translation.source.locale] : [own, translation.locale];
  if (FULL_WIDTH.test(bare) || conventionsOf(bareLocale).unspaced) return undefined;
  const spaced = hasSpace ? text.written : source;
  if (SPACED_MARK.test(edge === 'start' ? spaced.slice(0, 3) : spaced.slice(-3))) return undefined;
  if (hasSpace && joinsFragments(translation, text.written, source, edge)) return undefined;
  if (!hasSpace && isSourceSlip(translation, source, edge)) return undefined;
  // An elision or a prefix joins the next word: l', ל־.
  if (!hasSpace && edge === 'end' && /['’־ـ-]/.test(own)) return undefined;
  return {
    text,
    faults: [`space:${edge}`],
    says: hasSpace
      ? `has a space at the ${edge}, which the source lacks`
      : `lacks the space at the ${edge} of the source, so it may run into the text beside it`,
    help: hasSpace ? `Remove the space at the ${edge}.` : `Add a space at the ${edge}.`,
  };
}

function controlFlaw(text: Text, source: string): Flaw | undefined {
  const control = CONTROL.exec(text.written)?.[0];
  if (control === undefined || source.includes(control)) return undefined;
  const code = `U+${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return {
    text,
    faults: ['control'],
    says: `holds the control character ${code}, which users may see as a box`,
    help: 'Remove it, or type the character that was meant.',
    marks: [control],
  };
}

function blankFlaw(text: Text, source: string): Flaw | undefined {
  if (/\S/.test(text.written) || !/\p{L}/u.test(source)) return undefined;
  const says = 'holds only white space, so users will see no text';
  return { text, faults: ['space:start'], says, help: 'Translate it, or leave it empty.' };
}

function flawsOf(translation: Translation): Flaw[] {
  const flaws: Flaw[] = [];
  for (const text of translation.texts) {
    const source = counterpartOf(translation, text).written;
    if (text.written === source || (!MAY_BE_FLAWED.test(text.written) && !/^\s|\s$/.test(source))) continue;
    // One mark in the source is a separator, for which a space is as good.
    if (source.length === 1 && text.written.length === 1 && !/\p{L}/u.test(source)) continue;
    const flaw =
      controlFlaw(text, source) ??
      blankFlaw(text, source) ??
      edgeFlaw(translation, text, source, 'start') ??
      edgeFlaw(translation, text, source, 'end');
    if (flaw) flaws.push(flaw);
  }
  return flaws;
}
