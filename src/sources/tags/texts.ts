import { extensionOf, nameOf } from '../../support/paths.ts';
import type { TextFile } from '../../support/text-file.ts';
import { holdsNoProse, isShownAttribute } from '../markup.ts';
import type { LiteralText, Span } from '../model.ts';

/** Stands for the template's own tags while the rest is read as HTML. */
const MASK = '\uE000';
const UNMASKED = /[^\uE000\s][^\uE000]*/g;
const MASKED_OR_NOT = /\uE000+|[^\uE000]+/g;
const BUTTON = /^(?:submit|button|reset)$/;

/** Whether a template makes HTML: by the extension before its own, else by its closing tags. */
export function makesHtml({ path, text }: TextFile): boolean {
  const name = nameOf(path);
  if (/\.(?:html?|turbo_stream)\b|\.[hl]eex$|\.phtml$/i.test(name)) return true;
  const isOtherFormat =
    /^(?:txt|xml)$/.test(extensionOf(name)) || /\.(?:te?xt|xml|js|json|css|ya?ml|md|svg|rss|atom|conf)\./.test(name);
  return !isOtherFormat && /<\/(?:a|b|button|div|h\d|label|li|p|span|strong|td|th|title)>/.test(text);
}

/** The text that users read in the HTML of `region`. `hidden`, in order, is the template's code and what it translates. */
export async function markupTexts(
  source: string,
  hidden: readonly Span[],
  region: Span = { offset: 0, end: source.length },
): Promise<LiteralText[]> {
  const { Parser } = await import('htmlparser2');
  const masked = mask(source, hidden, region);
  const texts: LiteralText[] = [];
  const add = (raw: string, offset: number, place: LiteralText['place'], name?: string) => {
    for (const piece of raw.matchAll(UNMASKED))
      texts.push({
        place,
        name,
        text: piece[0].replace(/\s+/g, ' ').trimEnd(),
        offset: region.offset + offset + piece.index,
      });
  };

  const silent: boolean[] = [];
  let attributes: { name: string; value: string; offset: number }[] = [];
  let run: { text: string; offset: number } | undefined;
  const endRun = () => {
    if (run && !silent.at(-1)) add(run.text, run.offset, 'template-text');
    run = undefined;
  };
  const parser = new Parser(
    {
      // An entity comes as a chunk of its own, shorter than its source: so each run starts from its own chunk's offset.
      ontext(chunk) {
        for (const piece of chunk.matchAll(MASKED_OR_NOT)) {
          if (piece[0].startsWith(MASK)) endRun();
          else if (run) run.text += piece[0];
          else run = { text: piece[0], offset: parser.startIndex + piece.index };
        }
      },
      onattribute(name, value, quote) {
        attributes.push({
          name,
          value,
          offset: Math.max(parser.startIndex, parser.endIndex - value.length - (quote ? 1 : 0)),
        });
      },
      onopentag(tag, values) {
        endRun();
        const isSilent = silent.at(-1) === true || holdsNoProse(tag, (name) => values[name]);
        silent.push(isSilent);
        const showsValue = tag === 'input' && BUTTON.test(values.type ?? '');
        // The title of a link element names a style sheet or a feed.
        for (const { name, value, offset } of isSilent || tag === 'link' ? [] : attributes)
          if (isShownAttribute(name) || (showsValue && name === 'value'))
            add(value, offset, 'template-attribute', name);
        attributes = [];
      },
      onclosetag() {
        endRun();
        silent.pop();
      },
      oncomment: endRun,
      onprocessinginstruction: endRun,
      onend: endRun,
    },
    { recognizeSelfClosing: true },
  );
  parser.end(masked);
  return texts;
}

function mask(source: string, hidden: readonly Span[], region: Span): string {
  let masked = '';
  let at = region.offset;
  for (const { offset, end } of hidden) {
    if (end <= at) continue;
    masked += source.slice(at, offset) + MASK.repeat(end - Math.max(at, offset));
    at = end;
  }
  // A tag whose name is computed, and Phoenix's `<.component>` and `<:slot>`, would be read as text.
  return (masked + source.slice(at, region.end)).replace(/<(\/?)[.:\uE000]/g, '<$1x');
}
