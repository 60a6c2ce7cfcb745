import { unescaped } from '../escapes.ts';
import type { Language, SourceReading, Value } from '../model.ts';
import { callOfTokens, eachCall, is, type Lexicon, splitAt, tokenize, valueOfTokens } from '../tags/expressions.ts';
import { calleeName, globalReference, textOf, UNKNOWN } from '../values.ts';

const LEXICON: Lexicon = {
  // `$"` is a character, and `'…'` an atom.
  pattern:
    /(?<comment>%.*)|\$\\?[\s\S]|(?<string>"[^"\\]*(?:\\[\s\S][^"\\]*)*"?)|(?<name>\??[\w@]+|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?)|\+\+|\S/g,
  decode: (quoted) => unescaped(quoted.slice(1, -1), { letters: 'befnrstv', numbers: 'characters' }),
};

/** A macro such as `?TXT("…")` is read as a call of `TXT`. */
export const erlang: Language = {
  name: 'Erlang',
  extensions: ['erl', 'hrl'],
  family: 'erlang',
  async read({ text }, { names }) {
    if (![...names].some((name) => text.includes(`?${name}`) || text.includes(`${name}(`))) return undefined;
    const reading: SourceReading = { calls: [], texts: [], comments: [] };
    const tokens = tokenize(text, { offset: 0, end: text.length }, LEXICON, reading.comments);
    const constants = new Map<string, Value>();
    eachCall(tokens, (name, group, siblings, index) => {
      if (is(name, 'define') && is(siblings[index - 1], '-')) {
        const [[macro, parameters] = [], body = []] = splitAt(group.tokens, ',');
        const value = valueOfTokens(body);
        if (macro && !parameters) constants.set(`?${macro.text}`, constants.has(`?${macro.text}`) ? UNKNOWN : value);
      }
      const written = name.text.replace(/^\?/, '');
      // With no question mark, a name in capitals is a variable or a macro's definition.
      if (!names.has(written) || /^[A-Z_]/.test(name.text)) return;
      const call = callOfTokens(name, group, constants);
      reading.calls.push({ ...call, callee: globalReference(written), args: call.args.map(asRecord) });
    });
    return reading;
  },
};

/** `[{name, Value}]` is how Erlang names values. */
function asRecord(value: Value): Value {
  if (value.kind !== 'list') return value;
  const fields = new Map<string, Value>();
  for (const item of value.items) {
    const [key, given] = item.kind === 'list' ? item.items : [];
    const name =
      key?.kind === 'reference' && /^[a-z']/.test(key.written) ? calleeName(key).replaceAll("'", '') : textOf(key);
    if (name !== undefined) fields.set(name, given ?? UNKNOWN);
  }
  return { kind: 'record', fields, open: value.open || fields.size < value.items.length };
}
