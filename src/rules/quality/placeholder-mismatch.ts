import type { CatalogSet, Project } from '../../facts/model.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { listed, quoted } from '../../support/wording.ts';
import { COUNT, type Part, type Placeholder, placeholder } from '../../syntax/model.ts';
import { mayBeTwins, valueSupply } from '../messages/calls.ts';
import { soundsLikeCount } from '../messages/counts.ts';
import type { Flaw } from '../messages/flaws.ts';
import { linkedNames } from '../messages/links.ts';
import { flawOfLoss, type Loss, lossesIn, lossesOverall, spelling } from '../messages/lost-values.ts';
import type { TranslationRule } from '../messages/pass.ts';
import { compiles, type Reading, type Source, sourceOf, type Text, type Translation } from '../messages/readings.ts';
import { retyping } from '../messages/retyping.ts';
import {
  choicesIn,
  everyBranch,
  piecesOf,
  placeholdersIn,
  usualBranch,
  type Wording,
  wordingsOf,
} from '../messages/wordings.ts';

export const placeholderMismatch: TranslationRule = {
  id: 'placeholder-mismatch',
  category: 'Quality',
  severity: 'error',
  summary: 'A translation adds, renames, drops or retypes a placeholder.',
  remedy: 'Give the translation the placeholders of the source, spelt exactly as they are there. Their order is free.',
  flawsIn: (project, translation) => (needsLook(translation) ? flawsOf(project, translation) : []),
};

/** Nearly every translation has one form with the source's own placeholders. */
function needsLook({ source, parts, texts }: Translation): boolean {
  if (!compiles(source)) return false;
  if (texts.some(({ parsed }) => parsed.strays)) return true;
  if (parts.length === 0) return source.parts.length > 0;
  const isSame = (part: (typeof parts)[number], index: number) => {
    const other = source.parts[index];
    return (
      part.kind === 'placeholder' && other?.kind === part.kind && other.name === part.name && other.type === part.type
    );
  };
  return texts.length > 1 || source.texts.length > 1 || parts.length !== source.parts.length || !parts.every(isSame);
}

function flawsOf(project: Project, translation: Translation): Flaw[] {
  const wordings = wordingsOf(translation, translation.source.set.library);
  const flaws = wordings.flatMap((wording) => flawsIn(project, translation, wording));
  const first = translation.texts[0] as Text;
  if (flaws.length > 0) return flaws;
  const losses = lossesOverall(project, translation);
  return [...losses.map((loss) => flawOfLoss(loss, first, translation)), ...unknownCases(translation, first)];
}

const vocabularies = new WeakMap<Source, { known: Set<string>; printed: Map<string, Placeholder[]> }>();

const vocabularyOf = (source: Source) =>
  getOrCreate(vocabularies, source, () => ({
    known: new Set([
      COUNT,
      ...source.parts.flatMap((part) => ('name' in part ? part.name : [])),
      ...linkedNames(source.parts, source),
    ]),
    printed: groupBy(placeholdersIn(source.parts), ({ name }) => name),
  }));

const isPlural = ({ message, parts }: Reading) => message.plural || choicesIn(parts).some(({ name }) => name === COUNT);

function flawsIn(project: Project, translation: Translation, wording: Wording): Flaw[] {
  const { source } = translation;
  const { text } = wording;
  const { known, printed } = vocabularyOf(source);
  const shown = placeholdersIn(piecesOf(wording, wording.reached ? usualBranch : everyBranch));
  const pickers = [...wording.picks.keys()].map((name) => placeholder(name, `{${name}, …}`));
  const counts = isPlural(source) || isPlural(translation) ? source.set.library.countNames : [];
  const printedCounts = source.set.library.countNames.filter((name) => printed.has(name));
  const added = [...new Map([...pickers, ...shown].map((one) => [one.name, one])).values()]
    .filter(({ name }) => !known.has(name) && !counts.includes(name))
    .slice(0, 50)
    .filter(({ name }) => valueSupply(project, source, name) !== 'given')
    .filter(({ name }) => !printedCounts.some((count) => mayBeTwins(project, source, [count, name])));
  const losses = lossesIn(project, translation, wording);
  const strays = text.parsed.strays ?? [];

  const flaws = [
    ...(added.length > 0 && losses.length > 0
      ? [renaming(added, losses, text)]
      : added.map((one) => addition(project, translation, one, text))),
    ...losses.map((loss) => flawOfLoss({ ...loss, debris: strays[0] ?? loss.debris }, text, translation)),
    ...shown.flatMap((one) => {
      const flaw = retyping(one, printed.get(one.name) ?? [], source.syntax);
      return flaw ? { ...flaw, text } : [];
    }),
    ...strays.slice(0, 1).map((stray) => strayFlaw(stray, text, source)),
  ];
  // Fractions and millions may still reach it, and msgfmt reads every form.
  const isMoot = !wording.reached && !source.syntax.checkedByMsgfmt;
  return isMoot ? flaws.map((flaw) => ({ ...flaw, severity: 'warning' })) : flaws;
}

function renaming(added: readonly Placeholder[], losses: readonly Loss[], text: Text): Flaw {
  const [wrong, right] = [added.map(spelling), losses.map((loss) => spelling(loss.placeholder))];
  const isOne = wrong.length === 1 && right.length === 1;
  return {
    text,
    sourceText: losses[0]?.sourceText,
    faults: added.map(({ name }) => `adds:${name}`),
    says: `has ${listed(wrong)} where the source has ${listed(right)}, so users will not see the ${right.length === 1 ? 'value' : 'values'}`,
    help: isOne ? `Rename it to ${right[0]}.` : `Use ${listed(right)}, spelt as in the source.`,
    marks: added.map(({ written }) => written),
  };
}

/** The value only selects, and without it users get an `other` branch of mere words. */
function fallsToOther({ source, parts }: Translation, name: string): boolean {
  if (!source.syntax.selectsWithoutValue || placeholdersIn(parts).some((one) => one.name === name)) return false;
  const isWords = (part: Part) => typeof part === 'string' && !part.includes('#');
  return choicesIn(parts)
    .filter((choice) => choice.name === name)
    .every(
      ({ by, branches }) =>
        by === 'select' && branches.some((one) => one.selector === 'other' && one.parts.every(isWords)),
    );
}

const SINGLE_BRACE = /^\{(?!\{)/;
const FEWEST_PLACEHOLDERS = 3;
const usesSingleBraces = new WeakMap<CatalogSet, boolean>();

/** Where the library is not known, single braces may be mere brackets in a catalog that has another style throughout. */
function isForeignStyle({ written }: Placeholder, { set }: Source): boolean {
  if (!set.library.hasUnknownStyle || !SINGLE_BRACE.test(written)) return false;
  return !getOrCreate(usesSingleBraces, set, () => {
    const all = [...set.messages.values()].flatMap((message) => placeholdersIn(sourceOf(message, set).parts));
    return all.length < FEWEST_PLACEHOLDERS || all.some((one) => SINGLE_BRACE.test(one.written));
  });
}

function addition(project: Project, translation: Translation, added: Placeholder, text: Text): Flaw {
  const { source } = translation;
  const { name } = added;
  const isUnknown = valueSupply(project, source, name) === 'unknown' && !source.syntax.checkedByMsgfmt;
  const isQuotedInSource = source.texts.some(({ parsed }) => parsed.hidden?.some((one) => one.name === name));
  const { direct } = project.reachOf(source.message);
  const mayBeCount = isPlural(source) && source.set.library.countNames.length === 0 && soundsLikeCount(name);
  const isDoubtful =
    isUnknown || isForeignStyle(added, source) || (direct.length === 0 && (isQuotedInSource || mayBeCount));
  const written = spelling(added);
  return {
    text,
    severity: isDoubtful || fallsToOther(translation, name) ? 'warning' : undefined,
    faults: [`adds:${name}`],
    says: `has ${written}, which the source lacks, so ${isDoubtful ? 'it may get' : 'it gets'} no value`,
    help: `Remove ${written}, or have every call pass it.`,
    marks: [added.written],
  };
}

function strayFlaw(stray: string, text: Text, { syntax }: Source): Flaw {
  const sign = stray.charAt(0);
  return {
    text,
    severity: syntax.checkedByMsgfmt ? undefined : 'warning',
    faults: [`stray:${sign}`],
    says: `has ${quoted(stray)}, which is read as a placeholder, so the text fails or comes out garbled`,
    help: `Write ${sign}${sign} for a plain ${sign}.`,
    marks: [stray],
  };
}

/** The cases of a select are values from the code, so a translated one is never picked. */
function unknownCases(translation: Translation, text: Text): Flaw[] {
  const casesOf = ({ parts }: Reading) =>
    groupBy(
      choicesIn(parts).flatMap(({ by, name, branches }) =>
        by === 'select' ? branches.map(({ selector }) => ({ name, selector })) : [],
      ),
      ({ name }) => name,
    );
  const expected = casesOf(translation.source);
  return [...casesOf(translation)].flatMap(([name, cases]) => {
    const [own, theirs] = [cases, expected.get(name) ?? []].map((all) => new Set(all.map(({ selector }) => selector)));
    const wrong = [...(own ?? [])].find((selector) => !theirs?.has(selector));
    const right = [...(theirs ?? [])].find((selector) => !own?.has(selector));
    if (wrong === undefined || right === undefined) return [];
    return {
      text,
      severity: 'warning',
      faults: [`case:${name}`],
      says: `has the case ${quoted(wrong)} where the source has ${quoted(right)}, so that branch may never be shown`,
      help: 'Keep the names of the cases as they are in the source.',
      marks: [wrong, right],
    };
  });
}
