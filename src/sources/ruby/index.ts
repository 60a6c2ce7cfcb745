import type { Language } from '../model.ts';
import { holdsCode, PERCENT_OPENER, percentTag, stitch, unclosedPercentTag } from '../tags/embedded-code.ts';
import { commentsAmong, scanTags } from '../tags/scan.ts';
import { makesHtml, markupTexts } from '../tags/texts.ts';
import { codeReader, readProgram } from '../tree-sitter/language.ts';
import { rubyDialect } from './dialect.ts';

export const ruby: Language = {
  name: 'Ruby',
  extensions: ['rb', 'ruby', 'rake', 'jbuilder', 'builder', 'arb', 'axlsx', 'prawn'],
  family: 'ruby',
  read: codeReader(rubyDialect),
};

export const erb: Language = {
  name: 'ERB',
  extensions: ['erb', 'rhtml'],
  family: 'ruby',
  async read(file, interest) {
    const { text } = file;
    const tags = scanTags(text, PERCENT_OPENER, (opening) => percentTag(text, opening));
    const pieces = tags.filter(holdsCode).map(({ inner }) => inner);
    // A last argument that leaves its value out, as in `render "form", user:`, would take the next tag's code for it.
    const program = stitch(text, pieces, (piece) => (/\w:$/.test(piece.trimEnd()) ? '_' : ''));
    const code = await readProgram(program, rubyDialect, interest);

    const printed = new Map(
      tags
        .filter(({ kind }) => kind === 'output')
        .map(({ inner }) => {
          const source = text.slice(inner.offset, inner.end);
          return [inner.end - source.trimStart().length, inner.offset + source.trimEnd().length];
        }),
    );
    for (const call of code.calls) if (printed.get(call.offset) === call.end) call.under?.push('<%=');
    return {
      calls: code.calls,
      texts: makesHtml(file) ? await markupTexts(text, tags) : [],
      comments: [...commentsAmong(tags), ...code.comments],
      failure: unclosedPercentTag(tags) ?? code.failure,
    };
  },
};
