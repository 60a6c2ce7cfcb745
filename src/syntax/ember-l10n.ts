import { placeholder, type Syntax } from './model.ts';
import { DOUBLE_BRACES, NAME, parserOf, type Style } from './styles.ts';

/** `{{link 'text'}}`, for the GetText component. Its text can hold no quote mark. */
const SLOTS: Style = {
  pattern: new RegExp(String.raw`\{\{\s*(${NAME})\s+['"]([^'"]{0,1000})['"]\s*\}\}`, 'gu'),
  read: ([written, name = '', caption]) => ({ ...placeholder(name, written, 'slot'), caption }),
};

export const EMBER_L10N: Syntax = { parse: parserOf(SLOTS, DOUBLE_BRACES) };
