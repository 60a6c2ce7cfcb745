import type { Language, Span } from '../model.ts';
import { makesHtml, markupTexts } from '../tags/texts.ts';
import { readCode } from '../tree-sitter/read.ts';
import { phpDialect } from './dialect.ts';
import { readSmarty } from './smarty.ts';

export const php: Language = {
  name: 'PHP',
  extensions: ['php', 'inc', 'phtml'],
  family: 'php',
  claims: ({ path, text }) => !path.endsWith('.blade.php') && (!path.endsWith('.inc') || text.includes('<?')),
  async read(file, interest) {
    // With short tags off, as they are by default, an XML declaration is text.
    const text = file.text.replace(/^<\?xml/gm, '<!xml');
    const candidates = phpDialect.candidates(text, interest);
    const hasMarkup = (!/^\s*<\?php/.test(text) || /\?>\s*\S/.test(text)) && makesHtml(file);
    if (candidates.length === 0 && !hasMarkup) return undefined;

    const hidden: Span[] = [];
    const reading = await readCode(text, phpDialect, candidates, ({ root }) => {
      let offset = 0;
      for (const node of hasMarkup ? root.descendantsOfType('text') : []) {
        hidden.push({ offset, end: node.startIndex });
        offset = node.endIndex;
      }
      hidden.push({ offset, end: text.length });
    });
    if (hasMarkup && !reading.failure) reading.texts = await markupTexts(text, hidden);
    return reading;
  },
};

export const smarty: Language = { name: 'Smarty', extensions: ['tpl', 'smarty'], family: 'php', read: readSmarty };
