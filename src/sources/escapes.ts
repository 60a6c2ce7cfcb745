/** How a language's quoted strings use the backslash. */
export interface EscapeStyle {
  /** The letters that stand for a control character, as `n` does. */
  letters: string;
  /** The characters that stand for themselves and lose the backslash. Absent: all others do. */
  literal?: string;
  /** Numbered characters: `bytes` of UTF-8, or `characters`. Absent: there are none. */
  numbers?: 'bytes' | 'characters';
  /** A backslash at the end of a line joins the next to it. */
  joinsLines?: boolean;
}

const CONTROLS = new Map(
  Object.entries({ a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', v: '\v' }),
);
const ESCAPE =
  /((?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3})){1,999})|\\(?:[ux]\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([\s\S]))/g;

export function unescaped(raw: string, style: EscapeStyle): string {
  if (!raw.includes('\\')) return raw;
  return raw.replace(ESCAPE, (whole, run?: string, braced?: string, short?: string, long?: string, other?: string) => {
    if (other === '\n' && style.joinsLines) return '';
    if (other !== undefined) {
      if (style.letters.includes(other)) return CONTROLS.get(other) ?? other;
      return (style.literal?.includes(other) ?? true) ? other : whole;
    }
    if (!style.numbers) return whole;
    if (run === undefined) {
      const point = Number.parseInt(braced ?? short ?? long ?? '', 16);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    }
    const codes = run
      .split('\\')
      .slice(1)
      .map((code) => (code.startsWith('x') ? Number.parseInt(code.slice(1), 16) : Number.parseInt(code, 8)));
    return style.numbers === 'bytes' ? Buffer.from(codes).toString() : String.fromCharCode(...codes);
  });
}

export const PYTHON_ESCAPES: EscapeStyle = {
  letters: 'abfnrtv',
  literal: `\\'"`,
  numbers: 'characters',
  joinsLines: true,
};
/** Double quotes in Ruby and Elixir. */
export const DOUBLE_QUOTED: EscapeStyle = { letters: 'abefnrstv', numbers: 'bytes', joinsLines: true };
/** Single quotes in Ruby and PHP. */
export const SINGLE_QUOTED: EscapeStyle = { letters: '', literal: "\\'" };
export const PHP_ESCAPES: EscapeStyle = { letters: 'efnrtv', literal: '\\"$', numbers: 'bytes' };
