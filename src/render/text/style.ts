import { toneOf } from '../figures.ts';

const CODES = { bold: [1, 22], dim: [2, 22], good: [32, 39], fair: [33, 39], poor: [31, 39], link: [36, 39] } as const;

export type Look = keyof typeof CODES;
export type Paint = (look: Look, text: string) => string;

export const painter = (colour: boolean): Paint =>
  colour ? (look, text) => text && `\x1b[${CODES[look][0]}m${text}\x1b[${CODES[look][1]}m` : (_, text) => text;

export interface TextOptions {
  colour?: boolean;
  /** Lists every finding and every locale. */
  verbose?: boolean;
  /** The checked folder as seen from the terminal's, so that an editor can follow the paths. */
  folder?: string;
  /** The `file://` address of the HTML report. */
  reportAddress?: string;
}

export interface Style extends TextOptions {
  paint: Paint;
}

/** Full only at 100, and empty only at 0. */
export function bar(paint: Paint, percent: number, width: number): string {
  const nearly = Math.max(1, Math.min(width - 1, Math.round((percent * width) / 100)));
  const filled = percent >= 100 ? width : percent <= 0 ? 0 : nearly;
  return paint(toneOf(percent), '█'.repeat(filled)) + paint('dim', '░'.repeat(width - filled));
}
