import type { Use } from './use.ts';

/** For each flag, a directive of that format. With `%%` taken out, a text that has any other `%` is no such format. */
const DIRECTIVES = {
  'python-format': /%(?:\([^()]{0,200}\))?[-+ #0]{0,5}(?:\d{1,9}|\*)?(?:\.(?:\d{1,9}|\*))?[hlL]?[diouxXeEfFgGcrsa]/g,
  'php-format': /%(?:\d{1,9}\$)?(?:[-0 +]|'.){0,5}\d{0,9}(?:\.\d{1,9})?l?[bcdeEfFgGosuxX]/g,
  'javascript-format': /%(?:\d{1,9}\$)?[-+ 0]{0,4}\d{0,9}(?:\.\d{1,9})?[bcdfjosxX]/g,
};

export function isFormat(flag: keyof typeof DIRECTIVES, text: string): boolean {
  return text.includes('%') && !text.replaceAll('%%', '').replace(DIRECTIVES[flag], '').includes('%');
}

const isBraceFormat = (text: string): boolean =>
  /\{\w[\w.[\]]{0,200}(?:[!:][^{}]{0,50})?\}/.test(text.replaceAll('{{', ''));

/** The use, with the flags that xgettext would give its entry. */
export function flagged(use: Use, flag: keyof typeof DIRECTIVES): Use {
  const texts = [use.key, use.own?.plural ?? ''];
  const flags = [
    ...(texts.some((text) => isFormat(flag, text)) ? [flag] : []),
    ...(flag === 'python-format' && texts.some(isBraceFormat) ? ['python-brace-format'] : []),
  ];
  return flags.length > 0 ? { ...use, flags } : use;
}
