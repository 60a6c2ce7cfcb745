import { getOrCreate } from '../../support/collections.ts';
import { escapeRegExp as escaped } from '../../support/patterns.ts';
import type { Interest } from '../model.ts';

const patterns = new WeakMap<Interest, RegExp>();

function patternOf({ names, modules }: Interest): RegExp {
  const name = `(?:${[...names].map(escaped).join('|') || '(?!)'})`;
  const module = modules.map((each) => (each.endsWith('*') ? escaped(each.slice(0, -1)) : `${escaped(each)}['"]`));
  const shapes = [
    // Called, with or without type arguments, or a tag.
    String.raw`(?<![\w$])\$?${name}(?:\s{0,40}[(\`]|[!<]|\?\.\(|\.(?:bind|rich|raw|markup|has|init|use)\(|['"]\]\()`,
    ...(names.has('t') ? [String.raw`\bt[A-Z]\w{0,40}(?:\.\w{1,6})?\(`] : []),
    // Renamed on import or in destructuring, or given a second name.
    String.raw`[{,]\s{0,80}${name}(?: as |\s?:\s?[\w$]{1,80}\s{0,80}[,}=])`,
    String.raw`(?:=\s?|[\w)]\??\.)${name}(?:[;,)\r\n]| as )`,
    String.raw`<(?:[\w$]{1,80}\.)?${name}[\s/>]`,
    ...(module.length > 0 ? [`['"](?:${module.join('|')})`] : []),
  ];
  return new RegExp(shapes.join('|'));
}

/** Whether the code could hold a call to record. It errs towards yes. */
export const mayHoldCalls = (text: string, interest: Interest): boolean =>
  getOrCreate(patterns, interest, () => patternOf(interest)).test(text);

const MARKUP = /<\/[A-Za-z>]|\/>/;
const TOAST = /[tT]oast(?:e?r)?(?:\??\.\w{1,10})?\(/;
const LOCALE_TEST =
  /(?:ocale|[lL]ang|anguage|[lL]ng)[\w.()]{0,12}\s?(?:[=!]==?\s?|\??\.startsWith\()['"][a-z]{2,3}[-_'"]|['"]\s?[=!]==?\s?[\w$.?]{0,60}(?:ocale|[lL]ang|[lL]ng)/;
const WORDS_IN_VARIABLE =
  /\b(?:const|let|var) (?![A-Z\d_]{1,80}\b)[\w$]{1,80}(?:: string)? ?=\s{0,40}(?:(['"])(?:[A-Z][a-z]|[^\0-\x7f]|[^'"\s]{1,40} )|`(?:[A-Z][a-z]|[^\0-\x7f]|\w{1,40} )[^`$]{0,2000}`)/;

/** Whether the code could hold a hard-coded text. It errs towards yes. */
export const mayHoldTexts = (text: string, allowsJsx: boolean): boolean =>
  (allowsJsx && MARKUP.test(text)) || TOAST.test(text) || WORDS_IN_VARIABLE.test(text) || LOCALE_TEST.test(text);
