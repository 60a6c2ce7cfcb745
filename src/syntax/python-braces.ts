import { placeholder, type Syntax, type ValueType } from './model.ts';
import { parserOf, type Style } from './styles.ts';

const typeOf = (spec: string): ValueType =>
  /%[A-Za-z]/.test(spec) ? 'any' : /[dxXob]$/.test(spec) ? 'integer' : /[eEfFgG%]$/.test(spec) ? 'number' : 'any';

/** The fields of `str.format`. Spaces belong to a name, so `{ name }` is another one. */
const FORMAT_FIELDS: Style = {
  pattern: /\{\{|\}\}|\{([^{}!:]{0,100})(?:![rsa])?(?::((?:[^{}]|\{[^{}]{0,100}\}){0,100}))?\}|[{}]/g,
  read([written, name, spec = ''], scan) {
    if (name === undefined) {
      if (written.length === 1) scan.strays.push(written);
      return written.charAt(0);
    }
    const numbered = (field: string) => (/^(?:$|[.[])/.test(field) ? `${scan.taken++}${field}` : field);
    const field = placeholder(numbered(name), written, typeOf(spec));
    const inSpec = [...spec.matchAll(/\{([^{}]*)\}/g)].map(([inner, key = '']) => placeholder(numbered(key), inner));
    return [field, ...inSpec];
  },
};

const parse = parserOf(FORMAT_FIELDS);

export const PYTHON_BRACE_FORMAT: Syntax = { parse, checkedByMsgfmt: true };

export const UNFLAGGED_BRACE_FORMAT: Syntax = { parse };

/** Whether a text with no format flag is plainly meant for `str.format`. */
export function looksLikeBraceFormat(text: string): boolean {
  const { parts, strays } = parse(text);
  const fields = parts.filter((part) => typeof part !== 'string');
  return !strays && fields.length > 0 && fields.every((part) => 'name' in part && /^[\p{L}\d_.[\]]+$/u.test(part.name));
}
