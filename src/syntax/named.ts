import { placeholder, type Syntax } from './model.ts';
import { BRACES, DOLLARS, NAME, namedStyle, PERCENT_BRACES, parserOf } from './styles.ts';

// The syntaxes that are one pattern each.

export const RAILS: Syntax = {
  parse: parserOf({
    pattern:
      /%%|%\{([\p{L}\p{M}\p{N}_|-]{1,100})\}|%<([\p{L}\p{N}_]{1,100})>\D{0,20}?\d{0,4}\.?\d{0,4}([bBdiouxXeEfgGcps])/gu,
    read([written, plain, formatted, letter = 's']) {
      const name = plain ?? formatted;
      return name === undefined ? '%' : placeholder(name, written, /[cps]/.test(letter) ? 'any' : 'number');
    },
  }),
};

export const I18NLINE: Syntax = {
  parse: parserOf(namedStyle(String.raw`%h?\{(${NAME})\}|\{\{(${NAME})\}\}?`)),
  wrappers: true,
};

export const ELIXIR: Syntax = { parse: parserOf(PERCENT_BRACES) };

export const SINGLE_BRACES: Syntax = { parse: parserOf(BRACES) };

export const POLINGO: Syntax = { ...SINGLE_BRACES, tags: 'numbered' };

export const ERLANG: Syntax = { parse: parserOf(DOLLARS) };

export const GETTEXT_JS: Syntax = { parse: parserOf(namedStyle(String.raw`%%|%(\d+)`)) };

export const EMBER_CLI_I18N: Syntax = {
  parse: parserOf({
    pattern: /%@(\d+)?/g,
    read: ([written, position], scan) => placeholder(position ?? String(++scan.taken), written),
  }),
};
