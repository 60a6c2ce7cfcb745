import type { Language } from '../model.ts';
import { makesHtml } from '../tags/texts.ts';
import { offsetsOf } from '../tree-sitter/candidates.ts';
import { readCode } from '../tree-sitter/read.ts';
import { elixirDialect } from './dialect.ts';
import { readElixirTemplates, type Template } from './templates.ts';
import { quotedRange } from './values.ts';

const TEMPLATE_SIGIL = /(?<=~)[HLE](?=["'/|([{<])/g;

export const elixir: Language = {
  name: 'Elixir',
  extensions: ['ex', 'exs'],
  family: 'elixir',
  async read({ text }, interest) {
    const candidates = elixirDialect.candidates(text, interest);
    const sigils = offsetsOf(text, TEMPLATE_SIGIL);
    if (candidates.length === 0 && sigils.length === 0) return undefined;

    const templates: Template[] = [];
    const reading = await readCode(text, elixirDialect, candidates, (code) => {
      for (const at of sigils) {
        const name = code.nodeAt(at);
        if (name?.type !== 'sigil_name' || !name.parent) continue;
        const [offset, end] = quotedRange(name.parent);
        templates.push({ offset, end, isHeex: name.text === 'H', isHtml: true, enclosing: code.enclosing(name) });
      }
    });
    const inner = await readElixirTemplates(text, templates, interest);
    return {
      calls: [...reading.calls, ...inner.calls].sort((a, b) => a.offset - b.offset),
      texts: inner.texts,
      comments: [...reading.comments, ...inner.comments],
      failure: reading.failure ?? inner.failure,
    };
  },
};

export const eex: Language = {
  name: 'EEx and HEEx',
  extensions: ['eex', 'heex', 'leex'],
  family: 'elixir',
  read: (file, interest) =>
    readElixirTemplates(
      file.text,
      [{ offset: 0, end: file.text.length, isHeex: file.path.endsWith('.heex'), isHtml: makesHtml(file) }],
      interest,
    ),
};
