import type { Language } from '../model.ts';
import { parseJavaScript } from './parse.ts';
import { mayHoldCalls, mayHoldTexts } from './prefilter.ts';
import { Reader } from './reader.ts';

export const javascript: Language = {
  name: 'JavaScript',
  extensions: ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'],
  family: 'javascript',
  async read(file, interest) {
    const { path, text } = file;
    if (/\.d\.[cm]?ts$/.test(path)) return undefined;
    if (!mayHoldCalls(text, interest) && !mayHoldTexts(text, !/\.[cm]?ts$/.test(path))) return undefined;
    const parsed = await parseJavaScript(text, path);
    const reader = new Reader(file, interest);
    if ('failure' in parsed) reader.fail(parsed.failure);
    else reader.add(parsed.file.program, reader.top, parsed.file.comments);
    return reader.finish();
  },
};
