import type { Project } from '../../facts/model.ts';
import { getOrCreate, groupBy, unique } from '../../support/collections.ts';
import { counted } from '../../support/wording.ts';
import { isNumbered, type Tag, TEXT_ELEMENTS, tagsIn } from '../../syntax/tags.ts';
import { tagSupply } from '../messages/calls.ts';
import type { Flaw } from '../messages/flaws.ts';
import { servesZeroAlone } from '../messages/numbers.ts';
import type { TranslationRule } from '../messages/pass.ts';
import { isPrintedRaw } from '../messages/raw-output.ts';
import { compiles, counterpartOf, type Reading, repeats, type Source, type Translation } from '../messages/readings.ts';
import { addedTags, damagedAttributes, droppedTags, looseTags, type Markup } from '../messages/tag-flaws.ts';
import { piecesOf, rendered, sourcePieces, usualBranch, wordingsOf } from '../messages/wordings.ts';
import type { Finding } from '../rule.ts';

export const markupMismatch: TranslationRule = {
  id: 'markup-mismatch',
  category: 'Quality',
  severity: 'error',
  summary: "A translation's tags are unbalanced, have no component, or have damaged attributes.",
  remedy: 'Give the translation the tags of the source, in pairs. Translate the words between them, not their names.',
  flawsIn(project, translation) {
    const { source } = translation;
    const wrappers = source.syntax.wrappers ? wrapperFlaws(project, translation) : [];
    const needsLook =
      (hasBrackets(translation) || hasBrackets(source)) && compiles(source) && !hasSourceTags(translation);
    return needsLook && !repeats(translation.message, source.message)
      ? [...wrappers, ...tagFlaws(project, translation)]
      : wrappers;
  },
  joined: warningOnce,
};

const MANY_COPIES = 5;

/** A tag that one translator adds throughout, or that many still have from an older source, takes one decision. */
function warningOnce(findings: Finding[]): Finding[] {
  const additions = findings.filter(
    ({ severity, faults }) => severity === 'warning' && faults?.every((fault) => fault.startsWith('adds:')),
  );
  const changed = new Map<Finding, Finding>();
  const join = (placeOf: (finding: Finding) => string, noun: string) => {
    const open = additions.filter((finding) => !changed.has(finding));
    for (const [first, ...rest] of groupBy(open, (finding) => `${placeOf(finding)}\0${finding.faults}`).values()) {
      if (!first || rest.length + 1 < MANY_COPIES) continue;
      changed.set(first, {
        ...first,
        message: `${first.message} So do ${counted(rest.length, noun)}, listed as info.`,
      });
      for (const finding of rest) changed.set(finding, { ...finding, severity: 'info' });
    }
  };
  join(({ namespace, context, key }) => `${namespace}\0${context}\0${key}`, 'other locale');
  join(({ file }) => file.path, 'other message');
  return findings.map((finding) => changed.get(finding) ?? finding);
}

const TAG = /<[^<>]*>?/g;
/** An empty pair, a quoted tag or a branch. */
const MORE_THAN_TAGS = />\s*<\/|'<|\||, ?(?:plural|select)/;

/** The usual case: one text, with the very tags of the source in their order. */
function hasSourceTags({ texts, source }: Translation): boolean {
  const [own = '', theirs = ''] = [texts[0]?.written, source.texts[0]?.written];
  if (texts.length > 1 || source.texts.length > 1 || MORE_THAN_TAGS.test(own) || MORE_THAN_TAGS.test(theirs))
    return false;
  return own.match(TAG)?.join('') === theirs.match(TAG)?.join('');
}

const hasBrackets = ({ texts }: Reading) => texts.some(({ written }) => written.includes('<'));

function readMarkup(project: Project, source: Source): Markup {
  const { syntax, set, message } = source;
  const tags = wordingsOf(source, set.library).flatMap((wording) => tagsIn(rendered(piecesOf(wording, usualBranch))));
  const textual = new Set(tags.flatMap(({ name, loose }) => (loose ? name : [])));
  const known = groupBy(
    tags.filter(({ name, kind }) => kind !== 'close' && !textual.has(name)),
    ({ name }) => name,
  );
  return {
    known,
    textual,
    renders: renderingOf(project, source, [...known.values()].flat(), set.library.rendersHtml?.(message.key) ?? false),
    supplyOf: (name) => tagSupply(project, source, name),
    isLineBreak: (name) => project.reachOf(message).direct.some(({ use }) => use.tags?.lineBreaks?.includes(name)),
    isPrintedRaw: () => isPrintedRaw(project, source),
    isShownAsText: (name) =>
      set.library.skipsCompiling === 'in-production' &&
      tags.length === 0 &&
      source.parts.length === 0 &&
      source.texts.some(({ written }) => written.includes(`'<${name}>`)),
    syntax,
  };
}

function renderingOf(project: Project, source: Source, tags: readonly Tag[], isHtml: boolean): Markup['renders'] {
  if (isHtml) return 'html';
  if (source.syntax.tags === 'supplied' || tags.some(({ name }) => isNumbered(name))) return 'components';
  if (source.syntax.tags && project.reachOf(source.message).direct.some(({ use }) => use.tags)) return 'components';
  if (tags.some(({ name }) => TEXT_ELEMENTS.has(name))) return 'html';
  return tags.length > 0 ? 'components' : 'unknown';
}

const markups = new WeakMap<Source, Markup>();

function tagFlaws(project: Project, translation: Translation): Flaw[] {
  const { source } = translation;
  const markup = getOrCreate(markups, source, () => readMarkup(project, source));
  return wordingsOf(translation, source.set.library).flatMap((wording) => {
    const text = rendered(piecesOf(wording, usualBranch));
    const tags = tagsIn(text);
    const expected = sourcePieces(source, wording, usualBranch);
    const mayDrop =
      !wording.reached || [...wording.picks.values()].some(({ numbers }) => numbers && servesZeroAlone(numbers));
    const flaws = [
      ...looseTags(tags, markup),
      ...damagedAttributes(tags, markup),
      ...addedTags(tags, markup),
      ...(mayDrop ? [] : droppedTags(tags, text, tagsIn(rendered(expected.pieces)), markup)),
    ];
    return flaws.map((flaw) => ({
      ...flaw,
      severity: flaw.severity ?? (wording.reached ? undefined : 'warning'),
      text: wording.text,
      sourceText: expected.text,
    }));
  });
}

/** How often each delimiter stands in a text. The longest is taken first, as the library does. */
function countDelimiters(text: string, delimiters: readonly string[]): number[] {
  let rest = text;
  return delimiters.map((delimiter) => {
    const pieces = rest.split(delimiter);
    rest = pieces.join(' ');
    return pieces.length - 1;
  });
}

function wrapperFlaws(project: Project, translation: Translation): Flaw[] {
  const { direct } = project.reachOf(translation.source.message);
  const delimiters = unique(direct.flatMap(({ use }) => use.tags?.names ?? [])).sort((a, b) => b.length - a.length);
  return translation.texts.flatMap((text) => {
    const own = countDelimiters(text.written, delimiters);
    const theirs = countDelimiters(counterpartOf(translation, text).written, delimiters);
    return delimiters.flatMap((delimiter, index): Flaw | [] => {
      const [count = 0, expected = 0] = [own[index], theirs[index]];
      if (count >> 1 >= expected >> 1) return [];
      const flaw = { text, marks: [delimiter], help: `Put ${delimiter} before and after the matching words.` };
      return count % 2 === 1
        ? {
            ...flaw,
            faults: [`unbalanced:${delimiter}`],
            says: `has a ${delimiter} with no partner, so users will see it as text`,
          }
        : {
            ...flaw,
            severity: 'warning',
            faults: [`lacks:${delimiter}`],
            says: `leaves out ${delimiter}…${delimiter}, so the words lose their link or emphasis`,
          };
    });
  });
}
