import type { Severity } from '../../config/settings.ts';
import type { Diagnostic } from '../../report/model.ts';
import { groupBy } from '../../support/collections.ts';
import { inFolder } from '../../support/paths.ts';
import { counted, shortened } from '../../support/wording.ts';
import { grouped, tallyOf, tallyWords } from '../figures.ts';
import { printable } from '../printable.ts';
import type { Look, Style } from './style.ts';

const SIGNS: Record<Severity, [sign: string, word: string, look: Look]> = {
  error: ['✖', 'error', 'poor'],
  warning: ['▲', 'warning', 'fair'],
  info: ['●', 'note', 'link'],
};
const MOST_CHARACTERS = 200;

/** How many findings of one rule are listed, short of --verbose. */
export type Allowance = Record<Severity, number>;

const clipped = ({ verbose }: Style, text: string, most = MOST_CHARACTERS): string =>
  printable(verbose ? text : shortened(text, most));

function findingLines(style: Style, finding: Diagnostic, repeatsHelp: boolean): string[] {
  const { paint, folder = '' } = style;
  const { filePath, line, column, key, source, sourceLocale, translation, locales, excerpt } = finding;
  const place = printable(`${inFolder(folder, filePath)}:${line}:${column}`);
  const labels = [sourceLocale ?? 'source', locales?.[0] ?? 'translation'].map(printable);
  const width = source === undefined ? 0 : Math.max(...labels.map((label) => label.length));
  const pair = [source, translation].map(
    (text, index) =>
      text !== undefined && `${paint('dim', `${labels[index]?.padEnd(width)} │`)} ${clipped(style, text)}`,
  );
  const details = [
    clipped(style, finding.message, 2 * MOST_CHARACTERS),
    ...(translation === undefined ? [] : pair),
    excerpt && `${paint('dim', `${line} │`)} ${clipped(style, excerpt.trim())}`,
    !repeatsHelp && paint('dim', clipped(style, finding.help, 2 * MOST_CHARACTERS)),
  ];
  return [
    `    ${paint('link', place)}${key === undefined ? '' : `  ${clipped(style, key, 60)}`}`,
    ...details.filter(Boolean).map((detail) => `      ${detail}`),
  ];
}

function groupLines(style: Style, group: readonly Diagnostic[], allowance: Allowance): string[] {
  const { paint, verbose } = style;
  const [first] = group;
  if (!first) return [];
  const [sign, word, look] = SIGNS[first.severity];
  const shown = verbose ? group : group.slice(0, allowance[first.severity]);
  const title = `  ${paint(look, sign)} ${paint('bold', printable(first.rule))}  ${paint(look, counted(group.length, word))}`;
  if (!shown.length) return [title];
  return [
    title,
    ...shown.flatMap((finding, index) => findingLines(style, finding, finding.help === shown[index - 1]?.help)),
    ...(shown.length < group.length ? [paint('dim', `    … and ${grouped(group.length - shown.length)} more`)] : []),
    '',
  ];
}

/** Findings grouped by rule. They come sorted by severity and then by file, and stay so. */
export function findingsBlock(
  style: Style,
  title: string,
  findings: readonly Diagnostic[],
  allowance: Allowance,
): string {
  if (!findings.length) return '';
  const groups = groupBy(findings, ({ severity, rule }) => `${severity} ${rule}`);
  const lines = [...groups.values()].flatMap((group) => groupLines(style, group, allowance));
  return [`${style.paint('bold', title)}: ${tallyWords(tallyOf(findings))}`, '', ...lines].join('\n').trimEnd();
}
