import type { Loader } from '../model.ts';

const NULL = /^(?:~|null|Null|NULL|)$/;

const CORE =
  /^(?:true|True|TRUE|false|False|FALSE|0o[0-7]+|0x[\da-fA-F]+|[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)$/;

/** As Ruby's Psych resolves them: switches, symbols, numbers with separators, times and dates. */
const RUBY =
  /^(?:yes|no|true|false|on|off|:.+|0x[\da-f_]+|0b[01_]+|[-+]?\d[\d_,]*(?::[0-5]?\d){0,2}(?:\.\d*(?:e[-+]\d+)?)?|[-+]?\.\d+|\d{4}-\d\d?-\d\d?(?:[T ]\d\d?:\d\d:\d\d.*)?)$/i;

const SPECIAL_NUMBER = /^[-+]?\.(?:inf|nan)$/i;

/** What a scalar with neither quotes nor a tag stands for. */
export function kindOfPlain(value: string, loader: Loader['yaml']): 'text' | 'null' | 'opaque' {
  if (value.length > 100) return 'text';
  if (NULL.test(value)) return 'null';
  return (loader === 'libyaml' ? RUBY : CORE).test(value) || SPECIAL_NUMBER.test(value) ? 'opaque' : 'text';
}
