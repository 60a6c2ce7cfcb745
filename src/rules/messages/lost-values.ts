import type { Project } from '../../facts/model.ts';
import { listed } from '../../support/wording.ts';
import { type Choice, COUNT, type Placeholder } from '../../syntax/model.ts';
import { isNumbered } from '../../syntax/tags.ts';
import { mayBeTwins, twinsOf } from './calls.ts';
import { countNamesOf, soundsLikeCount } from './counts.ts';
import { debrisOf } from './debris.ts';
import type { Flaw } from './flaws.ts';
import { linkedNames } from './links.ts';
import { customaryTable, examplesOf, type Numbers, servesOneNumber, servesZeroAlone } from './numbers.ts';
import { formNamedIn, isOptional, isPluralEnding } from './optional-values.ts';
import type { Source, Text, Translation } from './readings.ts';
import {
  choicesIn,
  everyBranch,
  piecesOf,
  placeholdersIn,
  rendered,
  sourcePieces,
  usualBranch,
  type Wording,
} from './wordings.ts';

/** A value that the source shows and a wording of the translation does not. */
export interface Loss {
  placeholder: Placeholder;
  sourceText?: Text;
  /** What is left of it in the translation. */
  debris?: string;
  /** Set where it is the count of a form that serves these numbers. */
  numbers?: Numbers;
  /** Only a branch that the language has no need of shows it, or it is the count beside a plural noun. */
  marginal?: boolean;
}

/** From how many numbers on `msgfmt -c` wants the count in a form. */
const MSGFMT_MANY = 5;

/** More than any real message has. Each costs a look at the whole message. */
const MOST_LOSSES = 50;

const distinct = (placeholders: Placeholder[]) => [...new Map(placeholders.map((one) => [one.name, one])).values()];

function isKept(project: Project, translation: Translation, name: string, printed: ReadonlySet<string>): boolean {
  const { source } = translation;
  if (isOptional(source, name)) return true;
  const counts = choicesIn(source.parts).flatMap((choice) => (choice.by === 'select' ? [] : choice.name));
  const groups = [...new Set(source.message.plural ? [COUNT] : counts)].map((one) => countNamesOf(source, one).sure);
  const twins = [...twinsOf(project, source, name), ...groups.flatMap((sure) => (sure.has(name) ? [...sure] : []))];
  if (twins.some((twin) => printed.has(twin))) return true;
  const { countNames } = source.set.library;
  if (countNames.includes(name)) {
    const inSource = new Set(placeholdersIn(source.parts).map((one) => one.name));
    return [...printed]
      .slice(0, MOST_LOSSES)
      .some((own) => !inSource.has(own) && mayBeTwins(project, source, [name, own]));
  }
  // The library's own count in the place of the one value that prints the number.
  if (!(source.message.plural || counts.includes(COUNT)) || !countNames.some((one) => printed.has(one))) return false;
  const { likely } = countNamesOf(source, COUNT);
  return likely.has(name) && likely.size === countNames.length + 1;
}

/** The translation selects on a value that the source prints, and has its own words for each case. */
function spellsOut({ parts, source }: Translation, name: string): boolean {
  const selects = (choice: Choice) => choice.name === name && choice.by === 'select' && choice.branches.length > 1;
  return choicesIn(parts).some(selects) && placeholdersIn(source.parts).some((one) => one.name === name);
}

export function lossesIn(project: Project, translation: Translation, wording: Wording): Loss[] {
  const { source } = translation;
  const picks = [...wording.picks];
  if (!wording.reached || picks.some(([, { numbers }]) => numbers && servesZeroAlone(numbers))) return [];

  // A choice that the translation makes off this wording's way is judged with its own branches.
  const chosen = new Set(choicesIn(translation.parts).map(({ name }) => name));
  const otherwise = (choice: Choice) =>
    chosen.has(choice.name) ? [] : choice.by === 'select' ? everyBranch(choice) : usualBranch(choice);
  const { text: sourceText, pieces: expected } = sourcePieces(source, wording, otherwise);
  const pieces = piecesOf(wording, everyBranch);
  const printed = new Set([...placeholdersIn(pieces).map(({ name }) => name), ...linkedNames(pieces, source)]);
  const wanted = distinct(placeholdersIn(expected));
  let missing = wanted
    .filter(({ name }) => !printed.has(name))
    .slice(0, MOST_LOSSES)
    .filter(({ name }) => !isKept(project, translation, name, printed));
  if (missing.length === 0) return [];

  if (source.syntax.numbersBranchesApart) {
    const others = new Set(placeholdersIn(source.parts).map(({ name }) => name));
    for (const { name } of [...wanted, ...choicesIn(source.parts)]) others.delete(name);
    let standIns = [...others].filter((name) => isNumbered(name) && printed.has(name)).length;
    missing = missing.filter(({ name }) => !(isNumbered(name) && !wording.picks.has(name) && standIns-- > 0));
  }

  if (followsSingular(source, wording, printed, otherwise)) {
    const counted = (one: Placeholder) => picks.some(([name, { numbers }]) => numbers && isCount(name, one));
    missing = missing.filter(counted);
  }

  const [literal, sourceLiteral] = [rendered(pieces), rendered(expected)];
  const spelt = new Set<string>();
  return missing.flatMap((placeholder): Loss | [] => {
    const debris = debrisOf(placeholder, literal, sourceLiteral);
    if (debris) return { placeholder, sourceText, debris };
    if (isPluralEnding(source, placeholder.name) || spellsOut(translation, placeholder.name)) return [];
    const form = soundsLikeCount(placeholder.name) ? formNamedIn(source) : undefined;
    if (form) return form === 'singular' ? [] : { placeholder, sourceText, marginal: true };
    const [picker = COUNT, pick] =
      picks.find(([name, { numbers }]) => numbers && !spelt.has(name) && isCount(name, placeholder)) ?? [];
    if (!pick?.numbers) return { placeholder, sourceText };
    // Of several that may be the number, only one is.
    if (!countNamesOf(source, picker).sure.has(placeholder.name)) spelt.add(picker);
    const isLeftOver = source.syntax.needsEveryPosition && isNumbered(placeholder.name);
    if (isLeftOver && source.texts.every(({ parsed }) => parsed.parts.length > 1)) return { placeholder, sourceText };
    return servesOneNumber(pick.numbers) ? [] : { placeholder, sourceText, numbers: pick.numbers };
  });

  function isCount(picker: string, { name }: Placeholder): boolean {
    const { likely } = countNamesOf(source, picker);
    return likely.has(name) || twinsOf(project, source, name).some((twin) => likely.has(twin));
  }
}

/** A form for 1, 21 and 31 may print what only the source's singular has, such as a noun, in place of the plural's. */
function followsSingular(
  source: Source,
  { picks }: Wording,
  printed: ReadonlySet<string>,
  otherwise: typeof everyBranch,
): boolean {
  const [name, pick] = [...picks].find(([, { numbers }]) => numbers?.includes(1) && numbers.length > 1) ?? [];
  if (name === undefined || !pick) return false;
  const namesFor = (way: Wording['picks']) =>
    placeholdersIn(sourcePieces(source, { picks: way }, otherwise).pieces).map((one) => one.name);
  const [singular, plural] = [namesFor(new Map(picks).set(name, { ...pick, numbers: [1] })), namesFor(picks)];
  return singular.every((one) => printed.has(one)) && singular.some((one) => !plural.includes(one));
}

/** Values that stand only in branches of the source which the translation has no counterpart of. */
export function lossesOverall(project: Project, translation: Translation): Loss[] {
  const { source } = translation;
  const choices = choicesIn(source.parts).filter(({ name }) => name !== COUNT);
  if (choices.length === 0) return [];
  const printed = new Set(placeholdersIn(translation.parts).map(({ name }) => name));
  const counts = new Set(
    choices.slice(0, 20).flatMap(({ by, name }) => (by === 'select' ? [] : [...countNamesOf(source, name).likely])),
  );
  return distinct(placeholdersIn(source.parts))
    .filter(({ name }) => !printed.has(name) && !counts.has(name) && !spellsOut(translation, name))
    .filter(({ name }) => !(source.syntax.numbersBranchesApart && isNumbered(name)))
    .slice(0, MOST_LOSSES)
    .filter(({ name }) => !isKept(project, translation, name, printed))
    .map((placeholder) => ({ placeholder, marginal: customaryTable(translation.locale).forms.length === 1 }));
}

/** `#` means nothing outside its branch. */
export const spelling = ({ name, written }: Placeholder): string => (written === '#' ? `{${name}}` : written);

export function flawOfLoss(loss: Loss, text: Text, { source, message }: Translation): Flaw {
  const { placeholder, sourceText, debris, numbers, marginal } = loss;
  const written = spelling(placeholder);
  const flaw = { text, sourceText, faults: [`lacks:${placeholder.name}`], marks: [placeholder.written] };
  if (debris) {
    const isQuoted = text.parsed.hidden?.some(({ name }) => name === placeholder.name);
    // A doubled percent sign has become a single one in the debris.
    const typed = debris === written && text.written.includes(`%${debris}`) ? `%${debris}` : debris;
    return {
      ...flaw,
      marks: [placeholder.written, typed],
      says: isQuoted
        ? `has an apostrophe that turns ${written} into text, so users will see it in place of the value`
        : `has ${typed} where the source has ${written}, so users will not see the value`,
      help: isQuoted
        ? "Use a typographic apostrophe (’), or double it ('')."
        : `Write it as the source does: ${written}.`,
    };
  }
  if (numbers) {
    const failsBuild = source.syntax.checkedByMsgfmt && message.entry && numbers.length >= MSGFMT_MANY;
    const effects = ['users will not see the number', ...(failsBuild ? ['msgfmt -c rejects it'] : [])];
    return {
      ...flaw,
      severity: failsBuild ? undefined : 'warning',
      says: `leaves out ${written} in the form for ${examplesOf(numbers)}, so ${listed(effects)}`,
      help: `Put ${written} into that form: it serves more than one number.`,
    };
  }
  return {
    ...flaw,
    severity: marginal ? 'warning' : undefined,
    says: `leaves out ${written}, so users will not see that value`,
    help: `Put ${written} into the translation, spelt as in the source.`,
  };
}
