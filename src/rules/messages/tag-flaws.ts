import { groupBy } from '../../support/collections.ts';
import { escapeRegExp } from '../../support/patterns.ts';
import { shortened } from '../../support/wording.ts';
import type { Syntax } from '../../syntax/model.ts';
import { attributesOf, isNumbered, type Tag, TEXT_ELEMENTS, VOID_ELEMENTS } from '../../syntax/tags.ts';
import type { Supply } from './calls.ts';
import type { Flaw } from './flaws.ts';
import { VALUE } from './wordings.ts';

export type TagFlaw = Omit<Flaw, 'text'>;

/** What is known of how a message's tags are rendered. */
export interface Markup {
  /** The source's tags, in all its forms, by name. */
  known: ReadonlyMap<string, readonly Tag[]>;
  /** The names of what the source has between angle brackets as mere text. */
  textual: ReadonlySet<string>;
  /** `components`: a tag needs one. `unknown`: nothing says that tags mean anything here. */
  renders: 'html' | 'components' | 'unknown';
  /** Whether the calls have a component for a tag. */
  supplyOf(name: string): Supply;
  /** Whether a call shows that this numbered tag is a `<br>`. */
  isLineBreak(name: string): boolean;
  /** Whether the source quotes this tag as text, and users see the translation's as text too, quoted or not. */
  isShownAsText(name: string): boolean;
  /** Whether the code shows that the message goes into a page unescaped. */
  isPrintedRaw(): boolean;
  syntax: Syntax;
}

const shown = (tag: Tag) => shortened(tag.written.replaceAll(VALUE, '…'), 60);

const isTagLike = (name: string) => isNumbered(name) || TEXT_ELEMENTS.has(name);

/** A browser closes these by itself. */
const SELF_ENDING = ['p', 'li', 'dd', 'dt'];

export function looseTags(tags: readonly Tag[], markup: Markup): TagFlaw[] {
  const { known, textual, renders } = markup;
  const isMarkup = ({ name, kind }: Tag) => {
    if (textual.has(name)) return false;
    if (known.has(name) || isTagLike(name)) return true;
    // Where the source has a word between angle brackets, this may be its translation.
    return renders === 'html' && (kind === 'close' || (textual.size === 0 && /^[a-z]/i.test(name)));
  };
  const loose = tags.filter((tag) => tag.loose && isMarkup(tag));
  return loose.map((tag) => {
    const isHarmless = renders === 'html' && SELF_ENDING.includes(tag.name);
    const partner = tag.kind === 'open' ? `</${tag.name}>` : `<${tag.name}>`;
    return {
      severity: renders === 'unknown' || isHarmless ? 'warning' : undefined,
      faults: [`unbalanced:${known.has(tag.name) ? tag.name : ''}`],
      says: `has ${shown(tag)} with no ${partner}, so the markup is broken`,
      help:
        known.has(tag.name) || isTagLike(tag.name)
          ? `Write the tag as a pair: <${tag.name}>…</${tag.name}>.`
          : 'Use the tags of the source, and write &lt; to show an angle bracket.',
      marks: [tag.written],
    };
  });
}

const starts = (tags: readonly Tag[]) => tags.filter(({ kind, loose }) => kind !== 'close' && !loose);

/** A browser shows the two alike. */
const SYNONYMS = new Map(Object.entries({ b: 'strong', strong: 'b', i: 'em', em: 'i' }));

export function addedTags(tags: readonly Tag[], markup: Markup): TagFlaw[] {
  const { known, textual, renders, syntax } = markup;
  return starts(tags).flatMap((tag): TagFlaw | [] => {
    const { name } = tag;
    if (known.has(name) || textual.has(name)) return [];
    if (markup.isShownAsText(name)) {
      const says = `has <${name}> without the source's apostrophes, which the library may refuse in development`;
      const help = 'Put it between apostrophes, as in the source.';
      return { severity: 'warning', faults: [`adds:<${name}>`], says, help, marks: [tag.written] };
    }
    const isPlainHtml = TEXT_ELEMENTS.has(name) && tag.attributes.trim() === '';
    const isTaste =
      renders === 'html' ? known.has(SYNONYMS.get(name) ?? '') : renders === 'unknown' && markup.isPrintedRaw();
    if (isPlainHtml && isTaste) {
      const says = `has the tag <${name}>, which the source lacks, and which is rendered`;
      return {
        severity: 'info',
        faults: [`adds:<${name}>`],
        says,
        help: 'Keep it if it is meant.',
        marks: [tag.written],
      };
    }
    const supply = markup.supplyOf(name);
    const works = syntax.builtInTags?.includes(name) || (renders === 'html' && TEXT_ELEMENTS.has(name));
    if (supply === 'given' || (name === 'br' && works && renders !== 'unknown')) return [];
    const isBroken =
      !works && (renders !== 'unknown' || isNumbered(name)) && (renders === 'html' || supply === 'absent');
    const effect = isBroken
      ? ', so nothing renders it'
      : works && renders !== 'unknown'
        ? ''
        : ', so users may see it as text';
    return {
      severity: isBroken ? undefined : 'warning',
      faults: [`adds:<${name}>`],
      says: `has the tag <${name}>, which the source lacks${effect}`,
      help: known.size > 0 ? 'Use the tags of the source. Their names are not translated.' : 'Remove the tag.',
      marks: [tag.written],
    };
  });
}

/** `< b >` and `&lt;b&gt;`, which users see as they are. */
function debrisOf(name: string, text: string): string | undefined {
  const spelt = escapeRegExp(name);
  return new RegExp(`(?:<|&lt;|＜) ?/? ?${spelt}(?: ?/? ?(?:>|&gt;|＞)| [\\w-]{1,20} ?=)`, 'i').exec(text)?.[0];
}

const EMPHASIS = ['b', 'em', 'i', 'strong'];

export function droppedTags(tags: readonly Tag[], text: string, expected: readonly Tag[], markup: Markup): TagFlaw[] {
  const own = groupBy(starts(tags), ({ name }) => name);
  const wanted = groupBy(starts(expected), ({ name }) => name);
  const loose = new Set(tags.flatMap((tag) => (tag.loose ? tag.name : [])));
  let standIns = markup.syntax.numbersBranchesApart
    ? [...own.keys()].filter((name) => markup.known.has(name) && !wanted.has(name)).length
    : 0;
  return [...wanted].slice(0, 50).flatMap(([name, originals]): TagFlaw | [] => {
    const synonym = markup.renders === 'html' ? SYNONYMS.get(name) : undefined;
    const kept = own.get(name) ?? (synonym && !wanted.has(synonym) ? own.get(synonym) : undefined) ?? [];
    const pairs = (all: Tag[]) => all.filter(({ empty }) => !empty).length;
    if (!markup.known.has(name) || loose.has(name)) return [];
    if (kept.length > 0 ? pairs(kept) >= pairs(originals) : standIns-- > 0) return [];
    // Another word order may bring two stressed words together under one pair.
    if (EMPHASIS.includes(name) && kept.length > 1 && pairs(kept) === kept.length) return [];
    const original = originals[0] as Tag;
    const flaw = { faults: [`lacks:<${name}>`], marks: [original.written] };
    const debris = kept.length === 0 ? debrisOf(name, text) : undefined;
    if (debris) {
      const says = `has ${debris} where the source has ${shown(original)}, so users will see it as text`;
      return {
        ...flaw,
        says,
        help: `Write the tag as the source does: ${shown(original)}.`,
        marks: [original.written, debris],
      };
    }
    // Lines may break elsewhere in another language.
    if ((VOID_ELEMENTS.has(name) && name !== 'img') || markup.isLineBreak(name)) return [];
    // Quotation marks are all that a browser makes of <q>.
    if (name === 'q' && /["\p{Pi}\p{Pf}„「]/u.test(text.replace(/<[^<>]*>/g, ''))) return [];
    if (kept.length === 0 && originals.some(({ empty }) => empty)) {
      const whole = original.kind === 'single' ? shown(original) : `${shown(original)}</${name}>`;
      return {
        ...flaw,
        severity: original.kind === 'single' && markup.syntax.numbersLineBreaks ? 'warning' : undefined,
        says: `leaves out ${whole}, so users will not see what it stands for`,
        help: `Put ${whole} into the translation.`,
      };
    }
    const says = `has ${kept.length > 0 ? 'too few' : 'no'} <${name}>…</${name}>, so some words lose their link or emphasis`;
    return {
      ...flaw,
      severity: 'warning',
      says,
      help: `Put ${shown(original)} and </${name}> around the matching words.`,
    };
  });
}

const COMMON_ATTRIBUTE = /^(?:alt|class|dir|href|hreflang|id|lang|rel|style|target|title|translate|(?:aria|data)-.+)$/;
const VITAL_ATTRIBUTES = ['href', 'src'];

export function damagedAttributes(tags: readonly Tag[], { known }: Markup): TagFlaw[] {
  return starts(tags)
    .slice(0, 100)
    .flatMap((tag): TagFlaw | [] => {
      const originals = known.get(tag.name)?.slice(0, 100) ?? [];
      if (originals.length === 0 || originals.some(({ attributes }) => attributes === tag.attributes)) return [];
      const theirs = originals.map(attributesOf);
      const { names, misquoted } = attributesOf(tag);
      const flaw = { faults: [`attributes:<${tag.name}>`], marks: [tag.written] };
      if (misquoted && !theirs.some((original) => original.misquoted)) {
        const says = `has ${misquoted.replaceAll(VALUE, '…')} in <${tag.name}>, whose quotes a browser cannot read`;
        return { ...flaw, says, help: 'Put the value between two straight quotes ("), as in the source.' };
      }
      const all = new Set(theirs.flatMap((original) => original.names));
      const strange = names.find((name) => !all.has(name) && !COMMON_ATTRIBUTE.test(name));
      const lost = [...all].filter((name) => !names.includes(name) && theirs.every((one) => one.names.includes(name)));
      const vital = lost.find((name) => VITAL_ATTRIBUTES.includes(name));
      const help = `Copy the tag from the source, and translate only values: ${shown(originals[0] as Tag)}.`;
      if (strange && lost.length > 0) {
        return {
          ...flaw,
          says: `has ${strange} where the source has the attribute ${vital ?? lost[0]} in <${tag.name}>`,
          help,
        };
      }
      if (vital) return { ...flaw, says: `leaves out ${vital} in <${tag.name}>, so the tag leads nowhere`, help };
      return strange
        ? { ...flaw, severity: 'warning', says: `has ${strange} in <${tag.name}>, which is no attribute`, help }
        : [];
    });
}
