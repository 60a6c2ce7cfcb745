import type { Diagnostic, Report } from '../../report/model.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { inFolder } from '../../support/paths.ts';
import { counted, listed, shortened } from '../../support/wording.ts';
import { lineAddress } from '../line-address.ts';
import { code, codeBlock, link, prose } from './inert.ts';

/** One fault, with a finding for each locale or place that has it. */
export type Fault = readonly [Diagnostic, ...Diagnostic[]];

/** Where a reader finds a line. The path is from the repository's top. */
export interface Place {
  path: string;
  line: number;
  commit: string | null;
}

const MOST = { places: 6, locales: 40, locale: 24, key: 120, path: 160, sentence: 600, text: 160 };

export function faultsOf(diagnostics: readonly Diagnostic[]): Fault[] {
  const groups = groupBy(diagnostics, (finding) => {
    const { rule, severity, namespace, context, key, source } = finding;
    return key === undefined ? finding : JSON.stringify([rule, severity, namespace, context, key, source]);
  });
  return [...groups.values()].flatMap(([first, ...rest]) => (first ? [[first, ...rest] as const] : []));
}

export function placeOf({ git }: Report, { filePath, line }: Diagnostic): Place {
  return { path: inFolder(git.directory === '.' ? '' : git.directory, filePath), line, commit: git.commit };
}

export function placeLink({ git }: Report, place: Place): string {
  const path = place.path.length > MOST.path ? `…${place.path.slice(-MOST.path)}` : place.path;
  return link(code(`${path}:${place.line}`), lineAddress(git, place));
}

export const keyCode = (key: string): string => code(shortened(key, MOST.key));

export const sentence = (text: string): string => prose(shortened(text, MOST.sentence));

/** The start of a long text, or the stretch around its fault where that lies further on. */
function excerptOf(text: string, marks: readonly string[] = []): string {
  const at = marks.map((mark) => text.indexOf(mark)).find((index) => index >= 0) ?? 0;
  if (text.length <= MOST.text || at < MOST.text - 40) return shortened(text, MOST.text);
  return `…${shortened(text.slice(at - MOST.text / 2).replace(/^[\uDC00-\uDFFF]/, ''), MOST.text)}`;
}

function textsOf(shown: readonly Diagnostic[], { source, sourceLocale, excerpt }: Diagnostic): string[] {
  const rows: [label: string, text: string][] = [];
  const allMarks = shown.flatMap(({ marks = [] }) => marks);
  if (source !== undefined) rows.push([sourceLocale ?? 'source', excerptOf(source, allMarks)]);
  for (const { translation, locales, marks } of shown) {
    if (translation !== undefined)
      rows.push([shortened(locales?.[0] ?? '', MOST.locale), excerptOf(translation, marks)]);
  }
  const width = Math.max(0, ...rows.map(([label]) => label.length));
  const lines = unique(rows.map(([label, text]) => `${label.padEnd(width)}  ${text}`));
  return excerpt ? [shortened(excerpt.trim(), MOST.text), ...lines] : lines;
}

const localesOf = (findings: readonly Diagnostic[]): string[] =>
  unique(findings.flatMap(({ locales = [] }) => locales));

function reachOf(fault: Fault): string {
  const locales = localesOf(fault).length;
  return locales > 1 ? counted(locales, 'locale') : counted(fault.length, 'place');
}

function otherPlaces(fault: Fault, where: (finding: Diagnostic) => string): string {
  const links = fault.slice(1, MOST.places).map(where).join(', ');
  const rest = fault.slice(MOST.places);
  const locales = localesOf(rest).map((locale) => code(shortened(locale, MOST.locale)));
  if (locales.length > 0) return `Also at ${links}, and in ${listed(locales, MOST.locales)}.`;
  return `Also at ${links}${rest.length > 0 ? ` and ${rest.length} more` : ''}.`;
}

export function fullItem(fault: Fault, where: (finding: Diagnostic) => string): string {
  const [first] = fault;
  const shown = fault.slice(0, MOST.places);
  const title = [
    first.key !== undefined && `**${keyCode(first.key)}**`,
    first.context && `context ${keyCode(first.context)}`,
    where(first),
    sentence(first.rule),
    fault.length > 1 && `in ${reachOf(fault)}`,
  ];
  const lines = [title.filter(Boolean).join(' · '), sentence(first.message), sentence(first.help)];
  if (fault.length > 1) lines.push(otherPlaces(fault, where));
  const texts = textsOf(shown, first);
  return [lines.filter(Boolean).join('\\\n'), texts.length > 0 && codeBlock(texts)].filter(Boolean).join('\n\n');
}

/** One line of a list, for a fault that asks nothing of the reader. */
export function briefItem(fault: Fault, where: (finding: Diagnostic) => string): string {
  const [first] = fault;
  const parts = [
    first.key !== undefined && keyCode(first.key),
    where(first),
    sentence(first.rule),
    fault.length > 1 && `in ${reachOf(fault)}`,
  ];
  return `- ${parts.filter(Boolean).join(' · ')}`;
}
