import type { Call, Hole, Reference, Value } from '../../sources/model.ts';
import { calleeName, isImportedFrom, textOf } from '../../sources/values.ts';
import { producerOf } from '../javascript/callees.ts';

const MACRO_MODULES = ['@lingui/macro', '@lingui/core/macro', '@lingui/react/macro', '@lingui/solid/macro'];
export const CHOICE = /^(?:plural|select|selectOrdinal)$/i;
const CHOICE_ATTRIBUTE = /^(?:_\w+|zero|one|two|few|many|other|value|offset)$/;

/** The name that a macro is exported under. */
export const macroName = (callee: Reference): string | undefined =>
  isImportedFrom(callee, MACRO_MODULES) ? calleeName(callee) : undefined;

/** The macro call that a value is, where it is written in place. */
export function macroCallIn(value: Value): { name: string; args: Value[]; offset?: number } | undefined {
  if (value.kind !== 'reference' || !value.written.endsWith(')') || !isImportedFrom(value, MACRO_MODULES))
    return undefined;
  const last = value.steps.at(-1);
  const producer = producerOf(value);
  return producer && last?.kind === 'call' ? { ...producer, offset: last.offset } : undefined;
}

/** Writes one message as Lingui's macros do: variables keep their names, other values and elements are numbered. */
export class MessageWriter {
  readonly values = new Set<string>();
  readonly tags: string[] = [];
  readonly lineBreaks: string[] = [];

  #numbered = 0;

  /** `absorbed` gets the offsets of nested macros, which are no messages of their own. */
  constructor(readonly absorbed: Set<number | undefined>) {}

  /** A text, a template or a nested macro. Undefined for anything else. */
  message(value: Value): string | undefined {
    if (value.kind === 'text') return value.text;
    if (value.kind === 'template')
      return this.#parts(value.parts, (hole) => this.#nested(hole) ?? this.#placeholder(hole));
    const call = macroCallIn(value);
    if (call?.name !== 't' || !call.args[0]) return this.#nested(value);
    this.absorbed.add(call.offset);
    return this.message(call.args[0]);
  }

  /** `plural(count, { one, other })` and its kin. */
  choice(macro: string, [value, cases]: readonly Value[]): string | undefined {
    if (!value || cases?.kind !== 'record') return undefined;
    const name = this.#name(value);
    const written = [...cases.fields].map(([label, text]): [string, string] => [
      /^\d+$/.test(label) ? `=${label}` : label,
      label === 'offset' && macro !== 'select'
        ? printed(text)
        : text.kind === 'reference'
          ? (this.#nested(text) ?? this.#placeholder(text))
          : (this.message(text) ?? this.#placeholder(text)),
    ]);
    return choiceText(name, macro, written);
  }

  /** `<Trans>`, `<Plural>` and its kin. */
  component(call: Call): string {
    const macro = macroName(call.callee) ?? '';
    if (!CHOICE.test(macro)) return this.#children(call.children ?? []);
    let name = '';
    const written: [string, string][] = [];
    for (const [label, value] of call.named) {
      if (label === 'value') name = this.#name(value);
      else if (label === 'offset' && macro !== 'Select') written.push([label, printed(value)]);
      else if (CHOICE_ATTRIBUTE.test(label))
        written.push([label.replace(/^_(?=\d)/, '=').replace(/^_/, ''), this.#child(value)]);
    }
    return choiceText(name, macro, written);
  }

  #children(children: readonly Hole[]): string {
    // The macro leaves out a fragment among the children.
    return children.map(({ value }) => (isFragment(value) ? '' : this.#child(value))).join('');
  }

  #child(value: Value): string {
    if (value.kind === 'text') return value.text;
    if (value.kind === 'template') return this.#parts(value.parts, (hole) => this.#placeholder(hole));
    if (value.kind !== 'element' || isFragment(value)) return this.#placeholder(value);
    const { call } = value;
    const macro = macroName(call.callee);
    if (macro === 'Trans' || CHOICE.test(macro ?? '')) {
      this.absorbed.add(call.offset);
      return this.component(call);
    }
    const tag = String(this.tags.length);
    this.tags.push(tag);
    if (call.callee.written === 'br') this.lineBreaks.push(tag);
    const content = this.#children(call.children ?? []);
    return content === '' ? `<${tag}/>` : `<${tag}>${content}</${tag}>`;
  }

  #parts(parts: readonly (string | Hole)[], write: (hole: Value) => string): string {
    return parts.map((part) => (typeof part === 'string' ? part : write(part.value))).join('');
  }

  #nested(value: Value): string | undefined {
    const call = macroCallIn(value);
    if (call?.name === 'arg' && call.args[0]) return this.#name(call.args[0]);
    if (!call || !CHOICE.test(call.name)) return undefined;
    this.absorbed.add(call.offset);
    return this.choice(call.name, call.args);
  }

  #placeholder(value: Value): string {
    return `{${this.#name(value)}}`;
  }

  #name(given: Value): string {
    const call = macroCallIn(given);
    const value = (call?.name === 'ph' && call.args[0]) || given;
    const label = value.kind === 'record' ? [...value.fields.keys()][0] : undefined;
    const isVariable = value.kind === 'reference' && value.written !== 'this' && !/[.(]/.test(value.written);
    const name = label ?? (isVariable ? value.written : String(this.#numbered++));
    this.values.add(name);
    return name;
  }
}

const isFragment = (value: Value): boolean => value.kind === 'element' && value.call.callee.written === '';

const printed = (value: Value): string => (value.kind === 'constant' ? String(value.value) : (textOf(value) ?? ''));

function choiceText(name: string, macro: string, cases: readonly [string, string][]): string {
  const isOffset = ([label]: [string, string]) => label === 'offset' && !/^select$/i.test(macro);
  const written = [
    ...cases.filter(isOffset).map(([, offset]) => `offset:${offset}`),
    ...cases.filter((each) => !isOffset(each)).map(([label, text]) => `${label} {${text}}`),
  ];
  return `{${name}, ${macro.toLowerCase()}, ${written.join(' ')}}`;
}
