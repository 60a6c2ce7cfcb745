import { embeddedReader } from './javascript/embedded.ts';
import type { Language } from './model.ts';
import { JsxLikeScanner } from './templates/jsx-like.ts';
import { mergeReadings, readTree, withinStack } from './templates/reading.ts';
import { templateFailure } from './templates/tree.ts';

const FRONT_MATTER = /^(\s*(?:<!--(?:[^-]|-(?!->))*-->\s*)?---)([\s\S]*?)[\r\n][ \t]*---/;

export const astro: Language = {
  name: 'Astro',
  extensions: ['astro'],
  family: 'javascript',
  async read(file, interest) {
    const reader = await embeddedReader(file, interest, { dialect: 'ts' });
    const [frontMatter = '', fence = '', script = ''] = FRONT_MATTER.exec(file.text) ?? [];
    reader.addScript({ text: script, offset: fence.length });
    return withinStack('Astro', () => {
      const scanner = new JsxLikeScanner(file.text, frontMatter.length, reader);
      const template = readTree(scanner.read());
      const { unclosed } = scanner;
      const failure = unclosed === undefined ? undefined : templateFailure('Astro', 'A "{" is never closed', unclosed);
      return mergeReadings({ failure }, reader.finish(), template);
    });
  },
};
