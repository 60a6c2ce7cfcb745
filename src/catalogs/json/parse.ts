import { LIMITS } from '../../support/limits.ts';
import type { DataNode, Member } from '../model.ts';
import { tooDeep } from '../refusal.ts';
import * as faults from './faults.ts';

export type JsonDialect = 'json' | 'jsonc' | 'json5';

const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const COMMA = 0x2c;
const SLASH = 0x2f;
const COLON = 0x3a;
const OPEN_LIST = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_LIST = 0x5d;
const OPEN_GROUP = 0x7b;
const CLOSE_GROUP = 0x7d;

const PLAIN_RUN = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const COMMENT = /\/\/[^\n\r]*|\/\*[\s\S]*?\*\//y;

const JSON5_RUN = /[^"'\\\n\r]*/y;
const JSON5_ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|0(?!\d)|\r\n|[^ux\d])/y;
const JSON5_LITERAL =
  /true|false|null|[+-]?(?:Infinity|NaN|0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)/y;
const JSON5_NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const ESCAPED: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' };

/** Throws a `Refusal` at the first fault, where the dialect's own loader would stop. */
export const parseJson = (text: string, dialect: JsonDialect): DataNode => new JsonParser(text, dialect).document();

class JsonParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: JsonDialect,
  ) {}

  document(): DataNode {
    if (Number.isNaN(this.peek())) throw faults.empty();
    const root = this.value(0);
    if (!Number.isNaN(this.peek())) throw faults.afterTheEnd(this.text, this.at);
    return root;
  }

  /** Skips space and comments. NaN at the end of the text. */
  private peek(): number {
    const { text } = this;
    for (;;) {
      let { at } = this;
      let code = text.charCodeAt(at);
      while (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) code = text.charCodeAt(++at);
      this.at = at;
      if (code === SLASH && this.match(COMMENT)) {
        if (this.dialect === 'json') throw faults.comment(at);
      } else if (this.dialect !== 'json5' || !this.match(/\s+/y)) return code;
    }
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private value(depth: number): DataNode {
    const code = this.peek();
    const offset = this.at;
    if (this.opensString(code)) return { kind: 'text', text: this.string(), offset, end: this.at };
    if (code === OPEN_GROUP || code === OPEN_LIST) {
      if (depth >= LIMITS.catalogDepth) throw tooDeep(offset);
      this.at++;
      return code === OPEN_GROUP ? this.group(offset, depth + 1) : this.list(offset, depth + 1);
    }
    if (!this.match(this.dialect === 'json5' ? JSON5_LITERAL : LITERAL)) throw faults.noValue(this.text, offset);
    return { kind: this.text[offset] === 'n' ? 'null' : 'opaque', offset, end: this.at };
  }

  private group(offset: number, depth: number): DataNode {
    const members: Member[] = [];
    for (let more = this.peek() !== CLOSE_GROUP; more; more = this.continues(CLOSE_GROUP)) {
      const start = this.at;
      const name = this.name();
      if (this.peek() !== COLON) throw faults.noColon(this.text, this.at);
      this.at++;
      members.push({ name, offset: start, value: this.value(depth) });
    }
    // A copy has none of the spare room that pushing reserves.
    return { kind: 'group', members: members.slice(), offset, end: ++this.at };
  }

  private list(offset: number, depth: number): DataNode {
    const items: DataNode[] = [];
    for (let more = this.peek() !== CLOSE_LIST; more; more = this.continues(CLOSE_LIST)) items.push(this.value(depth));
    return { kind: 'list', items, offset, end: ++this.at };
  }

  /** After a value: moves to the next one, or stops at the closing bracket. */
  private continues(closer: number): boolean {
    const valueEnd = this.at;
    const code = this.peek();
    if (code === closer) return false;
    if (code !== COMMA) throw faults.noComma(this.text, valueEnd, this.at);
    const comma = this.at++;
    if (this.peek() !== closer) return true;
    if (this.dialect === 'json') throw faults.trailingComma(this.text, comma, this.at);
    return false;
  }

  private name(): string {
    const start = this.at;
    if (this.opensString(this.text.charCodeAt(start))) return this.string();
    if (this.dialect === 'json5' && this.match(JSON5_NAME)) return this.text.slice(start, this.at);
    throw faults.noKey(this.text, start);
  }

  private opensString(code: number): boolean {
    return code === QUOTE || (code === APOSTROPHE && this.dialect === 'json5');
  }

  private string(): string {
    if (this.dialect === 'json5') return this.json5String();
    const { text } = this;
    const start = this.at++;
    for (let escaped = false; ; escaped = true) {
      this.match(PLAIN_RUN);
      const code = text.charCodeAt(this.at);
      if (code === QUOTE) {
        const end = this.at++;
        return escaped ? JSON.parse(text.slice(start, end + 1)) : text.slice(start + 1, end);
      }
      if (code !== BACKSLASH || !this.match(ESCAPE)) throw faults.insideString(text, this.at);
    }
  }

  private json5String(): string {
    const { text } = this;
    const quote = text[this.at++];
    for (let result = ''; ; ) {
      const start = this.at;
      this.match(JSON5_RUN);
      const stop = this.at;
      const character = text[stop];
      result += text.slice(start, stop);
      if (character === '"' || character === "'") {
        this.at++;
        if (character === quote) return result;
        result += character;
      } else if (this.match(JSON5_ESCAPE)) result += json5Escape(text.slice(stop + 1, this.at));
      else throw faults.insideString(text, stop);
    }
  }
}

function json5Escape(body: string): string {
  if (/^[ux]/.test(body)) return String.fromCharCode(Number.parseInt(body.slice(1), 16));
  return /^[\r\n\u2028\u2029]/.test(body) ? '' : (ESCAPED[body] ?? body);
}
