import { CompileErrorCodes, createParser, type MessageNode } from '@intlify/message-compiler';
import { quoted } from '../support/wording.ts';
import { VUE_8_LINK } from './links.ts';
import { COUNT, type Parsed, type Part, placeholder, type Syntax, type SyntaxFault } from './model.ts';
import { parser } from './parser.ts';
import { linkStyle, NAME, namedStyle, readStyles } from './styles.ts';

/** The compiler declares its node types as a const enum, which cannot be imported. */
type Item = { type: number; value?: string; key?: string | Item; index?: number };
const NAMED = 4;
const LIST = 5;
const LINKED = 6;

const LINK_ERRORS: readonly number[] = [
  CompileErrorCodes.INVALID_LINKED_FORMAT,
  CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_KEY,
  CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_MODIFIER,
];

function faultOf(code: number, text: string, offset: number): SyntaxFault {
  if (code === CompileErrorCodes.MUST_HAVE_MESSAGES_IN_PLURAL) {
    const reason = 'a | sets plural forms apart, and one of them is empty';
    return { code: 'pipe', reason, remedy: "Remove the |, or write {'|'} to show it.", mark: '|' };
  }
  if (LINK_ERRORS.includes(code) || !/[{}]/.test(text)) {
    return {
      code: 'link',
      reason: 'an @ starts a link to another message',
      remedy: "Write {'@'} to show it.",
      mark: '@',
    };
  }
  const start = Math.max(0, text.lastIndexOf('{', offset));
  const mark = /\{+[^{}]{0,40}\}*|\}/.exec(text.slice(start))?.[0] ?? '}';
  return {
    code: 'braces',
    reason: `${quoted(mark)} is no placeholder that the library can read`,
    remedy: "Keep the source's names, each in one pair of braces. Write {'{'} and {'}'} to show a brace.",
    mark,
  };
}

function partOf(item: Item): Part {
  if (item.type === NAMED) return placeholder(String(item.key), `{${item.key}}`);
  if (item.type === LIST) return placeholder(String(item.index), `{${item.index}}`);
  if (item.type !== LINKED || typeof item.key !== 'object') return item.value ?? '';
  const key = partOf(item.key);
  return typeof key === 'string' ? { kind: 'link', key, written: `@:${key}` } : key;
}

function withForms(forms: readonly (readonly Part[])[]): Parsed {
  if (forms.length === 1) return { parts: forms[0] ?? [] };
  const branches = forms.map((parts, index) => ({ selector: String(index), parts: [...parts] }));
  return { parts: [{ kind: 'choice', name: COUNT, by: 'position', offset: 0, branches }] };
}

function read(text: string): Parsed {
  let fault: SyntaxFault | undefined;
  const compiler = createParser({
    onError(error) {
      fault = faultOf(error.code, text, error.location?.start.offset ?? 0);
      throw error;
    },
  });
  try {
    const { body } = compiler.parse(text);
    const forms: MessageNode[] = 'cases' in body ? body.cases : [body];
    return withForms(forms.map(({ items }) => (items as Item[]).map(partOf)));
  } catch (error) {
    if (fault) return { parts: [], fault };
    throw error;
  }
}

export const VUE_I18N: Syntax = { parse: parser(/[{}@|]/, read) };

const OLD_LINKS = linkStyle(VUE_8_LINK);
const OLD_PLACEHOLDERS = namedStyle(String.raw`%?\{(${NAME})\}`);

/** Before version 9 nothing is compiled, and a `|` matters only to a call with a count. */
export const VUE_I18N_8: Syntax = {
  parse: parser(/[{@|]/, (text) => {
    const forms = text.split('|').map((form) => form.trim());
    const texts = forms.length > 1 && !forms.includes('') ? forms : [text];
    return withForms(texts.map((form) => readStyles(form, [OLD_LINKS, OLD_PLACEHOLDERS]).parts));
  }),
};
